import { createHash } from 'node:crypto'

import type { PostgresAdapter } from '@payloadcms/db-postgres'
import type { SQL } from '@payloadcms/db-postgres/drizzle'
import { type PgColumn, PgDialect } from '@payloadcms/db-postgres/drizzle/pg-core'
import type { Payload, PayloadRequest } from 'payload'
import toSnakeCase from 'to-snake-case'

export const adapterOf = (payload: Payload): PostgresAdapter =>
  payload.db as unknown as PostgresAdapter

export const tableNameOfSlug = (payload: Payload, slug: string): string =>
  adapterOf(payload).tableNameMap.get(toSnakeCase(slug)) ?? toSnakeCase(slug)

export const schemaNameOf = (payload: Payload): string | undefined => adapterOf(payload).schemaName

/** By the names of their fields. */
export const columnsOf = (payload: Payload, tableName: string): Partial<Record<string, PgColumn>> =>
  (adapterOf(payload).tables[tableName] ?? {}) as never

export const poolOf = (payload: Payload): Pool => adapterOf(payload).pool

/** A connection outside the pool, not opened yet. */
export const newClient = (payload: Payload): InstanceType<PostgresAdapter['pg']['Client']> => {
  const { pg, poolOptions } = adapterOf(payload)
  return new pg.Client(poolOptions)
}

/** Payload drops its connection while it reloads the config in development. */
export const isConnected = (payload: Payload): boolean => Boolean(adapterOf(payload).drizzle)

export type Connection = Pick<PostgresAdapter['drizzle'], '_' | 'execute'>

export const transactionOf = async (req: PayloadRequest): Promise<Connection | undefined> => {
  const id = await req.transactionID
  return id ? adapterOf(req.payload).sessions[id]?.db : undefined
}

const isDirect = Symbol.for('payload-club.isDirect')

export type Pool = PostgresAdapter['pool'] & { [isDirect]?: boolean }

/**
 * A pooler hands each transaction another session, in which a prepared statement is missing or its
 * name taken. It gives itself away by greeting a client with a process id that it has made up.
 */
export const detectPooler = async (payload: Payload): Promise<void> => {
  const pool = poolOf(payload)
  const client = await pool.connect()
  try {
    const { rows } = await client.query<{ id: number }>('select pg_backend_pid() as id')
    pool[isDirect] = rows[0]?.id === (client as { processID?: number }).processID
  } finally {
    client.release()
  }
}

export const reachesPostgresDirectly = (payload: Payload): boolean =>
  poolOf(payload)[isDirect] === true

const dialect = new PgDialect()

const runPrepared = async (
  connection: Connection,
  statement: SQL,
): Promise<{ rows: unknown[] }> => {
  const built = dialect.sqlToQuery(statement)
  const name = `club-${createHash('sha1').update(built.sql).digest('hex')}`
  return (await connection._.session.prepareQuery(built, undefined, name, false).execute()) as {
    rows: unknown[]
  }
}

export const execute = async (
  req: PayloadRequest,
  statement: SQL,
  prepared: boolean,
): Promise<{ rows: unknown[] }> => {
  const { drizzle, primaryDrizzle } = adapterOf(req.payload)
  const connection = (await transactionOf(req)) ?? primaryDrizzle ?? drizzle
  return prepared && reachesPostgresDirectly(req.payload)
    ? runPrepared(connection, statement)
    : connection.execute(statement)
}

export const relationsTableName = (payload: Payload, tableName: string): string =>
  tableName + (adapterOf(payload).relationshipsSuffix ?? '_rels')

/** The table with the rows of an array field. */
export const arrayTableName = (payload: Payload, slug: string, field: string): string => {
  const name = `${tableNameOfSlug(payload, slug)}_${toSnakeCase(field)}`
  return adapterOf(payload).tableNameMap.get(name) ?? name
}
