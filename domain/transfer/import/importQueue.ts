import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { problems } from '../../../translations/problems.ts'
import { say } from '../../../translations/say.ts'
import { refusal } from '../../refusal.ts'
import { failureOf } from '../../runs/failure.ts'
import { query, table } from '../../store/postgres.ts'
import { asSystem } from '../../store/records.ts'
import { problemOfWhole } from '../../tables/importProblem.ts'

/* The work on an uploaded file, which goes on after the answer. Its row tells how far it is, and how it ended. */

/** Also the sign of life of the process that has the run. It never waits for the run's own last write. */
const noteProgress = (req: PayloadRequest, id: Id, progress: number): Promise<unknown> =>
  query(req)`update ${table(req, 'member-imports')} set progress = ${progress}, updated_at = now()
    where id = (select id from ${table(req, 'member-imports')} where id = ${id} and status = 'running' for no key update skip locked)`

/** A run whose process has given no sign for this long died with it, and its transaction too. */
export const failSilentRuns = async (req: PayloadRequest): Promise<void> => {
  const problem = problemOfWhole('interrupted', say(req.i18n.language, problems.interrupted))
  await query(req)`
    update ${table(req, 'member-imports')} set status = 'failed', problems = ${JSON.stringify([problem])}::jsonb where id in (
    select id from ${table(req, 'member-imports')} where status = 'running' and updated_at < now() - interval '20 seconds' for no key update skip locked)`
}

const noteFailure = async (req: PayloadRequest, id: Id, error: unknown): Promise<void> => {
  const { code, isFault, message } = failureOf(req.i18n.language, error)
  if (isFault) req.payload.logger.error({ err: error, msg: 'payload-club: an import failed.' })
  await asSystem(req, 'member-imports').update(id, {
    status: 'failed',
    problems: [problemOfWhole(code, message)],
    finishedAt: new Date().toISOString(),
  })
}

/** A request of its own, which outlives the one that brought the file. */
const ownRequest = ({
  headers,
  i18n,
  payload,
  searchParams,
  user,
}: PayloadRequest): Promise<PayloadRequest> =>
  createLocalReq({ user: user ?? undefined, req: { headers, i18n, searchParams } }, payload)

interface Queue {
  last: Promise<unknown>
  length: number
}

/** Each holds a file in memory, so a process runs one at a time and lets few wait. */
const queues = new WeakMap<Payload, Queue>()
const maxWaiting = 8

const queueOf = (payload: Payload): Queue => {
  const queue = queues.get(payload) ?? { last: Promise.resolve(), length: 0 }
  queues.set(payload, queue)
  return queue
}

export const importsFinished = async (payload: Payload): Promise<void> => {
  await queueOf(payload).last
}

export const requireRoomInQueue = (req: PayloadRequest): void => {
  if (queueOf(req.payload).length >= maxWaiting)
    throw refusal(req, 'rate_limited', { minutes: 1 }, { retryAfter: 60 })
}

export interface StartedImport {
  id: Id
  /** Never fails: the outcome is on the row. */
  finished: Promise<void>
}

/** For a row whose status is `running`. `work` gives it another. */
export const startRun = async (
  given: PayloadRequest,
  id: Id,
  work: (req: PayloadRequest, advance: (percent: number) => void) => Promise<void>,
): Promise<StartedImport> => {
  const { payload } = given
  const [req, beating, queue] = [await ownRequest(given), await ownRequest(given), queueOf(payload)]
  let progress = 0
  const pulse = setInterval(
    () => void noteProgress(beating, id, Math.floor(progress)).catch(() => undefined),
    500,
  )
  queue.length++
  const finished = queue.last
    .then(() => work(req, (percent) => (progress = percent)))
    .catch((error: unknown) => noteFailure(beating, id, error))
    .catch((err: unknown) => {
      payload.logger.error({
        err,
        msg: 'payload-club: the failure of an import could not be noted.',
      })
    })
    .finally(() => {
      clearInterval(pulse)
      queue.length--
    })
  queue.last = finished
  return { id, finished }
}
