import { setTimeout as sleep } from 'node:timers/promises'

import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'
import { v7 } from 'uuid'

import type { Actor, Id } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { loadActor } from '../actor/loadActor.ts'
import { refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { list, query } from '../store/postgres.ts'
import { addedByName } from '../subjects.ts'
import { openRunsOf, readRuns, type Run, runs } from './rows.ts'
import { workOff } from './workOff.ts'

const maxOpen = 8

export const requireRoomForRun = async (req: PayloadRequest, club: Id): Promise<void> => {
  if ((await openRunsOf(req, club)) >= maxOpen)
    throw refusal(req, 'rate_limited', { minutes: 1 }, { retryAfter: 60 })
}

/** The caller has checked the right and the input. Once this is committed, the run is not lost. */
export const storeRun = async (
  req: PayloadRequest,
  club: Id,
  kind: string,
  input: object,
): Promise<string> => {
  const [id, { user }] = [v7(), await loadActor(req)]
  await query(
    req,
  )`insert into ${runs(req)} (id, club_id, user_id, language, kind, input, status, created_at)
    values (${id}, ${club}, ${user}, ${req.i18n.language}, ${kind}, ${JSON.stringify(input)}, 'waiting', now())`
  return id
}

/** So long does an answer wait, and most runs have ended by then. */
const patience = 1000

/** Begins a stored run. Where no process lives on after its answer, the answer waits for the end. */
export const beginRun = async (req: PayloadRequest, club: Id, id: string): Promise<Run> => {
  const { payload } = req
  const { runJobs } = settingsOf(req)
  for (;;) {
    const working = workOff(payload, club)
    const logged = working.catch((err: unknown) => {
      payload.logger.error({ err, msg: 'payload-club: a run has to wait.' })
    })
    await (runJobs ? Promise.race([logged, sleep(patience, undefined, { ref: false })]) : working)
    const [run] = await readRuns(req, sql`id = ${id}`)
    if (!run) throw refusal(req, 'not_found')
    if (runJobs || run.finishedAt) return run
    await sleep(200)
  }
}

export const askForRun = async (
  req: PayloadRequest,
  club: Id,
  kind: string,
  input: object,
): Promise<Run> => {
  await requireRoomForRun(req, club)
  return beginRun(req, club, await storeRun(req, club, kind, input))
}

const kindsSeenBy = (req: PayloadRequest, actor: Actor, club: Id | null): string[] =>
  Object.entries(addedByName(req, 'runKinds')).flatMap(([name, { needs }]) =>
    club !== null && scopeOf(actor, ...needs, club) === 'all' ? name : [],
  )

/** The newest of the request's club, of the kinds that the caller could start. */
export const runsOfClub = async (req: PayloadRequest): Promise<Run[]> => {
  const actor = await loadActor(req)
  const kinds = kindsSeenBy(req, actor, actor.club)
  return kinds.length > 0
    ? readRuns(req, sql`club_id = ${actor.club} and kind = any(${list(kinds)})`)
    : []
}

export const runById = async (req: PayloadRequest, id: unknown): Promise<Run> => {
  const [run] = /^[\w-]+$/.test(String(id)) ? await readRuns(req, sql`id = ${String(id)}`) : []
  if (run && kindsSeenBy(req, await loadActor(req), run.club).includes(run.kind)) return run
  throw refusal(req, 'not_found')
}
