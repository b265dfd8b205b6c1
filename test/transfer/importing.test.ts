import { dateIn } from '../../domain/values/calendarDate.ts'
import { type Call, cast, useApp } from '../support/app.ts'
import { giveRole, inClub, subscribe } from '../support/clubs.ts'
import { type ImportClub, importClub, problemsOf } from '../support/importing.ts'
import { iban, newRow } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
const today = dateIn('Europe/Berlin', new Date())
const year = Number(today.slice(0, 4))
let club: ImportClub

beforeEach(async () => {
  club = await importClub(app)
})

describe('matching', () => {
  const header = 'Member number;First name;Last name;Birthday;E-mail;City\n'
  const existing = (data: object) =>
    club.member({ firstName: 'Anna', lastName: 'Müller', city: 'Old', ...data })

  test('goes by number, else by name with birth date or e-mail, and an empty cell overwrites nothing', async () => {
    await existing({ memberNumber: '1', phone: '01' })
    await existing({ memberNumber: '2', firstName: 'Ben', birthDate: '1990-01-02' })
    await existing({ memberNumber: '3', firstName: 'Cem', email: 'family@example.org' })
    await existing({ memberNumber: '4', firstName: 'Dora' })
    const file = `${header}1;Anna;Schmidt;;;\n;BEN;Mueller;2.1.1990;;New\n;Cem;Müller;;Family@Example.org;New\n;Emil;Müller;;family@example.org;New\n;Dora;Müller;;;New\n;Dora;Müller;;;New`
    expect((await club.load(file)).counts).toEqual({
      created: 3,
      updated: 3,
      unchanged: 0,
      failed: 0,
    })
    const members = await club.members()
    expect(members.map(({ city, displayName }) => `${displayName}, ${city}`)).toEqual([
      'Anna Schmidt, Old',
      'BEN Mueller, New',
      'Cem Müller, New',
      'Dora Müller, Old',
      'Emil Müller, New',
      'Dora Müller, New',
      'Dora Müller, New',
    ])
    expect((await club.load(file)).counts).toEqual({
      created: 0,
      updated: 0,
      unchanged: 6,
      failed: 0,
    })
    expect(await club.members()).toEqual(members)
  })

  test('a father and a son with one name and address stay two', async () => {
    await existing({ email: 'a@example.org', birthDate: '1960-01-01' })
    expect((await club.load(`${header};Anna;Müller;1.1.1990;a@example.org;`)).counts.created).toBe(
      1,
    )
  })

  test('what is unclear is a problem, and nothing is stored unless bad rows are to be skipped', async () => {
    await existing({ memberNumber: '1', birthDate: '1990-01-02' })
    await existing({ memberNumber: '2' })
    for (const memberNumber of ['3', '4'])
      await existing({ memberNumber, firstName: 'Twin', email: 't@example.org' })
    const before = await club.members()
    const file = `${header}1;;;;;A\n;Anna;Müller;2.1.1990;;B\n2;Zed;Other;;;\n;Twin;Müller;;t@example.org;\n9;New;One;;;\n9;New;Two;;;\n;Fine;Row;;;\n;;;3.4.1980;;Nameless\n;Too;Many;;;Ber;lin`
    const outcome = await club.load(file)
    expect(problemsOf(outcome)).toEqual([
      '2 Member number duplicate_row',
      '3 Last name duplicate_row',
      '4 Member number name_mismatch',
      '5 Last name ambiguous_match',
      '6 Member number duplicate_row',
      '7 Member number duplicate_row',
      '9 Last name name_missing',
      '10 null extra_cells',
    ])
    expect([outcome.status, outcome.counts, await club.members()]).toEqual([
      'failed',
      { created: 0, updated: 0, unchanged: 0, failed: 8 },
      before,
    ])
    expect(await club.load(file, 'skipBadRows=true')).toMatchObject({
      status: 'done',
      counts: { created: 1, failed: 8 },
    })
  })
})

test('a dry run reports what the real one then does, with old and new values, and stores nothing', async () => {
  await club.member({ memberNumber: '7', city: 'Old' })
  const before = [await club.members(), await app.all('groups')]
  const file = `Mitgliedsnummer;Nachname;Ort;Gruppen;Schuhgröße\n;Auto;;Chor;44\n7;Payer;New;;\n12;Given;;chor, Tennis;`
  const dry = await club.load(file, 'dryRun=true')
  expect([dry.status, await club.members(), await app.all('groups')]).toEqual([
    'previewed',
    ...before,
  ])
  expect(dry.changes[0]).toMatchObject({
    row: 3,
    action: 'update',
    changes: { city: { from: 'Old', to: 'New' } },
  })
  expect(dry.notes.map(({ code, column }: any) => [code, column])).toEqual([
    ['unmapped_column', 'Schuhgröße'],
    ['new_groups', null],
  ])
  const real = await club.load(file)
  const reportOf = ({ changes, counts, notes }: any) => [
    counts,
    notes,
    changes.map((row: any) => ({
      ...row,
      member: null,
      changes: { ...row.changes, ...(row.name === 'Auto' && { memberNumber: 'given by the run' }) },
    })),
  ]
  expect(reportOf(real)).toEqual(reportOf(dry))
  expect(
    (await club.members()).map(({ groups, memberNumber }) => [
      memberNumber,
      groups.map(({ name }: any) => name),
    ]),
  ).toEqual([
    ['7', []],
    ['12', ['Chor', 'Tennis']],
    ['13', ['Chor']],
  ])
})

