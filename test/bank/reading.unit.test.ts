import fs from 'node:fs'
import path from 'node:path'

import ExcelJS from 'exceljs'

import { seededDice } from '../../dev/seed/people.ts'
import { remarksOn } from '../../domain/bank/import/remarks.ts'
import { readStatements } from '../../domain/bank/read/readStatements.ts'
import { readAmount } from '../../domain/tables/amounts.ts'
import {
  account,
  camt,
  csv,
  damaged,
  formats,
  inventIban,
  type Line,
  mt940,
  originals,
  zipOf,
} from '../support/bank.ts'

const read = (file: Buffer | string, options: object = {}) =>
  readStatements({ audience: 'en', currency: 'EUR' }, Buffer.from(file), {
    remembered: new Map(),
    ...options,
  })
const linesOf = async (file: Buffer | string, options?: object) =>
  (await read(file, options)).statements.flatMap(({ lines }) => lines)
const partsOf = async (file: Buffer | string, options?: object) =>
  (await linesOf(file, options)).flatMap(({ bookedOn, parts }) =>
    parts.map((part) => ({ ...part, bookedOn })),
  )
const refusalOf = (file: Buffer | string) =>
  read(file).then(
    () => 'read',
    (error: unknown) => `${(error as any).data?.code}: ${(error as Error).message}`,
  )

const iban = inventIban(7)
const lines: Line[] = [
  {
    on: '2025-01-02',
    amount: 123_456,
    name: 'Ida Graf',
    iban,
    text: 'Beitrag 2025 für Ida & Ben, mit bestem Dank an alle',
  },
  {
    on: '2025-01-03',
    amount: -12_300,
    name: 'Ben Pohl',
    iban,
    text: 'Beitrag',
    endToEndId: '20250102-BCDFGHJK-7',
    mandate: 'M-1',
    returnCode: 'AC04',
  },
]

const folder = process.env.BANK_SAMPLES
const samples = folder
  ? Object.entries<any>(JSON.parse(fs.readFileSync(`${folder}/expected.json`, 'utf8')))
  : [['any', {}] as const]

;(folder ? test : test.skip).each(samples)(
  'the sample %s in BANK_SAMPLES has its expected totals',
  async (name, expected) => {
    const file = await read(fs.readFileSync(path.join(folder!, name)))
    const { statements } = file
    const amounts = statements.flatMap((each) => each.lines.map(({ amount }) => amount))
    const sum = (some: number[]) => Math.abs(some.reduce((all, each) => all + each, 0))
    const club: any = { currency: expected.currency, timeZone: 'UTC' }
    const { problems } = remarksOn(file, { club, earlier: [], isOwn: () => true, language: 'en' })
    const hasBalances = statements.some(
      ({ closing, opening }) => closing !== null && opening !== null,
    )
    expect(expected).toMatchObject({
      format: statements[0]!.format,
      statements: statements.length,
      credits: sum(amounts.filter((each) => each > 0)),
      debits: sum(amounts.filter((each) => each < 0)),
      booked_entries: amounts.length,
      unbooked_entries: sum(statements.map(({ pending }) => pending)),
      balance_check: problems.some(({ code }) => code === 'balance_mismatch')
        ? 'disagrees'
        : hasBalances
          ? 'agrees'
          : 'not possible',
      ...(amounts.length > 0 && { currency: statements[0]!.currency }),
    })
  },
)

test.each(Object.entries(formats))(
  '%s gives the account, the parties, and a return’s references and code',
  async (_, write) => {
    expect((await read(write(lines))).statements).toMatchObject([{ account, currency: 'EUR' }])
    expect((await partsOf(write(lines))).sort((a, b) => b.amount - a.amount)).toMatchObject([
      {
        bookedOn: '2025-01-02',
        amount: 123_456,
        name: expect.stringMatching(/^ida graf$/i),
        iban,
        kind: null,
        text: expect.stringMatching(/^Beitrag 2025 f.+r Ida & Ben, mit bestem Dank an alle$/),
      },
      {
        amount: -12_300,
        iban,
        endToEndId: '20250102-BCDFGHJK-7',
        mandate: 'M-1',
        returnCode: 'AC04',
        kind: 'return',
      },
    ])
  },
)

