import { createLocalReq } from 'payload'
import { consumeFeature, inTransaction } from 'payload-club'

import { addDays, dateIn } from '../../domain/values/calendarDate.ts'
import { cast, useApp } from '../support/app.ts'
import { type Login, system } from '../support/cast.ts'
import { giveRole, inClub, newClub, subscribe } from '../support/clubs.ts'
import { newRow } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let club: any
const as = (login: Login) => inClub(club, login)
const usage = async (login = cast.admin) =>
  (await app.get('/me/entitlements', as(login))).body.features
const addMember = (login = cast.admin) =>
  app.post('/members', { ...as(login), body: { lastName: 'One more' } })
const draw = (login: Login, query = '') => app.post(`/exercises/draw${query}`, as(login))

beforeEach(async () => {
  club = await newClub(app, { timeZone: 'Pacific/Kiritimati' })
  await giveRole(app, cast.admin, 'admin', club)
  await giveRole(app, cast.mitglied, 'mitglied', club)
})

describe('plans', () => {
  test('a club with no subscription is on free, which starts with no limits', async () => {
    const { body } = await app.get('/me/entitlements', as(cast.mitglied))
    expect(body).toMatchObject({
      accountState: 'active',
      club: { id: club },
      plan: { slug: 'free' },
      capabilities: ['exercises.draw'],
    })
    expect(body.features.members).toEqual({
      label: 'Members',
      limit: null,
      used: 0,
      remaining: null,
      resetsAt: null,
      enforced: true,
      budget: null,
    })
    const { data } = await app.graphql(
      '{ clubEntitlements { accountState club { id name slug } plan { name slug } capabilities features } }',
      as(cast.mitglied),
    )
    expect(data.clubEntitlements).toEqual(body)
  })

  test('the newest live subscription counts, with its own limits before its plan’s', async () => {
    const limits = async () => Object.values(await usage()).map(({ limit }: any) => limit)
    await subscribe(
      app,
      club,
      { members: 5, groups: 2, draws: 0 },
      { limits: { members: 7, groups: null } },
    )
    expect(await limits()).toEqual([7, null, null, 0, null, null])
    const today = dateIn('Pacific/Kiritimati', new Date())
    const trial = await subscribe(app, club, { members: 99 }, { status: 'trial', endsOn: today })
    expect((await limits())[0]).toBe(99)
    for (const change of [
      { endsOn: addDays(today, -1) },
      { endsOn: null, status: 'past_due' },
      { status: 'cancelled' },
    ]) {
      await app.update('subscriptions', trial.id, change)
      expect((await limits())[0]).toBe(7)
    }
  })

  test('free can get limits, but is never deleted or renamed, and neither is a plan in use deleted', async () => {
    const [free] = await app.all('plans', { slug: { equals: 'free' } })
    const change = (body: object) => app.patch(`/plans/${free.id}`, { as: cast.root, body })
    await change({ limits: [{ feature: 'members', limit: 0 }] })
    expect((await addMember()).code).toBe('quota_exceeded')
    await change({ limits: [] })
    expect([
      (await change({ slug: 'gratis' })).code,
      (await app.delete(`/plans/${free.id}`, { as: cast.root })).code,
    ]).toEqual(['free_plan', 'free_plan'])
    expect(
      (await app.delete(`/plans/${(await subscribe(app, club, {})).plan}`, { as: cast.root })).code,
    ).toBe('in_use')
  })

  test.each([
    [[{ feature: 'nonsense', limit: 1 }]],
    [[{ feature: 'members', limit: -1 }]],
    [[{ feature: 'members', limit: 1.5 }]],
    [[{ feature: 'members', limit: 'many' }]],
    [
      [
        { feature: 'members', limit: 1 },
        { feature: 'members', limit: 2 },
      ],
    ],
  ])('the limits %j are refused', async (limits) => {
    expect((await app.post('/plans', { as: cast.root, body: { name: 'Bad', limits } })).code).toBe(
      'invalid_input',
    )
  })
})

describe('a stock limit', () => {
  test('holds on every way in, with the figures', async () => {
    await subscribe(app, club, { members: 1, groups: 0, exercises: 0 })
    expect((await addMember()).status).toBe(201)
    const { body, status } = await addMember()
    expect([status, body.errors[0].data]).toEqual([
      403,
      {
        code: 'quota_exceeded',
        feature: 'members',
        limit: 1,
        used: 1,
        remaining: 0,
        requested: 1,
        resetsAt: null,
      },
    ])
    const request = await newRow(app, 'join-requests', club)
    const codes = [
      (await app.post(`/join-requests/${request}/approve`, as(cast.admin))).code,
      (await app.post('/members/self', { ...as(cast.mitglied), body: { lastName: 'Self' } })).code,
      (
        await app.graphql(
          'mutation { createMember(data: { lastName: "G" }) { id } }',
          as(cast.admin),
        )
      ).code,
      (await app.post('/groups', { ...as(cast.admin), body: { name: 'G' } })).code,
      (await app.post('/exercises', { ...as(cast.admin), body: { title: 'E' } })).code,
    ]
    expect(codes).toEqual(Array(5).fill('quota_exceeded'))
    await expect(app.create('members', { club, lastName: 'Trusted' })).rejects.toThrow(
      'plan allows 1',
    )
    await expect(app.create('exercises', { club, title: 'Trusted' })).rejects.toThrow(
      'plan allows 0',
    )
    expect((await app.stored('join-requests', request)).status).toBe('submitted')
    expect((await usage()).members).toMatchObject({ used: 1, remaining: 0 })
  })

  test('a downgrade removes nothing and blocks no edit, and deleting makes room', async () => {
    const members = [await newRow(app, 'members', club), await newRow(app, 'members', club)]
    await subscribe(app, club, { members: 1 })
    expect((await usage()).members).toMatchObject({ limit: 1, used: 2, remaining: 0 })
    expect(
      (await app.patch(`/members/${members[0]}`, { ...as(cast.admin), body: { city: 'Here' } }))
        .status,
    ).toBe(200)
    for (const id of members) {
      expect((await addMember()).code).toBe('quota_exceeded')
      await app.delete(`/members/${id}`, as(cast.admin))
    }
    expect((await addMember()).status).toBe(201)
  })

  test('the bypass goes over it', async () => {
    await subscribe(app, club, { members: 0 })
    expect((await addMember(cast.platformAdmin)).status).toBe(201)
    await app.update('roles', await app.role('admin', club), {
      capabilities: { 'quotas.bypass': true },
    })
    expect((await addMember()).status).toBe(201)
  })
})

