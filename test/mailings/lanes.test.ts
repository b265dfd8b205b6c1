import { cast, idType, useApp } from '../support/app.ts'
import { runCli } from '../support/cli.ts'
import { newApplicant, openForm } from '../support/joining.ts'
import { eventually } from '../support/mailbox.ts'
import { mailClub } from '../support/mailings.ts'
import { forkApp } from '../support/otherProcess.ts'

const plugin = { multiClub: true }

describe('with no rate', () => {
  const app = useApp({ plugin }, 'each')
  const stored = (id: any) => app.stored('club-mailings', id)
  const received = () => app.mailbox.mails.flatMap(({ recipients }) => recipients)
  const options = (query = '') => ({
    url: app.url,
    idType,
    smtpUrl: app.mailbox.url + query,
    plugin,
  })
  const release = () => {
    app.mailbox.behaviour.holdFrom = Infinity
    for (const answer of app.mailbox.behaviour.held.splice(0)) answer()
  }

  test('two processes share a mailing over few connections, and after a kill only the mails in flight go twice', async () => {
    const mail = await mailClub(app)
    const addresses = await mail.crowd(200)
    const id = await mail.start()
    const { behaviour } = app.mailbox
    behaviour.holdFrom = 50
    const [killed, other] = await Promise.all([
      forkApp(options('?pool=true')),
      forkApp(options('?pool=true')),
    ])
    await killed.go()
    await eventually(() => behaviour.held.length === 4)
    const inFlight = received().slice(50)
    await other.go()
    await eventually(() => behaviour.held.length === 8, 'the second process')
    await killed.kill()
    release()
    await eventually(async () => (await stored(id)).status === 'sent')
    await other.kill()
    expect(received().sort()).toEqual([...addresses, ...inFlight].sort())
    expect((await stored(id)).counts).toEqual({ sent: 200, failed: 0, skipped: 0 })
    expect(behaviour.connections).toBeLessThanOrEqual(10)
  })

  test('an outage in mid-mailing pauses it, and nobody is marked or left out', async () => {
    const mail = await mailClub(app)
    const addresses = await mail.crowd(30)
    const id = await mail.start()
    app.mailbox.behaviour.holdFrom = 10
    const running = app.runJobs()
    await eventually(() => app.mailbox.behaviour.held.length === 4)
    await app.mailbox.stop()
    await running
    expect(await stored(id)).toMatchObject({
      status: 'sending',
      pausedBecause: 'server',
      counts: { sent: 10, failed: 0 },
    })
    app.mailbox.behaviour.holdFrom = Infinity
    await app.mailbox.start()
    await eventually(async () => {
      await app.runJobs()
      return (await stored(id)).status === 'sent'
    })
    expect([[...new Set(received())].sort(), received().length]).toEqual([addresses.sort(), 34])
    expect(await app.sql('select from club_bulk_pause')).toEqual([])
  })

  test.each([
    ['login', 'login', 535, '5.7.8 Bad credentials'],
    ['sender', 'sender', 550, 'Not your address'],
    ['sender', 'recipient', 553, '5.7.1 Sender address rejected'],
    ['rate', 'recipient', 550, '5.4.5 Daily quota exceeded'],
  ])('a refusal of the %s, at the %s, pauses it and says why', async (cause, at, code, text) => {
    const mail = await mailClub(app)
    await mail.crowd(20)
    const id = await mail.start()
    app.mailbox.behaviour.refusal = { at, code, text }
    await app.runJobs()
    expect((await app.get(`/club-mailings/${id}`, mail.treasurer)).body).toMatchObject({
      status: 'sending',
      pausedBecause: cause,
      waiting: 20,
    })
    expect(app.mailbox.behaviour.connections).toBe(4)
    expect(await app.all('members', { emailBouncedAt: { exists: true } })).toEqual([])
    app.mailbox.behaviour.refusal = undefined
    await app.hurry()
    await app.runJobs()
    expect(await stored(id)).toMatchObject({ status: 'sent', counts: { sent: 20 } })
  })

  test('an address that is put off holds up no other, and is given up after a day', async () => {
    const mail = await mailClub(app)
    const [slow] = await mail.crowd(10)
    app.mailbox.behaviour.answers.set(slow!, [450, '4.2.0 Later'])
    const id = await mail.start()
    await app.runJobs()
    expect(await stored(id)).toMatchObject({ status: 'sending', pausedBecause: null, waiting: 1 })
    await app.sql(
      `update club_bulk_mail set due_at = null, failures = 99, created_at = now() - interval '1 day'`,
    )
    await app.runJobs()
    expect([(await stored(id)).status, (await mail.outcomes(id))[slow!]]).toEqual([
      'sent',
      'failed deferred',
    ])
  })

  test('a confirmation does not wait for bulk mail, and clubs take turns', async () => {
    const [large, small] = [await mailClub(app), await mailClub(app)]
    await large.crowd(150)
    await openForm(app, [], small.club)
    await large.start()
    app.mailbox.behaviour.holdFrom = 0
    const running = app.runJobs()
    await eventually(() => app.mailbox.behaviour.held.length === 4)
    app.mailbox.behaviour.holdFrom = Infinity
    const body = newApplicant()
    await app.post(`/club/join?club=${small.club}`, { body })
    await app.get('/payload-jobs/run?queue=club&limit=1', { as: cast.root })
    expect(received().slice(4)).toEqual([body.email])
    release()
    await running

    app.mailbox.mails.length = 0
    const feeType = await small.type()
    const payers = await Promise.all([1, 2, 3].map(() => small.person('Payer', { feeType })))
    await small.run('2024-01-01')
    await large.start()
    await small.post('/club/fees/remind', { where: {} })
    await small.start()
    await app.runJobs()
    const places = received().flatMap((address, at) =>
      payers.some(({ email }) => email === address) ? at : [],
    )
    expect([places.length, Math.max(...places) < 30]).toEqual([6, true])
  })

  test.each(['the command', 'Payload’s route'])('%s serves every lane', async (way) => {
    const mail = await mailClub(app)
    const [member, body] = [await mail.person('Anna'), newApplicant()]
    await openForm(app, [], mail.club)
    await app.post(`/club/join?club=${mail.club}`, { body })
    await mail.start()
    await mail.start({ sendAt: '2999-01-01T00:00:00Z' })
    await app.sql('update club_mailings set send_at = now()')
    if (way === 'the command') await runCli(options('?pool=true'), 'club:run-jobs')
    else await app.get('/payload-jobs/run?queue=club', { as: cast.root })
    expect(received().sort()).toEqual([member.email, member.email, body.email].sort())
  })
})

describe('with rates', () => {
  const app = useApp({ plugin: { ...plugin, bulkMail: { perMinute: 6, perHour: 15 } } })

  test('all runners together keep to both, and a confirmation goes all the same', async () => {
    const mail = await mailClub(app)
    await mail.crowd(20)
    await mail.start()
    const after = async (time: string) => {
      await app.sql('update club_bulk_sent set at = at - $1::interval', [time])
      await Promise.all([app.runJobs(), app.runJobs(), app.runJobs()])
      return app.mailbox.mails.length
    }
    const counts = []
    for (const time of ['0 s', '45 s', '16 s', '61 s', '61 s']) counts.push(await after(time))
    expect(counts).toEqual([6, 6, 12, 15, 15])
    await openForm(app, [], mail.club)
    await app.post(`/club/join?club=${mail.club}`, { body: newApplicant() })
    expect([await after('0 s'), await after('1 hour')]).toEqual([16, 21])
  })
})
