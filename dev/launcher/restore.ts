import fs from 'node:fs'
import path from 'node:path'

import { backupsIn, dumpName, makeBackup, timeInName } from './backups.ts'
import { isBehind, tablesOf } from './database.ts'
import { load } from './dumps.ts'
import type { Environment } from './environment.ts'
import { majorOfData } from './postgresFiles.ts'
import { chooseServer, installed } from './postgresPrograms.ts'
import { holdDataFolder, productionMarkOf, startOwnPostgres, startServices } from './services.ts'

/* What was there before is moved aside, and never deleted. The folder that it goes to is a DATA_DIR of its own. */

interface Backup {
  file: string
  secret?: string
}

/** Its folder, or a dump by itself. */
const backupAt = (given: string): Backup => {
  const file = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()
    ? path.join(given, dumpName)
    : given
  if (fs.existsSync(path.join(given, 'postgres/cluster')))
    throw new Error(`${given} is a copy of a data folder. Put it in the place of DATA_DIR.`)
  if (!fs.existsSync(file)) throw new Error(`There is no backup at ${given}.`)
  const secret = path.join(path.dirname(file), 'secret')
  return {
    file,
    secret: fs.existsSync(secret) ? fs.readFileSync(secret, 'utf8').trim() : undefined,
  }
}

const removeDataFolder = (folder: string): void => {
  const link = path.join(folder, 'postgres')
  if (fs.existsSync(link)) fs.rmSync(fs.realpathSync(link), { recursive: true })
  fs.rmSync(folder, { force: true, recursive: true })
}

const stopLeftOver = async (dataDir: string): Promise<void> => {
  if (!fs.existsSync(path.join(dataDir, 'postgres/cluster/postmaster.pid'))) return
  // Data that is being replaced may be beyond starting.
  await startOwnPostgres(dataDir, false).then(
    ({ stop }) => stop(),
    () => undefined,
  )
}

const putInPlace = async (environment: Environment, { file, secret }: Backup): Promise<void> => {
  const { DATA_DIR, DATABASE_URL, DIRECT_DATABASE_URL } = environment
  const draft = path.join(DATA_DIR, 'restoring')
  const own = path.join(DATA_DIR, 'secret')
  await stopLeftOver(draft)
  removeDataFolder(draft)
  fs.mkdirSync(draft)
  try {
    const kept = secret ?? (fs.existsSync(own) ? fs.readFileSync(own) : undefined)
    if (kept) fs.writeFileSync(path.join(draft, 'secret'), kept, { mode: 0o600 })
    if (DATABASE_URL) await load(DIRECT_DATABASE_URL ?? DATABASE_URL, file)
    else {
      const { stop, url } = await startOwnPostgres(draft, true)
      await load(url, file)
        .then(() => isBehind(url))
        .finally(stop)
      await stopLeftOver(DATA_DIR)
    }
    const aside = path.join(DATA_DIR, `replaced-${timeInName()}`)
    const parts = fs.readdirSync(draft).sort()
    const replaced = parts.filter((name) =>
      fs.lstatSync(path.join(DATA_DIR, name), { throwIfNoEntry: false }),
    )
    if (replaced.length > 0) fs.mkdirSync(aside)
    for (const name of replaced) fs.renameSync(path.join(DATA_DIR, name), path.join(aside, name))
    for (const name of parts.reverse())
      fs.renameSync(path.join(draft, name), path.join(DATA_DIR, name))
    if (replaced.includes('postgres'))
      console.log(`The data from before is in ${aside}. Delete it once all is well.`)
  } finally {
    removeDataFolder(draft)
  }
}

const afterwards = `Restored. Start the app, and before the club works again:
1. Compare the debit batches with what the bank has. One that was made after the backup is gone, and its fees are open again. Mark those as paid, or they are collected twice.
2. Erase again whoever was erased after the backup.`

export const restore = async (
  environment: Environment,
  given: string | undefined,
  mayReplace: boolean,
): Promise<void> => {
  const { DATA_DIR, DATABASE_URL, PAYLOAD_SECRET } = environment
  if (!given)
    throw new Error(
      ['Name a backup: npm run restore -- FOLDER', ...backupsIn(environment)].join('\n  '),
    )
  const backup = backupAt(given)
  holdDataFolder(environment, 'Stop the app before you restore.')
  if (DATABASE_URL && (await tablesOf(DATABASE_URL)).length > 0)
    throw new Error(
      'The database at DATABASE_URL is not empty, and nothing was changed. Make an empty one, and name that.',
    )
  if (!DATABASE_URL && majorOfData(DATA_DIR) !== null && !mayReplace)
    throw new Error(
      `${DATA_DIR} has a database, and nothing was changed. To move it aside and restore, add --replace.`,
    )
  await putInPlace(environment, backup)
  if (environment.SERVER_URL) fs.writeFileSync(productionMarkOf(environment), '')
  console.log(afterwards)
  if (!backup.secret || backup.secret !== (PAYLOAD_SECRET ?? backup.secret))
    console.log(
      `${backup.secret ? 'PAYLOAD_SECRET is not the backup’s secret' : 'There is no secret beside the dump'}. Under another one, authenticator apps, cards and links in old mails stop working.`,
    )
}

/** To the Postgres that a new data folder would get. */
export const movePostgres = async (environment: Environment): Promise<void> => {
  const { DATA_DIR, DATABASE_URL } = environment
  const [from, to] = [majorOfData(DATA_DIR), chooseServer(installed('initdb'), null, true)]
  if (DATABASE_URL || from === null) throw new Error(`The app uses no database in ${DATA_DIR}.`)
  if (!to || to.major < from)
    throw new Error(
      `The data is of Postgres ${from}, and cannot go back to ${to?.major ?? ''}. Set PG_BIN to a newer one.`,
    )
  holdDataFolder(environment, 'Stop the app before you move its data.')
  const services = await startServices(environment)
  const folder = await makeBackup(environment, services, 'upgrade').finally(services.stop)
  await putInPlace(environment, backupAt(folder))
  console.log(`The data has moved from Postgres ${from} to Postgres ${to.major} in ${to.bin}.`)
}
