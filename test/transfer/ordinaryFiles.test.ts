import fs from 'node:fs'

import { useApp } from '../support/app.ts'
import { day } from '../support/days.ts'
import { importClub, problemsOf } from '../support/importing.ts'
import { iban } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })

/** Imports into an empty club. Each member comes with their groups, mandates and payer's first name. */
const moveIn = async (file: Buffer | string, query = '') => {
  const club = await importClub(app)
  const outcome = await club.load(file, query)
  const all = (slug: string) => app.all(slug, { club: { equals: club.club } })
  const [stored, groups, places, mandates] = [
    await club.members(),
    await all('groups'),
    await all('member-groups'),
    await all('mandates'),
  ]
  const members = stored.map((member) => ({
    ...member,
    payer: stored.find(({ id }) => id === member.payer)?.firstName ?? null,
    groups: places
      .filter((place) => place.member === member.id)
      .map(({ group, position }) =>
        [groups.find(({ id }) => id === group).name, position].filter(Boolean).join(': '),
      )
      .sort(),
    mandates: mandates.filter((mandate) => mandate.member === member.id),
  }))
  return { members, notes: outcome.notes.map(({ code }) => code), problems: problemsOf(outcome) }
}

const named = (firstName, lastName, more = {}) => ({ firstName, lastName, ...more })
const tessa = named('Tessa', 'Lindqvist', { email: 'tl@example.org', mobile: '+49 171 5550102' })
const blank = { phone: null, street: null, groups: [] }

const files: Record<string, [members: object[], ...notes: string[]]> = {
  'non-member-rows.csv': [[named('Pia', 'Ahrend'), named('Uli', 'Bockholt')], 'not_a_member'],
  'code-page.csv': [
    [
      named('Jürgen', 'Möllering', { city: 'Köln' }),
      named('Bärbel', 'Weißkamp', { city: 'Düren' }),
    ],
  ],
  'century.csv': [[{ birthDate: '1925-03-12', joinDate: '1948-05-01' }]],
  'whole-name.csv': [[named('Jan', 'Ottens', { gender: 'male' }), named('Lena', 'Maaß')]],
  'placeholder.csv': [[blank, blank]],
  'mandate-reference.csv': [[{ mandates: [{ iban }] }], 'mandate_reference_missing'],
  'not-debited.csv': [[{ mandates: [] }], 'not_debited'],
  'club-headers.csv': [
    [
      {
        memberNumber: '412',
        joinDate: '2009-04-01',
        exitDate: '2021-12-31',
        mobile: '0171 5550101',
        groups: ['Turnen'],
        mandates: [
          { reference: 'SV-412', signedOn: '2014-01-02', accountHolder: 'Udo Brandhorst' },
        ],
      },
    ],
  ],
  'typed-headers.csv': [
    [
      {
        memberNumber: '57',
        postalCode: '24103',
        city: 'Kiel',
        birthDate: '1980-02-01',
        phone: '0431 555010',
        exitDate: '2020-12-31',
      },
    ],
  ],
  'address-book.csv': [[{ ...tessa, street: 'Erlenweg 8', postalCode: '53111', city: 'Bonn' }]],
  'company.csv': [[named(null, null, { organization: 'Bäckerei Sonnenkorn GmbH' })]],
  'family-mandate.csv': [
    [
      { firstName: 'Pia', payer: null, mandates: [{ reference: 'F-12' }] },
      { firstName: 'Mia', payer: 'Pia', mandates: [] },
    ],
    'shared_mandate',
  ],
  'year-only.csv': [[{ joinDate: '1998-01-01' }, { joinDate: '2004-03-15' }], 'rough_date'],
  'later-sheet.xlsx': [[named('Mia', 'Jungblut')]],
  'vcard.vcf': [[tessa]],
}

