import { createLocalReq } from 'payload'
import { approveJoinRequest } from 'payload-club'

import { refusalFor } from '../support/apis.ts'
import { cast, unusedId, useApp } from '../support/app.ts'
import { system } from '../support/cast.ts'
import { apply, applyAndConfirm, newApplicant, openForm } from '../support/joining.ts'

const app = useApp({
  plugin: {
    collections: {
      members: ({ defaultCollection: members }) => ({
        ...members,
        access: {
          ...members.access,
          create: (args) => args.data?.city !== 'Forbidden City' && members.access!.create!(args),
        },
      }),
    },
  },
})
beforeAll(() => openForm(app, [{ name: 'birthDate' }, { name: 'postalCode' }, { name: 'city' }]))

const as = cast.kassenwart
const membersOf = (email: string) => app.all('members', { email: { equals: email } })
const subjectsTo = async (email: string) => {
  await app.runJobs()
  return app.mailbox
    .to(email)
    .slice(1)
    .map(({ subject }) => subject)
}

const ways = {
  'the action route': (id: any, verb: string, more = {}, caller: any = as) =>
    app.post(`/join-requests/${id}/${verb}`, { as: caller, body: more }),
  GraphQL: (id: any, verb: string, more: any = {}, caller: any = as) =>
    app.graphql(
      `mutation { ${verb}JoinRequest(id: ${JSON.stringify(id)}${more.silent ? ', silent: true' : ''}) { status member { id } } }`,
      { as: caller },
    ),
  'an update of status': (id: any, verb: string, more = {}, caller: any = as) =>
    app.patch(`/join-requests/${id}`, {
      as: caller,
      body: { status: verb === 'approve' ? 'approved' : 'rejected', ...more },
    }),
}

