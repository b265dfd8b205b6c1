import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { settingsOf } from '../../domain/settings.ts'
import {
  clubQueue,
  hasDueJobs,
  isJobOpen,
  markJobDone,
  releaseAbandonedJobs,
} from '../../domain/store/jobQueue.ts'
import { exclusively } from '../../domain/store/locks.ts'

/* Payload's runners claim a job without a lock, so two processes would both run it. */

const lockName = 'jobs'
const jobsAtOnce = 4

export interface RunOptions {
  /** Stops taking new jobs when this aborts. */
  signal?: AbortSignal
  /** False skips queueing the scheduled jobs. */
  schedules?: boolean
}

/**
 * Runs the plugin's jobs until none is due. It returns at once when another process is doing so.
 * The plugin calls this every second unless `runJobs` is false.
 */
export const runClubJobs = async (
  payload: Payload,
  { schedules = true, signal }: RunOptions = {},
): Promise<void> => {
  if (settingsOf(payload).disabled) return
  const req = await createLocalReq({ context: { holdsClubQueue: true } }, payload)
  if (!schedules && !(await hasDueJobs(req))) return
  await exclusively(payload, lockName, 'skip', async () => {
    await releaseAbandonedJobs(req)
    if (schedules) await payload.jobs.handleSchedules({ queue: clubQueue, req })
    const run = { queue: clubQueue, limit: jobsAtOnce, silent: { error: false, info: true } }
    while (!signal?.aborted) {
      const { noJobsRemaining } = await payload.jobs.run({ ...run, overrideAccess: true, req })
      if (noJobsRemaining) return
    }
  })
}

/** Keeps a job to one run when a runner of the host's, which knows nothing of the lock, took it. */
export const runOnce = async (
  req: PayloadRequest,
  job: Id,
  work: () => Promise<void>,
): Promise<void> => {
  const workAndMark = async (): Promise<void> => {
    if (!(await isJobOpen(req, job))) return
    await work()
    await markJobDone(req, job)
  }
  if (req.context.holdsClubQueue) await workAndMark()
  else await exclusively(req.payload, lockName, 'wait', workAndMark)
}
