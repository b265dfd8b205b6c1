import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { bankTexts } from '../../../translations/bank.ts'
import type { DebitBatch } from '../../fees/rows.ts'
import type { DebitKey } from '../../fees/sepa/closeDebits.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import type { Member } from '../../members/rows.ts'
import { invalidField } from '../../refusal.ts'
import { asOurs } from '../../store/laterFields.ts'
import { query, queryNumber, queryValues, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { addDays } from '../../values/calendarDate.ts'
import { bookEntries } from '../import/bookEntries.ts'
import { unmatched } from '../match/decision.ts'
import type { BankEntry, EntryState } from '../rows.ts'

/* An entry that a treasurer says is about our own debits. The caller holds `lockFees`. */

const isDebitOf = (req: PayloadRequest, member: Member): SQL =>
  sql`d.payer_id in (${member.id}, ${asOurs(req.payload, 'members', member).payer ?? member.id})`

export const matchBatch = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  batch: DebitBatch,
): Promise<EntryState> => {
  const ours = ourDebitIn(entry.endToEndId)
  const position = ours?.reference === batch.reference ? ours.position : null
  const total =
    position === null
      ? batch.total
      : await queryNumber(
          req,
        )`select sum(amount) from ${debitRows(req)} where batch_id = ${batch.id} and position = ${position}`
  // A bank may take off its charges, and what was refused.
  if (entry.amount > total || entry.amount < total / 2)
    throw invalidField(req, 'batch', bankTexts.notOfBatch)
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

/** The batch of the debit that this credit is for, where that is the member's and no other entry has paid it. */
export const batchPaidBy = async (
  req: PayloadRequest,
  entry: BankEntry,
  member: Member,
): Promise<DebitBatch | null> => {
  const ours = ourDebitIn(entry.endToEndId)
  if (!ours?.position || entry.amount < 0) return null
  const [batch] = await queryValues(
    req,
  )<Id>`select b.id from ${debitRows(req)} d join ${table(req, 'debit-batches')} b on b.id = d.batch_id
    where b.club_id = ${entry.club} and b.reference = ${ours.reference} and d.position = ${ours.position} and ${isDebitOf(req, member)}
      and not exists (select from ${table(req, 'bank-entries')} e where e.batch_id = b.id and e.amount > 0 and coalesce(e.position, d.position) = d.position)
    group by b.id having sum(d.amount) = ${entry.amount}`
  return asSystem(req, 'debit-batches').byId(batch)
}

/** The debit that it names, or else the household's latest that its amount covers. One that is returned already comes first. */
export const matchReturn = async (
  req: PayloadRequest,
  club: Club,
  entry: BankEntry,
  member: Member,
): Promise<EntryState | null> => {
  const ours = ourDebitIn(entry.endToEndId)
  if (entry.amount > 0 || (entry.kind !== 'return' && !ours)) return null
  const [debit] = await query(req)<DebitKey & { live: boolean }>`
    select d.batch_id as batch, d.position, d.live from ${debitRows(req)} d join ${table(req, 'debit-batches')} b on b.id = d.batch_id
    where ${isDebitOf(req, member)} and b.status <> 'cancelled'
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
