import type { UsedMandate } from '../../store/debits.ts'
import type { SkipCode } from '../../store/rows.ts'
import { isInEea } from '../../values/bank.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'

/** The last day on which a mandate can be used: 36 months after its last debit, or else its signature. */
const lastUsableDay = ({ lastDebitOn, signedOn }: UsedMandate): string => {
  const since = lastDebitOn !== null && lastDebitOn > signedOn ? lastDebitOn : signedOn
  return `${Number(since.slice(0, 4)) + 3}${since.slice(4)}`
}

/**
 * The newest mandate that is not revoked, or why the member cannot be debited on that day. An older
 * one never stands in for it: that account may not be meant any more.
 */
export const usableMandate = (
  newestFirst: readonly UsedMandate[],
  day: CalendarDate,
): SkipCode | UsedMandate => {
  if (newestFirst.length === 0) return 'no_mandate'
  const mandate = newestFirst.find(({ revokedOn }) => revokedOn === null || revokedOn > day)
  if (!mandate) return 'mandate_revoked'
  if (day > lastUsableDay(mandate)) return 'mandate_expired'
  const { city, country, iban, street } = mandate
  return isInEea(iban) || (street && city && country) ? mandate : 'address_required'
}
