import { formatCalendarDate } from '../../domain/values/calendarDate.ts'
import { useApp } from '../support/app.ts'
import { type FeeClub, feeClub } from '../support/fees.ts'
import { bareUser, collectionDate } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let fees: FeeClub
let feeType: any

const waiting = async () =>
  (await app.sql('select input from club_bulk_mail')).map(({ input }: any) => input)
const remind = async () =>
  (
    await app.post('/club/fees/remind', {
      ...fees.treasurer,
      body: { where: { period: { equals: '2024' } } },
    })
  ).body
const announce = async () => {
  for (const member of await app.all('members', { club: { equals: fees.club } }))
    await fees.mandate(member)
  return (
    await app.post(`/debit-batches/${(await fees.batch()).body.doc.id}/announce`, fees.treasurer)
  ).body
}
const mailsTo = async (login: any) => app.mailbox.to((await app.stored('users', login)).email)
const payer = async (data: object) => {
  const member = await fees.member({ feeType, ...data })
  await fees.run('2024-01-01')
  return member
}

beforeEach(async () => {
  fees = await feeClub(app)
  feeType = await fees.type({ amount: 123_450 })
})

describe.each([
  ['a reminder', remind],
  ['an advance notice', announce],
])('%s to guardians', (_, send) => {
  test('reaches one of them once, however often the other’s address is refused', async () => {
    const guardians = [await bareUser(app), await bareUser(app)]
    const child = await payer({ guardians })
    expect(await send()).toEqual({ mailed: 1, withoutEmail: [] })
    expect(await waiting()).toHaveLength(2)
    const { email } = await app.stored('users', guardians[1])
    const readdress = (to: string) =>
      app.sql('update users set email = $1 where id = $2', [to, guardians[1]])
    await readdress('refused..by-the-server@club..test')
    const retry = async () => {
      await app.hurry()
      await app.runJobs()
      return [(await mailsTo(guardians[0])).length, (await mailsTo(guardians[1])).length]
    }
    expect([await retry(), await retry()]).toEqual([
      [1, 0],
      [1, 0],
    ])
    expect(await waiting()).toMatchObject([{ member: child.id, guardian: guardians[1] }])
    await readdress(email)
    expect([await retry(), await waiting()]).toEqual([[1, 1], []])
  })

  test('goes to nobody who has stopped being one, or whose member has an address', async () => {
    const [stays, goes, unneeded] = [await bareUser(app), await bareUser(app), await bareUser(app)]
    const child = await payer({ guardians: [stays, goes] })
    const grown = await payer({ guardians: [unneeded], email: `grown-${child.id}@example.test` })
    expect((await send()).mailed).toBe(2)
    await app.update('members', child.id, { guardians: [stays] })
    await app.runJobs()
    const counts = [stays, goes, unneeded].map(async (login) => (await mailsTo(login)).length)
    expect([await Promise.all(counts), app.mailbox.to(grown.email).length]).toEqual([[1, 0, 0], 1])
  })

  test('that the first release queued as one job reaches each', async () => {
    const guardians = [await bareUser(app), await bareUser(app)]
    await payer({ guardians })
    await send()
    const [{ input }] = await app.sql(
      `delete from club_bulk_mail returning input - 'guardian' as input`,
    )
    await app.payload.jobs.queue({
      task: 'club-send-mail',
      queue: 'club',
      input,
      overrideAccess: true,
    })
    await app.runJobs()
    expect([await mailsTo(guardians[0]), await mailsTo(guardians[1])]).toMatchObject([[{}], [{}]])
    expect(await waiting()).toEqual([])
  })
})

test('text, amounts and dates are in the member’s language, and else in the club’s', async () => {
  const guardian = await bareUser(app)
  await payer({ locale: 'de', guardians: [guardian] })
  const other = await payer({ email: 'clubs-language@example.test' })
  await remind()
  await app.runJobs()
  await announce()
  await app.runJobs()
  expect(await mailsTo(guardian)).toMatchObject([
    { text: expect.stringMatching(/noch 1\.234,50\s€[^]*2024: 1\.234,50\s€[^]*Bitte überweisen/) },
    {
      subject: expect.stringContaining(`bucht am ${formatCalendarDate(collectionDate, 'de')}`),
      text: expect.stringMatching(/von 1\.234,50\s€[^]*2024: 1\.234,50\s€[^]*Mandatsreferenz/),
    },
  ])
  expect(app.mailbox.to(other.email)).toMatchObject([
    { text: expect.stringContaining('€1,234.50 in membership fees is still unpaid') },
    { text: expect.stringContaining('we will collect €1,234.50') },
  ])
})

test.each([
  ['a reminder', () => Promise.resolve('/club/fees/remind')],
  [
    'an advance notice',
    async () => {
      for (const member of await app.all('members', { club: { equals: fees.club } }))
        await fees.mandate(member)
      return `/debit-batches/${(await fees.batch()).body.doc.id}/announce`
    },
  ],
])('a dry run of %s changes nothing, and shows what then goes out', async (kind, prepare) => {
  const email = `dry${kind.length}@example.test`
  const [reached, other] = [await payer({ email, lastName: 'Dry' }), await payer({})]
  const [path, body] = [await prepare(), { where: { period: { equals: '2024' } } }]
  const before = [await fees.cycles(), await waiting(), await app.all('debit-batches')]
  const { sample, ...dry } = (await fees.post(`${path}?dryRun=true`, body)).body
  expect(dry).toEqual({ mailed: 1, recipients: [reached.id], withoutEmail: [other.id] })
  expect([await fees.cycles(), await waiting(), await app.all('debit-batches')]).toEqual(before)

  expect((await fees.post(path, body)).body).toEqual({ mailed: 1, withoutEmail: [other.id] })
  await app.runJobs()
  const { subject, text } = await app.mailbox.mailTo(email)
  expect(sample).toEqual({ name: 'Dry', subject, text })
})
