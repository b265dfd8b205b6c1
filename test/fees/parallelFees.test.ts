import { createLocalReq } from 'payload'
import pg from 'pg'

import { seededDice } from '../../dev/seed/people.ts'
import { addDays } from '../../domain/values/calendarDate.ts'
import { moveData } from '../../src/host/startClub.ts'
import { cast, idType, useApp } from '../support/app.ts'
import { feeClub } from '../support/fees.ts'
import { eventually } from '../support/mailbox.ts'
import { forkApp } from '../support/otherProcess.ts'
import { collectionDate } from '../support/samples.ts'

const plugin = { multiClub: true, runJobs: false }
const app = useApp({ plugin })

test('two processes that charge, collect, pay and invoice at once double nothing, and leave no gap', async () => {
  const fees = await feeClub(app)
  const feeType = await fees.type({ interval: 'monthly', amount: 333 })
  const members = []
  for (let count = 0; count < 30; count++) members.push(await fees.member({ feeType }))
  for (const member of members) await fees.mandate(member)
  const leaver = await fees.member({ feeType })
  const processes = await Promise.all([1, 2].map(() => forkApp({ url: app.url, idType, plugin })))
  const headers = { Authorization: `JWT ${cast.kassenwart.token}`, 'X-Club': String(fees.club) }
  /** All at once from each process, by path. For each path it gives the sorted statuses. */
  const fromBoth = async (bodies: Record<string, object[]>) => {
    const requests = Object.entries(bodies).flatMap(([path, some]) =>
      some.map((body) => ({ method: 'POST', path, headers, body })),
    )
    const answers = await Promise.all(processes.map((each) => each.send(requests)))
    return Object.keys(bodies).map((path) =>
      answers.flatMap((statuses) => statuses.filter((_, at) => requests[at]!.path === path)).sort(),
    )
  }
  try {
    await Promise.all(processes.map((each) => each.go()))
    const [[runs]] = await Promise.all([
      fromBoth({
        '/club/fees/run': ['2024-12-31', '2024-03-01', '2024-12-31'].map((through) => ({
          through,
        })),
      }),
      app.update('members', leaver.id, { exitDate: '2024-02-15' }),
    ])
    await fees.run('2024-12-31')
    expect([runs, (await fees.cycles()).length, await fees.charged(leaver)]).toEqual([
      Array(6).fill(200),
      362,
      ['2024-01 333', '2024-02 333'],
    ])

    await fees.mandate(leaver)
    const [cycles, everyone] = [await fees.cycles(), { where: {}, mail: false }]
    const { doc: mistake } = (await fees.pay(leaver, 100)).body
    const [batches, paid, invoiced, reversed] = await fromBoth({
      '/debit-batches': [{ collectionDate }, { collectionDate }],
      '/fee-payments': members.slice(0, 6).map(({ id }) => ({ member: id, amount: 500 })),
      '/club/fees/invoice': [
        { ...everyone, where: { period: { less_than: '2024-04' } } },
        everyone,
        { cycles: [cycles.at(-1).id] },
      ],
      [`/fee-payments/${mistake.id}/reverse`]: [{}],
    })
    expect([batches![0], paid, invoiced, reversed]).toEqual([
      201,
      Array(12).fill(201),
      Array(6).fill(200),
      [200, 409],
    ])
    for (const { id } of await app.all('debit-batches'))
      await fees.patch(`/debit-batches/${id}`, { status: 'settled' })
    const [ledger] =
      await app.sql(`select (select sum(amount - credit)::int from fee_payments) as allocated, sum(paid_amount)::int as paid,
      (select count(*) - count(distinct cycle_id) from club_debits)::int as twice,
      (select sum(amount)::int from fee_payments where method <> 'debit') as transferred from fee_cycles`)
    expect([ledger.allocated, ledger.twice, ledger.transferred]).toEqual([ledger.paid, 0, 6000])
    // A reversal that came after the batch has left its amount open.
    expect([0, 100]).toContain(362 * 333 - ledger.paid)
    const invoices = await app.all('fee-invoices')
    const onInvoices = invoices.flatMap((invoice) => invoice.cycles)
    expect(invoices.map(({ number }) => Number(number.slice(5))).sort((a, b) => a - b)).toEqual(
      invoices.map((_, at) => at + 1),
    )
    expect([invoices.length >= 31, new Set(onInvoices).size]).toEqual([true, onInvoices.length])
    await expect(
      app.sql(
        'insert into club_debits select batch_id, position + n, cycle_id, mandate_id, amount, live from (select * from club_debits limit 1) d, generate_series(1, 2) n',
      ),
    ).rejects.toThrow('one_live')
  } finally {
    await Promise.all(processes.map((each) => each.kill()))
  }
})