test('custom fields, a single name, fee type and mandate are understood, and billing starts now', async () => {
  for (const [name, type, options] of [
    ['Newsletter', 'boolean'],
    ['Gürtel', 'select', ['Grün']],
    ['Stunden', 'integer'],
    ['Kurs', 'date'],
  ])
    await club.field({ name, type, options })
  const [adult, child] = [
    await club.type({ name: 'Adult' }),
    await club.type({ name: 'Kind', interval: 'monthly' }),
  ]
  await app.update('clubs', club.club, { defaultFeeType: adult })
  const file = `Nom & prénom,newsletter,GÜRTEL,Stunden,Kurs,Beitragsart,IBAN,Mandatsdatum,Eintritt,Telefon,Telefon dienstlich,Adresse
    Dupont Zoe\u0308,oui,gru\u0308n,1'200,1.2.${String(year + 9).slice(2)},KIND,de89 3704 0044 0532 0130 00,1.1.${String(year - 1).slice(2)},1.1.1999,,0171,"Hof 1\r\nHinterhaus"
    Martin Luc,Nein,,,1.2.${String(year + 11).slice(2)},,${iban},,1.1.1999,030,0172,`
  const outcome = await club.load(file)
  expect(outcome.notes.map(({ code }: any) => code)).toEqual([
    'mandate_date_missing',
    'mandate_reference_missing',
    'outranked_column',
  ])
  const members = await club.members()
  expect(members).toMatchObject([
    {
      firstName: 'Zoë',
      lastName: 'Dupont',
      phone: '0171',
      street: 'Hof 1, Hinterhaus',
      feeType: child,
      customFields: { newsletter: true, guertel: 'Grün', stunden: 1200, kurs: `${year + 9}-02-01` },
    },
    {
      lastName: 'Martin',
      phone: '030',
      feeType: adult,
      customFields: { newsletter: false, kurs: `${year - 89}-02-01` },
    },
  ])
  const mandates = () => app.all('mandates', { club: { equals: club.club } })
  expect(await mandates()).toMatchObject([
    {
      member: members[0].id,
      iban,
      signedOn: `${year - 1}-01-01`,
      accountHolder: 'Zoë Dupont',
      reference: expect.stringMatching(/^M-/),
    },
  ])
  const old = await club.load(file, 'mandateSignedOn=2020-05-06')
  expect(old.counts).toMatchObject({ updated: 1, unchanged: 1 })
  expect(old.notes).toContainEqual(expect.objectContaining({ code: 'mandate_lapsed' }))
  expect([(await mandates()).length, await club.run(today)]).toEqual([2, 2])
  expect(
    JSON.stringify([await app.sql('select * from club_import_rows'), await app.all('audit-log')]),
  ).not.toContain(iban)
})

test('a row is searched and logged as one that was typed in, and nobody is mailed', async () => {
  const data = {
    firstName: 'Jürgen',
    lastName: 'Groß',
    email: 'j@example.org',
    birthDate: '1964-02-29',
    notes: 'One\nTwo',
  }
  await app.post('/members', { ...club.treasurer, body: { ...data, memberNumber: '1' } })
  const cells = Object.values(data)
    .map((value) => `"${value}"`)
    .join()
  await club.load(`Member number,${Object.keys(data).join()}\n1,${cells}\n2,${cells}`)
  const [typed, imported] = await club.members()
  const apartFromIds = (row: any) => ({
    ...row,
    id: 0,
    memberNumber: 0,
    paymentReference: row.paymentReference?.length,
    createdAt: 0,
    updatedAt: 0,
  })
  expect(apartFromIds(imported)).toEqual(apartFromIds(typed))
  expect((await app.get('/members/search?q=Jurgen Gros', club.treasurer)).body.totalDocs).toBe(2)
  const entries = await app.all('audit-log', {
    club: { equals: club.club },
    resource: { equals: 'members' },
  })
  const [first, second] = entries.map(({ action, actor, changes, title }) => ({
    action,
    actor,
    title,
    changes: apartFromIds(changes),
  }))
  expect([second, entries[1].member]).toEqual([first, String(imported.id)])
  await app.runJobs()
  expect(app.mailbox.to(data.email)).toEqual([])
})

