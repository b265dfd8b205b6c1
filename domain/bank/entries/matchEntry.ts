import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { problems } from '../../../translations/problems.ts'
import { clubById } from '../../actor/findClub.ts'
import { allocate } from '../../fees/ledger/allocate.ts'
import { book } from '../../fees/ledger/bookings.ts'
import type { Allocation } from '../../fees/rows.ts'
import type { DebitKey } from '../../fees/sepa/closeDebits.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import type { Member } from '../../members/rows.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { insertRows } from '../../store/insertRows.ts'
import { asOurs } from '../../store/laterFields.ts'
import { query, table } from '../../store/postgres.ts'
import { asSystem, type Club, type RowOf } from '../../store/records.ts'
import { addDays } from '../../values/calendarDate.ts'
import { formatMoney, maxAmount, sumOf } from '../../values/money.ts'
import { bookEntries } from '../import/bookEntries.ts'
import { type Entered, enteredFor, readEntered } from '../match/entered.ts'
import type { BankEntry, EntryState, MatchReason } from '../rows.ts'
import { linkTable } from '../tables.ts'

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

export const unmatched: Omit<EntryState, 'status'> = {
  reason: null,
  member: null,
  batch: null,
  position: null,
}

const link = (
  req: PayloadRequest,
  entry: BankEntry,
  payments: readonly Id[],
  isOwn: boolean,
): Promise<void> =>
  insertRows(
    req,
    linkTable,
    payments.map((payment) => ({ payment, entry: entry.id, isOwn })),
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

const matchBatch = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  id: Id,
): Promise<EntryState> => {
  const batch = await rowOf(req, club, 'debit-batches', ['batch', id])
  if (entry.amount < 0 || batch.status === 'cancelled')
    throw invalidField(req, 'batch', bankTexts.notOfBatch)
  const ours = ourDebitIn(entry.endToEndId)
  const position = ours?.reference === batch.reference ? ours.position : null
  const state = {
    ...unmatched,
    status: 'matched',
    reason: 'confirmed',
    batch: batch.id,
    position,
  } as const
  await bookEntries(req, club, [{ ...entry, decision: state }])
  return state
}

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
    false,
  )
  return { ...unmatched, status: 'matched', reason: 'entered', member: payment.member }
}

/** The debit that it names, or else the household's latest that its amount covers. One that is returned already comes first. */
const matchReturn = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  member: Member,
): Promise<EntryState | null> => {
  const ours = ourDebitIn(entry.endToEndId)
  if (entry.amount > 0 || (entry.kind !== 'return' && !ours)) return null
  const [debit] = await query(req)<DebitKey & { live: boolean }>`
    select d.batch_id as batch, d.position, d.live from ${debitRows(req)} d join ${table(req, 'debit-batches')} b on b.id = d.batch_id
    where d.payer_id in (${member.id}, ${asOurs(req.payload, 'members', member).payer ?? member.id}) and b.status <> 'cancelled'
      and (d.live or d.return_reason is not null and b.collection_date > ${addDays(entry.bookedOn, -70)})
      and not exists (select from ${table(req, 'bank-entries')} e where e.batch_id = b.id and e.position = d.position and e.amount < 0)
    group by 1, 2, 3, b.id having sum(d.amount) <= ${-entry.amount}
    order by (b.reference = ${ours?.reference ?? ''} and d.position = ${ours?.position ?? 0}) desc,
      b.collection_date > ${addDays(entry.bookedOn, 14)}, sum(d.amount) desc, d.live, b.collection_date desc, d.position limit 1`
  if (!debit) return null
  const state = {
    status: 'matched',
    reason: debit.live ? 'return' : 'entered',
    member: member.id,
    batch: debit.batch,
    position: debit.position,
  } as const
  await bookEntries(req, club, [{ ...entry, decision: state }])
  return state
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
  if (wish.batch !== undefined) return matchBatch(req, club, entry, wish.batch)
  if (wish.payment !== undefined) return matchPayment(req, club, entry, wish.payment)
  if (Math.abs(entry.amount) > maxAmount) throw invalidField(req, 'amount', ledgerTexts.amount)
  const parts = await partsOf(req, club, entry, wish)
  const returned =
    parts[0] && !wish.allocations && (await matchReturn(req, club, entry, parts[0].member))
  if (returned) return returned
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
      false,
    )
    await suggestForIban(req, entry, member.id)
    if (entered.length > 0) continue
    const booked = await book(req, club.id, {
      ...payment,
      paidOn: entry.bookedOn,
      method: 'transfer',
      allocations: await allocate(req, club, { ...payment, allocations }),
    })
    await link(req, entry, [booked], true)
    reason = 'confirmed'
  }
  return { ...unmatched, status: 'matched', reason, member: parts[0]?.member.id ?? null }
}
