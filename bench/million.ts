import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

import { startPostgres18 } from '../test/support/scratchPostgres.ts'
import { benchClubs } from './clubs.ts'
import { clientOf, seeding, startServer } from './overHttp.ts'
import { inSeconds, ratio, type Row, secondsOf, takeTurns } from './report.ts'
import { memberTotal, multiplyMembers, rareName, seedRegister, settle } from './seed.ts'

/** The dev app on a Postgres of its own. Each member has an entry in the log, and this year's fee. */
const startClub = async (tenths: number, stops: (() => Promise<void>)[]) => {
  const total = tenths * memberTotal
  console.log(`Seeding ${total.toLocaleString('en')} members, and charging them …`)
  const postgres = await startPostgres18('-c shared_buffers=2GB')
  stops.push(postgres.stop)
  const server = await startServer(postgres.url)
  stops.push(server.stop)
  const client = await clientOf(server)
  const { doc: type } = await client.json('/fee-types', { name: 'All', amount: 12_000 })
  let charging = 0
  await seeding(postgres.url, async (host) => {
    const { pool } = host.payload.db
    await seedRegister(host, { feeTypeId: type.id, billFrom: `${new Date().getFullYear()}-01-01` })
    if (tenths > 1) await multiplyMembers(host.payload, tenths - 1)
    await pool.query(`insert into audit_log (id, club_id, at, action, resource, outcome, document, member, title)
      select uuidv7(), club_id, now(), 'create', 'members', 'done', id, id, display_name from members`)
    await settle(host.payload)
    charging = await secondsOf(async () => {
      let run = await client.json('/club/runs/fees', {})
      while (!run.finishedAt) {
        await sleep(250)
        run = await client.json(`/club/runs/${run.id}`)
      }
      assert.ok(run.result.count > 0.8 * total)
    })
    await settle(host.payload)
  })
  const [member] = (await client.json(`/members/search?q=${rareName}`)).docs
  return { ...client, charging, member, total }
}

type Club = Awaited<ReturnType<typeof startClub>>

const measureWalk = async ({ json, total }: Club): Promise<Row[]> => {
  console.log('Walking them …')
  const page = (after?: string, fields = '') =>
    json(`/members/walk?limit=1000${fields}${after ? `&after=${after}` : ''}`)
  const walked = { count: 0, last: '', before: '' }
  const seconds = await secondsOf(async () => {
    for (let next: string | null = ''; next !== null;) {
      const answer: any = await page(next, '&fields=email')
      assert.ok(answer.docs[0].id > walked.last)
      Object.assign(walked, {
        count: walked.count + Number(answer.docs.length),
        last: answer.docs.at(-1).id,
        before: next,
      })
      ;({ next } = answer)
    }
  })
  assert.equal(walked.count, total)
  return [
    ratio(
      'Walking all by cursor: the last page of 1,000 against the first',
      await takeTurns(() => page(walked.before), page, 12),
      1.2,
    ),
    { what: 'The whole walk, for the e-mail addresses', measured: `${seconds.toFixed(0)} s` },
  ]
}

const measure = async (large: Club, small: Club): Promise<Row[]> => {
  const list = '/admin/collections/members?where[membershipStatus][equals]=current&limit=25&depth=1'
  const pages: [string, (club: Club) => string, string, number?][] = [
    ['The panel’s list', () => list, 'cell-displayName', 2],
    ['Its search for a rare name', () => `${list}&search=${rareName}`, rareName, 2],
    ['Its search for a common name', () => `${list}&search=M%C3%BCller`, 'ller', 2],
    ['A member’s page', ({ member }) => `/admin/collections/members/${member.id}`, rareName, 2],
    ['The list sorted by group', () => `${list}&sort=groups`, 'cell-displayName'],
    ['The list sorted by city', () => `${list}&sort=city`, 'cell-displayName'],
    ['The dashboard', () => '/admin', 'club-waiting'],
    ['Over REST, a list of 50', () => '/api/members?limit=50&depth=0', 'lastName'],
    ['Over REST, a rare name', () => `/api/members/search?q=${rareName}`, rareName],
    ['Over REST, a common name', () => '/api/members/search?q=M%C3%BCller', 'ller'],
  ]
  const rows = []
  for (const [what, pathIn, part, limit] of pages) {
    const open = (club: Club) => async () =>
      assert.ok((await club.text(pathIn(club))).includes(part), what)
    rows.push(ratio(what, await takeTurns(open(large), open(small), limit ? 28 : 8), limit))
  }
  return [...rows, ratio('A fee run in the background', inSeconds(large.charging, small.charging))]
}

/** Each row is 1,000,000 members against 100,000. */
export const benchMillion = async (): Promise<Row[]> => {
  const stops: (() => Promise<void>)[] = []
  const rows = []
  try {
    const [small, large] = [await startClub(1, stops), await startClub(10, stops)]
    rows.push(...(await measure(large, small)), ...(await measureWalk(large)))
  } finally {
    for (const stop of stops.reverse()) await stop()
  }
  return [...rows, ...(await benchClubs(4))]
}
