import { richText } from '../../dev/seed/mailings.ts'
import { cast, useApp } from '../support/app.ts'
import { inClub } from '../support/clubs.ts'
import { day } from '../support/days.ts'
import { type MailClub, mailClub } from '../support/mailings.ts'
import { pictureOfPdf, testReadingPdf, textOfPdf } from '../support/pdf.ts'
import { address, bareUser } from '../support/samples.ts'
import { newGroup, newHead } from '../support/sections.ts'

const app = useApp({ plugin: { multiClub: true, customPermissionSets: true } })
let mail: MailClub
beforeEach(async () => {
  mail = await mailClub(app)
})
afterEach(async () => {
  await app.runJobs()
  app.mailbox.mails.length = 0
})

const child = { email: null, birthDate: day(-3000) }
const group = (parent?: any) => newGroup(app, parent, { club: mail.club })
const join = (member: any, to: any) =>
  app.create('member-groups', { club: mail.club, member: member.id, group: to })
/** The first line of each mail, by its address. */
const sent = async () => {
  await app.runJobs()
  const lines = app.mailbox.mails
    .splice(0)
    .map(({ recipients, text }) => [recipients.join(), text!.split('\n')[0]] as const)
  expect(new Map(lines).size).toBe(lines.length)
  return Object.fromEntries(lines)
}
const namesReached = async (audience: object, call = mail.treasurer) =>
  (await mail.look(await mail.draft({ audience }, call), 'recipients', call)).body.docs.map(
    ({ name }: any) => name.split(' ')[0],
  )

test('a family gets one mail, a child’s goes to the guardians or else the payer, and who is left out is named', async () => {
  const anna = await mail.person('Anna', { birthDate: '1980-01-01' })
  await mail.person('Ben', { email: anna.email, birthDate: '1982-01-01' })
  const guardians = [await bareUser(app), await bareUser(app)]
  await mail.person('Cleo', { ...child, guardians, payer: anna.id })
  await mail.person('Dana', { ...child, payer: anna.id })
  const grown = await mail.person('Emil', {
    email: null,
    birthDate: '1990-01-01',
    guardians,
    payer: anna.id,
  })
  const quiet = await mail.person('Finn', { wantsNews: false })
  const former = await mail.person('Gerd', { exitDate: day(-1) })
  await mail.person('Hugo', { joinDate: day(1) })
  await mail.person('Ines', { exitDate: day(0), exitReason: 'deceased' })
  const id = await mail.draft({ audience: { everyone: true, members: [former.id] } })
  const audience = (await mail.look(id, 'audience')).body
  const skipped = [
    { member: quiet.id, code: 'unsubscribed' },
    { member: former.id, code: 'not_current' },
    { member: grown.id, code: 'no_address' },
  ]
  expect(audience).toEqual({ addresses: 3, skipped })
  await mail.act(id, 'send')
  const [first, second] = await Promise.all(
    guardians.map(async (each) => (await app.stored('users', each)).email),
  )
  expect(await sent()).toEqual({
    [anna.email]: 'Dear Anna, Ben and Dana',
    [first]: 'Dear Cleo',
    [second]: 'Dear Cleo',
  })
  expect(await app.stored('club-mailings', id)).toMatchObject({
    status: 'sent',
    counts: { sent: 3, failed: 0, skipped: 3 },
  })
  expect((await mail.look(id, 'audience')).body).toEqual({
    addresses: 3,
    skipped: expect.arrayContaining(skipped),
  })

  await mail.start({ kind: 'official' })
  expect(await sent()).toMatchObject({ [quiet.email]: 'Dear Finn' })
})

test('groups, subgroups, chosen members and a filter each name their own, and together all of them', async () => {
  const [top, other] = [await group(), await group()]
  const [anna, ben, cleo] = [
    await mail.person('Anna'),
    await mail.person('Ben'),
    await mail.person('Cleo', { city: 'Halle' }),
  ]
  await join(anna, top)
  await join(ben, await group(top))
  await join(cleo, other)
  await join(await mail.person('Gone', { exitDate: day(-1) }), top)
  await (await mailClub(app)).person('Cleo', { city: 'Halle' })
  expect(await namesReached({ groups: [top] })).toEqual(['Anna'])
  expect(await namesReached({ groups: [top], subgroups: true })).toEqual(['Anna', 'Ben'])
  expect(await namesReached({ members: [ben.id] })).toEqual(['Ben'])
  expect(
    await namesReached({ where: { search: { like: 'cleo' }, groups: { equals: other } } }),
  ).toEqual(['Cleo'])
  expect(
    await namesReached({ groups: [top], members: [anna.id], where: { city: { equals: 'Halle' } } }),
  ).toEqual(['Anna', 'Cleo'])
  expect(await namesReached({ where: {} })).toEqual([])
  expect((await mail.act(await mail.draft({ audience: {} }), 'send')).text).toContain(
    'Nobody would get',
  )
  const body = { subject: 'Odd', audience: { where: { nothing: { equals: 1 } } } }
  expect((await app.post('/club-mailings', { ...mail.treasurer, body })).status).toBe(400)
})

