import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { freePort } from '../../dev/launcher/postgres.ts'
import { launchChromium } from '../browser/chromium.ts'
import { open, screenshot } from '../browser/demo.ts'
import { apiAs, callApi } from '../browser/devApp.ts'
import { codeBlocksOf } from '../support/codeBlocks.ts'
import { eventually, linkIn, openMailbox, tokenIn } from '../support/mailbox.ts'
import { startScratchPostgres } from '../support/scratchPostgres.ts'
import { databaseUrl, runSql } from '../support/sql.ts'
import { copyPackages, createHostApp, run, serve } from './hostApp.ts'
import { createMongoSite, visitMongoSite } from './mongoSite.ts'
import { addSeedRoute, createWebsite, pnpm } from './website.ts'

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-package-'))
const [packed, fromGit, repository, website] = ['packed', 'from-git', 'repository', 'website'].map(
  (name) => path.join(home, name),
) as [string, string, string, string]
const onMongo = path.join(home, 'on-mongo')
const password = 'correct horse'
let postgres: Awaited<ReturnType<typeof startScratchPostgres>>
let mailbox: Awaited<ReturnType<typeof openMailbox>>
let shipped: string[]

const [install, snippet, commands, routeCheck] = codeBlocksOf(
  'README.md',
  'Use it in your Payload app',
) as [string, string, string, string]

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
    createWebsite(website),
  ])
  shipped = JSON.parse(listing)[0].files.map((file: any) => file.path)
  const modules = path.join(packed, 'node_modules')
  fs.cpSync(packed, fromGit, { recursive: true, filter: (file) => file !== modules })
  await copyPackages(modules, path.join(fromGit, 'node_modules'))
  fs.mkdirSync(onMongo)
  await copyPackages(modules, path.join(onMongo, 'node_modules'))
  await run(home, 'cp *.tgz packed\ncp *.tgz website\ncp *.tgz on-mongo')
  // The app has only what it asks for, so the package must bring what it needs.
  expect(['zod', 'yauzl', 'jest'].filter((name) => fs.existsSync(`${modules}/${name}`))).toEqual([])
})
afterAll(async () => {
  await Promise.all([mailbox.stop(), postgres.stop()])
  fs.rmSync(home, { force: true, recursive: true })
})

