import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import { check, index, uniqueIndex } from '@payloadcms/db-postgres/drizzle/pg-core'
import type { Payload } from 'payload'
import toSnakeCase from 'to-snake-case'

import type { Resource } from '../../access/permissionSets.ts'
import { storedName } from './laterFields.ts'

/*
 * What Payload's field configs cannot say. All of it is declared to Drizzle, so it reaches hosts
 * through `migrate:create` and through schema push alike.
 */

export interface Column {
  type?: 'boolean' | 'integer' | 'jsonb' | 'numeric' | 'text' | 'timestamp' | 'varchar'
  /** In place of a type: it holds an id of this collection. */
  to?: Resource
  /** Makes that a foreign key. */
  onDelete?: 'cascade' | 'set null'
  isOptional?: true
  isKey?: true
  default?: number
}

export interface Table {
  /** All of them for a table of our own. In a collection's, they replace Payload's. */
  columns?: Record<string, Column | Column['type']>
  /** Payload's rule for every relationship is SET NULL, which a required one cannot obey. Null is no foreign key. */
  onDelete?: Record<string, 'cascade' | 'restrict' | null>
  /** Compound indexes are here too: Payload names its own by the order in which it meets them. */
  constraints?: Record<string, Constraint>
  /** Payload indexes these by itself. No query needs that, and each index slows an import. */
  unindexed?: readonly string[]
}

/** By resource, or by the name of a table that is no collection's. */
export type Tables = Readonly<Record<string, Table>>

declare module '../subjects.ts' {
  interface Additions {
    tables: Tables
  }
}

export const rateLimitTable = 'club_rate_limits'
export const counterTable = 'club_counters'
export const signTable = 'club_signs'

export const storeTables: Tables = {
  // rate-limiter-flexible inserts by position, so the order of these columns is fixed.
  [rateLimitTable]: {
    columns: {
      key: { type: 'varchar', isKey: true },
      points: { type: 'integer', default: 0 },
      expire: { type: 'numeric', isOptional: true },
    },
  },
  [counterTable]: { columns: { key: { type: 'varchar', isKey: true }, value: 'numeric' } },
  [signTable]: {
    columns: { name: { type: 'varchar', isKey: true }, at: 'timestamp', note: 'text' },
  },
}

export type Constraint = (name: string, payload: Payload) => unknown

export const holds =
  (condition: string): Constraint =>
  (name) =>
    check(name, sql.raw(condition))

/** For one on later fields. `column` gives the name that such a field's column has in this installation. */
export const onLater =
  (resource: Resource, build: (column: (field: string) => string) => Constraint): Constraint =>
  (name, payload) =>
    build((field) => toSnakeCase(storedName(payload, resource, field)))(name, payload)

/** A later relationship that most rows lack. */
export const indexedIfSet = (resource: Resource, field: string, more = ''): Constraint =>
  onLater(resource, (column) =>
    indexed(`${column(field)}_id${more}`, sql.raw(`${column(field)}_id is not null`)),
  )

// A regular expression would slow an import.
export const isDate = (column: string): Constraint =>
  holds(`translate(${column}, '123456789', '000000000') = '0000-00-00'`)
/** For a column that is only looked up: comparing bytes is quicker than the database's collation. */
export const bytewise = (column: string): string => `${column} varchar_pattern_ops`

export const indexed =
  (list: string, where?: SQL): Constraint =>
  (name) => {
    const built = index(name).on(sql.raw(list))
    return where ? built.where(where) : built
  }

export const unique =
  (list: string, where?: SQL): Constraint =>
  (name) => {
    const built = uniqueIndex(name).on(sql.raw(list))
    return where ? built.where(where) : built
  }

export const inverted =
  (list: string): Constraint =>
  (name) =>
    index(name).using('gin', sql.raw(list))
