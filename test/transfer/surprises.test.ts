import ExcelJS from 'exceljs'

import { useApp } from '../support/app.ts'
import { type ImportClub, importClub, problemsOf } from '../support/importing.ts'
import { iban } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let club: ImportClub

beforeEach(async () => {
  club = await importClub(app)
})

const undo = async ({ id }: any) =>
  (await app.patch(`/member-imports/${id}`, { ...club.admin, body: { status: 'undone' } })).body.doc
    .kept

test('fees that an exit removes are in the preview, and undoing brings them back as they were', async () => {
  const member = await club.member({ memberNumber: '7', feeType: await club.type() })
  await club.run('2026-01-01')
  await app.update('fee-cycles', (await club.cycles(member))[1].id, { amount: 1234 })
  const file = 'Member number;Exit date\n7;31.12.2024'
  expect((await club.load(file, 'dryRun')).changes[0].changes.unpaidFees).toEqual({
    from: '2025, 2026',
    to: null,
  })
  const done = await club.load(file)
  expect(await club.charged(member)).toEqual(['2024 12000'])
  expect([await undo(done), await club.charged(member)]).toEqual([
    [],
    ['2024 12000', '2025 1234', '2026 12000'],
  ])
})

test('undoing keeps a new member whose fee was edited', async () => {
  await app.update('clubs', club.club, { defaultFeeType: await club.type() })
  const done = await club.load('Name\nAda Kept\nBen Gone')
  await app.post('/club/fees/run', club.treasurer)
  await app.update('fee-cycles', (await club.cycles((await club.members())[0]))[0].id, {
    amount: 1,
  })
  expect([await undo(done), await club.members()]).toMatchObject([
    [{ row: 2 }],
    [{ lastName: 'Kept' }],
  ])
})

test('two imports are undone one after the other', async () => {
  const first = await club.load('Member number;Name\n1;Ada Berg')
  const second = await club.load('Member number;City\n1;Ulm')
  expect([await undo(second), await undo(first), await club.members()]).toEqual([[], [], []])
})

test('a relative under a member’s number is a problem, and a corrected birthday or first name is none', async () => {
  await club.member({
    memberNumber: '9',
    firstName: 'Eva',
    lastName: 'Berg',
    birthDate: '1962-01-01',
  })
  const found = []
  for (const row of ['Lena;5.6.2010', 'Eva;2.1.1962', 'Evi;1.1.1962'])
    found.push(
      problemsOf(
        await club.load(`Member number;Last name;First name;Birthday\n9;Berg;${row}`, 'dryRun'),
      ),
    )
  expect(found).toEqual([['2 Member number name_mismatch'], [], []])
})

test('a number that has lost its zeros finds its member, who keeps them', async () => {
  await club.member({ memberNumber: '007', firstName: 'Ada', lastName: 'Berg' })
  await club.member({ memberNumber: '008', firstName: 'Ben', lastName: 'Berg' })
  await club.load('Member number;Name;City\n7;Ada Berg;Ulm\n8;Cem Tal;Bonn')
  expect(
    (await club.members()).map(({ city, memberNumber }) => `${memberNumber} ${city}`).sort(),
  ).toEqual(['007 Ulm', '008 null', '8 Bonn'])
})

test('a stray quote swallows no rows, and a quoted quote is text', async () => {
  const { body } = await club.send('Name;Notes\nA Aa;"open\nB Bb;x\nC Cc;12" disc\nD Dd;y')
  expect(body.errors[0]).toMatchObject({
    data: { code: 'unclosed_quote' },
    message: expect.stringContaining('Row 2'),
  })
  await club.load('Name;Notes\nA Aa;"""Hi""\nthere ""you"""')
  expect(await club.members()).toMatchObject([{ notes: '"Hi"\nthere "you"' }])
})

test('a file with no headers keeps its first member, who is not in the report’s columns', async () => {
  const done = await club.load(
    'Kuno;kuno@example.org\nBen;ben@example.org',
    'mapping={"1":"firstName","2":"email"}',
  )
  expect([done.counts.created, JSON.stringify(done.file).includes('Kuno')]).toEqual([2, false])
})

test('a total below a single column of names is left out', async () => {
  expect(await club.load('Name\nAda Berg\nSumme: 1')).toMatchObject({
    counts: { created: 1, failed: 0 },
    notes: [{ code: 'not_a_member', row: 3, name: 'Summe: 1' }],
  })
})

test('an account holder in two columns and a number beside the street are understood', async () => {
  await club.load(
    `Name;Straße;Nr.;IBAN;Mandat_Datum;KtoiName;KtoiVorname\nKim Berg;Weg;3;${iban};1.1.2024;Tal;Eva`,
  )
  expect([
    await club.members(),
    await app.all('mandates', { club: { equals: club.club } }),
  ]).toMatchObject([[{ houseNumber: '3' }], [{ accountHolder: 'Eva Tal' }]])
})

test('a mistyped option imports nothing', async () => {
  const { body } = await club.send('Name\nAda Berg', 'dryrun=true')
  expect([body.errors[0].data.errors, await club.members()]).toMatchObject([
    [{ path: 'dryrun' }],
    [],
  ])
})

test('a workbook’s merged cells, masks and percentages are read as shown, and its other sheets named', async () => {
  const book = new ExcelJS.Workbook()
  const sheet = book.addWorksheet('Adults')
  sheet.addRows([
    ['Last name', 'First name', 'Zip', 'Notes'],
    ['Berg', 'Ada', 1067, 0.25],
    [null, 'Ben'],
  ])
  sheet.mergeCells('A2:A3')
  sheet.getCell('C2').numFmt = '00000;@'
  sheet.getCell('D2').numFmt = '0%'
  book.addWorksheet('Youth').addRows([['Name'], ['Kim Tal']])
  const { notes } = await club.load(Buffer.from(await book.xlsx.writeBuffer()))
  expect(notes).toMatchObject([{ code: 'other_sheets', message: expect.stringContaining('Youth') }])
  expect(await club.members()).toMatchObject([
    { postalCode: '01067', notes: '25%' },
    { displayName: 'Ben Berg' },
  ])
})
