import { execFile } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { type AddressInfo, connect, createServer } from 'node:net'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

import { type FileOptions, type PostgresFiles, preparePostgresFiles } from './postgresFiles.ts'

export interface Postgres {
  url: string
  isNpmCopy: boolean
  isRunning: () => Promise<boolean>
  /** It comes back at the same address. */
  whileStopped: <Result>(work: () => Promise<Result>) => Promise<Result>
  stop: () => Promise<void>
}

export const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await promisify(server.close.bind(server))()
  return port
}

const clusterOf = ({ home }: PostgresFiles): string => path.join(home, 'cluster')

const run = async (files: PostgresFiles, program: string, args: string[]): Promise<void> => {
  const options = { ...files.user, cwd: files.home, env: { ...process.env, LC_ALL: 'C' } }
  await promisify(execFile)(path.join(files.bin, program), args, options)
}

/** Under another name until it is whole, so that an interrupted first start leaves nothing. */
const createCluster = async (files: PostgresFiles, password: string): Promise<void> => {
  const draft = path.join(files.home, 'draft')
  const passwordFile = path.join(files.home, 'password')
  fs.rmSync(draft, { force: true, recursive: true })
  fs.writeFileSync(passwordFile, password, { mode: 0o600 })
  if (files.user.uid) fs.chownSync(passwordFile, files.user.uid, files.user.gid ?? 0)
  const locale = process.platform === 'linux' ? 'C.UTF-8' : 'C'
  const account = ['--username=postgres', '--auth=scram-sha-256', `--pwfile=${passwordFile}`]
  await run(files, 'initdb', ['-D', draft, ...account, '--encoding=UTF8', `--locale=${locale}`])
  fs.rmSync(passwordFile)
  fs.appendFileSync(
    path.join(draft, 'postgresql.conf'),
    `listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n`,
  )
  fs.renameSync(draft, clusterOf(files))
}

/** The port of the cluster's server, if one is running: killing Node leaves it behind. */
const runningPort = async (files: PostgresFiles): Promise<number | null> => {
  try {
    const lines = fs.readFileSync(path.join(clusterOf(files), 'postmaster.pid'), 'utf8').split('\n')
    // The id alone proves nothing: after a crash it may be another program's, or a zombie's.
    const socket = connect(Number(lines[3]), '127.0.0.1')
    await once(socket, 'connect')
    socket.destroy()
    await run(files, 'pg_ctl', ['status', '-D', clusterOf(files)])
    return Number(lines[3])
  } catch {
    return null
  }
}

const startServer = async (files: PostgresFiles, flags: string): Promise<number> => {
  const log = path.join(files.home, 'postgres.log')
  for (let attempt = 1; ; attempt++) {
    const port = await freePort()
    try {
      await run(files, 'pg_ctl', [
        'start',
        '-w',
        '-D',
        clusterOf(files),
        '-l',
        log,
        '-o',
        `-p ${port} ${flags}`,
      ])
      return port
    } catch (error) {
      // After a crash, the old server's processes take a moment to go.
      if (attempt === 10) throw new Error(`Postgres did not start. See ${log}.`, { cause: error })
      await sleep(1000)
    }
  }
}

/** Starts the Postgres that is kept in `dataDir`, or takes over the one that is running there. */
export const startPostgres = async (
  dataDir: string,
  password: string,
  flags = '',
  options?: FileOptions,
): Promise<Postgres> => {
  const files = await preparePostgresFiles(dataDir, options)
  if (!fs.existsSync(clusterOf(files))) await createCluster(files, password)
  const port = (await runningPort(files)) ?? (await startServer(files, flags))
  const stop = (): Promise<void> =>
    run(files, 'pg_ctl', ['stop', '-w', '-m', 'fast', '-D', clusterOf(files)])
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    isNpmCopy: files.isNpmCopy,
    isRunning: async () => (await runningPort(files)) !== null,
    whileStopped: (work) =>
      stop()
        .then(work)
        .finally(() => startServer(files, `${flags} -p ${port}`)),
    stop,
  }
}