test.each(Object.keys(files))('%s gives its right result', async (name) => {
  const [members, ...notes] = files[name]
  expect(await moveIn(fs.readFileSync(`test/fixtures/imports/ordinary/${name}`))).toMatchObject({
    problems: [],
    members,
    notes: expect.arrayContaining(notes),
  })
})

const kinds: Record<string, [file: string, members: object[], ...notes: string[]]> = {
  'section titles, a count and a repeated header': [
    'Nachname;Vorname;Ort\nAbteilung Turnen;;\nAhrend;Pia;Kiel\nNachname;Vorname;Ort\nNull;Uli;Plön\nAnzahl: 2;;\nSeite 1 von 1;;',
    [named('Pia', 'Ahrend'), named('Uli', 'Null')],
    'not_a_member',
  ],
  'titles and additions in a whole name': [
    'Name\nFrau Prof. Dr. Ute von Zäh\n"Ottens, Dr. Jan"\nSonnenkorn GmbH',
    [
      named('Ute', 'von Zäh', { title: 'Prof. Dr.', gender: 'female' }),
      named('Jan', 'Ottens', { title: 'Dr.' }),
      { organization: 'Sonnenkorn GmbH' },
    ],
  ],
  'a death ends the membership and makes no mandate': [
    `Name;Eintritt;Sterbedatum;IBAN;Mandatsdatum\nErna Alt;01.01.1990;03.04.2024;${iban};01.01.2015`,
    [{ exitDate: '2024-04-03', exitReason: 'deceased', mandates: [] }],
    'mandate_of_deceased',
  ],
  'a serial number, a month and a short postal code': [
    'Name;Geburtsdatum;Eintritt;PLZ\nPia Ahrend;29252;03/2004;4177',
    [{ birthDate: '1980-02-01', joinDate: '2004-03-01', postalCode: '4177' }],
    'serial_date',
    'rough_date',
    'short_postal_code',
  ],
  'a salutation, a position and an own fee': [
    'Anrede;Titel;Vorname;Nachname;Abteilung;Funktion;Eigener Beitrag\nFrau;Dr.;Pia;Ahrend;Chor;Leitung;12,50 €',
    [{ gender: 'female', title: 'Dr.', groups: ['Chor: Leitung'], feeAmount: 1250 }],
  ],
  'payers by number and by name, further down': [
    'Mitgliedsnr;Name;Zahler\n1;Mia Ahrend;3\n2;Tom Ahrend;Pia Ahrend\n3;Pia Ahrend;',
    [{ payer: 'Pia' }, { payer: 'Pia' }, { payer: null }],
  ],
  'totals that have further words or figures': [
    'Name;Vorname;Ort;Beitrag\nJUNIORS (U18);;;\nAhrend;Pia;Kiel;60\nGesamt;Uli;Plön;60\nZwischensumme Tennis;;;120\nSumme aktive Mitglieder;;;120\nDurchschnitt;;;60\nGesamt;2;;120\nerstellt von;K. Oltmann;;',
    [named('Pia', 'Ahrend'), named('Uli', 'Gesamt')],
  ],
  'a death beside the name ends the membership, and one in the notes warns': [
    'Name;Bemerkung\nKarl Alt (verstorben);\nFritz Greis †;\nUte Zäh;Mann verstorben 2023',
    [{ exitReason: 'deceased' }, { exitReason: 'deceased' }, { exitDate: null }],
    'may_have_died',
  ],
  'a death in a vCard, and a list that is no person': [
    'BEGIN:VCARD\nN:Alt;Karl\nDEATHDATE:20200101\nEND:VCARD\nBEGIN:VCARD\nKIND:group\nFN:Board List\nEND:VCARD',
    [{ exitDate: '2020-01-01', exitReason: 'deceased' }],
  ],
  'a way of paying that is not known keeps the mandate, and warns': [
    `Name;IBAN;Mandatsreferenz;Mandatsdatum;Zahlart\nPia Ahrend;${iban};W-1;01.02.2020;s`,
    [{ mandates: [{ reference: 'W-1' }] }],
    'unknown_way_of_paying',
  ],
  'a couple and an office in a whole name': [
    'Name\nHerr und Frau Kolb\nPfarrer Jens Ohm\nAnna Pastor',
    [
      { organization: 'Herr und Frau Kolb' },
      named('Jens', 'Ohm', { title: 'Pfarrer' }),
      named('Anna', 'Pastor'),
    ],
  ],
  'a member since childhood, with no end': [
    'Name;Geburtsdatum;Eintritt;Austritt\nErna Alt;05.06.1930;01.01.35;31.12.9999',
    [{ joinDate: '1935-01-01', exitDate: null }],
  ],
  'a department at work is no group': [
    'Vorname,Nachname,Abteilung,Position,Straße geschäftlich\nOlaf,Otte,Einkauf,Leiter,Werkstr. 1',
    [{ groups: [] }],
  ],
  'a way of paying under any header': [
    `Name;IBAN;Mandatsreferenz;Mandatsdatum;Bezahlung\nA Eins;${iban};B-1;01.02.2020;Bankeinzug\nB Zwei;${iban};B-2;01.02.2020;Überweisung`,
    [{ mandates: [{ reference: 'B-1' }] }, { mandates: [] }],
    'not_debited',
  ],
  'a direct debit that is "keine"': [
    `Name;IBAN;Mandatsdatum;Lastschrift\nA Eins;${iban};01.02.2020;keine`,
    [{ mandates: [] }],
    'not_debited',
  ],
  'a status that denies an exit': [
    'Name;Status\nA Eins;ungekündigt\nB Zwei;nicht ausgetreten',
    [{ exitDate: null }, { exitDate: null }],
  ],
  'yes or no for being a member': [
    'Vorname;Nachname;Mitglied\nA;Eins;ja\nB;Zwei;nein',
    [named('A', 'Eins'), named('B', 'Zwei')],
    'unknown_status',
  ],
  'yes or no for having left': [
    'Name;Ausgetreten\nA Eins;ja\nB Zwei;nein',
    [{ exitDate: expect.any(String) }, { exitDate: null, exitReason: null }],
    'exit_date_missing',
  ],
  'short headers for gender and death': [
    'Name;m/w;Gest.\nErna Alt;w;3.4.2021',
    [{ gender: 'female', exitDate: '2021-04-03', exitReason: 'deceased' }],
  ],
  'counts and titles in the column of whole names': [
    'Name;Ort;Telefon\nAlte Herren;;\nPia Ahrend;Kiel;0431 5550\n--- Jugend ---;;\nFranz List;Plön;0431 5551\nPassive Mitglieder;;\nEva Tal (Mitgliederwart);;0431 5552\nOle Einzel;;\nMitglieder gesamt;4;\ndavon weiblich;2;\nEnde der Liste;;',
    [named('Pia', 'Ahrend'), named('Franz', 'List'), named('Eva', 'Tal'), named('Ole', 'Einzel')],
    'not_a_member',
  ],
  'other ways to write nothing': [
    'Name;Telefon;Straße;Gruppe\nA Eins;0;k. A.;./.\nB Zwei;keine Angabe;n.v.;(leer)\nC Drei;x;nicht bekannt;----',
    [blank, blank, blank],
  ],
  'titles that are short or run into the name': [
    'Name\nDr.Eva Tal\nHr. Udo Alt\nDipl. Päd. Ria Kern\nRev. John Smith\n"Jane Doe, MD"\nFirma Holzbau Otte\nM. Berg',
    [
      named('Eva', 'Tal', { title: 'Dr.' }),
      named('Udo', 'Alt', { gender: 'male' }),
      named('Ria', 'Kern', { title: 'Dipl. Päd.' }),
      named('John', 'Smith', { title: 'Rev.' }),
      named('Jane', 'Doe'),
      { organization: 'Firma Holzbau Otte' },
      named('M.', 'Berg', { gender: null }),
    ],
  ],
  'a long membership in years of two digits': [
    'Name;Eintritt;Austritt\nErna Alt;01.05.25;31.12.95',
    [{ joinDate: '1925-05-01', exitDate: '1995-12-31' }],
  ],
  'Galette in French': [
    'Nom;Prénom;Titre;Date de naissance;Adresse;Code postal;Ville;Téléphone;Téléphone portable;Courriel\nLefèvre;Hélène;Mme;25/03/1970;4 rue Haute;25000;Besançon;0381555010;0612555010;hl@example.org',
    [named('Hélène', 'Lefèvre', { gender: 'female', phone: '0381555010', mobile: '0612555010' })],
  ],
  Outlook: [
    'First Name,Last Name,Home Street,Home City,Home Postal Code,Business Fax,Home Phone,Mobile Phone,Birthday,E-mail Address,E-mail Display Name\nTessa,Lindqvist,Erlenweg 8,Bonn,53111,0228 5550,0228 5551,+49 171 5550102,0/0/00,tl@example.org,Tessa (tl@example.org)',
    [{ ...tessa, city: 'Bonn', postalCode: '53111', phone: '0228 5551', birthDate: null }],
  ],
  Thunderbird: [
    'First Name,Last Name,Display Name,Primary Email,Secondary Email,Home Phone,Mobile Number,Home Address,Home City,Home ZipCode,Birth Year,Birth Month,Birth Day\nTessa,Lindqvist,Tess,tl@example.org,x@example.org,0228 5551,+49 171 5550102,Erlenweg 8,Bonn,53111,1987,06,19',
    [{ ...tessa, city: 'Bonn', postalCode: '53111', phone: '0228 5551', birthDate: '1987-06-19' }],
  ],
}

