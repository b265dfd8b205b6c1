import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { findingTexts as words } from '../../translations/doctor.ts'
import { countBulk, readPause } from '../outbox/bulkQueue.ts'
import { causeInWords, type MailFault } from '../outbox/mailFaults.ts'
import { hasStalled, openJobs, sendMailTask } from '../store/internals/jobTable.ts'
import { missingSchema } from '../store/internals/missingSchema.ts'
import { query, queryValues } from '../store/postgres.ts'
import { readSigns, type Sign } from '../store/signs.ts'
import type { Found } from './findings.ts'

/* What the database knows about the health of the installation. */

const daysSince = ({ at }: Sign): number => (Date.now() - Date.parse(at)) / 86_400_000

export const checkDatabase = async (req: PayloadRequest): Promise<Found[]> => {
  const [facts] = await query(req)<{ isDurable: boolean; megabytes: number; version: string }>`
    select split_part(current_setting('server_version'), ' ', 1) as version,
      (pg_database_size(current_database()) / 1000000)::int as megabytes,
      current_setting('fsync')::bool and current_setting('full_page_writes')::bool as "isDurable"`
  const { isDurable, ...figures } = facts ?? { isDurable: true }
  // Postgres 14 keeps no version of the database's own order.
  const own = sql`union all select 'DATABASE ' || quote_ident(datname) || ' REFRESH COLLATION' from pg_database
    where datname = current_database() and datcollversion <> pg_database_collation_actual_version(oid)`
  const changed = await queryValues(
    req,
  )<string>`select 'COLLATION ' || oid::regcollation || ' REFRESH' from pg_collation
    where oid in (select unnest(indcollation::oid[]) from pg_index) and collprovider <> 'd'
    and collversion <> pg_collation_actual_version(oid) ${Number.parseInt(facts?.version ?? '') > 14 ? own : sql``}`
  return [
    ['ok', words.database, figures],
    ...(isDurable ? [] : [['warning', words.notDurable] satisfies Found]),
    ...changed.map((name): Found => ['fault', words.sortOrder, { name }]),
  ]
}

export const checkMigrations = async (req: PayloadRequest): Promise<Found[]> => {
  const missing = (await missingSchema(req)).map(
    ({ column, index, table }) => index ?? [table, column].filter(Boolean).join('.'),
  )
  const names = [...missing.slice(0, 5), ...(missing.length > 5 ? ['…'] : [])].join(', ')
  return [names ? ['fault', words.behind, { names }] : ['ok', words.migrated]]
}

export const checkMail = async (req: PayloadRequest): Promise<Found[]> => {
  if (req.payload.email.name === 'console') return [['fault', words.noAdapter]]
  const [{ 'test mail': test }, pause] = [await readSigns(req), await readPause(req)]
  // A pause stays on record until the next mail has gone.
  const paused = pause && (await countBulk(req)) > 0 ? pause.cause : undefined
  const fault = paused ?? (test?.note as '' | MailFault | undefined)
  if (fault) return [['fault', words.mailFails, { cause: causeInWords(req.i18n.language, fault) }]]
  return [test ? ['ok', words.mailTried, { at: test.at }] : ['warning', words.mailUntried]]
}

export const checkJobs = async (req: PayloadRequest): Promise<Found[]> => {
  const [open, { 'job given up': givenUp }] = [await openJobs(req), await readSigns(req)]
  const count =
    (open.find(({ task }) => task === sendMailTask)?.count ?? 0) + (await countBulk(req))
  const found: Found[] = []
  if (await hasStalled(req)) found.push(['fault', words.stalled, { count }])
  else if (open.every(({ task }) => task === sendMailTask)) found.push(['warning', words.neverRan])
  else found.push(['ok', words.jobs, { count }])
  for (const { cause, failed, task } of open)
    if (failed > 0)
      found.push(['warning', words.failing, { count: failed, task, cause: cause ?? '' }])
  if (givenUp && daysSince(givenUp) < 7)
    found.push(['warning', words.givenUp, { task: givenUp.note, at: givenUp.at }])
  return found
}

export const checkBackup = async (req: PayloadRequest): Promise<Found[]> => {
  const { backup, 'backup failed': failed } = await readSigns(req)
  if (failed && (!backup || daysSince(failed) < daysSince(backup)))
    return [['fault', words.backupFails, { at: failed.at, cause: failed.note }]]
  if (!backup) return [['warning', words.noBackup]]
  const values = { at: backup.at }
  return [daysSince(backup) > 2 ? ['fault', words.oldBackup, values] : ['ok', words.backup, values]]
}
