import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { earlierTable } from '../members/membership.ts'
import type { Member } from '../members/rows.ts'
import { recordsOf } from '../store/insertRows.ts'
import { laterColumns } from '../store/laterFields.ts'
import { list, namedTable, query, queryValues, table, tableNameOf } from '../store/postgres.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { FeeCycle, WholeCycle } from './rows.ts'
import { debitTable } from './tables.ts'

const cycles = ({ payload }: PayloadRequest): SQL => table(payload, 'fee-cycles')
const members = ({ payload }: PayloadRequest): SQL => table(payload, 'members')

export const maxLabelLength = 400

/** The cycle `c` reaches into an earlier membership of the member `m`. */
const isOfEarlier = ({ payload }: PayloadRequest): SQL =>
  sql`exists (select from ${earlierTable(payload)} e
    where e._parent_id = m.id and c.period_start <= e.exit_date and (c.period_end < e.join_date) is not true)`

/** The cycle `c` is for a time in which `m` is no member. A one-off charge is for no time. */
export const isOutside = (req: PayloadRequest): SQL =>
  sql`(c.${laterColumns(req, 'fee-cycles').kind} <> 'once' and (c.period_start > m.exit_date or c.period_end < m.join_date) is true and not ${isOfEarlier(req)})`

/** Nothing is paid on the cycle `c`, and no invoice names it. Only such a one goes by itself. */
export const isLoose = (req: PayloadRequest): SQL => {
  const { invoice, paidAmount } = laterColumns(req, 'fee-cycles')
  return sql`(c.${paidAmount} = 0 and c.${invoice} is null)`
}

const isStray = (req: PayloadRequest): SQL =>
  sql`c.status = 'unpaid' and ${isLoose(req)} and ${isOutside(req)}`

/** What is left to pay of the cycle `c`. */
export const openAmount = (req: PayloadRequest): SQL =>
  sql`(c.amount - c.${laterColumns(req, 'fee-cycles').paidAmount})`

/** Who gets the invoice, the reminder and the debit for the member `m`. */
export const payerOfMember = (req: PayloadRequest): SQL =>
  sql`coalesce(m.${laterColumns(req, 'members').payer}, m.id)`

/** The member `m` is one of these, or is paid for by one. */
export const isInHouseholds = (req: PayloadRequest, payers: readonly Id[]): SQL =>
  sql`(m.id = any(${list(payers)}) or m.${laterColumns(req, 'members').payer} = any(${list(payers)}))`

/** The cycles as `c`, with their members as `m`. */
export const cyclesWithMembers = (req: PayloadRequest): SQL =>
  sql`${cycles(req)} c join ${members(req)} m on m.id = c.member_id`

/** Unpaid cycles that lie wholly outside their member's time in the club. They stay locked. */
export const cyclesOutsideMembership = (
  req: PayloadRequest,
  of: { club: Id } | { member: Id },
): Promise<Id[]> =>
  queryValues(req)<Id>`select c.id from ${cyclesWithMembers(req)}
    where ${'member' in of ? sql`c.member_id = ${of.member}` : sql`c.club_id = ${of.club}`} and ${isStray(req)}
    for update of c`

export type DroppedCycle = Pick<
  FeeCycle,
  'amount' | 'feeType' | 'member' | 'period' | 'periodEnd' | 'periodStart' | 'status'
> &
  Pick<WholeCycle, 'dueOn' | 'group' | 'kind' | 'label'>

/** Those that would be outside, were these the members' dates. */
export const cyclesOutsideDates = async (
  req: PayloadRequest,
  dates: readonly Pick<Member, 'exitDate' | 'id' | 'joinDate'>[],
): Promise<DroppedCycle[]> => {
  if (dates.length === 0) return []
  const { dueOn, group, kind, label } = laterColumns(req, 'fee-cycles')
  return query(req)`
    select c.member_id as member, c.fee_type_id as "feeType", c.amount::float8, c.status, c.period,
        c.period_start as "periodStart", c.period_end as "periodEnd",
        c.${kind} as kind, c.${group} as "group", c.${label} as label, c.${dueOn} as "dueOn"
      from ${cycles(req)} c join (select * from ${recordsOf(req.payload, tableNameOf(req.payload, 'members'), dates, ['id', 'joinDate', 'exitDate'])}) m
        on m.id = c.member_id where ${isStray(req)} order by c.period_start`
}

/** Money or an invoice that the books need. It locks the cycles, so that none is paid between this answer and the commit. */
export const isInBooks = async (req: PayloadRequest, member: Id): Promise<boolean> => {
  const held = await queryValues(
    req,
  )<boolean>`select status in ('paid', 'collecting') or not ${isLoose(req)} from ${cycles(req)} c
    where member_id = ${member} for update`
  const [hasRows] = await queryValues(req)<boolean>`select
    exists (select from ${table(req, 'fee-payments')} where member_id = ${member} and reversed_on is null)
    or exists (select from ${table(req, 'fee-invoices')} where member_id = ${member})
    or exists (select from ${namedTable(req.payload, debitTable)} where payer_id = ${member} and live)`
  return held.includes(true) || hasRows === true
}

/** A cycle is due from `dueOn`, but not before its member joins, nor for a time after they left. */
export const isDueOn = (req: PayloadRequest, day: CalendarDate): SQL => {
  const { dueOn, kind } = laterColumns(req, 'fee-cycles')
  return sql`(coalesce(c.${dueOn}, c.period_start) <= ${day} and (c.${kind} = 'once'
    or (m.join_date > ${day} or c.period_start > m.exit_date) is not true or ${isOfEarlier(req)}))`
}