test('validation, field rules and quotas hold', async () => {
  await club.field({ name: 'Board', type: 'text', readableBy: [] })
  await club.field({ name: 'Locked', type: 'text', writableBy: [] })
  await club.field({ name: 'Size', type: 'integer' })
  await club.type()
  await club.member({ memberNumber: '1', user: cast.admin.id })
  const outcome = await club.load(
    `Member number;Name;E-mail;Joined;Left;Birthday;Board;Locked;Size;Fee type;Phone\n1;Payer;mine@example.org\n;A;;2.1.2020;1.1.2020\n;B;;;;1.1.2999\n;C;;;;;;x\n;D;;;;;;;1.000\n;E;;;;;;;;Gold\n;${'F'.repeat(101)}\n;G;;;;;;;;;4,9171E+11\n;H;;;;;unread`,
    'skipBadRows=true',
  )
  expect(problemsOf(outcome)).toEqual([
    '2 E-mail email_of_login',
    '3 Left invalid_date',
    '4 Birthday invalid_date',
    '5 Locked field_forbidden',
    '6 Size invalid_value',
    '7 Fee type unknown_fee_type',
    '8 Name invalid_value',
    '9 Phone damaged_cell',
  ])
  expect([(await club.members())[1].customFields, outcome.notes[0].column]).toEqual([{}, 'Board'])
  expect((await club.send('Name;X\nI;x', 'mapping={"X":"customFields.board"}')).code).toBe(
    'invalid_input',
  )
  const byAdmin = await club.load(
    'Name;X\nJ;hidden',
    'mapping={"2":"customFields.board"}',
    club.admin,
  )
  expect(JSON.stringify(byAdmin)).toContain('hidden')
  for (const path of ['', '/rows'])
    expect(
      (await app.get(`/member-imports/${byAdmin.id}${path}`, club.treasurer)).text,
    ).not.toContain('hidden')

  await subscribe(app, club.club, { members: 4 })
  for (const query of ['dryRun=true', ''])
    expect(problemsOf(await club.load('Name\nK\nL', query))).toEqual(['null null quota_exceeded'])
  expect(await club.members()).toHaveLength(3)
  await giveRole(app, cast.vorstand, 'vorstand', club.club)
  expect((await club.send('Name\nM', '', inClub(club.club, cast.vorstand))).code).toBe('forbidden')
})

test('an update has the effects of one by hand: stray fees go, and an invitation to the old address ends', async () => {
  const member = await club.member({
    memberNumber: '1',
    email: 'old@example.org',
    street: 'Weg',
    houseNumber: '5',
    feeType: await club.type(),
  })
  const invitation = await app.create('invitations', { club: club.club, member: member.id })
  await club.run('2025-01-01')
  await club.load('Member number;E-mail;Austritt;Adresse\n1;new@example.org;31.12.2024;Weg 5')
  expect([
    await club.charged(member),
    (await app.stored('invitations', invitation.id)).status,
  ]).toEqual([['2024 12000'], 'revoked'])
  expect(await app.stored('members', member.id)).toMatchObject({ street: 'Weg', houseNumber: '5' })
})

test('an earlier join date from a file charges nothing for the years between, and can be undone', async () => {
  const member = await club.member({ memberNumber: '1', feeType: await club.type() })
  const { id } = await club.load('Member number;Joined\n1;1.5.1998')
  await club.run('2025-01-01')
  expect(await club.charged(member)).toEqual(['2024 12000', '2025 12000'])
  await app.patch(`/member-imports/${id}`, { ...club.admin, body: { status: 'undone' } })
  expect(await app.stored('members', member.id)).toMatchObject({
    joinDate: '2024-01-01',
    billFrom: null,
  })
})

test('an admin undoes an import, but for the members that were changed since', async () => {
  await club.field({ name: 'Size', type: 'text' })
  for (const memberNumber of ['1', '2']) await club.member({ memberNumber, city: 'Old' })
  const file = `Member number;Last name;City;Size;Groups;IBAN;Mandate date\n${['1;Payer', '2;Payer', '3;New', '4;Edited', '5;Joined'].map((start) => `${start};New;L;G${start[0]};${iban};1.1.2024`).join('\n')}`
  const { id } = await club.load(file)
  const members = await club.members()
  for (const at of [1, 3]) await app.update('members', members[at].id, { phone: '030' })
  await app.create('member-groups', {
    club: club.club,
    member: members[4].id,
    group: await newRow(app, 'groups', club.club),
  })
  const undo = (call: Call) =>
    app.patch(`/member-imports/${id}`, { ...call, body: { status: 'undone' } })
  expect((await undo(club.admin)).body.doc.kept).toEqual(
    [1, 3, 4].map((at) => ({ row: at + 2, member: members[at].id })),
  )
  expect(
    (await club.members()).map(({ city, customFields, groups, memberNumber }) => [
      memberNumber,
      city,
      customFields.size,
      groups.length,
    ]),
  ).toEqual([
    ['1', 'Old', undefined, 0],
    ['2', 'New', 'L', 1],
    ['4', 'New', 'L', 1],
    ['5', 'New', 'L', 2],
  ])
  const inIt = { club: { equals: club.club } }
  expect([
    (await app.all('mandates', inIt)).length,
    (await app.all('groups', inIt)).length,
  ]).toEqual([3, 4])
  expect((await app.get('/members/search?q=Old', club.admin)).body.totalDocs).toBe(1)
  expect(
    (await app.patch(`/member-imports/${id}`, { ...club.admin, body: { status: 'done' } })).code,
  ).toBe('not_undoable')
})
