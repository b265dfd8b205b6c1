import type { App } from '../support/app.ts'
import { adding, startOnOwnSchema } from '../support/hostsSchema.ts'
import { applyAndConfirm, openForm } from '../support/joining.ts'
import { collectionDate, iban, sepa } from '../support/samples.ts'

const member = (name: string, more: object = {}) => ({
  name,
  type: 'relationship',
  relationTo: 'members',
  ...more,
})

const bookings = {
  slug: 'bookings',
  versions: true,
  fields: [
    member('one'),
    member('many', { hasMany: true }),
    member('any', { relationTo: ['members', 'groups'] }),
    { name: 'rows', type: 'array', fields: [member('who')] },
    { name: 'layout', type: 'blocks', blocks: [{ slug: 'person', fields: [member('who')] }] },
  ],
}

const own = [
  member('partner'),
  member('friends', { hasMany: true }),
  { name: 'secret', type: 'text', hidden: true },
  { name: 'badges', type: 'array', fields: [{ name: 'name', type: 'text' }] },
]

let app: App
beforeAll(async () => {
  app = await startOnOwnSchema({
    plugin: { collections: { members: adding(...own) } },
    change: (config: any) => ({
      ...config,
      collections: [
        ...config.collections,
        bookings,
        { slug: 'lockers', fields: [member('holder', { unique: true })] },
      ],
      globals: [{ slug: 'board', fields: [member('chair')] }],
    }),
  })
})
afterAll(() => app.close())

/** From Postgres's own catalogue: every column with a foreign key to members, and every other of that name. */
const pointingColumns = (): Promise<{ table: string; column: string }[]> =>
  app.sql(`select conrelid::regclass::text as table, attname::text as column from pg_constraint
      join pg_attribute on attrelid = conrelid and attnum = conkey[1] where confrelid = 'members'::regclass
    union select table_name::text, column_name::text from information_schema.columns
      where table_schema = 'public' and column_name in ('member_id', 'member')`)

const countsOf = async (id: any) => {
  const counts: Record<string, number> = {}
  for (const { column, table } of await pointingColumns())
    counts[`${table}.${column}`] = (
      await app.sql(`select from ${table} where "${column}"::text = $1`, [id])
    ).length
  return counts
}

test('everything in the schema that points at the one moves to the other', async () => {
  const as = await app.login('first')
  const [{ id: club }] = await app.all('clubs')
  const create = async (slug: string, data: object) =>
    (await app.create(slug, { club, ...data })).id
  const imported = await app.post('/members/import', { as, body: 'Name\nAda Twice' })
  expect(imported.status).toBe(202)
  const [{ id: from }] = await app.all('members')
  const [into, third, fourth] = [
    await create('members', { lastName: 'Twice' }),
    await create('members', { lastName: 'Third', partner: from, friends: [from] }),
    await create('members', { lastName: 'Fourth' }),
  ]
  await openForm(app, [], club)
  await app.post(`/join-requests/${(await applyAndConfirm(app)).id}/approve`, {
    as,
    body: { member: from },
  })
  await app.update('members', from, {
    secret: 'kept',
    badges: [{ name: 'Gold' }],
    partner: into,
    friends: [third, into],
    earlierMemberships: [{ joinDate: '2001-01-01', exitDate: '2002-01-01' }],
    joinDate: '2020-01-01',
  })
  await create('member-groups', { member: from, group: await create('groups', { name: 'Choir' }) })
  const cycle = await create('fee-cycles', {
    member: from,
    periodStart: '2024-01-01',
    feeType: await create('fee-types', { name: 'All', amount: 100 }),
  })
  await create('mandates', { member: from, iban })
  await create('fee-invoices', { cycles: [cycle] })
  await app.update('clubs', club, { sepa })
  await app.update('debit-batches', await create('debit-batches', { collectionDate }), {
    status: 'settled',
  })
  await app.post('/bank-statements/import', { as, body: 'Datum;Betrag\n01.02.2025;1,00' })
  await app.post(`/bank-entries/${(await app.all('bank-entries'))[0].id}/match`, {
    as,
    body: { member: from },
  })
  await app.sql(`insert into club_former_references values ('RF00EARLIER', $1)`, [from])
  await app.update('members', third, { payer: from })
  await create('invitations', { member: from })
  await app.sql(
    `insert into club_checkouts (id, club_id, member_id, url, status, created_at) values ('cs', $1, $2, '', 'open', now())`,
    [club, from],
  )
  const mailing = await create('club-mailings', { subject: 'Hello', audience: { members: [from] } })
  await create('mail-deliveries', { mailing, members: [from], status: 'sent' })
  await app.sql(
    'insert into club_distinct_members (member_id, other_id) values ($1, $2), ($3, $1)',
    [from, third, fourth],
  )
  const booking = await create('bookings', {
    one: from,
    many: [from, into],
    any: { relationTo: 'members', value: from },
    rows: [{ who: from }],
    layout: [{ blockType: 'person', who: from }],
  })
  await create('lockers', { holder: from })
  await create('exercises', {
    title: 'Run',
    coach: from,
    steps: [{ about: { relationTo: 'members', value: from } }],
  })
  await create('posts', { author: from })
  await create('comments', { about: from })
  await app.payload.updateGlobal({ slug: 'board', data: { chair: from }, overrideAccess: true })
  const merge = () => app.post(`/members/${into}/merge`, { as, body: { from } })

  const before = await countsOf(from)
  // A table that a later change adds needs a row above.
  expect(Object.keys(before).filter((name) => before[name] === 0)).toEqual([])
  const locker = await create('lockers', { holder: into })
  expect(await merge()).toMatchObject({
    code: 'merge_conflict',
    text: expect.stringContaining('lockers'),
  })
  expect(await countsOf(from)).toEqual(before)
  await app.sql('delete from lockers where id = $1', [locker])

  expect((await merge()).status).toBe(200)
  expect(Object.entries(await countsOf(from)).filter(([, count]) => count > 0)).toEqual([])
  expect(Object.entries(await countsOf(into)).filter(([, count]) => count === 0)).toEqual([])
  expect(await app.stored('bookings', booking)).toMatchObject({
    one: into,
    many: [into],
    any: { value: into },
    rows: [{ who: into }],
    layout: [{ who: into }],
  })
  expect(await app.stored('members', into)).toMatchObject({
    badges: [{ name: 'Gold' }],
    partner: null,
    friends: [third],
  })
  expect(await app.sql('select secret from members where id = $1', [into])).toEqual([
    { secret: 'kept' },
  ])
})
