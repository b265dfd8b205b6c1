import { eventually } from '../support/mailbox.ts'
import { look, mailTo, open, phone, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

const file = (name: string, content: Buffer | string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
})

test('the treasurer goes from a batch to its statement, through what is unclear, to a return and the next batch', async () => {
  const [api, admin] = [
    await apiAs(demo, 'kassenwart@example.org'),
    await apiAs(demo, 'admin@example.org'),
  ]
  await admin('PATCH', `/clubs/${(await admin('GET', '/club/me')).club.id}`, {
    fees: { returnFee: 300 },
  })
  await api('POST', '/club/fees/run', {})
  const entries = async (status: string) =>
    (await api('GET', `/bank-entries?where[status][equals]=${status}`)).totalDocs
  const page = await demo.logIn('kassenwart', {}, '/admin/collections/debit-batches/create')
  expect(await page.locator('nav').getByText('Bank statements').count()).toBe(0)
  await page.locator('#action-save').click()
  await page.getByRole('link', { name: 'Read a bank statement' }).click()
  const [batch] = (await api('GET', '/debit-batches')).docs
  const [closed, uncovered] = (await api('GET', `/debit-batches/${batch.id}/debits?limit=2`)).docs
  await api('PATCH', `/members/${closed.payer}`, { email: 'closed@example.org' })

  const chooser = page.getByLabel('Choose the file')
  await page.waitForLoadState('networkidle')
  await chooser.setInputFiles(file('auszug.pdf', '%PDF-1.7'))
  await page.getByText('holds no bank statement').waitFor()
  await chooser.setInputFiles(
    file(
      'auszug.xml',
      await page.evaluate(async () => (await fetch('/api/demo/statement')).text()),
    ),
  )
  await page.getByText('The account is closed (AC04)').waitFor()
  await look(page, 'bank/preview')
  expect(await entries('matched')).toBe(0)
  await page.getByRole('button', { name: 'Import and book' }).click()

  await page.getByRole('button', { name: 'Ask for a new mandate' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Ask for a new mandate' }).click()
  await page.getByText('Asked for a new one on').waitFor()
  await look(page, 'bank/statement')
  expect([
    (await api('GET', `/debit-batches/${batch.id}`)).status,
    await entries('matched'),
  ]).toEqual(['settled', 7])

  await page.getByRole('link', { name: 'Decide them' }).click()
  const press = async (key: string, left: number) => {
    await page.keyboard.press(key)
    await page.getByRole('heading', { name: `Entries to decide: ${left}` }).waitFor()
    await page.locator('.club-entries[aria-busy=false]').waitFor()
  }
  await page.locator('.club-entry:focus', { hasText: 'Hallenmiete' }).waitFor()
  await press('a', 7)
  await press('i', 6)
  await press('u', 7)
  await page.locator('.club-entry:focus', { hasText: 'Spende' }).waitFor()
  await press('i', 6)
  await look(page, 'bank/workbench')
  await press('Enter', 5)
  await page.keyboard.press('ArrowDown')
  await press('1', 4)
  await page.keyboard.press('m')
  await page.locator('dialog input:focus').press('Escape')
  await page.locator('.club-entry:focus').press('m')
  await page.locator('dialog input:focus').waitFor()
  for (const name of ['Malte Sommerfeld', 'Anke Brandes']) {
    await page.keyboard.type(name)
    await page.getByRole('option', { name: new RegExp(name) }).waitFor()
    await page.keyboard.press('Enter')
    await page.getByLabel(`Amount for ${name}`).waitFor()
  }
  await look(page, 'bank/split')
  await page.getByLabel('Amount for Anke Brandes').press('Enter')
  await page.getByRole('heading', { name: 'Entries to decide: 3' }).waitFor()
  await page.locator('.club-entry:focus').waitFor()
  expect([await entries('matched'), await entries('ignored')]).toEqual([10, 2])

  await open(page, '/admin/collections/bank-entries')
  await look(page, 'bank/entries')
  await open(page, '/admin/collections/debit-batches/create')
  await page.locator('#action-save').click()
  await page.getByText(/^Mandate revoked \(1\)/).waitFor()
  const [next] = (await api('GET', '/debit-batches?where[status][equals]=open')).docs
  expect((await api('GET', `/debit-batches/${next.id}/debits`)).docs).toMatchObject([
    { payer: uncovered.payer, amount: Number(uncovered.amount) + 300 },
  ])
  await mailTo(page, 'closed@example.org', 'needs a new direct debit mandate')
})

test('on a phone and in German, an unknown table gets its columns, and an entry is matched and undone on its page', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  await api('POST', '/members', { firstName: 'Gesa', lastName: 'Fortmann' })
  const page = await demo.logIn(
    'kassenwart',
    { ...phone, locale: 'de-DE', colorScheme: 'dark' },
    '/admin/club-bank',
  )
  await page
    .getByLabel('Datei wählen')
    .setInputFiles(file('kasse.csv', 'Wann;Wer;Wieviel\n03.03.2025;<b>Gesa Fortmann</b>;12,50'))
  for (const [column, target] of Object.entries({
    Wann: 'bookedOn',
    Wer: 'name',
    Wieviel: 'amount',
  })) {
    const select = page.getByLabel(`Inhalt von „${column}“`)
    await select.selectOption(target)
    await eventually(async () => (await select.inputValue()) === target)
  }
  await look(page, 'bank/columns')
  await page.getByRole('button', { name: 'Vorschau zeigen' }).click()
  await page.locator('.club-report').getByText('<b>Gesa Fortmann</b>').waitFor()
  await look(page, 'bank/phone-preview')
  await page.getByRole('button', { name: 'Einlesen und buchen' }).click()
  await page.getByRole('link', { name: 'Umsätze zeigen' }).click()
  await page.locator('tbody a').first().click()
  await page.getByRole('button', { name: /Gesa Fortmann ·/ }).waitFor()
  await look(page, 'bank/phone-entry')
  await page.getByRole('button', { name: /Gesa Fortmann ·/ }).click()
  await page.getByRole('button', { name: 'Zuordnung zurücknehmen' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Zuordnung zurücknehmen' }).click()
  await page.getByRole('button', { name: /Gesa Fortmann ·/ }).waitFor()
  const { docs } = await api(
    'GET',
    '/fee-payments?where[member.lastName][equals]=Fortmann&sort=amount',
  )
  expect(docs.map(({ amount }: any) => amount)).toEqual([-1250, 1250])
})
