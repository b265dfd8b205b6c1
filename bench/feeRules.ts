import assert from 'node:assert/strict'

import { system } from '../test/support/cast.ts'
import type { BenchHost } from './host.ts'
import { inSeconds, ratio, secondsOf } from './report.ts'

/**
 * Of every ten members, two are alone, one pays for three children with discounts, and one has the family fee for
 * a partner and two children. One has an own amount, one is in a group with a fee, and one child in ten is 18.
 */
export const prepareRules = async ({ club, payload }: BenchHost) => {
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
      `update members m set join_date = '2000-01-01', exit_date = null, bill_from = '2034-07-01', fee_amount = case when $1 and p.place = 0 then 9000 end,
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

const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length

/** The flat run's cycles, as far as SQL can make them with no rule. */
const rawInsert = `insert into fee_cycles (id, club_id, member_id, kind, fee_type_id, period, period_start, period_end, due_on, amount, label, status)
  select uuidv7(), m.club_id, m.id, 'fee', t.id, '2034', '2034-01-01', '2034-12-31', '2034-01-01', t.amount, t.name, 'unpaid'
  from members m join fee_types t on t.id = m.fee_type_id order by m.id`

/** They take turns on the same members, each time from no cycles. */
export const benchRules = async (host: BenchHost) => {
  const { pool } = host.payload.db as any
  await pool.query('truncate fee_cycles cascade')
  const setRules = await prepareRules(host)
  const times = { flat: [] as number[], raw: [] as number[], ruled: [] as number[] }
  const run = async () => (await host.post('/club/fees/run', { through: '2034-07-01' })).created
  const time = async (kind: keyof typeof times, count: number, work = run) => {
    await pool.query('truncate fee_cycles cascade; checkpoint')
    times[kind].push(await secondsOf(async () => assert.equal(await work(), count)))
  }
  // There and back, so that a drift of the machine hits both alike.
  for (const [round, isOn] of [false, true, true, false].entries()) {
    if (round !== 2) await setRules(isOn)
    await time(isOn ? 'ruled' : 'flat', isOn ? 110_000 : 100_000)
    if (!isOn) await time('raw', 100_000, async () => (await pool.query(rawInsert)).rowCount)
  }
  const flat = mean(times.flat)
  return [
    ratio(
      'Fee run, against one raw `INSERT … SELECT` of the same cycles',
      inSeconds(flat, mean(times.raw)),
      2,
    ),
    ratio(
      'Fee run with all rules on, against the flat one',
      inSeconds(mean(times.ruled), flat),
      1.5,
    ),
  ]
}
