import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { startPostgres } from '../../dev/launcher/postgres.ts'
import { installed } from '../../dev/launcher/postgresPrograms.ts'

/** A Postgres in a new folder, which goes when it is stopped. */
export const startScratchPostgres = async (
  flags = '',
  options?: Parameters<typeof startPostgres>[3],
) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-'))
  fs.chmodSync(folder, 0o755)
  const postgres = await startPostgres(folder, 'test', flags, options)
  const stop = async () => {
    await postgres.stop()
    fs.rmSync(folder, { force: true, recursive: true })
  }
  return { ...postgres, folder, stop }
}

/** The benchmark's figures are Postgres 18's, and its SQL calls `uuidv7()`. */
export const startPostgres18 = (flags = '') =>
  startScratchPostgres(flags, { servers: installed('initdb').filter(({ major }) => major === 18) })
