import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { CountArgs, FindArgs, Payload, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { whereToSql } from '../../store/internals/ownLists.ts'
import { queryFor, type Range } from '../../store/internals/pages.ts'
import { isId, table } from '../../store/postgres.ts'

/* What a list and a search both build their statements from. */

export interface Slice extends Range {
  order: SQL[]
}

export const rowsOf = (payload: Payload, args: CountArgs, where: Where, joins: SQL): SQL =>
  sql`from ${table(payload, 'members')} ${joins} where (${whereToSql(payload, { ...args, where })})`

export const sliced = ({ limit, offset, order }: Slice): SQL =>
  sql`order by ${sql.join(order, sql`, `)} limit ${limit} offset ${offset}`

export const countRows = async (payload: Payload, args: CountArgs, rows: SQL): Promise<number> =>
  (await queryFor<{ count: number }>(payload, args, sql`select count(*)::int ${rows}`))[0]?.count ??
  0

export const isByName = ({ sort }: FindArgs): boolean =>
  [sort ?? []].flat().every((item) => !item || item === 'sortName')

/** The club, for a part of a Where that says nothing but `club: { equals }`. */
export const clubNamedBy = (payload: Payload, { club }: Where): Id | undefined => {
  const { equals, ...others } = (club ?? {}) as { equals?: unknown }
  return isId(payload, 'clubs', equals) && Object.keys(others).length === 0 ? equals : undefined
}
