import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { laterColumns } from '../store/laterFields.ts'
import { query, queryValues, table } from '../store/postgres.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { cyclesWithMembers, isDueOn, isInHouseholds, openAmount } from './feeCycles.ts'
import type { Period } from './periods.ts'
import type { FeeCycle } from './rows.ts'

export interface Sum {
  count: number
  total: number
}

/** The cycle `c` starts in that time. */
export const startsIn = ({ periodEnd, periodStart }: Period): SQL =>
  sql`c.period_start between ${periodStart} and ${periodEnd}`

/** What has been paid of a cycle counts as paid, whatever its status. */
export const sumCyclesByStatus = async (
  req: PayloadRequest,
  club: Id,
  year: Period | null,
): Promise<Record<FeeCycle['status'], Sum>> => {
  const rows = await query(req)<Sum & Pick<FeeCycle, 'status'> & { paid: number }>`
    select status, count(*)::int, sum(amount)::float8 as total, sum(${laterColumns(req, 'fee-cycles').paidAmount})::float8 as paid
    from ${table(req, 'fee-cycles')} c where club_id = ${club} and ${year ? startsIn(year) : sql`true`} group by status`
  const none = (): Sum => ({ count: 0, total: 0 })
  const sums = { unpaid: none(), collecting: none(), paid: none(), waived: none() }
  for (const { count, paid, status, total } of rows) {
    sums[status].count = count
    sums[status].total += total - paid
    sums.paid.total += paid
  }
  return sums
}

/** The days on which the club's cycles start, the latest first. */
export const startsOfCycles = (req: PayloadRequest, club: Id): Promise<CalendarDate[]> =>
  queryValues(
    req,
  )<CalendarDate>`select distinct period_start from ${table(req, 'fee-cycles')} where club_id = ${club} order by 1 desc`

interface Arrears extends Sum {
  member: Id
  displayName: string
  since: CalendarDate
}

export interface ArrearsPage extends Sum {
  /** How many members owe something. */
  members: number
  docs: Arrears[]
}

/** What is due and unpaid, by member, the highest first. With `member`, theirs and that of those they pay for. */
export const readArrears = async (
  req: PayloadRequest,
  {
    club,
    limit,
    member,
    page,
    today,
  }: { club: Id; today: CalendarDate; page: number; limit: number; member?: Id },
): Promise<ArrearsPage> => {
  const [row] = await query(req)<ArrearsPage>`with owing as (
      select m.id as member, m.display_name as "displayName", m.sort_name, count(*) as count,
        sum(${openAmount(req)}) as total, min(c.period_start) as since
      from ${cyclesWithMembers(req)}
      where c.club_id = ${club} and c.status = 'unpaid' and ${isDueOn(req, today)} ${member === undefined ? sql`` : sql`and ${isInHouseholds(req, [member])}`}
      group by m.id
    )
    select count(*)::int as members, coalesce(sum(count), 0)::int as count, coalesce(sum(total), 0)::float8 as total,
      (select coalesce(json_agg(shown), '[]') from (
        select member, "displayName", count, total, since from owing
        order by total desc, sort_name, member limit ${limit} offset ${(page - 1) * limit}) shown) as docs
    from owing`
  if (!row) throw new Error('An aggregate returned no row.')
  return row
}
