import { createLocalReq } from 'payload'

import { logo } from '../../dev/seed/logo.ts'
import { dropExpiredInvoices } from '../../domain/fees/invoices/invoiceFiles.ts'
import { cast, useApp } from '../support/app.ts'
import { inClub } from '../support/clubs.ts'
import { day, thisYear } from '../support/days.ts'
import { feeClub, type FeeClub } from '../support/fees.ts'
import { codeInPicture, pictureOfPdf, testReadingPdf, textOfPdf } from '../support/pdf.ts'
import { address, sepa, swissAccount } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true, customPermissionSets: true } })
const home = {
  street: 'Am Sportplatz',
  houseNumber: '1',
  postalCode: '04177',
  city: 'Leipzig',
  country: 'DE',
}
let fees: FeeClub
let feeType: any

const startWith = async (settings: object = {}) => {
  fees = await feeClub(app, { address: home, ...settings })
  feeType = await fees.type({ name: 'Adult' })
}

const invoices = () => app.all('fee-invoices', { club: { equals: fees.club } })
const issue = async (more: object = {}) => {
  await fees.run('2024-01-01')
  return (await fees.post('/club/fees/invoice', { where: {}, ...more })).body
}
const pdfOf = async (invoice: any) =>
  (await app.get(`/fee-invoices/${invoice.id}/pdf`, fees.treasurer)).bytes

test('the list keeps the order of the numbers when they gain a digit', async () => {
  await startWith()
  for (const lastName of ['Adler', 'Berg', 'Zorn']) await fees.member({ feeType, lastName })
  await app.sql('insert into club_counters (key, value) values ($1, 9998)', [
    `invoice:${fees.club}:${day().slice(0, 4)}`,
  ])
  await issue()
  const listed = async (query: string) => {
    const { docs, totalDocs } = (await app.get(`/fee-invoices?limit=2&${query}`, fees.treasurer))
      .body
    return [totalDocs, ...docs.map(({ number }: any) => number.slice(5))]
  }
  expect([
    await listed(''),
    await listed('sort=number'),
    await listed('sort=-number&page=2'),
  ]).toEqual([
    [3, '10001', '10000'],
    [3, '9999', '10000'],
    [3, '9999'],
  ])
})

test('each payer gets one for what is open, numbered without gaps in their club, and a cycle is on one at a time', async () => {
  await startWith()
  const [payer, single] = [
    await fees.member({ feeType, lastName: 'Adler' }),
    await fees.member({ feeType, lastName: 'Zorn' }),
  ]
  await fees.member({ feeType, payer: payer.id })
  await fees.pay(await fees.member({ feeType }), 12_000)
  await fees.pay(single, 2000)
  expect([await issue(), await issue()]).toEqual([{ created: 2 }, { created: 0 }])
  const [first, second] = await invoices()
  expect([first, second]).toMatchObject([
    {
      number: `${thisYear}-0001`,
      member: payer.id,
      total: 24_000,
      cycles: [expect.anything(), expect.anything()],
      issuedOn: day(),
      dueOn: day(),
    },
    { number: `${thisYear}-0002`, member: single.id, total: 10_000 },
  ])
  const [cycle] = first.cycles
  const refused = [
    await fees.patch(`/fee-cycles/${cycle}`, { amount: 1 }),
    await app.delete(`/fee-cycles/${cycle}`, fees.admin),
    await app.delete(`/members/${payer.id}`, fees.admin),
    await fees.patch(`/fee-invoices/${first.id}`, { total: 1 }),
    await fees.patch(`/fee-invoices/${first.id}`, { cycles: [] }),
    await fees.post('/fee-invoices', { cycles: [cycle] }),
    await fees.post('/fee-invoices', {}),
  ]
  expect(refused.map(({ code }) => code)).toEqual([
    'cycle_invoiced',
    'cycle_invoiced',
    'has_paid_fees',
    'field_forbidden',
    'field_immutable',
    'invalid_input',
    'invalid_input',
  ])

  const before = await pdfOf(first)
  expect((await fees.post(`/fee-invoices/${first.id}/cancel`)).body.doc.cancelledOn).toBe(day())
  expect((await fees.post(`/fee-invoices/${first.id}/cancel`)).code).toBe('already_cancelled')
  await app.update('members', payer.id, { lastName: 'Renamed' })
  expect((await fees.post('/fee-invoices', { cycles: [cycle] })).body.doc.number).toBe(
    `${thisYear}-0003`,
  )
  expect([before.subarray(0, 5).toString(), (await pdfOf(first)).equals(before)]).toEqual([
    '%PDF-',
    true,
  ])
})

