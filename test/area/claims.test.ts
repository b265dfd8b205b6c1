import { cast, useApp } from '../support/app.ts'
import { askForLink, useLink } from '../support/area.ts'
import { day, thisYear } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'

const app = useApp({ plugin: { loginLinks: true, multiClub: true, customPermissionSets: true } })

const [adult, minor] = [{ birthDate: '1980-05-01' }, { birthDate: `${thisYear - 9}-01-01` }]
let count = 0

const household = async (settings: object = {}) => {
  const fees = await feeClub(app, { allowClaim: true, ...settings })
  const email = `family${++count}@example.test`
  return {
    ...fees,
    email,
    person: (data: object = {}) => fees.member({ email, ...data }),
    claim: async () => useLink(app, await askForLink(app, email)),
    waiting: async () => (await app.get('/club/claims', fees.admin)).body.docs,
    login: async () => (await app.all('users', { email: { equals: email } }))[0],
    inGroup: async (member: any, data: object) =>
      app.create('member-groups', {
        club: fees.club,
        member: member.id,
        group: (await app.create('groups', { club: fees.club, name: 'Choir' })).id,
        ...data,
      }),
  }
}

const linksOf = async (...members: any[]) => {
  const stored = await Promise.all(members.map(({ id }) => app.stored('members', id)))
  return stored.map(({ guardians, user }) => [user, guardians])
}

test('a family’s address gets one login when its link is used: the adult’s own, and the guardian’s of the minors without one', async () => {
  const home = await household()
  const parent = await home.person(adult)
  const [child, cared, former] = [
    await home.person({ ...minor, payer: parent.id }),
    await home.person({ ...minor, guardians: [cast.mitglied.id] }),
    await home.person({ ...adult, exitDate: day(-1) }),
  ]
  const token = await askForLink(app, home.email)
  await app.get(`/club/login-link/${token}`)
  expect(await home.login()).toBeUndefined()
  const { body } = await useLink(app, token)
  const { id } = body.user
  expect(await linksOf(parent, child, cared, former)).toEqual([
    [id, []],
    [null, [id]],
    [null, [cast.mitglied.id]],
    [null, []],
  ])
  const me = (await app.get('/club/me', { as: body })).body
  expect([me.permissionSet, me.members.toSorted()]).toEqual([
    'own_data',
    [parent.id, child.id].sort(),
  ])
  const history = await app.all('audit-log', {
    member: { equals: String(parent.id) },
    actor: { equals: id },
  })
  expect(history.map(({ changes }) => Object.keys(changes))).toEqual([['user'], ['claim']])
})

test('one member alone needs no birthday, and a parent who is no member becomes the guardian', async () => {
  const [single, parents] = [await household(), await household()]
  const [alone, child] = [await single.person(), await parents.person(minor)]
  const logins = [(await single.claim()).body.user.id, (await parents.claim()).body.user.id]
  expect(await linksOf(alone, child)).toEqual([
    [logins[0], []],
    [null, [logins[1]]],
  ])
})

test.each<[string, object, object]>([
  ['in a club that does not allow it', { allowClaim: false }, {}],
  ['of a former member', {}, { exitDate: day(-1) }],
  ['of a future member', {}, { joinDate: day(1) }],
  ['of a child who has a guardian', {}, { ...minor, guardians: [cast.mitglied.id] }],
])('an address %s gets no link', async (_, settings, data) => {
  const home = await household(settings)
  await home.person(data)
  expect(await askForLink(app, home.email)).toBeUndefined()
})

test('what has changed since the link was sent counts', async () => {
  for (const change of [
    { exitDate: day(-1) },
    { email: 'other@example.test' },
    { user: cast.noRole.id },
  ]) {
    const home = await household()
    const member = await home.person(adult)
    const token = await askForLink(app, home.email)
    await app.update('members', member.id, change)
    expect([(await useLink(app, token)).code, await home.login()]).toEqual([
      'link_expired',
      undefined,
    ])
  }
})

type Home = Awaited<ReturnType<typeof household>>

