import type { Page } from 'playwright-core'

import { freePort } from '../../dev/launcher/postgres.ts'
import { oidcClient, openProvider } from '../support/oidcProvider.ts'
import { mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs, callApi } from './devApp.ts'

const port = await freePort()
const provider = await openProvider(
  [`http://127.0.0.1:${port}/api/club/oidc/sso/callback`],
  'localhost',
)
const demo = useDemo({
  PORT: String(port),
  OIDC_ISSUER: provider.issuer,
  OIDC_CLIENT_ID: oidcClient.clientId,
  OIDC_CLIENT_SECRET: oidcClient.clientSecret,
})
afterAll(() => provider.stop())

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

const look = async (page: Page, name: string, within?: string) => {
  await screenshot(page, name)
  expect(await seriousFindings(page, within)).toEqual([])
}

const signIn = async (page: Page, account: string, button = 'Sign in') => {
  await page.getByLabel('Account').fill(account)
  await press(page, button)
}

const emailOf = (page: Page) =>
  page.evaluate(async () => (await (await fetch('/api/users/me')).json()).user?.email)

test('the login form leads a member to their area', async () => {
  const page = await demo.newPage()
  await open(page, '/admin/login')
  await page.locator('#field-email').fill('mitglied@example.org')
  await page.locator('#field-password').fill('demo-password')
  await page.locator('button[type=submit]').click()
  await page.waitForURL('**/me')
  await page.getByText('Mia Lindqvist').first().waitFor()
})

test('a newcomer signs in through the provider, gives what is missing, waits, and logs out', async () => {
  const email = 'olga@example.org'
  provider.accounts.olga = { email, email_verified: true, given_name: 'Olga', family_name: 'Ohm' }
  const page = await demo.newPage()
  await open(page, '/admin/login')
  await look(page, 'login-provider', '.club-sign-in')
  await page.getByRole('link', { name: 'Sign in with SSO' }).click()
  await signIn(page, 'olga')
  await page.getByLabel('Date of birth').fill('1988-04-05')
  await look(page, 'provider-missing')
  await press(page, 'Send application')
  await page.getByText('Your application is waiting').waitFor()
  await screenshot(page, 'provider-waiting')
  expect(await emailOf(page)).toBe(email)

  const api = await apiAs(demo, 'kassenwart@example.org')
  const [request] = (await api('GET', `/join-requests?where[email][equals]=${email}`)).docs
  await api('POST', `/join-requests/${request.id}/approve`)
  await open(page, '/admin/logout')
  await page.waitForURL('**/admin/login*')
  expect(await emailOf(page)).toBeUndefined()

  await page.getByRole('link', { name: 'Sign in with SSO' }).click()
  await page.waitForURL('**/me')
  await page.getByText('Olga Ohm').first().waitFor()
})

test('a known address is refused with a way on, and its owner links the provider', async () => {
  const email = 'vorstand@example.org'
  provider.accounts.board = { email, email_verified: true }
  const stranger = await demo.newPage(phone)
  await stranger.goto('/api/club/oidc/sso')
  await signIn(stranger, 'board')
  await stranger.getByRole('link', { name: 'To the login page' }).waitFor()
  await look(stranger, 'provider-collision')

  const owner = await demo.logIn('vorstand', {}, '/admin/account')
  await owner.getByRole('link', { name: 'Link SSO' }).click()
  await signIn(owner, 'board')
  await owner.getByText('SSO is linked.').waitFor()
  await look(owner, 'provider-linked', '.club-card')

  await stranger.goto('/api/club/oidc/sso?redirect=/admin/collections/groups')
  await stranger.waitForURL('**/admin/collections/groups*')
  expect(await emailOf(stranger)).toBe(email)
})

test('the Kassenwart invites someone, who accepts on a phone without JavaScript', async () => {
  const email = 'ines@example.org'
  const panel = await demo.logIn('kassenwart', {}, '/admin/collections/invitations/create')
  expect(await panel.locator('#field-role, #field-member').count()).toBe(0)
  await panel.locator('#field-email').fill(email)
  await panel.locator('#field-skipApproval').check()
  await press(panel, 'Save')
  await panel.getByRole('button', { name: 'Revoke' }).waitFor()
  await look(panel, 'invitation', '.club-card, .club-actions')

  const page = await demo.newPage({ ...phone, javaScriptEnabled: false })
  await (await mailTo(page, email, 'Your invitation')).locator('pre a').click()
  await page.getByLabel('First name').fill('Ines')
  await page.getByLabel('Last name').fill('Iven')
  await page.locator('[name=birthDate]').fill('1979-12-01')
  await page.locator('[name=password]').fill('a long password')
  await screenshot(page, 'invitation-page')
  await page.locator('button').click()
  await page.getByText('Your login is ready.').waitFor()
  await screenshot(page, 'invitation-accepted')
  expect(await (await apiAs(demo, email, 'a long password'))('GET', '/club/me')).toMatchObject({
    permissionSet: 'own_data',
  })
})

