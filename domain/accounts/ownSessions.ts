import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { refuseUnverifiedSession, requireLogin } from '../actor/gate.ts'
import { sessionNotes, sessionOf } from '../actor/sessionTables.ts'
import { refusal } from '../refusal.ts'
import { configOf } from '../settings.ts'
import { arrayTableName } from '../store/internals/adapter.ts'
import { namedTable, query } from '../store/postgres.ts'
import { inTransaction, lockRow } from '../store/transaction.ts'

/** Payload's own table. Null where the host has turned sessions off. */
const sessionsOf = ({ payload }: PayloadRequest): SQL | null => {
  const { auth, slug } = configOf(payload, 'users')
  return auth.useSessions ? namedTable(payload, arrayTableName(payload, slug, 'sessions')) : null
}

/* The first that matches counts: Edge also says Chrome, and Chrome also says Safari. */
const browsers = {
  Edge: /Edg\w*\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
}
const systems = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  Mac: /Macintosh/,
  Linux: /Linux/,
}

/** Enough for someone to know their own, and nothing that the client has written. */
const deviceOf = (agent: string): string | null =>
  [browsers, systems]
    .flatMap((names) => Object.entries(names).find(([, pattern]) => pattern.test(agent))?.[0] ?? [])
    .join(', ') || null

/** After a login. Notes on sessions that are over go then. */
export const noteSession = async (req: PayloadRequest, user: Id, token: string): Promise<void> => {
  const [sessions, claims] = [sessionsOf(req), Buffer.from(token.split('.')[1] ?? '', 'base64url')]
  const { sid } = JSON.parse(claims.toString()) as { sid?: string }
  if (!sessions || !sid) return
  await query(req)`with over as (delete from ${sessionNotes(req)}
      where user_id = ${user} and id not in (select id from ${sessions} where _parent_id = ${user}))
    insert into ${sessionNotes(req)} (id, user_id, device)
    values (${sid}, ${user}, ${deviceOf(req.headers.get('User-Agent') ?? '')})`
}

export interface OwnSession {
  id: string
  device: string | null
  createdAt: string
  expiresAt: string
  isCurrent: boolean
}

const instant = (column: string): SQL =>
  sql.raw(`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`)

/** The newest first. */
export const listSessions = async (req: PayloadRequest): Promise<OwnSession[]> => {
  const [{ user }, sessions] = [await requireLogin(req), sessionsOf(req)]
  if (!sessions) return []
  return query(req)`select s.id, n.device, ${instant('s.created_at')} as "createdAt",
      ${instant('s.expires_at')} as "expiresAt", s.id = ${sessionOf(req) ?? ''} as "isCurrent"
    from ${sessions} s left join ${sessionNotes(req)} n on n.id = s.id
    where s._parent_id = ${user} and s.expires_at > now() order by s.created_at desc, s.id`
}

/** Returns how many there were. */
export const deleteSessions = (
  req: PayloadRequest,
  user: Id,
  which: { but: string | null } | { only: string },
): Promise<number> =>
  inTransaction(req, async () => {
    const sessions = sessionsOf(req)
    if (!sessions) return 0
    await lockRow(req, 'users', user)
    const isMeant = 'only' in which ? sql`id = ${which.only}` : sql`id <> ${which.but ?? ''}`
    return (
      await query(
        req,
      )`delete from ${sessions} where _parent_id = ${user} and ${isMeant} returning 1`
    ).length
  })

/** One of the caller's, or all but the present one. */
export const endSessions = async (
  req: PayloadRequest,
  only?: string,
): Promise<{ ended: number }> => {
  const { user } = await requireLogin(req)
  await refuseUnverifiedSession(req)
  if (only === undefined) return { ended: await deleteSessions(req, user, { but: sessionOf(req) }) }
  if (!(await listSessions(req)).some(({ id }) => id === only)) throw refusal(req, 'not_found')
  return { ended: await deleteSessions(req, user, { only }) }
}
