import { setTimeout as sleep } from 'node:timers/promises'

import { isStaff } from 'payload-club'

import { cast, idType, useApp } from '../support/app.ts'
import { askForLink, tokenInCookie, useLink } from '../support/area.ts'
import { type Login, password } from '../support/cast.ts'
import { runCli } from '../support/cli.ts'
import { giveRole, inClub, newClub } from '../support/clubs.ts'
import { serverURL } from '../support/host.ts'
import { startOnOwnSchema } from '../support/hostsSchema.ts'
import { oidcClient, openProvider } from '../support/oidcProvider.ts'
import { iban, sepa } from '../support/samples.ts'
import { codeOf, newSession, setUpFactor } from '../support/secondFactor.ts'
import { newGroup, newHead } from '../support/sections.ts'
import { signInAt } from '../support/signIn.ts'

const provider = await openProvider([`${serverURL}/api/club/oidc/sso/callback`])
afterAll(() => provider.stop())
const oidc = [{ ...oidcClient, id: 'sso', issuer: provider.issuer, trust: true }]
const required = { status: 403, code: 'second_factor_required' }
let count = 0

describe('with one club', () => {
  const app = useApp({ plugin: { loginLinks: true, oidc } })
  const verify = (as: Login, code: string) =>
    app.post('/club/second-factor/verify', { as, body: { code } })
  const tryRights = (as: any) => app.get('/join-requests', { as })
  const protectedLogin = async (key = 'kassenwart') => {
    const login = await app.login(`factor${++count}`, key)
    return { login, ...(await setUpFactor(app, login)) }
  }

  test('nothing changes until the first code is right, and the secret is never stored in the clear', async () => {
    const as = await app.login('careful', 'kassenwart')
    const other = await newSession(app, as)
    const confirm = (code: string) =>
      app.post('/club/second-factor/confirm', { as, body: { code } })
    expect(await confirm('123456')).toMatchObject({ status: 409, code: 'no_second_factor' })
    const { uri } = (await app.post('/club/second-factor', { as })).body
    expect(uri).toMatch(/^otpauth:\/\/totp\/.+careful%40club\.test\?/)
    const secret = new URL(uri).searchParams.get('secret')!
    expect(await confirm(codeOf(secret, 5))).toMatchObject({ status: 400, code: 'invalid_input' })
    expect((await tryRights(other)).status).toBe(200)

    const { recoveryCodes } = (await confirm(codeOf(secret))).body
    expect(new Set(recoveryCodes).size).toBe(10)
    expect((await tryRights(as)).status).toBe(200)
    expect(await tryRights(other)).toMatchObject(required)
    expect((await app.get('/club/second-factor', { as: other })).body).toEqual({
      isSetUp: true,
      awaitsCode: true,
      recoveryCodesLeft: 10,
    })
    const stored = JSON.stringify([
      await app.sql('select * from club_second_factors'),
      await app.all('audit-log'),
      app.logs,
    ])
    for (const each of [secret, recoveryCodes[0], recoveryCodes[0].replaceAll('-', '')])
      expect(stored).not.toContain(each)
    expect((await app.all('audit-log', { resource: { equals: 'users' } })).at(-1).changes).toEqual({
      secondFactor: { from: false, to: true },
    })
    await app.runJobs()
    expect(app.mailbox.to(as.email).map(({ subject }) => subject)).toEqual([
      expect.stringContaining('second factor'),
    ])
  })

  test('a code works once, and one step early or late', async () => {
    const login = await app.login('steps', 'kassenwart')
    const sessions = []
    for (let made = 0; made < 4; made++) sessions.push(await newSession(app, login))
    // All of it has to happen within one step.
    if (Date.now() % 30_000 > 20_000) await sleep(30_100 - (Date.now() % 30_000))
    const { secret } = await setUpFactor(app, login)
    const [late, early, racer, rival] = sessions as [Login, Login, Login, Login]
    const statuses = []
    for (const steps of [0, -2, 2, -1])
      statuses.push((await verify(late, codeOf(secret, steps))).status)
    statuses.push((await verify(early, codeOf(secret, -1))).status)
    expect(statuses).toEqual([400, 400, 400, 200, 400])
    const race = await Promise.all([racer, rival].map((as) => verify(as, codeOf(secret, 1))))
    expect(race.map(({ status }) => status).sort()).toEqual([200, 400])
    expect([(await tryRights(late)).status, (await tryRights(early)).status]).toEqual([200, 403])
  })

  test('a recovery code works once, however it is typed, and a refreshed token stays verified', async () => {
    const { login, recoveryCodes } = await protectedLogin()
    const [first, second] = [await newSession(app, login), await newSession(app, login)]
    expect(
      (await verify(first, ` ${recoveryCodes[3]!.toUpperCase().replaceAll('-', ' ')}`)).status,
    ).toBe(200)
    expect((await verify(second, recoveryCodes[3]!)).status).toBe(400)
    const refreshed = async (as: Login) => ({
      token: (await app.post('/users/refresh-token', { as })).body.refreshedToken,
    })
    expect((await tryRights(await refreshed(first))).status).toBe(200)
    expect(await tryRights(await refreshed(second))).toMatchObject(required)
  })

  test('five wrong codes lock the login’s factor, in all its sessions and for longer each time', async () => {
    const { login, recoveryCodes, secret } = await protectedLogin()
    const [as, fresh] = [await newSession(app, login), await newSession(app, login)]
    const guesses = await Promise.all(
      Array.from({ length: 8 }, () => verify(as, codeOf(secret, 9))),
    )
    expect(guesses.map(({ status }) => status).sort()).toEqual([
      400, 400, 400, 400, 400, 429, 429, 429,
    ])
    expect(await verify(fresh, recoveryCodes[0]!)).toMatchObject({
      code: 'rate_limited',
      text: expect.stringContaining('1 min'),
    })
    const wait = () =>
      app.sql('update club_second_factors set locked_until = now() where user_id = $1', [login.id])
    await wait()
    await verify(as, 'wrong')
    expect((await verify(as, 'wrong')).text).toContain('2 min')
    await wait()
    expect((await verify(fresh, recoveryCodes[0]!)).status).toBe(200)
  })

  test('a link, a reset and a provider each give a session that has to give a code', async () => {
    provider.accounts.olga = {
      email: 'olga@example.test',
      email_verified: true,
      given_name: 'Olga',
      family_name: 'Oidc',
    }
    const signIn = () => signInAt(app, 'sso', provider, 'olga')
    const first = await signIn()
    expect(first.headers.get('Location')).toBe('/api/club/area')
    const [{ id, email }] = await app.all('users', { email: { equals: 'olga@example.test' } })
    const [held] = await app.all('role-assignments', { user: { equals: id } })
    await app.update('role-assignments', held.id, { role: await app.role('kassenwart') })
    const { recoveryCodes } = await setUpFactor(app, { id, email, token: tokenInCookie(first)! })
    const byProvider = await signIn()
    expect(byProvider.headers.get('Location')).toBe('/api/club/area?page=code')
    const reset = async () => {
      const token = await app.payload.forgotPassword({
        collection: 'users',
        data: { email },
        disableEmail: true,
      })
      return app.post('/users/reset-password', { body: { token, password } })
    }
    for (const wayIn of [
      () => byProvider,
      async () => useLink(app, await askForLink(app, email)),
      reset,
    ]) {
      const as = { id, email, token: tokenInCookie(await wayIn())! }
      expect(await tryRights(as)).toMatchObject(required)
      await verify(as, recoveryCodes.pop()!)
      expect((await tryRights(as)).status).toBe(200)
    }
  })

  test('an unverified session changes no credential, address or mandate', async () => {
    await app.update('clubs', cast.club, { sepa })
    const { login } = await protectedLogin('admin')
    const own = await app.create('members', { lastName: 'Own', user: login.id })
    const child = await app.create('members', { lastName: 'Child', guardians: [login.id] })
    const as = await newSession(app, login)
    const before = await app.sql('select email, hash from users where id = $1', [login.id])
    const answers = [
      await app.patch(`/users/${login.id}`, { as, body: { password: 'another password' } }),
      await app.patch(`/users/${login.id}`, { as, body: { email: 'thief@example.test' } }),
      await app.patch(`/members/${own.id}`, { as, body: { email: 'thief@example.test' } }),
      await app.patch(`/members/${child.id}`, { as, body: { email: 'thief@example.test' } }),
      await app.post(`/members/${own.id}/mandate`, { as, body: { iban, consent: true } }),
      await app.post('/mandates', { as, body: { iban, member: own.id } }),
      await app.post('/club/second-factor', { as }),
      await app.post('/club/second-factor/confirm', { as, body: { code: '123456' } }),
      await app.post('/club/second-factor/reset', { as }),
      await app.post('/club/sessions/end', { as }),
      await app.get('/club/oidc/sso', { as, headers: { Accept: 'application/json' } }),
      await app.delete('/club/oidc/sso', { as }),
    ]
    expect(answers.map(({ code }) => code)).toEqual(answers.map(() => required.code))
    expect(await app.sql('select email, hash from users where id = $1', [login.id])).toEqual(before)
    expect([await app.all('mandates'), (await app.stored('members', child.id)).email]).toEqual([
      [],
      null,
    ])
    expect((await app.patch(`/members/${own.id}`, { as, body: { phone: '1' } })).status).toBe(200)
  })

  test('unverified staff are no staff, to the host’s collections either', async () => {
    const login = await app.login('staff')
    await app.create('platform-staff', { user: login.id, level: 'editor' })
    await setUpFactor(app, login)
    const seen = []
    for (const as of [login, await newSession(app, login)]) {
      const { user } = await app.payload.auth({
        headers: new Headers({ Authorization: `JWT ${as.token}` }),
      })
      seen.push([
        (await app.get('/posts', { as })).status,
        await isStaff({ payload: app.payload, user }),
      ])
    }
    expect(seen).toEqual([
      [200, true],
      [403, false],
    ])
  })

  test('whoever may change a password resets the factor, which ends that login’s sessions', async () => {
    const { login } = await protectedLogin()
    const waiting = await newSession(app, login)
    const reset = (as: Login, user = login.id) =>
      app.post('/club/second-factor/reset', { as, body: { user } })
    expect((await reset(cast.kassenwart)).status).toBe(404)
    expect(await reset(cast.admin, cast.root.id)).toMatchObject({
      status: 403,
      code: 'higher_rank',
    })
    expect((await reset(cast.admin)).status).toBe(200)
    expect((await app.get('/users/me', { as: waiting })).body.user).toBeNull()
    expect((await tryRights(await newSession(app, login))).status).toBe(200)
    expect((await reset(cast.admin)).code).toBe('no_second_factor')
    expect(
      (
        await app.all('audit-log', { resource: { equals: 'users' }, outcome: { equals: 'done' } })
      ).at(-1),
    ).toMatchObject({
      actor: cast.admin.id,
      changes: { secondFactor: { from: true, to: false } },
    })
  })

  test('a command resets the factor of someone whom nobody else can help', async () => {
    const { login } = await protectedLogin('admin')
    const reset = () => runCli({ url: app.url, idType }, 'club:reset-second-factor', login.email)
    expect(await reset()).toMatchObject({ exitCode: 0 })
    expect((await tryRights(await newSession(app, login))).status).toBe(200)
    expect(await reset()).toMatchObject({
      exitCode: 1,
      output: expect.stringContaining('no second factor'),
    })
  })

  test('a login sees its sessions, and ends one or all the others', async () => {
    const as = await app.login('travelling', 'mitglied')
    const agent =
      'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0 Mobile Safari/537.36'
    const [phone, laptop] = [
      await newSession(app, as, { 'User-Agent': agent }),
      await newSession(app, as),
    ]
    const { docs } = (await app.get('/club/sessions', { as })).body
    expect(docs.map(({ device, isCurrent }: any) => [device, isCurrent])).toEqual([
      [null, false],
      ['Chrome, Android', false],
      [null, true],
    ])
    const areIn = () =>
      Promise.all(
        [as, phone, laptop].map(
          async (each) => (await app.get('/users/me', { as: each })).body.user !== null,
        ),
      )
    const body = { session: docs[1].id }
    expect((await app.post('/club/sessions/end', { as: cast.admin, body })).status).toBe(404)
    expect((await app.post('/club/sessions/end', { as, body })).body).toEqual({ ended: 1 })
    expect(await areIn()).toEqual([true, false, true])
    expect((await app.graphql('mutation { clubEndSessions { ended } }', { as })).data).toEqual({
      clubEndSessions: { ended: 1 },
    })
    expect(await areIn()).toEqual([true, false, false])
  })
})

