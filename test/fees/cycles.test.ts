import { dateIn } from '../../domain/values/calendarDate.ts'
import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { type FeeClub, feeClub } from '../support/fees.ts'
import { newRow } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
const today = dateIn('Europe/Berlin', new Date())
const year = Number(today.slice(0, 4))
let fees: FeeClub

beforeEach(async () => {
  fees = await feeClub(app)
})

describe('a run', () => {
  test.each([
    ['full', ['2024-Q2 1001', '2024-Q3 1001']],
    ['prorated', ['2024-Q2 667', '2024-Q3 1001']],
    ['skip', ['2024-Q3 1001']],
  ])(
    'charges from joining until leaving, with the first period %s',
    async (firstCycle, expected) => {
      const feeType = await fees.type({ amount: 1001, interval: 'quarterly', firstCycle })
      const member = await fees.member({ feeType, joinDate: '2024-05-31', exitDate: '2024-07-01' })
      expect([
        await fees.run('2024-03-31'),
        await fees.run('2025-12-31'),
        await fees.run('2025-12-31'),
      ]).toEqual([0, expected.length, 0])
      expect(await fees.charged(member)).toEqual(expected)
    },
  )

  test('the nightly job charges up to today, and someone who joins next January nothing', async () => {
    const feeType = await fees.type()
    const [now, later] = [
      await fees.member({ feeType, joinDate: today }),
      await fees.member({ feeType, joinDate: `${year + 1}-01-01` }),
    ]
    await app.payload.jobs.queue({ task: 'club-charge-fees', queue: 'club', input: {} })
    await app.runJobs()
    expect([await fees.charged(now), await fees.charged(later)]).toEqual([[`${year} 12000`], []])
  })

  test('a cycle keeps its amount, and a free one is waived so that a later price does not reach back', async () => {
    const feeType = await fees.type({ amount: 0 })
    const member = await fees.member({ feeType })
    for (const [through, amount] of [
      ['2024-01-01', 500],
      ['2025-01-01', 700],
      ['2026-01-01', 900],
    ] as const) {
      await fees.run(through)
      await app.update('fee-types', feeType, { amount })
    }
    expect((await fees.cycles(member)).map(({ amount, status }) => [amount, status])).toEqual([
      [0, 'waived'],
      [500, 'unpaid'],
      [700, 'unpaid'],
    ])
  })

  test('a period that was skipped stays free when the type stops skipping', async () => {
    const feeType = await fees.type({ firstCycle: 'skip' })
    const member = await fees.member({ feeType, joinDate: '2024-06-01' })
    await fees.run('2025-01-01')
    await app.update('fee-types', feeType, { firstCycle: 'full' })
    expect([await fees.run('2025-01-01'), await fees.charged(member)]).toEqual([0, ['2025 12000']])
  })

  test('it takes the right to create cycles and a real day, and is logged once', async () => {
    await fees.member({ feeType: await fees.type() })
    await giveRole(app, cast.vorstand, 'vorstand', fees.club)
    expect((await app.post('/club/fees/run', inClub(fees.club, cast.vorstand))).code).toBe(
      'forbidden',
    )
    for (const through of ['2025-02-30', 20_250_101, '2206-01-01'])
      expect(
        (await app.post('/club/fees/run', { ...fees.treasurer, body: { through } })).code,
      ).toBe('invalid_input')
    expect(
      (
        await app.graphql(
          'mutation { clubRunFees(through: "2025-01-01") { created } }',
          fees.treasurer,
        )
      ).data.clubRunFees.created,
    ).toBe(2)
    const entries = await app.all('audit-log', {
      club: { equals: fees.club },
      resource: { equals: 'fee-cycles' },
      outcome: { equals: 'done' },
    })
    expect(entries).toMatchObject([{ actor: cast.kassenwart.id, changes: { count: { to: 2 } } }])
  })
})

