import { randomUUID } from 'node:crypto'

import { sql } from '@payloadcms/db-postgres/drizzle'
import { find as findInTables } from '@payloadcms/drizzle'
import type { FindArgs, Payload } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { whereSql } from '../conditions.ts'
import { isAmong } from '../postgres.ts'
import { adapterOf, reachesPostgresDirectly, tableNameOfSlug } from './adapter.ts'

/*
 * Drizzle builds the select of a wide table anew for each list, and Postgres plans it anew, which is a
 * fifth of a short search. For rows by their ids it is always the same, so it is prepared once.
 */

interface Prepared {
  execute: (values: { ids: readonly Id[] }) => Promise<unknown[]>
}

type Tables = Record<
  string,
  { findMany: (args: object) => { prepare: (name?: string) => Prepared } }
>

/** By the Drizzle instance, which a reload replaces. */
const prepared = new WeakMap<object, Map<string, Prepared>>()

/** Callers choose the `select`, and must not fill the memory with their choices. */
const maxKept = 20

/** In no order. */
export const rowsByIds = async <Doc>(
  payload: Payload,
  find: Payload['db']['find'],
  given: FindArgs,
  ids: readonly Id[],
): Promise<Doc[]> => {
  const { collection, draftsEnabled, locale, req, select } = given
  const args = { ...given, sort: 'id', limit: 0, page: 1, where: {} }
  const [adapter, name] = [adapterOf(payload), tableNameOfSlug(payload, collection)]
  const kept = prepared.get(adapter.drizzle) ?? new Map<string, Prepared>()
  prepared.set(adapter.drizzle, kept)
  const key = JSON.stringify([collection, draftsEnabled, locale, select])
  const { joins = {}, polymorphicJoins = [] } = payload.collections[collection]?.config ?? {}
  // A join field's part of the statement has the caller's access in it.
  const hasJoins = Object.keys(joins).length + polymorphicJoins.length > 0
  if (hasJoins || req?.transactionID || (kept.size >= maxKept && !kept.has(key)))
    return (await find<Doc>({ ...args, where: whereSql({ sql: isAmong(payload, name, ids) }) }))
      .docs

  const findMany = (built: object): Promise<unknown[]> | undefined => {
    const where = isAmong(payload, name, sql.placeholder('ids'))
    const statement =
      kept.get(key) ??
      (adapter.drizzle.query as unknown as Tables)[name]
        ?.findMany({ ...built, where })
        .prepare(reachesPostgresDirectly(payload) ? `club-${randomUUID()}` : undefined)
    if (statement) kept.set(key, statement)
    return statement?.execute({ ids })
  }
  const drizzle = { query: { [name]: { findMany } } }
  const standIn = Object.create(adapter, { drizzle: { value: drizzle } }) as never
  return (await findInTables.call(standIn, args)).docs as Doc[]
}
