import type { PostgresAdapter } from '@payloadcms/db-postgres'
import { sql } from '@payloadcms/db-postgres/drizzle'
import { commitTransaction, initTransaction, killTransaction, type PayloadRequest } from 'payload'

import { translateDatabaseError } from './databaseErrors.ts'
import { type Connection, transactionOf } from './postgres.ts'

/** Runs `work` in the request's transaction, or in a new one that ends with it. */
export const inTransaction = async <Result>(
  req: PayloadRequest,
  work: () => Promise<Result>,
): Promise<Result> => {
  const isOwn = await initTransaction(req)
  try {
    const result = await work()
    if (!(await watchCommit(req))) {
      throw new Error('The transaction was rolled back by a nested call whose error was swallowed.')
    }
    if (isOwn) await commitTransaction(req)
    return result
  } catch (error) {
    await killTransaction(req)
    throw error
  }
}

const watched = Symbol.for('payload-club.watched')

type Watchable = Connection & { [watched]?: true }

/** Makes a failed commit of the request's transaction an error. False when there is none. */
export const watchCommit = async (req: PayloadRequest): Promise<boolean> => {
  const transaction: Watchable | undefined = await transactionOf(req)
  if (transaction) transaction[watched] = true
  return transaction !== undefined
}

/**
 * Payload swallows a failed COMMIT, and so acknowledges work that is lost. A watched transaction
 * is committed here first; AND CHAIN leaves an empty one for Payload to end.
 */
export const reportFailedCommits = (adapter: PostgresAdapter): void => {
  const finish = adapter.commitTransaction.bind(adapter)
  adapter.commitTransaction = async (id) => {
    const transaction = adapter.sessions[await id]?.db as Watchable | undefined
    try {
      const outcome = transaction?.[watched] && (await transaction.execute(sql`commit and chain`))
      if (outcome && outcome.command !== 'COMMIT') throw new Error('The transaction had failed.')
    } catch (error) {
      throw translateDatabaseError('en', error)
    } finally {
      await finish(id)
    }
  }
}