describe('a member’s type', () => {
  test('a new member gets the default, however they came in', async () => {
    const feeType = await fees.type()
    await app.update('clubs', fees.club, { defaultFeeType: feeType })
    await app.post('/members', { ...fees.treasurer, body: { lastName: 'By hand', feeType: null } })
    await app.post('/members/self', { ...fees.admin, body: { lastName: 'Self' } })
    await app.post(
      `/join-requests/${await newRow(app, 'join-requests', fees.club)}/approve`,
      fees.treasurer,
    )
    expect(
      (await app.all('members', { club: { equals: fees.club } })).map((member) => member.feeType),
    ).toEqual([feeType, feeType, feeType])
    expect(await fees.run(today)).toBe(3)
    const foreign = await newRow(app, 'fee-types', cast.club)
    expect(
      (await app.patch(`/clubs/${fees.club}`, { ...fees.admin, body: { defaultFeeType: foreign } }))
        .code,
    ).toBe('invalid_input')
  })

  test('given later it bills from the current period, in full, unless billFrom is set on purpose', async () => {
    const feeType = await fees.type({ firstCycle: 'skip' })
    const [plain, atOnce, before] = [
      await fees.member(),
      await fees.member(),
      await fees.member({ billFrom: `${year - 1}-01-01` }),
    ]
    for (const [member, billFrom] of [
      [plain, null],
      [atOnce, `${year - 1}-01-01`],
      [before, undefined],
    ]) {
      await app.patch(`/members/${member.id}`, { ...fees.treasurer, body: { feeType, billFrom } })
    }
    await fees.run(today)
    const both = [`${year - 1} 12000`, `${year} 12000`]
    expect([
      await fees.charged(plain),
      await fees.charged(atOnce),
      await fees.charged(before),
    ]).toEqual([both.slice(1), both, both])
  })

  test('after a change, what is charged stays and only the rest of the period is added', async () => {
    const [monthly, yearly] = [
      await fees.type({ interval: 'monthly', amount: 900 }),
      await fees.type(),
    ]
    const member = await fees.member({ feeType: monthly, joinDate: `${year}-01-01` })
    await fees.run(`${year}-02-01`)
    // In January, what is unpaid would not have begun, and be redone.
    const pay = () => fees.patch('/fee-cycles?where[status][equals]=unpaid', { status: 'paid' })
    await pay()
    await app.update('members', member.id, { feeType: yearly })
    await fees.run(`${year}-12-31`)
    await pay()
    await app.update('members', member.id, { feeType: monthly })
    await fees.run(`${year + 1}-01-01`)
    expect(await fees.charged(member)).toEqual([
      `${year}-01 900`,
      `${year}-02 900`,
      `${year}-03/12 10000`,
      `${year + 1}-01 900`,
    ])
  })

  test('the database itself refuses a second cycle and an overlap', async () => {
    const member = await fees.member({ feeType: await fees.type({ interval: 'quarterly' }) })
    await fees.run('2024-04-01')
    const move = (start: string, end: string) =>
      app.sql(
        `update fee_cycles set period_start = $2, period_end = $3 where member_id = $1 and period = '2024-Q2'`,
        [member.id, start, end],
      )
    for (const [start, end] of [
      ['2024-01-01', '2024-03-31'],
      ['2024-03-01', '2024-06-30'],
      ['2024-02-01', '2024-02-29'],
    ] as const)
      await expect(move(start, end)).rejects.toThrow('unique')
    await expect(move('2023-12-01', '2024-01-31')).rejects.toThrow('unique')
    await expect(move('2021-12-01', '2022-12-31')).rejects.toThrow('period_shape')
  })

  test('once charged, the interval and the currency stay, and a type in use is not deleted', async () => {
    const feeType = await fees.type()
    const change = async (body: object) =>
      (await app.patch(`/fee-types/${feeType}`, { ...fees.admin, body })).code
    await fees.member({ feeType })
    expect([
      await change({ interval: 'half_yearly' }),
      (await app.delete(`/fee-types/${feeType}`, fees.admin)).code,
    ]).toEqual([undefined, 'fee_type_in_use'])
    await fees.run('2024-01-01')
    expect(await change({ interval: 'yearly' })).toBe('interval_fixed')
    expect(
      (await app.patch(`/clubs/${fees.club}`, { ...fees.admin, body: { currency: 'JPY' } })).code,
    ).toBe('currency_fixed')
    for (const amount of [12.5, -1, '12,50', null, 1e12])
      expect([amount, await change({ amount })]).toEqual([amount, 'invalid_input'])
  })
})

