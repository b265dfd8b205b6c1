import path from 'node:path'

import { getPayload, type Payload } from 'payload'

import { type Cast, seedCast } from './cast.ts'
import { closePayload, hostConfig, migrate } from './host.ts'
import { startScratchPostgres } from './scratchPostgres.ts'

/** A Postgres of the test's own, with the test host's tables, serial ids and the cast. */
export const startSeededPostgres = async (
  prepare: (payload: Payload, cast: Cast) => Promise<unknown>,
) => {
  const postgres = await startScratchPostgres()
  const config = hostConfig({
    url: postgres.url,
    migrationDir: path.join(postgres.folder, 'migrations'),
  })
  const payload = await getPayload({ config, key: postgres.url, disableOnInit: true })
  await migrate(payload)
  await payload.config.onInit(payload)
  const cast = await seedCast(payload)
  await prepare(payload, cast)
  await closePayload(payload)
  ;(globalThis as any)._payload.delete(postgres.url)
  return { ...postgres, cast }
}