test.each(Object.keys(kinds))('%s', async (name) => {
  const [file, members, ...notes] = kinds[name]
  expect(await moveIn(file)).toMatchObject({
    problems: [],
    members,
    notes: expect.arrayContaining(notes),
  })
})

test('a row must be a possible life, and a payer someone who can pay', async () => {
  const { problems } = await moveIn(
    'Mitgliedsnr;Name;Geburtsdatum;Eintritt;Zahler\n1;Pia Ahrend;12.03.2005;01.05.1948;\n2;Uli Alt;01.01.1880;;\n3;Mia Jung;;;77',
  )
  expect(problems).toEqual([
    '2 Geburtsdatum invalid_date',
    '3 Geburtsdatum invalid_date',
    '4 Zahler unknown_payer',
  ])
})

test('an amount that is unclear is a problem, and its column stays', async () => {
  const { problems } = await moveIn(
    'Name;Eigener Beitrag\nA Eins;12.50\nB Zwei;1.200\nC Drei;ca. 5\nD Vier;frei',
  )
  expect(problems).toEqual([3, 4, 5].map((row) => `${row} Eigener Beitrag invalid_value`))
})

test('columns that are left out warn by what they look like', async () => {
  const { notes } = await moveIn(
    `Name;Mitgliedsnr;Austritt;Konto\nPia Ahrend;7;31.12.2020;${iban}`,
    `mapping=${JSON.stringify({ 2: null, 3: null, 4: null })}`,
  )
  expect(notes).toEqual(['looks_like_member_number', 'looks_like_exit_date', 'looks_like_iban'])
})

