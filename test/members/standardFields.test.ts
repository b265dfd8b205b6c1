import { cast, useApp } from '../support/app.ts'
import { feeClub } from '../support/fees.ts'
import { importClub, problemsOf } from '../support/importing.ts'
import { applyAndConfirm, newApplicant, openForm } from '../support/joining.ts'

const app = useApp({
  plugin: { multiClub: true, memberFields: { phone: { readableBy: ['normal_user'] } } },
})

const values = {
  title: 'Dr.',
  gender: 'female',
  organization: 'Bäckerei Korn',
  mobile: '0171 555 12',
}

test('they come from the join form, and are in the export and the copy until an erasure', async () => {
  await openForm(
    app,
    Object.keys(values).map((name) => ({ name })),
  )
  expect((await app.get('/club/join?lang=de')).text).toContain(
    '<option value="female">Weiblich</option>',
  )
  expect((await app.post('/club/join', { body: newApplicant({ gender: 'yes' }) })).code).toBe(
    'invalid_input',
  )
  const as = cast.admin
  const { id } = await applyAndConfirm(app, newApplicant(values))
  const { member } = (await app.post(`/join-requests/${id}/approve?depth=0`, { as })).body.doc

  expect((await app.get(`/members/${member}/personal-data`, { as })).body.member).toMatchObject(
    values,
  )
  expect((await app.get('/members/export?q=korn', { as })).text).toMatch(
    /Title,Gender,Organization,Mobile,Language\r\n.*Dr\.,Female,Bäckerei Korn,0171 555 12,English\r\n$/,
  )
  await app.post(`/members/${member}/erase`, { as })
  expect(await app.stored('members', member)).toMatchObject({
    title: null,
    gender: null,
    organization: null,
    mobile: null,
  })
})

test('the host’s rule for the phone covers the mobile', async () => {
  const { id } = await app.create('members', {
    club: cast.club,
    lastName: 'Private',
    mobile: '0171 98765',
  })
  const as = cast.vorstand
  for (const path of [
    `/members/${id}`,
    '/members/export',
    '/members/export?format=vcard',
    '/members/export?format=list',
  ])
    expect((await app.get(path, { as })).text).toMatch(/^(?![^]*98765)[^]*Private/)
  expect((await app.get('/members/search?q=98765', { as })).body.totalDocs).toBe(0)
  expect((await app.get('/members?where[mobile][like]=98765', { as })).status).toBe(400)
})

test('an import reads them, an organization is name enough, and the same file again changes nothing', async () => {
  const club = await importClub(app)
  const file =
    'Vorname;Nachname;Titel;Geschlecht;Firma;Handy\nEva;Korn;Dr.;w;nein;0171 1\n;;;k. A.;Mühle GmbH;\nTom;Korn;;Herr;;'
  await club.load(file)
  expect(await club.members()).toMatchObject([
    { title: 'Dr.', gender: 'female', organization: null, mobile: '0171 1', phone: null },
    { displayName: 'Mühle GmbH', gender: null },
    { gender: 'male' },
  ])
  expect((await club.load(file)).counts).toMatchObject({ created: 0, updated: 0, unchanged: 3 })
  expect(problemsOf(await club.load('Name;Geschlecht\nAl Bern;blau'))).toEqual([
    '2 Geschlecht invalid_value',
  ])
})

test('a custom field of such a name keeps its column, in an import and an export', async () => {
  const club = await importClub(app, { locale: 'de' })
  await club.field({ name: 'Geschlecht', type: 'text' })
  await club.load('Name;Geschlecht\nEva Korn;Dame')
  const [member] = await club.members()
  expect(member).toMatchObject({ gender: null, customFields: { geschlecht: 'Dame' } })
  await app.update('members', member.id, { gender: 'female' })
  const { bytes, text } = await app.get('/members/export', club.treasurer)
  expect(text).toContain(';Geschlecht;Titel;members.gender;')
  await app.update('members', member.id, { gender: null })
  await club.load(bytes)
  expect(await club.members()).toMatchObject([
    { gender: 'female', customFields: { geschlecht: 'Dame' } },
  ])
})

test('a filtered list comes to print, as labels and as vCards, with text as text', async () => {
  const { member, treasurer } = await feeClub(app)
  const home = { street: 'Ring', houseNumber: '4', postalCode: '04177', city: 'Lindenau' }
  await member({
    ...home,
    ...values,
    firstName: 'Eva',
    lastName: `<b>;${'ö'.repeat(60)}`,
    birthDate: '1980-02-03',
  })
  await member({ ...home, lastName: 'Late', exitDate: '2025-01-01', exitReason: 'deceased' })
  await member({ ...home, lastName: 'Elsewhere', city: 'Far' })
  const text = async (format: string) =>
    (await app.get(`/members/export?format=${format}&where[city][equals]=Lindenau`, treasurer)).text

  const [list, labels, cards] = [await text('list'), await text('labels'), await text('vcard')]
  expect(list + labels).not.toMatch(/<b>|Elsewhere/)
  expect(list).toContain('<td>Late\nDeceased</td>')
  expect(labels.match(/<address>[^]*?<\/address>/g)).toEqual([
    `<address>Bäckerei Korn\nDr. Eva &lt;b&gt;;${'ö'.repeat(60)}\nRing 4\n04177 Lindenau</address>`,
  ])
  expect(labels).toContain('have died: Late')
  expect(
    Math.max(...cards.split('\r\n').map((line) => Buffer.byteLength(line))),
  ).toBeLessThanOrEqual(75)
  expect(cards.replaceAll('\r\n ', '').split('\r\n')).toEqual(
    expect.arrayContaining([
      `N:<b>\\;${'ö'.repeat(60)};Eva;;Dr.;`,
      'TEL;TYPE=CELL:0171 555 12',
      'ADR;TYPE=HOME:;;Ring 4;Lindenau;;04177;',
      'BDAY:1980-02-03',
    ]),
  )
})