describe('a metered feature', () => {
  test('a use returns the new usage, and one that is refused or fails costs nothing', async () => {
    await subscribe(app, club, { draws: 3 })
    expect((await draw(cast.mitglied, '?amount=2')).body).toMatchObject({
      limit: 3,
      used: 2,
      remaining: 1,
      resetsAt: expect.stringMatching(/T10:00:00.000Z$/),
    })
    expect((await draw(cast.mitglied, '?fail')).status).toBe(422)
    expect((await draw(cast.admin, '?amount=2')).body.errors[0].data).toMatchObject({
      code: 'quota_exceeded',
      used: 2,
      requested: 2,
    })
    expect((await draw(cast.admin)).body.used).toBe(3)
  })

  test('a refusal that the host catches leaves its transaction alive, and counts nothing', async () => {
    await subscribe(app, club, { draws: 1 })
    const req = await createLocalReq({}, app.payload)
    const { id } = await inTransaction(req, async () => {
      await expect(consumeFeature(req, 'draws', { club, amount: 2 })).rejects.toThrow(
        'plan allows 1',
      )
      return app.payload.create({
        ...system,
        collection: 'groups',
        data: { club, name: 'Still made' },
        req,
      })
    })
    expect([(await app.stored('groups', id)).name, (await usage()).draws.used]).toEqual([
      'Still made',
      0,
    ])
    await expect(consumeFeature(req, 'draws', { club, amount: -1 })).rejects.toThrow('at least 1')
    await expect(consumeFeature(req, 'nonsense', { club })).rejects.toThrow('Declare it')
  })

  test('it starts again with the club’s next day', async () => {
    await subscribe(app, club, { draws: 1 })
    await draw(cast.mitglied)
    const today = dateIn('Pacific/Kiritimati', new Date())
    expect(
      await app.sql('select distinct period from club_usage where club_id = $1', [club]),
    ).toEqual([{ period: today }])
    await app.sql('update club_usage set period = $2 where club_id = $1', [
      club,
      addDays(today, -1),
    ])
    expect((await usage()).draws.used).toBe(0)
    expect([(await draw(cast.mitglied)).body.used, (await draw(cast.mitglied)).code]).toEqual([
      1,
      'quota_exceeded',
    ])
  })

  test('a budget is hard while the club has some left, counts earlier uses, and is named first', async () => {
    const subscription = await subscribe(app, club, { draws: 10 })
    await draw(cast.mitglied)
    const budget = (body: object) =>
      app.post('/member-budgets', {
        ...as(cast.admin),
        body: { user: cast.mitglied.id, feature: 'draws', limit: 2, ...body },
      })
    expect((await budget({})).status).toBe(201)
    for (const bad of [
      {},
      { feature: 'members' },
      { user: cast.vorstand.id },
      { feature: 'edits', limit: null },
    ])
      expect((await budget(bad)).code).toBe('invalid_input')
    expect((await draw(cast.mitglied)).body.budget).toEqual({ limit: 2, used: 2, remaining: 0 })
    expect((await draw(cast.mitglied)).body.errors[0].data).toMatchObject({
      code: 'budget_exceeded',
      limit: 2,
      used: 2,
    })
    expect((await draw(cast.admin)).body).toMatchObject({ used: 3, budget: null })
    await app.update('subscriptions', subscription.id, { limits: [{ feature: 'draws', limit: 0 }] })
    expect((await draw(cast.mitglied)).code).toBe('budget_exceeded')
  })
})

test('a refusal names the first step that fails', async () => {
  await subscribe(app, club, { edits: 0 })
  const { id } = await app.create('exercises', { club, title: 'Official', visibility: 'official' })
  const edit = async (login: Login | null) =>
    (await app.patch(`/exercises/${id}`, { ...as(login!), body: { title: 'Mine' } })).code
  const budget = await app.create('member-budgets', {
    club,
    user: cast.admin.id,
    feature: 'edits',
    limit: 0,
  })
  const codes = [
    await edit(null),
    await edit(cast.noRole),
    await edit(cast.kassenwart),
    await edit(cast.mitglied),
    await edit(cast.admin),
  ]
  await app.update('member-budgets', budget.id, { limit: 5 })
  codes.push(await edit(cast.admin))
  await subscribe(app, club, {})
  codes.push(await edit(cast.admin), await edit(cast.platformAdmin))
  expect(codes).toEqual([
    'login_required',
    'account_pending',
    'not_in_club',
    'capability_missing',
    'budget_exceeded',
    'quota_exceeded',
    'visibility_forbidden',
    undefined,
  ])
})
