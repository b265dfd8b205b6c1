import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { list, query, table } from './postgres.ts'

export const clearCustomValues = async (req: PayloadRequest, member: Id): Promise<void> => {
  await query(
    req,
    sql`update ${table(req.payload, 'members')} set custom_fields = '{}' where id = ${member}`,
  )
}

export const forgetReviewer = async (
  req: PayloadRequest,
  club: Id,
  user: Id | null,
): Promise<void> => {
  await query(
    req,
    sql`update ${table(req.payload, 'join-requests')} set reviewed_by_display = '–' where club_id = ${club} and reviewed_by_id = ${user}`,
  )
}

export interface Traces {
  club: Id
  member: Id
  /** Rows that were the member's, as `resource:id`. */
  documents: string[]
  loginEmail: string | null
}

/** The entries stay, so the log still shows that something was done, when, and by whom. */
export const scrubAuditLog = async (
  req: PayloadRequest,
  { club, documents, loginEmail, member }: Traces,
): Promise<void> => {
  const log = table(req.payload, 'audit-log')
  const isTheirs = sql`club_id = ${club} and member = ${String(member)}`
  // An application or an invitation that is long gone has only its title left: a name or an address that they once had.
  const knownAs = sql`select unnest(array[title, changes #>> '{email,from}', changes #>> '{email,to}']) from ${log} where ${isTheirs}`
  await query(
    req,
    sql`update ${log} set title = null, changes = case when resource = 'fee-cycles' then changes - 'member' - 'returnReason' end
      where ${isTheirs} or (club_id = ${club} and resource in ('join-requests', 'invitations')
        and (resource || ':' || document = any(${list(documents)}) or (member is null and title in (${knownAs}))))`,
  )
  if (loginEmail === null) return
  const pattern = `(?<![\\w.+-])${loginEmail.replace(/\W/g, '\\$&')}(?![\\w.-])`
  const without = (column: SQL): SQL => sql`regexp_replace(${column}, ${pattern}, '–', 'g')`
  await query(
    req,
    sql`update ${log} set actor_display = ${without(sql`actor_display`)}, title = ${without(sql`title`)}, changes = ${without(sql`changes::text`)}::jsonb
      where club_id = ${club} and strpos(concat(actor_display, ' ', title, ' ', changes), ${loginEmail}) > 0`,
  )
}

/** The log keeps their course, without the applicant's name. */
export const deleteDecidedRequests = async (req: PayloadRequest, before: Date): Promise<number> => {
  const gone = await query<{ id: Id }>(
    req,
    sql`with gone as (
        delete from ${table(req.payload, 'join-requests')} where coalesce(approved_at, rejected_at) < ${before.toISOString()} returning id
      ), scrubbed as (
        update ${table(req.payload, 'audit-log')} set title = null where resource = 'join-requests' and document in (select id::text from gone)
      ) select id from gone`,
  )
  return gone.length
}
