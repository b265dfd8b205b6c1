import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import { type Id } from '../../access/actor.ts'
import { isFinal, isMailFailure } from '../../domain/outbox/dispatch.ts'
import { deliver, type MailOrder, mailPatience, retryDelay } from '../../domain/outbox/queueMail.ts'
import { sendBulk } from '../../domain/outbox/sendBulk.ts'
import { resumeRuns } from '../../domain/runs/workOff.ts'
import { settingsOf } from '../../domain/settings.ts'
import {
  clubQueue,
  dueJobs,
  dueShares,
  endJob,
  hasHostsJobs,
  insertJobs,
  type Job,
  postponeJob,
  sendMailTask,
  tasksWithOpenJobs,
} from '../../domain/store/internals/jobTable.ts'
import { ownJobsHaveRun } from '../../domain/store/internals/payloadRunners.ts'
import { leaveSign } from '../../domain/store/signs.ts'
import { exclusively } from '../../domain/store/transaction.ts'
import { added, addedByName } from '../../domain/subjects.ts'
import { allEnded } from '../../domain/tables/turns.ts'

const clubOfJob = (input: unknown): Id | undefined => (input as { club?: Id } | null)?.club

export const runTask = async (req: PayloadRequest, task: string, input: unknown): Promise<void> => {
  if (task === sendMailTask) return deliver(req, input as MailOrder)
  const [work, now] = [addedByName(req, 'nightly')[task], new Date()]
  if (typeof work !== 'object') {
    await work?.(req, now)
    return
  }
  const named = clubOfJob(input)
  const clubs = named === undefined ? await work.clubs(req, now) : [named]
  if (clubs.length > 1)
    await insertJobs(
      req,
      task,
      clubs.map((club) => ({ club })),
    )
  else if (clubs[0] !== undefined) await work.each(req, clubs[0], now)
}

/** Milliseconds until the next try of a job that has just failed, or null to give up. */
const retryIn = ({ age, failures, task }: Job, error: unknown): number | null => {
  if (task !== sendMailTask) return failures < 5 ? 2 ** failures * 60_000 : null
  return age < mailPatience
    ? retryDelay(failures + 1, isMailFailure(error) && isFinal(error.fault))
    : null
}

/*
 * Our jobs are rows of Payload's job table, but only the holder of a lock runs them, so a job
 * needs no claim and one whose worker died is simply still due. Payload's own runner would keep and
 * log every attempt, and its schedules would add a global to the host.
 */

const jobsAtOnce = 4

export interface RunOptions {
  /** Stops taking new jobs when this aborts. */
  signal?: AbortSignal
  /** False skips queueing the scheduled jobs. */
  schedules?: boolean
}

const nextNight = (now: Date): Date => {
  const night = new Date(now)
  night.setHours(3, 17, 0, 0)
  if (night <= now) night.setDate(night.getDate() + 1)
  return night
}

const planNightlyJobs = async (req: PayloadRequest): Promise<void> => {
  const nightly = Object.keys(addedByName(req, 'nightly'))
  const planned = await tasksWithOpenJobs(req, nightly)
  for (const task of nightly.filter((slug) => !planned.includes(slug)))
    await insertJobs(req, task, [{}], nextNight(new Date()))
}

const runJob = async (payload: Payload, job: Job): Promise<void> => {
  const req = await createLocalReq({}, payload)
  try {
    await runTask(req, job.task, job.input)
  } catch (error) {
    const delay = retryIn(job, error)
    const cause = (error instanceof Error ? error.message : String(error)).slice(0, 300)
    const next = delay === null ? 'It is given up.' : `Next try in ${delay / 1000} s.`
    payload.logger.error({
      job: job.id,
      input: job.input,
      ...(!isMailFailure(error) && { err: error }),
      msg: `payload-club: try ${job.failures + 1} of ${job.task} failed: ${cause} ${next}`,
    })
    if (delay !== null) return postponeJob(req, job, delay, cause)
    await leaveSign(req, 'job given up', job.task)
  }
  await endJob(req, job.id)
}

interface Run extends RunOptions {
  /** How many more jobs and mails it may take. Its lanes share that. */
  budget: { left: number }
}