describe('camt', () => {
  test('is read in the layout of version 2, with a prefix on its tags, in Latin-1 and in UTF-16', async () => {
    const old = camt(lines)
      .replace('.001.08', '.001.02')
      .replace(/<\/?Pty>/g, '')
      .replace(/<Sts><Cd>BOOK<\/Cd>/g, '<Sts>BOOK')
      .replace(/<(\/?)(?=[A-Z])/g, '<$1c:')
    for (const bytes of [Buffer.from(old, 'latin1'), Buffer.from(`\ufeff${old}`, 'utf16le')])
      expect(await partsOf(bytes)).toEqual(await partsOf(camt(lines)))
  })

  test('a batch is split where its details add up, with or without the charges, and is otherwise kept whole', async () => {
    const batch = (amount: number) =>
      camt([
        {
          on: '2025-01-02',
          amount,
          details: [
            { amount: 100, name: 'A' },
            { amount: 250, name: 'B' },
          ],
        },
      ])
    const amounts = async (file: string) =>
      (await partsOf(file)).map(({ amount, name }) => [amount, name])
    const charged = batch(320).replace(
      '<NtryDtls>',
      '<Chrgs><TtlChrgsAndTaxAmt Ccy="EUR">0.30</TtlChrgsAndTaxAmt></Chrgs><NtryDtls>',
    )
    expect([await amounts(batch(350)), await amounts(charged), await amounts(batch(320))]).toEqual([
      [
        [100, 'A'],
        [250, 'B'],
      ],
      [
        [100, 'A'],
        [250, 'B'],
        [-30, null],
      ],
      [[320, null]],
    ])
  })

  test.each([
    ['cut short', camt(lines).slice(0, -200), /line 7\. The element <\w+> is never closed/],
    [
      'with a bad amount',
      camt(lines).replace('123.00', '1.2.3'),
      /line 7\. The entry has no valid amount/,
    ],
    [
      'with a bad day',
      camt(lines).replace('2025-01-02</Dt>', '2025-02-30</Dt>'),
      /line 6\. The entry has no valid date/,
    ],
    [
      'with an entry that has lost its start',
      camt(lines).replace('<Ntry>', ''),
      /line 6\. The element <CdtDbtInd> does not belong/,
    ],
    [
      'with an entity',
      camt(lines).replace('<Doc', '<!DOCTYPE a [<!ENTITY b SYSTEM "file:///none">]><Doc'),
      /line 2\. It has a DOCTYPE/,
    ],
    ['nested deeply', '<a>'.repeat(100_000), /nested more than 100 deep/],
  ])('a file %s names the cause and the line', async (_, file, message) => {
    expect(await refusalOf(file)).toMatch(message)
  })
})

describe('MT940', () => {
  const statement = (...fields: string[]) =>
    [':20:1', `:25:${account}`, ':60F:C241230EUR0,', ...fields, ':62F:C250102EUR0,'].join('\n')

  test('a reversal counts as the money moves, and a booking day can be in another year than its value date', async () => {
    expect(
      await partsOf(
        statement(
          ':61:2412310102RC5,NMSCNONREF',
          ':61:2501011231RDR7,5NMSCNONREF',
          ':61:250230C1NINTNONREF',
        ),
      ),
    ).toMatchObject([
      { amount: -500, bookedOn: '2025-01-02', kind: 'reversal' },
      { amount: 750, bookedOn: '2024-12-31', kind: 'reversal' },
      { amount: 100, bookedOn: '2025-02-28' },
    ])
  })

  test('an account may have its currency behind it, and a currency without coins its hundredths', async () => {
    const file = statement(':61:250102C10,60NTRFNONREF')
      .replace(account, '12030000/202051/HUF')
      .replaceAll('EUR', 'HUF')
    expect((await read(file)).statements).toMatchObject([{ account, currency: 'HUF', lines: [{}] }])
  })

  test('Dutch tags and free text are read, and a line of text may look like a tag', async () => {
    const file = statement(
      ':61:250102D10,NRTINONREF',
      `:86:/RTRN/AM04//EREF/E-1//MARF/M-1//CNTP/${iban}/BANKNL2A/J Jans\nen///REMI/USTD//Contributie/`,
      ':61:250102C10,NTRFNONREF',
      `:86:From ${iban} at 12\n:30:00`,
    )
    expect(await partsOf(file)).toMatchObject([
      {
        returnCode: 'AM04',
        endToEndId: 'E-1',
        mandate: 'M-1',
        iban,
        name: 'J Jansen',
        text: 'Contributie',
      },
      { iban, text: expect.stringContaining(':30:00') },
    ])
  })

  test('a file that is cut short, or has a broken entry, names the line', async () => {
    expect([
      await refusalOf(mt940(lines).split(':62F:')[0]!),
      await refusalOf(statement(':61:2501C')),
    ]).toEqual([
      expect.stringMatching(/line \d+\. The statement has no closing balance/),
      expect.stringMatching(/line 4\. The entry \(:61:\)/),
    ])
  })
})

