import { setTimeout as sleep } from 'node:timers/promises'

import type { Payload } from 'payload'

import { adapterOf } from '../../domain/store/postgres.ts'
import { importsFinished } from '../../domain/transfer/import/runImport.ts'
import { startClub } from '../host/startClub.ts'
import { runClubJobs } from './runClubJobs.ts'

const pollInterval = 1000
const scheduleInterval = 60_000

/** Payload drops its connection while it reloads the config in development. */
const isConnected = (payload: Payload): boolean => Boolean(adapterOf(payload).drizzle)

const keepRunning = async (payload: Payload, signal: AbortSignal): Promise<void> => {
  let scheduledAt = 0
  let wasFailing = false
  while (!signal.aborted) {
    try {
      await startClub(payload)
      if ((await payload.config.jobs.shouldAutoRun?.(payload)) !== false && isConnected(payload)) {
        const schedules = Date.now() - scheduledAt >= scheduleInterval
        await runClubJobs(payload, { schedules, signal })
        if (schedules) scheduledAt = Date.now()
      }
      wasFailing = false
    } catch (err) {
      // Once an outage, not once a second.
      if (!wasFailing) payload.logger.error({ err, msg: 'payload-club: jobs cannot run for now.' })
      wasFailing = true
    }
    await sleep(pollInterval, undefined, { ref: false, signal }).catch(() => undefined)
  }
}

export const startJobRunner = (payload: Payload): void => {
  const controller = new AbortController()
  const running = keepRunning(payload, controller.signal)
  const stop = async (): Promise<void> => {
    controller.abort()
    await running
    await importsFinished(payload)
  }
  // `payload.destroy()` awaits the `stop` of everything in this list.
  payload.crons.push({ stop } as unknown as Payload['crons'][number])
}