testReadingPdf(
  'it prints names in Polish, Turkish, Greek and Cyrillic, has its address in the window, and a code that pays it',
  async () => {
    await startWith({ locale: 'de', logo, email: 'kasse@example.org', color: '#1d4ed8' })
    const payer = await fees.member({
      feeType,
      title: 'Dr.',
      firstName: 'Łucja',
      lastName: 'Żółć-Wiśniewska',
      street: 'Lindenweg',
      houseNumber: '7',
      postalCode: '04177',
      city: 'Leipzig',
      email: 'lucja@example.test',
    })
    const names = ['Çağrı İşık', 'Αλέξανδρος Παπαδόπουλος', 'Дмитрий Ёлкин']
    for (const lastName of [...names, '李'])
      await fees.member({ feeType, lastName, payer: payer.id })
    await fees.pay(payer, 2050)
    await issue()
    const [invoice] = await invoices()
    await app.update('members', payer.id, { street: 'Moved' })
    const pdf = await pdfOf(invoice)
    const text = textOfPdf(pdf).replace(/\s+/g, ' ')
    for (const part of [
      ...names.flatMap((name) => name.split(' ')),
      ' Li ',
      `Rechnung ${invoice.number}`,
      '579,50 €',
    ])
      expect(text).toContain(part)
    // DIN 5008 form B, in points.
    const window = textOfPdf(pdf, '-x', '57', '-y', '176', '-W', '241', '-H', '80')
    expect(window.trim().split(/\s*\n\s*/)).toEqual([
      'Dr. Łucja Żółć-Wiśniewska',
      'Lindenweg 7',
      '04177 Leipzig',
    ])
    const code = [
      'BCD',
      '002',
      '1',
      'SCT',
      '',
      sepa.creditorName,
      sepa.iban,
      'EUR579.50',
      '',
      payer.paymentReference,
    ]
    expect(codeInPicture(pictureOfPdf(pdf, 'invoice'))).toEqual(code)

    await fees.post('/club/fees/remind', { where: {} })
    await app.runJobs()
    const [mailed, reminder] = [/Rechnung/, /Mitgliedsbeitrag/].map((subject) =>
      app.mailbox.to(payer.email).find((mail) => subject.test(mail.subject!))!,
    )
    expect([mailed!.attachments[0]!.filename, mailed!.attachments[0]!.content.equals(pdf)]).toEqual(
      [`rechnung-${invoice.number}.pdf`, true],
    )
    expect([
      codeInPicture(reminder!.attachments[0]!.content),
      reminder!.text!.replaceAll(' ', ''),
    ]).toEqual([code, expect.stringContaining(payer.paymentReference)])
  },
)

testReadingPdf('a club in francs gets a QR-bill, on invoices and reminders', async () => {
  await startWith({ currency: 'CHF', address, sepa: { ...sepa, ...swissAccount } })
  const payer = await fees.member({
    feeType,
    lastName: 'Müller',
    ...address,
    country: 'Schweiz',
    email: 'bern@example.test',
  })
  await issue()
  await fees.post('/club/fees/remind', { where: {} })
  await app.runJobs()
  const files = app.mailbox.to(payer.email).map(({ attachments }) => attachments[0]!)
  expect(files).toHaveLength(2)
  for (const { content, filename } of files)
    expect(
      codeInPicture(pictureOfPdf(content, `swiss-${filename!.slice(0, 7)}`)).join('|'),
    ).toMatch(
      new RegExp(
        `^SPC\\|0200\\|1\\|${swissAccount.iban}\\|S\\|.*\\|120\\.00\\|CHF\\|S\\|Müller\\|Seeweg\\|7\\|3011\\|Bern\\|CH\\|SCOR\\|${payer.paymentReference}\\|`,
      ),
    )
})

