import { apiAs, newDataDir, npmStart, removeDataDir } from '../test/browser/devApp.ts'
import { startPostgres18 } from '../test/support/scratchPostgres.ts'
import { median, type Row, takeTurns } from './report.ts'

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

/** The demo, served over HTTP by both at once from one database. */
export const benchServers = async (): Promise<Row[]> => {
  console.log('Starting the demo under Next and under Express …')
  const postgres = await startPostgres18()
  const start = async (script: string) => {
    const dataDir = newDataDir()
    const app = await npmStart({ DATABASE_URL: postgres.url, DATA_DIR: dataDir }, script)
    const api = await apiAs(app, 'kassenwart@example.org')
    const list = async () => {
      if ((await api('GET', '/members?limit=25&depth=0')).docs.length !== 25)
        throw new Error('The list is short.')
    }
    const stop = async () => {
      await app.signal('SIGINT')
      removeDataDir(dataDir)
    }
    return { list, stop, rates: [] as number[] }
  }
  const [next, express] = [await start('start'), await start('start:api')]
  try {
    const { base, both, ours } = await takeTurns(express.list, next.list, 400)
    for (let round = 0; round < 5; round++)
      for (const { list, rates } of [express, next]) rates.push(await throughput(list))
    const [fast, slow] = [median(express.rates), median(next.rates)]
    return [
      {
        what: 'List of 25 over HTTP, Express against Next',
        measured: `${(base / ours).toFixed(2)}× faster (${both})`,
      },
      {
        what: 'The same with eight clients',
        measured: `${(fast / slow).toFixed(2)}× (${fast.toFixed(0)} against ${slow.toFixed(0)} requests a second)`,
      },
    ]
  } finally {
    await Promise.all([next.stop(), express.stop()])
    await postgres.stop()
  }
}
