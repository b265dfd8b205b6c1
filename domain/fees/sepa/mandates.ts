import { randomInt } from 'node:crypto'

import { feeTexts } from '../../../translations/fees.ts'
import { type CalendarDate, isCalendarDate } from '../../values/calendarDate.ts'
import type { Problem } from '../../values/problem.ts'
import type { Mandate, SkipCode } from '../rows.ts'
import type { UsedMandate } from './debits.ts'
import { whatDebitLacks } from './outsideEea.ts'
import type { Creditor } from './pain008.ts'

/** No vowels, and nothing that looks like something else on a bank statement. */
const alphabet = '23456789BCDFGHJKMNPQRSTVWXZ'

export const randomCode = (length: number): string => {
  let code = ''
  while (code.length < length) code += alphabet.charAt(randomInt(alphabet.length))
  return code
}

/** Random, so that it is never given twice, not even after a deletion or by an earlier program. */
export const newMandateReference = (): string => `M-${randomCode(6)}-${randomCode(6)}`

type Dates = Partial<Pick<Mandate, 'earlierDebitOn' | 'revokedOn' | 'signedOn'>>

/** A date of the wrong form is left to its field, which says so. */
export const problemWithMandateDates = (
  dates: Dates,
  today: CalendarDate,
): (Problem & { field: keyof Dates }) | null => {
  const future = (['signedOn', 'earlierDebitOn'] as const).find(
    (field) => isCalendarDate(dates[field]) && dates[field] > today,
  )
  if (future) return { field: future, phrase: feeTexts.notInFuture }
  const { revokedOn, signedOn } = dates
  return isCalendarDate(revokedOn) && isCalendarDate(signedOn) && revokedOn < signedOn
    ? { field: 'revokedOn', phrase: feeTexts.revokedBeforeSigning }
    : null
}

/** The last day on which a mandate can be used: 36 months after its last debit, or else its signature. */
export const lastUsableDay = ({
  lastDebitOn,
  signedOn,
}: Pick<UsedMandate, 'lastDebitOn' | 'signedOn'>): string => {
  const since = lastDebitOn !== null && lastDebitOn > signedOn ? lastDebitOn : signedOn
  return `${Number(since.slice(0, 4)) + 3}${since.slice(4)}`
}

/**
 * The newest mandate, or why the member cannot be debited on that day. An older
 * one never stands in for it: that account may not be meant any more.
 */
export const usableMandate = (
  newestFirst: readonly UsedMandate[],
  day: CalendarDate,
  creditor: Pick<Creditor, 'address' | 'bic' | 'iban'>,
): SkipCode | UsedMandate => {
  const [mandate] = newestFirst
  if (!mandate) return 'no_mandate'
  if (mandate.revokedOn !== null && mandate.revokedOn <= day) return 'mandate_revoked'
  if (day > lastUsableDay(mandate)) return 'mandate_expired'
  return whatDebitLacks(mandate, creditor) ?? mandate
}
