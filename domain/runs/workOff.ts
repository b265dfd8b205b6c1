import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { queryValues } from '../store/postgres.ts'
import { exclusively } from '../store/transaction.ts'
import { allEnded } from '../tables/turns.ts'
import { carryOut, takeRun } from './carryOut.ts'
import { runs } from './rows.ts'

/*
 * A club's runs are done in their order, by the process that holds the club's lock. Postgres frees that
 * when the process dies, and the run is then simply still open.
 */

interface Workshop {
  /** By club, the last work that this process has lined up. */
  lined: Map<Id, Promise<void>>
  busy: Set<Promise<unknown>>
  stopping: AbortController
}

/** Each has a connection of the pool for as long as it takes. */
const clubsAtOnce = 3

const key = Symbol.for('payload-club.runs')

/** On Payload, because Next loads this module more than once. */
const workshopOf = (payload: Payload & { [key]?: Workshop }): Workshop =>
  (payload[key] ??= { lined: new Map(), busy: new Set(), stopping: new AbortController() })

const inTurn = async (payload: Payload, club: Id, { busy, stopping }: Workshop): Promise<void> => {
  while (busy.size >= clubsAtOnce) await Promise.race(busy)
  const { signal } = stopping
  const working = exclusively(payload, `runs:${club}`, async (isHeld) => {
    const req = await createLocalReq({}, payload)
    while (isHeld() && !signal.aborted) {
      const run = await takeRun(req, club)
      if (!run) return
      await carryOut(payload, run, signal)
    }
  })
  const ended: Promise<unknown> = Promise.allSettled([working]).then(() => busy.delete(ended))
  busy.add(ended)
  await working
}

/** Until the club has no open run, unless another process is at them. */
export const workOff = (payload: Payload, club: Id): Promise<void> => {
  const workshop = workshopOf(payload)
  const { lined } = workshop
  const last = Promise.allSettled([lined.get(club)])
    .then(() => inTurn(payload, club, workshop))
    .finally(() => lined.get(club) === last && lined.delete(club))
  lined.set(club, last)
  return last
}

/** Those that a stopped process has left. */
export const resumeRuns = async (req: PayloadRequest): Promise<void> => {
  const { payload } = req
  const clubs = await queryValues(
    req,
  )<Id>`select distinct club_id from ${runs(req)} where finished_at is null`
  const { lined } = workshopOf(payload)
  await allEnded(clubs.flatMap((club) => (lined.has(club) ? [] : workOff(payload, club))))
}

/** A stop does not wait for minutes: what is running is rolled back at its next step, and stays open. */
export const stopRuns = async (payload: Payload): Promise<void> => {
  const { lined, stopping } = workshopOf(payload)
  stopping.abort()
  await Promise.allSettled(lined.values())
  Reflect.deleteProperty(payload, key)
}
