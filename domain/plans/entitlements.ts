import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { heldGroupRoles, lastDayOfRole } from '../actor/roleEnds.ts'
import { isScoped } from '../settings.ts'
import { tableNameOfSlug } from '../store/internals/adapter.ts'
import { storedColumn } from '../store/laterFields.ts'
import { namedTable, query, queryNumber, table, tableNameOf } from '../store/postgres.ts'
import { type CalendarDate, dateIn } from '../values/calendarDate.ts'
import { usageTable } from './rows.ts'

export const freePlanSlug = 'free'

/** What a club is entitled to at a moment. */
export interface Terms {
  timeZone: string
  plan: { name: string; slug: string } | null
  /** By feature. One with no key, or with null, has no limit. */
  limits: Partial<Record<string, number | null>>
  /** The user's caps, by feature. */
  budgets: Partial<Record<string, number>>
}

const limitsOf = (payload: Payload, resource: 'plans' | 'subscriptions', id: SQL): SQL =>
  sql`(select coalesce(jsonb_object_agg(feature, "limit"), '{}')
    from ${namedTable(payload, `${tableNameOf(payload, resource)}_limits`)} where _parent_id = ${id})`

/**
 * The newest live subscription counts, and its own limits go before its plan's. One that is paid online is
 * live while it is past due too, since its last day is then that of its grace. Null for no such club.
 */
export const readTerms = async (
  req: PayloadRequest,
  club: Id,
  user: Id | null,
  now: Date,
): Promise<Terms | null> => {
  const { payload } = req
  const plans = table(payload, 'plans')
  // The candidates are few. The day is worked out here, as Postgres may not know the zone's name.
  const [row] = await query(req, { prepared: true })<
    Pick<Terms, 'budgets' | 'timeZone'> & {
      candidates: (Pick<Terms, 'limits' | 'plan'> & { endsOn: CalendarDate | null })[] | null
    }
  >`select c.time_zone as "timeZone",
    (select json_agg(json_build_object(
        'plan', json_build_object('name', p.name, 'slug', p.slug), 'endsOn', s.ends_on,
        'limits', ${limitsOf(payload, 'plans', sql`p.id`)} || ${limitsOf(payload, 'subscriptions', sql`s.id`)}
      ) order by s.created_at desc nulls last, s.id desc)
      from (
        select id, plan_id, ends_on, created_at from ${table(payload, 'subscriptions')}
          where club_id = c.id and (status in ('trial', 'active')
            or status = 'past_due' and ${storedColumn(payload, 'subscriptions', 'providerId')} is not null)
        union all select null, id, null, null from ${plans} where slug = ${freePlanSlug}
      ) s join ${plans} p on p.id = s.plan_id) as candidates,
    (select coalesce(jsonb_object_agg(feature, "limit"), '{}') from ${table(payload, 'member-budgets')}
      where club_id = c.id and ${user === null ? sql`false` : sql`user_id = ${user}`}) as budgets
    from ${table(payload, 'clubs')} c where c.id = ${club}`
  if (!row) return null
  const { budgets, candidates, timeZone } = row
  const today = dateIn(timeZone, now)
  const live = candidates?.find(({ endsOn }) => endsOn === null || endsOn >= today)
  return { timeZone, budgets, plan: live?.plan ?? null, limits: live?.limits ?? {} }
}

/** One row a counter. It starts again when a later period writes to it, so nothing piles up. */
export interface Counter {
  club: Id
  feature: string
  /** Null is the whole club. */
  user: Id | null
  period: string
}

const holderOf = ({ user }: Counter): string => String(user ?? '')

export const readUses = (req: PayloadRequest, counter: Counter): Promise<number> =>
  queryNumber(req)`select used from ${namedTable(req.payload, usageTable)}
    where club_id = ${counter.club} and feature = ${counter.feature} and holder = ${holderOf(counter)}
      and period >= ${counter.period}`

/** Returns the new count. The counter stays locked until the commit. */
export const addUses = (req: PayloadRequest, counter: Counter, amount: number): Promise<number> =>
  queryNumber(
    req,
  )`insert into ${namedTable(req.payload, usageTable)} as u (club_id, feature, holder, period, used)
    values (${counter.club}, ${counter.feature}, ${holderOf(counter)}, ${counter.period}, ${amount})
    on conflict (club_id, feature, holder) do update set period = greatest(u.period, excluded.period),
      used = excluded.used + case when u.period < excluded.period then 0 else u.used end
    returning used`

/**
 * Rows in the trash count, or restoring one would go over the limit. Private rows of someone who has
 * left do not: nobody in the club can see or delete them.
 */
export const countStock = async (
  req: PayloadRequest,
  collection: string,
  club: Id,
): Promise<number> => {
  const { payload } = req
  const isAbandoned = isScoped(payload, collection)
    ? sql`r.visibility = 'private' and r.owner_id is not null and not exists (
        select from ${table(payload, 'role-assignments')} where club_id = r.club_id and user_id = r.owner_id)`
    : sql`false`
  return queryNumber(
    req,
  )`select count(*)::int from ${namedTable(payload, tableNameOfSlug(payload, collection))} r
    where r.club_id = ${club} and (${isAbandoned}) is not true`
}

/** In the club or in any of its groups, each person once. One whose role has ended takes no seat. */
export const holdersOfRole = (
  req: PayloadRequest,
  club: Id,
  key: string,
  today: CalendarDate,
): Promise<{ user: Id | null }[]> => {
  const role = sql`(select id from ${table(req, 'roles')} where club_id = ${club} and key = ${key})`
  return query(
    req,
  )`select user_id as "user", null as member from ${table(req, 'role-assignments')} a
      where role_id = ${role} and (${lastDayOfRole(req.payload)} < ${today}) is not true
    union select user_id, case when user_id is null then member_id end from ${heldGroupRoles(req.payload)}
      where role_id = ${role} and (last_day < ${today}) is not true`
}
