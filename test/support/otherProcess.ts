import { once } from 'node:events'

import { forkHost } from './hostProcess.js'

/** Another app process on the same database. It waits for `go`, so that several start together. */
export const forkApp = async (options: object) => {
  const child = forkHost('appProcess.ts', [JSON.stringify(options)])
  const exited = once(child, 'exit')
  const reply = async () => {
    const [message] = await Promise.race([once(child, 'message'), exited])
    if (child.exitCode !== null) throw new Error('The other process ended.')
    return message
  }
  const ask = (message: object) => {
    child.send(message)
    return reply()
  }
  await reply()
  return {
    go: () => ask({ go: true }),
    migrate: () => ask({ migrate: true }),
    /** Sends the requests at once, and returns their statuses. */
    send: (
      requests: { method: string; path: string; body?: object | string; headers?: object }[],
    ): Promise<number[]> => ask({ requests }),
    kill: async () => {
      child.kill('SIGKILL')
      await exited
    },
  }
}
