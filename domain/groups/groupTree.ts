import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { todayIn } from '../actor/findClub.ts'
import { list, query, table } from '../store/postgres.ts'
import { addDays, type CalendarDate, dateIn } from '../values/calendarDate.ts'
import type { Group } from './rows.ts'

/** `lineage` has, for each group that it starts from, that group and all above it. */
const withLineage = (payload: Payload, groups: readonly Id[]): SQL =>
  sql`with recursive lineage as (
      select id as start, id, parent_id, name, 0 as height
      from ${table(payload, 'groups')} where id = any(${list(groups)})
      union all
      select l.start, g.id, g.parent_id, g.name, l.height + 1
      from lineage l join ${table(payload, 'groups')} g on g.id = l.parent_id
    ) cycle id set is_cycle using visited`

export const isWithin = async (req: PayloadRequest, group: Id, ancestor: Id): Promise<boolean> => {
  const found = sql`${withLineage(req.payload, [group])} select from lineage where id = ${ancestor}`
  return (await query(req)`${found}`).length > 0
}

export interface GroupFacts {
  id: Id
  path: string
  memberCount: number
  /** With the subgroups, unless they were left out. */
  totalCount: number
}

/** Former members do not count. Each club's day is one of three, and Postgres may not know its zone. */
export const readGroupFacts = async (
  req: PayloadRequest,
  groups: readonly Id[],
  { withSubgroups = true } = {},
): Promise<GroupFacts[]> => {
  const days = [-1, 0, 1].map((offset) => addDays(dateIn('UTC', new Date()), offset))
  const [memberships, ofGroups] = [table(req, 'member-groups'), table(req, 'groups')]
  const gone = days.map((day) => sql`count(*) filter (where m.exit_date < ${day})::int`)
  const staying = days.map(
    (day) => sql`count(*) filter (where (m.exit_date < ${day}) is not true)::int`,
  )
  const exits = sql`select id, exit_date from ${table(req, 'members')} where exit_date is not null
    and club_id = any(array(select distinct club_id from ${ofGroups} where id = any(${list(groups)})))`
  // All are counted from an index, and only those with an exit are looked at.
  const rows = await query(req)<{
    id: Id
    path: string
    timeZone: string
    all: number
    gone: number[] | null
    total: number[] | null
  }>`
    ${withLineage(req.payload, groups)}, former as materialized (
      select mg.group_id, array[${sql.join(gone, sql`, `)}] as gone
      from (${exits}) m join ${memberships} mg on mg.member_id = m.id where mg.group_id = any(${list(groups)})
      group by mg.group_id
    ), below (start, id) as (
      select parent_id, id from ${ofGroups} where parent_id = any(${list(withSubgroups ? groups : [])})
      union select below.start, g.id from below join ${ofGroups} g on g.parent_id = below.id
    ), totals as materialized (
      select start, array[${sql.join(staying, sql`, `)}] as total from (
        select distinct branch.start, mg.member_id
        from (table below union select start, start from below) branch join ${memberships} mg on mg.group_id = branch.id
      ) people left join (${exits}) m on m.id = people.member_id group by start)
    select start as id, string_agg(name, ' > ' order by height desc) as path,
      (select c.time_zone from ${ofGroups} g join ${table(req, 'clubs')} c on c.id = g.club_id where g.id = start) as "timeZone",
      (select count(*)::int from ${memberships} where group_id = start) as "all",
      (select gone from former where group_id = start),
      (select total from totals where totals.start = lineage.start)
    from lineage group by start`
  return rows.map((row) => {
    const today = days.indexOf(todayIn(row))
    const memberCount = row.all - (row.gone?.[today] ?? 0)
    return {
      id: row.id,
      path: row.path,
      memberCount,
      totalCount: row.total?.[today] ?? memberCount,
    }
  })
}

export const isOpenToJoin = (
  { active, dissolvedOn, openToJoin }: Group,
  today: CalendarDate,
): boolean => openToJoin && active && (dissolvedOn === null || dissolvedOn >= today)
