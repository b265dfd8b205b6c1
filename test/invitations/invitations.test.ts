import { cast, unusedId, useApp } from '../support/app.ts'
import { password } from '../support/cast.ts'
import { invite, loginsWith, newAddress, rolesOf } from '../support/inviting.ts'
import { openForm, requestsOf } from '../support/joining.ts'
import { tokenIn } from '../support/mailbox.ts'

const app = useApp()
const { admin, kassenwart } = cast
const body = { firstName: 'Ida', lastName: 'Invited', password }
const html = { Accept: 'text/html' }

const newMember = (more: object = {}) =>
  app.create('members', { lastName: 'Known', email: newAddress(), ...more })

const approve = async (email: string) => {
  const [{ id }] = await requestsOf(app, email)
  expect((await app.post(`/join-requests/${id}/approve`, { as: kassenwart })).status).toBe(200)
}

describe('the link', () => {
  test('lasts 14 days, is stored as a hash, and no API has that', async () => {
    const { expiresAt, id, token } = await invite(app)
    expect((Date.parse(expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(14, 1)
    const [row] = await app.sql('select * from invitations where id = $1', [id])
    expect(row.token_hash).toMatch(/^[0-9a-f]{64}$/)
    expect(
      JSON.stringify([
        row,
        await app.sql('select * from payload_jobs'),
        await app.all('audit-log'),
        app.logs,
      ]),
    ).not.toContain(token)
    expect(
      (await app.get(`/invitations/${id}?showHiddenFields=true`, { as: cast.root })).text,
    ).not.toContain(row.token_hash)
    expect(
      (await app.get('/invitations?where[tokenHash][exists]=true', { as: cast.root })).status,
    ).toBe(400)
  })

  test('is not used up by fetching it, and is by accepting', async () => {
    const { email, id, path } = await invite(app)
    const before = await app.stored('invitations', id)
    expect((await app.get(path, { headers: html })).text).toContain(email)
    const form = (await app.get(path, { headers: { Accept: 'application/json' } })).body
    expect(form).toMatchObject({ email, hasLogin: false })
    expect(form.fields.map(({ name }: any) => name)).toEqual(['firstName', 'lastName', 'password'])
    expect(await app.stored('invitations', id)).toEqual(before)

    expect((await app.post(path, { body })).body).toEqual({
      status: 'accepted',
      awaitsApproval: true,
    })
    expect(await app.post(path, { body })).toMatchObject({ status: 410, code: 'link_expired' })
    expect((await app.get(path, { headers: html })).status).toBe(410)
  })

  test('makes one user of ten parallel accepts', async () => {
    const { email, path } = await invite(app, { skipApproval: true })
    const answers = await Promise.all(Array.from({ length: 10 }, () => app.post(path, { body })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(410)])
    expect(await loginsWith(app, email)).toHaveLength(1)
    expect(await requestsOf(app, email)).toHaveLength(1)
    expect(await app.all('members', { email: { equals: email } })).toHaveLength(1)
  })

  test('survives bad input, which leaves nothing behind', async () => {
    const { email, path } = await invite(app)
    for (const bad of [
      { password: 'short' },
      { password: 12_345_678 },
      { password: undefined },
      { lastName: '' },
    ]) {
      const answer = await app.post(path, { body: { ...body, ...bad } })
      expect(answer.body.errors[0].data.errors.map(({ path }: any) => path)).toEqual(
        Object.keys(bad),
      )
    }
    const page = await app.post(path, {
      headers: html,
      body: new URLSearchParams({ ...body, firstName: '"><b>', lastName: '' }),
    })
    expect(page.status).toBe(400)
    expect(page.text).not.toMatch(new RegExp(`<b>|${password}`))
    expect(await loginsWith(app, email)).toEqual([])
    expect((await app.post(path, { body })).status).toBe(200)
  })

  test('is replaced by a resend, which also renews one that has run out', async () => {
    const { email, id, path } = await invite(app)
    await app.sql(`update invitations set expires_at = now() - interval '1 second' where id = $1`, [
      id,
    ])
    expect((await app.post(path, { body })).status).toBe(410)
    expect((await app.post(`/invitations/${id}/resend`, { as: kassenwart })).status).toBe(200)
    expect((await app.get(path)).status).toBe(410)
    await app.runJobs()
    const token = tokenIn(await app.mailbox.mailTo(email, 2))
    expect((await app.post(`/club/invitation/${token}`, { body })).status).toBe(200)
    expect((await app.post(`/invitations/${id}/resend`, { as: admin })).code).toBe('not_pending')
  })

  test('ends for good when it is revoked', async () => {
    const { id, path } = await invite(app)
    expect((await app.post(`/invitations/${id}/revoke`, { as: cast.vorstand })).status).toBe(403)
    expect((await app.post(`/invitations/${unusedId}/revoke`, { as: admin })).status).toBe(404)
    expect((await app.post(`/invitations/${id}/revoke`, { as: kassenwart })).body.doc.status).toBe(
      'revoked',
    )
    expect((await app.post(path, { body })).status).toBe(410)
    expect(
      (await app.patch(`/invitations/${id}`, { as: admin, body: { status: 'pending' } })).code,
    ).toBe('not_pending')
  })

  test('is one for an address, until that one has run out', async () => {
    const email = newAddress()
    const send = () => app.post('/invitations', { as: admin, body: { email } })
    const answers = await Promise.all([send(), send(), send()])
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 400, 400])
    await app.sql(`update invitations set expires_at = now() where email = $1`, [email])
    expect((await send()).status).toBe(201)
  })

  test('rests while the club has invitations switched off', async () => {
    const { path } = await invite(app)
    await app.update('clubs', cast.club, { allowInvitations: false })
    expect((await app.post(path, { body })).status).toBe(410)
    expect(
      (await app.post('/invitations', { as: admin, body: { email: newAddress() } })).code,
    ).toBe('invitations_disabled')
    await app.update('clubs', cast.club, { allowInvitations: true })
    expect((await app.post(path, { body })).status).toBe(200)
  })
})

describe('a newcomer', () => {
  afterEach(() => openForm(app))

  test('fills in the join form, confirms nothing more, and has no role until approval', async () => {
    await openForm(app, [{ name: 'city', required: true }])
    const { email, path } = await invite(app, { role: await app.role('vorstand') })
    expect((await app.post(path, { body })).code).toBe('invalid_input')
    await app.post(path, {
      body: { ...body, city: 'Kiel', email: 'other@example.test', role: await app.role('admin') },
    })
    const [login] = await loginsWith(app, email)
    expect(await requestsOf(app, email)).toMatchObject([
      { status: 'submitted', source: 'invitation', user: login.id },
    ])
    expect(await rolesOf(app, login.id)).toEqual([])
    expect((await app.post('/users/login', { body: { email, password } })).status).toBe(200)

    await approve(email)
    expect(await rolesOf(app, login.id)).toEqual(['vorstand'])
    expect(await app.all('members', { user: { equals: login.id } })).toMatchObject([
      { email, city: 'Kiel' },
    ])
    await app.runJobs()
    expect(app.mailbox.to(email).filter(({ text }) => text!.includes('/confirm'))).toEqual([])
  })

  test('has no role after a rejection', async () => {
    const { email, path } = await invite(app, { role: await app.role('admin') })
    await app.post(path, { body })
    const [request] = await requestsOf(app, email)
    expect((await app.post(`/join-requests/${request.id}/reject`, { as: admin })).status).toBe(200)
    expect(await rolesOf(app, request.user)).toEqual([])
  })

  test('is approved in the inviter’s name with skipApproval', async () => {
    const { email, path } = await invite(app, { skipApproval: true }, kassenwart)
    expect((await app.post(path, { body })).body.awaitsApproval).toBe(false)
    const [request] = await requestsOf(app, email)
    expect(request).toMatchObject({ status: 'approved', reviewedBy: kassenwart.id })
    expect(await rolesOf(app, request.user)).toEqual(['mitglied'])
  })

  test('waits for approval after all when the inviter may not write one of the answers', async () => {
    await app.create('custom-fields', { name: 'Health', type: 'text', readableBy: [] })
    await openForm(app, [{ name: 'customFields.health' }])
    const { email, path } = await invite(app, { skipApproval: true }, kassenwart)
    const answer = await app.post(path, { body: { ...body, customFields: { health: 'Asthma' } } })
    expect(answer.body.awaitsApproval).toBe(true)
    expect(await requestsOf(app, email)).toMatchObject([{ status: 'submitted' }])
  })

  test('is logged in by the page', async () => {
    const { path } = await invite(app)
    const { headers } = await app.post(path, { headers: html, body: new URLSearchParams(body) })
    const token = /payload-token=([^;]+)/.exec(headers.get('Set-Cookie')!)![1]!
    expect((await app.get('/users/me', { as: { token } as any })).body.user).not.toBeNull()
  })

  test('accepts over GraphQL', async () => {
    const { email, token } = await invite(app)
    const variables = { token, data: body }
    const seen = await app.graphql(
      'query($token: String!) { clubInvitation(token: $token) { email fields { name } } }',
      { variables },
    )
    expect(seen.data.clubInvitation.email).toBe(email)
    const accept = () =>
      app.graphql(
        'mutation($token: String!, $data: ClubJSON) { clubAcceptInvitation(token: $token, data: $data) { status } }',
        { variables },
      )
    expect((await accept()).data.clubAcceptInvitation.status).toBe('accepted')
    expect((await accept()).code).toBe('link_expired')
  })
})

describe('someone who has a login', () => {
  test('accepts Mail@Example.org as mail@example.org, logged in, and keeps their password', async () => {
    const credentials = { email: 'mail@example.org', password }
    const { id } = await app.create('users', credentials)
    const as = (await app.post('/users/login', { body: credentials })).body
    const { path } = await invite(app, { email: 'Mail@Example.org', skipApproval: true })
    const sent = { ...body, password: 'taken over' }

    expect((await app.post(path, { body: sent })).code).toBe('login_required')
    expect((await app.post(path, { as: cast.noRole, body: sent })).code).toBe('wrong_login')
    expect((await app.post(path, { as: cast.customer, body: sent })).code).toBe('wrong_login')
    expect((await app.post(path, { as, body: sent })).status).toBe(200)
    expect(await rolesOf(app, id)).toEqual(['mitglied'])
    expect((await app.post('/users/login', { body: credentials })).status).toBe(200)
  })

  test('is not demoted by an invitation with the default role', async () => {
    const { path } = await invite(app, { email: cast.vorstand.email }, kassenwart)
    expect((await app.post(path, { as: cast.vorstand })).status).toBe(200)
    expect(await rolesOf(app, cast.vorstand.id)).toEqual(['vorstand'])
    expect(await requestsOf(app, cast.vorstand.email)).toEqual([])
  })
})

describe('an invitation that names a member', () => {
  test('asks only for a password, links the login and gives the role', async () => {
    const member = await newMember()
    const { path } = await invite(app, { member: member.id, role: await app.role('kassenwart') })
    expect((await app.post(path, { body: { password } })).body.awaitsApproval).toBe(false)
    const [login] = await loginsWith(app, member.email)
    expect((await app.stored('members', member.id)).user).toBe(login.id)
    expect(await rolesOf(app, login.id)).toEqual(['kassenwart'])
    expect(await requestsOf(app, member.email)).toEqual([])
  })

  test('does not take the member from another login', async () => {
    const linked = { member: cast.mitglied.member, email: newAddress() }
    expect((await app.post('/invitations', { as: admin, body: linked })).code).toBe(
      'already_linked',
    )

    const member = await newMember()
    const { email, path } = await invite(app, { member: member.id, email: newAddress() })
    const user = (await app.login('quicker', 'mitglied')).id
    await app.update('members', member.id, { user })
    expect((await app.post(path, { body })).code).toBe('already_linked')
    expect((await app.stored('members', member.id)).user).toBe(user)
    expect(await loginsWith(app, email)).toEqual([])
  })

  test('says whose login it makes, and ends when the address is corrected or another is invited', async () => {
    const member = await newMember()
    const mistyped = await invite(app, { member: member.id })
    expect((await app.get(mistyped.path)).text).toContain('the login of Known')
    await app.update('members', member.id, { email: newAddress() })
    expect((await app.get(mistyped.path)).status).toBe(410)
    const corrected = await invite(app, { member: member.id })
    await invite(app, { member: member.id, email: newAddress() })
    expect((await app.get(corrected.path)).status).toBe(410)
  })

  test('does not go to the login of another member, or of a guardian', async () => {
    const guardian = await app.login('guardian', 'mitglied')
    for (const { email } of [guardian, cast.mitglied]) {
      const member = (await newMember({ email, guardians: [guardian.id] })).id
      expect((await app.post('/invitations', { as: admin, body: { member } })).text).toContain(
        'an address of their own',
      )
    }
  })

  test('goes with its member, or with its role', async () => {
    const member = await newMember()
    const role = await app.create('roles', { name: 'Passing', permissionSet: 'read_only' })
    const invitations = [
      await invite(app, { member: member.id }),
      await invite(app, { role: role.id }),
    ]
    expect((await app.delete(`/members/${member.id}`, { as: admin })).status).toBe(200)
    expect((await app.delete(`/roles/${role.id}`, { as: admin })).status).toBe(200)
    for (const { path } of invitations) expect((await app.post(path, { body })).status).toBe(410)
  })
})

describe('the sender', () => {
  test('must be an admin to name a member or a role, and changes neither later', async () => {
    const role = await app.role('admin')
    for (const more of [
      { role },
      { member: (await newMember()).id },
      { status: 'accepted' },
      { invitedBy: admin.id },
    ]) {
      const answer = await app.post('/invitations', {
        as: kassenwart,
        body: { email: newAddress(), ...more },
      })
      expect([more, answer.code]).toEqual([more, 'field_forbidden'])
    }
    const own = await invite(app, {}, kassenwart)
    const admins = await invite(app, { role })
    for (const change of [{ role }, { email: newAddress() }, { skipApproval: true }]) {
      expect(
        (await app.patch(`/invitations/${own.id}`, { as: kassenwart, body: change })).code,
      ).toBe('field_immutable')
    }
    expect((await app.post(`/invitations/${admins.id}/resend`, { as: kassenwart })).code).toBe(
      'forbidden',
    )
  })

  test('takes the invitations along when the right goes, until an admin sends them again', async () => {
    const sender = await app.login('fading', 'admin')
    const [assignment] = await app.all('role-assignments', { user: { equals: sender.id } })
    const plain = await invite(app, {}, sender)
    const named = await invite(app, { member: (await newMember()).id }, sender)
    const waiting = await invite(app, { role: await app.role('admin') }, sender)
    await app.post(waiting.path, { body })

    await app.update('role-assignments', assignment.id, { role: await app.role('kassenwart') })
    expect((await app.get(plain.path)).status).toBe(200)
    expect((await app.post(named.path, { body })).status).toBe(410)
    await approve(waiting.email)
    expect(await rolesOf(app, (await loginsWith(app, waiting.email))[0].id)).toEqual(['mitglied'])

    await app.post(`/invitations/${named.id}/resend`, { as: admin })
    await app.runJobs()
    expect(
      (
        await app.post(`/club/invitation/${tokenIn(await app.mailbox.mailTo(named.email, 2))}`, {
          body,
        })
      ).status,
    ).toBe(200)
  })

  test('takes them along when deleted', async () => {
    const sender = await app.login('leaving', 'admin')
    const open = await invite(app, { role: await app.role('admin') }, sender)
    const waiting = await invite(app, { role: await app.role('admin') }, sender)
    await app.post(waiting.path, { body })
    expect((await app.delete(`/users/${sender.id}`, { as: admin })).status).toBe(200)
    expect((await app.post(open.path, { body })).status).toBe(410)
    await approve(waiting.email)
    expect(await rolesOf(app, (await loginsWith(app, waiting.email))[0].id)).toEqual(['mitglied'])
  })
})

test('an admin invites a selection of members, and learns who was left out', async () => {
  const email = newAddress()
  const child = await newMember({ email })
  const parent = await newMember({ email, birthDate: '1980-01-01' })
  const single = await newMember()
  const offline = await newMember({ email: null })
  const members = [child.id, parent.id, single.id, offline.id, cast.mitglied.member]

  expect(
    (await app.post('/invitations/members', { as: kassenwart, body: { members } })).status,
  ).toBe(403)
  const result = (await app.post('/invitations/members', { as: admin, body: { members } })).body
  expect(result.invited).toBe(2)
  expect(Object.fromEntries(result.skipped.map(({ code, member }: any) => [code, member]))).toEqual(
    {
      already_invited: child.id,
      no_email: offline.id,
      already_linked: cast.mitglied.member,
    },
  )
  expect(await app.all('invitations', { email: { equals: email } })).toMatchObject([
    { member: parent.id },
  ])
  await app.runJobs()
  expect([email, single.email].map((address) => app.mailbox.to(address).length)).toEqual([1, 1])

  const again = await app.graphql(
    'mutation($where: ClubJSON) { inviteMembers(where: $where) { invited } }',
    {
      as: admin,
      variables: { where: { id: { in: members } } },
    },
  )
  expect(again.data.inviteMembers.invited).toBe(0)
})

test('the mail says who invites, and to what', async () => {
  const [member, email] = [await newMember({ firstName: 'Kai' }), newAddress()]
  await app.post('/invitations', {
    as: admin,
    body: { member: member.id, role: await app.role('kassenwart') },
  })
  await app.post('/invitations', { as: cast.root, body: { email } })
  await app.runJobs()
  const said = async (to: string) =>
    (await app.mailbox.mailTo(to)).text!.split('\n\n')[2]!.split('\n')
  expect([await said(member.email), await said(email)]).toEqual([
    [
      'The invitation is from admin Cast.',
      'It is for a login to the data that the club has on Kai Known.',
      'The login gets the role Kassenwart.',
    ],
    [`The invitation is from ${cast.root.email}.`, 'It is to join the club.'],
  ])
})
