import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

import { holderOf, tryLock } from '../../scripts/lock.js'
import { mendSortOrder } from './database.ts'
import type { Environment } from './environment.ts'
import { type Inbox, startInbox } from './inbox.ts'
import { type Postgres, startPostgres } from './postgres.ts'
import { majorOfData } from './postgresFiles.ts'
import { whenStopping } from './stopping.ts'

export interface Services {
  databaseUrl: string
  secret: string
  inbox?: Inbox
  /** Unless `DATABASE_URL` names one. */
  postgres?: Postgres
  stop: () => Promise<void>
}

const lockFileOf = ({ DATA_DIR }: Environment): string => path.join(DATA_DIR, 'app.lock')

export const productionMarkOf = ({ DATA_DIR }: Environment): string =>
  path.join(DATA_DIR, 'production')

/** Until this process ends. */
export const holdDataFolder = (environment: Environment, advice: string): void => {
  const file = lockFileOf(environment)
  const release = tryLock(file)
  if (!release)
    throw new Error(`Process ${holderOf(file) ?? '?'} is using ${environment.DATA_DIR}. ${advice}`)
  whenStopping(release)
}

const secretIn = (dataDir: string): string => {
  const file = path.join(dataDir, 'secret')
  if (!fs.existsSync(file)) fs.writeFileSync(file, randomBytes(32).toString('hex'), { mode: 0o600 })
  return fs.readFileSync(file, 'utf8').trim()
}

export const startOwnPostgres = (dataDir: string, isProduction: boolean): Promise<Postgres> => {
  const password = createHash('sha256')
    .update(`postgres:${secretIn(dataDir)}`)
    .digest('hex')
  return startPostgres(dataDir, password, '', { isProduction })
}

/** Starts what the environment does not bring, and puts the addresses where the config reads them. */
export const startServices = async (environment: Environment): Promise<Services> => {
  const { CONFIRM_LOGINS, DATA_DIR, DATABASE_URL, DEMO, PORT, SERVER_URL, SMTP_URL } = environment
  fs.mkdirSync(DATA_DIR, { recursive: true })
  // A new one would open neither our own Postgres nor the second factors.
  const needsSecret = DATABASE_URL
    ? !environment.PAYLOAD_SECRET && fs.existsSync(productionMarkOf(environment))
    : majorOfData(DATA_DIR) !== null
  if (needsSecret && !fs.existsSync(path.join(DATA_DIR, 'secret')))
    throw new Error(
      `${DATA_DIR} has a database, but its file "secret" is gone. ${environment.PAYLOAD_SECRET ? 'Put it back' : 'Copy the one in the newest backup there'}, or restore a backup with --replace.`,
    )
  const secret = environment.PAYLOAD_SECRET ?? secretIn(DATA_DIR)
  const postgres = DATABASE_URL ? undefined : await startOwnPostgres(DATA_DIR, Boolean(SERVER_URL))
  if (postgres)
    await mendSortOrder(postgres.url).catch(async (error: unknown) => {
      await postgres.stop()
      throw error
    })
  const inbox = SMTP_URL ? undefined : await startInbox(path.join(DATA_DIR, 'inbox'))
  const databaseUrl = DATABASE_URL ?? postgres?.url ?? ''

  Object.assign(process.env, {
    ...(SERVER_URL && { SERVER_URL }),
    CONFIRM_LOGINS,
    DEMO,
    PAYLOAD_SECRET: secret,
    PORT: String(PORT),
    DATABASE_URL: databaseUrl,
    SMTP_URL: SMTP_URL ?? inbox?.url,
    NEXT_TELEMETRY_DISABLED: '1',
  })
  return {
    databaseUrl,
    secret,
    inbox,
    postgres,
    stop: async () => {
      await Promise.all([inbox?.stop(), postgres?.stop()])
    },
  }
}

/** For a command, whether the app is running or not. A running app keeps its Postgres. */
export const joinServices = async (environment: Environment): Promise<Services> => {
  const release = tryLock(lockFileOf(environment))
  if (release) whenStopping(release)
  const services = await startServices(environment)
  if (release) whenStopping(services.stop)
  return services
}
