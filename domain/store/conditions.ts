import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Where } from 'payload'

/*
 * SQL of our own inside a Payload Where, so that it combines with the caller's other filters and
 * with their access. It travels as the value of `id.equals`, under a symbol that no JSON can carry.
 */

const carried = Symbol.for('payload-club.condition')

export interface Condition {
  sql: SQL
  /** The same and faster, on the members' search entries. */
  onEntry?: SQL
  search?: {
    /** On the entries too. Tried when the whole query finds nothing. */
    withTypos: SQL
    /** Higher is better. Orders the rows unless the caller has asked for an order. */
    rank: SQL
  }
}

export const whereSql = (condition: Condition): Where => ({
  id: { equals: { [carried]: condition } },
})

export const conditionIn = (value: unknown): Condition | undefined =>
  (value as { [carried]?: Condition } | null | undefined)?.[carried]

export const isBranch = (key: string, value: unknown): value is Where[] =>
  /^(and|or)$/i.test(key) && Array.isArray(value)

/** A copy of the Where with each of our conditions replaced. */
export const mapConditions = (where: Where, change: (condition: Condition) => Condition): Where =>
  Object.fromEntries(
    Object.entries(where).map(([key, value]) => {
      if (isBranch(key, value)) return [key, value.map((part) => mapConditions(part, change))]
      const condition =
        key === 'id' ? conditionIn((value as { equals?: unknown }).equals) : undefined
      return [key, condition ? whereSql(change(condition)).id : value]
    }),
  ) as Where

export const conditionsIn = (where: Where): Condition[] => {
  const found: Condition[] = []
  mapConditions(where, (condition) => {
    found.push(condition)
    return condition
  })
  return found
}

/** The parts of a Where that must all hold, each with one key. */
export const conjuncts = (where: Where): Where[] =>
  Object.entries(where).flatMap(([key, value]) =>
    isBranch(key, value) && (/^and$/i.test(key) || value.length === 1)
      ? value.flatMap(conjuncts)
      : [{ [key]: value }],
  )

export const anyOf = (conditions: readonly SQL[]): SQL =>
  conditions.length > 0 ? sql`(${sql.join([...conditions], sql` or `)})` : sql`false`

export const allOf = (conditions: readonly SQL[]): SQL =>
  conditions.length > 0 ? sql`(${sql.join([...conditions], sql` and `)})` : sql`true`

export const not = (condition: SQL): SQL => sql`not (${condition})`
