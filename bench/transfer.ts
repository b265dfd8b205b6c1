import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

import { stringify } from 'csv-stringify/sync'

import { seededDice } from '../dev/seed/people.ts'
import { inParts } from '../domain/tables/turns.ts'
import { system } from '../test/support/cast.ts'
import { memberColumns } from '../test/support/samples.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { inSeconds, median, ratio, type Row, secondsOf, withPeakMemory } from './report.ts'
import { inventMembers } from './seed.ts'

const peopleOf = (count: number, from: number) =>
  inventMembers(seededDice(from + 1), { from, count, rareEvery: 40_000, clubOf: () => null })

const fileOf = (people: any[]) =>
  Buffer.from(stringify(people, { header: true, columns: memberColumns, delimiter: ';' }))

/** As the wizard does it. Asking how far it is, is also the other request that has to be answered meanwhile. */
const importFile = async ({ get, send }: BenchHost, body: Buffer) => {
  const waits: number[] = []
  const state = { isOver: false }
  const asking = (async () => {
    while (!state.isOver) {
      const start = performance.now()
      await get('/club/me')
      waits.push(performance.now() - start)
      await sleep(250)
    }
  })()
  const { id } = await (
    await send('/members/import', { method: 'POST', body: new Uint8Array(body) })
  ).json()
  const outcome = await get(`/member-imports/${id}?select[status]=true&select[counts]=true`)
  state.isOver = true
  return { outcome, waits, asking }
}

const timedImport = async (host: BenchHost, count: number) => {
  const file = fileOf(peopleOf(count, 0))
  await (host.payload.db as any).pool.query(
    'truncate members, audit_log, club_counters, club_import_rows cascade',
  )
  const run = await withPeakMemory(() => importFile(host, file))
  await run.result.asking
  assert.deepEqual([run.result.outcome.status, run.result.outcome.counts.created], ['done', count])
  return run
}

/** The bare rows in two ways. Then what the last import wrote, again and by Postgres alone. */
const timeLimits = async ({ folder, payload }: BenchHost, bare: object[]) => {
  const { drizzle, pool, tables } = payload.db as any
  const inFile = (table: string) => `'${folder}/postgres/${table}.copy'`
  const replay = async (names: string[], by: (table: string) => string) => {
    await pool.query(`truncate ${names.join()} cascade`)
    return secondsOf(() => pool.query(names.map(by).join(';')))
  }
  const own = ['members', 'club_member_search', 'audit_log', 'club_import_rows']
  await pool.query('truncate bare_members cascade')
  const batched = await secondsOf(async () => {
    for (const part of inParts(bare, 1000)) await drizzle.insert(tables.bare_members).values(part)
  })
  for (const table of ['bare_members', ...own])
    await pool.query(
      `copy ${table} to ${inFile(table)}; drop table if exists kept_${table}; create table kept_${table} as table ${table}`,
    )
  const byCopy = (table: string) => `copy ${table} from ${inFile(table)}`
  return {
    batched,
    copied: await replay(['bare_members'], byCopy),
    ownCopied: await replay(own, byCopy),
    ownInserted: await replay(own, (table) => `insert into ${table} table kept_${table}`),
  }
}

const exportMemory = async ({ send }: BenchHost, query: string) => {
  const read = async () => {
    let bytes = 0
    for await (const part of (await send(`/members/export?${query}`)).body as any)
      bytes += Number(part.length)
    return bytes
  }
  return withPeakMemory(read, 'live')
}

export const benchTransfer = async (): Promise<Row[]> => {
  const host = await startBenchHost('transfer')
  try {
    console.log('Importing …')
    const { payload } = host
    const { pool } = payload.db as any
    await timedImport(host, 2000)
    // Before the rest: memory that other work has left to the process would hide this import's own.
    const large = await timedImport(host, 100_000)
    const longestWait = Math.max(...large.result.waits)

    console.log('Exporting …')
    await pool.query('analyze')
    const tenth = await exportMemory(host, 'format=csv&where[memberNumber][like]=77')
    const [csv, xlsx] = [
      await exportMemory(host, 'format=csv'),
      await exportMemory(host, 'format=xlsx'),
    ]
    assert.ok(csv.result > 10 * tenth.result && tenth.result > 100_000)

    console.log('Importing, in turns with a loop …')
    const bare = peopleOf(10_000, 0).map((person) =>
      Object.fromEntries(memberColumns.map((name) => [name, person[name]])),
    )
    const [loop, imports] = [{ seconds: 0 }, [] as number[]]
    const limits: Awaited<ReturnType<typeof timeLimits>>[] = []
    // The loop is timed on a quarter of the rows.
    for (const part of inParts(bare.slice(0, 2500), 500)) {
      const start = performance.now()
      for (const data of part) await payload.create({ ...system, collection: 'bare-members', data })
      loop.seconds += (4 * (performance.now() - start)) / 1000
      imports.push((await timedImport(host, 10_000)).seconds)
      limits.push(await timeLimits(host, bare))
    }
    const [small, tenfold] = [median(imports), large.seconds]
    const limit = (kind: keyof (typeof limits)[0]) => median(limits.map((each) => each[kind]))
    const megabytes = (run: typeof csv) => `${run.megabytes.toFixed(0)} MB`
    return [
      {
        what: 'Import of 10,000 rows, against a `payload.create` loop on a bare collection',
        measured: `${(loop.seconds / small).toFixed(1)}× faster (${small.toFixed(2)} s against ${loop.seconds.toFixed(1)} s)`,
        target: 'at least 15×',
        isMet: loop.seconds / small >= 15,
      },
      ratio(
        'The same import, against a raw batched insert',
        inSeconds(small, limit('batched')),
        1.25,
      ),
      ratio('The same, against a raw `COPY`', inSeconds(small, limit('copied'))),
      ratio(
        'The import’s own rows by `COPY`, against `INSERT`',
        inSeconds(limit('ownCopied'), limit('ownInserted')),
      ),
      {
        what: 'Import of 100,000 rows, against 10,000',
        measured: `${(tenfold / small).toFixed(1)}× (${tenfold.toFixed(1)} s)`,
        target: 'at most 12×',
        isMet: tenfold / small <= 12,
      },
      {
        what: 'More memory for it',
        measured: megabytes(large as any),
        target: 'under 500 MB',
        isMet: large.megabytes < 500,
      },
      {
        what: 'Another request meanwhile',
        measured: `${median(large.result.waits).toFixed(0)} ms, at worst ${longestWait.toFixed(0)} ms`,
        target: 'under 1 s',
        isMet: longestWait < 1000,
      },
      {
        what: 'More live heap for an export of 4,000 members, of 100,000, and of those as XLSX',
        measured: [tenth, csv, xlsx].map(megabytes).join(', '),
        target: 'under 30 MB',
        isMet: Math.max(csv.megabytes, xlsx.megabytes) < 30,
      },
    ]
  } finally {
    await host.stop()
  }
}
