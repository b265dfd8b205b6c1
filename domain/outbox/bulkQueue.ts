import { randomUUID } from 'node:crypto'

import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { settingsOf } from '../settings.ts'
import { insertRows } from '../store/insertRows.ts'
import { list, namedTable, query, queryNumber, queryValues } from '../store/postgres.ts'
import { indexed, type Tables } from '../store/schema.ts'
import { inTransaction, lockName, tryLockName } from '../store/transaction.ts'
import type { PausingFault } from './mailFaults.ts'
import { type MailOrder, retryDelay } from './queueMail.ts'

/*
 * Mail that goes to many, and that nobody is waiting for. Every process sends it. A club's mails
 * are numbered from the turn that is being served, so the clubs that have some take turns.
 */

const [queueTable, pauseTable, sentTable] = ['club_bulk_mail', 'club_bulk_pause', 'club_bulk_sent']

export const bulkTables: Tables = {
  [queueTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      club: { to: 'clubs' },
      turn: 'numeric',
      input: 'jsonb',
      failures: { type: 'integer', default: 0 },
      createdAt: 'timestamp',
      dueAt: { type: 'timestamp', isOptional: true },
      // The name of a lock that the sending process holds for as long as it lives.
      claim: { type: 'varchar', isOptional: true },
    },
    constraints: {
      in_turn: indexed('turn', sql.raw('claim is null')),
      by_club: indexed('club_id, turn'),
      claimed: indexed('claim', sql.raw('claim is not null')),
    },
  },
  // At most one row, as there is one mail server.
  [pauseTable]: {
    columns: {
      id: { type: 'integer', isKey: true },
      cause: 'varchar',
      until: 'timestamp',
      failures: 'integer',
    },
  },
  // The last hour's mails, where the host has set a rate.
  [sentTable]: { columns: { at: 'timestamp', count: 'integer' } },
}

declare module '../settings.ts' {
  interface ClubSettings {
    bulkMail: { atOnce: number; perHour?: number; perMinute?: number }
  }
}

const queue = ({ payload }: PayloadRequest): SQL => namedTable(payload, queueTable)
const pause = ({ payload }: PayloadRequest): SQL => namedTable(payload, pauseTable)
const sent = ({ payload }: PayloadRequest): SQL => namedTable(payload, sentTable)

const isDue = sql`claim is null and (due_at is null or due_at <= now())`

/** Part of the request's transaction, so a write that is rolled back sends nothing. */
export const queueBulk = async (
  req: PayloadRequest,
  club: Id,
  orders: readonly MailOrder[],
): Promise<void> => {
  const first = await queryNumber(req)`select greatest(0,
    (select min(turn) from ${queue(req)} where claim is null and failures = 0),
    (select max(turn) + 1 from ${queue(req)} where club_id = ${club} and failures = 0))`
  await insertRows(
    req,
    queueTable,
    orders.map((input, at) => ({ id: randomUUID(), input, turn: first + at })),
    { club, createdAt: new Date().toISOString() },
  )
}

/** Takes back the orders that have all that `like` has. It waits for none that is just ending. */
export const withdrawBulk = (req: PayloadRequest, club: Id, like: object): Promise<unknown> =>
  query(req)`delete from ${queue(req)} where id in (select id from ${queue(req)}
    where club_id = ${club} and input @> ${JSON.stringify(like)} for update skip locked)`

export interface BulkOrder<Order = MailOrder> {
  id: string
  club: Id
  input: Order
  failures: number
  /** Milliseconds since it was queued. */
  age: number
}

const hasRate = (req: PayloadRequest): boolean => {
  const { perHour, perMinute } = settingsOf(req).bulkMail
  return (perHour ?? perMinute) !== undefined
}

/** How many may go now. A mail counts from its claim until a minute or an hour after it has gone. */
const room = (req: PayloadRequest, most: number): SQL => {
  const { perHour, perMinute } = settingsOf(req).bulkMail
  const left = Object.entries({ hour: perHour, minute: perMinute }).flatMap(([span, rate]) =>
    rate === undefined
      ? []
      : sql`, ${rate} - (select count(*) from ${queue(req)} where claim is not null)
          - (select coalesce(sum(count), 0) from ${sent(req)} where at > now() - ${`1 ${span}`}::interval)`,
  )
  return sql`case when exists (select from ${pause(req)} where until > now()) then 0
    else greatest(0, least(${most}::int ${sql.join(left)})) end`
}

