import { sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { actingAs } from '../actor/loadActor.ts'
import { apiLink } from '../links.ts'
import { refusal } from '../refusal.ts'
import { laterColumns } from '../store/laterFields.ts'
import { relationColumn, relationsTable, table } from '../store/postgres.ts'
import { asSystem, type Club } from '../store/records.ts'
import { inTransaction } from '../store/transaction.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import { seal, unseal } from '../values/token.ts'
import { readRecipients } from './addresses.ts'

/* The link names a club and an address. It needs no record, and so outlives its mailing. */

const purpose = 'unsubscribe'

export const unsubscribeLink = (payload: Payload, club: Id, email: string): string =>
  apiLink(
    payload,
    `/club/unsubscribe/${seal(payload.secret, purpose, [club, email], Number.MAX_SAFE_INTEGER)}`,
  )

export interface Subscription {
  club: Club
  email: string
}

export const subscriptionOf = async (
  req: PayloadRequest,
  token: string,
  language: string,
): Promise<Subscription> => {
  const [id, email] = (unseal(req.payload.secret, purpose, token, 0) ?? []) as [Id?, string?]
  const club = await asSystem(req, 'clubs').byId(id)
  if (!club || !email) throw refusal(language, 'link_expired')
  return { club, email }
}

/** For those who have the address, and the children who are reached at it. */
export const setNews = (
  visitor: PayloadRequest,
  { club, email }: Subscription,
  wantsNews: boolean,
): Promise<void> => {
  // The link acts, and not whoever is logged in in that browser.
  const req = actingAs(visitor, null)
  const { payload } = req
  const members = table(req, 'members')
  const own = sql`select id from ${members} where club_id = ${club.id} and email = ${email}`
  const children = sql`select id from ${members} where ${laterColumns(req, 'members').payer} in (${own})
    union select parent_id from ${relationsTable(payload, 'members')} where path = 'guardians'
      and ${relationColumn(payload, 'users')} in (select id from ${table(req, 'users')} where email = ${email})`
  return inTransaction(req, async () => {
    const reached = (await readRecipients(req, club, 'official', sql`m.id in (${children})`))
      .filter(({ addresses }) => addresses.includes(email))
      .map(({ member }) => member)
    const gateway = wholeRecords(req, 'members')
    const or = [{ email: { equals: email } }, { id: { in: reached } }]
    for (const member of await gateway.all({ club: club.id, or: or as never }, { sort: 'id' }))
      if ((member.wantsNews !== false) !== wantsNews) await gateway.update(member.id, { wantsNews })
  })
}
