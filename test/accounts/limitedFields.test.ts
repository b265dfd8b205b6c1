import { cast, useApp } from '../support/app.ts'
import { day } from '../support/days.ts'
import { rolesOf } from '../support/inviting.ts'
import { newGroup, newHead, newMemberIn } from '../support/sections.ts'

const app = useApp({ plugin: { customPermissionSets: true } })

let sets = 0
const compose = (body: object, as = cast.admin) =>
  app.post('/permission-sets', {
    as,
    body: { name: `Set ${++sets}`, basedOn: 'normal_user', ...body },
  })

const roleWith = async (body: object) => {
  const { doc } = (await compose(body)).body
  const key = `role${sets}`
  const { id } = await app.create('roles', {
    name: key,
    key,
    permissionSet: doc.basedOn,
    customSet: doc.id,
  })
  return { id, key, set: doc.id }
}

const loginWith = async (body: object) => {
  const role = await roleWith(body)
  return { ...(await app.login(role.key, role.key)), role }
}

describe('a set that limits fields', () => {
  const limits = {
    phone: 'hidden',
    birthDate: 'hidden',
    exitDate: 'hidden',
    city: 'read',
    'customFields.allergy': 'hidden',
    'customFields.size': 'read',
  }
  let [as, member]: any[] = []
  beforeAll(async () => {
    for (const name of ['Allergy', 'Size'])
      await app.create('custom-fields', { name, type: 'text' })
    as = await loginWith({ basedOn: 'admin', fields: { members: limits } })
    member = await newMemberIn(app, [], {
      lastName: 'Limit',
      phone: '0341 5550199',
      birthDate: '1971-02-03',
      exitDate: '2099-04-05',
      exitReason: 'excluded',
      city: 'Halle',
      customFields: { allergy: 'peanuts', size: 'XL' },
    })
  })

  test('shows a hidden value on no way out', async () => {
    const paths = [
      `/members/${member}`,
      '/members?limit=0',
      '/members/search?q=limit',
      ...['csv', 'list', 'vcard'].map((format) => `/members/export?format=${format}`),
      `/audit-log?where[member][equals]=${member}`,
      `/audit-log?where[member][equals]=${member}&select[changes]=true`,
    ]
    const query =
      '{ Members(limit: 99) { docs { lastName phone birthDate exitDate customFields } } AuditLogs(limit: 99) { docs { changes } } }'
    const answers = [await app.graphql(query, { as })]
    for (const path of paths) answers.push((await app.get(path, { as })) as never)
    for (const { text } of answers) {
      expect(text).toContain('Limit')
      // A random id can have a year's four digits in it.
      expect(text.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, '')).not.toMatch(
        /5550199|1971|2099|peanuts|excluded/,
      )
    }
    expect((await app.get(`/members/${member}`, { as })).body).toMatchObject({
      city: 'Halle',
      customFields: { size: 'XL' },
    })
  })

  test('tells nothing by a filter, a sort, a search, a report or a merge', async () => {
    const asked = ['phone', 'customFields.allergy', 'exitReason'].flatMap((name) => [
      `/members?where[${name}][exists]=true`,
      `/members?sort=${name}`,
      `/members/export?sort=${name}`,
      `/member-groups?where[member.${name}][exists]=true`,
    ])
    for (const path of [
      ...asked,
      '/members?where[membershipStatus][equals]=former',
      '/audit-log?where[changes][exists]=true',
    ])
      expect([path, (await app.get(path, { as })).status]).toEqual([path, 400])
    const hits = async (q: string, login = as) =>
      (await app.get(`/members/search?q=${q}`, { as: login })).body.totalDocs
    expect([
      await hits('5550199'),
      await hits('peanuts'),
      await hits('halle'),
      await hits('peanuts', cast.admin),
    ]).toEqual([0, 0, 1, 1])
    for (const path of [
      '/members/duplicates',
      '/club/statistics',
      '/club/occasions?kind=birthdays',
    ])
      expect([path, (await app.get(path, { as })).status]).toEqual([path, 403])
    const body = { from: member }
    expect((await app.post(`/members/${cast.vorstand.member}/merge`, { as, body })).status).toBe(
      403,
    )
  })

  test('changes neither kind, and keeps both when it saves the rest', async () => {
    const codes = []
    for (const body of [
      { phone: '0341 5550199' },
      { city: 'Jena' },
      { customFields: { size: 'S' } },
      { customFields: { allergy: 'peanuts' } },
      { city: 'Halle', street: 'Markt', customFields: { size: 'XL' } },
    ])
      codes.push((await app.patch(`/members/${member}`, { as, body })).code)
    expect(codes).toEqual([...Array(4).fill('field_forbidden'), undefined])
    expect(await app.stored('members', member)).toMatchObject({
      phone: '0341 5550199',
      city: 'Halle',
      street: 'Markt',
      customFields: { allergy: 'peanuts', size: 'XL' },
    })
  })

  test('cannot lift its own limits, by its set, a role or another’s password', async () => {
    const [own] = await app.all('role-assignments', { user: { equals: as.id } })
    const answers = [
      await app.patch(`/permission-sets/${as.role.set}`, { as, body: { fields: null } }),
      await compose({ basedOn: 'read_only' }, as),
      await app.patch(`/roles/${as.role.id}`, { as, body: { customSet: null } }),
      await app.patch(`/role-assignments/${own.id}`, {
        as,
        body: { role: await app.role('vorstand') },
      }),
      await app.patch(`/users/${cast.vorstand.id}`, { as, body: { password: 'taken over now' } }),
    ]
    expect(answers.map(({ code }) => code)).toEqual(Array(5).fill('beyond_own_rights'))
    expect((await compose({ fields: { members: limits } }, as)).status).toBe(201)
  })

  test('holds for a role in a group too', async () => {
    const group = await newGroup(app)
    await app.create('member-groups', { group, member })
    const head = await newHead(app, group, as.role.id)
    for (const path of [`/members/${member}`, `/groups/${group}/members`]) {
      const { text } = await app.get(path, { as: head })
      expect([text.includes('Limit'), /5550199|peanuts/.test(text)]).toEqual([true, false])
    }
    expect((await app.get('/members/search?q=peanuts', { as: head })).body.totalDocs).toBe(0)
  })
})

