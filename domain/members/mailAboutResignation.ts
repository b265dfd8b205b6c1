import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { memberMails } from '../../translations/members.ts'
import { loginsWithRight } from '../accounts/roles.ts'
import { clubById } from '../actor/findClub.ts'
import { panelLink } from '../links.ts'
import { queueMails } from '../outbox/queueMail.ts'
import { sendLetter } from '../outbox/sendLetter.ts'
import { asSystem, type User } from '../store/records.ts'
import { type CalendarDate, formatCalendarDate } from '../values/calendarDate.ts'
import { normalizeEmail } from '../values/email.ts'
import { areaLinkFor } from './memberArea.ts'
import { languageOfMember } from './memberLanguage.ts'
import { hasDied } from './memberRules.ts'
import type { Member } from './rows.ts'

interface ResignationOrder {
  kind: keyof typeof memberMails
  member: Id
  exitDate: CalendarDate
  /** Without one, it goes to the member's own address. */
  user?: Id
}

/** A confirmation to the member and to the guardian who resigned for them, and word to the board. */
export const queueResignationMails = async (
  req: PayloadRequest,
  member: Member,
  exitDate: CalendarDate,
): Promise<void> => {
  const about = { member: member.id, exitDate }
  const login = req.user as Pick<User, 'email' | 'id'>
  const orders: ResignationOrder[] = [
    ...(member.email ? [{ ...about, kind: 'resigned' as const }] : []),
    ...(normalizeEmail(login.email ?? '') === member.email
      ? []
      : [{ ...about, kind: 'resigned' as const, user: login.id }]),
    ...(await loginsWithRight(req, member.club, 'update', 'members'))
      .filter((user) => user !== login.id)
      .map((user) => ({ ...about, kind: 'resignation' as const, user })),
  ]
  await queueMails(req, orders)
}

export const mailAboutResignation = async (
  req: PayloadRequest,
  { exitDate, kind, member: id, user }: ResignationOrder,
): Promise<void> => {
  const member = await asSystem(req, 'members').byId(id)
  if (member?.exitDate !== exitDate || hasDied(req, member)) return
  const club = await clubById(req, member.club)
  const isForBoard = kind === 'resignation'
  const entitled = isForBoard
    ? await loginsWithRight(req, club.id, 'update', 'members')
    : member.guardians
  const login = entitled.some((each) => sameId(each, user))
    ? await asSystem(req, 'users').byId(user)
    : null
  const to = user === undefined ? member.email : !login?.deletedAt && login?.email
  if (!to) return
  const language = isForBoard ? club.locale : languageOfMember(req, member, club)
  await sendLetter(req.payload, {
    kind,
    to,
    club,
    language,
    values: { name: member.displayName, day: formatCalendarDate(exitDate, language) },
    link: isForBoard
      ? panelLink(req.payload, 'members', member.id)
      : areaLinkFor(req.payload, club, member),
  })
}
