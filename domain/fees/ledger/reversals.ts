import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../../access/actor.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { say } from '../../../translations/say.ts'
import { clubById, todayOf } from '../../actor/findClub.ts'
import { changeableRow } from '../../audit/clubWithRight.ts'
import { refusal } from '../../refusal.ts'
import { query, table } from '../../store/postgres.ts'
import { asCaller, asSystem } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { lockFees } from '../feeSettings.ts'
import type { FeePayment } from '../rows.ts'
import { book, paidBy } from './bookings.ts'
import { asAllocations, spread } from './spread.ts'

/**
 * Writes the row that cancels a payment out. A reversed refund is a credit again. What a refund has
 * taken off a cycle already is not taken twice: the member then owes it back.
 */
export const bookReversal = async (
  req: PayloadRequest,
  payment: FeePayment,
  day: CalendarDate,
  note: string | null = null,
): Promise<void> => {
  const { allocations, amount, club, id, member, method } = payment
  await query(
    req,
  )`update ${table(req, 'fee-payments')} set reversed_on = ${day}, updated_at = now() where id = ${id}`
  const paid = await paidBy(req, member)
  const undone = allocations.flatMap((each) =>
    spread(
      each.amount,
      paid.filter(({ id: cycle }) => sameId(cycle, each.cycle)),
    ),
  )
  await book(req, club, {
    member,
    amount: -amount,
    paidOn: day,
    method,
    note,
    reverses: id,
    reversedOn: day,
    allocations: asAllocations(undone, -1),
  })
}

/** The payment that last put something on a cycle, with how much of that is still on it. */
const lastPaymentOn = async (
  req: PayloadRequest,
  cycle: Id,
): Promise<{ payment: FeePayment; amount: number } | null> => {
  const payments = await asSystem(req, 'fee-payments').all(
    { 'allocations.cycle': cycle },
    { sort: ['-createdAt', '-id'] },
  )
  const onCycle = (rows: readonly FeePayment[]): number =>
    sumOf(rows.flatMap(({ allocations }) => allocations).filter((each) => each.cycle === cycle))
  for (const payment of payments) {
    const amount = Math.min(
      onCycle([payment]),
      onCycle(payments.filter(({ member }) => member === payment.member)),
    )
    if (amount > 0 && (payment.reversedOn === null || payment.reverses !== null))
      return { payment, amount }
  }
  return null
}

/**
 * For a paid cycle that is set back: its last payment is reversed. One that paid other things too stays,
 * and a row of its own takes its share back. Returns what was taken back.
 */
export const takeBackLastPayment = async (
  req: PayloadRequest,
  cycle: Id,
  today: CalendarDate,
): Promise<Pick<FeePayment, 'method' | 'note'> | null> => {
  const last = await lastPaymentOn(req, cycle)
  if (!last) return null
  const { amount, payment } = last
  const { club, member, method } = payment
  if (amount === payment.amount && payment.reverses === null)
    await bookReversal(req, payment, today)
  else {
    const note = say((await clubById(req, club)).locale, ledgerTexts.setBack)
    await book(req, club, {
      member,
      amount: -amount,
      paidOn: today,
      method,
      note,
      allocations: [{ cycle, amount: -amount }],
    })
  }
  return payment
}

/** Through the collection, whose rules write the reversal. */
export const reversePayment = async (req: PayloadRequest, id: unknown): Promise<FeePayment> => {
  const found = await changeableRow(req, 'fee-payments', id)
  return inTransaction(req, async () => {
    await lockFees(req, found.club)
    if ((await asSystem(req, 'fee-payments').byId(id))?.reversedOn)
      throw refusal(req, 'already_reversed')
    return asCaller(req, 'fee-payments').update(found.id, {
      reversedOn: await todayOf(req, found.club),
    })
  })
}
