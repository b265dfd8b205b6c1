import type { Page } from 'playwright-core'

import { day, thisYear } from '../support/days.ts'
import { look, mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs, callApi } from './devApp.ts'

const demo = useDemo()

const confirmedApplication = async (
  page: Page,
  applicant: { firstName: string; lastName: string; email: string; birthDate?: string },
) => {
  await callApi(demo, 'POST', '/club/join', { birthDate: '1990-01-31', ...applicant })
  const link = await (
    await mailTo(page, applicant.email, 'Please confirm')
  )
    .locator('pre a')
    .getAttribute('href')
  await fetch(link!, { method: 'POST' })
}

test('a stranger applies on a phone without JavaScript, confirms, is approved by the Kassenwart, and is a member', async () => {
  const visitor = await demo.newPage({ ...phone, javaScriptEnabled: false })
  await visitor.goto('/join')
  await screenshot(visitor, 'join')
  await visitor.getByLabel('First name').fill('Zoë')
  await visitor.getByLabel('Last name').fill('O’Neill <b>')
  await visitor.getByLabel('E-mail', { exact: true }).fill('zoe@example')
  await visitor.getByLabel('Postal code').fill('01067')
  await visitor.getByRole('button', { name: 'Send application' }).click()
  expect(await visitor.getByRole('alert').getByRole('link').allTextContents()).toEqual([
    'E-mail',
    'Date of birth',
  ])
  await screenshot(visitor, 'join-errors')
  await visitor.getByLabel('E-mail', { exact: true }).fill('zoe@example.org')
  await visitor.getByLabel('Date of birth').fill('2000-02-29')
  await visitor.getByRole('button', { name: 'Send application' }).click()
  await visitor.getByRole('heading', { name: 'Please check your inbox' }).waitFor()
  await screenshot(visitor, 'join-received')

  const mail = await mailTo(visitor, 'zoe@example.org', 'Please confirm')
  await screenshot(visitor, 'inbox')
  await mail.locator('pre a').click()
  expect(visitor.url()).toMatch(/\/confirm_join\/[\w-]{43}$/)
  await screenshot(visitor, 'confirm')
  await visitor.getByRole('button', { name: 'Confirm application' }).click()
  await visitor.getByRole('heading', { name: 'Thank you' }).waitFor()
  await screenshot(visitor, 'confirmed')

  const panel = await demo.logIn('kassenwart')
  await screenshot(panel, 'dashboard-kassenwart')
  await panel.locator('#nav-join-requests').click()
  await panel.getByRole('link', { name: 'Zoë O’Neill <b>' }).waitFor()
  await screenshot(panel, 'requests')
  await panel.getByRole('link', { name: 'Zoë O’Neill <b>' }).click()
  const answers = panel.locator('.club-card', { hasText: 'Answers' })
  await answers.waitFor()
  expect((await answers.locator('dd').allTextContents()).slice(0, 5)).toEqual([
    'Zoë',
    'O’Neill <b>',
    'zoe@example.org',
    `29 Feb 2000 Age ${thisYear - 2000 - Number(day().slice(5) < '02-29')}`,
    'not given',
  ])
  await screenshot(panel, 'request')
  await panel.getByRole('button', { name: 'Approve' }).click()

  const record = panel.locator('.club-card', { hasText: 'Review record' })
  await record.getByText('kassenwart@example.org').waitFor()
  expect(await panel.getByRole('button', { name: /^(Approve|Reject)$/ }).count()).toBe(0)
  await screenshot(panel, 'request-approved')
  await record.getByRole('link').click()
  await panel.waitForURL('**/collections/members/*')
  expect(await panel.getByLabel('Postal code').inputValue()).toBe('01067')
  expect(await panel.getByLabel('Date of birth').inputValue()).toBe('2000-02-29')
  await screenshot(panel, 'member')
  await mailTo(visitor, 'zoe@example.org', 'Welcome to TSV Lindenau')
})

