import fs from 'node:fs'

import type { Page } from 'playwright-core'

import { targetDayFrom } from '../../domain/fees/sepa/deadlines.ts'
import { addDays } from '../../domain/values/calendarDate.ts'
import { address, collectionDate, iban, swissAccount } from '../support/samples.ts'
import { look, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

const confirm = async (page: Page, name: string) => {
  await page.getByRole('button', { name, exact: true }).click()
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
}

test('the treasurer goes from the fee run to the downloaded file to settled', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  const count = async (status: string) =>
    (await api('GET', `/fee-cycles?where[status][equals]=${status}&limit=1`)).totalDocs
  const page = await demo.logIn('kassenwart', {}, '/admin/collections/fee-cycles')
  await confirm(page, 'Charge fees')
  await page.getByText(/Fees created: \d{3}/).waitFor()

  await open(page, '/admin/collections/fee-cycles?search=Brandes')
  await page.locator('tbody input[type=checkbox]').first().check()
  expect(await page.getByPlaceholder('Find a name').inputValue()).toBe('Brandes')
  await look(page, 'fees/cycles')
  const [sheet] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export' }).click(),
  ])
  expect(sheet.suggestedFilename()).toMatch(/\.xlsx$/)
  await confirm(page, 'Mark as paid')
  await page.getByText('Fees changed: 1.').waitFor()

  await open(page, '/admin/collections/debit-batches/create')
  await screenshot(page, 'fees/new-batch')
  expect(await page.locator('#field-combine').isChecked()).toBe(true)
  await page.locator('#action-save').click()
  await page.getByText(/^No mandate \(\d+\)/).click()
  await page.locator('.club-roster tbody tr').first().waitFor()
  await look(page, 'fees/batch')
  await page.getByRole('heading', { name: /^Debits of \d+ \w+ \d{4}$/ }).waitFor()
  await page.getByLabel('Find a name').fill('nobody of this name')
  await page.locator('.club-roster tbody tr').first().waitFor({ state: 'detached' })
  await page.getByLabel('Find a name').fill('')
  await page.getByRole('button', { name: 'Send advance notice' }).click()
  await page.getByRole('region', { name: /^The mail, here to/ }).waitFor()
  await look(page, 'fees/notice')
  await page.getByRole('dialog').getByRole('button', { name: 'Send advance notice' }).click()
  await page.getByText('Advance notice sent on').waitFor()
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download the file' }).click(),
  ])
  const collecting = await count('collecting')
  expect(collecting).toBeGreaterThan(100)
  const [batch] = (await api('GET', '/debit-batches')).docs
  expect(batch.count).toBeLessThan(collecting)
  expect(fs.readFileSync(await file.path(), 'utf8')).toContain(`<NbOfTxs>${batch.count}</NbOfTxs>`)

  await confirm(page, 'Settle')
  await page.getByText('Settled', { exact: true }).waitFor()
  await page
    .getByRole('button', { name: /Record a return/ })
    .first()
    .click()
  await page.getByRole('dialog').getByLabel('Reason for the').fill('Account closed')
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
  await page.locator('.club-roster').getByText('Account closed').waitFor()
  const [returned] = (await api('GET', `/debit-batches/${batch.id}/debits?limit=1`)).docs
  expect([await count('collecting'), await count('paid')]).toEqual([
    0,
    collecting - returned.covers.slice(1).length,
  ])
  await open(page, '/admin')
  await look(page, 'fees/dashboard')

  const [anke] = (await api('GET', '/members?where[lastName][equals]=Brandes')).docs
  await open(page, `/admin/collections/members/${anke.id}`)
  await look(page, 'fees/member')
  await page.getByRole('link', { name: 'Add a mandate' }).click()
  await page.getByText('Anke Brandes ·').waitFor()
  await page.locator('#field-iban').fill('de89 3704 0044 0532 0130 00')
  await page.locator('#action-save').click()
  await page.locator('.toast-success').waitFor()
  await screenshot(page, 'fees/mandate')
  expect((await api('GET', `/mandates?where[member][equals]=${anke.id}`)).docs).toMatchObject([
    { iban: 'DE89370400440532013000' },
  ])
})

