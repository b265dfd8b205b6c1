import { can } from 'payload-club'

import { cast, idType, useApp } from '../support/app.ts'
import { day } from '../support/days.ts'
import { newGroup, newHead, newMemberIn } from '../support/sections.ts'

const app = useApp({ plugin: { customPermissionSets: true } })

const newSection = async (clubRole?: string, role?: any) => {
  const [above, outside] = [await newGroup(app), await newGroup(app)]
  const own = await newGroup(app, above)
  const team = await newGroup(app, own)
  const as = await newHead(app, own, role ?? (await app.role('kassenwart')), clubRole)
  const ids = async (query = '') =>
    (await app.get(`/members?depth=0&limit=0&${query}`, { as })).body.docs.map(({ id }: any) => id)
  return { above, outside, own, team, as, ids }
}

const patch = async (path: string, as: any, body: object) => {
  const { code, status } = await app.patch(path, { as, body })
  return code ?? status
}

test('a head lists, counts, searches and exports the current members of the section', async () => {
  const { as, ids, outside, own, team } = await newSection()
  const named = (groups: any[], data = {}) =>
    newMemberIn(app, groups, { lastName: 'Quastler', ...data })
  const inside = [
    await named([own, team]),
    await named([team], { exitDate: day(0), notes: 'Owes beer' }),
  ]
  await named([outside])
  await named([team], { exitDate: day(-1) })
  await named([team], { joinDate: day(1) })
  const child = await newMemberIn(app, [], { guardians: [as.id] })

  expect((await ids()).sort()).toEqual([as.member, child, ...inside].sort())
  expect((await app.get('/members/count', { as })).body.totalDocs).toBe(4)
  expect((await app.get('/members/search?q=quastler', { as })).body.totalDocs).toBe(2)
  expect((await app.get(`/groups/${team}/members?former=true`, { as })).body.totalDocs).toBe(2)
  expect((await app.get(`/groups/${outside}/members`, { as })).status).toBe(403)
  const through = await app.get('/member-groups?where[member.lastName][equals]=Quastler', { as })
  expect(through.body.totalDocs).toBe(3)
  const { text } = await app.get('/members/export', { as })
  expect(text.match(/Quastler/g)).toHaveLength(2)
  expect(text).not.toMatch(/beer|Notes|Date of leaving/)

  const { actor, permissions } = (await app.get('/club/me', { as })).body
  expect(permissions.members).toEqual({ read: 'group', update: 'group' })
  const docs = (await app.get('/members?where[lastName][equals]=Quastler', { as: cast.admin })).body
    .docs
  expect(
    docs
      .filter((doc: any) => can(actor, 'update', 'members', doc))
      .map(({ id }: any) => id)
      .sort(),
  ).toEqual(inside.sort())
})

test("a head's pages are the same from the club's first names as from the whole section", async () => {
  const { as, ids, outside, team } = await newSection()
  const named = (lastName: string, groups = [team], data = {}) =>
    newMemberIn(app, groups, { lastName, ...data })
  await named('Aa', [outside])
  await named('Ab', [team], { exitDate: day(-1) })
  const first = [await named('Ac'), await named('Ad', [], { guardians: [as.id] })]
  first.push(await named('Ae'))
  // More than are tried for two pages of two, so the second is only half found among them.
  await app.sql(
    `insert into members (club_id, last_name, sort_name${idType === 'serial' ? '' : ', id'})
      select $1, 'Af', 'af'${idType === 'serial' ? '' : ', gen_random_uuid()'} from generate_series(1, 170)`,
    [cast.club],
  )
  const last = await named('Ag')

  const page = async (number: number) => {
    const { body } = await app.get(`/members?depth=0&limit=2&page=${number}`, { as })
    expect(body.totalDocs).toBe(5)
    return body.docs.map(({ id }: any) => id)
  }
  const expected = [...first, last, as.member]
  expect([...(await page(1)), ...(await page(2)), ...(await page(3))]).toEqual(expected)
  expect(await ids()).toEqual(expected)
})