test('the list opens on what is waiting; a similar member is pointed out; a rejection can be silent', async () => {
  const panel = await demo.logIn('kassenwart', { locale: 'de-DE', colorScheme: 'dark' })
  await confirmedApplication(panel, {
    firstName: 'Bernd',
    lastName: 'Roesler',
    email: 'twin@example.org',
  })
  await callApi(demo, 'POST', '/club/join', {
    firstName: 'Una',
    lastName: 'Unconfirmed',
    email: 'una@example.org',
    birthDate: '1990-01-31',
  })

  await open(panel, '/admin/collections/join-requests')
  expect(await panel.locator('tbody .cell-displayName').allTextContents()).toEqual([
    'Bernd Roesler',
    'Jonas Weidner',
  ])
  await panel.getByRole('link', { name: /^Unbestätigt/ }).click()
  await panel.getByRole('link', { name: 'Una Unconfirmed' }).click()
  await panel.getByText('noch nicht bestätigt').waitFor()
  expect(await panel.getByRole('button', { name: 'Annehmen' }).count()).toBe(0)

  await open(panel, '/admin/collections/join-requests')
  await panel.getByRole('link', { name: 'Bernd Roesler' }).click()
  await panel
    .locator('.club-similar', { hasText: 'Bernd Rösler' })
    .getByText('gleicher Name')
    .waitFor()
  await screenshot(panel, 'request-similar-de-dark')
  await panel.getByRole('button', { name: 'Ablehnen' }).click()
  await panel.getByLabel('Per E-Mail benachrichtigen').uncheck()
  await screenshot(panel, 'request-reject-de-dark')
  await panel.getByRole('dialog').getByRole('button', { name: 'Ablehnen' }).click()
  await panel.getByText('Nein, ohne E-Mail abgelehnt').waitFor()
})

test('a reviewer who comes second reads why nothing happened', async () => {
  const panel = await demo.logIn('kassenwart')
  const admin = await apiAs(demo, 'admin@example.org')
  const { id } = (await admin('GET', '/join-requests?where[lastName][equals]=Weidner')).docs[0]
  await open(panel, `/admin/collections/join-requests/${id}`)
  await admin('POST', `/join-requests/${id}/reject`)
  await panel.getByRole('button', { name: 'Approve' }).click()
  await panel.getByRole('alert').getByText('has the status “Rejected”').waitFor()
})

test('an admin copies the join link and changes the form', async () => {
  const panel = await demo.logIn('admin', { permissions: ['clipboard-read', 'clipboard-write'] })
  await panel.locator('#nav-clubs').click()
  await panel.getByLabel('Time zone').waitFor()
  await screenshot(panel, 'settings')
  await panel.getByRole('button', { name: 'Join form' }).click()
  await panel.getByRole('button', { name: 'Copy link' }).click()
  expect(await panel.evaluate(() => navigator.clipboard.readText())).toBe(`${demo.url}/join`)

  await panel.getByRole('button', { name: 'Add Field' }).click()
  await panel.locator('#field-joinForm__fields__14__name').click()
  await panel.getByRole('option', { name: 'Country' }).click()
  await screenshot(panel, 'settings-join-form')
  await panel.getByRole('button', { name: 'Save' }).click()
  await panel.getByText('Updated successfully').waitFor()
  await panel.goto('/join')
  await panel.getByLabel('Country').waitFor()
})

test('a dead link offers a new one, in German and in the dark, and the public pages pass axe', async () => {
  const visitor = await demo.newPage({ ...phone, locale: 'de-DE', colorScheme: 'dark' })
  await visitor.goto('/join')
  await visitor.getByRole('button', { name: 'Antrag senden' }).click()
  await visitor.getByRole('alert').waitFor()
  expect(await seriousFindings(visitor)).toEqual([])

  await visitor.goto('/confirm_join/gone')
  await screenshot(visitor, 'expired-de-dark')
  await visitor.emulateMedia({ colorScheme: 'light' })
  expect(await seriousFindings(visitor)).toEqual([])
  await visitor.getByLabel('E-Mail').fill('una@example.org')
  await visitor.getByRole('button', { name: 'Neuen Link senden' }).click()
  await visitor.getByText('ist ein neuer Link unterwegs').waitFor()
})