test('the package ships its build with types, and nothing of the demo or the tests', () => {
  const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  const targets = ['.', './client', './rsc', './express', './sdk'].flatMap((name) =>
    Object.values<string>(exports[name]),
  )
  expect(shipped.map((file) => `./${file}`)).toEqual(expect.arrayContaining(targets))
  const isProduct =
    /^(dist\/(src|collections|hooks|domain|access|translations)\/.*\.(js|d\.ts|css)|docs\/[\w-]+\.md|(dist\/)?docs\/images\/.*\.png)$/
  expect(shipped.filter((file) => !isProduct.test(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
  ])
})

const withUsersAndPosts = async (folder: string) => {
  const env = { ...(await environmentOf(path.basename(folder))), NODE_ENV: 'production' }
  fs.writeFileSync(
    path.join(folder, 'seed.js'),
    `import { getPayload } from 'payload'
    import config from './src/payload.config.ts'
    const payload = await getPayload({ config })
    await payload.db.createMigration({ payload, migrationName: 'initial' })
    await payload.db.migrate()
    for (const name of ['you', 'editor']) await payload.create({ collection: 'users', data: { name, email: name + '@example.org', password: '${password}' } })
    await payload.create({ collection: 'posts', data: { title: 'Old news', author: 1, _status: 'published' } })`,
  )
  await run(folder, 'npx payload run seed.js', { ...env, NODE_OPTIONS: '--conditions=production' })
  return { DATABASE_URL: env.DATABASE_URL, SMTP_URL: env.SMTP_URL, PORT: env.PORT }
}

const applyAndApprove = async (url: string) => {
  const browser = await launchChromium()
  try {
    const panel = await browser.newPage({ baseURL: url, viewport: { width: 1400, height: 900 } })
    panel.setDefaultTimeout(90_000)
    const login = await panel.request.post('/api/users/login', {
      data: { email: 'you@example.org', password },
    })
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

    // The other apps mail their admin at the same address.
    const request = await eventually(() =>
      mailbox.to('you@example.org').find(({ text }) => text?.includes(`${url}/`)),
    )
    await open(panel, linkIn(request))
    await panel.getByRole('button', { name: 'Approve' }).click()
    await panel.getByText('Approved', { exact: true }).first().waitFor()
    await screenshot(panel, 'package/approved')
    // The font is a file of another package, which this app's bundler must let us find.
    const headers = { Authorization: `JWT ${(await login.json()).token}` }
    const post = (route: string, data: object) =>
      panel.request.post(`/api${route}`, { data, headers })
    await post('/club/fees/charge', { where: {}, label: 'Key', amount: 900 })
    await post('/club/fees/invoice', { where: {}, mail: false })
    expect(
      (await (await panel.request.get('/api/fee-invoices/1/pdf', { headers })).text()).slice(
        0,
        200,
      ),
    ).toMatch(/^%PDF-/)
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

// The build checks the app's types, these generated ones and the package's among them.
const build = 'NODE_OPTIONS=--conditions=production npx payload generate:types\nnpx next build'

const besideMongo = async (CLUB_URL: string) => {
  await createMongoSite(onMongo, install)
  await expect(visitMongoSite(onMongo, { WITH_PLUGIN: '1' })).rejects.toThrow(
    /PostgreSQL only, but the database adapter is "mongoose".*Beside a site on MongoDB/,
  )
  expect(await visitMongoSite(onMongo, { CLUB_URL })).toMatchObject([
    'Join us',
    { code: 'invalid_input', errors: [{ path: 'firstName' }, { path: 'lastName' }] },
    { status: 'received' },
  ])
  expect(linkIn(await mailbox.mailTo('mongo@example.org'))).toContain(
    `${CLUB_URL}/api/club/confirm/`,
  )
}

const fromTheTarball = async () => {
  const env = await withUsersAndPosts(packed)
  await run(packed, install)
  addPlugin(packed)
  await run(packed, commands, env)
  await run(packed, build, env)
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
    await besideMongo(app.url)
  } finally {
    await app.stop()
  }
}

/** All that the website offers, as the statuses and the titles that a caller gets. */
const reachOf = async (app: { url: string }, email?: string) => {
  const login = email && (await callApi(app, 'POST', '/users/login', { email, password })).body
  const headers: Record<string, string> = login ? { Authorization: `JWT ${login.token}` } : {}
  const call = (method: string, route: string, body?: object) =>
    callApi(app, method, route, body, headers)
  const status = async (...args: Parameters<typeof call>) => (await call(...args)).status
  const colleague = { name: 'New', email: `by-${email ?? 'a@example.org'}`, password }
  return {
    posts: (await call('GET', '/posts?draft=true&sort=id')).body.docs.map(
      ({ title }: any) => title,
    ),
    versions: await status('GET', '/posts/versions'),
    submissions: await status('GET', '/form-submissions'),
    submit: await status('POST', '/form-submissions', { message: 'Hello' }),
    publish: await status('POST', '/posts', { title: 'Mine', _status: 'published' }),
    edit: await status('PATCH', '/posts/1', { title: 'Old news' }),
    delete: await status('DELETE', '/posts?where[title][equals]=Mine'),
    header: await status('POST', '/globals/header', { motto: 'Mine' }),
    login: await status('POST', '/users', colleague),
    jobs: await status('GET', '/payload-jobs/run'),
    seed: (await fetch(`${app.url}/seed`, { method: 'POST', headers })).status,
  }
}

/** The text of a page of the panel, as a login sees it. */
const lookAt = async (url: string, email: string, address: string, name: string) => {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage({ baseURL: url, viewport: { width: 1400, height: 900 } })
    page.setDefaultTimeout(90_000)
    await page.request.post('/api/users/login', { data: { email, password } })
    await open(page, address)
    await screenshot(page, `package/${name}`)
    return await page.locator('body').innerText()
  } finally {
    await browser.close()
  }
}

const intoAWebsiteWithPnpm = async () => {
  const env = await withUsersAndPosts(website)
  await pnpm(website, install.replace('npm install', 'add'))
  addPlugin(website)
  addSeedRoute(website, routeCheck)
  const file = path.join(website, 'src/payload.config.ts')
  const config = fs.readFileSync(file, 'utf8')
  // So that one build also shows the site as it is without the option.
  fs.writeFileSync(
    file,
    config.replace('memberAccess: ', 'memberAccess: process.env.UNSET ? undefined : '),
  )
  await run(website, `${commands}\n${build}`, env)

  const app = await serve(website, 'start', env)
  try {
    const [admin, editor] = [
      await apiAs(app, 'you@example.org', password),
      await apiAs(app, 'editor@example.org', password),
    ]
    await editor('POST', '/posts?draft=true', { title: 'Draft' })
    await admin('PATCH', '/clubs/1', { joinForm: { enabled: true, createAccount: true } })
    const email = 'grace@example.org'
    await callApi(app, 'POST', '/club/join', { firstName: 'Grace', lastName: 'Hopper', email })
    await callApi(app, 'POST', `/club/confirm/${tokenIn(await mailbox.mailTo(email))}`, {})
    expect((await admin('POST', '/join-requests/1/approve')).doc.status).toBe('approved')
    const mail = await eventually(() =>
      mailbox.to(email).find(({ text }) => text?.includes('/club/password/')),
    )
    await callApi(app, 'POST', `/club/password/${tokenIn(mail)}`, { password })

    const visitor = await reachOf(app)
    expect(await reachOf(app, email)).toEqual(visitor)
    expect(visitor).toMatchObject({ posts: ['Old news'], submit: 201, publish: 403, seed: 403 })
    const { posts, ...statuses } = await reachOf(app, 'editor@example.org')
    expect([posts, Object.values(statuses).filter((status) => status > 201)]).toEqual([
      ['Old news', 'Draft'],
      [],
    ])
    expect((await editor('GET', '/posts/1')).author.name).toBe('you')
    const dashboard = await lookAt(app.url, email, '/admin', 'member')
    expect(dashboard).toContain('Grace Hopper')
    expect(dashboard).not.toMatch(/Posts|Header/)
    expect(app.output()).not.toContain('memberAccess')
  } finally {
    await app.stop()
  }

  const unset = await serve(website, 'start', { ...env, UNSET: '1' })
  try {
    const dashboard = await lookAt(unset.url, 'you@example.org', '/admin', 'open-to-members')
    for (const text of [dashboard, unset.output()])
      expect(text).toMatch(/posts \(create, delete, read, update\)[^]*memberAccess: \[\]/)
  } finally {
    await unset.stop()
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
    outcomes = await Promise.allSettled([fromTheTarball(), fromAGitUrl(), intoAWebsiteWithPnpm()])
  }, 1_500_000)

  test.each([
    [
      'the README’s steps lead from an application to a member, only editors edit posts, and a site on MongoDB uses the club',
      0,
    ],
    ['it installs from a git URL, and starts twice with schema push', 1],
    ['with pnpm, in a site for any logged-in user, a member can do no more than a visitor', 2],
  ])('%s', (_title, at) => {
    expect(outcomes[at]).toEqual({ status: 'fulfilled' })
  })
})