describe('a cycle', () => {
  let member: any
  let cycles: any[]
  const set = (cycle: any, body: object) =>
    app.patch(`/fee-cycles/${cycle.id}`, { ...fees.treasurer, body })

  beforeEach(async () => {
    member = await fees.member({
      feeType: await fees.type({ interval: 'quarterly' }),
      email: `payer${fees.club}@example.test`,
    })
    await fees.run('2024-12-31')
    cycles = await fees.cycles(member)
  })

  test('an earlier exit removes the unpaid ones after it, and never a paid one, whose member is not deleted', async () => {
    await set(cycles[3], { status: 'paid' })
    await app.patch(`/members/${member.id}`, {
      ...fees.treasurer,
      body: { exitDate: '2024-04-01' },
    })
    expect((await fees.cycles(member)).map(({ period }) => period)).toEqual([
      '2024-Q1',
      '2024-Q2',
      '2024-Q4',
    ])
    expect((await app.delete(`/members/${member.id}`, fees.admin)).code).toBe('has_paid_fees')
    await set(cycles[3], { status: 'waived' })
    expect([
      (await app.delete(`/members/${member.id}`, fees.admin)).status,
      await fees.cycles(),
    ]).toEqual([200, []])
  })

  test('one or many are marked, only an unpaid one is changed or deleted, and nobody marks it as collecting', async () => {
    await app.patch(`/fee-cycles?where[periodStart][less_than]=2024-07-01`, {
      ...fees.treasurer,
      body: { status: 'paid' },
    })
    await set(cycles[2], { status: 'waived' })
    expect((await fees.cycles()).map(({ paidOn, status }) => [status, paidOn])).toEqual([
      ['paid', today],
      ['paid', today],
      ['waived', null],
      ['unpaid', null],
    ])
    const codes = [
      await set(cycles[0], { amount: 1 }),
      await app.delete(`/fee-cycles/${cycles[2].id}`, fees.admin),
      await set(cycles[3], { status: 'collecting' }),
      await set(cycles[3], { periodEnd: '2024-11-30' }),
    ]
    expect(codes.map(({ code }) => code)).toEqual([
      'cycle_not_unpaid',
      'cycle_not_unpaid',
      'field_forbidden',
      'field_immutable',
    ])
    expect((await set(cycles[0], { status: 'unpaid' })).body.doc.paidOn).toBeNull()
  })

  test('one made by hand is checked as a run’s would be', async () => {
    const make = (body: object) =>
      app.post('/fee-cycles', { ...fees.treasurer, body: { member: member.id, ...body } })
    for (const [body, message] of [
      [{ periodStart: '2024-02-01' }, 'already has a fee for 2024-Q1'],
      [{ periodStart: '2023-10-01' }, 'outside'],
      [{ periodStart: '2025-01-15' }, 'first of a month'],
      [{ periodStart: '2025-12-01', periodEnd: '2026-01-31' }, 'within one year'],
    ] as const)
      expect((await make(body)).body.errors[0].message).toContain(message)
    expect((await make({ periodStart: '2025-06-01' })).body.doc).toMatchObject({
      period: '2025-06',
      amount: 4000,
    })
    expect((await make({ periodStart: '2025-01-01' })).body.doc).toMatchObject({
      period: '2025-Q1',
      periodEnd: '2025-03-31',
      amount: 12_000,
    })
  })

  test('a member sees their children’s, and changes neither those nor the type', async () => {
    await giveRole(app, cast.mitglied, 'mitglied', fees.club)
    const call = inClub(fees.club, cast.mitglied)
    expect((await app.get('/fee-cycles', call)).body.totalDocs).toBe(0)
    await app.update('members', member.id, { guardians: [cast.mitglied.id] })
    expect((await app.get('/fee-cycles', call)).body.totalDocs).toBe(4)
    for (const body of [{ feeType: null }, { billFrom: '2099-01-01' }])
      expect((await app.patch(`/members/${member.id}`, { ...call, body })).code).toBe(
        'field_forbidden',
      )
    expect((await app.get('/club/fees/summary', call)).code).toBe('forbidden')
  })

  test('arrears are what is due and unpaid, by member', async () => {
    const other = await fees.member({ feeType: await fees.type({ amount: 7 }), joinDate: today })
    await set(cycles[0], { status: 'paid' })
    await app.update('members', member.id, { exitDate: '2024-12-31' })
    await fees.run(`${year + 1}-01-01`)
    const { body } = await app.get('/club/fees/summary', fees.treasurer)
    expect(body.arrears).toMatchObject({
      members: 2,
      count: 4,
      total: 36_007,
      docs: [
        { member: member.id, total: 36_000, since: '2024-04-01' },
        { member: other.id, total: 7 },
      ],
    })
    expect(body.totals).toMatchObject({
      unpaid: { count: 1, total: 7 },
      paid: { count: 0, total: 0 },
    })
    expect(
      (
        await app.graphql(
          '{ clubFeeSummary(limit: 1, page: 2) { arrears { docs { total } } } }',
          fees.treasurer,
        )
      ).data.clubFeeSummary.arrears.docs,
    ).toEqual([{ total: 7 }])
  })

  test('a reminder is one mail with all that is due, to a child’s guardian, and not sent twice', async () => {
    const guardian = await newRow(app, 'users', fees.club)
    await fees.member({
      feeType: member.feeType,
      firstName: '<Kid>',
      exitDate: '2024-01-01',
      guardians: [guardian],
    })
    const unreachable = await fees.member({ feeType: member.feeType })
    await fees.run('2024-12-31')
    await set(cycles[0], { status: 'paid' })
    const remind = async () =>
      (
        await app.post('/club/fees/remind', {
          ...fees.treasurer,
          body: { where: { period: { equals: '2024-Q1' } } },
        })
      ).body
    expect(await remind()).toEqual({ mailed: 1, withoutEmail: [unreachable.id] })
    expect((await remind()).mailed).toBe(0)
    await app.post('/club/fees/remind', {
      ...fees.treasurer,
      body: { cycles: [cycles[1].id, cycles[2].id] },
    })
    await app.runJobs()
    expect(app.mailbox.to(member.email).map(({ text }) => text)).toEqual([
      expect.stringMatching(/€360\.00[^]*Apr–Jun 2024: €120\.00\nJul–[^]*DE02 1203/),
    ])
    expect(app.mailbox.to((await app.stored('users', guardian)).email)[0]!.html).toContain(
      '&lt;Kid&gt;',
    )
  })
})
