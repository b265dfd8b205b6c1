import fs from 'node:fs'
import path from 'node:path'

import type { Browser, Page } from 'playwright-core'

import { freePort } from '../../dev/launcher/postgres.ts'
import { openMailbox } from '../support/mailbox.ts'
import { startCaddy } from './caddy.ts'
import { launchChromium } from './chromium.ts'
import { look, open, screenshot } from './demo.ts'
import { type DevApp, newDataDir, npmRun, npmStart, removeDataDir } from './devApp.ts'

const [DATA_DIR, settings, port] = [newDataDir(), newDataDir(), await freePort()]
const [caddy, mailbox] = [await startCaddy(port), await openMailbox()]
const env = { DATA_DIR, ENV_FILE: path.join(settings, '.env'), PORT: String(port) }
const admin = { email: 'anna@club.test', password: 'her own password' }
let app: DevApp
let browser: Browser
let page: Page

const newPage = async (locale = 'en-GB') =>
  (
    await browser.newContext({
      baseURL: caddy.url,
      ignoreHTTPSErrors: true,
      locale,
      viewport: { width: 1366, height: 800 },
    })
  ).newPage()

beforeAll(async () => {
  fs.writeFileSync(
    env.ENV_FILE,
    `SERVER_URL=${caddy.url}\nSMTP_URL=${mailbox.url}\nMAIL_FROM="Rowing, Kiel <office@club.test>"\n`,
  )
  app = await npmStart(env)
  expect(app.output()).toContain('payload-club is running')
  browser = await launchChromium()
  page = await newPage()
  page.setDefaultTimeout(45_000)
})
afterAll(async () => {
  await Promise.all([app.signal('SIGINT'), caddy.stop(), mailbox.stop(), browser.close()])
  for (const folder of [DATA_DIR, settings]) removeDataDir(folder)
})

test('only whoever has the printed link becomes the first admin', async () => {
  const stranger = await newPage()
  const statuses = [
    (await stranger.goto('/admin'))!.status(),
    (await stranger.request.get('/setup/guess')).status(),
    (await stranger.request.post('/api/users/first-register', { data: admin })).status(),
    (
      await stranger.request.post('/api/graphql', { data: { query: '{ initializedUser }' } })
    ).status(),
    (await stranger.request.get('/api/club/health')).status(),
  ]
  expect(statuses).toEqual([403, 403, 403, 403, 200])
  await screenshot(stranger, 'server/closed')

  await open(page, /https:\S+\/setup\/\S+/.exec(app.output())![0])
  await screenshot(page, 'server/first-admin')
  await page.getByLabel('Email').fill(admin.email)
  await page.getByLabel('New Password').fill(admin.password)
  await page.getByLabel('Confirm Password').fill(admin.password)
  await page.getByRole('button', { name: 'Create' }).click()
  await page.locator('.dashboard').waitFor()
  expect(
    (await page.context().cookies()).find(({ name }) => name === 'payload-token'),
  ).toMatchObject({ secure: true, httpOnly: true })
  const second = await page.request.post('/api/users/first-register', {
    data: { ...admin, email: 'late@club.test' },
  })
  expect([second.status(), (await stranger.goto('/'))!.url()]).toEqual([403, `${caddy.url}/me`])
})

test('it has no demo and no inbox, sets its headers, and limits bodies', async () => {
  for (const address of ['/inbox', '/api/demo/statement'])
    expect((await page.request.get(address)).status()).toBe(404)
  expect((await page.request.get('/admin')).headers()).toMatchObject({
    'strict-transport-security': 'max-age=31536000',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'content-security-policy': expect.stringContaining(`default-src 'self'`),
  })
  const large = JSON.stringify({ email: 'x'.repeat(2 ** 20) })
  for (const body of [large, new Blob([large]).stream()]) {
    const answer = await fetch(`${app.url}/api/users/login`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
      duplex: 'half',
    } as RequestInit)
    expect([answer.status, (await answer.json()).errors[0].data.code]).toEqual([
      413,
      'body_too_large',
    ])
  }
  const file = await page.request.post('/api/members/import?dryRun=true', {
    headers: { Origin: caddy.url },
    data: `Name,Notes\n${`Ada Lovelace,${'x'.repeat(900)}\n`.repeat(1500)}`,
  })
  expect(file.status()).toBe(202)
})

test('the system check sends a test mail, and hears of a backup', async () => {
  await open(page, '/admin/club-doctor')
  await page.getByText('sees you come from 127.0.0.1').waitFor()
  await look(page, 'server/check')
  await page.getByRole('button', { name: 'Send me a test mail' }).click()
  await page.getByText('The mail server took a test mail').waitFor()
  expect((await mailbox.mailTo(admin.email)).from?.value).toEqual([
    { name: 'Rowing, Kiel', address: 'office@club.test' },
  ])
})

test('the club comes back from a backup after its data folder is lost', async () => {
  await page.request.post('/api/members', {
    headers: { Origin: caddy.url },
    data: { lastName: 'Kept' },
  })
  const { output: backup } = await npmRun(env, 'backup')
  const doctor = await npmRun(env, 'doctor')
  expect([doctor.exitCode, doctor.output.match(/^\[.*?\]/gm)]).toEqual([0, Array(7).fill('[Fine]')])
  await app.signal('SIGINT')
  removeDataDir(DATA_DIR, { keepBackups: true })

  app = await npmStart(env)
  expect([await app.exitCode(), app.output()]).toEqual([
    1,
    expect.stringContaining(`npm run restore -- ${backup}`),
  ])
  expect((await npmRun(env, 'restore', backup)).exitCode).toBe(0)
  app = await npmStart(env)
  // Her session holds, so the secret has come back too.
  await open(page, '/admin/collections/members')
  await page.getByRole('link', { name: 'Kept' }).waitFor()
})
