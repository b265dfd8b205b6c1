import { seededDice } from '../../dev/seed/people.ts'
import { cast, useApp } from '../support/app.ts'

const statements: string[] = []
const app = useApp({ onStatement: (sql) => statements.push(sql) }, 'each')
const as = cast.kassenwart

const column = async (query: string, field = 'lastName') =>
  (
    await app.get(`/members?limit=100&where[lastName][not_equals]=Cast&${query}`, { as })
  ).body.docs.map((doc: any) => doc[field])

test('names, places and numbers sort as people expect', async () => {
  const sorted = ['de Vries', 'Zoe', 'Arndt', 'ärger', 'Özil', 'Adler', 'Otto']
  for (const [at, name] of sorted.entries())
    await app.create('members', { lastName: name, city: name, memberNumber: String(95 + at) })
  const expected = ['Adler', 'ärger', 'Arndt', 'de Vries', 'Otto', 'Özil', 'Zoe']
  for (const query of [
    '',
    'sort=lastName',
    'sort=displayName',
    'sort=city',
    'sort=city&pagination=false',
  ])
    expect(await column(query)).toEqual(expected)
  expect(await column('sort=-lastName')).toEqual(expected.toReversed())
  expect(await column('sort=memberNumber', 'memberNumber')).toEqual([
    '95',
    '96',
    '97',
    '98',
    '99',
    '100',
    '101',
  ])
})

test('pages neither repeat nor skip members of the same name', async () => {
  for (let count = 0; count < 7; count++) await app.create('members', { lastName: 'Same' })
  const pages = await Promise.all(
    [1, 2, 3, 4].map(
      async (page) =>
        (await app.get(`/members?where[lastName][equals]=Same&limit=3&page=${page}`, { as })).body,
    ),
  )
  expect(new Set(pages.flatMap(({ docs }) => docs.map(({ id }: any) => id))).size).toBe(7)
  expect(pages.map(({ docs, nextPage, totalDocs }) => [docs.length, nextPage, totalDocs])).toEqual([
    [3, 2, 7],
    [3, 3, 7],
    [1, null, 7],
    [0, null, 7],
  ])
})

test.each(['Pacific/Pago_Pago', 'Pacific/Tongatapu'])(
  'current, future and former go by today in %s',
  async (timeZone) => {
    await app.update('clubs', cast.club, { timeZone })
    const day = (offset: number) =>
      new Date(Date.now() + offset * 86_400_000).toLocaleDateString('sv', { timeZone })
    const people = {
      Undated: {},
      JoinsToday: { joinDate: day(0) },
      LeavesToday: { exitDate: day(0) },
      Tomorrow: { joinDate: day(1) },
      Yesterday: { exitDate: day(-1) },
    }
    for (const [lastName, dates] of Object.entries(people))
      await app.create('members', { lastName, ...dates })

    expect(await column('', 'membershipStatus')).toEqual([
      'current',
      'current',
      'future',
      'current',
      'former',
    ])
    expect(await column('where[membershipStatus][equals]=current')).toEqual([
      'JoinsToday',
      'LeavesToday',
      'Undated',
    ])
    expect(await column('where[membershipStatus][equals]=future')).toEqual(['Tomorrow'])
    expect(await column('where[membershipStatus][not_in]=current,future')).toEqual(['Yesterday'])
    const { data } = await app.graphql(
      '{ Members(where: { membershipStatus: { equals: future } }) { docs { joinDate membershipStatus } } }',
      { as },
    )
    expect(data.Members.docs).toEqual([{ joinDate: day(1), membershipStatus: 'future' }])
    expect((await app.get('/members?where[membershipStatus][equals]=gone', { as })).status).toBe(
      400,
    )
  },
)

test('members carry their groups, and filter and sort by them', async () => {
  const [zither, aerobic] = [
    await app.create('groups', { name: 'Zither', color: '#AA0000' }),
    await app.create('groups', { name: 'Ärobic' }),
  ]
  const people = { A: [zither], B: [], C: [zither, aerobic] }
  for (const [lastName, groups] of Object.entries(people)) {
    const { id: member } = await app.create('members', { lastName })
    for (const { id: group } of groups)
      await app.create('member-groups', { member, group, position: 'Leiter' })
  }
  expect((await column('', 'groups'))[2]).toEqual([
    { id: aerobic.id, name: 'Ärobic', color: null, icon: null, position: 'Leiter', leads: false },
    {
      id: zither.id,
      name: 'Zither',
      color: '#aa0000',
      icon: null,
      position: 'Leiter',
      leads: false,
    },
  ])
  const expected = {
    [`where[groups][equals]=${zither.id}`]: 'AC',
    [`where[groups][not_equals]=${aerobic.id}`]: 'AB',
    [`where[groups][all]=${zither.id},${aerobic.id}`]: 'C',
    'where[groups][exists]=false': 'B',
    [`where[or][0][groups][equals]=${aerobic.id}&where[or][1][lastName][equals]=B`]: 'BC',
    'sort=groups': 'CAB',
    'sort=-groups': 'ACB',
  }
  for (const [query, found] of Object.entries(expected))
    expect([query, (await column(query)).join('')]).toEqual([query, found])
  expect((await app.get('/members?where[groups][equals]=nonsense', { as })).status).toBe(400)
})

