import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { isInHouseholds } from '../../fees/feeCycles.ts'
import type { FeePayment } from '../../fees/rows.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { query, table } from '../../store/postgres.ts'
import { type CalendarDate, daysBetween } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import type { BankEntry } from '../rows.ts'
import { bankLinks } from '../tables.ts'

/** A payment that someone has entered by hand, and that a bank statement would show. */
export interface Entered extends Pick<FeePayment, 'amount' | 'id' | 'member' | 'paidOn'> {
  isTaken?: true
}

/** Of a club, or of one household. Cash and cards come by other ways, and a batch's payments by its debits. */
export const readEntered = (
  req: PayloadRequest,
  of: { club: Id; since: CalendarDate } | { payer: Id },
): Promise<Entered[]> =>
  query(req)`select p.id, p.member_id as member, p.amount::float8, p.paid_on as "paidOn"
    from ${table(req, 'fee-payments')} p join ${table(req, 'members')} m on m.id = p.member_id
    where ${'payer' in of ? isInHouseholds(req, [of.payer]) : sql`p.club_id = ${of.club} and p.paid_on >= ${of.since}`}
      and p.reversed_on is null and p.method in ('transfer', 'other', 'debit')
      and not exists (select from ${bankLinks(req)} where payment_id = p.id)
      and not exists (select from ${debitRows(req)} where payment_id = p.id)
    order by p.paid_on, p.id`

/** A payment is entered with the day on which someone saw it, which can be weeks later. Last month's is too early. */
const sureDays = [-10, 90] as const
export const possibleDays = [-90, 370] as const

type Paid = Pick<BankEntry, 'amount' | 'bookedOn'>

/** Those in its direction and about its day, the nearest first. */
export const enteredNear = (
  all: readonly Entered[],
  { amount, bookedOn }: Paid,
  [earliest, latest]: readonly [number, number] = sureDays,
): Entered[] => {
  const after = ({ paidOn }: Entered): number => daysBetween(bookedOn, paidOn)
  return all
    .filter(
      (each) =>
        !each.isTaken &&
        each.amount * amount > 0 &&
        after(each) >= earliest &&
        after(each) <= latest,
    )
    .sort((a, b) => Math.abs(after(a)) - Math.abs(after(b)))
}

/** The nearest payment of this amount, or else those of one day that add up to it, as marking several fees makes them. */
export const enteredFor = (
  all: readonly Entered[],
  entry: Paid,
  days?: readonly [number, number],
): Entered[] => {
  const near = enteredNear(all, entry, days)
  const single = near.find(({ amount }) => amount === entry.amount)
  if (single) return [single]
  return (
    near
      .map(({ paidOn }) => near.filter((each) => each.paidOn === paidOn))
      .find((day) => sumOf(day) === entry.amount) ?? []
  )
}
