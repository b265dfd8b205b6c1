'use client'

import { useDocumentInfo, useFormFields } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { spaced } from '../../../domain/values/text.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { memberTexts } from '../../../translations/members.ts'
import { AskBeforeSaving } from '../AskBeforeSaving.tsx'
import { useFormValue } from '../fields/DependentSelect.tsx'
import { useApi, useLanguage } from '../useApi.ts'
import { chargedBackInWords, useBilling, useBillingEdit } from './useBilling.ts'

/** Payload's button, which first asks where new dates would delete a debt, charge for the past, record a death or stand in for a return. */
export const SaveMember = (): ReactNode => {
  const { call, say } = useApi()
  const language = useLanguage()
  const { id } = useDocumentInfo()
  const edit = useBillingEdit()
  const [row, stored] = [useBilling('value'), useBilling('initialValue')]

  const hasLogin = Boolean(useFormValue('user'))
  const reason = useFormFields(([fields]) => fields.clubExitReason ?? fields.exitReason)
  const isNewReason = (reason?.value ?? null) !== (reason?.initialValue ?? null)

  const check = async (member: Id): Promise<string[]> => {
    const query = { joinDate: row.joinDate ?? undefined, exitDate: row.exitDate ?? undefined }
    const fees =
      (await call('GET /members/:id/fees-outside', { id: member, query })).body?.fees ?? []
    const total = fees.reduce((sum, { amount }) => sum + amount, 0)
    const hadLeft = edit && stored.exitDate !== null && stored.exitDate < edit.change.today
    const returns =
      hadLeft && (row.exitDate === null || (row.joinDate ?? '') > (stored.exitDate ?? ''))
    return [
      returns && spaced(say(memberTexts.useRejoin), hasLogin ? say(memberTexts.roleReturns) : null),
      isNewReason && reason?.value === 'deceased' && say(memberTexts.deathEffect),
      fees.length > 0 &&
        say(feeTexts.feesRemoved, {
          total: edit
            ? formatMoney(total, { currency: edit.club.currency, locale: language })
            : '…',
          periods: fees.map(({ period }) => periodName(period, language)).join(', '),
        }),
      edit && chargedBackInWords(edit, language),
    ].filter((text) => typeof text === 'string')
  }
  const isDated = (['joinDate', 'exitDate', 'billFrom'] as const).some(
    (name) => row[name] !== stored[name],
  )
  const asks = id !== undefined && (isDated || isNewReason)
  return <AskBeforeSaving title={say(feeTexts.saveDates)} warn={asks ? () => check(id) : null} />
}