test('sorted by group, each page has those whom the whole order puts there', async () => {
  const dice = seededDice(23)
  const groups = []
  for (let at = 10; at < 30; at++) groups.push(await app.create('groups', { name: `Group ${at}` }))
  const placed: [string, string][] = []
  for (let at = 10; at < 70; at++) {
    const lastName = `Name ${dice.roll(10, 99)}${at}`
    const { id: member } = await app.create('members', { lastName })
    const own = new Set(Array.from({ length: dice.roll(0, 2) }, () => dice.pick(groups)))
    for (const { id: group } of own) await app.create('member-groups', { member, group })
    placed.push([[...own].map(({ name }) => name).sort()[0] ?? '', lastName])
  }
  for (const [sort, sign] of [
    ['groups', 1],
    ['-groups', -1],
  ] as const) {
    const expected = placed
      .toSorted(
        ([a, first], [b, second]) =>
          Number(!a) - Number(!b) || sign * a.localeCompare(b) || first.localeCompare(second),
      )
      .map(([, lastName]) => lastName)
    const listed = []
    for (let page = 1; page <= 30; page++) {
      const query = `where[lastName][not_equals]=Cast&sort=${sort}&limit=2&page=${page}`
      listed.push(...(await app.get(`/members?${query}`, { as })).body.docs)
    }
    expect(listed.map(({ lastName }) => lastName)).toEqual(expected)
  }
})

test('a walk by cursor meets everyone once, whoever is renamed, added or deleted on the way', async () => {
  const made = []
  for (let at = 0; at < 7; at++) made.push((await app.create('members', { lastName: 'Walker' })).id)
  const walk = '/members/walk?limit=3&where[lastName][not_equals]=Cast'
  const first = (await app.get(walk, { as })).body
  await app.update('members', made[0], { lastName: 'Zuletzt' })
  await app.update('members', made[6], { lastName: 'Aaron' })
  await app.delete(`/members/${first.next}`, { as: cast.admin })
  made.push((await app.create('members', { lastName: 'Newcomer' })).id)
  const second = (await app.get(`${walk}&after=${first.next}`, { as })).body
  const query = `{ walkMembers(after: ${JSON.stringify(second.next)}, limit: 2) { docs { id } next } }`
  const last = (await app.graphql(query, { as })).data.walkMembers
  expect([
    [first, second, last].flatMap(({ docs }) => docs.map(({ id }: any) => id)),
    last.next,
  ]).toEqual([made, null])
  expect([
    (await app.get('/members/walk?fields=lastName', { as: cast.mitglied })).body.docs,
    (await app.get('/members/walk?after=nothing', { as })).code,
    (await app.get('/members/walk?fields=email,nothing', { as })).code,
    (await app.get('/members/walk')).code,
  ]).toEqual([
    [{ id: cast.mitglied.member, lastName: 'Cast' }],
    'invalid_input',
    'invalid_input',
    'login_required',
  ])
})

test('a list takes a fixed number of statements, of which authorisation is one', async () => {
  await app.create('custom-fields', { name: 'Secret', type: 'text', readableBy: ['normal_user'] })
  const grow = async (from: number, to: number) => {
    for (let n = from; n < to; n++) {
      const { id: group } = await app.create('groups', {
        name: `Group ${n}`,
        parent: (await app.all('groups'))[0]?.id,
      })
      const { id: member } = await app.create('members', {
        lastName: `Row${n}`,
        guardians: [cast.mitglied.id],
        customFields: { secret: 'x' },
      })
      await app.create('member-groups', { group, member })
      await app.create('join-requests', { email: `row${n}@example.test` })
      await app.create('custom-fields', { name: `Field ${n}`, type: 'text' })
      await app.create('roles', { name: `Role ${n}`, permissionSet: 'read_only' })
    }
  }
  const countOf = async (send: () => Promise<unknown>) => {
    statements.length = 0
    await send()
    return statements.length
  }
  // Over REST, each begins with one statement for the login and one for the actor.
  const pinned = {
    '/members?depth=0': 6,
    '/members?depth=1': 7,
    '/members?depth=0&select[lastName]=true': 5,
    '/members?depth=0&where[membershipStatus][equals]=current&where[customFields.secret][equals]=x': 8,
    '/members/search?q=row': 6,
    '/groups?depth=0': 5,
    '/member-groups?depth=0': 4,
    '/member-groups?depth=1': 8,
    '/join-requests?depth=0': 4,
    '/custom-fields?depth=0': 4,
    '/roles?depth=0': 4,
    '/role-assignments?depth=0': 5,
    '/users?depth=0': 4,
  }
  const counts = async () => {
    const found: Record<string, number> = {}
    for (const path of Object.keys(pinned))
      found[path] = await countOf(() => app.get(`${path}&limit=50`, { as: cast.admin }))
    return found
  }
  await grow(0, 2)
  expect(await counts()).toEqual(pinned)
  await grow(2, 30)
  expect(await counts()).toEqual(pinned)

  for (const collection of ['members', 'groups', 'member-groups']) {
    const list = (access: object) =>
      countOf(() =>
        app.payload.find({
          collection,
          depth: 0,
          limit: 50,
          where: { club: { equals: cast.club } },
          ...access,
        }),
      )
    for (const { id } of [cast.mitglied, cast.kassenwart]) {
      expect(await list({ overrideAccess: false, user: { id, collection: 'users' } })).toBe(
        (await list({ overrideAccess: true })) + 1,
      )
    }
  }
})