interface Pile {
  lock: string
  next: () => Promise<Job[]>
  isCounted: (job: Job) => boolean
}

/** How many jobs it has run. None when another runner is at this pile. */
const runPile = async (
  { payload }: PayloadRequest,
  { isCounted, lock, next }: Pile,
  { budget, signal }: Run,
): Promise<number> => {
  const mayGoOn = (): boolean => budget.left > 0 && !signal?.aborted
  if (!mayGoOn()) return 0
  let done = 0
  await exclusively(payload, lock, async (isHeld) => {
    while (isHeld() && mayGoOn()) {
      const jobs = (await next()).slice(0, budget.left)
      if (jobs.length === 0) return
      budget.left -= jobs.filter(isCounted).length
      done += jobs.length
      // The lock must outlast every job, also when one of them cannot be written back.
      await allEnded(jobs.map((job) => runJob(payload, job)))
    }
  })
  return done
}

const sendAwaited: Lane = async (req, run) => {
  const next = (): Promise<Job[]> => dueJobs(req, jobsAtOnce, [sendMailTask])
  if ((await next()).length > 0)
    await runPile(req, { lock: 'jobs', next, isCounted: () => true }, run)
}

/** Each process takes whichever share of the jobs is free. A job can queue more, in any share. */
const doNightlyWork: Lane = async (req, run) => {
  const tasks = Object.keys(addedByName(req, 'nightly'))
  // Under a cron's limit of ten jobs a minute, the clubs would take all day.
  const isCounted = ({ input }: Job): boolean => clubOfJob(input) === undefined
  for (let done = 1; done > 0;) {
    done = 0
    for (const share of await dueShares(req, tasks)) {
      const next = (): Promise<Job[]> => dueJobs(req, 2, tasks, share)
      done += await runPile(req, { lock: `nightly jobs ${share}`, next, isCounted }, run)
    }
  }
  if (run.schedules !== false)
    await exclusively(req.payload, 'nightly jobs', () => planNightlyJobs(req))
}

export type Lane = (req: PayloadRequest, run: Run) => Promise<void>

/** None waits for another. */
export const lanes = {
  /** Confirmations, links and invitations. */
  awaited: sendAwaited,
  bulk: (req, { budget, signal }) => sendBulk(req.payload, budget, signal),
  upkeep: async (req) => {
    for (const step of added(req, 'upkeep')) await step(req)
  },
  nightly: doNightlyWork,
  runs: (req) => resumeRuns(req),
} satisfies Record<string, Lane>

/** A host may have put tasks of its own into our queue. */
export const runHostsJobs: Lane = async ({ payload }, { signal }) => {
  const req = await createLocalReq({ context: { [ownJobsHaveRun]: true } }, payload)
  const run = { queue: clubQueue, limit: jobsAtOnce, silent: { error: false, info: true } }
  while (!signal?.aborted && (await hasHostsJobs(req))) {
    if ((await payload.jobs.run({ ...run, overrideAccess: true, req })).noJobsRemaining) return
  }
}

/** Runs up to `limit` of our own jobs and mails, in every lane. */
export const runOwnJobs = async (
  payload: Payload,
  { limit = Infinity, ...options }: RunOptions & { limit?: number },
): Promise<void> => {
  if (settingsOf(payload).disabled) return
  const run = { ...options, budget: { left: limit } }
  const inTurn = async (...names: (keyof typeof lanes)[]): Promise<void> => {
    for (const name of names) await lanes[name](await createLocalReq({}, payload), run)
  }
  // Under a limit, the mail that someone waits for must not find it used up.
  if (limit < Infinity) await inTurn('awaited')
  await allEnded([inTurn('awaited'), inTurn('upkeep', 'bulk'), inTurn('nightly'), inTurn('runs')])
  // For what one lane has queued in another.
  await inTurn('awaited', 'bulk')
}

/**
 * Runs the plugin's jobs until none is due, but for those that another process is running.
 * The plugin does so every second unless `runJobs` is false.
 */
export const runClubJobs = async (payload: Payload, options: RunOptions = {}): Promise<void> => {
  if (settingsOf(payload).disabled) return
  await runOwnJobs(payload, options)
  await runHostsJobs(await createLocalReq({}, payload), { ...options, budget: { left: Infinity } })
}
