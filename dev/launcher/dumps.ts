import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'

import { connected } from './database.ts'
import { howToInstall, installed } from './postgresPrograms.ts'

/* Postgres's own pg_dump and pg_restore. */

const run = promisify(execFile)

export class NoDumpProgram extends Error {}

/** They leave settings behind in a connection, which a pooler would hand on to the app. */
const majorAt = (url: string): Promise<number> =>
  connected(url, async (client) => {
    const { rows } = await client.query<{ id: number; major: number }>(
      `select pg_backend_pid() as id, current_setting('server_version_num')::int / 10000 as major`,
    )
    if (!rows[0] || rows[0].id !== (client as { processID?: number }).processID)
      throw new NoDumpProgram(
        'DATABASE_URL leads through a connection pooler. Set DIRECT_DATABASE_URL to the database’s own address.',
      )
    return rows[0].major
  })

/** The oldest that fits: what a newer pg_dump writes, the server's own version cannot read back. */
const programsFor = (major: number): string => {
  const fitting = installed('pg_dump').filter((each) => each.major >= major)
  const [programs] = fitting.sort((a, b) => a.major - b.major)
  if (!programs)
    throw new NoDumpProgram(`That needs the pg_dump of Postgres ${major}. ${howToInstall(major)}`)
  return programs.bin
}

const runOn = async (url: string, program: string, args: readonly string[]): Promise<void> => {
  const address = new URL(url)
  // Arguments are there for every user of the machine to see.
  const env = {
    ...process.env,
    ...(address.password && { PGPASSWORD: decodeURIComponent(address.password) }),
  }
  address.password = ''
  // These two are node-postgres's own.
  address.search = address.search
    .replace('sslmode=no-verify', 'sslmode=require')
    .replace(/uselibpqcompat=\w*&?/, '')
    .replace(/&$/, '')
  await run(program, [`--dbname=${address.href}`, '--no-password', ...args], { env }).catch(
    (cause: unknown) => {
      const { stderr } = cause as { stderr?: string }
      throw new Error(`${path.basename(program)} failed. ${stderr?.trim() ?? ''}`, { cause })
    },
  )
}

/** One moment of the database, also while the app writes. */
export const dump = async (url: string, file: string): Promise<void> =>
  runOn(url, path.join(programsFor(await majorAt(url)), 'pg_dump'), [
    '--format=custom',
    `--file=${file}`,
  ])

/** Into an empty database: all of it, or nothing. */
export const load = async (url: string, file: string): Promise<void> => {
  const major = await majorAt(url)
  const program = path.join(programsFor(major), 'pg_restore')
  await run(program, ['--list', file], { maxBuffer: Infinity }).catch((cause: unknown) => {
    const isNewer = String((cause as { stderr?: string }).stderr).includes('unsupported version')
    throw new Error(
      isNewer
        ? `${file} is from a later Postgres than ${major}, and needs that version. ${howToInstall()}`
        : `${file} is not a backup, or it is damaged.`,
      { cause },
    )
  })
  const options = ['--no-owner', '--no-acl', '--no-comments', '--single-transaction']
  await runOn(url, program, [...options, file])
  await connected(url, (client) => client.query('analyze'))
}