/** Frees the mails of processes that have died. */
export const freeDeadClaims = async (req: PayloadRequest, own?: string): Promise<void> => {
  const claims = await queryValues(
    req,
  )<string>`select distinct claim from ${queue(req)} where claim is not null`
  for (const claim of claims)
    if (claim !== own && (await tryLockName(req, claim))) await freeClaim(req, claim)
}

export const freeClaim = (req: PayloadRequest, claim: string): Promise<unknown> =>
  query(req)`update ${queue(req)} set claim = null where claim = ${claim}`

export const hasBulkOf = async (req: PayloadRequest, club: Id): Promise<boolean> =>
  (await query(req)`select from ${queue(req)} where club_id = ${club} limit 1`).length > 0

export const countBulk = (req: PayloadRequest): Promise<number> =>
  queryNumber(req)`select count(*) from ${queue(req)}`

export const isBulkDue = async (req: PayloadRequest): Promise<boolean> =>
  (await query(req)`select from ${queue(req)} where ${isDue} and ${room(req, 1)} > 0 limit 1`)
    .length > 0

export const claimBulk = (
  req: PayloadRequest,
  claim: string,
  most: number,
): Promise<BulkOrder[]> => {
  const take = (): Promise<BulkOrder[]> =>
    query(req)`with taken as (update ${queue(req)} set claim = ${claim} where id = any(array(
        select id from ${queue(req)} where ${isDue} order by turn limit ${room(req, most)} for update skip locked))
      returning *)
    select id, club_id as club, input, failures, extract(epoch from now() - created_at)::float8 * 1000 as age
    from taken order by turn`
  if (!hasRate(req)) return take()
  return inTransaction(req, async () => {
    await lockName(req, 'mail rate')
    await query(req)`delete from ${sent(req)} where at < now() - interval '1 hour'`
    return take()
  })
}

/**
 * Takes orders off the queue, in one statement with the `with` queries that record them. False when
 * one had been withdrawn meanwhile.
 */
export const endBulk = async (
  req: PayloadRequest,
  ids: readonly string[],
  along: readonly SQL[],
): Promise<boolean> => {
  const counted = sql`counted as (insert into ${sent(req)} (at, count) values (now(), ${ids.length}))`
  const [row] = await query(req, { prepared: true })<{ count: number }>`with ${sql.join(
    [
      ...along,
      ...(hasRate(req) ? [counted] : []),
      sql`ended as (delete from ${queue(req)} where id = any(${list(ids)}) returning 1)`,
    ],
    sql`, `,
  )} select count(*)::int from ended`
  return row?.count === ids.length
}

export const postponeBulk = (req: PayloadRequest, id: string, delay: number): Promise<unknown> =>
  query(req)`update ${queue(req)} set claim = null, failures = failures + 1,
    due_at = now() + ${delay} * interval '1 millisecond' where id = ${id}`

export interface Pause {
  cause: PausingFault
  /** The next try. */
  until: string
  failures: number
}

export const readPause = async (req: PayloadRequest): Promise<Pause | undefined> =>
  (
    await query(
      req,
    )<Pause>`select cause, to_json(until) as until, failures from ${pause(req)} limit 1`
  )[0]

/** Mails that fail side by side count as one failure. Returns the milliseconds that it lasts. */
export const pauseBulk = async (req: PayloadRequest, cause: PausingFault): Promise<number> => {
  const failures = ((await readPause(req))?.failures ?? 0) + 1
  const delay = retryDelay(failures, false)
  await query(req)`insert into ${pause(req)} as p (id, cause, until, failures)
    values (1, ${cause}, now() + ${delay} * interval '1 millisecond', ${failures})
    on conflict (id) do update set cause = excluded.cause, until = excluded.until, failures = excluded.failures
    where p.until <= now()`
  return delay
}

export const endPause = (req: PayloadRequest): Promise<unknown> =>
  query(req)`delete from ${pause(req)} where until <= now()`
