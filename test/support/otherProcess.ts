import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Another app process on the same database. It waits for `go`, so that several start together. */
export const forkApp = async (options: object) => {
  const child = fork(new URL('appProcess.ts', import.meta.url), [JSON.stringify(options)], {
    execArgv: ['--conditions=production', '--import', 'tsx'],
  })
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