describe.each(Object.entries(ways))('by %s', (_, decide) => {
  test('approval makes the member, records who and when, and mails the applicant', async () => {
    const { email, id, lastName } = await applyAndConfirm(
      app,
      newApplicant({ birthDate: '2000-02-29', postalCode: '01067' }),
    )
    expect((await decide(id, 'approve')).code).toBeUndefined()
    const members = await membersOf(email)
    const today = new Date().toLocaleDateString('sv', { timeZone: 'Europe/Berlin' })
    expect(members).toMatchObject([
      {
        firstName: 'Ada',
        lastName,
        birthDate: '2000-02-29',
        postalCode: '01067',
        joinDate: today,
        user: null,
      },
    ])
    expect(await app.stored('join-requests', id)).toMatchObject({
      status: 'approved',
      member: members[0].id,
      reviewedBy: as.id,
      reviewedByDisplay: as.email,
      approvedAt: expect.any(String),
      rejectedAt: null,
    })
    expect(await subjectsTo(email)).toEqual(['Welcome to My club'])
  })

  test.each([
    [false, ['Your application to My club']],
    [true, []],
  ])('a rejection makes no member (silent: %s)', async (silent, subjects) => {
    const { email, id } = await applyAndConfirm(app)
    await decide(id, 'reject', { silent })
    expect(await app.stored('join-requests', id)).toMatchObject({
      status: 'rejected',
      reviewedBy: as.id,
      rejectedAt: expect.any(String),
      approvedAt: null,
    })
    expect([await membersOf(email), await subjectsTo(email)]).toEqual([[], subjects])
  })

  test('only a submitted request can be decided', async () => {
    const [unconfirmed, approved, rejected] = [
      await apply(app),
      await applyAndConfirm(app),
      await applyAndConfirm(app),
    ]
    await decide(approved.id, 'approve')
    await decide(rejected.id, 'reject')
    const before = await app.all('join-requests')
    const answers = [
      await decide(unconfirmed.id, 'approve'),
      await decide(unconfirmed.id, 'reject'),
      await decide(approved.id, 'reject'),
      await decide(rejected.id, 'approve'),
    ]
    expect(answers.map(({ code }) => code)).toEqual(Array(4).fill('not_submitted'))
    expect(await app.all('join-requests')).toEqual(before)
  })

  test('only reviewers decide', async () => {
    const { id } = await applyAndConfirm(app)
    for (const caller of [
      null,
      cast.mitglied,
      cast.vorstand,
      cast.noRole,
      cast.unknownSet,
      cast.customer,
      cast.editor,
    ]) {
      for (const verb of ['approve', 'reject'])
        expect((await decide(id, verb, {}, caller)).code).toBe(refusalFor(caller))
    }
    expect((await app.stored('join-requests', id)).status).toBe('submitted')
  })

  test('20 parallel approvals make one member and one mail', async () => {
    const { email, id } = await applyAndConfirm(app)
    const codes = (await Promise.all(Array.from({ length: 20 }, () => decide(id, 'approve')))).map(
      ({ code }) => code,
    )
    // To an update, the status that is there already is no change, and so no error.
    const refused = decide === ways['an update of status'] ? 0 : 19
    expect(codes.filter(Boolean)).toEqual(Array(refused).fill('not_submitted'))
    expect([(await membersOf(email)).length, await subjectsTo(email)]).toEqual([
      1,
      ['Welcome to My club'],
    ])
  })

  test('approve racing reject has one winner', async () => {
    for (let round = 0; round < 6; round++) {
      const { email, id } = await app.create('join-requests', {
        ...newApplicant(),
        status: 'submitted',
      })
      const verbs = round % 2 ? ['approve', 'reject'] : ['reject', 'approve']
      const answers = await Promise.all(verbs.map((verb) => decide(id, verb)))
      expect(answers.map(({ code }) => code).sort()).toEqual(['not_submitted', undefined])
      const isApproved = verbs[answers.findIndex(({ code }) => !code)] === 'approve'
      expect((await app.stored('join-requests', id)).status).toBe(
        isApproved ? 'approved' : 'rejected',
      )
      expect(await membersOf(email)).toHaveLength(isApproved ? 1 : 0)
    }
  })

  test('when the member cannot be made, the request stays submitted and the reviewer reads why', async () => {
    const { email, id } = await applyAndConfirm(app)
    await app.update('join-requests', id, { formData: { birthDate: '2023-02-29' } })
    const before = await app.stored('join-requests', id)
    const answer = await decide(id, 'approve')
    expect([answer.code, answer.text]).toEqual([
      'member_not_created',
      expect.stringContaining('Date of birth – Enter a real date'),
    ])
    expect([
      await app.stored('join-requests', id),
      await membersOf(email),
      await subjectsTo(email),
    ]).toEqual([before, [], []])
  })
})

test('the member is made with the reviewer’s rights', async () => {
  const { id } = await applyAndConfirm(app, newApplicant({ city: 'Forbidden City' }))
  expect((await ways['the action route'](id, 'approve')).body.errors[0].message).toMatch(
    'not allowed',
  )
  expect((await app.update('join-requests', id, { status: 'approved' })).member).not.toBeNull()
})

test('the day of joining is today in the club’s time zone', async () => {
  for (const timeZone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    await app.update('clubs', cast.club, { timeZone })
    const { email, id } = await applyAndConfirm(app)
    await approveJoinRequest(
      await createLocalReq({ user: { id: as.id, collection: 'users' } }, app.payload),
      id,
    )
    expect((await membersOf(email))[0].joinDate).toBe(
      new Date().toLocaleDateString('sv', { timeZone }),
    )
  }
})

test('a missing request is a 404', async () => {
  for (const id of [unusedId, 'nonsense'])
    expect(await ways['the action route'](id, 'approve')).toMatchObject({
      status: 404,
      code: 'not_found',
    })
})

