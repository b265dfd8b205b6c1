import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { freePort } from '../../dev/launcher/postgres.ts'
import { preparePostgresFiles } from '../../dev/launcher/postgresFiles.ts'
import { oneAtATime } from '../../scripts/lock.js'

export const newDataDir = () => fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-demo-'))

export const removeDataDir = (dataDir: string, { keepBackups = false } = {}) => {
  // As root, Postgres's files are elsewhere, behind a link.
  const postgres = path.join(dataDir, 'postgres')
  if (fs.existsSync(postgres)) fs.rmSync(fs.realpathSync(postgres), { recursive: true })
  fs.rmSync(dataDir, { force: true, recursive: true })
  if (!keepBackups) fs.rmSync(`${dataDir}-backups`, { force: true, recursive: true })
}

/** Nothing of a real club's, if the tests run in its checkout. */
const withOwn = (env: Record<string, string>) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(.*_URL|BACKUP.*|NODE_ENV|PAYLOAD_SECRET|STRIPE_.*)$/.test(name),
    ),
  ),
  ENV_FILE: '',
  ...env,
})

/** A script that ends by itself. */
export const npmRun = (env: Record<string, string>, script: string, ...args: string[]) =>
  new Promise<{ exitCode: unknown; output: string }>((resolve) => {
    execFile(
      'npm',
      ['run', '-s', script, '--', ...args],
      { env: withOwn(env) },
      (error, out, err) => {
        resolve({ exitCode: error?.code ?? 0, output: `${out}${err}`.trim() })
      },
    )
  })

/** Runs `npm start` in a process group of its own, as a terminal does, until it has said its piece. */
export const npmStart = async (env: Record<string, string>, script = 'start') => {
  const port = env.PORT ?? String(await freePort())
  const child = spawn('npm', ['run', script], {
    detached: true,
    env: withOwn({
      PORT: port,
      ...(!env.SERVER_URL && !env.ENV_FILE && { DEMO: 'register' }),
      ...env,
    }),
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

const clusterIn = async (dataDir: string) =>
  path.join((await preparePostgresFiles(dataDir)).home, 'cluster')

/** Node's own copy does not keep the owner, which Postgres insists on. */
const copy = (from: string, to: string) => execFileSync('cp', ['-Rp', from, to])

/** Fills `dataDir` as a first start would. Only the first caller of a run waits for the seeding. */
export const copySeededDemo = async (dataDir: string, timeZone?: string) => {
  const cluster = path.join(process.env.SEEDED_DEMO!, 'cluster')
  const secret = path.join(process.env.SEEDED_DEMO!, 'secret')
  await oneAtATime('seeding', async () => {
    if (fs.existsSync(secret)) return
    const first = newDataDir()
    try {
      const app = await npmStart({ DATA_DIR: first })
      await app.signal('SIGINT')
      expect(app.output()).toContain('payload-club is running')
      copy(await clusterIn(first), cluster)
      copy(path.join(first, 'secret'), secret)
    } finally {
      removeDataDir(first)
    }
  })

  // As root, this keeps Postgres's files in the folder.
  fs.chmodSync(dataDir, 0o755)
  const ours = await clusterIn(dataDir)
  copy(cluster, ours)
  copy(secret, path.join(dataDir, 'secret'))
  // A new cluster would have taken its time zone from TZ.
  const settings = ['fsync = off', ...(timeZone ? [`timezone = '${timeZone}'`] : [])]
  fs.appendFileSync(path.join(ours, 'postgresql.conf'), `${settings.join('\n')}\n`)
}

export const callApi = async (
  app: Pick<DevApp, 'url'>,
  method: string,
  route: string,
  body?: object | string,
  headers?: object,
) => {
  const response = await fetch(`${app.url}/api${route}`, {
    method,
    headers: { 'Content-Type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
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
  return async (method: string, route: string, body?: object | string) =>
    (await callApi(app, method, route, body, { Authorization: `JWT ${token}` })).body
}
