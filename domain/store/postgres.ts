import { type Placeholder, type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'
import toSnakeCase from 'to-snake-case'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { payloadOf, settingsOf } from '../settings.ts'
import { translateDatabaseError } from './databaseErrors.ts'
import {
  columnsOf,
  execute,
  relationsTableName,
  schemaNameOf,
  tableNameOfSlug,
} from './internals/adapter.ts'

export const tableNameOf = (payload: Payload, resource: Resource): string =>
  tableNameOfSlug(payload, settingsOf(payload).slugs[resource])

/** A table by its name, in the host's schema. */
export const namedTable = (payload: Payload, name: string): SQL => {
  const schemaName = schemaNameOf(payload)
  const table = sql.identifier(name)
  return schemaName ? sql`${sql.identifier(schemaName)}.${table}` : sql`${table}`
}

export const table = (from: Payload | PayloadRequest, resource: Resource): SQL =>
  namedTable(payloadOf(from), tableNameOf(payloadOf(from), resource))

/** The table that holds a collection's has-many relationships. */
export const relationsTable = (payload: Payload, resource: Resource): SQL =>
  namedTable(payload, relationsTableName(payload, tableNameOf(payload, resource)))

/** The column of a relations table that points at a collection. */
export const relationColumn = (payload: Payload, target: Resource): SQL =>
  sql`${sql.identifier(`${toSnakeCase(settingsOf(payload).slugs[target])}_id`)}`

/** Postgres answers a malformed id with an error that ends the transaction, so ask this first. */
export const isId = (payload: Payload, resource: Resource, value: unknown): value is Id =>
  isIdIn(payload, settingsOf(payload).slugs[resource], value)

export const isIdIn = (payload: Payload, slug: string, value: unknown): value is Id => {
  if (typeof value !== 'string' && typeof value !== 'number') return false
  const text = String(value)
  switch (columnsOf(payload, tableNameOfSlug(payload, slug)).id?.getSQLType()) {
    case 'uuid':
      return /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text)
    case 'serial':
      return /^\d{1,10}$/.test(text) && Number(text) < 2 ** 31
    default:
      return text !== ''
  }
}

/** A list as one parameter, for `= any(…)`. Drizzle would make a parameter of each item. */
export const list = (values: readonly unknown[]): SQL => sql`${sql.param(values)}`

/** For a prepared statement. Were the number of ids in sight, Postgres would plan it each time. */
export const isAmong = (
  payload: Payload,
  tableName: string,
  ids: Placeholder | readonly Id[],
  alias = tableName,
): SQL => {
  const type = sql.raw(
    columnsOf(payload, tableName).id?.getSQLType().replace('serial', 'integer') ?? '',
  )
  return sql`${sql.identifier(alias)}.id = any((select ${Array.isArray(ids) ? list(ids) : ids}::${type}[])::${type}[])`
}

/**
 * A tag like `sql`, which runs the statement in the request's transaction, if it has one. Never on a read replica. `prepared`
 * is for one that runs on most requests, and takes longer to plan than to run. Behind a pooler it
 * is planned each time.
 */
export const query =
  (req: PayloadRequest, { prepared = false } = {}) =>
  async <Row extends object>(text: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> => {
    try {
      return (await execute(req, sql(text, ...values), prepared)).rows as Row[]
    } catch (error) {
      throw translateDatabaseError(req, error)
    }
  }

/** The same, for a statement with one column. */
export const queryValues =
  (req: PayloadRequest) =>
  async <Value>(text: TemplateStringsArray, ...values: unknown[]): Promise<Value[]> =>
    (await query(req)(text, ...values)).map((row) => Object.values(row)[0] as Value)

/** For one that gives a number. With no row that is 0. */
export const queryNumber =
  (req: PayloadRequest) =>
  async (text: TemplateStringsArray, ...values: unknown[]): Promise<number> =>
    Number((await queryValues(req)(text, ...values))[0] ?? 0)
