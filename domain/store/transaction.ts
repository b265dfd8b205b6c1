import { sql } from '@payloadcms/db-postgres/drizzle'
import {
  commitTransaction,
  initTransaction,
  killTransaction,
  type Payload,
  type PayloadRequest,
} from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { newClient, schemaNameOf, transactionOf } from './internals/adapter.ts'
import { watchCommit } from './internals/commits.ts'
import { namedTable, query, queryNumber, table } from './postgres.ts'
import { asSystem, type RowOf } from './records.ts'
import { counterTable } from './schema.ts'

/** For a hook whose writes must stand or fall with the one that it belongs to. */
export const requireTransaction = async (req: PayloadRequest, what: string): Promise<void> => {
  if (!(await transactionOf(req)))
    throw new Error(`payload-club: ${what} needs a transaction. Remove disableTransaction.`)
}

/** Runs `work` in the request's transaction, or in a new one that ends with it. */
export const inTransaction = async <Result>(
  req: PayloadRequest,
  work: () => Promise<Result>,
): Promise<Result> => {
  const isOwn = await initTransaction(req)
  try {
    const result = await work()
    if (!(await watchCommit(req)))
      throw new Error('The transaction was rolled back by a nested call whose error was swallowed.')
    if (isOwn) await commitTransaction(req)
    return result
  } catch (error) {
    await killTransaction(req)
    throw error
  }
}

/*
 * Payload reads a row and writes it back with no lock in between. These locks close that gap.
 * They last until the transaction ends. Take a named lock before a row lock.
 */

const lockKey = (payload: Payload, name: string): string =>
  `payload-club:${schemaNameOf(payload) ?? ''}:${name}`

export const lockName = async (req: PayloadRequest, name: string): Promise<void> => {
  const key = lockKey(req.payload, name)
  await query(req)`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`
}

/** For someone who holds row locks already, and so must not wait. */
export const tryLockName = async (req: PayloadRequest, name: string): Promise<boolean> =>
  (await queryNumber(
    req,
  )`select pg_try_advisory_xact_lock(hashtextextended(${lockKey(req.payload, name)}, 0))::int`) ===
  1

/** In a club, changes to who holds which rights happen one at a time, so that counting admins is sound. */
export const lockRights = async (req: PayloadRequest, ...clubs: readonly Id[]): Promise<void> => {
  for (const club of new Set(clubs.map(String).sort())) await lockName(req, `rights:${club}`)
}

/** The same for the platform's staff. Take it after any club's. */
export const lockPlatform = (req: PayloadRequest): Promise<void> => lockName(req, 'rights')

/** An update lets new rows point at this one meanwhile. A delete does not. */
export const lockRow = async (
  req: PayloadRequest,
  resource: Resource,
  id: Id,
  purpose: 'delete' | 'update' = 'update',
): Promise<void> => {
  const strength = purpose === 'delete' ? sql`for update` : sql`for no key update`
  await query(req)`select 1 from ${table(req, resource)} where id = ${id} ${strength}`
}

/**
 * Runs `work` unless another process is doing so under this name. The lock has a connection of its
 * own, so it takes none from the pool that `work` needs, and Postgres frees it when the process
 * dies. It is also lost with that connection, so long work asks `isHeld`.
 */
export const exclusively = async (
  payload: Payload,
  name: string,
  work: (isHeld: () => boolean) => Promise<void>,
): Promise<void> => {
  const client = newClient(payload)
  let isHeld = true
  client.on('error', (error) => {
    if (isHeld) payload.logger.warn(`payload-club: lost the lock "${name}": ${error.message}`)
    isHeld = false
  })
  await client.connect()
  try {
    // A transaction's lock, unlike a session's, also holds behind a connection pooler.
    await client.query('begin; set local idle_in_transaction_session_timeout = 0')
    const { rows } = await client.query<{ taken: boolean }>(
      'select pg_try_advisory_xact_lock(hashtextextended($1, 0)) as taken',
      [lockKey(payload, name)],
    )
    // Until another statement comes, that one keeps its snapshot, and so every dead row of the database.
    await client.query('select')
    if (rows[0]?.taken) await work(() => isHeld)
  } finally {
    // Closing alone would free the lock a moment later, and make a pooler drop its own connection.
    await client.query('rollback').catch(() => undefined)
    await client.end()
  }
}

/**
 * Runs `work` once in a database's life. The mark is part of its transaction, so a crash leaves
 * neither, and a second process waits for the first.
 */
export const onlyOnce = (
  req: PayloadRequest,
  name: string,
  work: () => Promise<void>,
): Promise<void> =>
  inTransaction(req, async () => {
    const marked = await query(req)`
      insert into ${namedTable(req.payload, counterTable)} (key, value)
      values (${`once:${name}`}, 1) on conflict do nothing returning 1`
    if (marked.length > 0) await work()
  })

/** The row as it is once nobody else can change it. Null when it is gone. */
export const lockedRow = async <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  id: Id,
): Promise<RowOf<Of> | null> => {
  await lockRow(req, resource, id)
  return asSystem(req, resource).byId(id)
}

/** Decides on a change while holding the row's lock, and returns the row as it then is. */
export const changeRow = <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  id: Id,
  decide: (row: RowOf<Of>) => Partial<RowOf<Of>> | null,
): Promise<RowOf<Of> | null> =>
  inTransaction(req, async () => {
    const row = await lockedRow(req, resource, id)
    const change = row && decide(row)
    return change ? asSystem(req, resource).update(id, change) : row
  })
