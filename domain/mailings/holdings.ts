import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Holding, type Holdings, listed, ofLogin } from '../audit/holdings.ts'
import { settingsOf } from '../settings.ts'
import { asOurs, asStored } from '../store/laterFields.ts'
import { list, query, relationsTable, table } from '../store/postgres.ts'
import { dropUnusedFiles } from './attachments.ts'
import { forgetOldMarks } from './bounces/marks.ts'
import { deleteDeliveries, deliveryLinks, isTo, memberOfLink } from './deliveries.ts'
import { refusedLoginTable } from './rows.ts'

/** That a mail went stays on record. Its address goes with the last of its members. */
const forgetAddresses = (req: PayloadRequest, which = sql`true`): Promise<unknown> =>
  query(
    req,
  )`update ${table(req, 'mail-deliveries')} d set email = null where ${which} and email is not null
    and not exists (select from ${deliveryLinks(req)} where parent_id = d.id)`

const forgetDeliveries: Holding['forget'] = async ({ addresses, club, email, id, req }) => {
  for (const links of [deliveryLinks(req), relationsTable(req.payload, 'club-mailings')])
    await query(req)`delete from ${links} where ${memberOfLink(req)} = ${id}`
  await forgetAddresses(req, sql`club_id = ${club}`)
  // Their children's mails, unless the address is still a member's.
  await query(req)`update ${table(req, 'mail-deliveries')} d set email = null
    where club_id = ${club} and email = any(${list([...addresses, email])})
      and not exists (select from ${table(req, 'members')} where club_id = ${club} and email = d.email)`
}

/** A no to news stands, and a mark stays with its address. */
const mergeWishes: Holding['merge'] = ({ from, into, req, row }) => {
  const both = [into, from].map((member) => asOurs(req.payload, 'members', member))
  return Promise.resolve(
    asStored(req.payload, 'members', {
      wantsNews: both.every(({ wantsNews }) => wantsNews !== false),
      emailBouncedAt:
        both.find((each) => each.email === row.email && each.emailBouncedAt)?.emailBouncedAt ??
        null,
    }),
  )
}

export const mailingHoldings: Holdings = {
  'club-mailings': { copy: null, erase: null, merge: mergeWishes },
  'mail-deliveries': {
    copy: {
      // The address only where it is their own: it may be their payer's.
      mails: listed(
        ({ member, req }) =>
          query(req)`select m.subject, m.kind, d.status, d.reason, to_json(d.sent_at) as "sentAt",
            case when d.email = ${member.email} then d.email end as email
          from ${table(req, 'mail-deliveries')} d join ${table(req, 'club-mailings')} m on m.id = d.mailing_id
          where ${isTo(req, [member.id])} order by d.created_at, d.id`,
      ),
    },
    erase: null,
    forget: forgetDeliveries,
  },
  [refusedLoginTable]: ofLogin,
}

/** Deliveries are kept for as long as the audit log is. */
export const forgetOldMail = async (req: PayloadRequest, now: Date): Promise<void> => {
  const daysAgo = (days: number): Date => new Date(now.getTime() - days * 86_400_000)
  const before = daysAgo(settingsOf(req).auditRetentionDays).toISOString()
  await deleteDeliveries(req, sql`created_at < ${before} and status <> 'waiting'`)
  await forgetAddresses(req)
  await forgetOldMarks(req)
  await dropUnusedFiles(req, daysAgo(1))
}
