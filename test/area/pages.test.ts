import { richText } from '../../dev/seed/mailings.ts'
import { areaPages } from '../../src/api/area/pages.ts'
import { cast, unusedId, useApp } from '../support/app.ts'
import { browsing } from '../support/area.ts'
import { giveRole } from '../support/clubs.ts'
import { day } from '../support/days.ts'
import { openForm } from '../support/joining.ts'
import { mailClub } from '../support/mailings.ts'
import { codeInPicture, testReadingPdf } from '../support/pdf.ts'
import { iban } from '../support/samples.ts'
import { codeOf, newSession, setUpFactor } from '../support/secondFactor.ts'

const app = useApp({ plugin: { multiClub: true, loginLinks: true } })

const markup = '"><b>x</b>'
let count = 0

/** A member with something on every page. `mark` is in each of the names. */
const family = async (club: Awaited<ReturnType<typeof mailClub>>, mark: string) => {
  const create = (slug: string, data: object) => app.create(slug, { club: club.club, ...data })
  const as = await app.login(`area${++count}`, 'mitglied', club.club)
  const own = await club.member({
    firstName: mark,
    lastName: mark,
    street: mark,
    phone: mark,
    memberNumber: mark,
    user: as.id,
  })
  const child = await club.member({ firstName: `Kid ${mark}`, guardians: [as.id], payer: own.id })
  const led = await create('groups', { name: `Led ${mark}` })
  await create('member-groups', { member: own.id, group: led.id, leads: true, position: mark })
  const cycle = await create('fee-cycles', {
    member: child.id,
    kind: 'once',
    label: mark,
    amount: 4200,
  })
  const invoice = await create('fee-invoices', { cycles: [cycle.id], byPost: true })
  await club.mandate(own, { accountHolder: mark })
  const mailing = await club.start({
    subject: `To {{firstName}} ${mark}`,
    body: richText(`Dear {{firstName}}, ${mark}`),
    audience: { members: [own.id] },
    attachments: [{ name: `${mark.replace(/\W/g, '')}.txt`, content: btoa(mark) }],
  })
  await app.runJobs()
  const [{ key }] = (await app.stored('club-mailings', mailing)).attachments
  const ids = { invoice: invoice.id, roster: led.id, mailing }
  const queries = [
    ...Object.keys(areaPages).map((page) => `page=${page}&id=${ids[page as 'roster'] ?? own.id}`),
    `page=mailing&id=${mailing}&file=${key}`,
    ...['data', 'fees', 'card'].map((page) => `page=${page}&id=${child.id}`),
  ]
  return { as, own, child, led, mailing, queries, ...browsing(app, as, club.club) }
}

const everyForm = (member: any, group: any): [string, Record<string, string>][] => [
  ['data', { do: 'save', city: 'Elsewhere' }],
  ['resign', { do: 'resign' }],
  ['mandate', { do: 'give', iban: 'DE02120300000000202051', accountHolder: 'T', consent: 'true' }],
  ['groups', { do: 'join', group }],
  ['groups', { do: 'leave', group }],
  ['mail', { do: 'news', member, wantsNews: 'false' }],
]

const everything = async () => {
  const tables =
    'members mandates member_groups users users_sessions club_second_factors club_sign_in_links'
  return Promise.all(tables.split(' ').map((name) => app.sql(`select * from ${name} order by 1`)))
}

test('markup in every name stays text on every page, and no page can be framed', async () => {
  const club = await mailClub(app, { name: markup, color: '#ffee00' })
  await app.create('groups', {
    club: club.club,
    name: markup,
    description: markup,
    openToJoin: true,
  })
  await app.create('custom-fields', {
    club: club.club,
    name: markup,
    type: 'select',
    options: [markup],
    description: markup,
  })
  const me = await family(club, markup)
  await me.send('page=security', { do: 'begin' })
  const answers = [
    await browsing(app, null, club.club).open(),
    await me.send('page=data', { do: 'save', email: markup }),
  ]
  for (const query of me.queries) answers.push(await me.open(query))
  answers.push(
    await app.get(
      (await app.get(`/members/${me.own.id}/card`, me)).body.url.replace(/.*\/api/, ''),
    ),
  )
  const pages = answers.filter(({ headers }) => headers.get('Content-Type')?.includes('html'))
  expect(pages).toHaveLength(answers.length - 4)
  for (const { headers, text } of pages) {
    expect(text).toContain('&lt;b&gt;x')
    expect(text).not.toContain('<b>x')
    expect(headers.get('Content-Security-Policy')).toContain("frame-ancestors 'none'")
  }
  // The bad address, and the Swiss bill of a club that has euros.
  expect(answers.flatMap(({ status }) => (status >= 400 ? status : []))).toEqual([400, 404])
})

