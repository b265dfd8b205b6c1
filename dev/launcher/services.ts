import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

import type { Environment } from './environment.ts'
import { type Inbox, startInbox } from './inbox.ts'
import { startPostgres } from './postgres.ts'

export interface Services {
  inbox?: Inbox
  stop: () => Promise<void>
}

export const lockFileOf = ({ DATA_DIR }: Environment): string => path.join(DATA_DIR, 'app.lock')

const secretIn = (dataDir: string): string => {
  const file = path.join(dataDir, 'secret')
  if (!fs.existsSync(file)) fs.writeFileSync(file, randomBytes(32).toString('hex'), { mode: 0o600 })
  return fs.readFileSync(file, 'utf8').trim()
}

/** Starts what the environment does not bring, and puts the addresses where the config reads them. */
export const startServices = async (environment: Environment): Promise<Services> => {
  const { DATA_DIR, DATABASE_URL, PORT, SMTP_URL } = environment
  fs.mkdirSync(DATA_DIR, { recursive: true })
  const secret = secretIn(DATA_DIR)
  const password = createHash('sha256').update(`postgres:${secret}`).digest('hex')
  const inbox = SMTP_URL ? undefined : await startInbox(path.join(DATA_DIR, 'inbox'))
  const postgres = DATABASE_URL ? undefined : await startPostgres(DATA_DIR, password)

  process.env.PAYLOAD_SECRET ??= secret
  Object.assign(process.env, {
    PORT: String(PORT),
    DATABASE_URL: DATABASE_URL ?? postgres?.url,
    SMTP_URL: SMTP_URL ?? inbox?.url,
    NEXT_TELEMETRY_DISABLED: '1',
  })
  return {
    inbox,
    stop: async () => {
      await Promise.all([inbox?.stop(), postgres?.stop()])
    },
  }
}
