import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { problems } from '../../translations/problems.ts'
import { say } from '../../translations/say.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { changeableRow, readableRow } from '../audit/clubWithRight.ts'
import { dispatch, isMailFailure } from '../outbox/dispatch.ts'
import { causeInWords } from '../outbox/mailFaults.ts'
import { invalidField, invalidInput, refusal } from '../refusal.ts'
import { query, table } from '../store/postgres.ts'
import { spendRateLimit } from '../store/rateLimits.ts'
import { asCaller, type Club, type User } from '../store/records.ts'
import { searchFold } from '../values/searchText.ts'
import { byAddress } from './addresses.ts'
import { audienceOf, checkedPlaceholders } from './audience.ts'
import { composerOf, filesOf } from './compose.ts'
import { deliveryLinks, isTo, memberOfLink, readDeliveries } from './deliveries.ts'
import { type DeliveryReason, hasStarted, type Mailing } from './rows.ts'
import { checkText } from './sendMailing.ts'
import { type Facts, placeholdersIn, placeholdersOf, readFacts } from './text/placeholders.ts'

/* What a writer looks at before sending, and after. */

export interface Named {
  member: Id
  name: string
  /** Why they get no mail. */
  code: DeliveryReason | 'cancelled' | null
}

/** Someone who has two guardians is reached if one of them is. */
const recordedRecipients = (req: PayloadRequest, mailing: Id): Promise<Named[]> =>
  query(req)`select m.id as member, m.display_name as name,
      case when not bool_or(d.status in ('sent', 'waiting')) then min(coalesce(d.reason::text, d.status::text)) end as code
    from ${table(req, 'mail-deliveries')} d join ${deliveryLinks(req)} l on l.parent_id = d.id
    join ${table(req, 'members')} m on m.id = l.${memberOfLink(req)} where d.mailing_id = ${mailing} group by m.id`

/** As it would be now or, once the mailing has started, as it was. */
export const recipientsOf = async (
  req: PayloadRequest,
  id: unknown,
): Promise<{ addresses: number; people: Named[] }> => {
  const mailing = await changeableRow(req, 'club-mailings', id)
  if (hasStarted(mailing))
    return { addresses: mailing.addresses, people: await recordedRecipients(req, mailing.id) }
  const people = await audienceOf(req, await clubById(req, mailing.club), mailing)
  return { addresses: byAddress(people).size, people }
}

/** Whom no mail reaches, though they want one. */
export const getsLetter = ({ code }: Named): boolean =>
  code !== null && !['cancelled', 'not_current', 'unsubscribed'].includes(code)

export interface Recipients {
  addresses: number
  /** These three count members. */
  reached: number
  skipped: number
  letters: number
  docs: Named[]
  totalPages: number
}

/** A page of those who are reached, or of those who are left out, by name. */
export const listRecipients = async (
  req: PayloadRequest,
  id: unknown,
  {
    limit = 25,
    page = 1,
    q = '',
    skipped = false,
  }: { limit?: number; page?: number; q?: string; skipped?: boolean },
): Promise<Recipients> => {
  const { addresses, people } = await recipientsOf(req, id)
  const words = searchFold(q).split(' ').filter(Boolean)
  const found = people.filter(
    ({ code, name }) =>
      (code !== null) === skipped && words.every((word) => searchFold(name).includes(word)),
  )
  const reached = people.filter(({ code }) => code === null).length
  const { compare } = new Intl.Collator('und')
  return {
    addresses,
    reached,
    skipped: people.length - reached,
    letters: people.filter(getsLetter).length,
    totalPages: Math.ceil(found.length / limit),
    docs: found
      .sort((a, b) => compare(a.name, b.name) || compare(String(a.member), String(b.member)))
      .slice((page - 1) * limit, page * limit)
      .map(({ code, member, name }) => ({ member, name, code })),
  }
}

interface Sample {
  names: string[]
  people: Facts[]
}

