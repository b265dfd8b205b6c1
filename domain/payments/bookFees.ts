import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { say } from '../../translations/say.ts'
import { todayIn } from '../actor/findClub.ts'
import { lockFees } from '../fees/feeSettings.ts'
import { book, paidBy } from '../fees/ledger/bookings.ts'
import { applyCredits, creditOf } from '../fees/ledger/credits.ts'
import { bookReversal } from '../fees/ledger/reversals.ts'
import { asAllocations, spread } from '../fees/ledger/spread.ts'
import type { FeePayment } from '../fees/rows.ts'
import { query } from '../store/postgres.ts'
import { asSystem, type Club } from '../store/records.ts'
import { type CalendarDate, dateIn } from '../values/calendarDate.ts'
import { sumOf } from '../values/money.ts'
import { providerOf } from './asking.ts'
import type { CheckoutState, Loss } from './provider.ts'
import { type Checkout, checkouts } from './rows.ts'

/* From the provider's state of a payment to the ledger. Doing it again changes nothing. */

/** The provider's day, so that a late webhook books the same. */
const dayOf = (club: Club, at: Date): CalendarDate =>
  [dateIn(club.timeZone, at), todayIn(club)].sort()[0] ?? ''

/** It pays the oldest open fees. What has been paid in another way meanwhile leaves a credit. */
const receive = (
  req: PayloadRequest,
  club: Club,
  member: Id,
  amount: number,
  at: Date,
  note: string,
): Promise<FeePayment> =>
  asSystem(req, 'fee-payments').create({
    club: club.id,
    member,
    amount,
    method: 'card',
    paidOn: dayOf(club, at),
    note,
  })

/** The whole of a payment is its reversal, and a part is a refund. */
const takeBack = async (
  req: PayloadRequest,
  club: Club,
  payment: FeePayment,
  { amount, at, id, kind }: Loss,
): Promise<void> => {
  const [{ member }, paidOn] = [payment, dayOf(club, at)]
  const note = `${say(club.locale, paymentTexts[kind])}, ${providerOf(req).label} ${id}`
  if (amount === payment.amount && payment.reversedOn === null)
    return bookReversal(req, payment, paidOn, note)
  const beyondCredit = amount - Math.max(await creditOf(req, member), 0)
  const allocations = asAllocations(spread(beyondCredit, await paidBy(req, member)), -1)
  await book(req, club.id, { member, amount: -amount, paidOn, method: 'card', note, allocations })
}

/** Returns what stands booked back then. */
const followLosses = async (
  req: PayloadRequest,
  club: Club,
  booked: Id,
  before: Record<string, number>,
  losses: readonly Loss[],
): Promise<Record<string, number>> => {
  const read = (): Promise<FeePayment | null> => asSystem(req, 'fee-payments').byId(booked)
  const payment = await read()
  // The treasurer has reversed it by hand, and it is not taken back twice.
  if (!payment || (payment.reversedOn !== null && Object.keys(before).length === 0)) return before
  const after = { ...before }
  // A refund can fail days after it was made. Its key stays, with nothing.
  for (const [id, amount] of Object.entries(before)) {
    if (amount === 0 || losses.some((loss) => loss.id === id)) continue
    const note = `${say(club.locale, paymentTexts.cameBack)}, ${providerOf(req).label} ${id}`
    await receive(req, club, payment.member, amount, new Date(), note)
    after[id] = 0
  }
  for (const loss of losses.toSorted(
    (a, b) => a.at.getTime() - b.at.getTime() || a.id.localeCompare(b.id),
  )) {
    const left = payment.amount - sumOf(Object.values(after).map((amount) => ({ amount })))
    const amount = Math.min(loss.amount, left)
    if (after[loss.id] || amount <= 0) continue
    await takeBack(req, club, (await read()) ?? payment, { ...loss, amount })
    after[loss.id] = amount
  }
  await applyCredits(req, club.id, [payment.member])
  return after
}

/** For a checkout that the provider says is paid. False when it is not what was asked for, and nothing is booked. */
export const bookFees = async (
  req: PayloadRequest,
  club: Club,
  checkout: Checkout & { member: Id },
  { amount, currency, payment }: CheckoutState,
  losses: readonly Loss[] | null,
): Promise<boolean> => {
  if (
    !payment ||
    amount !== checkout.amount ||
    currency !== checkout.currency ||
    currency !== club.currency
  )
    return false
  await lockFees(req, club.id)
  const note = `${providerOf(req).label} ${payment.id}`
  const booked =
    checkout.booked ?? (await receive(req, club, checkout.member, amount, payment.at, note)).id
  const before = checkout.losses ?? {}
  const after = losses ? await followLosses(req, club, booked, before, losses) : before
  await query(
    req,
  )`update ${checkouts(req)} set payment = ${payment.id}, booked_id = ${booked}, losses = ${JSON.stringify(after)}
    where id = ${checkout.id}`
  return true
}
