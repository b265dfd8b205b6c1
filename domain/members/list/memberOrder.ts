import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { FindArgs, Payload, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../../access/actor.ts'
import { loadedActorOf } from '../../actor/loadActor.ts'
import { configOf } from '../../settings.ts'
import { columnsOf } from '../../store/internals/adapter.ts'
import { tableNameOf } from '../../store/postgres.ts'
import { added } from '../../subjects.ts'
import { memberColumn } from '../tables.ts'

/** Sort keys that Payload would refuse pass it under this prefix, once we have checked them. */
export const checkedKey = '$'

/** The Unicode order, whatever the database's own is: Ärger beside Arndt, and anna before Zoe. */
const unicodeOrder = sql`collate "und-x-icu"`

const keysOf = (payload: Payload, name: string): SQL[] | null => {
  const column = (columnName: string): SQL => memberColumn(payload, columnName)
  // Folded when written, so that the index serves the order of the list.
  if (['sortName', 'lastName', 'displayName'].includes(name)) return [column('sort_name')]
  if (name === 'memberNumber') {
    const number = column('member_number')
    return [sql`substring(${number} from '^[0-9]+$')::numeric`, sql`${number} ${unicodeOrder}`]
  }
  if (name.startsWith(`${checkedKey}custom:`)) {
    const value = sql`(${column('custom_fields')} -> ${name.slice(name.indexOf(':') + 1)})`
    return [
      sql`case when jsonb_typeof(${value}) = 'number' then ${value}::numeric end`,
      sql`(${value} #>> '{}') ${unicodeOrder}`,
    ]
  }
  if (name.startsWith(checkedKey)) return [sql`${sql.identifier(name)}.place`]
  const { flattenedFields } = configOf(payload, 'members')
  const isField = name === 'id' || flattenedFields.some((field) => field.name === name)
  const stored = isField ? columnsOf(payload, tableNameOf(payload, 'members'))[name] : undefined
  if (!stored) return null
  return [
    stored.getSQLType() === 'varchar'
      ? sql`${column(stored.name)} ${unicodeOrder}`
      : column(stored.name),
  ]
}

const callerOf = ({ req }: Pick<FindArgs, 'req'>): Actor | null =>
  req?.user ? loadedActorOf(req.user) : null

/** What the FROM needs for a sort by a facet. */
export const orderJoins = (payload: Payload, { req, sort }: Pick<FindArgs, 'req' | 'sort'>): SQL =>
  sql.join(
    added(payload, 'facet').flatMap(({ name, places }) => {
      if (![sort].flat().some((item) => item?.endsWith(checkedKey + name))) return []
      const alias = sql.identifier(checkedKey + name)
      return sql` left join (${places(payload, callerOf({ req }))}) ${alias}
        on ${alias}.member_id = ${memberColumn(payload, 'id')} and ${alias}.club_id = ${memberColumn(payload, 'club_id')}`
    }),
  )

/** In place of `orderJoins`, for a sort that begins with a facet: ever more of the members who come first. */
export const firstPlaceJoins = async (
  req: PayloadRequest,
  args: Pick<FindArgs, 'req' | 'sort'>,
  club: Id | undefined,
): Promise<SQL[]> => {
  const [first = '', ...further] = [args.sort ?? []].flat()
  const facet = added(req, 'facet').find(({ name }) => first.endsWith(checkedKey + name))
  if (!facet || further.some((item) => item.endsWith(checkedKey + facet.name))) return []
  const [alias, id] = [sql.identifier(checkedKey + facet.name), memberColumn(req.payload, 'id')]
  const others = orderJoins(req.payload, { ...args, sort: further })
  const parts = await facet.firstPlaces(req, callerOf(args), club, first.startsWith('-'))
  return parts.map(({ isLevel, part }) => {
    // In the order of names alone, Postgres may go along their index until the page is full.
    const isByName = isLevel && further.length === 0 && club !== undefined
    // With the array, it looks the members up, and does not read them all to hash the join.
    const member = isByName ? sql`${alias}.member_id` : sql`any(array[${alias}.member_id])`
    return sql`join (${part}) ${alias} on ${id} = ${member} ${others}`
  })
}

/**
 * The ORDER BY for a sort, or null when it goes through a relationship and is left to Payload.
 * Members with no value come last in both directions, and ties go by name.
 */
export const memberOrder = (payload: Payload, sort: readonly string[]): SQL[] | null => {
  const order: SQL[] = []
  for (const item of sort) {
    const name = item.replace(/^-/, '')
    const keys = keysOf(payload, name)
    if (!keys) return null
    const direction = item.startsWith('-') ? sql`desc` : sql`asc`
    if (['sortName', 'lastName', 'displayName'].includes(name)) {
      return [
        ...order,
        ...[...keys, memberColumn(payload, 'id')].map((key) => sql`${key} ${direction}`),
      ]
    }
    order.push(...keys.map((key) => sql`${key} ${direction} nulls last`))
  }
  return [...order, memberColumn(payload, 'sort_name'), memberColumn(payload, 'id')]
}