describe('a table', () => {
  const expected = [
    { bookedOn: '2025-01-13', amount: 123_450, name: 'Jörg Voß', text: 'Beitrag' },
    { bookedOn: '2025-01-02', amount: -7480, name: 'Stadt', text: 'Miete' },
  ]
  test.each(
    Object.entries({
      'a preamble, both parties and a pending row': `"Girokonto";"${account}"\n""\n"Buchungsdatum";"Wertstellung";"Status";"Zahlungspflichtige*r";"Zahlungsempfänger*in";"Verwendungszweck";"Betrag (€)"\n"14.01.25";"";"Vorgemerkt";"X";"TSV";"Y";"5"\n"13.01.25";"";"Gebucht";"Jörg Voß";"TSV";"Beitrag";"1.234,5 €"\n"02.01.25";"";"Gebucht";"TSV";"Stadt";"Miete";"-74,8 €"`,
      'a footer, and columns for in and out':
        'Umsätze\nBuchungstag;Wert;Begünstigter / Auftraggeber;Verwendungszweck;Soll;Haben;Währung\n13.1.2025;;Jörg Voß;Beitrag;;1.234,5;EUR\n2.1.2025;;Stadt;Miete;-74,8;;EUR\nKontostand;13.1.2025;;;;9,00;EUR',
      'a column for the sign':
        'Datum,Naam / Omschrijving,Af Bij,Bedrag (EUR),Mededelingen\n20250113,Jörg Voß,Bij,"1234,50",Beitrag\n20250102,Stadt,Af,"74,80",Miete',
      'a sign with no header, and balances as rows':
        'Buchungstag;Empfänger/Zahlungspflichtiger;Vorgang/Verwendungszweck;Kundenreferenz;Umsatz; \n13.01.2025;Jörg Voß;Beitrag;;1.234,50;H\n02.01.2025;Stadt;Miete;;74,80;S\n\n01.01.2025;;;Anfangssaldo;5,00;H',
      'remarks under Info':
        'Datum;Name;Verwendungszweck;Betrag;Info\n13.01.2025;Jörg Voß;Beitrag;1234,50;offener Beitrag\n02.01.2025;Stadt;Miete;-74,80;Platzreservierung',
      'points and the month first':
        'Date,Name,Memo,Amount\n01/13/2025,Jörg Voß,Beitrag,"1,234.50"\n01/02/2025,Stadt,Miete,(74.80)',
    }),
  )('with %s is read in UTF-8 and in Windows-1252', async (_, text) => {
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
    ])
      expect(await partsOf(bytes)).toMatchObject(expected)
  })

  test('in a workbook has real dates and numbers', async () => {
    const book = new ExcelJS.Workbook()
    book
      .addWorksheet('Umsätze')
      .addRows([
        ['Buchungstag', 'Name', 'Verwendungszweck', 'Betrag'],
        ...expected.map(({ amount, bookedOn, name, text }) => [
          new Date(bookedOn),
          name,
          text,
          amount / 100,
        ]),
      ])
    const bytes = Buffer.from(await book.xlsx.writeBuffer())
    expect(await partsOf(bytes)).toMatchObject(expected)
    expect(await partsOf(await zipOf({ 'a.xlsx': bytes }))).toMatchObject(expected)
  })

  test('without headers loses no row to a mapping', async () => {
    const file = 'Beitrag;13.01.2025;+1.234,50;Jörg Voß\nMiete;02.01.2025;-74,80;Stadt'
    expect(await refusalOf(file)).toMatch(/^unknown_columns/)
    expect(
      await partsOf(file, { mapping: { 1: 'text', 2: 'bookedOn', 3: 'amount', 4: 'name' } }),
    ).toMatchObject(expected)
  })

  test('with a balance in each row has balances, whichever row comes first', async () => {
    const rows = ['02.01.2025;10,00;110,00', '03.01.2025;-4,00;106,00']
    for (const ordered of [rows, rows.toReversed()])
      expect(
        (await read(['Buchung;Betrag;Saldo', ...ordered].join('\n'))).statements,
      ).toMatchObject([{ opening: 10_000, closing: 10_600 }])
  })

  test.each([
    ['Datum;Betrag\n01.01.2025;1,00\n02.01.2025;zwölf', /line 3\. The entry has no valid amount/],
    ['Datum;Betrag\n01.01.2025;1,00\n;2,00', /line 3\. The entry has no valid date/],
    ['Datum;Betrag\n31.02.2025;1,00', /line 2\. The entry has no valid date/],
    ['Date,Amount\n01/02/2025,1.00', /^ambiguous_date_order/],
  ])('that is unclear is refused: %j', async (file, message) => {
    expect(await refusalOf(file)).toMatch(message)
  })

  test.each([
    ['1.234', ',', 123_400],
    ['1.234', null, 123_400],
    ['1,234', '.', 123_400],
    ["1'234.50", '.', 123_450],
    ['12,50 S', ',', -1250],
    ['12,50-', ',', -1250],
    ['−12,50 EUR', ',', -1250],
    ['12.5', ',', 1250],
    ['1.234', '.', null],
    ['1,2,3', ',', null],
    ['1e5', ',', null],
    ['-', ',', null],
  ] as const)('the amount %s, where decimals follow %s, is %s', (cell, mark, amount) => {
    expect(readAmount(cell, mark, 'EUR')).toBe(amount)
  })
})

