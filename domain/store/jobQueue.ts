import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { insertRows } from './insertRows.ts'
import { namedTable, query, tableNameOfSlug } from './postgres.ts'

export const clubQueue = 'club'

const jobsTable = ({ payload }: PayloadRequest): SQL =>
  namedTable(payload, tableNameOfSlug(payload, 'payload-jobs'))

const isOpen = sql`queue = ${clubQueue} and completed_at is null and has_error is not true`

/** Jobs in progress count too: their worker may have died. */
export const hasDueJobs = async (req: PayloadRequest): Promise<boolean> => {
  const now = new Date().toISOString()
  const rows = await query(
    req,
    sql`select 1 from ${jobsTable(req)}
      where ${isOpen} and (wait_until is null or wait_until < ${now}) limit 1`,
  )
  return rows.length > 0
}

/** Only for the holder of the queue's lock, who knows that nobody else is working. */
export const releaseAbandonedJobs = async (req: PayloadRequest): Promise<void> => {
  await query(
    req,
    sql`update ${jobsTable(req)} set processing = false where ${isOpen} and processing`,
  )
}

export const isJobOpen = async (req: PayloadRequest, id: Id): Promise<boolean> =>
  (await query(req, sql`select 1 from ${jobsTable(req)} where id = ${id} and ${isOpen}`)).length > 0

export const markJobDone = async (req: PayloadRequest, id: Id): Promise<void> => {
  await query(req, sql`update ${jobsTable(req)} set completed_at = now() where id = ${id}`)
}

export const insertJobs = (
  req: PayloadRequest,
  task: string,
  inputs: readonly object[],
): Promise<void> =>
  insertRows(
    req,
    tableNameOfSlug(req.payload, 'payload-jobs'),
    inputs.map((input) => ({ input })),
    { taskSlug: task, queue: clubQueue },
  )
