import { fork } from 'node:child_process'
import { once } from 'node:events'

export default async () => {
  const database = fork(new URL('database.ts', import.meta.url), {
    execArgv: ['--conditions=production', '--import', 'tsx'],
  })
  const [ready] = await Promise.race([once(database, 'message'), once(database, 'exit')])
  if (!ready?.url) throw new Error('The test database did not start.')
  process.env.TEST_DATABASE = JSON.stringify(ready)
  globalThis.testDatabase = database
}
