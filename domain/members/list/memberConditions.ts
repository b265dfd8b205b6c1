import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload } from 'payload'

import { mayReadField } from '../../../access/fieldRules.ts'
import { problems } from '../../../translations/problems.ts'
import { todayIn } from '../../actor/findClub.ts'
import { invalidField } from '../../refusal.ts'
import { settingsOf } from '../../settings.ts'
import { allOf, anyOf, type Condition, not } from '../../store/conditions.ts'
import { list, namedTable, query, table } from '../../store/postgres.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import type { CustomValue } from '../../values/customValues.ts'
import { inClubs } from '../customFields.ts'
import { type CustomField, type MembershipStatus, membershipStatuses } from '../rows.ts'
import { memberColumn, searchTable } from '../tables.ts'
import { likePattern } from './memberSearch.ts'
import { badFilter, type Filter, isEquality, isNegated, valuesOf, type Viewer } from './viewer.ts'

/* Conditions on a row of members, for the filters that Payload cannot express. Each is true or
   false and never null, so that `not` turns it round. */

type Columns = (name: string) => SQL

const hasStatus = (column: Columns, status: MembershipStatus, day: CalendarDate): SQL => {
  // Dates compare alike in every collation, and bytes are quickest.
  const future = sql`(${column('join_date')} > ${day} collate "C") is true`
  const former = sql`(${column('exit_date')} < ${day} collate "C") is true`
  return { future, former, current: not(anyOf([future, former])) }[status]
}

/** The twin of `membershipStatusOn`. */
export const hasStatusOn = (payload: Payload, status: MembershipStatus, day: CalendarDate): SQL =>
  hasStatus((name) => memberColumn(payload, name), status, day)

export type Comparison = '<' | '<=' | '>' | '>='

export interface CustomValueConditions {
  inItsClub: SQL
  exists: SQL
  isOneOf: (values: readonly CustomValue[]) => SQL
  compares: (comparison: Comparison, value: CustomValue) => SQL
  /** The words are folded, as for a search. */
  hasWords: (path: string, words: readonly string[]) => SQL
}

export const customValueConditions = (
  payload: Payload,
  { club, slug }: CustomField,
): CustomValueConditions => {
  const value = sql`${memberColumn(payload, 'custom_fields')} -> ${slug}`
  const json = (each: CustomValue): string => JSON.stringify(each)
  return {
    inItsClub: sql`${memberColumn(payload, 'club_id')} = ${club}`,
    exists: sql`(${value}) is not null`,
    isOneOf: (values) => sql`(${value} = any(${list(values.map(json))}::jsonb[])) is true`,
    // jsonb compares numbers as numbers, and dates in this form sort as text.
    compares: (comparison, other) =>
      sql`(${value} ${sql.raw(comparison)} ${json(other)}::jsonb) is true`,
    hasWords: (path, words) => sql`exists (select from ${namedTable(payload, searchTable)} s
      where s.member_id = ${memberColumn(payload, 'id')}
      and s.parts ->> ${path} like all(${list(words.map((word) => likePattern('%', word, '%')))}))`,
  }
}

/** Current, future or former, on the day that it is in each member's club. */
export const statusFilter = async (viewer: Viewer, filter: Filter): Promise<Condition> => {
  const { caller, clubs, req } = viewer
  const rule = settingsOf(req).fieldRules.members?.membershipStatus ?? {}
  if (caller && !mayReadField(caller, 'members', rule))
    throw invalidField(req, filter.path, problems.noSuchFilter)
  const named = new Set(valuesOf(filter))
  const known = membershipStatuses.filter((status) => named.has(status))
  if (!isEquality(filter) || known.length < named.size) throw badFilter(viewer, filter)

  const wanted = membershipStatuses.filter((status) => named.has(status) !== isNegated(filter))
  const zones = await query(req)<{ timeZone: string }>`select distinct time_zone as "timeZone"
    from ${table(req, 'clubs')} where ${inClubs(clubs, sql`id`)}`
  const isWanted = (column: Columns): SQL =>
    anyOf(
      zones.map(({ timeZone }) => {
        const today = todayIn({ timeZone })
        const has = anyOf(wanted.map((status) => hasStatus(column, status, today)))
        const isThere = sql`${column('club_id')} in (select id from ${table(req, 'clubs')} where time_zone = ${timeZone})`
        return zones.length > 1 ? allOf([isThere, has]) : has
      }),
    )
  return {
    sql: isWanted((name) => memberColumn(req.payload, name)),
    onEntry: isWanted((name) => sql`s.${sql.identifier(name)}`),
  }
}
