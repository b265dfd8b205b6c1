'use client'

import { useDocumentInfo, useFormFields } from '@payloadcms/ui'

import { type Id, sameId } from '../../../access/actor.ts'
import {
  type Billing,
  type BillingChange,
  chargedBack,
} from '../../../domain/fees/memberBilling.ts'
import { billingStart } from '../../../domain/fees/periods.ts'
import type { Club } from '../../../domain/store/records.ts'
import { dateIn, formatCalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { say } from '../../../translations/say.ts'
import { useRead } from '../useApi.ts'

export const useBilling = (side: 'initialValue' | 'value'): Billing => {
  const fields = useFormFields(([all]) => all)
  const date = (name: string): string | null => {
    const value = fields[name]?.[side]
    return isCalendarDate(value) ? value : null
  }
  return {
    feeType: (fields.feeType?.[side] as Id | undefined) ?? null,
    billFrom: date('billFrom'),
    joinDate: date('joinDate'),
    exitDate: date('exitDate'),
  }
}

export interface BillingEdit {
  club: Club
  change: BillingChange & { row: Billing; stored: Billing | null }
}

/** What the member's form would change about their fees. Null for someone who cannot, and while it loads. */
export const useBillingEdit = (): BillingEdit | null => {
  const { docPermissions, id } = useDocumentInfo()
  const [row, initial] = [useBilling('value'), useBilling('initialValue')]
  const allowed = docPermissions?.fields === true || docPermissions?.fields.billFrom
  const mayWrite = allowed === true || (allowed && allowed[id === undefined ? 'create' : 'update'])
  const clubId = useFormFields(([fields]) => fields.club?.value as Id | null | undefined)
  const asked = mayWrite && clubId != null
  const club = useRead('GET /clubs/:id', asked ? { id: clubId } : null).body
  const query = { limit: 0, where: { club: { equals: clubId } } }
  const types = useRead('GET /fee-types', asked ? { query } : null).body
  if (!club || !types || !sameId(club.id, clubId)) return null
  const found = types.docs.find((each) => sameId(each.id, row.feeType))
  const { clubFees = club.fees } = club as { clubFees?: typeof club.fees }
  const type = found ? { ...found, yearStart: clubFees?.yearStart ?? 1 } : null
  const stored = id === undefined ? null : initial
  return { club, change: { row, stored, type, today: dateIn(club.timeZone, new Date()) } }
}

/** Null when it charges nothing for the past. */
export const chargedBackInWords = (
  { change, club }: BillingEdit,
  language: string,
): string | null => {
  const cycles = chargedBack(change)
  const since = [cycles[0]?.periodStart, billingStart(change.row)].filter(Boolean).sort().at(-1)
  if (!cycles[0] || !since) return null
  return say(language, feeTexts.chargedBack, {
    since: formatCalendarDate(since, language),
    count: cycles.length,
    total: formatMoney(
      cycles.reduce((sum, { amount }) => sum + amount, 0),
      { currency: club.currency, locale: language },
    ),
  })
}
