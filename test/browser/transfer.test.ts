import fs from 'node:fs'

import { eventually } from '../support/mailbox.ts'
import { look, open, screenshot, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

test('an admin runs the wizard, exports what came in, undoes it, and erases a member', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  const found = async () =>
    (await api('GET', '/members?where[city][equals]=Görlitz&sort=lastName')).docs
  const page = await demo.logIn('admin', {}, '/admin/collections/members')
  await page.getByRole('link', { name: 'Import', exact: true }).click()
  const pick = (name: string, text: string) =>
    page
      .getByLabel('Your member list')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') })
  await pick('list.pdf', '%PDF-1.7')
  await page.getByText('save it as .xlsx or CSV').waitFor()
  await look(page, 'transfer/file')
  await pick(
    'Mitglieder.csv',
    'Stand 2026\r\nMitgliedsnr;Name;Geburtstag;Wohnort;Schlüssel;Gruppen\r\n;Jörg Äbel;03/04/1990;Görlitz;ja;Chor\r\n;Ute Zäh;05/06/1991;Görlitz;nein;Schach\r\n;Ben Kaputt;31.02.1990;Görlitz;;\r\n295;Anke Brandes;;Leipzig;;\r\n',
  )
  expect([
    await page.getByLabel('Encoding').inputValue(),
    await page.getByLabel('Separator').inputValue(),
  ]).toEqual(['windows-1252', ';'])
  await page.getByRole('button', { name: 'Show the preview' }).click()
  await page.getByText('whether the day or the month comes first').waitFor()
  await look(page, 'transfer/columns')
  await page.getByLabel('Order in dates').selectOption('dmy')
  await page.getByRole('button', { name: 'Make a custom field of “Schlüssel”' }).click()
  await eventually(
    async () =>
      (await page.getByLabel('“Schlüssel” goes to').inputValue()) === 'customFields.schluessel',
  )
  await page.getByRole('button', { name: 'Show the preview' }).click()
  await page.getByText('Lindenau → Leipzig').waitFor()
  await page.getByText('Schlüssel: Yes').waitFor()
  await look(page, 'transfer/preview')
  expect([
    await page.getByRole('button', { name: 'Import now' }).isDisabled(),
    await found(),
  ]).toEqual([true, []])
  await page.getByLabel('Leave out the rows with problems').check()
  await page.getByRole('button', { name: 'Import now' }).click()
  await page.getByRole('button', { name: 'Undo the import' }).waitFor()
  await page.getByText('Lindenau → Leipzig').waitFor()
  await look(page, 'transfer/report')
  const report = page.url()
  const members = await found()
  expect(members).toMatchObject([
    { lastName: 'Äbel', birthDate: '1990-04-03', customFields: { schluessel: true } },
    { lastName: 'Zäh' },
  ])

  await open(page, '/admin/collections/members?search=Görlitz')
  await screenshot(page, 'transfer/list')
  await page.getByRole('button', { name: 'Export' }).click()
  await page.getByLabel('Format').selectOption('csv')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  ])
  expect(
    fs
      .readFileSync(await file.path(), 'utf8')
      .split('\r\n')
      .slice(1),
  ).toEqual([expect.stringContaining('Jörg,Äbel'), expect.stringContaining('Ute,Zäh'), ''])

  await open(page, `/admin/collections/members/${members[1].id}`)
  await page.getByRole('button', { name: 'Erase Ute Zäh' }).click()
  await page.getByLabel('To confirm').fill('Ute Zäh')
  await look(page, 'transfer/erase')
  await page.getByRole('dialog').getByRole('button', { name: 'Erase' }).click()
  await page.getByText('kept only for the books').waitFor()

  await open(page, report)
  await page.getByRole('button', { name: 'Undo the import' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Undo the import' }).click()
  await page.getByText('This import was undone on').waitFor()
  await look(page, 'transfer/undone')
  expect(await found()).toEqual([])
  await open(page, '/admin/collections/member-imports')
  await screenshot(page, 'transfer/imports')
})

test('an admin maps statuses, makes a fee type, mends a cell, and downloads the whole club', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  const page = await demo.logIn('admin', {}, '/admin/import')
  await page.getByLabel('Your member list').setInputFiles({
    name: 'Liste.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(
      'Vorname;Nachname;Geburtsdatum;Ort;Status;Beitragsart;Weg am\nPia;Ahrend;31.02.1980;Plön;aktiv;Förderer;\nUli;Bockholt;01.03.1975;Plön;Gast;;31.12.2020\nSumme;;;;;;',
    ),
  })
  await page.getByLabel('Gast (1)').selectOption('skip')
  await page.getByRole('button', { name: 'Make the fee type “Förderer”' }).click()
  await page.getByRole('dialog').getByLabel('Amount').fill('24')
  await look(page, 'transfer/feeType')
  await page.getByRole('dialog').getByRole('button', { name: /^Make/ }).click()
  await page.getByText('Fee types that the club does not have yet').waitFor({ state: 'detached' })
  await look(page, 'transfer/statuses')
  await page.getByRole('button', { name: 'Show the preview' }).click()
  await page.getByLabel('Date of birth of Pia Ahrend').fill('28.02.1980')
  await look(page, 'transfer/mend')
  await page.getByRole('button', { name: 'Check again' }).click()
  await page.getByLabel('Date of birth of Pia Ahrend').waitFor({ state: 'detached' })
  await page.getByRole('button', { name: 'Import now' }).click()
  await page.getByRole('button', { name: 'Undo the import' }).waitFor()
  const { docs } = await api('GET', '/members?where[city][equals]=Plön&depth=1')
  expect(docs).toMatchObject([{ birthDate: '1980-02-28', feeType: { amount: 2400 } }])

  const download = async (name: string) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('dialog').getByRole('button', { name }).click(),
    ])
    return fs.readFileSync(await file.path(), 'latin1')
  }
  await open(page, '/admin/collections/members')
  await page.getByRole('button', { name: 'Export' }).click()
  await page.getByLabel('Format').selectOption('csv')
  await page.getByLabel('With mandates').check()
  await look(page, 'transfer/export')
  expect(await download('Export')).toContain('IBAN')

  await open(page, `/admin/collections/clubs/${docs[0].club.id ?? docs[0].club}`)
  await page.getByRole('button', { name: 'Download the whole club' }).click()
  await look(page, 'transfer/archive')
  expect(await download('Download the whole club')).toContain('data/members.json')
})
