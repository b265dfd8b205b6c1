import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { isDeceased } from '../actor/roleEnds.ts'
import { queueBulk } from '../outbox/bulkQueue.ts'
import { laterColumns } from '../store/laterFields.ts'
import {
  list,
  query,
  queryValues,
  relationColumn,
  relationsTable,
  table,
} from '../store/postgres.ts'

/** Of the member `m`. One that has bounced is none. */
const hasAddress = (req: PayloadRequest): SQL =>
  sql`(m.email is not null and m.${laterColumns(req, 'members').emailBouncedAt} is null)`

/** Those among the members who have no address, and no guardian either. */
export const unreachableMembers = (req: PayloadRequest, ids: readonly Id[]): Promise<Id[]> =>
  queryValues(req)<Id>`select id from ${table(req, 'members')} m
    where id = any(${list(ids)}) and (${isDeceased(req.payload)} or not ${hasAddress(req)}
      and not exists (select from ${relationsTable(req.payload, 'members')} where parent_id = m.id and path = 'guardians'))`

/** A row for each member who has an address, and one for each guardian of the others. */
const recipientsOf = (
  req: PayloadRequest,
  ids: readonly Id[],
): Promise<{ member: Id; club: Id; guardian: Id | null }[]> => {
  const guardian = sql`r.${relationColumn(req.payload, 'users')}`
  return query(req)`
    select distinct m.id as member, m.club_id as club, ${guardian} as guardian from ${table(req, 'members')} m
    left join ${relationsTable(req.payload, 'members')} r on r.parent_id = m.id and r.path = 'guardians' and not ${hasAddress(req)}
    where m.id = any(${list(ids)}) and (${hasAddress(req)} or ${guardian} is not null)`
}

/** Nobody is asked for the same thing twice within it. */
export const mailPause: number = 20 * 3_600_000

export const reminderKinds = ['feeReminder', 'secondFeeReminder', 'finalFeeReminder'] as const

export interface FeeMailOrder {
  kind: 'debitNotice' | 'feeInvoice' | 'newMandate' | (typeof reminderKinds)[number]
  /** The payer. */
  member: Id
  batch?: Id
  invoice?: Id
  /** The one guardian who gets it, for a member with no address. */
  guardian?: Id
}

/** One order a member, all of one club. Each recipient's is queued by itself, so that an address that is refused neither repeats nor holds up another's mail. */
export const queueFeeMails = async (
  req: PayloadRequest,
  orders: readonly FeeMailOrder[],
): Promise<void> => {
  const byMember = new Map(orders.map((order) => [order.member, order]))
  const recipients = await recipientsOf(req, [...byMember.keys()])
  const each = recipients.flatMap(({ guardian, member }) => {
    const order = byMember.get(member)
    return order ? { ...order, guardian: guardian ?? undefined } : []
  })
  if (recipients[0]) await queueBulk(req, recipients[0].club, each)
}

export interface Mailed {
  /** How many payers get a mail, at their own address or else at their guardians'. */
  mailed: number
  withoutEmail: Id[]
  /** These two are only in a dry run's answer. */
  recipients?: Id[]
  sample?: { name: string; subject: string; text: string }
}

export type Send = (
  req: PayloadRequest,
  orders: readonly FeeMailOrder[],
  withoutEmail: Id[],
) => Promise<Mailed>

export const sendFeeMails: Send = async (req, orders, withoutEmail) => {
  await queueFeeMails(req, orders)
  return { mailed: orders.length, withoutEmail }
}
