import { setTimeout as sleep } from 'node:timers/promises'

import type { Payload, PayloadRequest } from 'payload'
import { z } from 'zod'

import { firstClub } from '../../../domain/actor/findClub.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { hasStalled } from '../../../domain/store/internals/jobTable.ts'
import { startClub } from '../../host/startClub.ts'
import { json } from './http.ts'
import { describeApi } from './openApi.ts'
import { operation, type Operations } from './route.ts'

/** With the pool used up, a statement does not fail: it waits for ever. */
const patience = 3000

type Health = 'ok' | 'stalled' | 'unavailable'

/** One at a time, or the checks of an outage would all queue up in the pool. */
const probes = new WeakMap<Payload, Promise<Health>>()

const examine = async (req: PayloadRequest): Promise<Health> => {
  await startClub(req.payload)
  if (!(await firstClub(req))) return 'unavailable'
  return !settingsOf(req).disabled && (await hasStalled(req)) ? 'stalled' : 'ok'
}

const probe = (req: PayloadRequest): Promise<Health> => {
  const { payload } = req
  const running =
    probes.get(payload) ??
    examine(req)
      .catch((): Health => 'unavailable')
      .finally(() => probes.delete(payload))
  probes.set(payload, running)
  return running
}

export const serviceOperations = {
  'GET /club/health': operation({
    summary: 'Whether the app is ready: 503 if not. With `strict`, also if its jobs have stalled',
    isPublic: true,
    query: z.object({ strict: z.enum(['true', 'false']).optional() }),
    answer: z.object({ status: z.literal('ok'), jobs: z.literal('stalled').optional() }),
    run: async (req, { query }) => {
      const health = await Promise.race([
        probe(req),
        sleep(patience, 'unavailable', { ref: false }),
      ])
      const jobs = health === 'stalled' ? { jobs: 'stalled' as const } : {}
      // A load balancer must not take every process away because mail is late.
      return health === 'ok' || (health === 'stalled' && query.strict !== 'true')
        ? { status: 'ok' as const, ...jobs }
        : json({ status: 'unavailable', ...jobs }, 503)
    },
  }),
  'GET /club/openapi.json': operation({
    summary: 'This description',
    isPublic: true,
    answer: z.looseObject({}),
    run: (req) => Promise.resolve(describeApi(req.payload)),
  }),
} satisfies Operations
