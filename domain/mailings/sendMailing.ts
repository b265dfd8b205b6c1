import type { PayloadRequest } from 'payload'

import { mailingTexts } from '../../translations/mailings.ts'
import { problems } from '../../translations/problems.ts'
import { clubById } from '../actor/findClub.ts'
import { userIdOf } from '../actor/loadActor.ts'
import { changeableRow } from '../audit/clubWithRight.ts'
import { withdrawBulk } from '../outbox/bulkQueue.ts'
import { giveBack, spend } from '../plans/consumeFeature.ts'
import type { MeteredFeature } from '../plans/features.ts'
import { featureById, meterFor } from '../plans/usage.ts'
import { invalidField, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { query, table } from '../store/postgres.ts'
import { asCaller, asSystem } from '../store/records.ts'
import { inTransaction, lockedRow } from '../store/transaction.ts'
import { byAddress } from './addresses.ts'
import { audienceOf, checkedPlaceholders } from './audience.ts'
import { addDeliveries, type NewDelivery } from './deliveries.ts'
import type { Mailing } from './rows.ts'
import { badLinkIn, blocksOf } from './text/blocks.ts'

declare module '../settings.ts' {
  interface ClubSettings {
    /** The id of the feature that counts mailings' mails. */
    mailFeature: string
  }
}

const mailFeature = (req: PayloadRequest): MeteredFeature =>
  featureById(req, settingsOf(req).mailFeature) as MeteredFeature

export const checkText = (req: PayloadRequest, { body }: Mailing): void => {
  if (blocksOf(body).length === 0) throw invalidField(req, 'body', problems.required)
  const url = badLinkIn(body)?.slice(0, 100)
  if (url !== undefined) throw invalidField(req, 'body', mailingTexts.badLink, { url })
}

/** What it would come to now. It refuses a mailing that cannot go. */
const deliveriesOf = async (req: PayloadRequest, mailing: Mailing): Promise<NewDelivery[]> => {
  checkText(req, mailing)
  const recipients = await audienceOf(req, await clubById(req, mailing.club), mailing)
  await checkedPlaceholders(
    req,
    mailing,
    recipients.map(({ member }) => member),
  )
  if (recipients.every(({ code }) => code === 'not_current' || code === 'unsubscribed'))
    throw invalidField(req, 'audience', mailingTexts.nobody)
  return [
    ...[...byAddress(recipients)].map(([email, members]): NewDelivery => ({
      email,
      members,
      status: 'waiting',
      reason: null,
    })),
    ...recipients.flatMap(({ code, member }): NewDelivery[] =>
      code ? [{ email: null, members: [member], status: 'skipped', reason: code }] : [],
    ),
  ]
}

export const startMailing = async (req: PayloadRequest, mailing: Mailing): Promise<void> => {
  const deliveries = await deliveriesOf(req, mailing)
  const addresses = deliveries.filter(({ status }) => status === 'waiting').length
  if (addresses > 0) await spend(await meterFor(req, mailing.club), mailFeature(req), addresses)
  await asSystem(req, 'club-mailings').update(mailing.id, {
    status: addresses > 0 ? 'sending' : 'sent',
    addresses,
    waiting: addresses,
    counts: { sent: 0, failed: 0, skipped: deliveries.length - addresses },
    sentBy: userIdOf(req),
    startedAt: new Date().toISOString(),
    problem: null,
  })
  await addDeliveries(req, mailing, deliveries)
}

export const whileLocked = async (
  req: PayloadRequest,
  id: unknown,
  work: (mailing: Mailing) => Promise<unknown>,
): Promise<Mailing | null> => {
  const found = await changeableRow(req, 'club-mailings', id)
  await inTransaction(req, async () => {
    const mailing = await lockedRow(req, 'club-mailings', found.id)
    if (!mailing) throw refusal(req, 'not_found')
    await work(mailing)
  })
  return asCaller(req, 'club-mailings').byId(id)
}

/** Now, or at its `sendAt` to whoever is in its audience then. */
export const sendMailing = (req: PayloadRequest, id: unknown): Promise<Mailing | null> =>
  whileLocked(req, id, async (mailing) => {
    if (mailing.status !== 'draft') throw refusal(req, 'already_sent')
    if (!(Date.parse(mailing.sendAt ?? '') > Date.now())) return startMailing(req, mailing)
    await deliveriesOf(req, mailing)
    const scheduled = { status: 'scheduled', sentBy: userIdOf(req), problem: null } as const
    await asSystem(req, 'club-mailings').update(mailing.id, scheduled)
  })

/** The mails in flight still arrive, and are then recorded as sent. */
export const cancelMailing = (req: PayloadRequest, id: unknown): Promise<Mailing | null> =>
  whileLocked(req, id, async (mailing) => {
    const { club, sentBy, startedAt, status, waiting } = mailing
    if (status === 'cancelled') return
    if (status === 'sent' || status === 'draft')
      throw refusal(req, status === 'sent' ? 'already_sent' : 'not_sending')
    await query(
      req,
    )`update ${table(req, 'mail-deliveries')} set status = 'cancelled', updated_at = now()
      where mailing_id = ${mailing.id} and status = 'waiting'`
    await withdrawBulk(req, club, { mailing: mailing.id })
    await asSystem(req, 'club-mailings').update(mailing.id, { status: 'cancelled', waiting: 0 })
    if (startedAt)
      await giveBack(
        { ...(await meterFor(req, club)), user: sentBy },
        mailFeature(req),
        waiting,
        new Date(startedAt),
      )
  })