test('an amount is typed in the reader’s language, and a member sees their child’s fees', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  await api('PATCH', `/clubs/${(await api('GET', '/club/me')).club.id}`, {
    locale: 'de',
    joinForm: { mandate: 'optional' },
  })
  const page = await demo.logIn('admin', {}, '/admin/collections/fee-types/create')
  await page.locator('#field-name').fill('Fördermitglied')
  await page.getByLabel('Amount (EUR)').fill('12.505')
  await page.locator('#action-save').click()
  await page.getByText('Enter an amount, as in 12.50.').waitFor()
  await screenshot(page, 'fees/type')
  await page.getByLabel('Amount (EUR)').fill('1,234.50')
  await page.getByText('Age limit, families and joining').click({ force: true })
  await page.getByLabel('Sibling discounts').fill('0; 12,5')
  await page.getByText('first child −0 %, second child −12.5 %').waitFor()
  await look(page, 'fees/type-rules')
  await page.locator('#action-save').click()
  await page.locator('.toast-success').waitFor()
  await open(page, '/admin/collections/fee-types')
  await page.getByText('€1,234.50').waitFor()

  const parent = await demo.logIn('mitglied', { ...phone, locale: 'de-DE', colorScheme: 'dark' })
  await parent.locator('.club-card', { hasText: 'Lasse' }).getByText('36,00 €').first().waitFor()
  await look(parent, 'fees/own')
  await parent.getByRole('link', { name: 'Konto öffnen' }).first().click()
  await parent.locator('.club-account').waitFor()
  await look(parent, 'fees/own-account')
  await parent.goto('/join')
  await screenshot(parent, 'fees/join')
  expect(await seriousFindings(parent)).toEqual([])
})

test('a family’s account takes a charge, a part payment, an invoice and a reversal', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  const { doc: payer } = await api('POST', '/members', {
    firstName: 'Nora',
    lastName: 'Quandt',
    city: 'Lindenau',
  })
  const { doc: child } = await api('POST', '/members', { firstName: 'Ole', lastName: 'Quandt' })
  const page = await demo.logIn('kassenwart', {}, `/admin/collections/members/${child.id}`)
  const dialog = page.getByRole('dialog')
  await page.getByText('Payer and own amount').click({ force: true })
  await page.getByLabel('Payer', { exact: true }).fill('Nora Quandt')
  await page.getByRole('option', { name: /Nora Quandt/ }).click()
  await page.getByLabel('Own amount (EUR)').fill('60')
  await page.locator('#action-save').click()
  await page.locator('.toast-success').waitFor()
  await look(page, 'fees/payer')
  await api('POST', '/club/fees/run', {})

  await open(page, `/admin/collections/members/${payer.id}`)
  await page.locator('.doc-tabs').getByRole('link', { name: 'Account' }).click()
  const owes = (amount: number) =>
    page.getByRole('heading', { name: new RegExp(`^Owed: .*${amount}[.,]00`) }).waitFor()
  await owes(204)
  await page.getByRole('button', { name: 'One-off charge' }).click()
  await dialog.getByLabel('For', { exact: false }).first().fill('Key')
  await dialog.getByLabel('Amount for each member').fill('16')
  await dialog.getByRole('button', { name: 'Charge' }).click()
  await owes(220)
  await page.getByRole('button', { name: 'Record a payment' }).click()
  await dialog.getByLabel('Amount (EUR)').fill('20')
  await look(page, 'fees/record-payment')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await owes(200)
  await confirm(page, 'Issue an invoice')
  const invoice = page.getByRole('link', { name: /^\d{4}-0001$/ })
  await invoice.waitFor()
  await page.getByRole('button', { name: /^Reverse/ }).click()
  await dialog.getByRole('button', { name: 'Reverse' }).click()
  await owes(220)
  await look(page, 'fees/account')

  await invoice.click()
  await page.getByRole('link', { name: 'Download the PDF' }).waitFor()
  await look(page, 'fees/invoice')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download the PDF' }).click(),
  ])
  expect(fs.readFileSync(await file.path(), 'latin1')).toMatch(/^%PDF-/)
  await open(page, '/admin/collections/fee-invoices')
  await page.getByRole('link', { name: /that were not mailed \(1\)/ }).waitFor()
  await look(page, 'fees/invoices')
  await open(page, '/admin/collections/fee-payments?search=Quandt')
  await page.locator('tbody a').first().click()
  await page.getByText('This reverses an earlier entry.').waitFor()
  await look(page, 'fees/payment')

  await open(page, `/admin/collections/fee-cycles/create?member=${child.id}`)
  await page.getByText('Ole Quandt ·').waitFor()
  await page.locator('#field-periodStart').fill(`${new Date().getFullYear() + 3}-01-01`)
  await page.locator('#action-save').click()
  await page.locator('.toast-success').waitFor()
  const admin = await apiAs(demo, 'admin@example.org')
  for (const yearStart of [7, 1]) {
    await admin('PATCH', `/clubs/${payer.club}`, { fees: { yearStart } })
    await open(page, '/admin/collections/fee-cycles')
    const latest = page.locator('.club-tabs').last().getByRole('link').nth(1)
    await open(page, (await latest.getAttribute('href'))!)
    expect([
      await page.locator('tbody tr').allTextContents(),
      await latest.getAttribute('aria-current'),
    ]).toEqual([[expect.stringContaining('Ole Quandt')], 'page'])
  }
  await look(page, 'fees/year')
  await open(page, '/admin/club-fee-report')
  await page.getByRole('row', { name: /^Key 1 / }).waitFor()
  await look(page, 'fees/report')
})

