import { once } from 'node:events'

import { freePort } from '../../dev/launcher/postgres.ts'
import type { Login } from './cast.ts'
import { forkHost } from './hostProcess.js'

export interface Sent {
  as?: Login
  body?: unknown
  headers?: Record<string, string>
  signal?: AbortSignal
}

/** The test host behind Express, in a process of its own in which Next cannot be loaded. */
export const startApiServer = async (options: object, given?: number) => {
  const port = given ?? (await freePort())
  const child = forkHost('apiProcess.ts', [JSON.stringify({ ...options, port })], {
    execArgv: ['--import', new URL('withoutNext.js', import.meta.url).href],
    env: { ...process.env, NODE_ENV: 'production' },
    silent: true,
  })
  let output = ''
  for (const stream of [child.stdout!, child.stderr!])
    stream.on('data', (part) => (output += String(part)))
  const exited = once(child, 'exit')
  await Promise.race([once(child, 'message'), exited])
  if (child.exitCode !== null) throw new Error(`The server ended.\n${output}`)

  const url = `http://127.0.0.1:${port}`
  return {
    url,
    port,
    output: () => output,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    call: async (method: string, path: string, { as, body, headers, signal }: Sent = {}) => {
      const response = await fetch(`${url}/api${path}`, {
        method,
        headers: {
          'Content-Type': 'application/json',
          ...(as && { Authorization: `JWT ${as.token}` }),
          ...headers,
        },
        body:
          typeof body === 'string' || body instanceof ReadableStream ? body : JSON.stringify(body),
        duplex: 'half',
        signal: signal ?? AbortSignal.timeout(60_000),
      } as RequestInit)
      const text = await response.text()
      const json =
        text && response.headers.get('Content-Type')?.includes('json')
          ? JSON.parse(text)
          : undefined
      return {
        status: response.status,
        headers: response.headers,
        text,
        body: json,
        code: json?.errors?.[0]?.data?.code,
      }
    },
    /** Returns the exit code. */
    stop: async (signal: NodeJS.Signals = 'SIGKILL') => {
      child.kill(signal)
      return (await exited)[0]
    },
  }
}

export type ApiServer = Awaited<ReturnType<typeof startApiServer>>