describe('a leader', () => {
  const setUp = async () => {
    const own = await group()
    const leader = await newHead(app, own, undefined, 'mitglied', mail.club)
    await app.update('member-groups', leader.membership, { leads: true })
    const [anna, ben] = [
      await mail.person('Anna', { ...address, birthDate: '1980-01-01' }),
      await mail.person('Ben'),
    ]
    await join(anna, own)
    await join(ben, await group(own))
    return { own, leader, anna, ben, call: inClub(mail.club, leader) }
  }

  test('reaches their roster and nobody else, with what the roster shows', async () => {
    const { anna, ben, call, leader, own } = await setUp()
    for (const audience of [
      { everyone: true },
      { groups: [own], subgroups: true, members: [ben.id] },
    ])
      expect(await namesReached(audience, call)).toEqual(['Anna', expect.stringMatching(/^Person/)])
    const guess = { where: { birthDate: { equals: '1980-01-01' } } }
    expect(await namesReached(guess, call)).toEqual([])
    const offered = (await app.get('/club-mailings/placeholders', call)).body.docs.map(
      ({ name }: any) => name,
    )
    expect(offered).toEqual([
      'firstName',
      'lastName',
      'displayName',
      'email',
      'phone',
      'mobile',
      'clubName',
    ])
    const prying = await mail.draft({ body: richText('{{birthDate}}') }, call)
    for (const answer of [
      await mail.act(prying, 'send', call),
      await mail.act(prying, 'test', call),
      await mail.look(prying, 'preview', call),
    ])
      expect(answer.code).toBe('placeholder_forbidden')
    expect(
      (await mail.look(await mail.draft({}, call), `preview?member=${ben.id}`, call)).status,
    ).toBe(400)

    const id = await mail.start({ replyTo: 'writer' }, call)
    await app.runJobs()
    expect(app.mailbox.to(anna.email)).toMatchObject([
      { replyTo: { text: leader.email }, text: expect.stringMatching(/^Dear Anna/) },
    ])
    expect(app.mailbox.to(ben.email)).toEqual([])
    expect((await app.get(`/club-mailings/${id}`, call)).body.counts).toEqual({
      sent: 2,
      failed: 0,
      skipped: 0,
    })
  })

  testReadingPdf('prints letters that have no address', async () => {
    const { anna, call } = await setUp()
    await app.update('members', anna.id, { email: null })
    const text = textOfPdf((await mail.look(await mail.draft({}, call), 'letters', call)).bytes)
    expect(text).toContain('Dear Anna')
    expect(text).not.toContain(address.street)
  })

  test('who has lost their group by then sends nothing that they had scheduled, and is told', async () => {
    const { call, leader } = await setUp()
    const id = await mail.start({ sendAt: '2999-01-01T00:00:00Z' }, call)
    await app.update('member-groups', leader.membership, { leads: false })
    await app.sql('update club_mailings set send_at = now() where id = $1', [id])
    await app.runJobs()
    expect(app.mailbox.mails).toMatchObject([
      { recipients: [leader.email], subject: 'Not sent: Hello' },
    ])
    expect(await app.stored('club-mailings', id)).toMatchObject({
      status: 'draft',
      problem: expect.stringContaining('no longer'),
    })
  })
})

test.each([
  '{{nickname}}',
  '{{notes}}',
  '{{customFields.none}}',
  '{{firstName}',
  'firstName}}',
  '{{constructor}}',
])('%s is refused before anything is sent', async (placeholder) => {
  await mail.person('Anna')
  for (const data of [{ body: richText(`Hi ${placeholder}`) }, { subject: placeholder }]) {
    const id = await mail.draft(data)
    expect(await mail.act(id, 'send')).toMatchObject({
      status: 400,
      text: expect.stringContaining(placeholder.replace(/[{}]/g, '')),
    })
    expect(await app.stored('club-mailings', id)).toMatchObject({ status: 'draft' })
  }
  expect(await sent()).toEqual({})
})

test('a custom field fills its placeholder only for a writer who may read it', async () => {
  await app.create('custom-fields', {
    club: mail.club,
    name: 'Key',
    type: 'text',
    readableBy: ['admin'],
  })
  const anna = await mail.person('Anna', { customFields: { key: 'K7' }, birthDate: '1980-02-03' })
  const id = await mail.draft({
    body: richText('{{ customFields.key }}, {{birthDate}}, {{city}}.'),
  })
  expect((await mail.act(id, 'send')).code).toBe('placeholder_forbidden')
  await mail.act(id, 'send', mail.admin)
  expect(await sent()).toEqual({ [anna.email]: 'K7, 3 Feb 1980, .' })
})

