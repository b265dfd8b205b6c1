import fs from 'node:fs'
import path from 'node:path'

import pg from 'pg'

import { root } from './environment.ts'
import { explain } from './stopping.ts'

/* What the launcher asks of the database itself, where Payload is not loaded or cannot start yet. */

export const connected = async <Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> => {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  // A lost connection fails the statement, which is enough.
  await client
    .on('error', () => undefined)
    .connect()
    .catch((cause: unknown) => {
      // Where a name has several addresses, the error has a code and no message.
      const reason = explain(cause) || String((cause as { code?: string }).code)
      throw new Error(`Cannot open the database at ${client.host}:${client.port}: ${reason}`, {
        cause,
      })
    })
  try {
    return await work(client)
  } finally {
    await client.end()
  }
}

/** The first column. A table that is not there yet has no rows. */
export const ask = <Value>(url: string, text: string, values?: unknown[]): Promise<Value[]> =>
  connected(url, (client) => client.query<[Value]>({ text, values, rowMode: 'array' })).then(
    ({ rows }) => rows.map(([value]) => value),
    (error: unknown) => {
      if ((error as { code?: string }).code === '42P01') return []
      throw error
    },
  )

export const hasLogins = async (url: string): Promise<boolean> =>
  (await ask(url, 'select 1 from users limit 1')).length > 0

export const tablesOf = (url: string): Promise<string[]> =>
  ask(url, `select quote_ident(tablename) from pg_tables where schemaname = 'public' order by 1`)

/** Whether a start would migrate it. Refuses one that a later release has migrated, which this one might harm. */
export const isBehind = async (url: string): Promise<boolean> => {
  const done = await ask<string>(url, 'select name from payload_migrations where batch > 0')
  const ours = fs
    .readdirSync(path.join(root, 'dev/migrations'))
    .flatMap((name) => /^(\d.*)\.ts$/.exec(name)?.[1] ?? [])
  const later = done.find((name) => !ours.includes(name))
  if (later)
    throw new Error(
      `The database is of a later release: it has the migration ${later}. Pull that release, or restore the backup from before the upgrade.`,
    )
  return done.length < ours.length
}

/** Another build of Postgres, or a new Debian, may sort text differently. An index of the old order would miss rows. */
export const mendSortOrder = (url: string): Promise<void> =>
  connected(url, async (client) => {
    const { rows } = await client.query<{ name: string }>(`select oid::regcollation as name
      from pg_collation where collprovider = 'i' and collversion <> pg_collation_actual_version(oid)`)
    if (rows.length === 0) return
    console.log('This Postgres sorts text differently. Making the indexes anew …')
    await client.query('reindex database postgres')
    await client.query(rows.map(({ name }) => `alter collation ${name} refresh version`).join(';'))
  })