const wording = {
  'en-GB': { near: 'is too near', far: 'is far ahead', past: 'for the past', bic: 'needs a BIC' },
  'de-DE': {
    near: 'ist zu nah',
    far: 'weit in der Zukunft',
    past: 'rückwirkend',
    bic: 'einen BIC',
  },
}

describe.each(Object.entries(wording))('in %s', (locale, words) => {
  const year = new Date().getFullYear()
  const save = async (page: Page) => {
    await page.locator('#action-save').click()
    await page.locator('.toast-success').waitFor()
  }

  test('a member of long standing is billed from this period, unless asked otherwise', async () => {
    const api = await apiAs(demo, 'kassenwart@example.org')
    const page = await demo.logIn('kassenwart', { locale }, '/admin/collections/members/create')
    const billFrom = page.locator('#field-billFrom')
    await page.locator('#field-feeType').getByText('Erwachsene').waitFor()
    await page.locator('#field-lastName').fill(`Veteran ${locale}`)
    await page.locator('#field-joinDate').fill('1998-05-01')
    expect(await billFrom.inputValue()).toBe(`${year}-01-01`)
    await billFrom.fill('')
    await page.getByText(words.past).waitFor()
    await look(page, `fees/new-member-${locale}`)
    await open(page, '/admin/collections/members/create')
    await page.locator('#field-lastName').fill(`Veteran ${locale}`)
    await page.locator('#field-joinDate').fill('1998-05-01')
    await save(page)

    const { doc } = await api('POST', '/members', {
      lastName: `Corrected ${locale}`,
      joinDate: `${year}-01-01`,
    })
    await open(page, `/admin/collections/members/${doc.id}`)
    await page.locator('#field-joinDate').fill('1998-05-01')
    await save(page)
    await api('POST', '/club/fees/run', {})
    const { docs } = await api('GET', `/fee-cycles?where[member.lastName][like]=${locale}`)
    expect(docs.map(({ period }: any) => period)).toEqual([String(year), String(year)])
  })

  test('a batch names its deadlines and what to mend, and warns without refusing', async () => {
    const api = await apiAs(demo, 'admin@example.org')
    for (const mandate of [{ iban }, { iban: swissAccount.iban, ...address }]) {
      const { doc } = await api('POST', '/members', { lastName: 'Neuhaus' })
      await api('POST', '/mandates', { member: doc.id, ...mandate })
    }
    await api('POST', '/club/fees/run', {})
    const page = await demo.logIn('admin', { locale }, '/admin/collections/debit-batches/create')
    await page.locator('.club-notice--info').waitFor()
    expect(await page.locator('.club-notice--open').count()).toBe(0)
    await page.locator('#field-collectionDate').fill(targetDayFrom(addDays(collectionDate, 60)))
    await page.getByText(words.far).waitFor()
    await look(page, `fees/far-batch-${locale}`)
    await page.locator('#field-collectionDate').fill(collectionDate)
    await page.getByText(words.near).waitFor()
    await save(page)
    await page.getByText(words.bic).click()
    await page.getByText(words.near).waitFor()
    await look(page, `fees/near-batch-${locale}`)
    await page.getByRole('button', { name: /^(Settle|Abschließen)$/ }).click()
    await page.getByRole('dialog').locator('.club-notice--open').waitFor()
  })
})

test('a reminder is shown before it goes, and those with no address are named afterwards', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  for (const [firstName, email] of [
    ['Mailed', 'mailed@example.test'],
    ['Posted', null],
  ]) {
    const { doc } = await api('POST', '/members', {
      firstName,
      lastName: 'Säumig',
      email,
      feeType: null,
    })
    await api('POST', '/fee-cycles', { member: doc.id, kind: 'once', label: 'Key', amount: 1500 })
  }
  const page = await demo.logIn('kassenwart', {}, '/admin/collections/fee-cycles?search=Säumig')
  const [remind, dialog] = [{ name: /remind/i }, page.getByRole('dialog')]
  expect(await page.getByRole('button', remind).isDisabled()).toBe(true)
  await page.locator('#select-all').check()
  await page.getByRole('button', remind).click()
  await dialog.getByText(/15[.,]00/).waitFor()
  await dialog.getByRole('link', { name: 'Posted Säumig' }).waitFor()
  await look(page, 'fees/reminder')
  await dialog.getByRole('button', remind).click()
  await page.getByRole('status').getByRole('link', { name: 'Posted Säumig' }).waitFor()
  await look(page, 'fees/reminded')
})
