import type { Page } from 'playwright-core'

import { look, mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo({ MULTI_CLUB: '1', CONFIRM_LOGINS: '1' })

const dialog = (page: Page) => page.getByRole('dialog')
const save = async (page: Page) => {
  await page.locator('#action-save').click()
  await page.locator('.toast-success').first().waitFor()
}

const confirmAddress = async (page: Page, email: string) => {
  const link = await (await mailTo(page, email, '/verify/')).locator('pre a').getAttribute('href')
  expect((await fetch(link!, { method: 'POST' })).status).toBe(200)
}

test('from registering to founding to running a club', async () => {
  const visitor = await demo.newPage()
  await open(visitor, '/admin/login')
  await screenshot(visitor, 'clubs/login')
  await visitor.getByRole('link', { name: 'Register' }).click()
  await visitor.getByLabel('E-mail').fill('founder@example.org')
  await visitor.getByLabel('Password').fill('demo-password')
  await screenshot(visitor, 'clubs/register')
  expect(await seriousFindings(visitor)).toEqual([])
  await visitor.getByRole('button', { name: 'Register' }).click()
  await visitor.getByText('Please check your inbox').waitFor()
  await confirmAddress(visitor, 'founder@example.org')

  const page = await demo.logIn('founder')
  await page.getByText('Judo-Club Plagwitz').waitFor()
  await look(page, 'clubs/onboarding')
  await page.getByRole('button', { name: 'Ask to found a club' }).click()
  await dialog(page).getByLabel('Name of the club').fill('Ruderclub <Elster>')
  await dialog(page).getByLabel('Message').fill('We are twelve rowers.')
  await dialog(page).getByRole('button', { name: 'Send request' }).click()
  await page.locator('li', { hasText: 'Found Ruderclub <Elster>' }).getByText('Waiting').waitFor()

  const superadmin = await demo.logIn('admin')
  const mail = await mailTo(superadmin, 'admin@example.org', 'New request to found a club')
  await open(superadmin, (await mail.locator('pre a').getAttribute('href'))!)
  await look(superadmin, 'clubs/founding-request')
  await superadmin.getByRole('button', { name: 'Approve' }).click()
  await superadmin.getByText('The club has been created').waitFor()

  await open(superadmin, '/admin')
  await superadmin.getByRole('button', { name: 'switch club' }).click()
  await dialog(superadmin).getByLabel('Find a club').fill('ruder')
  await look(superadmin, 'clubs/switcher-of-staff')
  await dialog(superadmin).getByRole('button', { name: 'Open Ruderclub' }).click()
  await superadmin.getByRole('heading', { name: 'Ruderclub <Elster>' }).waitFor()
  await open(superadmin, '/admin/collections/subscriptions')
  await screenshot(superadmin, 'clubs/subscriptions')
  await open(superadmin, (await superadmin.locator('tbody a').first().getAttribute('href'))!)
  await superadmin.getByRole('button', { name: 'Add Limit' }).click()
  await superadmin.getByLabel('Feature').selectOption('members')
  await superadmin.locator('#field-limits__0__limit').fill('1')
  await save(superadmin)
  await look(superadmin, 'clubs/subscription')

  await open(page, '/admin')
  await page.getByRole('heading', { name: 'Ruderclub <Elster>' }).waitFor()
  await open(page, '/admin/collections/members/create')
  await page.locator('#field-lastName').fill('Steuermann')
  await save(page)
  await open(page, '/admin/collections/members/create')
  await page.locator('#field-lastName').fill('Zuviel')
  await page.locator('#action-save').click()
  await page.getByText('the club’s plan allows 1').waitFor()
  const founder = await apiAs(demo, 'founder@example.org')
  expect((await founder('GET', '/members')).docs).toMatchObject([{ lastName: 'Steuermann' }])
})

test('a pending login asks to join, and sees the decision', async () => {
  const page = await demo.logIn('pending', { ...phone, locale: 'de-DE', colorScheme: 'dark' })
  await page.getByRole('button', { name: 'Link senden' }).click()
  await page.getByRole('button', { name: 'Erneut senden' }).waitFor()
  await look(page, 'clubs/unproved')
  await confirmAddress(page, 'pending@example.org')
  await open(page, '/admin')
  await page.getByRole('button', { name: 'Beitritt beantragen: Judo' }).click()
  await dialog(page).getByLabel('Vorname').fill('Pia')
  await dialog(page).getByRole('button', { name: 'Antrag senden' }).click()
  await dialog(page).getByText('Nachname – Bitte füllen').waitFor()
  await look(page, 'clubs/ask-to-join')
  await dialog(page).getByLabel('Nachname').fill('Neumann')
  await dialog(page).getByRole('button', { name: 'Antrag senden' }).click()
  await page.locator('li', { hasText: 'Beitritt zu Judo-Club' }).getByText('Offen').waitFor()
  await look(page, 'clubs/onboarding-on-a-phone')
  await page.goto('/admin/rights')
  await page.getByRole('heading', { name: 'Kein Zugriff' }).waitFor()
  await open(page, '/admin/account')
  await page.locator('#field-email').fill('pia@example.org')
  await save(page)
  await page.getByText('einen Link an pia@example.org gesendet').waitFor()
  await look(page, 'clubs/new-address')

  const judo = await apiAs(demo, 'judo@example.org')
  await judo('POST', `/join-requests/${(await judo('GET', '/join-requests')).docs[0].id}/approve`)
  await open(page, '/admin')
  await page.getByRole('heading', { name: 'Mein Profil: Pia Neumann' }).waitFor()
})

test('Admin in one club and Mitglied in the other switches between them, and each tab keeps its club', async () => {
  const page = await demo.logIn('judo')
  await page.getByText('Plan: Starter').waitFor()
  await look(page, 'clubs/meters')
  const small = await demo.logIn(
    'judo',
    { ...phone, locale: 'de-DE' },
    '/admin/collections/join-requests?where[status][exists]=true',
  )
  await small.locator('tbody a').first().click()
  await small.getByText('Verlauf').waitFor()
  await screenshot(small, 'clubs/request-on-a-phone')
  expect(await small.evaluate(() => document.documentElement.scrollWidth)).toBe(
    phone.viewport.width,
  )
  await open(page, '/admin/collections/members')
  await page.getByText(/Members: 2\d of 25/).waitFor()
  await look(page, 'clubs/members')

  const tab = await page.context().newPage()
  await open(tab, '/admin/onboarding')
  await look(tab, 'clubs/my-clubs')
  await tab.getByRole('button', { name: 'Open TSV' }).click()
  await tab.getByRole('heading', { name: 'TSV Lindenau 1912' }).waitFor()
  expect(await tab.locator('#nav-members').count()).toBe(0)

  await page.locator('tbody a').first().click()
  await page.locator('#field-lastName').waitFor()
  await page.getByRole('button', { name: 'Judo-Club Plagwitz: switch club' }).waitFor()
})

test('an admin revokes a capability on the page of rights, and composes a set', async () => {
  const trainer = await demo.logIn('trainer')
  await open(trainer, '/admin/collections/exercises')
  await trainer.getByRole('button', { name: 'Draw up a training plan' }).click()
  await trainer
    .getByText(/, \d+ min/)
    .first()
    .waitFor()
  await screenshot(trainer, 'clubs/exercises')
  expect(await trainer.getByText('Fallschule').count()).toBe(0)
  await open(trainer, '/admin/collections/exercises/create')
  await trainer.locator('#field-title').fill('Sprint')
  await save(trainer)
  await screenshot(trainer, 'clubs/exercise')

  const page = await demo.logIn('admin')
  await open(page, '/admin/rights')
  await page.getByRole('button', { name: 'Add exercises, Trainer: Yes' }).click()
  await dialog(page).getByLabel('For the role Trainer').selectOption('Revoked')
  await dialog(page).getByRole('button', { name: 'Save' }).click()
  await page.getByRole('button', { name: 'Add exercises, Trainer: Revoked' }).waitFor()
  await look(page, 'clubs/rights')
  const api = await apiAs(demo, 'trainer@example.org')
  expect((await api('POST', '/exercises', { title: 'No' })).errors[0].data.code).toBe(
    'capability_missing',
  )

  await open(page, '/admin/collections/permission-sets/create')
  await page.locator('#field-name').fill('Group keeper')
  await page.getByLabel('Groups: edit').selectOption('all')
  await page.getByLabel('Phone', { exact: true }).selectOption('hidden')
  await page.getByLabel('Trikotgröße').selectOption('read')
  await page.getByLabel('Every page that the rights allow').uncheck()
  await page.getByRole('checkbox', { name: 'Custom fields' }).uncheck()
  await save(page)
  await look(page, 'clubs/custom-set')
  const [set] = (await (await apiAs(demo, 'admin@example.org'))('GET', '/permission-sets')).docs
  expect([set.rights.groups, set.pages.includes('/collections/custom-fields')]).toEqual([
    { read: 'all', update: 'all' },
    false,
  ])

  expect(set.fields).toEqual({ members: { phone: 'hidden', 'customFields.trikotgroesse': 'read' } })

  for (const screen of ['member-budgets/create', 'plans', 'club-requests', 'audit-log', 'roles']) {
    await open(page, `/admin/collections/${screen}`)
    await screenshot(page, `clubs/${screen.split('/')[0]}`)
  }
})
