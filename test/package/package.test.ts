import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { freePort } from '../../dev/launcher/postgres.ts'
import { launchChromium } from '../browser/chromium.ts'
import { open, screenshot } from '../browser/demo.ts'
import { apiAs, callApi } from '../browser/devApp.ts'
import { codeBlocksOf } from '../support/codeBlocks.ts'
import { eventually, linkIn, openMailbox } from '../support/mailbox.ts'
import { startScratchPostgres } from '../support/scratchPostgres.ts'
import { databaseUrl, runSql } from '../support/sql.ts'
import { copyPackages, createHostApp, run, serve } from './hostApp.ts'

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-package-'))
const [packed, fromGit, repository] = ['packed', 'from-git', 'repository'].map((name) =>
  path.join(home, name),
) as [string, string, string]
const password = 'correct horse'
let postgres: Awaited<ReturnType<typeof startScratchPostgres>>
let mailbox: Awaited<ReturnType<typeof openMailbox>>
let shipped: string[]

const [install, snippet, commands] = codeBlocksOf('README.md', 'Use it in your Payload app') as [
  string,
  string,
  string,
]

const addPlugin = (folder: string) => {
  const file = path.join(folder, 'src/payload.config.ts')
  const [importLine, pluginLine] = [/^import .*/m, /plugins: .*/].map(
    (line) => line.exec(snippet)![0],
  )
  fs.writeFileSync(
    file,
    `${importLine}\n${fs.readFileSync(file, 'utf8').replace(/^\}\)/m, `${pluginLine}\n})`)}`,
  )
}

const environmentOf = async (database: string) => {
  await runSql(postgres.url, `create database ${database}`)
  return {
    DATABASE_URL: databaseUrl(postgres.url, database),
    SMTP_URL: mailbox.url,
    PORT: String(await freePort()),
  }
}

beforeAll(async () => {
  ;[postgres, mailbox] = [await startScratchPostgres('-c fsync=off'), await openMailbox()]
  const [listing] = await Promise.all([
    run('.', `npm pack --json --silent --pack-destination ${home}`),
    createHostApp(packed),
  ])
  shipped = JSON.parse(listing)[0].files.map((file: any) => file.path)
  const modules = path.join(packed, 'node_modules')
  fs.cpSync(packed, fromGit, { recursive: true, filter: (file) => file !== modules })
  await copyPackages(modules, path.join(fromGit, 'node_modules'))
  await run(home, 'mv *.tgz packed')
  // The app has only what it asks for, so the package must bring what it needs.
  expect(['zod', 'yauzl', 'jest'].filter((name) => fs.existsSync(`${modules}/${name}`))).toEqual([])
})
afterAll(async () => {
  await Promise.all([mailbox.stop(), postgres.stop()])
  fs.rmSync(home, { force: true, recursive: true })
})

