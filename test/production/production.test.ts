import { execSync } from 'node:child_process'

import { installed } from '../../dev/launcher/postgresPrograms.ts'
import {
  apiAs,
  callApi,
  type DevApp,
  newDataDir,
  npmRun,
  npmStart,
  removeDataDir,
} from '../browser/devApp.ts'
import { codeBlocksOf } from '../support/codeBlocks.ts'
import { eventually, linkIn, openMailbox, tokenIn } from '../support/mailbox.ts'
import { startScratchPostgres } from '../support/scratchPostgres.ts'
import { databaseUrl, runSql } from '../support/sql.ts'
import { startPgBouncer } from './pgBouncer.ts'

const { bin } = installed('initdb')[0]!

const dataDir = newDataDir()
let postgres: Awaited<ReturnType<typeof startScratchPostgres>>
let bouncer: Awaited<ReturnType<typeof startPgBouncer>>
let mailbox: Awaited<ReturnType<typeof openMailbox>>
let direct: string
let app: DevApp

/** As a provider hands one out: its owner is no superuser. */
const newDatabase = async (name: string) => {
  await runSql(postgres.url, `create role ${name} login password 'secret'`)
  await runSql(postgres.url, `create database ${name} owner ${name}`)
  const url = new URL(databaseUrl(postgres.url, name))
  return Object.assign(url, { username: name, password: 'secret' }).href
}

const startOn = async (url: string) => {
  const env = { DATABASE_URL: url, DATA_DIR: dataDir, SMTP_URL: mailbox.url, TRUSTED_PROXIES: '1' }
  app = await npmStart(env, 'start:api')
  expect(app.output()).toContain('payload-club is running')
}

beforeAll(async () => {
  ;[postgres, mailbox] = [await startScratchPostgres('-c fsync=off'), await openMailbox()]
  direct = await newDatabase('club')
  bouncer = await startPgBouncer(postgres.folder, direct)
  await startOn(bouncer.url)
})
afterAll(async () => {
  await app.signal('SIGINT')
  await Promise.all([bouncer.stop(), mailbox.stop()])
  await postgres.stop()
  removeDataDir(dataDir)
})

const atOnce = <Result>(count: number, work: (at: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, at) => work(at)))

const join = async (name: string, at: number) => {
  const email = `${name}${at}@example.org`.toLowerCase()
  const client = { 'X-Forwarded-For': `192.0.2.${at + 1}` }
  const body = { firstName: `${name}${at}`, lastName: name, email, birthDate: '1990-05-01' }
  const applied = await callApi(app, 'POST', '/club/join', body, client)
  expect(applied).toMatchObject({ status: 202 })
  const token = tokenIn(await mailbox.mailTo(email))
  expect((await callApi(app, 'POST', `/club/confirm/${token}`, {}, client)).status).toBe(200)
  return email
}

const approve = async (api: Awaited<ReturnType<typeof apiAs>>, email: string) => {
  const { docs } = await api('GET', `/join-requests?where[email][equals]=${email}`)
  return (await api('POST', `/join-requests/${docs[0].id}/approve`)).doc.status
}

test('through PgBouncer, ten apply and are approved at once while the board reads and imports', async () => {
  const api = await apiAs(app, 'kassenwart@example.org')
  const { totalDocs: before } = await api('GET', '/members')
  const [statuses, lists, logins, searches, imported] = await Promise.all([
    atOnce(10, async (at) => approve(api, await join('Pooled', at))),
    atOnce(20, async () => (await api('GET', '/members?limit=25')).docs?.length),
    atOnce(20, async () => (await api('GET', '/users/me')).user?.email),
    atOnce(20, async () => (await api('GET', '/members/search?q=er&limit=5')).docs?.length),
    api('POST', '/members/import', 'Name\nAda Imported'),
  ])
  expect([statuses, lists, logins, searches]).toEqual([
    Array(10).fill('approved'),
    Array(20).fill(25),
    Array(20).fill('kassenwart@example.org'),
    Array(20).fill(5),
  ])
  await eventually(
    async () => (await api('GET', `/member-imports/${imported.id}`)).status === 'done',
  )
  expect((await api('GET', '/members')).totalDocs).toBe(Number(before) + 11)
  expect(await api('POST', '/club/fees/run')).toMatchObject({ created: expect.any(Number) })

  const waiting = `select from payload_jobs where task_slug = 'club-send-mail'`
  await eventually(async () => (await runSql(direct, waiting)).length === 0, 'the mail')
  const links = mailbox.mails.filter(({ text }) => text?.includes('/confirm_join/')).map(linkIn)
  expect([links.length, (await callApi(app, 'GET', '/club/health')).status]).toEqual([10, 200])
  expect(app.output()).not.toMatch(/ERROR|WARN/)
})

