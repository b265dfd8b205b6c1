import assert from 'node:assert/strict'

import { system } from '../test/support/cast.ts'
import { benchBatch } from './batch.ts'
import { benchRules } from './feeRules.ts'
import { startBenchHost } from './host.ts'
import { type Row, withPeakMemory } from './report.ts'
import { memberTotal, seedMembers } from './seed.ts'

const sample = 200

export const benchFees = async (): Promise<Row[]> => {
  const host = await startBenchHost('fees')
  try {
    console.log('Seeding 100,000 members who pay …')
    const { payload } = host
    const { pool } = payload.db as any
    await seedMembers(host, memberTotal)
    const type = await payload.create({
      ...system,
      collection: 'fee-types',
      data: { name: 'Adult', amount: 12_000 },
    })
    await pool.query(
      `update members set fee_type_id = $1, join_date = '2000-01-01', exit_date = null, bill_from = '2026-01-01'`,
      [type.id],
    )
    await pool.query('vacuum analyze')

    const { rows } = await pool.query('select id from members limit $1', [sample + 100])
    const createFor = async (members: any[]) => {
      for (const { id } of members)
        await payload.create({
          ...system,
          collection: 'fee-cycles',
          data: { member: id, periodStart: '2020-01-01' },
        })
    }
    await createFor(rows.slice(sample))
    const oneByOne =
      ((await withPeakMemory(() => createFor(rows.slice(0, sample)))).seconds * memberTotal) /
      sample
    await pool.query('truncate fee_cycles cascade')
    const run = (through: string, kind?: 'live') =>
      withPeakMemory(() => host.post('/club/fees/run', { through }), kind)
    const first = await run('2026-12-31')
    const again = await run('2026-12-31')
    const batch = await benchBatch(host)
    const threeYears = await run('2029-12-31', 'live')
    assert.deepEqual(
      [first, again, threeYears].map(({ result }) => result.created),
      [memberTotal, 0, 3 * memberTotal],
    )
    const withRules = await benchRules(host)
    return [
      {
        what: 'Fee run over 100,000 members, against creating the cycles one by one',
        measured: `${(oneByOne / first.seconds).toFixed(0)}× faster (${first.seconds.toFixed(1)} s against ${oneByOne.toFixed(0)} s)`,
        target: 'at least 20×',
        isMet: oneByOne / first.seconds >= 20,
      },
      {
        what: 'The same run again, with nothing to create',
        measured: `${again.seconds.toFixed(1)} s`,
      },
      {
        what: 'More live heap for a run that makes 300,000 cycles',
        measured: `${threeYears.megabytes.toFixed(0)} MB`,
        target: 'under 30 MB',
        isMet: threeYears.megabytes < 30,
      },
      ...withRules,
      ...batch,
    ]
  } finally {
    await host.stop()
  }
}
