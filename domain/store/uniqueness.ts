import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { list, query, table } from './postgres.ts'
import type { Club } from './rows.ts'

/** SQL for a text in any letter case. The capitals of Fußball are FUSSBALL. */
export const caseless = (column: string): string => `replace(lower(${column}), 'ß', 'ss')`

/** Compares as the unique index does, with Postgres's own `lower`. */
export const isNameTaken = async (
  req: PayloadRequest,
  resource: Resource,
  { club, name, except }: { club: Id; name: string; except?: Id },
): Promise<boolean> => {
  const rows = await query(
    req,
    sql`select 1 from ${table(req.payload, resource)}, cast(${name} as text) as wanted
      where club_id = ${club} and ${sql.raw(`${caseless('name')} = ${caseless('wanted')}`)}
      and id is distinct from ${except ?? null}`,
  )
  return rows.length > 0
}

/** In one club, or everywhere when the rows belong to none. */
export const slugsStartingWith = async (
  req: PayloadRequest,
  resource: Resource,
  prefix: string,
  club?: Id,
): Promise<Set<string>> => {
  const rows = await query<{ slug: string }>(
    req,
    sql`select slug from ${table(req.payload, resource)} where starts_with(slug, ${prefix})
      ${club === undefined ? sql`` : sql`and club_id = ${club}`}`,
  )
  return new Set(rows.map(({ slug }) => slug))
}

export const clubsWithoutRole = (
  req: PayloadRequest,
  key: string,
): Promise<Pick<Club, 'id' | 'locale'>[]> =>
  query(
    req,
    sql`select id, locale from ${table(req.payload, 'clubs')} c
      where not exists (select from ${table(req.payload, 'roles')} where club_id = c.id and key = ${key})`,
  )

/** In capitals, because banks take a mandate's reference in any letter case. */
export const takenReferences = async (
  req: PayloadRequest,
  club: Id,
  references: readonly string[],
): Promise<Set<string>> => {
  const rows = await query<{ reference: string }>(
    req,
    sql`select upper(reference) as reference from ${table(req.payload, 'mandates')}
      where club_id = ${club} and upper(reference) = any(${list(references.map((each) => each.toUpperCase()))})`,
  )
  return new Set(rows.map(({ reference }) => reference))
}
