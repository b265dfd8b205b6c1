import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { problems } from '../../../translations/problems.ts'
import { clubById } from '../../actor/findClub.ts'
import type { Allocation } from '../../fees/rows.ts'
import type { Member } from '../../members/rows.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { insertRows } from '../../store/insertRows.ts'
import { asOurs } from '../../store/laterFields.ts'
import { query, table } from '../../store/postgres.ts'
import { asSystem, type Club, type RowOf } from '../../store/records.ts'
import { formatMoney, maxAmount, sumOf } from '../../values/money.ts'
import { bookFor } from '../import/bookEntries.ts'
import { unmatched } from '../match/decision.ts'
import { type Entered, enteredFor, readEntered } from '../match/entered.ts'
import type { BankEntry, EntryState, MatchReason } from '../rows.ts'
import { linkTable } from '../tables.ts'
import { batchPaidBy, matchBatch, matchReturn } from './matchDebits.ts'

/* What a treasurer says an entry is. The caller holds `lockFees`, and stores the state that comes back. */

export interface Wish {
  member?: Id | null
  /** Each is for a member, or for one fee. */
  allocations?: { member?: Id | null; cycle?: Id | null; amount: number }[]
  /** What the allocations leave is no fee, such as a donation on top. */
  ignoreRest?: boolean
  batch?: Id
  /** One that was entered by hand. */
  payment?: Id
}

const link = (req: PayloadRequest, entry: BankEntry, payments: readonly Id[]): Promise<void> =>
  insertRows(
    req,
    linkTable,
    payments.map((payment) => ({ payment, entry: entry.id, isOwn: false })),
  )

const rowOf = async <Of extends 'debit-batches' | 'fee-cycles' | 'fee-payments' | 'members'>(
  req: PayloadRequest,
  club: Club,
  resource: Of,
  [field, id]: [string, unknown],
): Promise<RowOf<Of>> => {
  const row = await asSystem(req, resource).byId(id)
  if (row?.club !== club.id) throw invalidField(req, field, problems.unknownRecord)
  return row
}

const enteredWith = async (req: PayloadRequest, member: Member): Promise<Entered[]> =>
  readEntered(req, { payer: asOurs(req.payload, 'members', member).payer ?? member.id })

const matchPayment = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  id: Id,
): Promise<EntryState> => {
  const payment = await rowOf(req, club, 'fee-payments', ['payment', id])
  const entered = await enteredWith(
    req,
    await rowOf(req, club, 'members', ['member', payment.member]),
  )
  const thatDay = entered.filter(({ paidOn }) => paidOn === payment.paidOn)
  const payments =
    payment.amount === entry.amount ? thatDay.filter((each) => each.id === payment.id) : thatDay
  if (sumOf(payments) !== entry.amount || !payments.some((each) => each.id === payment.id))
    throw invalidField(req, 'payment', bankTexts.notThatPayment)
  await link(
    req,
    entry,
    payments.map((each) => each.id),
  )
  return { ...unmatched, status: 'matched', reason: 'entered', member: payment.member }
}

interface Part {
  member: Member
  amount: number
  allocations: Allocation[]
}

/** One for each member. A fee's money goes to the member who is named with it, and otherwise to its own. */
const partsOf = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  wish: Wish,
): Promise<Part[]> => {
  const parts = new Map<Id, Part>()
  const size = Math.abs(entry.amount)
  for (const each of wish.allocations ?? [{ amount: size }]) {
    const cycle =
      each.cycle == null ? null : await rowOf(req, club, 'fee-cycles', ['allocations', each.cycle])
    const id = each.member ?? wish.member ?? cycle?.member
    if (id == null) throw invalidField(req, 'member', problems.required)
    const member = await rowOf(req, club, 'members', [
      wish.allocations ? 'allocations' : 'member',
      id,
    ])
    const amount = entry.amount < 0 ? Math.abs(each.amount) : each.amount
    if (amount <= 0) throw invalidField(req, 'allocations', ledgerTexts.badAllocation)
    const part = parts.get(member.id) ?? { member, amount: 0, allocations: [] }
    parts.set(member.id, {
      member,
      amount: part.amount + amount,
      allocations: [...part.allocations, ...(cycle ? [{ cycle: cycle.id, amount }] : [])],
    })
  }
  const [all, rest] = [[...parts.values()], size - sumOf([...parts.values()])]
  const [only, other] = all
  if (!only) throw invalidField(req, 'allocations', problems.required)
  if (rest === 0 || (rest > 0 && wish.ignoreRest)) return all
  if (rest > 0 && !other && only.allocations.length > 0) return [{ ...only, amount: size }]
  throw invalidField(req, 'allocations', bankTexts.partsDiffer, {
    sum: formatMoney(size - rest, club),
    amount: formatMoney(size, club),
  })
}

/** Others from the same account that are still unclear get the member as a suggestion. */
const suggestForIban = async (
  req: PayloadRequest,
  { amount, club, iban, id }: BankEntry,
  member: Id,
): Promise<void> => {
  if (iban === null || amount < 0) return
  const [same, known] = [{ member }, [{ member, reason: 'iban' }]].map(
    (each) => sql`${JSON.stringify(each)}::jsonb`,
  )
  await query(
    req,
  )`update ${table(req, 'bank-entries')} set status = 'suggested', suggestions = coalesce(suggestions, '[]') || ${known}
    where club_id = ${club} and status in ('open', 'suggested') and iban = ${iban} and amount > 0 and id <> ${id}
      and not coalesce(suggestions, '[]') @> jsonb_build_array(${same})`
}

export const matchEntry = async (
  req: PayloadRequest,
  entry: BankEntry,
  wish: Wish,
): Promise<EntryState> => {
  const club = await clubById(req, entry.club)
  if (entry.status === 'matched' || entry.reason === 'itemised')
    throw refusal(req, 'already_matched')
  if (entry.currency !== club.currency)
    throw refusal(req, 'other_currency', { currency: entry.currency })
  if (wish.batch !== undefined)
    return matchBatch(
      req,
      club,
      entry,
      await rowOf(req, club, 'debit-batches', ['batch', wish.batch]),
    )
  if (wish.payment !== undefined) return matchPayment(req, club, entry, wish.payment)
  if (Math.abs(entry.amount) > maxAmount) throw invalidField(req, 'amount', ledgerTexts.amount)
  const parts = await partsOf(req, club, entry, wish)
  const [first, second] = parts
  if (second && entry.kind === 'return')
    throw invalidField(req, 'allocations', bankTexts.severalReturns)
  if (first && !second) {
    const batch = await batchPaidBy(req, entry, first.member)
    const ofDebit =
      batch === null
        ? await matchReturn(req, club, entry, first.member)
        : await matchBatch(req, club, entry, batch)
    if (ofDebit) return ofDebit
  }
  let reason: MatchReason = 'entered'
  for (const { allocations, member, ...part } of parts) {
    const payment = { member: member.id, amount: Math.sign(entry.amount) * part.amount }
    const others = (await enteredWith(req, member)).filter(
      (each) => parts.length === 1 || each.member === member.id,
    )
    const entered = allocations.length > 0 ? [] : enteredFor(others, { ...entry, ...payment })
    await link(
      req,
      entry,
      entered.map(({ id }) => id),
    )
    await suggestForIban(req, entry, member.id)
    if (entered.length > 0) continue
    await bookFor(req, club, entry, { ...payment, allocations })
    reason = 'confirmed'
  }
  return { ...unmatched, status: 'matched', reason, member: first?.member.id ?? null }
}
