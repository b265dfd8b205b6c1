import { cast, startApp, useApp } from '../support/app.ts'
import { askForLink, browsing, tokenInCookie, useLink } from '../support/area.ts'
import { password } from '../support/cast.ts'
import { serverURL } from '../support/host.ts'
import { startOnOwnSchema } from '../support/hostsSchema.ts'

const expired = { status: 410, code: 'link_expired' }

describe('with loginLinks', () => {
  const app = useApp({ plugin: { loginLinks: true } })
  const logsIn = async (email: string) =>
    (await app.post('/users/login', { body: { email, password } })).status === 200

  test('a link makes an ordinary session, once, and a scanner’s GET does not use it up', async () => {
    const { email, id } = cast.mitglied
    const [older, token] = [await askForLink(app, email), await askForLink(app, email)]
    expect(
      JSON.stringify([await app.sql('select * from club_sign_in_links'), app.logs]),
    ).not.toContain(token)
    const page = await app.get(`/club/login-link/${token}`)
    expect([page.status, page.headers.getSetCookie(), page.headers.get('X-Frame-Options')]).toEqual(
      [200, [], 'DENY'],
    )
    const answers = await Promise.all([useLink(app, token), useLink(app, token)])
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 410])
    const used = answers.find(({ status }) => status === 200)!
    expect(used.body).toMatchObject({ token: tokenInCookie(used), user: { id, email } })
    expect(Object.keys(used.body.user)).toEqual(expect.not.arrayContaining(['hash', 'salt']))
    const as = { ...cast.mitglied, token: used.body.token }
    expect((await app.get('/club/me', { as })).body.permissionSet).toBe('own_data')
    await app.post('/users/logout', { as })
    expect((await app.get('/users/me', { as })).body.user).toBeNull()
    expect(await useLink(app, older)).toMatchObject(expired)
  })

  test('it lasts 15 minutes, and only while the login has that address', async () => {
    const { email, id } = await app.login('slow', 'mitglied')
    const token = await askForLink(app, email)
    const [{ minutes }] = await app.sql(
      `select extract(epoch from expires_at - now())::float8 / 60 as minutes from club_sign_in_links where email = $1`,
      [email],
    )
    expect(minutes).toBeCloseTo(15, 0)
    await app.sql(`update club_sign_in_links set expires_at = now() - interval '1 second'`)
    expect(await useLink(app, token)).toMatchObject(expired)
    const second = await askForLink(app, email)
    await app.update('users', id, { email: 'moved@club.test' })
    expect(await useLink(app, second)).toMatchObject(expired)
    await app.login('slow')
    expect(await useLink(app, second)).toMatchObject(expired)
  })

  test('strangers, staff, members without a login and the dead get the same answer, and no mail', async () => {
    await app.create('members', { lastName: 'Unclaimed', email: 'unclaimed@example.test' })
    const dead = await app.login('dead', 'mitglied')
    await app.create('members', {
      lastName: 'Dead',
      user: dead.id,
      exitDate: '2020-01-01',
      exitReason: 'deceased',
    })
    const addresses = [cast.root, cast.editor, cast.customer, dead].map(({ email }) => email)
    for (const email of ['nobody@example.test', 'unclaimed@example.test', ...addresses])
      expect([email, await askForLink(app, email)]).toEqual([email, undefined])
    expect(await app.sql(`select from club_sign_in_links where token_hash is null`)).toEqual([])

    const rising = await app.login('rising', 'mitglied')
    const token = await askForLink(app, rising.email)
    await app.create('platform-staff', { user: rising.id, level: 'editor' })
    expect(await useLink(app, token)).toMatchObject(expired)
  })

  test('an address gets ten links an hour without a word, and a client is told of its limit', async () => {
    const { email } = await app.login('pestered', 'mitglied')
    const headers = { 'X-Forwarded-For': '198.51.100.7' }
    const statuses = []
    for (let count = 0; count < 31; count++)
      statuses.push(
        (await app.post('/club/login-link', { headers, body: { email: email.toUpperCase() } }))
          .status,
      )
    expect(statuses).toEqual([...Array(30).fill(202), 429])
    await app.runJobs()
    expect(app.mailbox.to(email)).toHaveLength(10)
  })

  test('a locked login stays locked, and loses nothing by trying', async () => {
    const { email, id } = await app.login('locked', 'mitglied')
    const token = await askForLink(app, email)
    await app.sql(`update users set lock_until = now() + interval '1 hour' where id = $1`, [id])
    expect(await useLink(app, token)).toMatchObject({ status: 403, code: 'login_blocked' })
    await app.sql('update users set lock_until = null where id = $1', [id])
    expect(await logsIn(email)).toBe(true)
  })

  test('the first link to an unproved address ends the password, sessions and providers, and later ones do not', async () => {
    const stranger = await app.login('victim', 'mitglied')
    const { email, id } = stranger
    await app.sql(
      `insert into club_identities (user_id, issuer, subject) values ($1, 'https://idp.test', 'x')`,
      [id],
    )
    const token = await askForLink(app, email)
    expect((await app.get(`/club/login-link/${token}`)).text).toContain('old password')
    const as = { ...stranger, token: (await useLink(app, token)).body.token }
    expect([
      await logsIn(email),
      (await app.get('/users/me', { as: stranger })).body.user,
      await app.sql('select from club_identities'),
    ]).toEqual([false, null, []])

    await app.patch(`/users/${id}`, { as, body: { password } })
    const second = await askForLink(app, email)
    expect((await app.get(`/club/login-link/${second}`)).text).not.toContain('old password')
    await useLink(app, second)
    expect([await logsIn(email), (await app.get('/users/me', { as })).body.user.id]).toEqual([
      true,
      id,
    ])
  })

  test('a browser is led to where it wanted to go, on this site alone, and no other site can log it in', async () => {
    const { email, id } = await app.login('browser', 'mitglied')
    await app.create('members', { lastName: 'Browser', user: id })
    const press = (token?: string, Origin = serverURL) =>
      app.post(`/club/login-link/${token}`, { headers: { Accept: 'text/html', Origin } })
    const token = await askForLink(app, email, { redirect: '//evil.example' })
    const foreign = await press(token, 'https://evil.example')
    expect([foreign.status, tokenInCookie(foreign)]).toEqual([403, undefined])
    expect((await press(token)).headers.get('Location')).toBe('/api/club/area')
    expect((await press(await askForLink(app, cast.vorstand.email))).headers.get('Location')).toBe(
      '/admin',
    )

    expect((await browsing(app, null).send('page=fees', { do: 'link', email })).status).toBe(202)
    await app.runJobs()
    const answer = await press(/login-link\/(\S+)/.exec(app.mailbox.to(email).at(-1)!.text!)![1])
    expect([answer.status, answer.headers.get('Location'), Boolean(tokenInCookie(answer))]).toEqual(
      [303, '/api/club/area?page=fees', true],
    )
  })

  test('GraphQL does the same', async () => {
    const { email } = await app.login('graph', 'mitglied')
    await app.graphql(`mutation { clubLoginLink(email: "${email}") { status } }`)
    await app.runJobs()
    const [, token] = /login-link\/(\S+)/.exec(app.mailbox.to(email)[0]!.text!)!
    const { data } = await app.graphql(
      `mutation { clubLogInByLink(token: "${token}") { token user { email } } }`,
    )
    expect(data.clubLogInByLink).toEqual({ token: expect.any(String), user: { email } })
  })
})

