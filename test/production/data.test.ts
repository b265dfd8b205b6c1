import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

import { backUpIfDue, backupsIn } from '../../dev/launcher/backups.ts'
import { parseEnvironment } from '../../dev/launcher/environment.ts'
import { startPostgres } from '../../dev/launcher/postgres.ts'
import { majorOfData } from '../../dev/launcher/postgresFiles.ts'
import { installed } from '../../dev/launcher/postgresPrograms.ts'
import { startOwnPostgres } from '../../dev/launcher/services.ts'
import {
  apiAs,
  type DevApp,
  newDataDir,
  npmRun,
  npmStart,
  removeDataDir,
} from '../browser/devApp.ts'
import { runSql } from '../support/sql.ts'
import { answersOf, founder } from '../support/storage.ts'

/** conda-forge's Postgres 18, which must not be among those that are found without PG_BIN. */
const { NEWER_PG_BIN } = process.env
if (!NEWER_PG_BIN)
  throw new Error('Set NEWER_PG_BIN to the programs of a packaged Postgres 18, as .ci/run does.')
const older = installed('initdb')[0]!.major

const folders: string[] = []
let app: DevApp | undefined
afterEach(async () => {
  await app?.signal('SIGINT')
  for (const folder of folders.splice(0)) removeDataDir(folder)
})

const production = () => {
  const DATA_DIR = newDataDir()
  // As root, this keeps Postgres's files in the folder.
  fs.chmodSync(DATA_DIR, 0o755)
  folders.push(DATA_DIR)
  return {
    DATA_DIR,
    SERVER_URL: 'https://club.test',
    SMTP_URL: 'smtp://127.0.0.1:9',
    MAIL_FROM: 'club@club.test',
  }
}
const start = async (env: Record<string, string>) => {
  await app?.signal('SIGINT')
  app = await npmStart(env, 'start:api')
  expect(app.output()).toContain('payload-club is running')
  return app
}
const failure = (words: string) => ({ exitCode: 1, output: expect.stringContaining(words) })
const kindsIn = (env: Record<string, string>) =>
  backupsIn(parseEnvironment(env)).map((name) => name.split('-').at(-1))

test('a club is backed up while it serves, restored only on request, and moved to a newer Postgres', async () => {
  const env = { ...production(), ADMIN_EMAIL: founder.email, ADMIN_PASSWORD: founder.password }
  const namesAfterStart = async (more = {}) => {
    const api = await apiAs(await start({ ...env, ...more }), founder.email, founder.password)
    return (await api('GET', '/members?sort=lastName')).docs.map(({ lastName }: any) => lastName)
  }
  const api = await apiAs(await start(env), founder.email, founder.password)
  await api('POST', '/members', { lastName: 'Ärger' })
  const { output: backup } = await npmRun(env, 'backup')
  await api('POST', '/members', { lastName: 'Later' })
  expect(fs.statSync(backup).mode & 0o077).toBe(0)
  expect(await npmRun(env, 'restore', backup, '--replace')).toEqual(failure('Stop the app'))
  await app!.signal('SIGINT')
  expect(await npmRun(env, 'restore', backup)).toEqual(failure('add --replace'))
  const unset = await npmStart({ DATA_DIR: env.DATA_DIR }, 'start:api')
  await unset.signal('SIGINT')
  expect(unset.output()).toContain('SERVER_URL is not set')
  const secret = path.join(env.DATA_DIR, 'secret')
  fs.rmSync(secret)
  expect(await npmRun(env, 'backup')).toEqual(failure('"secret" is gone'))
  fs.copyFileSync(path.join(backup, 'secret'), secret)

  const cut = path.join(env.DATA_DIR, 'cut.dump')
  const whole = fs.readFileSync(path.join(backup, 'database.dump'))
  for (const [length, words] of [
    [100, 'damaged'],
    [whole.length - 500, 'pg_restore failed'],
  ] as const) {
    fs.writeFileSync(cut, whole.subarray(0, length))
    expect(await npmRun(env, 'restore', cut, '--replace')).toEqual(failure(words))
  }

  const newer = { PG_BIN: NEWER_PG_BIN }
  expect([await namesAfterStart(newer), majorOfData(env.DATA_DIR)]).toEqual([
    ['Ärger', 'Later'],
    older,
  ])
  await app!.signal('SIGINT')
  expect((await npmRun({ ...env, ...newer }, 'move-postgres')).output).toContain(
    `from Postgres ${older} to Postgres 18`,
  )
  expect([await namesAfterStart(newer), majorOfData(env.DATA_DIR)]).toEqual([
    ['Ärger', 'Later'],
    18,
  ])
  await app!.signal('SIGINT')

  const { output } = await npmRun(env, 'restore', backup, '--replace')
  expect(majorOfData(/is in (\S+)\. Delete/.exec(output)![1]!)).toBe(18)
  expect(await namesAfterStart()).toEqual(['Ärger'])
})