test('another member’s ids show nothing and change nothing', async () => {
  const club = await mailClub(app)
  const [me, other] = [await family(club, 'Mine'), await family(club, 'Secret')]
  const { id: group } = await app.create('groups', {
    club: club.club,
    name: 'Open',
    openToJoin: true,
  })
  await app.create('member-groups', { club: club.club, member: other.child.id, group })
  const before = await everything()
  for (const query of other.queries) {
    const { status, text } = await me.open(query)
    const isOwnPage = /=(home|mail|security|factor|code)&/.test(query)
    expect([query, isOwnPage || [403, 404].includes(status), text.includes('Secret')]).toEqual([
      query,
      true,
      false,
    ])
    for (const id of [unusedId, '%00', 'x'])
      expect((await me.open(query.replace(/id=[^&]+/, `id=${id}`))).status).toBeLessThan(500)
  }
  for (const visitor of [me, browsing(app, cast.admin, club.club)])
    for (const { id } of [other.own, other.child])
      for (const [page, fields] of everyForm(id, group))
        expect([page, (await visitor.send(`page=${page}&id=${id}`, fields)).status]).toEqual([
          page,
          404,
        ])
  expect(await everything()).toEqual(before)
})

test('every form refuses a post from another origin, and from a session that has given no code', async () => {
  const club = await mailClub(app)
  const me = await family(club, 'Mia')
  await setUpFactor(app, me.as)
  const unverified = browsing(app, await newSession(app, me.as), club.club)
  const { id: group } = await app.create('groups', {
    club: club.club,
    name: 'Open',
    openToJoin: true,
  })
  const values = {
    ...Object.assign({}, ...everyForm(me.own.id, group).map(([, fields]) => fields)),
    email: me.as.email,
    password: 'correct horse',
  }
  const forms = Object.entries(areaPages).flatMap(([page, { acts = {} }]) =>
    Object.keys(acts).map((act) => [page, act] as const),
  )
  const before = await everything()
  for (const [page, act] of [
    ...forms,
    ['home', 'logout'],
    ['home', 'login'],
    ['home', 'link'],
  ] as const)
    for (const headers of [
      { Origin: 'https://evil.example' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'same-site' },
    ])
      expect([act, await me.send(`page=${page}`, { ...values, do: act }, headers)]).toMatchObject([
        act,
        { status: 403, text: expect.stringContaining('another website') },
      ])
  for (const [page, act] of forms.filter(([, each]) => each !== 'code'))
    expect([act, (await unverified.send(`page=${page}`, { ...values, do: act })).status]).toEqual([
      act,
      403,
    ])
  expect(await everything()).toEqual(before)
})

test('a link in webmail finds the login, and a script of another site does not', async () => {
  const me = await family(await mailClub(app), 'Mia')
  const crossSite = { 'Sec-Fetch-Site': 'cross-site' }
  expect((await me.open('', crossSite)).text).toContain('Mia Mia')
  expect((await me.open('', { ...crossSite, Origin: 'https://evil.example' })).text).not.toContain(
    'Mia Mia',
  )
  expect((await me.send('', { do: 'logout' })).headers.getSetCookie()[0]).toMatch(
    /^payload-token=;/,
  )
  expect((await me.open()).text).not.toContain('Mia Mia')
})

