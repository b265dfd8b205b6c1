import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { joiningMails } from '../../translations/joining.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { type Language, say } from '../../translations/say.ts'
import { mintPasswordLink } from '../accounts/passwordLink.ts'
import { loginsWithRight } from '../accounts/roles.ts'
import { clubById } from '../actor/findClub.ts'
import { panelLink, tokenLink } from '../links.ts'
import { areaLinkFor } from '../members/memberArea.ts'
import type { Member } from '../members/rows.ts'
import { type Letter, sendLetter } from '../outbox/sendLetter.ts'
import { asSystem, type Club } from '../store/records.ts'
import { changeRow } from '../store/transaction.ts'
import { added, type Additions } from '../subjects.ts'
import { hashToken, mintToken } from '../values/token.ts'
import { changeWhileUnconfirmed, linkExpiry } from './changeRequest.ts'
import { contactOf, guardianOf } from './entry.ts'
import type { JoinRequest } from './rows.ts'

export interface RequestMailOrder {
  kind: keyof typeof joiningMails
  request: Id
  user?: Id
}

/** Keeps on the request whether its last mail went out, for admins to see. */
const mailApplicant = async (
  req: PayloadRequest,
  request: JoinRequest,
  letter: Letter,
): Promise<void> => {
  try {
    await sendLetter(req.payload, letter)
  } catch (error) {
    await changeRow(req, 'join-requests', request.id, () => ({
      mailFailedAt: new Date().toISOString(),
    }))
    throw error
  }
  if (request.mailFailedAt)
    await changeRow(req, 'join-requests', request.id, () => ({ mailFailedAt: null }))
}

/** The hash is committed before the mail leaves, so the link works the moment it arrives. */
const mailConfirmationLink = async (
  req: PayloadRequest,
  request: JoinRequest,
  letter: Letter,
): Promise<void> => {
  const token = mintToken()
  if (!(await changeWhileUnconfirmed(req, request.id, { tokenHash: hashToken(token) }))) return
  const guardian = guardianOf(req, request)
  await mailApplicant(req, request, {
    ...letter,
    ...(guardian && { kind: 'guardianConfirmation', to: guardian.email }),
    link: tokenLink(req.payload, 'confirm', token),
  })
  const sentAt = new Date()
  await changeRow(req, 'join-requests', request.id, ({ status }) => ({
    confirmationSentAt: sentAt.toISOString(),
    ...(status === 'pending_confirmation' && { expiresAt: linkExpiry(sentAt) }),
  }))
}

/** Only while the login still has the address that the applicant confirmed. */
const mailPasswordLink = async (
  req: PayloadRequest,
  request: JoinRequest,
  user: unknown,
  letter: Letter,
): Promise<void> => {
  const login = await asSystem(req, 'users').byId(user)
  const to = letter.kind === 'guardianLogin' ? guardianOf(req, request)?.email : request.email
  if (!to || login?.email !== to) return
  await mailApplicant(req, request, { ...letter, to, link: await mintPasswordLink(req, login.id) })
}

const mailReviewer = async (
  req: PayloadRequest,
  { request, club, order }: { request: JoinRequest; club: Club; order: RequestMailOrder },
  letter: Letter,
): Promise<void> => {
  if (request.status !== 'submitted') return
  const stillReviews = (await loginsWithRight(req, club.id, 'update', 'join-requests')).some((id) =>
    sameId(id, order.user),
  )
  const reviewer = stillReviews ? await asSystem(req, 'users').byId(order.user) : null
  if (!reviewer?.email || reviewer.deletedAt) return
  const link = panelLink(req.payload, 'join-requests', request.id)
  await sendLetter(req.payload, { ...letter, to: reviewer.email, language: club.locale, link })
}

declare module '../subjects.ts' {
  interface Additions {
    /** A line for the mail that welcomes a new member. */
    welcomeLine: (
      req: PayloadRequest,
      club: Club,
      member: Member,
      language: Language,
    ) => Promise<string | null>
  }
}

const factsOf = async (...about: Parameters<Additions['welcomeLine']>): Promise<string[]> => {
  const [req, , { memberNumber }, language] = about
  const lines = [memberNumber && `${say(language, fieldLabels.memberNumber)}: ${memberNumber}`]
  for (const lineOf of added(req, 'welcomeLine')) lines.push(await lineOf(...about))
  return lines.flatMap((line) => line ?? [])
}

export const mailAboutRequest = async (
  req: PayloadRequest,
  order: RequestMailOrder,
): Promise<void> => {
  const request = await asSystem(req, 'join-requests').byId(order.request)
  if (!request) return
  const club = await clubById(req, request.club)
  const member =
    order.kind === 'approved' ? await asSystem(req, 'members').byId(request.member) : null
  const letter: Letter = {
    kind: order.kind,
    to: contactOf(req, request),
    language: request.locale,
    club,
    values: { name: request.displayName },
    lines: member ? [await factsOf(req, club, member, request.locale)] : [],
    link: member ? areaLinkFor(req.payload, club, member) : undefined,
  }
  if (order.kind === 'confirmation') await mailConfirmationLink(req, request, letter)
  else if (order.kind === 'reviewRequest') await mailReviewer(req, { request, club, order }, letter)
  else if (order.kind === 'newLogin' || order.kind === 'guardianLogin')
    await mailPasswordLink(req, request, order.user, letter)
  else await mailApplicant(req, request, letter)
}