test.each<[string, (home: Home, first: any) => Promise<unknown>]>([
  ['several_adults', (home) => home.person(adult)],
  ['no_birthdays', (home) => home.person()],
  ['leader', (home, first) => home.inGroup(first, { leads: true })],
  [
    'group_role',
    async (home, first) => home.inGroup(first, { role: await app.role('vorstand', home.club) }),
  ],
  ['payer', (home, first) => home.member({ payer: first.id })],
  [
    'default_role',
    async (home) =>
      app.update('roles', await app.role('mitglied', home.club), { permissionSet: 'read_only' }),
  ],
  [
    'changed_address',
    async (home, first) => {
      const { club } = home
      const rights = { members: { read: 'all', update: 'all' } }
      const set = await app.create('permission-sets', {
        club,
        name: 'Addresses',
        basedOn: 'normal_user',
        rights,
      })
      const role = await app.create('roles', {
        club,
        name: 'Addresses',
        customSet: set.id,
        permissionSet: 'normal_user',
      })
      const head = await app.login('head')
      await app.create('role-assignments', { club, user: head.id, role: role.id })
      await app.update('members', first.id, { email: 'theirs@example.test' })
      expect(
        (await app.patch(`/members/${first.id}`, { as: head, body: { email: home.email } })).status,
      ).toBe(200)
    },
  ],
])('a claim waits for an admin: %s', async (reason, arrange) => {
  const home = await household()
  const first = await home.person(adult)
  await arrange(home, first)
  const answer = await home.claim()
  expect([answer.status, answer.body, answer.headers.getSetCookie()]).toEqual([
    202,
    { status: 'waiting' },
    [],
  ])
  expect([await home.login(), await linksOf(first)]).toEqual([undefined, [[null, []]]])
  expect(await home.waiting()).toMatchObject([{ email: home.email, reason }])
})

test('an address that the Kassenwart has corrected is claimed at once', async () => {
  const home = await household()
  const { id } = await home.member({ email: 'typo@example.test' })
  await home.patch(`/members/${id}`, { email: home.email })
  expect((await home.claim()).status).toBe(200)
})

test('an admin is told once, and says whose login it is', async () => {
  const [home, elsewhere] = [await household(), await household()]
  const [her, him, child] = [
    await home.person(adult),
    await home.person(adult),
    await home.person(minor),
  ]
  await app.runJobs()
  const before = app.mailbox.to(cast.admin.email).length
  await home.claim()
  await home.claim()
  await app.runJobs()
  expect(app.mailbox.to(cast.admin.email)).toHaveLength(before + 1)
  const [{ id }] = await home.waiting()
  const approve = (body: object, call = home.admin) =>
    app.post(`/club/claims/${id}/approve`, { ...call, body })
  expect([
    (await approve({ member: her.id }, home.treasurer)).status,
    (await approve({ member: her.id }, elsewhere.admin)).status,
    (await app.post(`/club/claims/${id}/decline`, elsewhere.admin)).status,
    (await approve({})).status,
    (await approve({ member: (await home.member()).id })).status,
    await elsewhere.waiting(),
  ]).toEqual([403, 404, 404, 400, 400, []])

  expect((await approve({ member: her.id })).status).toBe(200)
  const user = (await home.login()).id
  expect([await linksOf(her, him, child), await home.waiting()]).toEqual([
    [
      [user, []],
      [null, []],
      [null, [user]],
    ],
    [],
  ])
  await app.runJobs()
  expect(app.mailbox.to(home.email).at(-1)!.subject).toContain('is ready')
  expect((await home.claim()).body.user.id).toBe(user)
})

test('a claim that is declined or erased gives nothing, and nor does one whose address a stranger has taken', async () => {
  const home = await household()
  const [her] = [await home.person(adult), await home.person(adult)]
  const decide = async (step: string) =>
    app.post(`/club/claims/${(await home.waiting())[0].id}/${step}`, {
      ...home.admin,
      body: { member: her.id },
    })
  await home.claim()
  expect([(await decide('decline')).status, await home.waiting()]).toEqual([200, []])
  await home.claim()
  await app.update('users', (await app.login('stranger')).id, { email: home.email })
  expect([(await decide('approve')).code, await linksOf(her)]).toEqual([
    'email_in_use',
    [[null, []]],
  ])
  expect((await app.post(`/members/${her.id}/erase`, home.admin)).status).toBe(200)
  expect(await app.sql('select from club_claims where email = $1', [home.email])).toEqual([])
})

test('one link claims in every club that allows it, each by its own rules', async () => {
  const [clear, unclear, closed] = [
    await household(),
    await household(),
    await household({ allowClaim: false }),
  ]
  const { email } = clear
  const members = [
    await clear.person(),
    await unclear.person({ email }),
    await closed.person({ email }),
  ]
  await unclear.inGroup(members[1], { leads: true })
  const { id } = (await clear.claim()).body.user
  expect((await linksOf(...members)).map(([user]) => user)).toEqual([id, null, null])
  expect(
    (await app.post(`/club/claims/${(await unclear.waiting())[0].id}/approve`, unclear.admin))
      .status,
  ).toBe(200)
  expect((await linksOf(...members)).map(([user]) => user)).toEqual([id, id, null])
})