test('a first release’s folder is copied before it is migrated, and then opens on a packaged Postgres', async () => {
  const env = { ...production(), MULTI_CLUB: '1' }
  fs.writeFileSync(path.join(env.DATA_DIR, 'secret'), 'a'.repeat(64))
  const password = createHash('sha256')
    .update(`postgres:${'a'.repeat(64)}`)
    .digest('hex')
  const first = await startPostgres(env.DATA_DIR, password, '', { servers: [] })
  await runSql(first.url, fs.readFileSync('test/fixtures/storage/format-1.sql', 'utf8'))
  await first.stop()
  const recorded = JSON.parse(fs.readFileSync('test/fixtures/storage/format-1.json', 'utf8'))
  const routes = Object.keys(recorded).filter((route) =>
    /^\/(members|mandates|groups)\?/.test(route),
  )
  const expected = Object.fromEntries(routes.map((route) => [route, recorded[route]]))
  expect(routes.length).toBeGreaterThan(2)

  const output = (await start(env)).output()
  expect(output).toContain('the copy of Postgres from npm')
  expect(await answersOf(app!, routes)).toMatchObject(expected)
  const { DATA_DIR: instead } = production()
  fs.renameSync(/before migrating: (\S+)/.exec(output)![1]!, instead)
  const copy = await startOwnPostgres(instead, false)
  const migrations = await runSql(copy.url, 'select from payload_migrations').finally(copy.stop)
  expect(migrations).toHaveLength(1)
  expect(await npmRun(env, 'backup')).toEqual(failure('the pg_dump of Postgres 18'))

  const packaged = { ...env, PG_BIN: NEWER_PG_BIN }
  expect((await start(packaged)).output()).not.toContain('from npm')
  expect(app!.output()).toContain('Making the indexes anew')
  expect(await answersOf(app!, routes)).toMatchObject(expected)
  expect((await npmRun(packaged, 'backup')).exitCode).toBe(0)
})

test('each night has one backup, the oldest go, and one that someone asked for stays', async () => {
  const env = { ...production(), BACKUPS: '2' }
  const environment = parseEnvironment(env)
  const { stop, url } = await startOwnPostgres(env.DATA_DIR, true)
  const services = { databaseUrl: url, secret: 'secret' }
  try {
    await backUpIfDue(environment, services)
    expect(kindsIn(env)).toEqual([])
    await runSql(url, 'create table users as select 1 as id')
    for (const [at, kind] of ['manual', 'upgrade', 'nightly', 'nightly', 'upgrade'].entries())
      fs.mkdirSync(`${environment.BACKUP_DIR}/2020-01-0${at + 1}T000000Z-${kind}`, {
        recursive: true,
      })
    await backUpIfDue(environment, services)
    await backUpIfDue(environment, services)
    expect(kindsIn(env)).toEqual(['nightly', 'upgrade', 'nightly', 'manual'])
    await backUpIfDue(environment, services, new Date(Date.now() + 90_000_000))
    expect(kindsIn(env)).toEqual(['nightly', 'nightly', 'manual'])
  } finally {
    await stop()
  }
})
