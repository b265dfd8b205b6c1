import { randomUUID } from 'node:crypto'

import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { insertRows } from '../../store/insertRows.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, namedTable, query, queryValues, table } from '../../store/postgres.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { cyclesWithMembers, isDueOn, openAmount, payerOfMember } from '../feeCycles.ts'
import type { FeeCycle, Mandate } from '../rows.ts'
import { debitTable } from '../tables.ts'

/*
 * A row ties a cycle to a debit, which is a position in a batch. It is `live` until the debit is returned
 * or its batch is cancelled, and a unique index allows a cycle one live debit that is yet to be settled.
 * It holds no personal data: the stored file does.
 */

export const debitRows = ({ payload }: PayloadRequest): SQL => namedTable(payload, debitTable)

/** `amount` is what is open. */
export interface DueCycle extends Pick<FeeCycle, 'amount' | 'id' | 'member' | 'period'> {
  payer: Id
  /** Its type's name, or what a one-off charge is for. */
  purpose: string
  displayName: string
  memberNumber: string | null
}

const rowsAtOnce = 1000

/**
 * The cycles stay locked, so that none is marked as paid while it is being put into a file. Postgres keeps
 * the list until the transaction ends, and the result reads it from its start each time, in whole households.
 */
export const lockDueCycles = async (
  req: PayloadRequest,
  club: Id,
  day: CalendarDate,
): Promise<() => AsyncGenerator<DueCycle[]>> => {
  const { kind, label } = laterColumns(req, 'fee-cycles')
  const cursor = sql.identifier(`due ${randomUUID()}`)
  // A cursor is planned for its first rows, and all of these are read.
  await query(req)`set local cursor_tuple_fraction = 1`
  await query(req)`declare ${cursor} scroll cursor for with due as materialized (
      select c.id, c.member_id as member, p.id as payer, ${openAmount(req)}::float8 as amount, c.period,
        case when c.${kind} = 'once' then c.${label} else t.name end as purpose,
        m.display_name as "displayName", m.member_number as "memberNumber", p.sort_name as payer_name, m.sort_name, c.period_start
      from ${cyclesWithMembers(req)}
      join ${table(req, 'members')} p on p.id = ${payerOfMember(req)}
      left join ${table(req, 'fee-types')} t on t.id = c.fee_type_id
      where c.club_id = ${club} and c.status = 'unpaid' and ${openAmount(req)} > 0 and ${isDueOn(req, day)} for update of c
    ) select id, member, payer, amount, period, purpose, "displayName", "memberNumber" from due
    order by payer_name, payer, sort_name, member, period_start, id`
  return async function* () {
    await query(req)`move absolute 0 in ${cursor}`
    for (let held: DueCycle[] = []; ;) {
      const read = await query(req)<DueCycle>`fetch ${sql.raw(String(rowsAtOnce))} from ${cursor}`
      const cycles = [...held, ...read]
      const isLast = read.length < rowsAtOnce
      held = isLast
        ? []
        : cycles.splice(cycles.findIndex(({ payer }) => payer === read.at(-1)?.payer))
      if (cycles.length > 0) yield cycles
      if (isLast) return
    }
  }
}

export type UsedMandate = Omit<Mandate, 'club' | 'createdAt' | 'earlierDebitOn' | 'updatedAt'> & {
  /** A returned debit counts as a use. One of a cancelled batch never reached a bank. */
  lastDebitOn: CalendarDate | null
}

const usesOf = (req: PayloadRequest, mandate: Id | SQL): SQL =>
  sql`from ${debitRows(req)} d join ${table(req, 'debit-batches')} b on b.id = d.batch_id
    where d.mandate_id = ${mandate} and b.status <> 'cancelled'`

/** The newest first. They cannot be revoked or changed before the commit. */
export const lockMandates = (req: PayloadRequest, members: readonly Id[]): Promise<UsedMandate[]> =>
  query(req)`
    select m.id, member_id as member, reference, account_holder as "accountHolder", iban, bic,
      signed_on as "signedOn", revoked_on as "revokedOn", street, house_number as "houseNumber",
      postal_code as "postalCode", city, country,
      greatest(earlier_debit_on, (select max(b.collection_date) ${usesOf(req, sql`m.id`)})) as "lastDebitOn"
    from ${table(req, 'mandates')} m where member_id = any(${list(members)})
    order by signed_on desc, created_at desc, m.id desc for share of m`

export const isMandateUsed = async (req: PayloadRequest, mandate: Id): Promise<boolean> =>
  (await query(req)`select 1 ${usesOf(req, mandate)} limit 1`).length > 0

export interface NewDebit {
  cycles: DueCycle[]
  mandate: UsedMandate
}

/** `before` is the number of the batch's earlier debits. */
export const storeDebits = async (
  req: PayloadRequest,
  batch: Id,
  made: readonly NewDebit[],
  before: number,
): Promise<void> => {
  const rows = made.flatMap(({ cycles, mandate }, at) =>
    cycles.map(({ amount, id, payer }) => ({
      batch,
      position: before + at + 1,
      cycle: id,
      mandate: mandate.id,
      payer,
      amount,
      live: true,
    })),
  )
  await insertRows(req, debitTable, rows)
  await query(req)`
    update ${table(req, 'fee-cycles')} set status = 'collecting', batch_id = ${batch}, return_reason = null, updated_at = now()
    where id = any(${list(rows.map(({ cycle }) => cycle))})`
}

export const isMandateInOpenBatch = async (req: PayloadRequest, mandate: Id): Promise<boolean> =>
  (await query(req)`select 1 ${usesOf(req, mandate)} and b.status = 'open' and d.live limit 1`)
    .length > 0

/** In capitals, because banks take a mandate's reference in any letter case. */
export const takenReferences = async (
  req: PayloadRequest,
  club: Id,
  references: readonly string[],
): Promise<Set<string>> => {
  const found = await queryValues(
    req,
  )<string>`select upper(reference) as reference from ${table(req, 'mandates')}
    where club_id = ${club} and upper(reference) = any(${list(references.map((each) => each.toUpperCase()))})`
  return new Set(found)
}
