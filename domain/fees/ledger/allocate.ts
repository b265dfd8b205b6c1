import type { PayloadRequest } from 'payload'

import { sameId } from '../../../access/actor.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import type { Phrase, PhraseValues } from '../../../translations/say.ts'
import { invalidField, type Refusal } from '../../refusal.ts'
import { list, query } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { formatMoney, sumOf } from '../../values/money.ts'
import { cyclesWithMembers, isInHouseholds, openAmount } from '../feeCycles.ts'
import type { Allocation, FeeCycle, FeePayment } from '../rows.ts'
import { lockOpenCycles, paidBy } from './bookings.ts'
import { creditOf } from './credits.ts'
import { asAllocations, spread } from './spread.ts'

type Wish = Pick<FeePayment, 'amount' | 'member'> & { allocations: readonly Allocation[] }

const refuse = (req: PayloadRequest, phrase: Phrase, values?: PhraseValues): Refusal =>
  invalidField(req, 'allocations', phrase, values)

/** A cycle in an open batch takes nothing: the debit pays it, and this money stays a credit. */
const checkPayment = async (
  req: PayloadRequest,
  club: Club,
  { allocations, member }: Wish,
): Promise<Allocation[]> => {
  const cycles = await query(req)<Pick<FeeCycle, 'id' | 'period' | 'status'> & { room: number }>`
    select c.id, c.period, c.status, ${openAmount(req)}::float8 as room from ${cyclesWithMembers(req)}
    where c.id = any(${list(allocations.map(({ cycle }) => cycle))}) and ${isInHouseholds(req, [member])} for update of c`
  return allocations.flatMap(({ amount, cycle }) => {
    const found = cycles.find(({ id }) => sameId(id, cycle))
    if (!found) throw refuse(req, ledgerTexts.notOfMember)
    if (found.status === 'collecting') return []
    const open = found.status === 'unpaid' ? found.room : 0
    if (amount > open)
      throw refuse(req, ledgerTexts.overOpen, {
        period: found.period,
        open: formatMoney(open, club),
      })
    found.room -= amount
    return { cycle: found.id, amount }
  })
}

/** It comes out of the credit, and then off the newest cycles that the member has paid, unless told otherwise. */
const allocateRefund = async (
  req: PayloadRequest,
  club: Club,
  { allocations, amount, member }: Wish,
): Promise<Allocation[]> => {
  const [credit, paid] = [await creditOf(req, member), await paidBy(req, member)]
  const most = credit + paid.reduce((sum, { room }) => sum + room, 0)
  if (-amount > most)
    throw invalidField(req, 'amount', ledgerTexts.overPaid, {
      most: formatMoney(Math.max(most, 0), club),
    })
  const named = allocations.flatMap((wished) => {
    const parts = spread(
      wished.amount,
      paid.filter(({ id }) => sameId(id, wished.cycle)),
    )
    if (sumOf(parts) < wished.amount) throw refuse(req, ledgerTexts.notPaidOn)
    return parts
  })
  return asAllocations(
    [...named, ...spread(-amount - sumOf(named) - Math.max(credit, 0), paid)],
    -1,
  )
}

/** What a new payment pays or takes back. The caller holds `lockFees`. The sign of a wished amount is the payment's. */
export const allocate = async (
  req: PayloadRequest,
  club: Club,
  given: Wish,
): Promise<Allocation[]> => {
  const allocations = given.allocations.map(({ amount, cycle }) => ({
    cycle,
    amount: given.amount < 0 ? Math.abs(amount) : amount,
  }))
  if (
    allocations.some(
      ({ amount, cycle }) => cycle === null || !Number.isInteger(amount) || amount <= 0,
    )
  )
    throw refuse(req, ledgerTexts.badAllocation)
  if (sumOf(allocations) > Math.abs(given.amount)) throw refuse(req, ledgerTexts.overAmount)
  const wish = { ...given, allocations }
  if (wish.amount < 0) return allocateRefund(req, club, wish)
  if (allocations.length > 0) return checkPayment(req, club, wish)
  const owed = Math.min(await creditOf(req, wish.member), 0)
  return asAllocations(spread(wish.amount + owed, await lockOpenCycles(req, [wish.member])))
}
