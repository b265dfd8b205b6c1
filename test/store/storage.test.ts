import fs from 'node:fs'

import { sumOf } from '../../domain/values/money.ts'
import { apiAs, newDataDir, npmStart, removeDataDir } from '../browser/devApp.ts'
import { newDatabase } from '../support/app.ts'
import { samples } from '../support/samples.ts'
import { runSql } from '../support/sql.ts'
import { answersOf, founder, PAYLOAD_SECRET } from '../support/storage.ts'

const folder = 'test/fixtures/storage'
const formats = fs
  .readdirSync(folder)
  .flatMap((file) => /^(format-\d+)\.sql$/.exec(file)?.[1] ?? [])

/** The first fixture has no paid fee. This marks one as that release did, and gives its amount. */
const markOnePaid = async (url: string, recorded: any): Promise<number> => {
  const paid = recorded['/fee-cycles?depth=0&limit=0&sort=id'].find(
    ({ status }: any) => status === 'unpaid',
  )
  Object.assign(paid, { status: 'paid', paidOn: '2025-02-02' })
  await runSql(url, `update fee_cycles set status = 'paid', paid_on = $2 where id = $1`, [
    paid.id,
    paid.paidOn,
  ])
  return paid.amount
}

test.each(formats)('a database of %s migrates, has everything, and takes more', async (format) => {
  const [url, dataDir] = [await newDatabase('nothing'), newDataDir()]
  await runSql(url, fs.readFileSync(`${folder}/${format}.sql`, 'utf8'))
  const recorded = JSON.parse(fs.readFileSync(`${folder}/${format}.json`, 'utf8'))
  expect(Object.keys(recorded).filter((route) => recorded[route].length === 0)).toEqual([])
  const [batch] = recorded['/debit-batches?depth=0&limit=0&sort=id']
  const paidBefore =
    format === 'format-1'
      ? await markOnePaid(url, recorded)
      : sumOf(recorded['/fee-payments?depth=0&limit=0&sort=id'])
  const app = await npmStart(
    { PAYLOAD_SECRET, DATABASE_URL: url, DATA_DIR: dataDir, DEMO: '0', MULTI_CLUB: '1' },
    'start:api',
  )
  try {
    expect(app.output()).toContain('payload-club is running')
    // A later release may add fields.
    expect(await answersOf(app, Object.keys(recorded))).toMatchObject(recorded)

    const api = await apiAs(app, founder.email, founder.password)
    await api('PATCH', `/debit-batches/${batch.id}`, { status: 'settled' })
    expect(sumOf((await api('GET', '/fee-payments?limit=0')).docs) - paidBefore).toBe(batch.total)
    const { docs } = await api('GET', '/join-requests?where[status][equals]=submitted')
    const { doc } = await api('POST', `/join-requests/${docs[0].id}/approve`)
    expect(await api('GET', `/members/${doc.member.id ?? doc.member}`)).toMatchObject({
      lastName: 'Waiting',
      memberNumber: '5',
      customFields: { groesse: 'S' },
    })
    expect(await api('POST', '/club/fees/run', { through: '2025-06-01' })).toEqual({
      created: 0,
      total: 0,
    })
  } finally {
    await app.signal('SIGINT')
    removeDataDir(dataDir)
  }
})

test('the newest fixture has rows of every released collection', () => {
  const routes = Object.keys(
    JSON.parse(fs.readFileSync(`${folder}/format-${formats.length}.json`, 'utf8')),
  )
  expect(routes.map((route) => /[\w-]+/.exec(route)![0])).toEqual(
    expect.arrayContaining(Object.keys(samples)),
  )
})
