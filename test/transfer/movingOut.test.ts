import { buffer } from 'node:stream/consumers'

import { seededDice } from '../../dev/seed/people.ts'
import { openArchive } from '../../domain/tables/archive.ts'
import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { type ImportClub, importClub } from '../support/importing.ts'
import { iban } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })

const names = [
  'Jörg',
  'Null',
  "O'Neill",
  'Summe',
  'Łukasz',
  'van der Berg',
  'A; B',
  'Ольга',
  'Dr. No',
]
const texts = [...names, '=1+1', '-', 'n/a', '"so", so', '007', '12,50', '01.02.2003', '@home']
const groupNames = ['Choir', 'Youth (U12)', 'Chess, Go', 'A; B']

const setUp = async (locale: string) => {
  const club = await importClub(app, { locale })
  const types = [await club.type({ name: 'Adult' }), await club.type({ name: 'Youth' })]
  await club.field({ name: 'Key', type: 'text' })
  return { ...club, types }
}

const generate = async (seed: number, locale: string) => {
  const { pick, roll } = seededDice(seed)
  const maybe = (value: unknown) => (roll(0, 2) > 0 ? value : undefined)
  const day = (from: number, to: number) => `${roll(from, to)}-0${roll(1, 9)}-${roll(10, 28)}`
  const club = await setUp(locale)
  const groups = []
  for (const name of groupNames) groups.push(await app.create('groups', { club: club.club, name }))
  const payers = []
  for (let at = 0; at < 20; at++) {
    const hasLeft = roll(0, 4) === 0
    const member = await club.member({
      memberNumber: pick([`${100 + at}`, `00${at}`, `M-${at}`]),
      ...(roll(0, 6) === 0
        ? { lastName: null, organization: `${pick(names)} ${at}` }
        : { firstName: maybe(pick(names)), lastName: pick(names), title: maybe('Dr.') }),
      gender: maybe(pick(['female', 'male'])),
      email: `m${at}@example.org`,
      phone: maybe('+49 341 5550'),
      mobile: maybe('0171 5550'),
      street: 'Erlenweg',
      houseNumber: pick(['8', '12a']),
      postalCode: maybe('04177'),
      city: maybe(pick(['Köln', 'Halle (Saale)', 'Łódź', 'Null'])),
      birthDate: maybe(day(1930, 1999)),
      joinDate: day(2010, 2024),
      ...(hasLeft && { exitDate: day(2025, 2025), exitReason: pick(['resigned', 'deceased']) }),
      locale: maybe(pick(['de', 'en'])),
      notes: maybe(`${pick(texts)}\n${pick(texts)}`),
      customFields: { key: maybe(pick(texts)) },
      feeType: maybe(pick(club.types)),
      feeAmount: maybe(roll(0, 9999)),
      payer: payers.length > 0 && roll(0, 2) === 0 ? pick(payers) : undefined,
    })
    if (hasLeft) continue
    if (!member.payer) payers.push(member.id)
    if (roll(0, 1))
      await club.mandate(member, {
        reference: `R-${at}`,
        signedOn: day(2024, 2025),
        accountHolder: pick(names),
      })
    if (roll(0, 2) === 0) expect((await club.pay(member, roll(1, 30_000))).status).toBe(201)
    for (const group of groups.filter(() => roll(0, 2) === 0))
      await app.create('member-groups', {
        club: club.club,
        member: member.id,
        group: group.id,
        position: maybe(pick(['Alto', 'Coach, 2nd', 'Head (acting)'])),
      })
  }
  return club
}

const contact = 'firstName lastName title organization email phone mobile postalCode city birthDate'
const register = `${contact} street houseNumber memberNumber gender joinDate exitDate exitReason locale notes customFields feeAmount`

