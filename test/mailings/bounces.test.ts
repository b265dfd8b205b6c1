import { type App, startApp } from '../support/app.ts'
import { describeWithImap, reportOn, startImap } from '../support/imap.ts'
import { type MailClub, mailClub } from '../support/mailings.ts'

describeWithImap('reports in the mailbox', () => {
  let imap: Awaited<ReturnType<typeof startImap>>
  let app: App
  let mail: MailClub
  beforeAll(async () => {
    imap = await startImap()
    app = await startApp({
      plugin: { multiClub: true, bounces: { url: imap.url, everySeconds: 0 } },
    })
    mail = await mailClub(app)
  })
  afterAll(async () => {
    await app.close()
    await imap.stop()
  })
  const sourceOf = ({ email }: any) => app.mailbox.to(email).at(-1)!.source
  const marked = async () =>
    (await app.all('members', { emailBouncedAt: { exists: true } }))
      .map(({ firstName }) => firstName)
      .sort()

  test('mark an address that does not exist, and nothing else does', async () => {
    const names = ['Gone', 'Whole', 'Full', 'Late', 'Spam', 'Away', 'Forged', 'Other']
    const [gone, whole, full, late, spam, away, forged, other] = await Promise.all(
      names.map((name) => mail.person(name)),
    )
    const id = await mail.start({ attachments: [{ name: 'a.bin', content: 'A'.repeat(400_000) }] })
    await app.runJobs()
    const unknown = ['5.1.1', '550 5.1.1 User unknown'] as const
    for (const report of [
      reportOn(sourceOf(gone), gone.email.toUpperCase(), ...unknown),
      reportOn(sourceOf(whole), whole.email, '5.0.0', '550 No such user here', { isWhole: true }),
      reportOn(sourceOf(full), full.email, '5.2.2', '552 Over quota'),
      reportOn(sourceOf(late), late.email, '4.4.1', 'Timed out', { action: 'delayed' }),
      reportOn(sourceOf(spam), spam.email, '5.7.26', '550 Unauthenticated mail is not accepted'),
      `From: ${away.email}\nAuto-Submitted: auto-replied\nSubject: Away\n\nStatus: 5.1.1\n${sourceOf(away)}`,
      reportOn(
        sourceOf(forged).replace(/(X-Club-Mail:\s+)..../, '$1AAAA'),
        forged.email,
        ...unknown,
      ),
      reportOn(sourceOf(away), other.email, ...unknown),
      'Content-Type: multipart/report; boundary=x\n\n--x\nbroken',
    ])
      await imap.receive(report)
    await app.runJobs()
    expect(await marked()).toEqual(['Gone', 'Whole'])
    expect(await mail.outcomes(id)).toEqual({
      ...Object.fromEntries([late, away, forged, other].map(({ email }) => [email, 'sent'])),
      [gone.email]: 'failed bounced',
      [whole.email]: 'failed bounced',
      [full.email]: 'failed mailbox_full',
      [spam.email]: 'failed rejected',
    })
    expect((await app.stored('club-mailings', id)).counts).toEqual({
      sent: 4,
      failed: 4,
      skipped: 0,
    })
    expect(await imap.status()).toMatchObject({ messages: 9, unseen: 9 })

    for (const each of [gone, whole]) await mail.post(`/members/${each.id}/clear-bounce`)
    await imap.receive(reportOn(sourceOf(gone), gone.email, ...unknown))
    await app.runJobs()
    expect(await marked()).toEqual([])
  })

  test('count for a reminder too, but not once the address has changed', async () => {
    const feeType = await mail.type()
    const [stays, moves] = [
      await mail.person('Stays', { feeType }),
      await mail.person('Moves', { feeType }),
    ]
    await mail.run('2024-01-01')
    await mail.post('/club/fees/remind', { where: {} })
    await app.runJobs()
    await app.update('members', moves.id, { email: mail.address('new') })
    for (const each of [stays, moves])
      await imap.receive(reportOn(sourceOf(each), each.email, '5.4.4', 'Host not found'))
    await app.runJobs()
    expect(await marked()).toEqual(['Stays'])
  })

  test('that cannot be read are a line in the log, and mail goes on', async () => {
    await imap.stop()
    const member = await mail.person('Next')
    await mail.start({ audience: { members: [member.id] } })
    await app.runJobs()
    expect(app.mailbox.to(member.email)).toHaveLength(1)
    expect(app.logs.at(-1).msg).toContain('the mailbox for bounces cannot be read')
  })
})
