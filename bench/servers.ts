import assert from 'node:assert/strict'

import { seededDice } from '../dev/seed/people.ts'
import { newDataDir, npmStart, removeDataDir } from '../test/browser/devApp.ts'
import { startPostgres18 } from '../test/support/scratchPostgres.ts'
import { databaseUrl, runSql } from '../test/support/sql.ts'
import { buildBareApp } from './bareApp.ts'
import { clientOf, seeding, startServer } from './overHttp.ts'
import { inSeconds, median, ratio, type Row, takeTurns } from './report.ts'
import { insertMembers, inventMembers, rareName, settle } from './seed.ts'

/** Requests a second, from eight clients that each wait for their answer. */
const throughput = async (ask: () => Promise<unknown>) => {
  const [clients, each, start] = [8, 40, performance.now()]
  await Promise.all(
    Array.from({ length: clients }, async () => {
      for (let sent = 0; sent < each; sent++) await ask()
    }),
  )
  return (1000 * clients * each) / (performance.now() - start)
}

type Client = Awaited<ReturnType<typeof clientOf>>

const measureLists = async (express: Client, next: Client): Promise<Row[]> => {
  const [fast, slow] = [express, next].map(({ json }) => ({
    list: async () => assert.equal((await json('/members?limit=25&depth=0')).docs.length, 25),
    rates: [] as number[],
  }))
  const { base, both, ours } = await takeTurns(fast!.list, slow!.list, 100)
  for (let round = 0; round < 3; round++)
    for (const each of [fast!, slow!]) each.rates.push(await throughput(each.list))
  const [more, fewer] = [median(fast!.rates), median(slow!.rates)]
  return [
    {
      what: 'List of 25 over HTTP, Express against Next',
      measured: `${(base / ours).toFixed(2)}× faster (${both})`,
    },
    {
      what: 'The same with eight clients',
      measured: `${(more / fewer).toFixed(2)}× (${more.toFixed(0)} against ${fewer.toFixed(0)} requests a second)`,
    },
  ]
}

const measureSearch = async (ours: Client, bare: { url: string }): Promise<Row[]> => {
  const finds =
    ({ json }: Client, route: string) =>
    async () =>
      assert.equal((await json(route)).docs.length, 3)
  const search = finds(ours, `/members/search?q=${rareName}`)
  const equals = async (login?: null) =>
    finds(await clientOf(bare, login), `/members?depth=0&where[lastName][equals]=${rareName}`)
  return [
    ratio(
      'A rare name among 10,000, against bare Payload’s indexed `equals` with no login',
      await takeTurns(search, await equals(null), 400),
      1.2,
    ),
    ratio(
      'The same when the bare app checks a login too',
      await takeTurns(search, await equals(), 400),
    ),
  ]
}

const startDemo = async (DATA_DIR: string) => {
  const app = await npmStart({ DATA_DIR, DEMO: '1', TSX_TSCONFIG_PATH: 'tsconfig.json' })
  assert.match(app.output(), /payload-club is running/)
  return { stop: () => app.signal('SIGINT') }
}

/** The demo as `npm start` alone gives it, and the app on a Postgres that is running, as the bare app's is. */
const measureStart = async (
  bare: Awaited<ReturnType<typeof buildBareApp>>,
  url: string,
  folder: string,
): Promise<Row[]> => {
  const starts = [() => startDemo(folder), () => startServer(url), bare.start]
  const times = starts.map((): number[] => [])
  for (let round = 0; round < 5; round++)
    for (const [side, start] of starts.entries()) {
      const before = performance.now()
      const { stop } = await start()
      times[side]!.push((performance.now() - before) / 1000)
      await stop()
    }
  const [whole, alone, base] = times.map(median) as [number, number, number]
  return [
    ratio(
      'A second `npm start` until it serves, against a bare Payload app’s',
      inSeconds(whole, base),
      1.5,
    ),
    ratio('The same with `DATABASE_URL` and no demo', inSeconds(alone, base)),
  ]
}

/** 10,000 members, in the dev app under Next and under Express, and in a bare app. */
export const benchServers = async (): Promise<Row[]> => {
  console.log('Building a bare app, and starting ours …')
  const postgres = await startPostgres18()
  const running: { stop: () => Promise<void> }[] = []
  const kept = <Server extends (typeof running)[0]>(server: Server) => (
    running.push(server),
    server
  )
  const stopAll = () => Promise.all(running.splice(0).map(({ stop }) => stop()))
  const membersOf = (club: unknown) =>
    inventMembers(seededDice(7), { from: 0, count: 10_000, rareEvery: 4000, clubOf: () => club })
  await runSql(postgres.url, 'create database bare')
  const demo = newDataDir()
  const [bare] = await Promise.all([
    buildBareApp(databaseUrl(postgres.url, 'bare'), membersOf(null)),
    startDemo(demo).then(({ stop }) => stop()),
  ])
  try {
    const next = await clientOf(kept(await startServer(postgres.url)))
    await seeding(postgres.url, async ({ club, payload }) => {
      await insertMembers(payload, membersOf(club))
      await settle(payload)
    })
    const search = await measureSearch(next, kept(await bare.start()))
    const lists = await measureLists(
      await clientOf(kept(await startServer(postgres.url, {}, 'start:api'))),
      next,
    )
    await stopAll()
    return [...search, ...(await measureStart(bare, postgres.url, demo)), ...lists]
  } finally {
    await stopAll()
    await postgres.stop()
    bare.remove()
    removeDataDir(demo)
  }
}
