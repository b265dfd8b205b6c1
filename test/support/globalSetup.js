import { once } from 'node:events'

import { forkHost } from './hostProcess.js'

export default async () => {
  const database = forkHost('database.ts')
  const [ready] = await Promise.race([once(database, 'message'), once(database, 'exit')])
  if (!ready?.url) throw new Error('The test database did not start.')
  process.env.TEST_DATABASE = JSON.stringify(ready)
  globalThis.testDatabase = database
}