test('the form writes what the member may write, keeps what was typed on an error, and speaks their language', async () => {
  const club = await mailClub(app, { informal: true })
  const field = (name: string, more: object) =>
    app.create('custom-fields', { club: club.club, name, type: 'text', ...more })
  const me = await family(club, 'Mia')
  await field('Size', {})
  await field('Photo', { type: 'boolean' })
  await field('Rank', { writableBy: ['admin'] })
  await field('Verdict', { readableBy: ['admin'] })
  await app.update('members', me.own.id, {
    notes: 'Hidden note',
    customFields: { photo: true, rank: 'Captain', verdict: 'Hidden verdict' },
  })
  await field('Late', { required: true })
  const { text } = await me.open('page=data')
  expect([text.includes('Captain'), /Hidden|name="customFields.rank"/.test(text)]).toEqual([
    true,
    false,
  ])

  const typed = {
    do: 'save',
    street: 'Neuer Weg',
    locale: 'de',
    'customFields.size': 'M',
    'customFields.late': '',
    'customFields.rank': 'Admiral',
    memberNumber: '1',
    exitDate: day(),
  }
  const refused = await me.send('page=data', { ...typed, birthDate: day(2) })
  expect([
    refused.status,
    refused.text.includes('value="Neuer Weg"'),
    refused.text.includes('birthDate-error'),
  ]).toEqual([400, true, true])
  expect((await me.send('page=data', { do: 'save', email: cast.admin.email })).status).toBe(400)
  expect((await me.send('page=data', typed)).status).toBe(303)
  expect(await app.stored('members', me.own.id)).toMatchObject({
    street: 'Neuer Weg',
    firstName: 'Mia',
    email: me.as.email,
    memberNumber: 'Mia',
    exitDate: null,
    customFields: { size: 'M', photo: false, rank: 'Captain', verdict: 'Hidden verdict' },
  })
  expect((await me.open('page=security', { 'Accept-Language': 'en' })).text).toContain(
    'Wo du angemeldet bist',
  )
  expect((await me.open('page=security&lang=en')).text).toContain('Where you are logged in')
})

test('groups are joined and left while they are open, news is turned off, and a child resigns', async () => {
  const club = await mailClub(app)
  const me = await family(club, 'Mia')
  const { id: open } = await app.create('groups', {
    club: club.club,
    name: 'Open',
    openToJoin: true,
  })
  const send = async (page: string, fields: Record<string, string>) =>
    (await me.send(`page=${page}&id=${me.child.id}`, fields)).status
  const groups = async () =>
    (await app.all('member-groups', { member: { equals: me.child.id } })).map(({ group }) => group)
  expect([await send('groups', { do: 'join', group: me.led.id }), await groups()]).toEqual([
    403,
    [],
  ])
  await send('groups', { do: 'join', group: open })
  expect([await send('groups', { do: 'join', group: open }), await groups()]).toEqual([303, [open]])
  expect([await send('groups', { do: 'leave', group: open }), await groups()]).toEqual([303, []])
  await send('mail', { do: 'news', member: me.child.id, wantsNews: 'false' })
  await send('resign', { do: 'resign' })
  expect(await app.stored('members', me.child.id)).toMatchObject({
    wantsNews: false,
    exitReason: 'resigned',
  })
  expect((await me.open(`page=resign&id=${me.child.id}`)).text).not.toContain('<form')
  expect((await me.open('page=mail')).text).toContain('To Mia Mia')
})

test('a second tap on a button leads where the first does', async () => {
  const club = await mailClub(app)
  const me = await family(club, 'Mia')
  const { id: group } = await app.create('groups', {
    club: club.club,
    name: 'Open',
    openToJoin: true,
  })
  const twice = async (
    { send }: Pick<typeof me, 'send'>,
    page: string,
    fields: Record<string, string>,
  ) => {
    const answers = await Promise.all([1, 2].map(() => send(`page=${page}`, fields)))
    answers.push(await send(`page=${page}`, fields))
    return answers
      .map(({ headers, status }) => /page=(\w+)/.exec(headers.get('Location') ?? '')?.[1] ?? status)
      .sort()
  }
  for (const act of ['join', 'leave'])
    expect(await twice(me, 'groups', { do: act, group })).toEqual(['groups', 'groups', 'groups'])

  const { uri } = (await app.post('/club/second-factor', me)).body
  const secret = new URL(uri).searchParams.get('secret')!
  expect(await twice(me, 'factor', { do: 'code', code: codeOf(secret) })).toEqual([
    200,
    'security',
    'security',
  ])
  const later = browsing(app, await newSession(app, me.as), club.club)
  expect(await twice(later, 'data', { do: 'code', code: 'wrong' })).toEqual([400, 400, 400])
  expect(await twice(later, 'data', { do: 'code', code: codeOf(secret, 1) })).toEqual([
    'data',
    'data',
    'data',
  ])
})

test('a child who has died is offered no group, card or news', async () => {
  const club = await mailClub(app)
  const me = await family(club, 'Mia')
  const { id } = me.child
  await app.create('groups', { club: club.club, name: 'Open', openToJoin: true })
  const offers = async () => [
    (await me.open()).text.includes(`page=card&amp;id=${id}`),
    (await me.open(`page=groups&id=${id}`)).text.includes('<form'),
    (await me.open('page=mail')).text.includes('Kid Mia'),
  ]
  expect(await offers()).toEqual([true, true, true])
  await app.update('members', id, { exitDate: day(), exitReason: 'deceased' })
  expect(await offers()).toEqual([false, false, false])
})

