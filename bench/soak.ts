import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { holderOf } from '../scripts/lock.js'
import { callApi } from '../test/browser/devApp.ts'
import { eventually } from '../test/support/mailbox.ts'
import { sepa } from '../test/support/samples.ts'
import { startPostgres18 } from '../test/support/scratchPostgres.ts'
import { runSql } from '../test/support/sql.ts'
import { admin, seeding, startServer } from './overHttp.ts'
import { median, ratio, type Row } from './report.ts'
import { seedMembers, settle } from './seed.ts'
import { type Acknowledged, keepBusy, type Send } from './soakLoad.ts'

const [minute, clients] = [60_000, 8]

const none = (what: string, count: number, of = ''): Row => ({
  what,
  measured: `${count}${of}`,
  target: 'none',
  isMet: count === 0,
})

const lostWrites = async (
  url: string,
  { applications, charges, members, payments, runs }: Acknowledged,
) => {
  const stored = async (select: string) =>
    new Map((await runSql(url, select)).map(({ key, value }) => [key, value]))
  const [notes, amounts, labels, emails, ends] = [
    await stored(
      'select id as key, coalesce(notes::int, 0) as value from members where member_number::int > 10000',
    ),
    await stored('select note as key, sum(amount)::int as value from fee_payments group by 1'),
    await stored('select label as key, count(*)::int as value from fee_cycles group by 1'),
    await stored('select email as key from join_requests'),
    await stored(`select id as key, coalesce(problem ->> 'code', status) as value from club_runs`),
  ]
  const found = [
    // A later change may have been stored, though its answer was lost.
    ...[...members].map(([id, turn]) => notes.get(id) >= turn),
    ...[...payments].map(([note, amount]) => amounts.get(note) === amount),
    ...charges.map((label) => labels.get(label) === 1),
    ...applications.map((email) => emails.has(email)),
    ...runs.map((id) => ['done', 'nothing_due', 'batch_closed'].includes(ends.get(id))),
  ]
  for (const kind of [
    members.size,
    payments.size,
    charges.length,
    applications.length,
    runs.length,
  ])
    assert.ok(kind > 50)
  return none(
    'Acknowledged writes that are missing or doubled',
    found.filter((is) => !is).length,
    ` of ${found.length}`,
  )
}

/** Each selects the rows that break a rule of the books. */
const imbalances = [
  `fee_cycles c where paid_amount <> (select coalesce(sum(amount), 0) from fee_payments_allocations where cycle_id = c.id)`,
  `fee_cycles where (status = 'paid') <> (paid_amount = amount)`,
  `fee_payments p where credit <> amount - (select coalesce(sum(amount), 0) from fee_payments_allocations where _parent_id = p.id)`,
  `fee_cycles where kind = 'fee' group by member_id, period having count(*) > 1`,
  `club_debits group by cycle_id having count(*) > 1`,
  `debit_batches b where total <> (select coalesce(sum(amount), 0) from club_debits where batch_id = b.id)`,
  `club_debits d join debit_batches b on b.id = d.batch_id where (b.status = 'settled') <> (d.payment_id is not null)`,
  `fee_invoices group by left(number, 4) having count(*) <> max(substr(number, 6)::int)`,
]

const checkLedger = async (url: string) => {
  const [{ count, payments, settled }] = await runSql(
    url,
    `select ${imbalances.map((rows) => `(select count(*) from (select from ${rows}) broken)`).join(' + ')} as count,
      (select count(*) from fee_payments) as payments, (select count(*) from debit_batches where status = 'settled') as settled`,
  )
  assert.ok(settled > 0)
  return none(
    'Rows of the ledger that do not balance',
    Number(count),
    `, with ${payments} payments and ${settled} settled batches`,
  )
}

