import { generateKeyPairSync } from 'node:crypto'

import nodemailer from 'nodemailer'
import { signedHeaders } from 'payload-club'

import { logo } from '../../dev/seed/logo.ts'
import { richText } from '../../dev/seed/mailings.ts'
import { cast, useApp } from '../support/app.ts'
import { day } from '../support/days.ts'
import { eventually } from '../support/mailbox.ts'
import { type MailClub, mailClub, unsubscribePathIn } from '../support/mailings.ts'
import { bareUser } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let mail: MailClub
beforeEach(async () => {
  mail = await mailClub(app)
  app.mailbox.mails.length = 0
})
const stored = (id: any) => app.stored('club-mailings', id)

test('the mail has both parts, the club’s look and the files, and shows one address', async () => {
  const name = `TSV "1", <x@evil.test> ${String(mail.club)}`
  await app.update('clubs', mail.club, { name, logo, color: '#a31621', email: 'board@club.test' })
  const [anna, ben] = [
    await mail.person('<b>Anna</b>', { email: mail.address('anna') }),
    await mail.person('Ben'),
  ]
  const upload = await app.post('/club-mailings/attachments?fileName=..%2FPlan.pdf', {
    ...mail.treasurer,
    body: new Uint8Array([0, 255, 10]),
  })
  await mail.start({ subject: 'For {{firstName}}', attachments: [upload.body] })
  await app.runJobs()
  const [got] = app.mailbox.to(anna.email)
  expect(got).toMatchObject({
    recipients: [anna.email],
    from: { value: [{ name, address: 'club@club.test' }] },
    replyTo: { text: 'board@club.test' },
    subject: 'For <b>Anna</b>',
    text: expect.stringMatching(/^Dear <b>Anna<\/b>\n/),
    html: expect.stringMatching(/#a31621[^]*Dear &lt;b&gt;Anna/),
    attachments: [
      { cid: 'logo@payload-club' },
      { filename: 'Plan.pdf', content: Buffer.from([0, 255, 10]) },
    ],
  })
  expect(got!.source).not.toContain(ben.email)
  expect(got!.html).not.toMatch(/src="http/)
})

test('attachments have a limit, and belong to their club', async () => {
  const upload = (size: number, call = mail.treasurer) =>
    app.post('/club-mailings/attachments?fileName=a.bin', { ...call, body: new Uint8Array(size) })
  const create = (attachments: unknown) =>
    app.post('/club-mailings', { ...mail.treasurer, body: { subject: 'A', attachments } })
  expect((await upload(10_000_001)).text).toContain('10 MB')
  const [large, foreign] = [
    (await upload(6e6)).body,
    (await upload(1, (await mailClub(app)).treasurer)).body,
  ]
  expect((await create([{ ...large, size: 1 }, large])).text).toContain('10 MB')
  for (const bad of [
    [foreign],
    [{ name: 'a', content: '' }],
    [{ name: 'a', content: '%%' }],
    { a: 1 },
    [1],
  ])
    expect((await create(bad)).code).toBe('invalid_input')
})

test('a test goes to the writer alone, and says what the server has against it', async () => {
  await mail.person('Anna')
  const ben = await mail.person('Ben')
  const id = await mail.draft()
  expect(
    (await app.post(`/club-mailings/${id}/test`, { ...mail.treasurer, body: { member: ben.id } }))
      .body.doc.status,
  ).toBe('draft')
  expect(app.mailbox.mails).toMatchObject([
    {
      recipients: [cast.kassenwart.email],
      subject: 'Test: Hello',
      text: expect.stringMatching(/^Dear Ben/),
    },
  ])
  await app.post(unsubscribePathIn(app.mailbox.mails[0]!)!)
  expect((await app.stored('members', ben.id)).wantsNews).toBe(true)
  app.mailbox.behaviour.refusal = { at: 'login', code: 535, text: 'No' }
  expect(await mail.act(id, 'test')).toMatchObject({
    status: 502,
    text: expect.stringContaining('refuses our login'),
  })
  app.mailbox.behaviour.refusal = undefined
})

test('it is sent once, however often it is asked for, and then stays as it was', async () => {
  await mail.person('Anna')
  const id = await mail.draft()
  expect((await mail.patch(`/club-mailings/${id}`, { status: 'sent' })).code).toBe(
    'field_forbidden',
  )
  expect((await mail.act(id, 'cancel')).code).toBe('not_sending')
  const answers = await Promise.all([1, 2, 3].map(() => mail.act(id, 'send')))
  expect(answers.map(({ code }) => code).sort()).toEqual([
    'already_sent',
    'already_sent',
    undefined,
  ])
  expect((await app.delete(`/club-mailings/${id}`, mail.admin)).code).toBe('mailing_kept')
  await app.runJobs()
  expect(app.mailbox.mails).toHaveLength(1)
  expect((await mail.patch(`/club-mailings/${id}`, { subject: 'Other' })).code).toBe('already_sent')
  expect((await mail.patch(`/club-mailings/${id}`, { status: 'draft' })).code).toBe(
    'field_forbidden',
  )
  expect((await mail.act(id, 'cancel')).code).toBe('already_sent')
  const log = await app.all('audit-log', {
    document: { equals: String(id) },
    resource: { equals: 'club-mailings' },
    outcome: { equals: 'done' },
  })
  expect(log).toMatchObject([
    { action: 'create' },
    {
      actor: cast.kassenwart.id,
      title: 'Hello',
      changes: { status: { to: 'sending' }, addresses: { to: 1 } },
    },
  ])
  expect((await app.delete(`/club-mailings/${id}`, mail.treasurer)).code).toBe('mailing_kept')
  expect((await app.delete(`/club-mailings/${id}`, mail.admin)).status).toBe(200)
  expect(await mail.outcomes(id)).toEqual({})
})

test('GraphQL writes, counts, previews and sends', async () => {
  const anna = await mail.person('Anna')
  const data = { subject: 'Hi', body: richText('{{firstName}}'), audience: { members: [anna.id] } }
  const made = await app.graphql(
    'mutation($data: mutationClubMailingInput!) { doc: createClubMailing(data: $data) { id } }',
    { ...mail.treasurer, variables: { data } },
  )
  const id = JSON.stringify(made.data.doc.id)
  const seen = await app.graphql(
    `{ mailingAudience(id: ${id}) { addresses skipped { code } } mailingPreview(id: ${id}) { text } }`,
    mail.treasurer,
  )
  expect(seen.data).toEqual({
    mailingAudience: { addresses: 1, skipped: [] },
    mailingPreview: { text: expect.stringMatching(/^Anna/) },
  })
  expect(
    (await app.graphql(`mutation { sendMailing(id: ${id}) { status } }`, mail.treasurer)).data,
  ).toEqual({ sendMailing: { status: 'sending' } })
  await app.runJobs()
  expect(app.mailbox.to(anna.email)).toHaveLength(1)
})

test('a scheduled one goes at its time, to the members of that time', async () => {
  const early = await mail.person('Early')
  const later = { sendAt: '2999-01-01T00:00:00Z' }
  const [id, cancelled, redrafted] = [
    await mail.start(later),
    await mail.start(later),
    await mail.start(later),
  ]
  await mail.act(cancelled, 'cancel')
  expect((await mail.patch(`/club-mailings/${id}`, { subject: 'Other' })).code).toBe('already_sent')
  await mail.patch(`/club-mailings/${redrafted}`, { status: 'draft' })
  await app.runJobs()
  expect([(await stored(id)).status, app.mailbox.mails]).toEqual(['scheduled', []])
  await app.update('members', early.id, { exitDate: day(-1) })
  const late = await mail.person('Late')
  await app.sql('update club_mailings set send_at = now() where club_id = $1', [mail.club])
  await Promise.all([app.runJobs(), app.runJobs()])
  expect(app.mailbox.mails).toMatchObject([{ recipients: [late.email] }])
  expect(await Promise.all([id, cancelled, redrafted].map(stored))).toMatchObject([
    { status: 'sent' },
    { status: 'cancelled' },
    { status: 'draft' },
  ])
})

test('whoever dies, unsubscribes, moves or is erased while it waits gets none', async () => {
  const [dies, quits, moves, erased, stays] = await Promise.all(
    ['A', 'B', 'C', 'D', 'E'].map((name) => mail.person(name)),
  )
  const id = await mail.start()
  await app.update('members', dies.id, { exitDate: day(0), exitReason: 'deceased' })
  await app.update('members', quits.id, { wantsNews: false })
  await app.update('members', moves.id, { email: mail.address('new') })
  await app.post(`/members/${erased.id}/erase`, mail.admin)
  await app.runJobs()
  expect(app.mailbox.mails).toMatchObject([{ recipients: [stays.email] }])
  expect(await mail.outcomes(id)).toEqual({
    [dies.email]: 'skipped not_current',
    [quits.email]: 'skipped unsubscribed',
    [moves.email]: 'skipped address_changed',
    [stays.email]: 'sent',
  })
  expect(await stored(id)).toMatchObject({ status: 'sent', counts: { sent: 1, skipped: 4 } })
})

test('cancelling halfway stops all but the mails in flight, and gives the rest back to the plan', async () => {
  const plan = await app.create('plans', {
    name: `Small ${mail.club}`,
    limits: [{ feature: 'mails', limit: 100 }],
  })
  await app.create('subscriptions', { club: mail.club, plan: plan.id, status: 'active' })
  await mail.crowd(60)
  const id = await mail.start()
  const second = await mail.draft()
  expect((await mail.act(second, 'send')).body.errors[0].data).toMatchObject({
    code: 'quota_exceeded',
    used: 60,
    requested: 60,
  })
  expect([(await stored(second)).status, await mail.outcomes(second)]).toEqual(['draft', {}])
  const { behaviour } = app.mailbox
  behaviour.holdFrom = 10
  const running = app.runJobs()
  await eventually(async () => behaviour.held.length === 4 && (await stored(id)).waiting === 50)
  expect(await stored(id)).toMatchObject({ status: 'sending', counts: { sent: 10 } })
  // The claim's lock must not keep Postgres from clearing dead rows, however long a mailing takes.
  expect(
    await app.sql(`select backend_xmin as xmin from pg_stat_activity
      where datname = current_database() and state = 'idle in transaction' and backend_xmin is not null`),
  ).toEqual([])
  expect((await mail.act(id, 'cancel')).body.doc.status).toBe('cancelled')
  behaviour.holdFrom = Infinity
  for (const answer of behaviour.held.splice(0)) answer()
  await running
  const outcomes = Object.values(await mail.outcomes(id))
  expect([
    app.mailbox.mails.length,
    outcomes.filter((each) => each === 'sent').length,
    outcomes.length,
  ]).toEqual([14, 14, 60])
  expect(await stored(id)).toMatchObject({ status: 'cancelled', waiting: 0, counts: { sent: 14 } })
  expect((await app.get('/me/entitlements', mail.treasurer)).body.features.mails.used).toBe(10)
})

describe('unsubscribing', () => {
  test('takes a POST, holds for all at the address, and can be undone', async () => {
    const anna = await mail.person('Anna')
    const kid = await mail.person('Kid', { email: null, payer: anna.id })
    const teen = await mail.person('Teen', { payer: anna.id })
    const twin = await (await mailClub(app)).person('Anna', { email: anna.email })
    const wishes = () =>
      Promise.all(
        [anna, kid, teen, twin].map(async ({ id }) => (await app.stored('members', id)).wantsNews),
      )
    const id = await mail.start()
    await app.runJobs()
    const [got] = app.mailbox.to(anna.email)
    const path = unsubscribePathIn(got!)!
    expect(got!.source).toMatch(/^List-Unsubscribe-Post: List-Unsubscribe=One-Click/m)
    expect([got!.text!.includes(path), String(got!.html).includes(path)]).toEqual([true, true])
    await app.delete(`/club-mailings/${id}`, mail.admin)

    expect((await app.get(path)).text).toContain('<form method="post"')
    expect(await wishes()).toEqual([true, true, true, true])
    const body = new URLSearchParams({ 'List-Unsubscribe': 'One-Click' })
    expect((await app.post(path, { body })).status).toBe(200)
    expect(await wishes()).toEqual([false, false, true, true])
    await app.post(path, { body: new URLSearchParams({ undo: 'true' }) })
    expect(await wishes()).toEqual([true, true, true, true])
    expect((await app.post(path.slice(0, -2), { body })).status).toBe(410)
  })

  test('is not offered in an official notice', async () => {
    await mail.person('Anna')
    await mail.start({ kind: 'official' })
    await app.runJobs()
    expect(app.mailbox.mails.map(({ source }) => /unsubscribe/i.test(source))).toEqual([false])
  })

  test('is signed by nodemailer with our list of headers', async () => {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 })
    const dkim = {
      domainName: 'club.test',
      keySelector: 's',
      privateKey: privateKey.export({ format: 'pem', type: 'pkcs8' }).toString(),
      headerFieldNames: signedHeaders,
    }
    const headers = {
      'List-Unsubscribe': '<https://club.test>',
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    }
    await nodemailer
      .createTransport(app.mailbox.url)
      .sendMail({ from: 'a@club.test', to: 'b@club.test', text: 'A', headers, dkim })
    expect(JSON.stringify(app.mailbox.mails[0]!.headers.get('dkim-signature'))).toMatch(
      /list-unsubscribe:\s*list-unsubscribe-post/,
    )
  })

  test('survives a merge, an export and an older file', async () => {
    const [stays, goes] = [
      await mail.person('Anna'),
      await mail.person('Anna', { wantsNews: false }),
    ]
    await mail.person('Ben')
    await app.post(`/members/${stays.id}/merge`, { ...mail.admin, body: { from: goes.id } })
    const file = (await app.get('/members/export?format=csv', mail.admin)).text
    const other = await mailClub(app)
    for (const body of [file, file.replace(/,No(\r?\n)/, ',Yes$1')])
      await app.post('/members/import', { ...other.admin, body })
    const members = await app.all('members', { club: { equals: other.club } })
    expect(members.map(({ firstName, wantsNews }) => `${firstName} ${wantsNews}`).sort()).toEqual([
      'Anna false',
      'Ben true',
    ])
  })
})

