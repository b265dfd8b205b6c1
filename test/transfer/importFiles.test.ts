import fs from 'node:fs'

import { parse as parseCsv } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import ExcelJS from 'exceljs'
import iconv from 'iconv-lite'
import yazl from 'yazl'

import { inventPerson, seededDice } from '../../dev/seed/people.ts'
import { withFormulaGuard } from '../../domain/tables/formulaGuard.ts'
import { cast, idType, useApp } from '../support/app.ts'
import { runCli } from '../support/cli.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { type ImportClub, importClub, problemsOf } from '../support/importing.ts'
import { eventually } from '../support/mailbox.ts'
import { forkApp } from '../support/otherProcess.ts'
import { memberColumns } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
const sample = (name: string) => fs.readFileSync(`test/fixtures/imports/${name}`)
const expected = JSON.parse(sample('expected.json').toString())
let club: ImportClub

beforeEach(async () => {
  club = await importClub(app)
})

const workbookOf = async (fill: (book: ExcelJS.Workbook) => void) => {
  const book = new ExcelJS.Workbook()
  fill(book)
  return Buffer.from(await book.xlsx.writeBuffer())
}

describe('the sample files', () => {
  test.each(['clean.csv', 'german-excel.csv', 'title-above-header.csv', 'us-unicode-text.txt'])(
    '%s gives the three members, and again changes nothing',
    async (name) => {
      await club.load(sample(name))
      expect(await club.members()).toMatchObject(expected)
      expect((await club.load(sample(name))).counts).toEqual({
        created: 0,
        updated: 0,
        unchanged: 3,
        failed: 0,
      })
    },
  )

  test('ambiguous-dates.csv stops until it is given an order', async () => {
    const { code, status } = await club.send(sample('ambiguous-dates.csv'))
    expect([status, code, await club.members()]).toEqual([400, 'ambiguous_date_order', []])
    await club.load(sample('ambiguous-dates.csv'), 'dateOrder=mdy')
    expect((await club.members()).map(({ birthDate }) => birthDate)).toEqual([
      '1990-03-04',
      '1991-05-06',
    ])
    expect((await club.send('Name,Birthday\nA,13/1/90\nB,1/13/90')).code).toBe(
      'ambiguous_date_order',
    )
  })

  test('bad-rows.csv stores nothing, and names rows 2 and 3', async () => {
    expect([problemsOf(await club.load(sample('bad-rows.csv'))), await club.members()]).toEqual([
      ['2 Geburtsdatum invalid_date', '3 E-Mail invalid_email'],
      [],
    ])
  })
})

test('rows are numbered as a spreadsheet shows them', async () => {
  expect(
    problemsOf(
      await club.load(
        'sep=;\r\nTitle\r\n\r\nName;Notes;E-Mail\r\nA;"two\r\nlines";\r\n;;\r\nB;;bad',
      ),
    ),
  ).toEqual(['6 E-Mail invalid_email'])
})

test.each([
  [
    'hitobito',
    'Vorname;Nachname;Firma;Haupt-E-Mail;Strasse;Hausnummer;PLZ;Telefonnummer Mobil;Geburtstag',
    'firstName lastName organization email street houseNumber postalCode mobile birthDate',
  ],
  [
    'Admidio',
    'Surname;First name;Mobile;Birthday;Start of membership;Mitgliedschaftsende;Username',
    'lastName firstName mobile birthDate joinDate exitDate -',
  ],
  [
    'Galette',
    'nom_adh;prenom_adh;ddn_adh;adresse_adh;cp_adh;ville_adh;pays_adh;gsm_adh;email_adh;login_adh',
    'lastName firstName birthDate street postalCode city country mobile email -',
  ],
  [
    'Galette’s export',
    'Member id;Name:;First name:;Birth date:;Zip Code:;Member number:',
    'memberNumber lastName firstName birthDate postalCode memberNumber',
  ],
  [
    'JVerein',
    'Mitglieds_Nr;Nachname;Staat;IBAN;Mandat_Datum;KtoiName;Eintritt;Vermerk1',
    'memberNumber lastName country mandate.iban mandate.signedOn mandate.accountHolder joinDate notes',
  ],
  [
    'JVerein’s export',
    'mitglied_externe_mitgliedsnummer;mitglied_name;mitglied_vorname;mitglied_telefon_privat;mitglied_mandatid;mitglied_kontoinhaber',
    'memberNumber lastName firstName phone mandate.reference mandate.accountHolder',
  ],
  [
    'Paheko',
    "Numéro de membre;Nom & prénom;Adresse E-Mail;Adresse postale;Code postal;Ville;Numéro de téléphone;Date d'inscription",
    'memberNumber nameLastFirst email street postalCode city phone joinDate',
  ],
  [
    'ClubDesk',
    'Nachname;Adresse;Telefon Privat;[Gruppen];Austritt;Bemerkungen;[Id];Status',
    'lastName street phone groups exitDate notes - status',
  ],
])('the columns of %s map by themselves', async (_, header, targets) => {
  const { body } = await app.post('/members/import/inspect', { ...club.treasurer, body: header })
  expect([
    body.separator,
    body.encoding,
    body.columns.map(({ target }: any) => target ?? '-').join(' '),
  ]).toEqual([';', 'utf-8', targets])
})