test('a head never gets at notes, exits, logins or fees, but for their own', async () => {
  const { as, team } = await newSection('mitglied', await app.role('admin'))
  const feeType = (
    await app.create('fee-types', { name: 'Adult', amount: 100, interval: 'yearly' })
  ).id
  const secrets = {
    notes: 'x',
    exitDate: day(30),
    exitReason: 'resigned',
    guardians: [cast.mitglied.id],
    feeType,
  }
  const member = await newMemberIn(app, [team], {
    ...secrets,
    joinDate: '2020-01-01',
    earlierMemberships: [{ exitDate: '2010-01-01' }],
  })
  await app.update('members', as.member, { exitDate: day(30) })

  const seen = (await app.get(`/members/${member}`, { as })).body
  const hidden = [...Object.keys(secrets), 'user', 'billFrom', 'consents']
  expect([seen.membershipStatus, hidden.filter((name) => name in seen)]).toEqual(['current', []])
  expect(seen.earlierMemberships).toEqual([])
  expect((await app.get(`/members/${as.member}`, { as })).body.exitDate).toBe(day(30))
  for (const [name, value] of Object.entries(secrets)) {
    expect([name, await patch(`/members/${member}`, as, { [name]: value })]).toEqual([
      name,
      'field_forbidden',
    ])
    for (const query of [`where[${name}][exists]=true`, `sort=${name}`])
      expect([query, (await app.get(`/members?${query}`, { as })).status]).toEqual([query, 400])
  }
  for (const body of [{ email: 'mine@example.test' }, { joinDate: day(-9) }])
    expect(await patch(`/members/${member}`, as, body)).toBe('field_forbidden')
  expect(await patch(`/members/${member}`, as, { phone: '1' })).toBe(200)
  expect(await app.stored('members', member)).toMatchObject({ ...secrets, phone: '1' })
  for (const path of ['personal-data', 'fees-outside'])
    expect((await app.get(`/members/${member}/${path}`, { as })).status).toBe(403)
})

test('a member’s groups outside the section are not shown, filtered, sorted or searched by', async () => {
  const { as, ids, team } = await newSection()
  const choir = await newGroup(app, null, { name: 'Aaa Choir' })
  const first = await newMemberIn(app, [team], { lastName: 'Abel' })
  const singer = await newMemberIn(app, [team, choir], { lastName: 'Zabel' })
  expect((await app.get(`/members/${singer}`, { as })).body.groups).toMatchObject([{ id: team }])
  expect(await ids(`where[groups][equals]=${choir}`)).toEqual([])
  expect(await ids('where[search][like]=choir')).toEqual([])
  expect(await ids(`sort=groups&where[groups][equals]=${team}`)).toEqual([first, singer])
})

test('a custom field follows the set of the role in the group', async () => {
  const { as, ids, team } = await newSection()
  const office = ['normal_user']
  await app.create('custom-fields', {
    name: 'Belt',
    type: 'text',
    readableBy: office,
    writableBy: office,
  })
  await app.create('custom-fields', { name: 'Vault', type: 'text', readableBy: [] })
  const member = await newMemberIn(app, [team], { customFields: { belt: 'white', vault: 'x' } })
  expect(await patch(`/members/${member}`, as, { customFields: { belt: 'green' } })).toBe(200)
  expect(await patch(`/members/${member}`, as, { customFields: { vault: 'x' } })).toBe(
    'field_forbidden',
  )
  expect(await ids('where[customFields.belt][equals]=green')).toEqual([member])

  const child = await newMemberIn(app, [], { guardians: [as.id], customFields: { belt: 'black' } })
  const valuesOf = async (id: any) => (await app.get(`/members/${id}`, { as })).body.customFields
  expect([await valuesOf(member), await valuesOf(child)]).toEqual([{ belt: 'green' }, {}])
  expect((await app.get('/members?where[customFields.belt][equals]=black', { as })).status).toBe(
    400,
  )
})

test('it never widens itself', async () => {
  const { above, as, outside, own, team } = await newSection('vorstand')
  const [stranger, player] = [await newMemberIn(app, [outside]), await newMemberIn(app, [own])]
  const child = await newMemberIn(app, [], { guardians: [as.id] })
  const add = async (body: object) => (await app.post('/member-groups', { as, body })).code
  const role = await app.role('vorstand')
  expect([
    await add({ group: team, member: stranger }),
    (await app.post(`/groups/${team}/members`, { as, body: { members: [player, stranger] } })).code,
    await add({ group: team, member: child }),
    await add({ group: team, member: player, role }),
    await patch(`/member-groups/${as.membership}`, as, { role: await app.role('admin') }),
    await patch(`/groups/${outside}`, as, { parent: own }),
    await patch(`/groups/${own}`, as, { parent: null }),
    await patch(`/groups/${own}`, as, { dissolvedOn: day(900) }),
    await patch(`/groups/${team}`, as, { parent: above }),
    (await app.delete(`/groups/${own}`, { as })).code,
    (await app.post('/groups', { as, body: { name: 'On top' } })).code,
  ]).toEqual([
    'outside_group',
    'outside_group',
    'group_not_open',
    'field_forbidden',
    'field_forbidden',
    'forbidden',
    'outside_group',
    'outside_group',
    'outside_group',
    'forbidden',
    'forbidden',
  ])
  expect(await app.all('member-groups', { group: { equals: team } })).toEqual([])
  expect(await patch(`/groups/${own}`, as, { parent: above, description: 'Ours' })).toBe(200)
  // The club role still reads everyone.
  expect((await app.get(`/members/${stranger}`, { as })).status).toBe(200)
})

