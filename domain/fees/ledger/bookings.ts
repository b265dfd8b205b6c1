import { randomBytes } from 'node:crypto'

import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { recordWrite } from '../../audit/recordWrite.ts'
import { configOf, settingsOf } from '../../settings.ts'
import { insertRows, takeIds } from '../../store/insertRows.ts'
import { arrayTableName } from '../../store/internals/adapter.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, namedTable, query, table, tableNameOf } from '../../store/postgres.ts'
import { pick } from '../../values/json.ts'
import { sumOf } from '../../values/money.ts'
import {
  cyclesWithMembers,
  isInHouseholds,
  isOutside,
  openAmount,
  payerOfMember,
} from '../feeCycles.ts'
import type { Allocation, FeePayment } from '../rows.ts'

/*
 * The ledger's writes. Whoever calls them holds `lockFees`. A payment is never changed: it only gains
 * allocations, as its credit pays later cycles. A cycle's `paidAmount` is the sum of its allocations.
 */

const allocationTableName = ({ payload }: PayloadRequest): string =>
  arrayTableName(payload, settingsOf(payload).slugs['fee-payments'], 'allocations')

/** Its rows have `_parent_id`, `cycle_id` and `amount`. */
export const allocationTable = (req: PayloadRequest): SQL =>
  namedTable(req.payload, allocationTableName(req))

export interface Room {
  id: Id
  member: Id
  payer: Id | null
  /** How much can be put on the cycle, or taken off it. */
  room: number
}

/** What is open of these members and of those they pay for, the oldest first. The cycles stay locked. */
export const lockOpenCycles = (req: PayloadRequest, members: readonly Id[]): Promise<Room[]> =>
  query(
    req,
  )`select c.id, m.id as member, m.${laterColumns(req, 'members').payer} as payer, ${openAmount(req)}::float8 as room
    from ${cyclesWithMembers(req)}
    where ${isInHouseholds(req, members)} and c.status = 'unpaid' and not ${isOutside(req)}
    order by c.period_start, c.created_at, c.id for update of c`

/** What a member's payments have put on each cycle and not taken back, the newest cycle first. */
export const paidBy = (req: PayloadRequest, member: Id): Promise<Pick<Room, 'id' | 'room'>[]> =>
  query(req)`select c.id, sum(a.amount)::float8 as room from ${table(req, 'fee-payments')} p
    join ${allocationTable(req)} a on a._parent_id = p.id join ${table(req, 'fee-cycles')} c on c.id = a.cycle_id
    where p.member_id = ${member} group by c.id order by c.period_start desc, c.created_at desc, c.id desc`

/** Brings `paidAmount`, `status` and `paidOn` in line with the allocations. A waived cycle keeps its status, and so does one in a batch until that is settled. */
export const followAllocations = async (
  req: PayloadRequest,
  allocations: readonly Pick<Allocation, 'cycle'>[],
  { settles = false } = {},
): Promise<void> => {
  if (allocations.length === 0) return
  const cycles = table(req, 'fee-cycles')
  await query(
    req,
  )`update ${cycles} c set ${laterColumns(req, 'fee-cycles').paidAmount} = s.paid, status = s.status,
      paid_on = case when s.status = 'paid' then coalesce(c.paid_on, s.day) end,
      batch_id = case when s.status <> 'unpaid' then c.batch_id end, updated_at = now()
    from (
      select c.id, paid, day, case when c.status = 'waived' or c.status = 'collecting' and ${!settles} or c.amount = 0 then c.status
        when paid = c.amount then 'paid' else 'unpaid' end as status
      from ${cycles} c, lateral (
        select coalesce(sum(a.amount), 0) as paid, max(p.paid_on) filter (where p.reversed_on is null or p.reverses_id is not null and p.amount > 0) as day
        from ${allocationTable(req)} a join ${table(req, 'fee-payments')} p on p.id = a._parent_id where a.cycle_id = c.id) sums
      where c.id = any(${list(allocations.map(({ cycle }) => cycle))})
    ) s where s.id = c.id`
}

/** `order` is the place among its payment's allocations. */
export const insertAllocations = (
  req: PayloadRequest,
  rows: readonly (Allocation & { payment: Id; order: number })[],
): Promise<void> =>
  insertRows(
    req,
    allocationTableName(req),
    rows.map(({ amount, cycle, order, payment }) => ({
      id: randomBytes(12).toString('hex'),
      _parentID: payment,
      _order: order,
      cycle,
      amount,
    })),
  )

export type Booking = Pick<FeePayment, 'allocations' | 'amount' | 'member' | 'method' | 'paidOn'> &
  Partial<Pick<FeePayment, 'note' | 'reversedOn' | 'reverses'>>

type Booked = Booking & Pick<FeePayment, 'club' | 'credit' | 'id'>

/** Past Payload, by the thousand. The cycles are left as they are. */
export const insertPayments = async (
  req: PayloadRequest,
  club: Id,
  bookings: readonly Booking[],
): Promise<Booked[]> => {
  const name = tableNameOf(req.payload, 'fee-payments')
  const ids = await takeIds(req, name, bookings.length)
  const booked = bookings.map((each, at) => ({
    note: null,
    reversedOn: null,
    reverses: null,
    ...each,
    id: ids[at] ?? '',
    club,
    credit: each.amount - sumOf(each.allocations),
  }))
  await insertRows(
    req,
    name,
    booked.map((each) =>
      pick(each, [
        'id',
        'club',
        'member',
        'amount',
        'paidOn',
        'method',
        'note',
        'credit',
        'reversedOn',
        'reverses',
      ]),
    ),
  )
  await insertAllocations(
    req,
    booked.flatMap(({ allocations, id }) =>
      allocations.map((each, at) => ({ ...each, payment: id, order: at + 1 })),
    ),
  )
  return booked
}

/** One payment that follows from something else, with its entry in the log. */
export const book = async (req: PayloadRequest, club: Id, booking: Booking): Promise<Id> => {
  const [after = null] = await insertPayments(req, club, [booking])
  await followAllocations(req, booking.allocations)
  await recordWrite(req, {
    resource: 'fee-payments',
    fields: configOf(req.payload, 'fee-payments').flattenedFields,
    before: null,
    after,
  })
  return after?.id ?? ''
}

/** For a cycle that is marked as paid. It is its payer's payment. */
export const payWhatIsOpen = async (
  req: PayloadRequest,
  cycle: Id,
  how: Pick<Booking, 'method' | 'note' | 'paidOn'>,
): Promise<void> => {
  const [open] = await query(req)<
    Pick<FeePayment, 'amount' | 'club' | 'member'>
  >`update ${table(req, 'fee-cycles')} c
    set status = 'paid', paid_on = ${how.paidOn} from ${table(req, 'members')} m where m.id = c.member_id and c.id = ${cycle}
    returning c.club_id as club, ${payerOfMember(req)} as member, ${openAmount(req)}::float8 as amount`
  if (open?.amount)
    await book(req, open.club, { ...how, ...open, allocations: [{ cycle, amount: open.amount }] })
}
