import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { isDeceased } from '../../actor/roleEnds.ts'
import { likePattern } from '../../members/list/memberSearch.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, namedTable, query, queryValues, table } from '../../store/postgres.ts'
import { pick } from '../../values/json.ts'
import { cyclesWithMembers, payerOfMember } from '../feeCycles.ts'
import type { DebitBatch, WholeCycle } from '../rows.ts'
import { invoiceFileTable } from '../tables.ts'
import { debitRows } from './debits.ts'

/** What a debit collects for. */
export interface Covered extends Required<Pick<WholeCycle, 'amount' | 'kind' | 'label'>> {
  cycle: Id | null
  period: string | null
  member: Id | null
  displayName: string | null
}

/** What is null has been deleted since. With several cycles, `cycle` is the first, and `member` is the payer. */
export interface Debit extends Omit<Covered, 'kind' | 'label'> {
  position: number
  live: boolean
  returnReason: string | null
  payer: Id | null
  reference: string | null
  accountHolder: string | null
  iban: string | null
  covers: Covered[]
}

/** A debit `d` with its cycle `c`, that cycle's member `m`, the payer `p` and the mandate `n`. */
const debitsWithPeople = (req: PayloadRequest): SQL => sql`${debitRows(req)} d
    left join ${table(req, 'fee-cycles')} c on c.id = d.cycle_id
    left join ${table(req, 'members')} m on m.id = c.member_id
    left join ${table(req, 'members')} p on p.id = d.payer_id
    left join ${table(req, 'mandates')} n on n.id = d.mandate_id`

export const readDebits = async (
  req: PayloadRequest,
  batch: Id,
  part: { limit: number; page: number } | { payer: Id } | { positions: readonly number[] },
): Promise<Debit[]> => {
  const { kind, label } = laterColumns(req, 'fee-cycles')
  const debits = await query(req)<Omit<Debit, 'cycle' | 'member' | 'period'>>`
    select d.position, sum(d.amount)::float8 as amount, d.live, d.return_reason as "returnReason", p.id as payer, p.display_name as "displayName",
      n.reference, n.account_holder as "accountHolder", n.iban,
      json_agg(json_build_object('cycle', c.id, 'period', c.period, 'member', m.id, 'displayName', m.display_name,
        'kind', c.${kind}, 'label', c.${label}, 'amount', d.amount) order by m.sort_name, m.id, c.period_start, c.id) as covers
    from ${debitsWithPeople(req)}
    where d.batch_id = ${batch} and ${
      'payer' in part
        ? sql`d.payer_id = ${part.payer}`
        : 'positions' in part
          ? sql`d.position = any(${list(part.positions)})`
          : sql`d.position between ${(part.page - 1) * part.limit + 1}::bigint and ${part.page * part.limit}::bigint`
    } group by d.position, d.live, d.return_reason, p.id, n.id order by d.position`
  return debits.map((debit) => {
    const { covers, displayName, payer } = debit
    const whose =
      covers.length === 1 && covers[0]
        ? pick(covers[0], ['member', 'displayName'])
        : { member: payer, displayName }
    const periods = new Set(covers.flatMap(({ period }) => period ?? []))
    return {
      ...debit,
      ...whose,
      cycle: covers[0]?.cycle ?? null,
      period: [...periods].join(', ') || null,
    }
  })
}

/** The debits in which each word is part of a name: a member's, the payer's or the account holder's. */
export const findDebits = (
  req: PayloadRequest,
  batch: Id,
  words: readonly string[],
): Promise<number[]> =>
  queryValues(req)<number>`select distinct d.position from ${debitsWithPeople(req)}
    where d.batch_id = ${batch} and concat_ws(' ', m.display_name, p.display_name, n.account_holder) collate "und-x-icu"
      ilike all(${list(words.map((word) => likePattern('%', word, '%')))}::text[]) order by 1`

export const payersOfBatch = (req: PayloadRequest, batch: Id): Promise<Id[]> =>
  queryValues(
    req,
  )<Id>`select distinct payer_id from ${debitRows(req)} where batch_id = ${batch} and live and payer_id is not null`

/** Those whose debit is in the batch's file, though their mandate has been revoked by its day since. */
export const revokedInBatch = (
  req: PayloadRequest,
  { collectionDate, id }: DebitBatch,
): Promise<Id[]> =>
  queryValues(
    req,
  )<Id>`select distinct n.member_id from ${debitRows(req)} d join ${table(req, 'mandates')} n on n.id = d.mandate_id
    where d.batch_id = ${id} and d.live and n.revoked_on <= ${collectionDate}`

/** Those whose debit is in the batch's file, though they have named another account since. */
export const replacedInBatch = (req: PayloadRequest, batch: Id): Promise<Id[]> =>
  queryValues(
    req,
  )<Id>`select distinct n.member_id from ${debitRows(req)} d join ${table(req, 'mandates')} n on n.id = d.mandate_id
    join ${table(req, 'mandates')} o on o.member_id = n.member_id and o.iban <> n.iban and (o.signed_on, o.created_at) > (n.signed_on, n.created_at)
    where d.batch_id = ${batch} and d.live and n.revoked_on is null`

/** Those whom a batch debits although they have died, or for a time after their exit. */
export const goneInBatch = (req: PayloadRequest, batch: Id): Promise<Id[]> =>
  queryValues(
    req,
  )<Id>`select distinct m.id from ${cyclesWithMembers(req)} join ${debitRows(req)} d on d.cycle_id = c.id
    where d.batch_id = ${batch} and d.live
      and (m.exit_date < c.period_end and c.${laterColumns(req, 'fee-cycles').kind} <> 'once' or ${isDeceased(req.payload)})`

/** Those whose invoice asks them to transfer a fee that the batch debits, as after a new mandate or payer. */
export const askedToTransfer = (req: PayloadRequest, batch: Id): Promise<Id[]> =>
  queryValues(req)<Id>`select distinct i.member_id from ${table(req, 'fee-cycles')} c
    join ${table(req, 'fee-invoices')} i on i.id = c.${laterColumns(req, 'fee-cycles').invoice}
    join ${namedTable(req.payload, invoiceFileTable)} f on f.invoice_id = i.id
    where c.batch_id = ${batch} and jsonb_typeof(f.content -> 'transfer') = 'object' and jsonb_typeof(f.content -> 'debit') = 'null'`

/**
 * For open batches: who has a credit although the file debits their household, or a fee on their invoice.
 * A payer's earlier credit was used before the batch was made.
 */
export const paidMeanwhile = (
  req: PayloadRequest,
  batches: readonly Id[],
): Promise<{ id: Id; paidMeanwhile: { member: Id; amount: number }[] }[]> =>
  query(req)`select b.id, (select coalesce(json_agg(credits), '[]') from (
      select m.id as member, sum(p.credit) as amount from ${table(req, 'fee-payments')} p join ${table(req, 'members')} m on m.id = p.member_id
      where b.status = 'open' and p.club_id = b.club_id and p.credit <> 0 group by m.id
      having sum(p.credit) > 0 and (
        exists (select from ${debitRows(req)} where payer_id in (m.id, ${payerOfMember(req)}) and batch_id = b.id and live)
        or exists (select from ${table(req, 'fee-cycles')} where member_id = m.id and batch_id = b.id)
        or exists (select from ${table(req, 'fee-invoices')} i join ${table(req, 'fee-cycles')} c on c.${laterColumns(req, 'fee-cycles').invoice} = i.id
          where i.member_id = m.id and c.batch_id = b.id))
      order by m.id) credits) as "paidMeanwhile"
    from ${table(req, 'debit-batches')} b where b.id = any(${list(batches)})`
