'use client'

import { Button, toast } from '@payloadcms/ui'
import { type ReactNode, useTransition } from 'react'

import type { Id } from '../../../access/actor.ts'
import { paymentTexts } from '../../../translations/payments.ts'
import { AskFirst } from '../AskFirst.tsx'
import { useApi } from '../useApi.ts'

interface Props {
  route: 'POST /club/checkout' | 'POST /club/payments/account' | 'POST /club/payments/portal'
  club: Id
  plan?: Id
  label: string
}

/** Leads to a page of the provider. */
export const ToProvider = ({ club, label, plan, route }: Props): ReactNode => {
  const { call } = useApi()
  const [isBusy, start] = useTransition()
  const go = async (): Promise<void> => {
    const input = { body: { plan }, query: { club } }
    const { body, error } = await call(route, input)
    if (body) window.location.assign(body.url)
    else toast.error(error)
  }
  return (
    <Button
      buttonStyle={plan === undefined ? 'secondary' : 'primary'}
      disabled={isBusy}
      margin={false}
      onClick={() => start(go)}
    >
      {label}
    </Button>
  )
}

export const Disconnect = ({ club }: { club: Id }): ReactNode => {
  const { call, say } = useApi()
  const disconnect = async (): Promise<string | undefined> => {
    const { error } = await call('POST /club/payments/account/disconnect', { query: { club } })
    if (!error) window.location.reload()
    return error
  }
  return (
    <AskFirst act={disconnect} look="pill" title={say(paymentTexts.disconnect)}>
      <p>{say(paymentTexts.disconnectEffect)}</p>
    </AskFirst>
  )
}
