import path from 'node:path'

import { getPayload } from 'payload'

import { seedCast } from './cast.ts'
import { closePayload, hostConfig, migrate } from './host.ts'
import { startScratchPostgres } from './scratchPostgres.ts'
import { databaseUrl, runSql } from './sql.ts'

// Runs beside Jest for as long as the tests do, with the template databases that they copy.

const postgres = await startScratchPostgres(
  '-c fsync=off -c full_page_writes=off -c max_connections=200 -c wal_level=minimal -c max_wal_senders=0 -c autovacuum=off -c jit=off',
)
const stop = () => void postgres.stop().finally(() => process.exit())
for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.once(event, stop)

const buildTemplates = async (idType: 'serial' | 'uuidv7') => {
  const open = async (name: string, from = 'template0') => {
    await runSql(postgres.url, `create database ${name} template ${from}`)
    const migrationDir = path.join(postgres.folder, idType)
    const config = hostConfig({ url: databaseUrl(postgres.url, name), idType, migrationDir })
    return getPayload({ config, key: name, disableOnInit: true })
  }
  const empty = await open(`empty_${idType}`)
  await migrate(empty)
  await closePayload(empty)

  const seeded = await open(`seeded_${idType}`, `empty_${idType}`)
  await seeded.config.onInit(seeded)
  const cast = await seedCast(seeded)
  await closePayload(seeded)
  return cast
}

try {
  const casts = { uuidv7: await buildTemplates('uuidv7'), serial: await buildTemplates('serial') }
  process.send?.({ url: postgres.url, casts })
} catch (error) {
  console.error(error)
  stop()
}
