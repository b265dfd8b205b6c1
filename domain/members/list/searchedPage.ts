import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { CountArgs, FindArgs, Payload, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { askingPerRow } from '../../../access/scopeToWhere.ts'
import {
  allOf,
  type Condition,
  conditionIn,
  conditionsIn,
  conjuncts,
  mapConditions,
} from '../../store/conditions.ts'
import { type Page, queryFor } from '../../store/internals/pages.ts'
import { namedTable } from '../../store/postgres.ts'
import { memberColumn, searchTable } from '../tables.ts'
import { orderJoins } from './memberOrder.ts'
import { searchJoin } from './memberSearch.ts'
import { clubNamedBy, countRows, isByName, rowsOf, type Slice, sliced } from './pageParts.ts'

/** How well a row fits the list's searches. Null for a list with none. */
export const rankOf = ({ where = {} }: CountArgs): SQL | null => {
  const ranks = conditionsIn(where).flatMap(({ search }) => search?.rank ?? [])
  return ranks.length > 0 ? sql.join(ranks, sql` + `) : null
}

type Form = (condition: Condition) => SQL | undefined

const exact: Form = ({ onEntry }) => onEntry

const withTypos: Form = ({ onEntry, search }) => search?.withTypos ?? onEntry

interface Hits {
  id: SQL
  rows: SQL
  order: SQL[]
}

/** Null when a part of the Where, or of the caller's access in it, needs the member's own row. */
const amongEntries = (payload: Payload, args: FindArgs, form: Form): Hits | null => {
  const onEntry = (part: Where): SQL | undefined => {
    const club = clubNamedBy(payload, part)
    if (club !== undefined) return sql`s.club_id = ${club}`
    const condition = conditionIn((part.id as { equals?: unknown } | undefined)?.equals)
    return condition && form(condition)
  }
  const parts = conjuncts(args.where ?? {}).map(onEntry)
  if (!parts.every((part) => part !== undefined)) return null
  // The offset keeps Postgres from carrying each hit's whole entry through the count.
  return {
    id: sql`member_id`,
    rows: sql`from (select s.member_id, s.sort_name, ${rankOf(args)} as rank
      from ${namedTable(payload, searchTable)} s where ${allOf(parts)} offset 0) hits`,
    order: [sql`rank desc, sort_name, member_id`],
  }
}

const amongMembers = (payload: Payload, args: FindArgs, form: Form, order: SQL[]): Hits => {
  const where = mapConditions(askingPerRow(args.where ?? {}, 'entry'), (each) => ({
    sql: (each.search && form(each)) ?? each.sql,
  }))
  const joins = sql`${searchJoin(payload, isByName(args))} ${orderJoins(payload, args)}`
  return { id: memberColumn(payload, 'id'), rows: rowsOf(payload, args, where, joins), order }
}

/** A search has to rank every hit, so it counts them in the same pass. `isRanked` says that the order is the best first, and then by name. */
export const searchedPage = async (
  payload: Payload,
  args: FindArgs,
  slice: Slice,
  isRanked: boolean,
): Promise<Page> => {
  for (const form of [exact, withTypos]) {
    const { id, order, rows } =
      (isRanked ? amongEntries(payload, args, form) : null) ??
      amongMembers(payload, args, form, slice.order)
    const found = await queryFor<{ id: Id; total: number }>(
      payload,
      args,
      sql`select ${id} as id, (count(*) over ())::int as total ${rows} ${sliced({ ...slice, order })}`,
    )
    const total = found[0]?.total ?? (slice.offset > 0 ? await countRows(payload, args, rows) : 0)
    if (total > 0) return { ids: found.map((hit) => hit.id), total: Promise.resolve(total) }
  }
  return { ids: [], total: Promise.resolve(0) }
}