test('a backup does not go through the pooler, and is restored only into an empty database', async () => {
  const env = { DATABASE_URL: bouncer.url, DATA_DIR: dataDir }
  expect(await npmRun(env, 'backup')).toEqual({
    exitCode: 1,
    output: expect.stringContaining('Set DIRECT_DATABASE_URL'),
  })
  const { output: backup } = await npmRun({ ...env, DIRECT_DATABASE_URL: direct }, 'backup')

  const other = newDataDir()
  const into = (url: string) =>
    npmRun({ DATABASE_URL: url, DATA_DIR: other }, 'restore', backup, '--replace')
  expect(await into(direct)).toEqual({
    exitCode: 1,
    output: expect.stringContaining('is not empty'),
  })
  const empty = await newDatabase('empty')
  expect((await into(empty)).exitCode).toBe(0)
  const names = 'select display_name from members order by id'
  expect(await runSql(empty, names)).toEqual(await runSql(direct, names))
  removeDataDir(other)
})

test('a production server does not start on the demo’s logins', async () => {
  const other = newDataDir()
  const refused = await npmStart(
    {
      DATABASE_URL: direct,
      DATA_DIR: other,
      SERVER_URL: 'https://club.test',
      SMTP_URL: mailbox.url,
      MAIL_FROM: 'club@club.test',
    },
    'start:api',
  )
  await refused.signal('SIGINT')
  removeDataDir(other)
  expect([await refused.exitCode(), refused.output()]).toEqual([
    1,
    expect.stringContaining('has the password that everyone knows'),
  ])
})

test('the docs’ lines restore a backup under another owner, and the club works on it', async () => {
  await app.signal('SIGINT')
  const restored = await newDatabase('restored')
  // What providers set up: rights for roles of their own, and extensions that belong to them.
  await runSql(
    databaseUrl(postgres.url, 'club'),
    'create role reporting; alter default privileges grant select on tables to reporting',
  )
  await runSql(databaseUrl(postgres.url, 'restored'), 'create extension pg_trgm')

  const [lines] = codeBlocksOf('docs/production.md', 'Backup and restore')
  execSync(`set -e\n${lines}`, {
    cwd: dataDir,
    env: {
      ...process.env,
      PATH: `${bin}:${process.env.PATH}`,
      DATABASE_URL: direct,
      EMPTY_DATABASE_URL: restored,
    },
  })
  const contentOf = async (url: string) => {
    const tables = await runSql(url, `select tablename from pg_tables where schemaname = 'public'`)
    const content: Record<string, unknown> = {}
    for (const { tablename } of tables)
      content[tablename] = await runSql(url, `select t::text from "${tablename}" t order by 1`)
    return content
  }
  const original = await contentOf(direct)
  expect((original.members as unknown[]).length).toBeGreaterThan(25)
  expect(await contentOf(restored)).toEqual(original)

  await startOn(restored)
  const api = await apiAs(app, 'kassenwart@example.org')
  expect(await approve(api, await join('Restored', 0))).toBe('approved')
  expect((await api('GET', '/members/search?q=restored')).totalDocs).toBe(1)
})