test('someone with a login is led through the login page to accept', async () => {
  const email = 'buchhaltung@example.org'
  const api = await apiAs(demo, 'admin@example.org')
  await api('POST', '/invitations', { email, locale: 'en' })
  const page = await demo.newPage()
  await (await mailTo(page, email, 'Your invitation')).locator('pre a').click()
  await look(page, 'invitation-log-in')
  await page.getByRole('link', { name: 'Log in' }).click()
  await page.waitForLoadState('networkidle')
  await page.locator('#field-email').fill(email)
  await page.locator('#field-password').fill('demo-password')
  await page.locator('button[type=submit]').click()
  await press(page, 'Accept invitation')
  await page.getByText('Your login is ready.').waitFor()
})

test('an admin invites a selection, revokes one, and reads the log and a member’s history', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  const { doc } = await api('POST', '/members', {
    firstName: 'Uwe',
    lastName: 'Quastenflosser',
    email: 'uwe@example.org',
    city: 'Kiel',
  })
  await api('PATCH', `/members/${doc.id}`, { city: 'Ulm' })
  await (
    await apiAs(demo, 'vorstand@example.org')
  )('DELETE', `/members/${doc.id}`)
  const page = await demo.logIn('admin', {}, '/admin/collections/members?search=Quastenflosser')
  await page.locator('tbody input[type=checkbox]').check()
  await press(page, 'Invite to a login')
  await look(page, 'invite-selection', 'dialog')
  await press(page, 'Invite')
  await page.getByText('Invited: 1. Left out: 0.').waitFor()

  await open(page, '/admin/collections/invitations')
  await screenshot(page, 'invitations')
  await page.getByRole('link', { name: 'uwe@example.org' }).click()
  await page.waitForLoadState('networkidle')
  await press(page, 'Revoke')
  await page.locator('.club-card').getByText('Revoked').waitFor()
  await open(page, '/admin/collections/invitations/create')
  await screenshot(page, 'invitation-new')

  await open(page, `/admin/collections/members/${doc.id}`)
  expect(await page.locator('.club-card', { hasText: 'History' }).innerText()).toMatch(
    /Refused[^]*Kiel[^]*Ulm/,
  )
  await look(page, 'member-history', '.club-card')
  await open(page, '/admin/collections/audit-log')
  await screenshot(page, 'audit-log')
  await page.locator('tbody tr', { hasText: 'Ulm' }).first().getByRole('link').first().click()
  await page.locator('.club-card').getByText('Kiel').waitFor()
  await look(page, 'audit-entry', '.club-card')

  const treasurer = await demo.logIn('kassenwart', {}, `/admin/collections/members/${doc.id}`)
  expect(await treasurer.content()).not.toContain('Kiel')
})

test('an approved applicant sets a password, and the reviewer is told of an address that has a login', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  const [club] = (await api('GET', '/clubs')).docs
  await api('PATCH', `/clubs/${club.id}`, { joinForm: { createAccount: true } })
  const page = await demo.newPage(phone)
  const admit = async (email: string) => {
    await callApi(demo, 'POST', '/club/join', {
      firstName: 'Nia',
      lastName: 'Neu',
      birthDate: '2001-01-01',
      email,
    })
    const link = await (
      await mailTo(page, email, 'Please confirm')
    )
      .locator('pre a')
      .getAttribute('href')
    await fetch(link!, { method: 'POST' })
    const [{ id }] = (await api('GET', `/join-requests?where[email][equals]=${email}`)).docs
    await api('POST', `/join-requests/${id}/approve`)
    return id
  }

  await admit('nia@example.org')
  await (await mailTo(page, 'nia@example.org', 'Your login')).locator('pre a').click()
  await page.locator('[name=password]').fill('a long password')
  await look(page, 'password')
  await press(page, 'Save password')
  await page.getByRole('link', { name: 'Continue' }).click()
  await page.waitForURL('**/me')
  await page.getByText('Nia Neu').first().waitFor()

  const child = await admit('mitglied@example.org')
  const panel = await demo.logIn('kassenwart', {}, `/admin/collections/join-requests/${child}`)
  await panel.getByText('This address already has a login').waitFor()
  await screenshot(panel, 'request-has-login')
})