test('a German club greets as it speaks', async () => {
  await app.update('clubs', mail.club, { locale: 'de' })
  const { email } = await mail.person('Anna', {
    gender: 'female',
    title: 'Dr.',
    birthDate: '1970-01-01',
  })
  await mail.person('Ben', { email, birthDate: '1971-01-01' })
  await mail.start({ body: richText('{{greeting}},') })
  expect(await sent()).toEqual({ [email]: 'Sehr geehrte Frau Dr. Kern, guten Tag Ben Kern,' })
  await app.update('clubs', mail.club, { informal: true })
  await mail.start({ body: richText('{{greeting}},') })
  expect(await sent()).toEqual({ [email]: 'Liebe Anna, hallo Ben,' })
})

test('a member reads what they were sent, with their own values, and nothing of its audience', async () => {
  const login = await app.login('reader', 'mitglied', mail.club)
  const call = inClub(mail.club, login)
  await app.create('custom-fields', {
    club: mail.club,
    name: 'Rank',
    type: 'text',
    readableBy: ['normal_user'],
  })
  await mail.person('Anna', { user: login.id, email: undefined, customFields: { rank: 'Secret' } })
  await mail.person('Ben', { email: login.email })
  const other = await mail.person('Cleo')
  await mail.start({ audience: { members: [other.id] } })
  await mail.draft()
  const attachments = [{ name: 'Plan ü.txt', content: btoa('Plan') }]
  const id = await mail.start({
    body: richText('{{firstName}} {{customFields.rank}}'),
    attachments,
  })
  expect((await app.get('/club-mailings', call)).body.docs).toEqual([])
  await app.runJobs()
  const { docs } = (await app.get('/club-mailings', call)).body
  expect(docs).toMatchObject([{ id }])
  expect(Object.keys(docs[0]).sort().join(' ')).toBe(
    'attachments body club createdAt id kind sendAt startedAt status subject updatedAt',
  )
  expect(
    (await app.get('/club-mailings?select[audience]=true&select[counts]=true', call)).body.docs,
  ).toEqual([{ id }])
  for (const query of [
    'where[counts.sent][equals]=2',
    'where[audience.everyone][equals]=true',
    'sort=addresses',
  ])
    expect((await app.get(`/club-mailings?${query}`, call)).status).toBe(400)
  expect((await mail.look(id, 'preview', call)).body.text).toMatch(
    /^Anna \{\{customFields.rank\}\}/,
  )
  expect((await mail.look(id, 'audience', call)).code).toBe('forbidden')
  const file = await mail.look(id, `attachments/${docs[0].attachments[0].key}`, call)
  expect([file.text, file.headers.get('Content-Disposition')]).toEqual([
    'Plan',
    `attachment; filename="Plan _.txt"; filename*=UTF-8''Plan%20%C3%BC.txt`,
  ])
  expect(
    (await mail.look(id, `attachments/${docs[0].attachments[0].key}`, { as: cast.mitglied }))
      .status,
  ).toBe(404)
})

test('a set that hides addresses sees none in the deliveries', async () => {
  const { club } = mail
  const fields = { members: { email: 'hidden' } }
  const set = await app.create('permission-sets', {
    club,
    name: 'Blind',
    basedOn: 'normal_user',
    fields,
  })
  const role = await app.create('roles', {
    club,
    name: 'Blind',
    permissionSet: 'normal_user',
    customSet: set.id,
  })
  const login = await app.login('blind')
  await app.create('role-assignments', { club, user: login.id, role: role.id })
  const call = inClub(club, login)
  await mail.person('Anna')
  await mail.start({}, call)
  const { body, text } = await app.get('/mail-deliveries', call)
  expect([body.totalDocs, text.includes('@example.test')]).toEqual([1, false])
  expect((await app.get('/mail-deliveries?where[email][like]=anna', call)).status).toBe(400)
})

testReadingPdf('those whom no mail reaches get one letter a household', async () => {
  await app.update('clubs', mail.club, {
    address: { ...address, street: 'Clubweg' },
    color: '#a31621',
  })
  await mail.person('Anna', { ...address, email: null, birthDate: '1950-01-01' })
  await mail.person('Ben', { ...address, email: null, birthDate: '1951-01-01' })
  await mail.person('Ωmega', { lastName: 'Łukasz', email: null, birthDate: '1960-01-01' })
  await mail.person('Quiet', { email: null, wantsNews: false })
  const refused = await mail.person('Cleo', { birthDate: '1970-01-01' })
  await mail.person('Dana')
  app.mailbox.behaviour.answers.set(refused.email, [550, '5.1.1 No such user'])
  const long = Array.from({ length: 12 }, () => 'A long paragraph that goes on. '.repeat(12))
  const id = await mail.start({ body: richText('Dear {{firstName}},', ...long, 'The end') })
  await app.runJobs()
  const { bytes } = await mail.look(id, 'letters')
  pictureOfPdf(bytes, 'mailings-letter')
  const text = textOfPdf(bytes)
  expect(text.match(/Dear .*/g)).toEqual(['Dear Anna and Ben,', 'Dear Ωmega,', 'Dear Cleo,'])
  expect(text).toMatch(/Anna Kern and Ben Kern\s+Seeweg 7\s+3011 Bern/)
  expect([text.match(/The end/g)!.length, text.match(/\f/g)!.length]).toEqual([3, 6])
})
