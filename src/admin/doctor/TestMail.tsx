'use client'

import { Button, toast } from '@payloadcms/ui'
import { type ReactNode, useTransition } from 'react'

import { doctorTexts } from '../../../translations/doctor.ts'
import { useApi } from '../useApi.ts'

export const TestMail = (): ReactNode => {
  const { call, router, say } = useApi()
  const [isBusy, start] = useTransition()
  const send = async (): Promise<void> => {
    const { body, error } = await call('POST /club/doctor/mail')
    if (body) toast.success(say(doctorTexts.testSent, body))
    else toast.error(error)
    router.refresh()
  }
  return (
    <Button buttonStyle="secondary" disabled={isBusy} margin={false} onClick={() => start(send)}>
      {say(doctorTexts.sendTest)}
    </Button>
  )
}