test('a child applies on a phone, their guardian confirms, and the Kassenwart picks the fee', async () => {
  const admin = await demo.logIn('admin', {}, '/admin/collections/clubs')
  await admin.getByRole('button', { name: 'Join form' }).click()
  await admin.getByRole('button', { name: 'Add Field' }).click()
  await admin
    .locator('[id^=field-joinForm__fields__][id$=__name]', { hasText: 'Select a value' })
    .click()
  await admin.getByRole('option', { name: 'Consent to the statutes' }).click()
  await admin.getByText('Asked on every way in').last().click()
  await admin.getByLabel('Invitation', { exact: true }).locator('visible=true').uncheck()
  for (const part of ['Consents and groups', 'Review'])
    await admin
      .locator('.collapsible-field', { hasText: part })
      .last()
      .getByRole('button', { name: 'Toggle block' })
      .click()
  await admin
    .locator('#field-entry__statutes__wording')
    .fill('Ich erkenne die Satzung von 2019 an.')
  await admin.locator('#field-entry__statutes__url').fill('https://example.org/satzung.pdf')
  await admin.getByRole('button', { name: 'Save' }).click()
  await admin.getByText('Updated successfully').waitFor()
  await look(admin, 'entry/settings')

  const visitor = await demo.newPage({ ...phone, javaScriptEnabled: false })
  await visitor.goto('/join')
  await visitor.getByLabel('First name').fill('Nele')
  await visitor.getByLabel('Last name').fill('Sommerfeld')
  await visitor.getByLabel('E-mail', { exact: true }).fill('sommerfeld@example.org')
  await visitor.getByLabel('Date of birth').fill(`${thisYear - 11}-01-01`)
  await visitor.getByLabel('Jugend').check()
  await visitor
    .getByLabel('Message')
    .fill('Sie war zweimal beim Probetraining.\nMittwochs passt gut.')
  await visitor.getByLabel('Satzung von 2019').check()
  await visitor.getByRole('button', { name: 'Send application' }).click()
  expect(await visitor.getByRole('alert').getByRole('link').allTextContents()).toEqual([
    'Guardian’s name',
    'Guardian’s e-mail',
  ])
  await screenshot(visitor, 'entry/form')
  await visitor.getByLabel('Guardian’s name').fill('Ines Sommerfeld')
  await visitor.getByLabel('Guardian’s e-mail').fill('sommerfeld@example.org')
  await visitor.getByRole('button', { name: 'Send application' }).click()
  await visitor.getByText('an e-mail to the guardian').waitFor()
  await (
    await mailTo(visitor, 'sommerfeld@example.org', 'your child’s application')
  )
    .locator('pre a')
    .click()
  await visitor.getByText('Satzung von 2019').waitFor()
  await screenshot(visitor, 'entry/guardian')
  await visitor.getByRole('button', { name: 'Confirm application' }).click()

  const panel = await demo.logIn('kassenwart', {}, '/admin/collections/join-requests')
  await panel.getByRole('link', { name: 'Nele Sommerfeld' }).click()
  await panel.getByText('The applicant is 11.').waitFor()
  const feeType = panel.getByLabel('Fee type')
  await feeType.selectOption({ label: (await feeType.getByText(/Jugend/).textContent())! })
  await panel.getByLabel('Date of joining').fill(day(8))
  await look(panel, 'entry/review')
  const small = await demo.logIn('kassenwart', { ...phone, locale: 'de-DE' }, panel.url())
  await screenshot(small, 'entry/review-phone')
  expect(await small.evaluate(() => document.documentElement.scrollWidth)).toBe(
    phone.viewport.width,
  )
  await panel.getByRole('button', { name: 'Approve' }).click()
  await panel.locator('.club-card', { hasText: 'Review record' }).getByRole('link').click()
  await panel
    .locator('.club-card', { hasText: 'Consents' })
    .getByText('The guardian agreed on')
    .waitFor()
  await open(panel, panel.url())
  await panel.locator('#field-city').fill('Lindenau')
  await panel.locator('#action-save').click()
  await panel.getByText('Updated successfully').waitFor()
  await look(panel, 'entry/member')

  await (await mailTo(visitor, 'sommerfeld@example.org', 'as a guardian')).locator('pre a').click()
  await visitor.getByLabel('Password').fill('demo-password')
  await visitor.getByRole('button', { name: 'Save password' }).click()
  await visitor.getByText('Your login is ready').waitFor()
  const guardian = await apiAs(demo, 'sommerfeld@example.org')
  expect((await guardian('GET', '/members?depth=1')).docs).toMatchObject([
    {
      firstName: 'Nele',
      city: 'Lindenau',
      consents: [{ kind: 'statutes', by: 'guardian' }],
      joinDate: day(8),
      feeType: { name: expect.stringContaining('Jugend') },
      groups: [{ name: 'Jugend' }],
    },
  ])
})

test('several are approved at once, with the minors named first', async () => {
  const admin = await apiAs(demo, 'admin@example.org')
  const [{ id }] = (await admin('GET', '/clubs')).docs
  const fields = ['firstName', 'lastName', 'birthDate'].map((name) => ({ name }))
  await admin('PATCH', `/clubs/${id}`, { joinForm: { fields } })
  const panel = await demo.logIn('kassenwart')
  await confirmedApplication(panel, {
    firstName: 'Karl',
    lastName: 'Oltmann',
    email: 'k@example.org',
  })
  await confirmedApplication(panel, {
    firstName: 'Teen',
    lastName: 'Ager',
    email: 't@example.org',
    birthDate: `${thisYear - 15}-01-01`,
  })
  await open(panel, '/admin/collections/join-requests')
  await panel.locator('#select-all').check()
  await panel.getByRole('button', { name: 'Approve selection' }).click()
  await panel.getByText('Under 18: Teen Ager (15)').waitFor()
  await look(panel, 'entry/several')
  await panel.getByRole('dialog').getByRole('button', { name: 'Approve' }).click()
  await panel.getByText('Karl Oltmann: A similar member exists').waitFor()
  await panel.getByRole('link', { name: 'Teen Ager' }).waitFor({ state: 'detached' })
  await look(panel, 'entry/several-done')
})
