import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { laterColumns } from '../../store/laterFields.ts'
import { namedTable, query, table } from '../../store/postgres.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import type { FeeCycle } from '../rows.ts'
import { debitTable } from '../tables.ts'
import { allocationTable, type Booking, insertPayments } from './bookings.ts'

interface PaidCycle extends Pick<FeeCycle, 'amount' | 'club' | 'id' | 'member'> {
  paidOn: CalendarDate
  isDebited: boolean
}

/** Gives the first release's cycles their new fields, and each paid one its payment. Nothing that it stored changes. */
export const moveToLedger = async (req: PayloadRequest): Promise<void> => {
  const { dueOn, label, paidAmount, reminderLevel } = laterColumns(req, 'fee-cycles')
  const [cycles, debits] = [table(req, 'fee-cycles'), namedTable(req.payload, debitTable)]
  await query(
    req,
  )`update ${cycles} c set ${dueOn} = period_start, ${label} = t.name, ${reminderLevel} = (reminded_at is not null)::int
    from ${table(req, 'fee-types')} t where t.id = c.fee_type_id and c.${dueOn} is null`
  for (let after = sql``; ;) {
    const page = await query(req)<PaidCycle>`with paid as (
        update ${cycles} set ${paidAmount} = amount where id = any(array(
          select id from ${cycles} where status = 'paid' and ${paidAmount} = 0 and amount > 0 ${after} order by id limit 2000))
        returning id, club_id as club, member_id as member, amount::float8, coalesce(paid_on, period_start) as "paidOn", batch_id is not null as "isDebited"
      ) select * from paid order by id`
    const last = page.at(-1)
    if (!last) break
    for (const club of new Set(page.map((cycle) => cycle.club))) {
      const bookings = page
        .filter((cycle) => cycle.club === club)
        .map(({ amount, id, isDebited, member, paidOn }): Booking => ({
          member,
          amount,
          paidOn,
          method: isDebited ? 'debit' : 'other',
          allocations: [{ cycle: id, amount }],
        }))
      await insertPayments(req, club, bookings)
    }
    after = sql`and id > ${last.id}`
  }
  await query(req)`update ${debits} d set payer_id = c.member_id,
      payment_id = (select a._parent_id from ${allocationTable(req)} a where a.cycle_id = c.id and d.live limit 1)
    from ${cycles} c where c.id = d.cycle_id and d.payer_id is null`
}