test('a workbook’s date cells, masks, rich text and formulas are read as it shows them', async () => {
  for (const date1904 of [false, true]) {
    club = await importClub(app)
    const file = await workbookOf((book) => {
      book.properties.date1904 = date1904
      book.addWorksheet('Empty')
      const sheet = book.addWorksheet('List')
      sheet.getCell('B2').value = 'Our members'
      sheet.getRow(4).values = ['', 'Nachname', 'PLZ', 'Geburtsdatum', 'Eintritt', 'Telefon', 'Ort']
      const lastName = { richText: [{ text: 'Gro' }, { text: 'ß & <Co>', font: { bold: true } }] }
      sheet.getRow(5).values = [
        '',
        lastName,
        1067,
        new Date('1964-02-29'),
        new Date('2001-02-03T18:00:00Z'),
        491_711_234_567,
        { formula: 'UPPER("x")', result: 'X' },
      ]
      sheet.getCell('C5').numFmt = '00000'
      sheet.getCell('E5').numFmt = '[$-407]d. mmmm yy;@'
    })
    expect((await club.load(file)).file).toMatchObject({
      format: 'xlsx',
      sheet: 'List',
      headerRow: 4,
    })
    expect(await club.members()).toMatchObject([
      {
        lastName: 'Groß & <Co>',
        postalCode: '01067',
        birthDate: '1964-02-29',
        joinDate: '2001-02-03',
        phone: '491711234567',
        city: 'X',
      },
    ])
  }
})

