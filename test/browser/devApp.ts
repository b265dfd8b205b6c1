import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { freePort } from '../../dev/launcher/postgres.ts'

export const newDataDir = () => fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-demo-'))

export const removeDataDir = (dataDir: string) => {
  // As root, Postgres's files are elsewhere, behind a link.
  const postgres = path.join(dataDir, 'postgres')
  if (fs.existsSync(postgres)) fs.rmSync(fs.realpathSync(postgres), { recursive: true })
  fs.rmSync(dataDir, { recursive: true })
}

/** Runs `npm start` in a process group of its own, as a terminal does, until it has said its piece. */
export const npmStart = async (env: Record<string, string>) => {
  const port = env.PORT ?? String(await freePort())
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|SMTP_URL|NODE_ENV)$/.test(name),
  )
  const child = spawn('npm', ['start'], {
    detached: true,
    env: { ...Object.fromEntries(inherited), PORT: port, ...env },
  })
  const closed = once(child, 'close')
  let output = ''
  await new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (part) => {
        output += String(part)
        if (output.includes('/api/graphql')) resolve(true)
      })
    }
    void closed.then(resolve)
  })

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    output: () => output,
    exitCode: async () => (await closed)[0],
    /** Signals the whole group, as Ctrl-C does, or npm alone. */
    signal: async (signal: NodeJS.Signals, whom: 'group' | 'npm' = 'group') => {
      if (child.exitCode === null && child.signalCode === null)
        process.kill(whom === 'group' ? -child.pid! : child.pid!, signal)
      await closed
    },
  }
}

export type DevApp = Awaited<ReturnType<typeof npmStart>>

export const callApi = async (
  app: Pick<DevApp, 'url'>,
  method: string,
  route: string,
  body?: object,
  headers?: object,
) => {
  const response = await fetch(`${app.url}/api${route}`, {
    method,
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  })
  return { status: response.status, body: await response.json() }
}

/** Calls the API as a login. */
export const apiAs = async (
  app: Pick<DevApp, 'url'>,
  email: string,
  password = 'demo-password',
) => {
  const { token } = (await callApi(app, 'POST', '/users/login', { email, password })).body
  return async (method: string, route: string, body?: object) =>
    (await callApi(app, method, route, body, { Authorization: `JWT ${token}` })).body
}
