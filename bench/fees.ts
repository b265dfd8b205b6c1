import assert from 'node:assert/strict'

import { system } from '../test/support/cast.ts'
import { benchBatch } from './batch.ts'
import { turnRulesOn } from './feeRules.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { inSeconds, ratio, type Row, secondsOf, withPeakMemory } from './report.ts'
import { memberTotal, seedMembers } from './seed.ts'

const sample = 200

/** The flat run's cycles, as far as SQL can make them with no rule. */
const rawInsert = `insert into fee_cycles (id, club_id, member_id, kind, fee_type_id, period, period_start, period_end, due_on, amount, label, status)
  select uuidv7(), m.club_id, m.id, 'fee', t.id, '2026', '2026-01-01', '2026-12-31', '2026-01-01', t.amount, t.name, 'unpaid'
  from members m join fee_types t on t.id = m.fee_type_id order by m.id`

const seedPayers = async (host: BenchHost) => {
  const { payload } = host
  const { pool } = payload.db as any
  const data = { name: 'Adult', amount: 12_000 }
  const type = await payload.create({ ...system, collection: 'fee-types', data })
  await seedMembers(host, memberTotal, {
    feeTypeId: type.id,
    joinDate: '2000-01-01',
    exitDate: null,
    billFrom: '2026-01-01',
  })
  await pool.query('vacuum analyze')
}

const timeOneByOne = async ({ payload }: BenchHost) => {
  const { rows } = await (payload.db as any).pool.query('select id from members limit $1', [
    sample + 100,
  ])
  const createFor = async (members: any[]) => {
    for (const { id } of members)
      await payload.create({
        ...system,
        collection: 'fee-cycles',
        data: { member: id, periodStart: '2020-01-01' },
      })
  }
  await createFor(rows.slice(sample))
  return ((await secondsOf(() => createFor(rows.slice(0, sample)))) * memberTotal) / sample
}

const measure = async (host: BenchHost): Promise<Row[]> => {
  const { pool } = host.payload.db as any
  const run = (through: string, count: number) => async () =>
    assert.equal((await host.post('/club/fees/run', { through })).created, count)
  const fromNoCycles = async (work: () => Promise<unknown>) => {
    await pool.query('truncate fee_cycles cascade; checkpoint')
    return secondsOf(work)
  }
  const oneByOne = await timeOneByOne(host)
  let [raw, flat] = [0, 0]
  for (let round = 0; round < 2; round++) {
    raw +=
      (await fromNoCycles(async () =>
        assert.equal((await pool.query(rawInsert)).rowCount, memberTotal),
      )) / 2
    flat += (await fromNoCycles(run('2026-12-31', memberTotal))) / 2
  }
  const again = await secondsOf(run('2026-12-31', 0))
  console.log('Collecting the fees …')
  const batch = await benchBatch(host)
  console.log('Charging three more years, and then with all rules on …')
  const threeYears = await withPeakMemory(run('2029-12-31', 3 * memberTotal), 'live')
  await pool.query('truncate fee_cycles, fee_payments, debit_batches cascade')
  await turnRulesOn(host)
  const ruled = await fromNoCycles(run('2034-07-01', 110_000))
  return [
    {
      what: 'Fee run over 100,000 members, against creating the cycles one by one',
      measured: `${(oneByOne / flat).toFixed(0)}× faster (${flat.toFixed(1)} s against ${oneByOne.toFixed(0)} s)`,
      target: 'at least 20×',
      isMet: oneByOne / flat >= 20,
    },
    { what: 'The same run again, with nothing to create', measured: `${again.toFixed(1)} s` },
    {
      what: 'More live heap for a run that makes 300,000 cycles',
      measured: `${threeYears.megabytes.toFixed(0)} MB`,
      target: 'under 30 MB',
      isMet: threeYears.megabytes < 30,
    },
    ratio('Fee run, against one raw `INSERT … SELECT` of the same cycles', inSeconds(flat, raw), 2),
    ratio('Fee run with all rules on, against the flat one', inSeconds(ruled, flat), 1.5),
    ...batch,
  ]
}

export const benchFees = async (): Promise<Row[]> => {
  const host = await startBenchHost('fees')
  try {
    console.log('Seeding 100,000 members who pay …')
    await seedPayers(host)
    console.log('Charging …')
    return await measure(host)
  } finally {
    await host.stop()
  }
}
