import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

import { logo } from '../dev/seed/logo.ts'
import { system } from '../test/support/cast.ts'
import { address, sepa } from '../test/support/samples.ts'
import { turnRulesOn } from './feeRules.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { type Row, withPeakMemory } from './report.ts'
import { seedMembers } from './seed.ts'

/** Meanwhile a second client reads a page of members again and again. */
const measure = async (host: BenchHost): Promise<Row[]> => {
  const { club, payload } = host
  const { pool } = payload.db as any
  await payload.update({ ...system, collection: 'clubs', id: club, data: { sepa, address, logo } })
  await turnRulesOn(host)
  await host.post('/club/fees/run', { through: '2034-07-01' })
  await pool.query('analyze')
  const read = () => host.get('/members?limit=50&depth=0')
  await read()
  const whileServing = async <Result>(what: string, work: () => Promise<Result>) => {
    const watch = { isOver: false, slowest: 0 }
    const reading = (async () => {
      while (!watch.isOver) {
        const start = performance.now()
        await sleep(100)
        await read()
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
      bytes += Number(part.length)
    return bytes
  })
  assert.equal(issued.result.created, 10_000)
  assert.ok(printed.result > 10_000 * 1000)
  return [issued.row, printed.row]
}

export const benchInvoices = async (): Promise<Row[]> => {
  const host = await startBenchHost('invoices')
  try {
    console.log('Seeding 25,000 members in 10,000 households …')
    await seedMembers(host, 25_000)
    return await measure(host)
  } finally {
    await host.stop()
  }
}