test.each([
  { email: 'other@example.test' },
  { firstName: 'Eve' },
  { formData: { city: 'Other' } },
  { reviewedBy: cast.admin.id },
  { reviewedByDisplay: 'Someone else' },
  { approvedAt: '2020-01-01T00:00:00.000Z' },
  { submittedAt: null },
  { createdAt: '2020-01-01T00:00:00.000Z' },
  { member: cast.admin.member },
  { tokenHash: 'mine' },
  { silent: true },
])('a reviewer cannot rewrite %j, alone or along with a decision', async (change) => {
  const { id } = await app.create('join-requests', { ...newApplicant(), status: 'submitted' })
  const before = await app.stored('join-requests', id)
  for (const body of [change, { ...change, status: 'approved' }]) {
    expect((await app.patch(`/join-requests/${id}`, { as: cast.root, body })).code).toBe(
      'field_forbidden',
    )
  }
  expect(await app.stored('join-requests', id)).toEqual(before)
})

test('a reviewer cannot confirm for the applicant or reopen a request, and may send a request back whole', async () => {
  const [unconfirmed, waiting] = [await apply(app), await applyAndConfirm(app)]
  const patch = (id: any, body: object) => app.patch(`/join-requests/${id}`, { as, body })
  expect((await patch(unconfirmed.id, { status: 'submitted' })).code).toBe('not_submitted')
  const { body: whole } = await app.get(`/join-requests/${waiting.id}`, { as })
  expect((await patch(waiting.id, { ...whole, status: 'approved' })).status).toBe(200)
  for (const status of ['submitted', 'pending_confirmation'])
    expect((await patch(waiting.id, { status })).code).toBe('not_submitted')
})

test('a trusted bulk approval promotes each request, and a bulk approval from outside is refused', async () => {
  const applicants = [await applyAndConfirm(app), await applyAndConfirm(app)]
  const ids = applicants.map(({ id }) => id)
  expect(
    (
      await app.patch(`/join-requests?where[id][in]=${ids.join()}`, {
        as,
        body: { status: 'approved' },
      })
    ).status,
  ).toBe(403)
  await app.payload.update({
    ...system,
    collection: 'join-requests',
    where: { id: { in: ids } },
    data: { status: 'approved' },
  })
  for (const { email } of applicants) expect(await membersOf(email)).toHaveLength(1)
})

test('an approval whose commit fails is not acknowledged', async () => {
  const { id } = await applyAndConfirm(app)
  await app.sql(`create function fail() returns trigger language plpgsql as $$ begin raise 'no'; end $$;
    create constraint trigger fail after insert on members initially deferred for each row execute function fail()`)
  const statuses = [
    (await ways['the action route'](id, 'approve')).status,
    (await ways['an update of status'](id, 'approve')).status,
  ]
  await app.sql('drop function fail cascade')
  expect(statuses).toEqual([500, 500])
  expect((await app.stored('join-requests', id)).status).toBe('submitted')
})

test('the review record outlives the reviewer’s login and the member', async () => {
  const reviewer = await app.login('temporary', 'kassenwart')
  const { id } = await applyAndConfirm(app)
  const { doc } = (await ways['the action route'](id, 'approve', {}, reviewer)).body
  await app.delete(`/users/${reviewer.id}`, { as: cast.admin })
  await app.delete(`/members/${doc.member}`, { as: cast.admin })
  expect(await app.stored('join-requests', id)).toMatchObject({
    status: 'approved',
    member: null,
    reviewedBy: null,
    reviewedByDisplay: reviewer.email,
  })
})

test('the welcome has the member number and the fee', async () => {
  const { id: feeType } = await app.create('fee-types', {
    name: 'Adults',
    amount: 12_000,
    joiningFee: 500,
  })
  const { email, id } = await applyAndConfirm(app)
  const { member } = (
    await app.post(`/join-requests/${id}/approve?depth=0`, {
      as: cast.kassenwart,
      body: { feeType },
    })
  ).body.doc
  await app.runJobs()
  const { memberNumber } = await app.stored('members', member.id ?? member)
  expect(app.mailbox.to(email).find(({ subject }) => subject?.startsWith('Welcome'))?.text).toMatch(
    new RegExp(`Member number: ${memberNumber}\\nFee: Adults \\(€120.00, .*€5.00`),
  )
})