const sampleOf = async (
  req: PayloadRequest,
  names: string[],
  members: readonly Id[],
): Promise<Sample> => ({ names, people: (await readFacts(req, names, members))(members) })

/** A member with all who share their mail. By default the first who gets one. */
const asWillBeSent = async (
  req: PayloadRequest,
  club: Club,
  mailing: Mailing,
  member?: Id,
): Promise<Sample> => {
  checkText(req, mailing)
  const recipients = await audienceOf(req, club, mailing)
  const names = await checkedPlaceholders(
    req,
    mailing,
    recipients.map((each) => each.member),
  )
  const found =
    member === undefined
      ? (recipients.find(({ code }) => code === null) ?? recipients[0])
      : recipients.find((each) => sameId(each.member, member))
  if (!found && member !== undefined) throw invalidField(req, 'member', problems.unknownRecord)
  return sampleOf(
    req,
    names,
    found ? (byAddress(recipients).get(found.addresses[0] ?? '') ?? [found.member]) : [],
  )
}

/** With the present values of the reader's own members, as far as they may read them. For anyone else it has its placeholders. */
const asReceived = async (req: PayloadRequest, mailing: Mailing): Promise<Sample> => {
  const { members } = await loadActor(req)
  const [delivery] = await readDeliveries(
    req,
    sql`mailing_id = ${mailing.id} and sent_at is not null and ${isTo(req, members)}`,
  )
  const known = await placeholdersOf(req, mailing.club, { byRoster: false })
  const names = placeholdersIn(mailing).filter((name) =>
    known.some((each) => each.name === name && each.isAllowed),
  )
  return sampleOf(req, names, delivery?.members.filter((member) => members.includes(member)) ?? [])
}

export interface Preview extends Record<'html' | 'subject' | 'text', string> {
  replyTo: string | null
}

export const previewMailing = async (
  req: PayloadRequest,
  id: unknown,
  member?: Id,
  { isBare = false } = {},
): Promise<Preview> => {
  const [mailing, actor] = [await readableRow(req, 'club-mailings', id), await loadActor(req)]
  const club = await clubById(req, mailing.club)
  const isWriter = can(actor, 'update', 'club-mailings', mailing)
  const { names, people } =
    isWriter && !hasStarted(mailing)
      ? await asWillBeSent(req, club, mailing, member)
      : await asReceived(req, mailing)
  const compose = await composerOf(req, club, mailing, names, { isBare, isForScreen: true })
  const { html, replyTo, subject, text } = compose(null, people)
  return { subject, html, text, replyTo: (isWriter && replyTo) || null }
}

/** To the caller's own address, and at once, so that they learn what the mail server says. */
export const sendTest = async (
  req: PayloadRequest,
  id: unknown,
  member?: Id,
): Promise<Mailing | null> => {
  const mailing = await changeableRow(req, 'club-mailings', id)
  if (hasStarted(mailing)) throw refusal(req, 'already_sent')
  const [club, to] = [await clubById(req, mailing.club), (req.user as Partial<User>).email]
  if (!to) throw invalidInput(req, mailingTexts.noOwnAddress)
  const { names, people } = await asWillBeSent(req, club, mailing, member)
  const retryAfter = await spendRateLimit(req.payload, 'recipient', `test:${to}`)
  if (retryAfter)
    throw refusal(req, 'rate_limited', { minutes: Math.ceil(retryAfter / 60) }, { retryAfter })
  const message = (await composerOf(req, club, mailing, names))(to, people)
  const subject = say(club.locale, mailingTexts.testSubject, { subject: message.subject })
  try {
    await dispatch(req.payload, {
      ...message,
      subject,
      attachments: await filesOf(req, club, mailing),
    })
  } catch (error) {
    if (!isMailFailure(error)) throw error
    throw refusal(req, 'mail_refused', { cause: causeInWords(req.i18n.language, error.fault) })
  }
  return asCaller(req, 'club-mailings').byId(id)
}