test('the package ships its build with types, and nothing of the demo or the tests', () => {
  const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  const targets = ['.', './client', './rsc', './express'].flatMap((name) =>
    Object.values<string>(exports[name]),
  )
  expect(shipped.map((file) => `./${file}`)).toEqual(expect.arrayContaining(targets))
  const isProduct =
    /^(dist\/(src|collections|hooks|domain|access|translations)\/.*\.(js|d\.ts|css)|docs\/\w+\.md)$/
  expect(shipped.filter((file) => !isProduct.test(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
  ])
})

const withUsersAndPosts = async () => {
  const env = { ...(await environmentOf('packed')), NODE_ENV: 'production' }
  fs.writeFileSync(
    path.join(packed, 'seed.js'),
    `import { getPayload } from 'payload'
    import config from './src/payload.config.ts'
    const payload = await getPayload({ config })
    await payload.db.createMigration({ payload, migrationName: 'initial' })
    await payload.db.migrate()
    for (const name of ['you', 'editor']) await payload.create({ collection: 'users', data: { email: name + '@example.org', password: '${password}' } })
    await payload.create({ collection: 'posts', data: { title: 'Old news' } })`,
  )
  await run(packed, 'npx payload run seed.js', { ...env, NODE_OPTIONS: '--conditions=production' })
  return { DATABASE_URL: env.DATABASE_URL, SMTP_URL: env.SMTP_URL, PORT: env.PORT }
}

const applyAndApprove = async (url: string) => {
  const browser = await launchChromium()
  try {
    const panel = await browser.newPage({ baseURL: url, viewport: { width: 1400, height: 900 } })
    panel.setDefaultTimeout(90_000)
    await panel.request.post('/api/users/login', { data: { email: 'you@example.org', password } })
    await open(panel, '/admin')
    await screenshot(panel, 'package/dashboard')
    await open(panel, '/admin/collections/clubs/1')
    await panel.getByRole('button', { name: 'Join form' }).click()
    await panel.locator('#field-joinForm__enabled').check()
    await panel.locator('#field-joinForm__createAccount').check()
    await panel.getByRole('button', { name: 'Save' }).click()
    await panel.getByText('Updated successfully').waitFor()

    const visitor = await browser.newPage()
    await visitor.goto(`${url}/api/club/join`)
    await visitor.getByLabel('First name').fill('Ada')
    await visitor.getByLabel('Last name').fill('Lovelace')
    await visitor.getByLabel('E-mail').fill('ada@example.org')
    await visitor.getByRole('button').click()
    await visitor.goto(linkIn(await mailbox.mailTo('ada@example.org')))
    await visitor.getByRole('button').click()

    await open(panel, linkIn(await mailbox.mailTo('you@example.org')))
    await panel.getByRole('button', { name: 'Approve' }).click()
    await panel.getByText('Approved', { exact: true }).first().waitFor()
    await screenshot(panel, 'package/approved')
    const link = await eventually(() =>
      mailbox.to('ada@example.org').find(({ text }) => text?.includes('/club/password/')),
    )
    await visitor.goto(linkIn(link))
    await visitor.getByLabel('Password').fill(password)
    await Promise.all([visitor.waitForEvent('load'), visitor.getByRole('button').click()])
  } finally {
    await browser.close()
  }
}

const fromTheTarball = async () => {
  const env = await withUsersAndPosts()
  await run(packed, install)
  addPlugin(packed)
  await run(packed, commands, env)
  // The build checks the app's types, these generated ones and the package's among them.
  await run(
    packed,
    'NODE_OPTIONS=--conditions=production npx payload generate:types\nnpx next build',
    env,
  )
  const app = await serve(packed, 'start', env)
  try {
    await applyAndApprove(app.url)
    const [editor, mitglied] = [
      await apiAs(app, 'editor@example.org', password),
      await apiAs(app, 'ada@example.org', password),
    ]
    expect(await mitglied('GET', '/club/me')).toMatchObject({
      role: { name: 'Mitglied' },
      members: [1],
    })
    expect((await mitglied('GET', '/members/1')).displayName).toBe('Ada Lovelace')
    expect((await editor('PATCH', '/posts/1', { title: 'News' })).doc.title).toBe('News')
    expect((await mitglied('PATCH', '/posts/1', { title: 'Mine' })).errors[0].message).toMatch(
      'not allowed',
    )
    expect(await runSql(env.DATABASE_URL, 'select title from posts')).toEqual([{ title: 'News' }])
  } finally {
    await app.stop()
  }
}

const fromAGitUrl = async () => {
  // The files as they are now, committed or not.
  const tracked = execFileSync('git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ])
    .toString()
    .split('\0')
  for (const file of tracked.filter((name) => fs.existsSync(name)))
    fs.cpSync(file, path.join(repository, file))
  await run(
    repository,
    'git init -q\ngit add -A\ngit -c user.name=Test -c user.email=test@example.org commit -qm Release',
  )
  await run(fromGit, `npm install git+file://${repository}`)
  addPlugin(fromGit)

  const env = await environmentOf('pushed')
  const schema = () =>
    runSql(
      env.DATABASE_URL,
      `select indexdef from pg_indexes where schemaname = 'public' union select pg_get_constraintdef(oid) || conname from pg_constraint order by 1`,
    )
  const first = await serve(fromGit, 'express', env)
  try {
    await callApi(first, 'POST', '/users/first-register', { email: 'first@example.org', password })
    await (
      await apiAs(first, 'first@example.org', password)
    )('POST', '/members', { lastName: 'Müller' })
  } finally {
    await first.stop()
  }
  const before = await schema()
  const second = await serve(fromGit, 'dev', env)
  try {
    const api = await apiAs(second, 'first@example.org', password)
    expect((await api('GET', '/members/search?q=mueller')).docs).toMatchObject([
      { lastName: 'Müller' },
    ])
    expect([(await api('GET', '/roles')).totalDocs, await schema()]).toEqual([5, before])
    expect(JSON.stringify(before)).toContain('gin_trgm_ops')
  } finally {
    await second.stop()
  }
}

describe('in a new app', () => {
  // Side by side: each waits for one core most of the time.
  let outcomes: PromiseSettledResult<void>[]
  beforeAll(async () => {
    outcomes = await Promise.allSettled([fromTheTarball(), fromAGitUrl()])
  }, 900_000)

  test.each([
    ['the README’s steps lead from an application to a member, and only editors edit posts', 0],
    ['it installs from a git URL, and starts twice with schema push', 1],
  ])('%s', (_title, at) => {
    expect(outcomes[at]).toEqual({ status: 'fulfilled' })
  })
})
