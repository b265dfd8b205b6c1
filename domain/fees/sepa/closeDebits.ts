import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { progressOver } from '../../runs/progress.ts'
import { recordsOf } from '../../store/insertRows.ts'
import { list, query, table } from '../../store/postgres.ts'
import { inParts } from '../../tables/turns.ts'
import { removeStrayCycles } from '../charging/strayCycles.ts'
import { type Booking, followAllocations, insertPayments } from '../ledger/bookings.ts'
import { applyCredits } from '../ledger/credits.ts'
import type { DebitBatch } from '../rows.ts'
import { debitTable } from '../tables.ts'
import { deleteDebitFile } from './debitFiles.ts'
import { debitRows } from './debits.ts'

/* What becomes of debits. Whoever calls these holds `lockFees`. */

/** One payment for each of these debits, unless it has one or was returned. */
export const settleDebits = async (
  req: PayloadRequest,
  { club, collectionDate, id }: Pick<DebitBatch, 'club' | 'collectionDate' | 'id'>,
  positions: readonly number[],
  advance?: (count: number) => void,
): Promise<void> => {
  for (const part of inParts(positions, 2000)) {
    const debits = await query(req)<Pick<Booking, 'allocations' | 'amount' | 'member'>>`
      select coalesce(d.payer_id, c.member_id) as member, sum(d.amount)::float8 as amount,
        json_agg(json_build_object('cycle', c.id, 'amount', d.amount)) as allocations
      from ${debitRows(req)} d join ${table(req, 'fee-cycles')} c on c.id = d.cycle_id
      where d.batch_id = ${id} and d.live and d.payment_id is null and d.position = any(${list(part)}) group by d.position, 1`
    const booked = await insertPayments(
      req,
      club,
      debits.map((debit) => ({ ...debit, paidOn: collectionDate, method: 'debit' })),
    )
    const links = booked.flatMap(({ allocations, id: payment }) =>
      allocations.map(({ cycle }) => ({ cycle, payment })),
    )
    if (links.length === 0) continue
    await query(
      req,
    )`update ${debitRows(req)} d set payment_id = n.payment_id from ${recordsOf(req.payload, debitTable, links)}
      where d.cycle_id = n.cycle_id and d.batch_id = ${id}`
    await followAllocations(req, links, { settles: true })
    advance?.(part.length)
  }
}

export const settleAllDebits = async (req: PayloadRequest, batch: DebitBatch): Promise<void> => {
  const positions = Array.from({ length: batch.count }, (_, at) => at + 1)
  await settleDebits(req, batch, positions, await progressOver(req, () => batch.count))
}

/** The file goes too: nobody needs the accounts in it, and it must not reach a bank. */
export const cancelDebits = async (
  req: PayloadRequest,
  { club, id }: DebitBatch,
): Promise<void> => {
  await query(req)`
    update ${table(req, 'fee-cycles')} set status = 'unpaid', batch_id = null, updated_at = now()
    where batch_id = ${id}`
  await query(req)`update ${debitRows(req)} set live = false where batch_id = ${id}`
  await deleteDebitFile(req, id)
  // Someone may have left or paid while their cycle was being collected.
  await removeStrayCycles(req, { club })
  await applyCredits(req, club)
}

/** A debit has been paid or returned, which shows that the bank has the file. */
export const isAtBank = async (req: PayloadRequest, batch: Id): Promise<boolean> =>
  (
    await query(req)`select 1 from ${debitRows(req)}
    where batch_id = ${batch} and (return_reason is not null or payment_id is not null) limit 1`
  ).length > 0

export interface DebitKey {
  batch: Id
  position: number
}

/** The debit that made a payment, or that a batch has for a cycle, unless it has been returned. */
export const liveDebitOf = async (
  req: PayloadRequest,
  of: { batch: Id; cycle: Id } | { payment: Id },
): Promise<DebitKey | undefined> =>
  (
    await query(req)<DebitKey>`select batch_id as batch, position from ${debitRows(req)}
    where live and ${'payment' in of ? sql`payment_id = ${of.payment}` : sql`batch_id = ${of.batch} and cycle_id = ${of.cycle}`}`
  )[0]
