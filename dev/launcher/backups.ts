import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { ask, hasLogins, isBehind } from './database.ts'
import { dump, NoDumpProgram } from './dumps.ts'
import type { Environment } from './environment.ts'
import { majorOfData } from './postgresFiles.ts'
import type { Services } from './services.ts'
import { explain } from './stopping.ts'

/* A backup is a folder with the dump and the secret, named by its time and its reason. */

export const dumpName = 'database.dump'

type Reason = 'manual' | 'nightly' | 'upgrade'

export const timeInName = (at = new Date()): string => at.toISOString().replace(/:|\.\d+/g, '')

/** Newest first. */
export const backupsIn = ({ BACKUP_DIR }: Environment, reason: Reason | '' = ''): string[] =>
  (fs.existsSync(BACKUP_DIR) ? fs.readdirSync(BACKUP_DIR) : [])
    .filter((name) => /^[\d-]{10}T\d{6}Z-[a-z]+$/.test(name) && name.endsWith(reason))
    .sort()
    .reverse()
    .map((name) => path.join(BACKUP_DIR, name))

/** An empty club in its place would go unnoticed, and its backups would push the real ones out. */
export const refuseLostData = (environment: Environment): void => {
  const { BACKUP_DIR, DATA_DIR, DATABASE_URL, SERVER_URL } = environment
  const [newest] = backupsIn(environment)
  if (SERVER_URL && !DATABASE_URL && newest && majorOfData(DATA_DIR) === null)
    throw new Error(
      `${DATA_DIR} has no database, but there are backups. Run "npm run restore -- ${newest}", or move ${BACKUP_DIR} away to start afresh.`,
    )
}

/** For `club:doctor`. */
const leaveSign = (url: string, name: string, note: string): Promise<unknown> =>
  ask(
    url,
    `insert into club_signs (name, at, note) values ($1, now(), $2)
     on conflict (name) do update set at = excluded.at, note = excluded.note`,
    [name, note],
  )

/** Under another name until it is whole. */
const write = async (
  environment: Environment,
  reason: Reason,
  fill: (folder: string) => Promise<void> | void,
): Promise<string> => {
  const { BACKUP_DIR, BACKUPS } = environment
  fs.mkdirSync(BACKUP_DIR, { mode: 0o700, recursive: true })
  // What a killed process has left.
  for (const name of fs.readdirSync(BACKUP_DIR).filter((each) => each.startsWith('.draft-'))) {
    const left = path.join(BACKUP_DIR, name)
    if (fs.statSync(left).mtimeMs < Date.now() - 86_400_000) fs.rmSync(left, { recursive: true })
  }
  const draft = fs.mkdtempSync(path.join(BACKUP_DIR, '.draft-'))
  try {
    await fill(draft)
    const named = (): string => path.join(BACKUP_DIR, `${timeInName()}-${reason}`)
    while (fs.existsSync(named())) await sleep(200)
    const folder = named()
    fs.renameSync(draft, folder)
    // They hold members who have been erased since, so only one that someone asked for stays for good.
    if (reason === 'nightly') {
      const kept = backupsIn(environment, reason).slice(0, BACKUPS)
      for (const old of backupsIn(environment))
        if (kept.length === BACKUPS && old < (kept.at(-1) ?? '') && !old.endsWith('manual'))
          fs.rmSync(old, { recursive: true })
    }
    return folder
  } finally {
    fs.rmSync(draft, { force: true, recursive: true })
  }
}

export const makeBackup = async (
  environment: Environment,
  { databaseUrl, secret }: Pick<Services, 'databaseUrl' | 'secret'>,
  reason: Reason,
): Promise<string> => {
  const folder = await write(environment, reason, async (draft) => {
    fs.writeFileSync(path.join(draft, 'secret'), secret, { mode: 0o600 })
    await dump(environment.DIRECT_DATABASE_URL ?? databaseUrl, path.join(draft, dumpName))
  })
  await leaveSign(databaseUrl, 'backup', folder)
  return folder
}

/** The copy from npm has no pg_dump. */
const copyDataFolder = (environment: Environment): Promise<string> =>
  write(environment, 'upgrade', (draft) => {
    const parts = ['postgres', 'secret'].map((name) => path.join(environment.DATA_DIR, name))
    execFileSync('cp', ['-RLp', ...parts, draft])
    // In the place of DATA_DIR, Postgres's own user has to get through it.
    fs.chmodSync(draft, 0o755)
  })

export const backUpBeforeMigrating = async (
  environment: Environment,
  services: Services,
): Promise<void> => {
  const { databaseUrl, postgres } = services
  if (!(await isBehind(databaseUrl)) || environment.BACKUPS === 0) return
  if (!(await hasLogins(databaseUrl))) return
  try {
    console.log(`Backup before migrating: ${await makeBackup(environment, services, 'upgrade')}`)
  } catch (error) {
    if (error instanceof NoDumpProgram && postgres) {
      const copy = await postgres.whileStopped(() => copyDataFolder(environment))
      console.log(`Copy of DATA_DIR before migrating: ${copy}`)
    } else if (!environment.SERVER_URL) console.log(`Migrating with no backup. ${explain(error)}`)
    else
      throw new Error(
        `No backup could be made, so nothing was migrated. ${explain(error)} If you back up in another way, set BACKUPS=0.`,
        { cause: error },
      )
  }
}

/** Before the nightly jobs, which charge and delete. A night that was missed is made up for. */
export const backUpIfDue = async (
  environment: Environment,
  services: Pick<Services, 'databaseUrl' | 'secret'>,
  now = new Date(),
): Promise<void> => {
  const night = new Date(now)
  night.setHours(2, 47, 0, 0)
  if (night > now) night.setDate(night.getDate() - 1)
  try {
    const newest = path.basename(backupsIn(environment, 'nightly')[0] ?? '')
    if (newest < timeInName(night) && (await hasLogins(services.databaseUrl)))
      console.log(`Nightly backup: ${await makeBackup(environment, services, 'nightly')}`)
  } catch (error) {
    console.error(`The nightly backup failed. ${explain(error)}`)
    await leaveSign(services.databaseUrl, 'backup failed', explain(error)).catch(() => undefined)
  }
}

export const keepNightlyBackups = async (
  environment: Environment,
  services: Services,
): Promise<void> => {
  while (environment.BACKUPS > 0) {
    await backUpIfDue(environment, services)
    await sleep(600_000, undefined, { ref: false })
  }
}
