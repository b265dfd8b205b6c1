import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

import { logo } from '../dev/seed/logo.ts'
import { system } from '../test/support/cast.ts'
import { address, sepa } from '../test/support/samples.ts'
import type { BenchHost } from './host.ts'
import { median, type Row, withPeakMemory } from './report.ts'

const rounds = 3

/**
 * Of every ten members, two are alone, one pays for three children with discounts, and one has the family fee for
 * a partner and two children. One has an own amount, one is in a group with a fee, and one child in ten is 18.
 */
const turnRulesOn = async ({ club, payload }: BenchHost) => {
  const { pool } = payload.db as any
  const create = async (collection: string, data: object) =>
    (await payload.create({ ...system, collection, data: { club, ...data } })).id
  const shared = { joiningFee: 2500, freeFromMonth: 5 }
  const adult = await create('fee-types', { ...shared, name: 'Grown', amount: 12_000 })
  const youth = await create('fee-types', {
    ...shared,
    name: 'Youth',
    amount: 6000,
    maxAge: 17,
    nextType: adult,
    siblingDiscounts: [0, 25, 100],
  })
  const family = await create('fee-types', {
    ...shared,
    name: 'Family',
    amount: 20_000,
    coversHousehold: true,
  })
  const tennis = await create('groups', { name: 'Tennis' })
  await pool.query(
    `create table bench_places as select id, n % 10 as place, n / 10 as ten from (select id, row_number() over (order by id) - 1 as n from members) numbered`,
  )
  await pool.query(
    `insert into member_groups (id, club_id, member_id, group_id) select gen_random_uuid(), $1, id, $2 from bench_places where place = 3`,
    [club, tennis],
  )
  const feeType = await create('fee-types', { name: 'Tennis', amount: 8000 })
  return async (isOn: boolean) => {
    await payload.update({
      ...system,
      collection: 'groups',
      id: tennis,
      data: { feeType: isOn ? feeType : null },
    })
    await pool.query(
      'update clubs set fees_year_start = $1, fees_due_after_days = $2',
      isOn ? [7, 14] : [1, 0],
    )
    await pool.query(
      `update members m set bill_from = '2034-07-01', fee_amount = case when $1 and p.place = 0 then 9000 end,
        fee_type_id = case when not $1 or p.place in (0, 1, 2, 7) then $2::uuid when p.place = 6 then $4::uuid else $3::uuid end,
        birth_date = (case when p.place in (0, 1, 2, 6, 7) then 1990 when p.place = 3 and p.ten % 2 = 0 then 2016 else 2019 + p.place end) || '-03-01',
        payer_id = case when $1 and head.id <> m.id then head.id end
      from bench_places p left join bench_places head on head.ten = p.ten and head.place = case when p.place > 5 then 6 when p.place > 1 then 2 end
      where p.id = m.id`,
      [isOn, adult, youth, family],
    )
    await pool.query('vacuum full analyze members')
  }
}

/** The two take turns on the same members, each time from no cycles. */
export const benchRules = async (host: BenchHost): Promise<Row> => {
  const { pool } = host.payload.db as any
  await pool.query('truncate fee_cycles cascade')
  const setRules = await turnRulesOn(host)
  const times: [number[], number[]] = [[], []]
  for (let round = 0; round < 2 * rounds; round++) {
    await pool.query('truncate fee_cycles cascade')
    await setRules(round % 2 === 1)
    await pool.query('analyze; checkpoint')
    const { result, seconds } = await withPeakMemory(() =>
      host.post('/club/fees/run', { through: '2034-07-01' }),
    )
    assert.equal(result.created, round % 2 === 1 ? 110_000 : 100_000)
    times[round % 2]!.push(seconds)
  }
  const [flat, ruled] = times.map(median) as [number, number]
  return {
    what: 'Fee run with all rules on, against the flat one',
    measured: `${(ruled / flat).toFixed(2)}× (${ruled.toFixed(1)} s against ${flat.toFixed(1)} s)`,
    target: 'at most 1.5×',
    isMet: ruled / flat <= 1.5,
  }
}

/** After `benchRules`, whose households it bills. Meanwhile a second client reads a page of members again and again. */
export const benchInvoices = async (host: BenchHost): Promise<Row[]> => {
  const { club, payload } = host
  const { pool } = payload.db as any
  await payload.update({ ...system, collection: 'clubs', id: club, data: { sepa, address, logo } })
  await pool.query(
    `delete from fee_cycles where member_id in (select id from bench_places where ten >= 2500); update fee_cycles set due_on = '2026-01-01'; analyze`,
  )
  const whileServing = async <Result>(what: string, work: () => Promise<Result>) => {
    const watch = { isOver: false, slowest: 0 }
    const reading = (async () => {
      while (!watch.isOver) {
        const start = performance.now()
        await sleep(100)
        await host.get('/members?limit=50&depth=0')
        watch.slowest = Math.max(watch.slowest, performance.now() - start - 100)
      }
    })()
    const { megabytes, result, seconds } = await withPeakMemory(work, 'live').finally(
      () => (watch.isOver = true),
    )
    await reading
    const row = {
      what,
      measured: `${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB more live heap, the slowest other request ${watch.slowest.toFixed(0)} ms`,
      target: 'under 50 MB and 1 s',
      isMet: megabytes < 50 && watch.slowest < 1000,
    }
    return { result, row }
  }
  const issued = await whileServing('Issuing 10,000 invoices', () =>
    host.post('/club/fees/invoice', { where: {}, mail: false }),
  )
  const printed = await whileServing('Printing them as one PDF', async () => {
    let bytes = 0
    for await (const part of (await host.send('/fee-invoices/print')).body as any)
      bytes += part.length
    return bytes
  })
  assert.equal(issued.result.created, 10_000)
  assert.ok(printed.result > 10_000 * 1000)
  return [issued.row, printed.row]
}