test('without the option there are no links, and the area asks for a password', async () => {
  const app = await startApp()
  try {
    expect(
      await app.post('/club/login-link', { body: { email: cast.mitglied.email } }),
    ).toMatchObject({ status: 404, code: 'login_links_disabled' })
    const visitor = browsing(app, null)
    expect((await visitor.open()).text).toContain('type="password"')
    const logIn = (given: string) =>
      visitor.send('page=card', { do: 'login', email: cast.mitglied.email, password: given })
    const right = await logIn(password)
    expect([right.status, right.headers.get('Location')]).toEqual([303, '?page=card'])
    expect((await browsing(app, { token: tokenInCookie(right)! }).open()).text).toContain(
      'mitglied Cast',
    )
    for (let count = 0; count < 4; count++)
      expect(await logIn('wrong')).toMatchObject({
        status: 400,
        text: expect.stringContaining('is wrong'),
      })
    await logIn('wrong')
    expect(await logIn(password)).toMatchObject({
      status: 403,
      text: expect.stringContaining('locked'),
    })
    expect((await app.all('audit-log', { resource: { equals: 'users' } })).at(-1).changes).toEqual({
      lock: { from: false, to: true },
    })
  } finally {
    await app.close()
  }
})

test('with auth.verify, a link does not let an unverified login in', async () => {
  const app = await startOnOwnSchema({
    plugin: { loginLinks: true },
    change: (config: any) => ({
      ...config,
      collections: [
        { slug: 'users', auth: { verify: true }, fields: [] },
        ...config.collections.slice(1),
      ],
    }),
  })
  try {
    await app.create('users', { email: 'first@club.test', password, _verified: true })
    const { email, id } = await app.create('users', { email: 'new@club.test', password })
    const token = await askForLink(app, email)
    expect((await useLink(app, token)).code).toBe('login_blocked')
    await app.update('users', id, { _verified: true })
    expect((await useLink(app, token)).status).toBe(200)
  } finally {
    await app.close()
  }
})