test('a head ends no role but their own, makes only others leaders, and loses no subgroup by deleting its parent', async () => {
  const { as, own, team } = await newSection()
  const [squad, coached] = [await newGroup(app, team), await newGroup(app, own)]
  const coach = await newHead(app, coached, await app.role('vorstand'))
  const remove = async (path: string) => (await app.delete(path, { as })).code
  expect([
    await remove(`/member-groups/${coach.membership}`),
    await remove(`/groups/${coached}`),
    await patch(`/member-groups/${as.membership}`, as, { leads: true }),
    (
      await app.post('/member-groups', {
        as,
        body: { group: team, member: as.member, leads: true },
      })
    ).code,
  ]).toEqual(Array(4).fill('beyond_own_rights'))
  expect(await patch(`/member-groups/${coach.membership}`, as, { leads: true })).toBe(200)
  expect([await remove(`/groups/${team}`), (await app.stored('groups', squad)).parent]).toEqual([
    undefined,
    own,
  ])
  expect(await remove(`/member-groups/${as.membership}`)).toBeUndefined()
})

test('a club role that only arranges groups gains no member by it', async () => {
  const rights = { groups: { update: 'all' }, 'member-groups': { create: 'all' } }
  const customSet = (
    await app.create('permission-sets', { name: 'Arranger', basedOn: 'own_data', rights })
  ).id
  await app.create('roles', {
    name: 'Arranger',
    key: 'arranger',
    permissionSet: 'own_data',
    customSet,
  })
  const { above, as, outside, own } = await newSection('arranger')
  const member = await newMemberIn(app, [])
  const add = async (group: any) =>
    (await app.post('/member-groups', { as, body: { group, member } })).status
  expect([await add(own), await add(outside)]).toEqual([403, 201])
  expect(await patch(`/groups/${outside}`, as, { parent: own })).toBe('outside_group')
  expect(await patch(`/groups/${outside}`, as, { parent: above })).toBe(200)
})

test('only an admin gives such a role, which is logged, is in the member’s copy and keeps its role alive', async () => {
  const { as, team } = await newSection()
  const role = (await app.create('roles', { name: 'Coach', permissionSet: 'read_only' })).id
  const path = `/member-groups/${as.membership}`
  expect(await patch(path, cast.kassenwart, { role })).toBe('field_forbidden')
  expect(await patch(path, cast.admin, { role })).toBe(200)
  const entries = await app.all('audit-log', {
    document: { equals: String(as.membership) },
    resource: { equals: 'member-groups' },
  })
  expect(entries.at(-1).changes.role).toMatchObject({ fromLabel: 'Kassenwart', toLabel: 'Coach' })
  expect((await app.get(`/members/${as.member}/personal-data`, { as })).body.groups).toMatchObject([
    { role: 'Coach' },
  ])
  expect((await app.delete(`/roles/${role}`, { as: cast.admin })).code).toBe('role_in_use')
  const former = await newMemberIn(app, [], { exitDate: day(-1) })
  const body = { group: team, member: former, role }
  expect((await app.post('/member-groups', { as: cast.admin, body })).code).toBe('already_left')
})

test('it ends with the membership of the group or the club, and with the group, and a return does not wake it', async () => {
  const { as, ids, own, team } = await newSection()
  const member = await newMemberIn(app, [team])
  const reaches = async () => (await ids()).includes(member)
  const seen = []
  for (const dissolvedOn of [day(0), day(-1), null]) {
    await app.update('groups', own, { dissolvedOn })
    seen.push(await reaches())
  }
  for (const exitDate of [day(0), day(-1)]) {
    await app.update('members', as.member, { exitDate })
    seen.push(await reaches())
  }
  expect(await patch(`/members/${as.member}`, cast.kassenwart, { exitDate: null })).toBe(
    'exit_needs_admin',
  )
  expect(
    (await app.post(`/members/${as.member}/rejoin`, { as: cast.kassenwart, body: {} })).status,
  ).toBe(200)
  seen.push(await reaches())
  await app.update('member-groups', as.membership, { role: await app.role('vorstand') })
  seen.push(await reaches())
  await app.delete(`/member-groups/${as.membership}`, { as: cast.kassenwart })
  expect([...seen, await reaches()]).toEqual([true, false, true, true, false, false, true, false])
})

test('a merge keeps the role, and a group counts each current person of its subgroups once', async () => {
  const { above, as, own, team } = await newSection()
  const twin = await newMemberIn(app, [own, team])
  await newMemberIn(app, [team])
  await newMemberIn(app, [team], { exitDate: day(-1) })
  const counts = async () => {
    const { docs } = (
      await app.get(`/groups?where[id][in]=${[above, own, team].join()}&sort=createdAt`, { as })
    ).body
    return docs.map(({ memberCount, totalCount }: any) => [memberCount, totalCount])
  }
  expect(await counts()).toEqual([
    [0, 3],
    [2, 3],
    [2, 2],
  ])
  await app.post(`/members/${twin}/merge`, { as: cast.admin, body: { from: as.member } })
  expect(await counts()).toEqual([
    [0, 2],
    [1, 2],
    [2, 2],
  ])
  expect((await app.get('/members', { as })).body.totalDocs).toBe(2)
})