test('an exit shortly before the joining does not move that back a century', async () => {
  const { members, problems } = await moveIn('Name;Eintritt;Austritt\nA Eins;01.01.10;01.01.05')
  expect([members, problems]).toEqual([[], [expect.stringMatching(/^2 Austritt /)]])
})

test('a due date is not taken for an exit', async () => {
  const { notes } = await moveIn(
    'Name;Due date;Date d’échéance\nA Eins;2025-12-31;31/12/2025\nB Zwei;;',
  )
  expect(notes).toEqual(['unmapped_column', 'unmapped_column'])
})

test('a mistyped day is a problem, and its column stays', async () => {
  const { problems } = await moveIn('Name;Geb.\nA Eins;31.02.1980\nB Zwei;01.03.75')
  expect(problems).toEqual(['2 Geb. invalid_date'])
})

test('an account in the red is owed, and one in the black is a credit', async () => {
  const club = await importClub(app)
  await club.load('Name;Kontostand\nA Eins;-12,50\nB Zwei;30,00')
  const all = (slug: string) => app.all(slug, { club: { equals: club.club } })
  expect([await all('fee-cycles'), await all('fee-payments')]).toMatchObject([
    [{ amount: 1250 }],
    [{ amount: 3000 }],
  ])
})

test('a status is read by its word, or as it is told', async () => {
  const file = 'Name;Status\nA Eins;aktiv\nB Zwei;ausgetreten\nC Drei;passiv\nD Vier;Gast'
  expect((await moveIn(file)).notes).toContain('unknown_status')
  const { members } = await moveIn(
    file,
    `statuses=${JSON.stringify({ passiv: 'group', Gast: 'skip' })}`,
  )
  expect(members).toMatchObject([
    { exitDate: null },
    { exitDate: expect.any(String) },
    { exitDate: null, groups: ['passiv'] },
  ])
})