test('a limit only narrows', async () => {
  const as = await loginWith({
    basedOn: 'own_data',
    rights: { members: { read: 'all' } },
    fields: { members: { notes: 'read' } },
  })
  const member = await newMemberIn(app, [], { notes: 'For the board' })
  expect((await app.get(`/members/${member}`, { as })).body).not.toHaveProperty('notes')
})

test('an address that a set hides does not stand in for a name, or reach an invitation', async () => {
  const member = (await app.create('members', { email: 'nameless@example.test' })).id
  const as = await loginWith({ basedOn: 'admin', fields: { members: { email: 'hidden' } } })
  await app.create('members', { email: 'nameless2@example.test' })
  expect((await app.get('/members?limit=0', { as })).text).not.toContain('nameless')
  const { status, text } = await app.post('/invitations', { as, body: { member } })
  expect([status, text.includes('nameless')]).toEqual([400, false])
  await app.update('permission-sets', as.role.set, { fields: null })
  expect((await app.stored('members', member)).displayName).toBe('nameless@example.test')
})

test.each([
  [{ members: { lastName: 'hidden' } }, 'cannot be hidden'],
  [{ members: { shoeSize: 'hidden' } }, 'no field “shoeSize”'],
  [{ members: { 'customFields.none': 'read' } }, 'no field “customFields.none”'],
  [{ members: { phone: 'write' } }, '“hidden” or “read”'],
  [{ groups: {} }, 'under “members”'],
  [['phone'], 'under “members”'],
])('the limits %j are refused', async (fields, cause) => {
  const { body, status } = await compose({ fields })
  expect([status, body.errors[0].message]).toEqual([400, expect.stringContaining(cause)])
})

describe('the default role', () => {
  const give = async (body: object) =>
    (await app.patch(`/roles/${await app.role('mitglied')}`, { as: cast.admin, body })).code
  const readsOthers = async (as: any) =>
    (await app.get(`/members/${cast.admin.member}`, { as })).status === 200
  afterEach(() => give({ permissionSet: 'own_data', customSet: null }))

  test('takes up to read_only, or a custom set within that, which then stays within it', async () => {
    const directory = {
      basedOn: 'own_data',
      rights: { members: { read: 'all', update: 'linked' } },
    }
    const [within, beyond] = [
      await roleWith(directory),
      await roleWith({ ...directory, rights: { members: { update: 'all' } } }),
    ]
    for (const body of [
      { permissionSet: 'normal_user' },
      { permissionSet: 'admin' },
      { customSet: beyond.set },
    ])
      expect(await give(body)).toBe('default_role_fixed')
    expect(await readsOthers(cast.mitglied)).toBe(false)
    expect([await give({ customSet: within.set }), await readsOthers(cast.mitglied)]).toEqual([
      undefined,
      true,
    ])
    const body = { rights: { mandates: { read: 'all' } } }
    expect((await app.patch(`/permission-sets/${within.set}`, { as: cast.admin, body })).code).toBe(
      'default_role_fixed',
    )
  })

  test('does not read the club for someone who has left, or whose children have', async () => {
    expect(await give({ permissionSet: 'read_only' })).toBeUndefined()
    const [leaver, parent] = [
      await app.login('leaver', 'kassenwart'),
      await app.login('parent', 'mitglied'),
    ]
    const members = [
      await newMemberIn(app, [], { user: leaver.id }),
      await newMemberIn(app, [], { guardians: [parent.id] }),
    ]
    const seen = async () => [await readsOthers(leaver), await readsOthers(parent)]
    expect(await seen()).toEqual([true, true])
    for (const id of members) await app.update('members', id, { exitDate: day(-1) })
    expect(await seen()).toEqual([false, false])
    expect((await app.get(`/members/${members[0]}`, { as: leaver })).status).toBe(200)

    await app.post(`/members/${members[0]}/erase`, { as: cast.admin, body: {} })
    await app.delete(`/members/${members[1]}`, { as: cast.admin })
    expect([await rolesOf(app, leaver.id), await rolesOf(app, parent.id)]).toEqual([[], []])
  })

  test('stays with a guardian through a merge', async () => {
    await give({ permissionSet: 'read_only' })
    const parent = await app.login('merged', 'mitglied')
    const [into, from] = [
      await newMemberIn(app, []),
      await newMemberIn(app, [], { guardians: [parent.id] }),
    ]
    expect(
      (await app.post(`/members/${into}/merge`, { as: cast.admin, body: { from } })).status,
    ).toBe(200)
    expect(await rolesOf(app, parent.id)).toEqual(['mitglied'])
  })
})
