import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { runTexts } from '../../translations/runs.ts'
import { say } from '../../translations/say.ts'
import { clubById } from '../actor/findClub.ts'
import { forgetActors, loadActor } from '../actor/loadActor.ts'
import { refusal, refusalSaying } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { query } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import { inTransaction } from '../store/transaction.ts'
import { addedByName } from '../subjects.ts'
import { failureOf } from './failure.ts'
import { progressKey } from './progress.ts'
import { type RunKind, type RunProblem, type RunResult, runs } from './rows.ts'

/* One try at a run. Whoever calls this holds the lock on the club's runs. */

export interface Taken {
  id: string
  club: Id
  user: Id | null
  language: string
  kind: string
  input: never
  tries: number
}

/** So that a run which kills its process does not do so for ever. */
const maxTries = 3

/** The club's oldest open run. The try counts from here, whatever becomes of the process. */
export const takeRun = async (req: PayloadRequest, club: Id): Promise<Taken | undefined> =>
  (
    await query(req)<Omit<Taken, 'input'> & { input: string }>`update ${runs(req)}
      set status = 'running', progress = 0, tries = tries + 1 where finished_at is null and id = (
        select id from ${runs(req)} where club_id = ${club} and finished_at is null order by created_at, id limit 1)
      returning id, club_id as club, user_id as "user", language, kind, input, tries`
  ).map((run) => ({ ...run, input: JSON.parse(run.input) as never }))[0]

/** False when it has ended already, by a process that had lost the lock or has taken it over. */
const end = async (
  req: PayloadRequest,
  { id }: Taken,
  { problem, result }: { problem?: RunProblem; result?: RunResult },
): Promise<boolean> =>
  (
    await query(
      req,
    )`update ${runs(req)} set status = ${result ? 'done' : 'failed'}, progress = ${result ? 100 : 0},
      result = ${result ? JSON.stringify(result) : null}, problem = ${problem ? JSON.stringify(problem) : null},
      input = null, finished_at = clock_timestamp() where id = ${id} and finished_at is null returning 1`
  ).length > 0

/** As the login that asked for it, with the rights that it has now. It gave its second factor then. */
const requestOf = async (
  own: PayloadRequest,
  { club, language, user: id }: Taken,
  onProgress: (share: number) => void,
): Promise<PayloadRequest> => {
  const login = await asSystem(own, 'users').byId(id)
  const collection = settingsOf(own).slugs.users
  const user = login && !login.deletedAt ? { ...login, collection } : undefined
  const req = { headers: new Headers({ 'X-Club': String(club) }), i18n: { ...own.i18n, language } }
  return createLocalReq({ context: { [progressKey]: onProgress }, req, user } as never, own.payload)
}

const requireRight = async (req: PayloadRequest, club: Id, { needs }: RunKind): Promise<void> => {
  forgetActors(req)
  if (scopeOf(await loadActor(req), ...needs, club) !== 'all')
    throw refusalSaying(req, 'forbidden', runTexts.rightLost)
}

const work = (req: PayloadRequest, run: Taken, kind: RunKind): Promise<void> =>
  inTransaction(req, async () => {
    await requireRight(req, run.club, kind)
    const result = await kind.work(req, await clubById(req, run.club), run.input)
    // It may have waited for a lock, or taken minutes.
    await requireRight(req, run.club, kind)
    if (!(await end(req, run, { result }))) throw refusal(req, 'conflict')
  })

export const carryOut = async (
  payload: Payload,
  run: Taken,
  stopping: AbortSignal,
): Promise<void> => {
  const kind = addedByName(payload, 'runKinds')[run.kind]
  const own = await createLocalReq({}, payload)
  const fail = async (problem: RunProblem): Promise<void> => {
    const req = await createLocalReq({}, payload)
    await inTransaction(req, async () => {
      if (await end(req, run, { problem })) await kind?.onFailure?.(req, run.input, problem)
    })
  }
  if (!kind || run.tries > maxTries)
    return fail({ code: 'interrupted', message: say(run.language, runTexts.interrupted) })

  let [percent, noted] = [0, 0]
  const note = async (): Promise<void> => {
    if (percent === noted) return
    noted = percent
    // It never waits for the run's own last write.
    await query(own)`update ${runs(own)} set progress = ${percent} where id = (
      select id from ${runs(own)} where id = ${run.id} and finished_at is null for update skip locked)`
    await kind.onProgress?.(own, run.input, percent)
  }
  const pulse = setInterval(() => void note().catch(() => undefined), 500)
  try {
    const req = await requestOf(own, run, (share) => {
      stopping.throwIfAborted()
      percent = Math.floor(99 * share)
    })
    await work(req, run, kind)
  } catch (error) {
    if (stopping.aborted) {
      await query(own)`update ${runs(own)} set status = 'waiting', progress = 0, tries = tries - 1
        where id = ${run.id} and finished_at is null`
      return
    }
    const { isFault, ...problem } = failureOf(run.language, error)
    if (isFault)
      payload.logger.error({
        err: error,
        msg: `payload-club: try ${run.tries} of the run ${run.id} failed.`,
      })
    const mayPass = isFault || problem.code === 'conflict'
    if (!mayPass || run.tries >= maxTries) await fail(problem)
  } finally {
    clearInterval(pulse)
  }
}