/** Ten minutes. The second process is killed in the third and started again, and Postgres is restarted in the seventh. */
export const soak = async (): Promise<Row[]> => {
  console.log('Starting two processes on 10,000 members …')
  const postgres = await startPostgres18()
  const env = { PAYLOAD_SECRET: 'one secret for both', TRUSTED_PROXIES: '1' }
  const probe = { NODE_OPTIONS: `--require "${import.meta.dirname}/heapProbe.cjs"` }
  const servers = [
    await startServer(postgres.url, { ...env, ...probe }),
    await startServer(postgres.url, env),
  ]
  const stopping = new AbortController()
  try {
    const { token } = (await callApi(servers[0]!, 'POST', '/users/login', admin)).body
    const counts = { requests: 0, refused: 0, duringOutage: 0, otherwise: 0, isOutage: false }
    const send: Send = async (method, route, body) => {
      const [at, wasOutage] = [counts.requests++, counts.isOutage]
      const headers = {
        Authorization: `JWT ${token}`,
        'X-Forwarded-For': `10.0.${(at >> 8) & 255}.${at & 255}`,
      }
      const answer = await callApi(servers[at % 2]!, method, route, body, headers).catch(() => null)
      if (answer && answer.status < 300) return answer.body
      // Another client has settled that batch, many runs are waiting, or one has the fees.
      const isExpected = ['batch_closed', 'conflict', 'rate_limited'].includes(
        answer?.body.errors?.[0].data?.code,
      )
      if (isExpected) counts.refused++
      else if (wasOutage || counts.isOutage) counts.duringOutage++
      else console.log(`Failure ${++counts.otherwise}: ${method} ${route}`, JSON.stringify(answer))
      return null
    }
    const feeType = (await send('POST', '/fee-types', { name: 'All', amount: 12_000 })).doc.id
    await seeding(postgres.url, async (host) => {
      await seedMembers(host, 10_000)
      await settle(host.payload)
      const fields = ['firstName', 'lastName', 'email'].map((name) => ({ name }))
      assert.ok(
        await send('PATCH', `/clubs/${host.club}`, { sepa, joinForm: { enabled: true, fields } }),
      )
    })

    const written: Acknowledged = {
      members: new Map(),
      payments: new Map(),
      charges: [],
      applications: [],
      runs: [],
    }
    const { signal } = stopping
    const load = Promise.all(
      Array.from({ length: clients }, (_, at) => keepBusy(at, send, { feeType, signal, written })),
    )
    const outage = async (after: number, work: () => Promise<unknown>) => {
      await sleep(after)
      counts.isOutage = true
      await work()
      await sleep(2000)
      counts.isOutage = false
    }
    const outages = Promise.all([
      outage(2.5 * minute, async () => {
        await servers[1]!.stop('SIGKILL')
        servers[1] = await startServer(postgres.url, env)
      }),
      outage(6.5 * minute, () => postgres.whileStopped(() => sleep(3000))),
    ])
    const inDataDir = (name: string) => path.join(servers[0]!.dataDir, name)
    const samples: NodeJS.MemoryUsage[] = []
    while (samples.length < 40) {
      process.kill(Number(holderOf(inDataDir('app.lock'))), 'SIGUSR2')
      await sleep(minute / 4)
      samples.push(JSON.parse(fs.readFileSync(inDataDir('memory.json'), 'utf8')))
    }
    console.log(
      'Live heap by minute, in MB:',
      samples
        .flatMap(({ heapUsed }, at) => (at % 4 === 3 ? Math.round(heapUsed / 2 ** 20) : []))
        .join(' '),
    )
    stopping.abort()
    await Promise.all([load, outages])
    await eventually(
      async () =>
        (await runSql(postgres.url, 'select from club_runs where finished_at is null')).length ===
        0,
      'the runs',
    )

    const growth = (kind: 'heapUsed' | 'rss') => {
      const megabytes = samples.map((sample) => sample[kind] / 2 ** 20)
      const [base, ours] = [median(megabytes.slice(12, 20)), median(megabytes.slice(32))]
      return { ours, base, both: `${ours.toFixed(0)} MB against ${base.toFixed(0)} MB` }
    }
    return [
      await lostWrites(postgres.url, written),
      await checkLedger(postgres.url),
      none(
        'Requests that failed outside the two outages',
        counts.otherwise,
        ` of ${counts.requests}, and ${counts.duringOutage} within them. ${counts.refused} were told to try again`,
      ),
      ratio(
        'The first process’s live heap in the last two minutes, against the fourth and fifth',
        growth('heapUsed'),
        1.1,
      ),
      ratio('The same for all its memory', growth('rss')),
    ]
  } finally {
    stopping.abort()
    await Promise.all(servers.map((server) => server.stop()))
    await postgres.stop()
  }
}