testReadingPdf(
  'the code to pay asks for what is open, and not for what a debit will collect',
  async () => {
    const club = await mailClub(app)
    const me = await family(club, 'Mia')
    const code = async () => {
      const [, picture] = /base64,([^"]+)/.exec((await me.open('page=fees')).text) ?? []
      return picture && codeInPicture(Buffer.from(picture, 'base64'))
    }
    expect([
      await code(),
      (await me.open('page=fees')).text.includes('€42.00 will be collected'),
    ]).toEqual([undefined, true])
    await app.sql('delete from mandates where member_id = $1', [me.own.id])
    await club.pay(me.own, 200)
    expect(await code()).toEqual(
      expect.arrayContaining([
        'BCD',
        'EUR40.00',
        (await app.stored('members', me.own.id)).paymentReference,
      ]),
    )
    await club.mandate(me.own, { iban })
    await club.batch()
    await app.sql(`update mandates set revoked_on = signed_on where member_id = $1`, [me.own.id])
    expect(await code()).toBeUndefined()
  },
)

test('a card tells the name and whether the membership is current, for as long as the member is known', async () => {
  const club = await mailClub(app)
  const me = await family(club, 'Mia')
  const pathOf = async (id: any, call: object = me) =>
    (await app.get(`/members/${id}/card`, call)).body.url?.replace(/.*\/api/, '')
  const path = await pathOf(me.child.id)
  const scan = (at = path) => app.get(at, { headers: { Accept: 'application/json' } })
  expect((await scan()).body).toEqual({ name: 'Kid Mia Payer', isCurrent: true })
  expect((await app.get(path)).text).not.toContain(me.child.joinDate.slice(0, 4))
  await app.update('members', me.child.id, { exitDate: day(-1) })
  expect((await scan()).body.isCurrent).toBe(false)
  const nameless = await club.member({ lastName: null, email: 'private@example.test' })
  expect([
    await pathOf(nameless.id),
    (await scan(await pathOf(nameless.id, club.treasurer))).body.name,
  ]).toEqual([undefined, '–'])
  await app.post(`/members/${me.child.id}/erase`, club.admin)
  expect([(await scan()).status, (await scan(`${path.slice(0, -8)}AAAAAAAA`)).status]).toEqual([
    410, 410,
  ])
})

test('someone in two clubs switches between them, and a club that is not theirs shows nothing', async () => {
  const [first, second, third] = [
    await mailClub(app),
    await mailClub(app, { slug: 'second' }),
    await mailClub(app),
  ]
  const me = await family(first, 'Mia')
  await giveRole(app, me.as, 'mitglied', second.club)
  await second.member({ firstName: 'Twin', user: me.as.id })
  const texts = []
  for (const club of [undefined, 'second', third.club])
    texts.push((await browsing(app, me.as, club).open()).text)
  expect(
    texts.map((text) => [
      text.includes('Mia Mia'),
      text.includes('Twin'),
      text.includes('href="?club=second"'),
    ]),
  ).toEqual([
    [true, false, true],
    [false, true, false],
    [false, false, true],
  ])
})

test('any website frames the join form until the club lists some, and the snippet’s frame is only for those', async () => {
  const { admin, club } = await mailClub(app)
  await openForm(app, [], club)
  const framers = async (query = '') => {
    const path = `/club/join?club=${club}${query}`
    const answers = [
      await app.get(path),
      await app.post(path, { headers: { Accept: 'text/html' }, body: {} }),
    ]
    return [
      ...new Set(
        answers.map(
          ({ headers }) =>
            /frame-ancestors (.*)/.exec(headers.get('Content-Security-Policy')!)?.[1],
        ),
      ),
    ]
  }
  const list = (origins: string) =>
    app.patch(`/clubs/${club}`, { ...admin, body: { entry: { origins } } })
  expect([await framers(), await framers('&embed=1')]).toEqual([[undefined], ["'self'"]])
  for (const bad of ['*', 'https://a.example;script-src', 'javascript://x', "'none'"])
    expect([bad, (await list(bad)).status]).toEqual([bad, 400])
  await list('www.Verein.example, http://localhost:8080/join')
  const listed = ["'self' https://www.verein.example http://localhost:8080"]
  expect([await framers(), await framers('&embed=1')]).toEqual([listed, listed])
})
