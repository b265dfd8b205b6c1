import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { settingsOf } from '../settings.ts'
import { query, table } from './postgres.ts'
import type { AuditEntry } from './rows.ts'

/* The only two ways in which the log changes. Both go past the collection, which refuses all. */

export const appendAuditEntry = async (
  req: PayloadRequest,
  entry: Omit<AuditEntry, 'id'>,
): Promise<void> => {
  const collection = settingsOf(req.payload).slugs['audit-log']
  await req.payload.db.create({ collection, data: entry, req, returning: false })
}

export const deleteOldAuditEntries = async (req: PayloadRequest, now: Date): Promise<void> => {
  const before = new Date(now.getTime() - settingsOf(req.payload).auditRetentionDays * 86_400_000)
  await query(
    req,
    sql`delete from ${table(req.payload, 'audit-log')} where at < ${before.toISOString()}`,
  )
}