describe('an address that the server refuses', () => {
  test('is marked and left out, until it is changed or cleared', async () => {
    const [wrong, cleared, imported, full, spam] = await Promise.all(
      ['A', 'B', 'C', 'D', 'E'].map((name) => mail.person(name)),
    )
    const guardian = await bareUser(app)
    const kid = await mail.person('Kid', { email: null, guardians: [guardian] })
    const { answers } = app.mailbox.behaviour
    for (const { email } of [wrong, cleared, imported, await app.stored('users', guardian)])
      answers.set(email, [550, '5.1.1 Unknown'])
    answers.set(full.email, [552, '5.2.2 Full']).set(spam.email, [550, '5.7.1 Spam'])
    const id = await mail.start()
    await app.runJobs()
    expect(await mail.outcomes(id)).toMatchObject({
      [wrong.email]: 'failed bounced',
      [full.email]: 'failed mailbox_full',
      [spam.email]: 'failed rejected',
    })
    expect(await stored(id)).toMatchObject({ status: 'sent', counts: { sent: 0, failed: 6 } })
    const marked = await app.get('/members?where[emailBouncedAt][exists]=true', mail.treasurer)
    expect(marked.body.docs.map(({ firstName }: any) => firstName)).toEqual(['A', 'B', 'C'])
    const next = await mail.draft({ kind: 'official' })
    const skipped = async () => (await mail.look(next, 'audience')).body.skipped
    expect(await skipped()).toEqual(
      [wrong, cleared, imported, kid].map((each) => ({ member: each.id, code: 'bounced' })),
    )

    expect(
      (await mail.patch(`/members/${full.id}`, { emailBouncedAt: '2026-01-01T00:00:00Z' })).code,
    ).toBe('field_forbidden')
    await mail.patch(`/members/${wrong.id}`, { email: mail.address('right') })
    await app.post('/members/import', {
      ...mail.admin,
      body: `Member number,E-mail\n${imported.memberNumber},${mail.address('new')}`,
    })
    for (const each of [cleared, kid]) await mail.post(`/members/${each.id}/clear-bounce`)
    expect(await skipped()).toEqual([])
  })

  test('gets its invoice by post', async () => {
    const member = await mail.person('A', {
      feeType: await mail.type(),
      emailBouncedAt: new Date().toISOString(),
    })
    await mail.run('2024-01-01')
    await mail.post('/club/fees/invoice', { where: {} })
    expect(await app.all('fee-invoices', { member: { equals: member.id } })).toMatchObject([
      { byPost: true },
    ])
  })
})

test('deliveries are in a member’s copy, follow a merge, and lose their address with an erasure', async () => {
  const [anna, twin, ben] = [
    await mail.person('Anna'),
    await mail.person('Anna'),
    await mail.person('Ben'),
  ]
  const id = await mail.start({ audience: { members: [anna.id, twin.id, ben.id] } })
  await app.runJobs()
  await app.post(`/members/${anna.id}/merge`, { ...mail.admin, body: { from: twin.id } })
  const { mails } = (await app.get(`/members/${anna.id}/personal-data`, mail.admin)).body
  expect(mails).toMatchObject([
    { subject: 'Hello', status: 'sent', email: anna.email },
    { subject: 'Hello' },
  ])
  await app.post(`/members/${anna.id}/erase`, mail.admin)
  expect(await mail.outcomes(id)).toEqual({ [ben.email]: 'sent' })
  expect(await stored(id)).toMatchObject({ audience: { members: [ben.id] }, counts: { sent: 3 } })
})
