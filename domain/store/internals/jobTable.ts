import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import type { ClubSettings } from '../../settings.ts'
import { addedByName } from '../../subjects.ts'
import { insertRows } from '../insertRows.ts'
import { list, namedTable, query, queryValues } from '../postgres.ts'
import { tableNameOfSlug } from './adapter.ts'

export const clubQueue = 'club'
export const jobsSlug = 'payload-jobs'
export const sendMailTask = 'club-send-mail'

/** They are an enum in the database, where another order would be a migration. */
const firstTasks = [
  sendMailTask,
  'club-purge-join-requests',
  'club-purge-audit-log',
  'club-purge-import-reports',
]

export const clubTaskSlugs = (from: ClubSettings | Payload): string[] => [
  ...new Set([...firstTasks, ...Object.keys(addedByName(from, 'nightly'))]),
]

export interface Job {
  id: Id
  task: string
  input: unknown
  failures: number
  /** Milliseconds since it was queued. */
  age: number
}

const jobsTable = ({ payload }: PayloadRequest): SQL =>
  namedTable(payload, tableNameOfSlug(payload, jobsSlug))

const isOpen = sql`queue = ${clubQueue} and completed_at is null and has_error is not true`

const isDue = sql`${isOpen} and (wait_until is null or wait_until <= now())`

const isOurs = ({ payload }: PayloadRequest): SQL =>
  sql`task_slug::text = any(${list(clubTaskSlugs(payload))})`

/** So many processes can work on one kind of task at once. */
const shareOfJob = sql`(hashtext(id::text) & 15)`

export const dueShares = (req: PayloadRequest, tasks: readonly string[]): Promise<number[]> =>
  queryValues(req)`select distinct ${shareOfJob} from ${jobsTable(req)}
    where ${isDue} and task_slug::text = any(${list(tasks)}) order by 1`

/** Longest due first. */
export const dueJobs = (
  req: PayloadRequest,
  limit: number,
  tasks: readonly string[],
  share?: number,
): Promise<Job[]> =>
  query(req)<Job>`select id, task_slug as task, input, coalesce(total_tried, 0)::int as failures,
      extract(epoch from now() - created_at)::float8 * 1000 as age
    from ${jobsTable(req)}
    where ${isDue} and task_slug::text = any(${list(tasks)}) ${share === undefined ? sql`` : sql`and ${shareOfJob} = ${share}`}
    order by coalesce(wait_until, created_at), id limit ${limit}`

/** Whether one is due that a host has put into our queue. */
export const hasHostsJobs = async (req: PayloadRequest): Promise<boolean> =>
  (
    await query(req)`select from ${jobsTable(req)}
      where ${isDue} and (${isOurs(req)}) is not true limit 1`
  ).length > 0

export const tasksWithOpenJobs = (
  req: PayloadRequest,
  tasks: readonly string[],
): Promise<string[]> =>
  queryValues(req)<string>`select distinct task_slug as task from ${jobsTable(req)}
    where ${isOpen} and task_slug = any(${list(tasks)})`

/** A runner takes mail within seconds, and the nightly jobs one after the other. */
export const hasStalled = async (req: PayloadRequest): Promise<boolean> =>
  (
    await query(req)`select from ${jobsTable(req)}
      where ${isOpen} and ${isOurs(req)}
      and coalesce(wait_until, created_at) < now() - case when task_slug::text = ${sendMailTask}
        then interval '10 minutes' else interval '3 hours' end limit 1`
  ).length > 0

export interface OpenJobs {
  task: string
  count: number
  /** Those that have failed, and will be tried again. */
  failed: number
  cause: string | null
}

export const openJobs = (req: PayloadRequest): Promise<OpenJobs[]> =>
  query(req)<OpenJobs>`select task_slug as task, count(*)::int,
      count(*) filter (where total_tried > 0)::int as failed,
      (array_agg(error ->> 'message' order by updated_at desc) filter (where total_tried > 0))[1] as cause
    from ${jobsTable(req)}
    where ${isOpen} and ${isOurs(req)} group by 1 order by 1`

export const endJob = async (req: PayloadRequest, id: Id): Promise<void> => {
  await query(req)`${
    req.payload.config.jobs.deleteJobOnComplete
      ? sql`delete from ${jobsTable(req)} where id = ${id}`
      : sql`update ${jobsTable(req)} set completed_at = now(), processing = false where id = ${id}`
  }`
}

/** The row keeps the last failure only, so it does not grow during an outage. */
export const postponeJob = async (
  req: PayloadRequest,
  { failures, id }: Job,
  delay: number,
  message: string,
): Promise<void> => {
  await query(req)`update ${jobsTable(req)} set total_tried = ${failures + 1}, updated_at = now(),
    wait_until = now() + ${delay} * interval '1 millisecond', error = ${JSON.stringify({ message })}
    where id = ${id}`
}

export const insertJobs = (
  req: PayloadRequest,
  task: string,
  inputs: readonly object[],
  waitUntil?: Date,
): Promise<void> =>
  insertRows(
    req,
    tableNameOfSlug(req.payload, jobsSlug),
    inputs.map((input) => ({ input })),
    { taskSlug: task, queue: clubQueue, waitUntil: waitUntil?.toISOString() },
  )
