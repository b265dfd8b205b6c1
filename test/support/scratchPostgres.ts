import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { startPostgres } from '../../dev/launcher/postgres.ts'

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
  return { folder, url: postgres.url, stop }
}