testReadingPdf(
  'those with no address come as one file, a long one goes on, and someone who is debited gets no code',
  async () => {
    await startWith()
    await fees.member({ feeType, lastName: 'Mailed', email: 'mailed@example.test' })
    await fees.mandate(await fees.member({ feeType, lastName: 'Debited' }), { reference: 'REF-7' })
    await fees.member({
      feeType: await fees.type({ interval: 'monthly' }),
      lastName: 'Long',
      joinDate: '2021-01-01',
    })
    await issue()
    const { bytes } = await app.get('/fee-invoices/print', fees.treasurer)
    expect(
      await app.all('audit-log', { club: { equals: fees.club }, action: { equals: 'read' } }),
    ).toMatchObject([{ changes: { exported: { to: 2 } } }])
    const pages = textOfPdf(bytes).split('\f').slice(0, -1)
    expect(pages).toEqual([
      expect.stringMatching(/Debited[^]*direct debit[^]*REF-7/),
      expect.stringMatching(/Long[^]*January 2021/),
      expect.stringMatching(/Long[^]*January 2024[^]*€4,440\.00/),
    ])
    expect([
      codeInPicture(pictureOfPdf(bytes, 'invoice-debited')),
      codeInPicture(pictureOfPdf(bytes, 'invoice-long', 3))[7],
    ]).toEqual([[], 'EUR4440.00'])
  },
)

test('it is in the member’s copy, outlasts an erasure for ten years, and shows no address that a set hides', async () => {
  await startWith()
  const payer = await fees.member({ feeType })
  await fees.pay(payer, 100, { note: 'From grandma' })
  await issue()
  const [invoice] = await invoices()
  const pdf = await pdfOf(invoice)
  expect((await app.get(`/members/${payer.id}/personal-data`, fees.admin)).body).toMatchObject({
    feePayments: [{ amount: 100, note: 'From grandma' }],
    feeInvoices: [{ number: invoice.number, lines: [{ label: 'Adult 120.00' }] }],
  })

  const rights = { 'fee-invoices': { read: 'all' } }
  const set = await app.create('permission-sets', {
    club: fees.club,
    name: 'Audit',
    basedOn: 'read_only',
    rights,
    fields: { members: { street: 'hidden' } },
  })
  const role = await app.create('roles', {
    club: fees.club,
    name: 'Auditor',
    permissionSet: 'read_only',
    customSet: set.id,
  })
  await app.create('role-assignments', { club: fees.club, user: cast.vorstand.id, role: role.id })
  for (const path of [`${invoice.id}/pdf`, 'print'])
    expect((await app.get(`/fee-invoices/${path}`, inClub(fees.club, cast.vorstand))).code).toBe(
      'field_forbidden',
    )

  await app.post(`/members/${payer.id}/erase`, fees.admin)
  expect(JSON.stringify([await app.all('fee-payments'), await app.all('audit-log')])).not.toContain(
    'grandma',
  )
  const after = async (years: number) => {
    await dropExpiredInvoices(
      await createLocalReq({}, app.payload),
      new Date(`${thisYear + years}-01-01`),
    )
    return app.get(`/fee-invoices/${invoice.id}/pdf`, fees.treasurer)
  }
  expect([(await after(10)).bytes.equals(pdf), (await after(11)).code]).toEqual([
    true,
    'invoice_expired',
  ])
})

test('a logo is a small PNG or JPEG that anyone can fetch, and a damaged one is refused', async () => {
  await startWith()
  const set = (value: unknown) =>
    app.patch(`/clubs/${fees.club}`, { ...fees.admin, body: { logo: value } })
  const bytes = Buffer.from(logo.split(',')[1]!, 'base64')
  const damaged = [
    bytes.subarray(0, 200),
    Buffer.from(bytes).fill(7, 300, 340),
    Buffer.from('<svg onload="x"/>'),
  ]
  for (const bad of [
    ...damaged.map((each) => `data:image/png;base64,${each.toString('base64')}`),
    'https://example.org/a.png',
    {},
  ])
    expect((await set(bad)).code).toBe('invalid_input')
  const served = await app.get(`/club/logo/${(await set(logo)).body.doc.logo}`)
  expect([served.headers.get('Content-Type'), served.bytes.equals(bytes)]).toEqual([
    'image/png',
    true,
  ])
})