test('a problem names the person, the field and the cell, and is mended without the file', async () => {
  const club = await importClub(app)
  const file = 'Name;Geburtstag\nPia Ahrend;31.02.1980\nUli Bockholt;bald\nSumme;'
  expect((await club.load(file, 'dryRun=true')).problems[0]).toMatchObject({
    row: 2,
    name: 'Pia Ahrend',
    field: 'Date of birth',
    cell: '31.02.1980',
    columnNumber: 2,
  })
  await club.load(file, 'edits={"2":{"2":"28.02.1980"}}&rows={"3":false,"4":true}')
  expect(await club.members()).toMatchObject([{ birthDate: '1980-02-28' }, { lastName: 'Summe' }])
})

test('balances open the accounts once, and whoever ran the import undoes it', async () => {
  const club = await importClub(app)
  const file = 'Mitgliedsnr;Name;Offener Betrag;Zahler\n1;Pia Ahrend;60,00;\n2;Uli Ahrend;-12,50;1'
  const { id } = await club.load(file)
  expect((await club.load(file)).counts).toMatchObject({ created: 0, updated: 0 })
  const stored = async (slug: string) =>
    (await app.all(slug, { club: { equals: club.club } })).map(({ amount }) => amount)
  expect([await stored('fee-cycles'), await stored('fee-payments')]).toEqual([[6000], [1250]])

  const others = await club.load('Name\nTom Otte', '', club.admin)
  const undo = async (run: any) =>
    (await club.patch(`/member-imports/${run}`, { status: 'undone' })).status
  expect([await undo(others.id), await undo(id)]).toEqual([403, 200])
  expect([await club.members(), await stored('fee-cycles'), await stored('fee-payments')]).toEqual([
    [expect.objectContaining({ lastName: 'Otte' })],
    [],
    [],
  ])
})

test('rows that differ only in a column known by its words are two people', async () => {
  const club = await importClub(app)
  for (const phone of ['0431 5550', '0431 5551', '0431 5551'])
    await club.load(`Display Name,Tel.-Nr.\nPia Ahrend,${phone}`)
  expect(await club.members()).toMatchObject([
    { lastName: 'Ahrend', phone: '0431 5550' },
    { lastName: 'Ahrend', phone: '0431 5551' },
  ])
})

test('someone who left on no known day is not charged', async () => {
  const club = await importClub(app)
  await club.type({ name: 'Adult' })
  await club.load('Name;Beitragsart;Status\nPia Ahrend;Adult;ehemalig\nUli Otte;Adult;aktiv')
  await club.run(day())
  const [left, stays] = await club.members()
  expect([await club.cycles(left), (await club.cycles(stays)).length]).toEqual([[], 1])
})
