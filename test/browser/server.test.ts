import fs from 'node:fs'
import path from 'node:path'

import type { Browser, Locator, Page } from 'playwright-core'

import { freePort } from '../../dev/launcher/postgres.ts'
import { logo } from '../../dev/seed/logo.ts'
import { day } from '../support/days.ts'
import { openMailbox } from '../support/mailbox.ts'
import { iban, sepa } from '../support/samples.ts'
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

test('the checklist leads from a spreadsheet to the first debit file, and ticks itself', async () => {
  let clicks = 0
  const click = async (target: Locator) => {
    clicks++
    await target.click()
  }
  const button = (name: string, within: Locator | Page = page) =>
    click(within.getByRole('button', { name, exact: true }))
  const settled = () => page.locator('form[data-form-ready="true"]').waitFor()
  const save = async () => {
    const [answer] = await Promise.all([
      page.waitForResponse(
        (each) =>
          each.request().method() !== 'GET' &&
          /\/api\/(clubs|invitations)\b(?!\/access)/.test(each.url()),
      ),
      button('Save'),
    ])
    expect(answer.ok()).toBe(true)
  }
  const upload = (input: Locator, name: string, buffer: Buffer) => {
    clicks++
    return input.setInputFiles({ name, mimeType: '', buffer })
  }
  const step = async (done: number, name: string) => {
    if (done > 0) await click(page.locator('.step-nav__home'))
    await page.getByText(`${done} of 6 done`).waitFor()
    await look(page, `server/checklist-${done}`)
    await click(page.getByRole('link', { name }))
  }

  await open(page, '/admin')
  expect(await page.locator('.nav--nav-open').count()).toBe(1)
  expect(
    await page
      .locator('nav')
      .getByText(/Plan|Platform/)
      .count(),
  ).toBe(0)
  await step(0, 'Enter the name and logo')
  await settled()
  await page.locator('#field-name').fill('Kieler Ruderclub')
  await upload(page.getByLabel('Logo'), 'logo.png', Buffer.from(logo.split(',')[1]!, 'base64'))
  await page.getByRole('img', { name: 'Logo' }).waitFor()
  expect(await page.getByLabel('Time zone').locator(':checked').textContent()).toBe(
    'Berlin (Europe)',
  )
  await look(page, 'server/settings')
  await save()

  await step(1, 'Bring in the members')
  const rows = ['Ada Ahrend', 'Bo Kept', 'Cem Celik'].map(
    (name, at) => `${name};Adults;${iban};M-${at};01.03.2020`,
  )
  await upload(
    page.getByLabel('Your member list'),
    'members.csv',
    Buffer.from(['Name;Fee type;IBAN;Mandate reference;Mandate date', ...rows].join('\n')),
  )
  await button('Make the fee type “Adults”')
  await page.getByRole('dialog').getByLabel('Amount').fill('120')
  await click(page.getByRole('dialog').getByRole('button', { name: /^Make/ }))
  await page.getByText('Fee types that the club does not have yet').waitFor({ state: 'detached' })
  await page.getByLabel('Last debit so far').fill(day(-300))
  await screenshot(page, 'server/import')
  await button('Show the preview')
  await button('Import now')
  await page.getByRole('button', { name: 'Undo the import' }).waitFor()

  await step(2, 'Charge the first fees')
  await button('Charge fees')
  await button('Charge fees', page.getByRole('dialog'))
  await page.getByText('Fees created: 3').waitFor()

  await step(3, 'Enter the bank account')
  for (const [name, value] of Object.entries(sepa))
    await page.locator(`#field-sepa__${name}`).fill(value)
  await save()

  await step(4, 'Open the join form')
  await click(page.locator('#field-joinForm__enabled'))
  await save()

  await step(5, 'Invite the board')
  await settled()
  await page.locator('#field-email').fill('treasurer@club.test')
  await click(page.locator('#field-role'))
  await click(page.getByRole('option', { name: 'Kassenwart' }))
  await screenshot(page, 'server/invitation')
  await save()
  await mailbox.mailTo('treasurer@club.test')

  await page.waitForURL(/invitations\/(?!create)/)
  await click(page.locator('#nav-debit-batches'))
  await click(page.getByRole('link', { name: /Create new Debit/i }).first())
  await page.locator('#field-combine').waitFor()
  await settled()
  await button('Save')
  await page.getByRole('heading', { name: /^Debits of/ }).waitFor()
  await screenshot(page, 'server/batch')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    click(page.getByRole('link', { name: 'Download the file' })),
  ])
  expect(fs.readFileSync(await file.path(), 'utf8')).toMatch(
    /<NbOfTxs>3<\/NbOfTxs>\s*<CtrlSum>360.00</,
  )
  expect(clicks).toBeLessThanOrEqual(30)

  await open(page, '/admin')
  expect(await page.getByText('First steps').count()).toBe(0)
  await screenshot(page, 'server/dashboard')
  const stranger = await newPage('de-DE')
  await stranger.goto('/admin')
  await stranger.locator('.login', { hasText: 'Kieler Ruderclub' }).locator('img').waitFor()
  await screenshot(stranger, 'server/login')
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
  await page.getByRole('link', { name: 'Bo Kept' }).waitFor()
})