test('what cannot be imported is refused at once, with what to do', async () => {
  const zipOf = async (name: string, content: Buffer) => {
    const zip = new yazl.ZipFile()
    zip.addBuffer(content, name, { compressionLevel: 1 })
    zip.end()
    return Buffer.concat(await (zip.outputStream as any).toArray())
  }
  const files: [Buffer | string, string][] = [
    ['%PDF-1.7\n', 'unsupported_file'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported_file'],
    [await zipOf('content.xml', Buffer.from('<a/>')), 'unsupported_file'],
    [
      (await workbookOf((book) => book.addWorksheet('A').addRow(['Name']))).subarray(0, 900),
      'damaged_file',
    ],
    [await zipOf('xl/workbook.xml', Buffer.alloc(251 * 2 ** 20)), 'file_too_large'],
    [Buffer.alloc(51 * 2 ** 20, 'a'), 'file_too_large'],
    [`Name\n${'A\n'.repeat(250_001)}`, 'too_many_rows'],
    [`Name${',x'.repeat(500)}\nA`, 'too_many_columns'],
    ['', 'empty_file'],
    ['Name\n', 'empty_file'],
    ['Foo,Bar\n1,2', 'no_name_column'],
    ['Name,City\nA,B\n"C,D\nE,F', 'unclosed_quote'],
    [
      Buffer.concat([Buffer.from('Name\nMüller\n'), Buffer.from('Köhler', 'latin1')]),
      'mixed_encoding',
    ],
  ]
  for (const [file, code] of files)
    expect(await club.send(file).then((answer) => [answer.status, answer.code])).toEqual([
      400,
      code,
    ])
  expect(await app.all('member-imports', { club: { equals: club.club } })).toEqual([])
})

describe('generated members', () => {
  const dice = seededDice(Number(process.env.SEED ?? 1252))
  const awkward = [
    '=1+1',
    '+49 171 555',
    '-x',
    '@home',
    "'=quoted",
    'a;b',
    'a,b',
    'say "hi"',
    '007',
    '_x0041_',
    '1E5',
    '<b>&amp;',
  ]
  const fields = [...memberColumns, 'customFields']
  const invent = (count: number) =>
    Array.from({ length: count }, (_, at) => {
      const { data }: any = inventPerson(dice)
      const sometimes = (value: string) => dice.pick([value, null])
      // One letter of these names is in neither 8-bit encoding.
      const lastName = data.lastName.replace('ć', 'c')
      return {
        ...data,
        lastName,
        memberNumber: `00${at}`,
        phone: sometimes(dice.pick(awkward)),
        country: sometimes(dice.pick(awkward)),
        notes: sometimes(`${dice.pick(awkward)}\n${dice.pick(awkward)}`),
      }
    })
  const storedIn = async (of: ImportClub, names = memberColumns) =>
    (await of.members()).map((member) =>
      Object.fromEntries(names.map((name) => [name, member[name]])),
    )

  const ways = [
    'utf-8',
    'utf-8 bom',
    'utf-16le bom',
    'utf-16be bom',
    'utf-16le',
    'windows-1252',
    'macroman',
  ].flatMap((encoding) => [',', ';', '\t'].map((separator) => [encoding, separator] as const))
  test.each(ways)('come through %s with %j', async (way, delimiter) => {
    const people = invent(12)
    const [encoding, bom] = way.split(' ')
    const pad = dice.pick(['', ' '])
    const writeDate = dice.pick([
      (date: string) => date,
      (date: string) => date.split('-').reverse().join('.'),
    ])
    const cellOf = (person: any, name: string) =>
      person[name] === null
        ? ''
        : pad +
          (name.endsWith('Date') ? writeDate(person[name]) : withFormulaGuard(person[name])) +
          pad
    const rows = [
      ['Liste'],
      [],
      ['', ...memberColumns.map((name) => name.toUpperCase())],
      ...people.flatMap((person) => [
        ['', ...memberColumns.map((name) => cellOf(person, name))],
        ['', ''],
      ]),
    ]
    const text = (
      dice.pick(['', `sep=${delimiter}\n`]) +
      stringify(rows, { delimiter, quoted: dice.pick([true, false]) })
    ).replaceAll('\n', dice.pick(['\n', '\r\n', '\r']))
    const { file, problems } = await club.load(
      iconv.encode(text, encoding!, { addBOM: Boolean(bom) }),
    )
    expect([file.encoding, file.separator, problems, await storedIn(club)]).toEqual([
      encoding,
      delimiter,
      [],
      people,
    ])
  })

  test.each([
    ['csv', 'en'],
    ['csv', 'de'],
    ['xlsx', 'de'],
  ])(
    'exported as %s in %s and imported into an empty club are the same',
    async (format, locale) => {
      const target = await importClub(app)
      await app.update('clubs', club.club, { locale })
      for (const each of [club, target]) {
        for (const [name, type] of [
          ['Phone', 'text'],
          ['Ok?', 'boolean'],
          ['Saldo', 'integer'],
          ['Kurs', 'date'],
        ])
          await each.field({ name, type })
      }
      const groups = []
      for (const name of ['Ski, Rad', '=Chor (Alt)'])
        groups.push((await app.create('groups', { club: club.club, name })).id)
      const feeType = await club.type()
      for (const person of invent(25)) {
        const customFields = {
          phone: dice.pick(awkward),
          ok: dice.pick([true, false, null]),
          saldo: dice.roll(-5, 5),
          kurs: dice.pick(['1899-12-31', '2020-02-29']),
        }
        const { id } = await club.member({ ...person, customFields, feeType })
        for (const group of groups.slice(dice.roll(0, 2)))
          await app.create('member-groups', { club: club.club, member: id, group })
      }
      const { bytes, text } = await app.get(`/members/export?format=${format}`, club.treasurer)
      expect((await target.load(bytes)).problems).toEqual([])
      const whole = async (of: ImportClub) => [
        await storedIn(of, fields),
        (await of.members()).map((member) => member.groups.map(({ name }: any) => name)),
      ]
      expect(await whole(target)).toEqual(await whole(club))
      expect((await club.load(bytes)).counts.unchanged).toBe(25)

      if (format === 'csv') {
        expect(text.slice(0, 17)).toBe(
          locale === 'de' ? '\ufeffMitgliedsnummer;' : '\ufeffMember number,Fi',
        )
        const cells = parseCsv(text, { bom: true, delimiter: locale === 'de' ? ';' : ',' }).flat()
        expect(cells.filter((cell) => /^[=+@]|^-\D/.test(cell))).toEqual([])
      } else {
        const sheet = (await new ExcelJS.Workbook().xlsx.load(bytes as any)).worksheets[0]!
        const kinds = new Set<number>()
        sheet.eachRow((row) => {
          row.eachCell(({ type }) => kinds.add(type))
        })
        expect([sheet.rowCount, [...kinds].sort()]).toEqual([
          26,
          [ExcelJS.ValueType.Number, ExcelJS.ValueType.String, ExcelJS.ValueType.Date],
        ])
      }
    },
  )
})

test('an export has the list’s filter, search and order, and only what the caller may read', async () => {
  await club.field({ name: 'Secret', type: 'text', readableBy: ['normal_user'] })
  await giveRole(app, cast.mitglied, 'mitglied', club.club)
  const common = { notes: 'Private', customFields: { secret: 'Hidden' } }
  await club.member({ ...common, lastName: 'Adler', city: 'Bonn', guardians: [cast.mitglied.id] })
  const { id } = await club.member({ ...common, lastName: 'Zander', city: 'Bonn' })
  await club.member({ ...common, lastName: 'Meier', city: 'Ulm' })
  const names = async (query: string) =>
    (await app.get(`/members/export?${query}`, club.treasurer)).text.match(/Adler|Zander|Meier/g)
  expect([
    await names('where[city][equals]=Bonn&sort=-lastName'),
    await names('q=meir'),
    await names(`where={"id":{"in":[${JSON.stringify(id)}]}}`),
  ]).toEqual([['Zander', 'Adler'], ['Meier'], ['Zander']])
  const own = inClub(club.club, cast.mitglied)
  expect(
    (await app.get('/members/export', own)).text.match(/Adler|Zander|Private|Notes|Hidden|Secret/g),
  ).toEqual(['Adler'])
  for (const query of ['where[notes][like]=P', 'sort=customFields.secret', 'format=pdf'])
    expect((await app.get(`/members/export?${query}`, own)).status).toBe(400)
  expect((await app.get('/members/export')).code).toBe('login_required')
})

test('the command imports a file, and exits 1 naming the problems', async () => {
  const options = { url: app.url, idType, plugin: { multiClub: true } }
  const run = (name: string) =>
    runCli(options, 'club:import', `test/fixtures/imports/${name}`, '--club', String(club.club))
  const [good, bad] = await Promise.all([run('german-excel.csv'), run('bad-rows.csv')])
  expect([good.exitCode, good.output, bad.exitCode, bad.output]).toEqual([
    0,
    expect.stringContaining('3 created'),
    1,
    expect.stringContaining('Problem in row 2, column Geburtsdatum'),
  ])
  expect(await club.members()).toMatchObject(expected)
})

test('a process that is killed while it writes leaves nothing, and the import is then seen to have failed', async () => {
  const other = await forkApp({ url: app.url, idType, plugin: { multiClub: true } })
  const headers = { Authorization: `JWT ${cast.kassenwart.token}`, 'X-Club': String(club.club) }
  const text = `Name\n${Array.from({ length: 30_000 }, (_, at) => `Person ${at}`).join('\n')}`
  const ofClub = async () => (await app.get('/member-imports', club.treasurer)).body.docs[0]
  try {
    await other.go()
    expect(
      await other.send([{ method: 'POST', path: '/members/import', headers, body: text }]),
    ).toEqual([202])
    await eventually(async () => (await ofClub()).progress > 35, 'the first members')
  } finally {
    await other.kill()
  }
  expect([(await ofClub()).status, await club.members()]).toEqual(['running', []])
  await app.sql(`update member_imports set updated_at = updated_at - interval '20 seconds'`)
  expect([problemsOf(await ofClub()), await club.members()]).toEqual([
    ['null null interrupted'],
    [],
  ])
})
