import assert from 'node:assert/strict'

import { system } from '../test/support/cast.ts'
import { collectionDate, iban, sepa } from '../test/support/samples.ts'
import type { BenchHost } from './host.ts'
import { type Row, secondsOf, withPeakMemory } from './report.ts'
import { memberTotal } from './seed.ts'

/** For a club in which each member has one fee open. */
export const benchBatch = async ({ club, payload, post, send }: BenchHost): Promise<Row[]> => {
  const { pool } = payload.db as any
  await payload.update({ ...system, collection: 'clubs', id: club, data: { sepa } })
  await pool.query(
    `insert into mandates (id, club_id, member_id, reference, account_holder, iban, signed_on)
      select uuidv7(), club_id, id, 'M-' || member_number, display_name, $1, current_date from members`,
    [iban],
  )
  await pool.query('analyze')
  const { megabytes, result, seconds } = await withPeakMemory(async () => {
    const { doc } = await post('/debit-batches?depth=0', { collectionDate })
    const file = { bytes: 0, end: '' }
    for await (const part of (await send(`/debit-batches/${doc.id}/file`)).body as any) {
      file.bytes += Number(part.length)
      file.end = Buffer.from(part.subarray(-20)).toString()
    }
    return { ...doc, ...file }
  }, 'live')
  assert.deepEqual([result.count, result.end.includes('</Document>')], [memberTotal, true])
  const settling = await secondsOf(async () => {
    assert.equal((await post('/club/runs/settlement', { batch: result.id })).status, 'done')
  })
  return [
    {
      what: 'A debit batch of 100,000, made and downloaded',
      measured: `${megabytes.toFixed(0)} MB more live heap, in ${seconds.toFixed(0)} s, for a file of ${(result.bytes / 2 ** 20).toFixed(0)} MB`,
      target: 'under 30 MB',
      isMet: megabytes < 30,
    },
    { what: 'Settling it', measured: `${settling.toFixed(0)} s` },
  ]
}
