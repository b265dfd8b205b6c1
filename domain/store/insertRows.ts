import { setImmediate } from 'node:timers/promises'

import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'
import { v7 } from 'uuid'

import type { Id } from '../../access/actor.ts'
import { adapterOf, namedTable, query } from './postgres.ts'

/** The ids for new rows of a table, or undefined where the database gives them. */
export const newIdFor = (payload: Payload, tableName: string): (() => string) | undefined =>
  adapterOf(payload).rawTables[tableName]?.columns.id?.type === 'uuid' ? () => v7() : undefined

/** Rows as the source of a select, with the types of a table's columns. Keys are column names. */
export const recordsOf = (payload: Payload, tableName: string, rows: readonly object[]): SQL =>
  sql`jsonb_populate_recordset(null::${namedTable(payload, tableName)}, ${JSON.stringify(rows)}::jsonb)`

const rowsAtOnce = 2000

/** Past Payload and its hooks, for rows that have been checked. All have the keys of the first. */
export const insertRows = async (
  req: PayloadRequest,
  tableName: string,
  rows: readonly object[],
): Promise<void> => {
  const { payload } = req
  const newId = newIdFor(payload, tableName)
  for (let from = 0; from < rows.length; from += rowsAtOnce) {
    const part = rows
      .slice(from, from + rowsAtOnce)
      .map((row) => (newId ? { id: newId(), ...row } : row))
    const columns = sql.join(
      Object.keys(part[0] ?? {}).map((name) => sql.identifier(name)),
      sql`, `,
    )
    await query(
      req,
      sql`insert into ${namedTable(payload, tableName)} (${columns}) select ${columns} from ${recordsOf(payload, tableName, part)}`,
    )
  }
}

/** Ids for rows whose ids must be known before they are inserted. */
export const takeIds = async (
  req: PayloadRequest,
  tableName: string,
  count: number,
): Promise<Id[]> => {
  const newId = newIdFor(req.payload, tableName)
  if (newId || count === 0) return Array.from({ length: count }, () => newId?.() ?? '')
  const name = [adapterOf(req.payload).schemaName, tableName]
    .flatMap((part) => (part ? `"${part}"` : []))
    .join('.')
  const rows = await query<{ id: number }>(
    req,
    sql`select nextval(pg_get_serial_sequence(${name}, 'id'))::int as id from generate_series(1, ${count}::int)`,
  )
  return rows.map(({ id }) => id)
}

/**
 * Starts each step once the one before has sent its statement, and not once that has been answered.
 * A connection keeps their order, so the process prepares one while Postgres works on the last.
 */
export const inPipeline = async (steps: readonly (() => Promise<void>)[]): Promise<void> => {
  const running = []
  for (const step of steps) {
    running.push(
      step().then(
        () => null,
        (error: unknown) => ({ error }),
      ),
    )
    await setImmediate()
  }
  const failure = (await Promise.all(running)).find(Boolean)
  if (failure) throw failure.error
}
