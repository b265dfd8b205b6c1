import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { openAmount } from '../../fees/feeCycles.ts'
import { allocate } from '../../fees/ledger/allocate.ts'
import { book, followAllocations, insertPayments } from '../../fees/ledger/bookings.ts'
import { applyCredits } from '../../fees/ledger/credits.ts'
import { asAllocations, spread } from '../../fees/ledger/spread.ts'
import type { DebitBatch, FeePayment } from '../../fees/rows.ts'
import { settleDebits } from '../../fees/sepa/closeDebits.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { returnInWords } from '../../fees/sepa/returnCodes.ts'
import { followReturnCode, returnDebit } from '../../fees/sepa/returns.ts'
import { debitTable } from '../../fees/tables.ts'
import { insertRows, recordsOf } from '../../store/insertRows.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, query, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { inParts } from '../../tables/turns.ts'
import { addTo, pick } from '../../values/json.ts'
import type { Decision, Share } from '../match/decision.ts'
import type { BankEntry } from '../rows.ts'
import { linkTable } from '../tables.ts'

/* Carries out what was decided, by the thousand. The caller holds `lockFees`. */

export type Decided = Pick<BankEntry, 'amount' | 'bookedOn' | 'id' | 'returnCode'> & {
  decision: Omit<Decision, 'memberName' | 'suggestions'>
}

/** A batch was cancelled here, though the bank had it. Its money has come, and must not be debited again. */
const payCancelled = async (
  req: PayloadRequest,
  { club, collectionDate, id }: DebitBatch,
  positions: readonly (number | null)[],
): Promise<void> => {
  const debits = await query(req)<{ position: number; member: Id; amount: number }>`
    select position, payer_id as member, sum(amount)::float8 as amount from ${debitRows(req)}
    where batch_id = ${id} and payment_id is null and payer_id is not null
      and (${positions.includes(null)} or position = any(${list(positions)})) group by 1, 2`
  const payments = await insertPayments(
    req,
    club,
    debits.map(({ amount, member }) => ({
      member,
      amount,
      paidOn: collectionDate,
      method: 'debit',
      allocations: [],
    })),
  )
  const links = debits.map(({ position }, at) => ({ position, payment: payments[at]?.id }))
  if (links.length === 0) return
  await query(
    req,
  )`update ${debitRows(req)} d set payment_id = n.payment_id from ${recordsOf(req.payload, debitTable, links)}
    where d.batch_id = ${id} and d.position = n.position`
  await applyCredits(req, club)
}

/** A credit for a whole batch settles it, and so does the last of its debits. */
const settle = async (req: PayloadRequest, credits: readonly Decided[]): Promise<void> => {
  const byBatch = new Map<Id | null, (number | null)[]>()
  for (const { decision } of credits) addTo(byBatch, decision.batch, decision.position)
  for (const [id, positions] of byBatch) {
    const batch = await asSystem(req, 'debit-batches').byId(id)
    if (batch?.status === 'cancelled') await payCancelled(req, batch, positions)
    if (batch?.status !== 'open') continue
    await settleDebits(
      req,
      batch,
      positions.filter((each) => each !== null),
    )
    const unpaid = await query(
      req,
    )`select 1 from ${debitRows(req)} where batch_id = ${id} and live and payment_id is null limit 1`
    if (positions.includes(null) || unpaid.length === 0)
      await asSystem(req, 'debit-batches').update(batch.id, { status: 'settled' })
  }
}

const giveBack = async (
  req: PayloadRequest,
  club: Club,
  { bookedOn: day, decision, returnCode: code }: Decided,
): Promise<void> => {
  const { batch, position, reason } = decision
  if (batch === null || position === null) return
  if (reason === 'entered') await followReturnCode(req, club, { batch, position }, { code, day })
  else
    await returnDebit(
      req,
      club,
      { batch, position },
      { code, day, reason: returnInWords(club.locale, code) },
    )
}

/** What quotes an invoice pays that first. The rest is a credit, which pays the oldest fees. */
const pay = async (
  req: PayloadRequest,
  club: Club,
  shares: readonly (Share & { entry: Decided })[],
): Promise<void> => {
  const { invoice } = laterColumns(req, 'fee-cycles')
  const invoiced = new Map<Id | undefined, { id: Id; room: number }[]>()
  const cycles = await query(req)<{ id: Id; room: number; invoice: Id }>`
    select c.id, ${openAmount(req)}::float8 as room, c.${invoice} as invoice from ${table(req, 'fee-cycles')} c
    where c.${invoice} = any(${list(shares.flatMap((share) => share.invoice ?? []))}) and c.status = 'unpaid' order by c.period_start, c.id for update`
  for (const cycle of cycles) addTo(invoiced, cycle.invoice, cycle)
  const payments = await insertPayments(
    req,
    club.id,
    shares.map(({ amount, entry, invoice: quoted, member }) => ({
      member,
      amount,
      method: 'transfer',
      paidOn: entry.bookedOn,
      allocations: asAllocations(spread(amount, invoiced.get(quoted) ?? [])),
    })),
  )
  await followAllocations(
    req,
    payments.flatMap(({ allocations }) => allocations),
  )
  await insertRows(
    req,
    linkTable,
    payments.map(({ id }, at) => ({ payment: id, entry: shares[at]?.entry.id, isOwn: true })),
  )
}

/** One payment or refund, with its entry in the member's history. */
export const bookFor = async (
  req: PayloadRequest,
  club: Club,
  { bookedOn, id }: Pick<BankEntry, 'bookedOn' | 'id'>,
  wish: Pick<FeePayment, 'allocations' | 'amount' | 'member'>,
): Promise<void> => {
  const allocations = await allocate(req, club, wish)
  const payment = await book(req, club.id, {
    ...pick(wish, ['amount', 'member']),
    paidOn: bookedOn,
    method: 'transfer',
    allocations,
  })
  await insertRows(req, linkTable, [{ payment, entry: id, isOwn: true }])
}

/** Debits first: a transfer may pay what a return has opened again. */
export const bookEntries = async (
  req: PayloadRequest,
  club: Club,
  entries: readonly Decided[],
  advance?: (share: number) => void,
): Promise<void> => {
  const ofDebits = entries.filter(({ decision }) => decision.batch !== null)
  await settle(
    req,
    ofDebits.filter(({ amount }) => amount > 0),
  )
  const returns = ofDebits.filter(({ amount }) => amount < 0)
  for (const [at, entry] of returns.entries()) {
    await giveBack(req, club, entry)
    advance?.(0.2 + (0.5 * at) / returns.length)
  }
  const shares = entries.flatMap(
    (entry) => entry.decision.shares?.map((share) => ({ ...share, entry })) ?? [],
  )
  for (const part of inParts(
    shares.filter(({ amount }) => amount > 0),
    1000,
  ))
    await pay(req, club, part)
  const links = entries.flatMap(
    ({ decision, id }) =>
      decision.links?.map((payment) => ({ payment, entry: id, isOwn: false })) ?? [],
  )
  await insertRows(req, linkTable, links)
  if (shares.length > 0) await applyCredits(req, club.id)
  for (const { entry, ...share } of shares)
    if (share.amount < 0) await bookFor(req, club, entry, { ...share, allocations: [] })
}
