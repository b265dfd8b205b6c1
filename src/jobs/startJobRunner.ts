import { setTimeout as sleep } from 'node:timers/promises'

import { createLocalReq, type Payload } from 'payload'

import { isConnected } from '../../domain/store/internals/adapter.ts'
import { stopWithPayload } from '../../domain/store/internals/payloadRunners.ts'
import { added } from '../../domain/subjects.ts'
import { startClub } from '../host/startClub.ts'
import { type Lane, lanes, runHostsJobs } from './runClubJobs.ts'

const pollInterval = 1000
const scheduleInterval = 60_000

const keepRunning = async (
  payload: Payload,
  lane: Lane,
  failing: Set<Lane>,
  signal: AbortSignal,
): Promise<void> => {
  let scheduledAt = 0
  while (!signal.aborted) {
    try {
      await startClub(payload)
      if ((await payload.config.jobs.shouldAutoRun?.(payload)) !== false && isConnected(payload)) {
        const schedules = Date.now() - scheduledAt >= scheduleInterval
        const budget = { left: Infinity }
        await lane(await createLocalReq({}, payload), { budget, schedules, signal })
        if (schedules) scheduledAt = Date.now()
      }
      failing.delete(lane)
    } catch (err) {
      // Once an outage, not once a second.
      if (failing.size === 0)
        payload.logger.error({ err, msg: 'payload-club: jobs cannot run for now.' })
      failing.add(lane)
    }
    await sleep(pollInterval, undefined, { ref: false, signal }).catch(() => undefined)
  }
}

export const startJobRunner = (payload: Payload): void => {
  const controller = new AbortController()
  const failing = new Set<Lane>()
  const running = [...Object.values(lanes), runHostsJobs].map((lane) =>
    keepRunning(payload, lane, failing, controller.signal),
  )
  stopWithPayload(payload, async () => {
    controller.abort()
    await Promise.all([...running, ...added(payload, 'onStop').map((finish) => finish(payload))])
  })
}
