import { system } from '../test/support/cast.ts'
import type { BenchHost } from './host.ts'
import { withoutIndexes } from './seed.ts'

/**
 * Of every ten members, two are alone, one pays for three children with discounts, and one has the family fee for
 * a partner and two children. One has an own amount, one is in a group with a fee, and one child in ten is 18.
 */
export const turnRulesOn = async ({ club, payload }: BenchHost) => {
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
  const feeType = await create('fee-types', { name: 'Tennis', amount: 8000 })
  const tennis = await create('groups', { name: 'Tennis', feeType })
  await pool.query(
    `create table bench_places as select id, n % 10 as place, n / 10 as ten from (select id, row_number() over (order by id) - 1 as n from members) numbered`,
  )
  await pool.query(
    `insert into member_groups (id, club_id, member_id, group_id) select gen_random_uuid(), $1, id, $2 from bench_places where place = 3`,
    [club, tennis],
  )
  await pool.query(
    'analyze bench_places; update clubs set fees_year_start = 7, fees_due_after_days = 14',
  )
  await withoutIndexes(payload, ['members'], async () => {
    await pool.query(
      `update members m set join_date = '2000-01-01', exit_date = null, bill_from = '2034-07-01', fee_amount = case when p.place = 0 then 9000 end,
        fee_type_id = case when p.place in (0, 1, 2, 7) then $1::uuid when p.place = 6 then $3::uuid else $2::uuid end,
        birth_date = (case when p.place in (0, 1, 2, 6, 7) then 1990 when p.place = 3 and p.ten % 2 = 0 then 2016 else 2019 + p.place end) || '-03-01',
        payer_id = case when head.id <> m.id then head.id end
      from bench_places p left join bench_places head on head.ten = p.ten and head.place = case when p.place > 5 then 6 when p.place > 1 then 2 end
      where p.id = m.id`,
      [adult, youth, family],
    )
    await pool.query('vacuum full members')
  })
  await pool.query('analyze')
}
