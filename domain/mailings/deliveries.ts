import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { receiversIn } from '../../access/writers.ts'
import { queueBulk } from '../outbox/bulkQueue.ts'
import { settingsOf } from '../settings.ts'
import {
  documentInsertion,
  insertion,
  recordsOf,
  takeIds,
  writeTogether,
} from '../store/insertRows.ts'
import { relationsTableName } from '../store/internals/adapter.ts'
import type { OperatorRule } from '../store/internals/operators.ts'
import {
  list,
  query,
  relationColumn,
  relationsTable,
  table,
  tableNameOf,
} from '../store/postgres.ts'
import { inParts } from '../tables/turns.ts'
import type { Delivery, Mailing } from './rows.ts'

/* Deliveries are written past Payload, by the thousand. A mailing's counts change in the same statement. */

export interface MailingOrder {
  kind: 'mailing'
  mailing: Id
  delivery: Id
}

/** Its rows have `parent_id`, the delivery, and `memberOfLink`. */
export const deliveryLinks = ({ payload }: Pick<PayloadRequest, 'payload'>): SQL =>
  relationsTable(payload, 'mail-deliveries')

export const memberOfLink = ({ payload }: Pick<PayloadRequest, 'payload'>): SQL =>
  relationColumn(payload, 'members')

export type NewDelivery = Pick<Delivery, 'email' | 'members' | 'reason' | 'status'>

/** Those that wait are queued. */
export const addDeliveries = async (
  req: PayloadRequest,
  { club, id: mailing }: Pick<Mailing, 'club' | 'id'>,
  deliveries: readonly NewDelivery[],
): Promise<void> => {
  const at = new Date().toISOString()
  const orders: MailingOrder[] = []
  const name = tableNameOf(req.payload, 'mail-deliveries')
  const memberKey = `${settingsOf(req).slugs.members}ID`
  for (const part of inParts(deliveries, 2000)) {
    const ids = await takeIds(req, name, part.length)
    const rows = part.map((row, place) => ({ ...row, id: ids[place] ?? '' }))
    const links = rows.flatMap(({ id, members }) =>
      members.map((member, place) => ({ parent: id, order: place + 1, [memberKey]: member })),
    )
    await writeTogether(req, [
      documentInsertion(
        req,
        'mail-deliveries',
        rows,
        { club, mailing, createdAt: at, updatedAt: at },
        ['id', 'email', 'status', 'reason'],
      ),
      insertion(req.payload, relationsTableName(req.payload, name), links, { path: 'members' }),
    ])
    for (const { id, status } of rows)
      if (status === 'waiting') orders.push({ kind: 'mailing', mailing, delivery: id })
  }
  await queueBulk(req, club, orders)
}

export type Outcome = Pick<Delivery, 'id' | 'mailing' | 'reason' | 'status'>

/**
 * As `with` queries. It takes the mailings' locks first, as cancelling does. The first outcome stands,
 * except that a mail can fail after it was sent, and be sent while it was being cancelled.
 */
export const recordOutcomes = (req: PayloadRequest, outcomes: readonly Outcome[]): SQL => {
  const { payload } = req
  const [mailings, deliveries] = [table(req, 'club-mailings'), table(req, 'mail-deliveries')]
  const source = recordsOf(payload, tableNameOf(payload, 'mail-deliveries'), outcomes, [
    'id',
    'mailing',
    'status',
    'reason',
  ])
  const gain = (status: string): SQL =>
    sql.raw(
      `count(*) filter (where status = '${status}') - count(*) filter (where was = '${status}')`,
    )
  return sql`held as (select id from ${mailings} where id = any(${list(outcomes.map(({ mailing }) => mailing))}) order by id for no key update),
    found as (select d.id, d.status as was, n.status, n.reason from ${source}
      join ${deliveries} d on d.id = n.id where n.mailing_id = any(array(table held)) for no key update of d),
    changed as (update ${deliveries} d set status = f.status, reason = f.reason, updated_at = now(),
        sent_at = case when f.status = 'sent' then now() else sent_at end
      from found f where d.id = f.id and (was = 'waiting' or (was, f.status) in (('sent', 'failed'), ('cancelled', 'sent')))
      returning d.mailing_id, was, f.status),
    summed as (update ${mailings} m set counts_sent = counts_sent + g.sent, counts_failed = counts_failed + g.failed,
        counts_skipped = counts_skipped + g.skipped, waiting = m.waiting + g.waiting, updated_at = now(),
        status = case when m.status = 'sending' and m.waiting + g.waiting = 0 then 'sent' else m.status end
      from (select mailing_id, ${gain('sent')} as sent, ${gain('failed')} as failed, ${gain('skipped')} as skipped, ${gain('waiting')} as waiting
        from changed group by 1) g where m.id = g.mailing_id)`
}

export const readDeliveries = (
  req: PayloadRequest,
  which: SQL,
): Promise<Pick<Delivery, 'email' | 'id' | 'mailing' | 'members' | 'reason' | 'status'>[]> =>
  query(req)`select id, mailing_id as mailing, email, status, reason,
      (select coalesce(json_agg(${memberOfLink(req)} order by "order"), '[]') from ${deliveryLinks(req)} where parent_id = d.id) as members
    from ${table(req, 'mail-deliveries')} d where ${which} order by id`

/** The deliveries `d` that name one of these members. */
export const isTo = (req: Pick<PayloadRequest, 'payload'>, members: readonly Id[]): SQL =>
  sql`d.id in (select parent_id from ${deliveryLinks(req)} where ${memberOfLink(req)} = any(${list(members)}))`

/** Also one that was reported later as not delivered: it was written to them. */
export const findReceived: OperatorRule = {
  resource: 'club-mailings',
  column: 'subject',
  operators: ['equals'],
  apply: (value, { original, payload, row }) => {
    const members = receiversIn(value)
    return members
      ? sql`${row.id} in (select mailing_id from ${table(payload, 'mail-deliveries')} d
          where d.sent_at is not null and ${isTo({ payload }, members)})`
      : original(value)
  },
}

export const deleteDeliveries = (req: PayloadRequest, which: SQL): Promise<unknown> =>
  query(req)`delete from ${table(req, 'mail-deliveries')} d where ${which}`