test('the same generated members get the same cycles, whatever the order of the runs', async () => {
  const chargedAfter = async (days: string[]) => {
    const [fees, dice] = [await feeClub(app), seededDice(Number(process.env.SEED ?? 6))]
    const members = []
    for (const interval of ['monthly', 'quarterly', 'half_yearly', 'yearly']) {
      for (const firstCycle of ['full', 'prorated', 'skip']) {
        const feeType = await fees.type({ interval, firstCycle, amount: dice.roll(1, 20_000) })
        const joinDate = addDays('2023-01-01', dice.roll(0, 700))
        members.push(
          await fees.member({
            feeType,
            joinDate,
            exitDate: dice.pick([null, addDays(joinDate, dice.roll(0, 500))]),
          }),
        )
      }
    }
    for (const day of days) await fees.run(day)
    return Promise.all(members.map(fees.charged))
  }
  const once = await chargedAfter(['2025-06-30'])
  expect(once.flat().length).toBeGreaterThan(30)
  expect(await chargedAfter(['2023-07-01', '2025-06-30', '2024-02-29', '2025-06-30'])).toEqual(once)
})

test('the first release’s paid cycles get their payments once, also when the move is killed halfway', async () => {
  const fees = await feeClub(app)
  const feeType = await fees.type()
  const [debited, other] = [await fees.member({ feeType }), await fees.member({ feeType })]
  await fees.mandate(debited)
  await fees.run('2025-01-01')
  await fees.patch(`/debit-batches/${(await fees.batch()).body.doc.id}`, { status: 'settled' })
  await fees.patch(`/fee-cycles/${(await fees.cycles(other))[0].id}`, {
    status: 'paid',
    paidOn: '2024-02-02',
  })
  const state = async () => [
    await fees.paid(debited),
    await fees.paid(other),
    (await fees.account(debited)).balance,
    (await fees.account(other)).balance,
  ]
  const [before, count] = [
    await state(),
    async () => (await app.all('fee-payments', { club: { equals: fees.club } })).length,
  ]
  await app.sql(`delete from fee_payments where club_id = '${fees.club}';
    update club_debits set payer_id = null where payer_id = '${debited.id}';
    update fee_cycles set paid_amount = 0, due_on = null, label = null where club_id = '${fees.club}';
    update members set payment_reference = null; delete from club_counters where key in ('once:fee-ledger', 'once:payment-references')`)

  // The move's last statement waits for this lock, when the payments are written.
  const blocker = new pg.Client(app.url)
  await blocker.connect()
  await blocker.query('begin; lock table club_debits in share mode')
  const dying = await forkApp({ url: app.url, idType, plugin })
  void dying.go()
  await eventually(
    async () =>
      (
        await app.sql(
          `select 1 from pg_locks where not granted and relation = 'club_debits'::regclass`,
        )
      )[0],
    'the move',
  )
  await dying.kill()
  await blocker.end()
  expect(await count()).toBe(0)

  await Promise.all([1, 2].map(async () => moveData(await createLocalReq({}, app.payload))))
  expect([
    await state(),
    await count(),
    await app.sql('select id from members where payment_reference is null'),
  ]).toEqual([before, 3, []])
  await fees.patch(`/fee-cycles/${(await fees.cycles(debited))[0].id}`, {
    status: 'unpaid',
    returnReason: 'Late return',
  })
  expect((await fees.account(debited)).balance).toBe(12_000)
})