describe('requireSecondFactor', () => {
  const app = useApp({ plugin: { multiClub: true } })

  test('leaves everyone without a factor with own_data in that club, and is turned on by someone who has one', async () => {
    const other = await newClub(app)
    await giveRole(app, cast.kassenwart, 'kassenwart', other)
    const group = await newGroup(app)
    const [head, leader] = [
      await newHead(app, group, await app.role('kassenwart')),
      await newHead(app, group, undefined),
    ]
    await app.update('member-groups', leader.membership, { leads: true })
    const turnOn = () =>
      app.patch(`/clubs/${cast.club}`, { as: cast.admin, body: { requireSecondFactor: true } })
    const probes = async () =>
      [
        await app.get('/join-requests', inClub(cast.club, cast.kassenwart)),
        await app.get('/join-requests', inClub(cast.club, cast.platformAdmin)),
        await app.get('/join-requests', { as: cast.root }),
        await app.get(`/members/${leader.member}`, { as: head }),
        await app.get(`/groups/${group}/members`, { as: leader }),
      ].map(({ code }) => code)
    expect(await turnOn()).toMatchObject(required)
    expect(await probes()).toEqual(Array(5).fill(undefined))
    await setUpFactor(app, cast.admin)
    expect((await turnOn()).status).toBe(200)
    expect(await probes()).toEqual(Array(5).fill(required.code))

    for (const as of [cast.kassenwart, cast.platformAdmin])
      expect((await app.get('/join-requests', inClub(other, as))).status).toBe(200)
    expect(
      (await app.get('/club/me', { as: cast.mitglied })).body.actor.secondFactor,
    ).toBeUndefined()
    expect((await app.get('/club/me', { as: cast.vorstand })).body).toMatchObject({
      permissionSet: 'own_data',
      actor: { secondFactor: 'missing' },
    })
    for (const as of [cast.kassenwart, cast.platformAdmin, cast.root, head, leader])
      await setUpFactor(app, as)
    expect(await probes()).toEqual(Array(5).fill(undefined))
    expect(
      (await app.post('/club/second-factor/reset', { as: cast.admin, body: { user: head.id } }))
        .code,
    ).toBe('credentials_forbidden')
  })
})

test('an API key is asked for no code, and an unverified session neither makes nor reveals one', async () => {
  const app = await startOnOwnSchema({
    change: (config: any) => ({
      ...config,
      collections: [
        { slug: 'users', auth: { useAPIKey: { reveal: true } }, fields: [] },
        ...config.collections.slice(1),
      ],
    }),
  })
  try {
    const login = await app.login('first')
    await app.update('users', login.id, { enableAPIKey: true, apiKey: 'a key that is long enough' })
    await setUpFactor(app, login)
    const headers = { Authorization: 'users API-Key a key that is long enough' }
    expect((await app.get('/join-requests', { headers })).status).toBe(200)
    expect((await app.post('/club/second-factor', { headers })).code).toBe('no_session')
    const as = await newSession(app, login)
    const reveal = (by: Login) => app.post(`/users/${login.id}/api-key/reveal`, { as: by })
    expect([(await reveal(login)).status, (await reveal(as)).status]).toEqual([200, 403])
    expect(
      await app.patch(`/users/${login.id}`, { as, body: { apiKey: 'the thief’s own key' } }),
    ).toMatchObject(required)
  } finally {
    await app.close()
  }
})
