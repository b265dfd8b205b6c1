import type { PayloadRequest } from 'payload'

import { type Actor, type Id, sameId } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { readableRow } from '../../audit/clubWithRight.ts'
import { recordStaffRead } from '../../audit/recordAction.ts'
import { forbidden } from '../../audit/refusals.ts'
import { settingsOf } from '../../settings.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { query, queryValues, table } from '../../store/postgres.ts'
import { asSystem } from '../../store/records.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { cyclesWithMembers, isInHouseholds, isOutside, openAmount } from '../feeCycles.ts'
import type { FeeCycle, PaymentMethod } from '../rows.ts'
import { allocationTable } from './bookings.ts'

export interface AccountEntry {
  type: 'charge' | 'payment' | 'refund' | 'reversal'
  on: CalendarDate
  /** Positive for what is charged or paid back, and negative for what is paid. */
  amount: number
  /** Whom it is charged to, or who paid. Null for a payer whose payments the caller does not read. */
  member: Id | null
  displayName: string | null
  label: string | null
  cycle: Id | null
  period: string | null
  status: FeeCycle['status'] | null
  /** What is left to pay of a charge. */
  open: number | null
  /** The charge lies outside the membership, and is kept for a payment or an invoice. */
  isOutside: boolean
  payment: Id | null
  method: PaymentMethod | null
  reversedOn: CalendarDate | null
}

export interface FeeAccount {
  /** Charges less payments. Positive is owed. */
  balance: number
  /** The oldest first. */
  entries: AccountEntry[]
}

/**
 * A member's charges and payments, with those of all they pay for. A waived cycle counts with what was
 * paid of it. A payment by or for someone else counts with the share that belongs here.
 */
export const readAccount = async (req: PayloadRequest, member: Id): Promise<FeeAccount> => {
  const { label, paidAmount } = laterColumns(req, 'fee-cycles')
  const [payments, allocations] = [table(req, 'fee-payments'), allocationTable(req)]
  const entries = await query(req)<AccountEntry>`
    with household as (select m.id from ${table(req, 'members')} m where ${isInHouseholds(req, [member])}),
    charges as (
      select c.*, m.display_name as club_name, ${isOutside(req)} as club_is_outside from ${cyclesWithMembers(req)} where m.id in (select id from household)
    ), shares as (
      select p.id, p.amount - (select coalesce(sum(a.amount), 0) from ${allocations} a
        where a._parent_id = p.id and a.cycle_id is not null and a.cycle_id not in (select id from charges)) as amount
      from ${payments} p where p.member_id in (select id from household)
      union all
      select p.id, sum(a.amount) from charges c join ${allocations} a on a.cycle_id = c.id join ${payments} p on p.id = a._parent_id
      where p.member_id not in (select id from household) group by p.id
    )
    select type, day as "on", amount::float8, member, name as "displayName", label, cycle, period, status, open::float8,
      is_outside as "isOutside", payment, method, reversed_on as "reversedOn"
    from (
      select 'charge' as type, period_start as day, case when status = 'waived' then ${paidAmount} else amount end as amount,
        member_id as member, club_name as name, ${label} as label, id as cycle, period, status::text,
        case when status = 'waived' then 0 else ${openAmount(req)} end as open, club_is_outside and status <> 'waived' as is_outside,
        null as payment, null as method, null as reversed_on, created_at from charges c
      union all
      select case when p.reverses_id is not null then 'reversal' when p.amount < 0 then 'refund' else 'payment' end,
        p.paid_on, -s.amount, m.id, m.display_name, p.note, null, null, null, null, false, p.id, p.method::text, p.reversed_on, p.created_at
      from shares s join ${payments} p on p.id = s.id join ${table(req, 'members')} m on m.id = p.member_id where s.amount <> 0
    ) entries order by day, created_at, cycle, payment`
  return { balance: sumOf(entries), entries }
}

export const openIn = ({ entries }: FeeAccount, status: 'collecting' | 'unpaid'): number =>
  entries.reduce(
    (sum, entry) => sum + (entry.status === status && !entry.isOutside ? (entry.open ?? 0) : 0),
    0,
  )

/** What is open, less what a debit is collecting and what a credit covers. */
export const payableOf = (account: FeeAccount): number =>
  Math.max(Math.min(openIn(account, 'unpaid'), account.balance - openIn(account, 'collecting')), 0)

/** The periods of a household's fees that a change of type could not redo. A move by age is no such change. */
export const keptOfOldType = (
  req: PayloadRequest,
  member: Id,
  today: CalendarDate,
): Promise<string[]> =>
  queryValues(
    req,
  )<string>`select distinct c.period from ${cyclesWithMembers(req)} left join ${table(req, 'fee-types')} t on t.id = m.fee_type_id
    where ${isInHouseholds(req, [member])} and c.${laterColumns(req, 'fee-cycles').kind} = 'fee' and c.period_start > ${today} and c.status <> 'waived'
      and c.fee_type_id is distinct from t.id and c.fee_type_id is distinct from t.${laterColumns(req, 'fee-types').nextType} order by 1`

/** Of a payment that the reader may not read, only the day and the share are told. */
const withoutOthers = (
  { balance, entries }: FeeAccount,
  reads: (member: Id) => boolean,
): FeeAccount => ({
  balance,
  entries: entries.map((entry) =>
    entry.payment === null || (entry.member !== null && reads(entry.member))
      ? entry
      : { ...entry, member: null, displayName: null, label: null, payment: null, method: null },
  ),
})

export const mayReadAccount = (actor: Actor, record: { club: Id; member: Id }): boolean =>
  can(actor, 'read', 'fee-cycles', record) && can(actor, 'read', 'fee-payments', record)

export const accountOf = async (req: PayloadRequest, id: unknown): Promise<FeeAccount> => {
  const actor = await loadActor(req)
  const isPaidFor = actor.paysFor?.some((each) => sameId(each, id as Id))
  const { club, id: member } =
    (isPaidFor ? await asSystem(req, 'members').byId(id) : null) ??
    (await readableRow(req, 'members', id))
  if (!mayReadAccount(actor, { club, member }))
    throw forbidden(req, actor, { action: 'read', resource: 'fee-payments' })
  await recordStaffRead(req, settingsOf(req).slugs.members, [member])
  return withoutOthers(await readAccount(req, member), (each) =>
    can(actor, 'read', 'fee-payments', { club, member: each }),
  )
}