describe('a ZIP', () => {
  test('is read file by file, without what is no statement', async () => {
    const zip = await zipOf({
      'a/1.xml': camt(lines),
      '2.sta': mt940(lines),
      '3.csv': csv(lines),
      '4.pdf': '%PDF-1.7',
      'liesmich.txt': 'Ihre Auszüge\nViel Freude',
      '__MACOSX/._1': '\0',
    })
    expect(await read(zip)).toMatchObject({
      skipped: 2,
      statements: [{ format: 'mt940' }, { format: 'csv' }, { format: 'camt.053.001.08' }],
    })
  })

  test('names the file that cannot be read, and is refused when nested, cut or too large unpacked', async () => {
    const good = await zipOf({ 'a.xml': camt(lines) })
    const large = Buffer.from(good)
    // The size that its directory declares.
    large.writeUInt32LE(300 * 2 ** 20, large.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24)
    const files = [
      await zipOf({ 'a.xml': camt(lines), 'b.xml': '<a>' }),
      await zipOf({ 'in.zip': good }),
      good.subarray(0, -30),
      large,
      '%PDF-1.7',
      '',
    ]
    expect(await Promise.all(files.map(refusalOf))).toEqual(
      [
        /^unreadable_statement: In “b.xml”: .* line 1/,
        /^nested_archive/,
        /^damaged_archive/,
        /^file_too_large.*50 MB.*250 MB/,
        /^no_statement.*PDF/,
        /^no_statement/,
      ].map((each) => expect.stringMatching(each)),
    )
  })
})

test('each of 2,000 files that were cut or changed is read or refused by name', async () => {
  const dice = seededDice(17)
  const outcomes = new Set<string>()
  for (const original of await originals(lines))
    for (let round = 0; round < 500; round++) {
      const outcome = await refusalOf(damaged(dice, original))
      expect(outcome).toMatch(/^(read$|[a-z]+(_[a-z]+)+: )/)
      outcomes.add(outcome.split(':')[0]!)
    }
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['read', 'unreadable_statement', 'damaged_archive', 'unknown_columns']),
  )
})
