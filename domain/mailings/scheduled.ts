import { createLocalReq, getLocalI18n, type PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { clubById } from '../actor/findClub.ts'
import { actingAs, loadActor } from '../actor/loadActor.ts'
import { panelLink } from '../links.ts'
import { queueMail } from '../outbox/queueMail.ts'
import { sendLetter } from '../outbox/sendLetter.ts'
import { invalidInput } from '../refusal.ts'
import { queryValues, table } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import { inTransaction, lockedRow } from '../store/transaction.ts'
import type { Mailing } from './rows.ts'
import { startMailing, whileLocked } from './sendMailing.ts'

interface StoppedOrder {
  kind: 'mailingStopped'
  mailing: Id
}

export const mailAboutStop = async (
  req: PayloadRequest,
  { kind, mailing: id }: StoppedOrder,
): Promise<void> => {
  const mailing = await asSystem(req, 'club-mailings').byId(id)
  const login = await asSystem(req, 'users').byId(mailing?.sentBy)
  if (!mailing?.problem || !login?.email || login.deletedAt) return
  const club = await clubById(req, mailing.club)
  await sendLetter(req.payload, {
    kind,
    club,
    to: login.email,
    language: club.locale,
    values: { subject: mailing.subject, problem: mailing.problem },
    link: panelLink(req.payload, 'club-mailings', mailing.id),
  })
}

/** As whoever scheduled it, with the rights that they have now, and in the club's language. */
const requestOfSender = async (
  req: PayloadRequest,
  { club, sentBy }: Mailing,
): Promise<PayloadRequest> => {
  const { payload } = req
  const { fallbackLanguage, supportedLanguages } = payload.config.i18n
  const { locale } = await clubById(req, club)
  const language =
    locale in supportedLanguages ? (locale as typeof fallbackLanguage) : fallbackLanguage
  const i18n = await getLocalI18n({ config: payload.config, language })
  const login = await asSystem(req, 'users').byId(sentBy)
  return actingAs(await createLocalReq({ req: { i18n } }, payload), login?.deletedAt ? null : login)
}

const isDue = ({ sendAt, status }: Mailing): boolean =>
  status === 'scheduled' && !(Date.parse(sendAt ?? '') > Date.now())

/** One that cannot start is a draft again, and whoever scheduled it is told why. */
export const startDueMailings = async (req: PayloadRequest): Promise<void> => {
  const due = await queryValues(req)<Id>`select id from ${table(req, 'club-mailings')}
    where status = 'scheduled' and send_at <= now() order by send_at`
  for (const id of due) {
    const found = await asSystem(req, 'club-mailings').byId(id)
    if (!found) continue
    const own = await requestOfSender(req, found)
    try {
      if (!can(await loadActor(own), 'update', 'club-mailings', found))
        throw invalidInput(own, mailingTexts.senderLostRight)
      await whileLocked(own, id, async (mailing) => isDue(mailing) && startMailing(own, mailing))
    } catch (error) {
      const { message, status = 500 } = error as Error & { status?: number }
      if (status >= 500) throw error
      await inTransaction(req, async () => {
        const mailing = await lockedRow(req, 'club-mailings', id)
        if (!mailing || !isDue(mailing)) return
        await asSystem(req, 'club-mailings').update(id, { status: 'draft', problem: message })
        await queueMail<StoppedOrder>(req, { kind: 'mailingStopped', mailing: id })
      })
    }
  }
}