/** From what is stored, not from an export, which could lose the same on both sides. */
const registerOf = async (club: ImportClub, isWhole: boolean) => {
  const [members, groups, places, mandates, types, cycles, payments] = await Promise.all(
    'members groups member-groups mandates fee-types fee-cycles fee-payments'
      .split(' ')
      .map((slug) => app.all(slug, { club: { equals: club.club } })),
  )
  const of = (rows: any[], id: any) => rows.find((row) => row.id === id)
  return members
    .sort((a, b) => a.email.localeCompare(b.email))
    .map((member) => {
      const own = (rows: any[]) => rows.filter((row) => row.member === member.id)
      const sum = (rows: any[], value: (row: any) => number) =>
        own(rows).reduce<number>((all, row) => all + value(row), 0)
      return {
        ...Object.fromEntries(
          (isWhole ? register : contact).split(' ').map((field) => [field, member[field]]),
        ),
        // A vCard has one line for both.
        line: [member.street, member.houseNumber].join(' ').trim(),
        ...(isWhole && {
          payer: of(members, member.payer)?.email,
          feeType: of(types, member.feeType)?.name,
          groups: own(places)
            .map(({ group, position }) => `${of(groups, group).name}: ${position}`)
            .sort(),
          mandates: own(mandates).map((each) => [
            each.iban,
            each.reference,
            each.signedOn,
            each.accountHolder,
          ]),
          owed:
            sum(cycles, ({ amount, paidAmount }) => amount - paidAmount) -
            sum(payments, ({ credit }) => credit),
        }),
      }
    })
}

test.each([
  [11, 'de'],
  [4242, 'en'],
])('the club of seed %i comes back the same from each format', async (seed, locale) => {
  const club = await generate(seed, locale)
  for (const format of ['csv', 'xlsx', 'vcard']) {
    const { bytes } = await app.get(
      `/members/export?format=${format}&include=mandates,positions,balances`,
      club.treasurer,
    )
    const next = await setUp(locale)
    const { problems } = await next.load(bytes, '', next.admin)
    expect({ format, problems, members: await registerOf(next, format !== 'vcard') }).toEqual({
      format,
      problems: [],
      members: await registerOf(club, format !== 'vcard'),
    })
  }
})

test('mandates and balances are exported only when asked for, by those who read them', async () => {
  const club = await importClub(app)
  await club.mandate(await club.member())
  await giveRole(app, cast.mitglied, 'mitglied', club.club)
  const ask = (include: string, as = club.treasurer) =>
    app.get(`/members/export?include=${include}`, as)
  expect((await ask('')).text).not.toContain(iban)
  expect((await ask('mandates')).text).toContain(iban)
  for (const include of ['mandates', 'balances'])
    expect((await ask(include, inClub(club.club, cast.mitglied))).status).toBe(403)
})

test('an admin downloads the whole club, and nothing of another, and that is logged', async () => {
  const [club, other] = [await importClub(app), await importClub(app)]
  await club.mandate(await club.member({ lastName: 'Ours', feeType: await club.type() }))
  await other.member({ lastName: 'Theirs' })
  await club.run('2025-01-01')
  const batch = (await club.batch()).body.doc
  expect((await app.get('/club/archive', club.treasurer)).status).toBe(403)

  const zip = await openArchive('en', (await app.get('/club/archive', club.admin)).bytes)
  const files: Record<string, string> = {}
  for (const entry of zip.entries)
    files[entry.fileName] = (await buffer(await zip.open(entry))).toString()
  expect(JSON.parse(files['data/members.json'])).toMatchObject([{ lastName: 'Ours' }])
  expect(files['data/mandates.csv']).toContain(iban)
  expect(files[`debits/${batch.reference}.xml`]).toContain(iban)
  for (const name of ['members.xlsx', 'data/fee-cycles.json'])
    expect([name in files, files['README.html'].includes(name)]).toEqual([true, true])
  expect(files['README.html']).toContain('<strong>Logins</strong>')
  expect(Object.values(files).join()).not.toMatch(/Theirs|"(hash|salt|sessions)"/)
  expect(
    await app.all('audit-log', { club: { equals: club.club }, action: { equals: 'read' } }),
  ).toContainEqual(expect.objectContaining({ changes: { exported: { from: null, to: 'ZIP' } } }))
})
