import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { invitationTexts } from '../../translations/invitations.ts'
import { speaker } from '../../translations/say.ts'
import { clubById, voiceOf } from '../actor/findClub.ts'
import { labelOf } from '../audit/describeChanges.ts'
import { tokenLink } from '../links.ts'
import { sendLetter } from '../outbox/sendLetter.ts'
import { asSystem, type Club } from '../store/records.ts'
import { changeRow } from '../store/transaction.ts'
import { dateIn, formatCalendarDate } from '../values/calendarDate.ts'
import { hashToken, mintToken } from '../values/token.ts'
import { isOpen } from './manageInvitations.ts'
import type { Invitation } from './rows.ts'

export interface InvitationOrder {
  kind: 'invitation'
  invitation: Id
}

const whoAndWhat = async (
  req: PayloadRequest,
  club: Club,
  { invitedBy, locale, member, role }: Invitation,
): Promise<string[]> => {
  const say = speaker(voiceOf(req.payload, club, locale))
  const own =
    invitedBy == null
      ? null
      : await asSystem(req, 'members').first({ club: club.id, user: invitedBy })
  const sender = own?.displayName ?? (await labelOf(req, 'users', invitedBy))
  const [name, granted] = [
    await labelOf(req, 'members', member),
    await asSystem(req, 'roles').byId(role),
  ]
  return [
    sender && say(invitationTexts.from, { sender }),
    name ? say(invitationTexts.toLogin, { name }) : say(invitationTexts.toJoin),
    granted &&
      granted.permissionSet !== 'own_data' &&
      say(invitationTexts.withRole, { role: granted.name }),
  ].filter((line) => typeof line === 'string')
}

/** The hash is committed before the mail leaves, so the link works the moment it arrives. */
export const mailInvitation = async (
  req: PayloadRequest,
  { invitation: id }: InvitationOrder,
): Promise<void> => {
  const token = mintToken()
  const note = (change: Partial<Invitation>) => changeRow(req, 'invitations', id, () => change)
  const invitation = await note({ tokenHash: hashToken(token) })
  if (!invitation || !isOpen(invitation)) return
  const club = await clubById(req, invitation.club)
  const until = formatCalendarDate(
    dateIn(club.timeZone, new Date(invitation.expiresAt)),
    invitation.locale,
  )
  try {
    await sendLetter(req.payload, {
      kind: 'invitation',
      to: invitation.email,
      language: invitation.locale,
      club,
      values: { until },
      lines: [await whoAndWhat(req, club, invitation)],
      link: tokenLink(req.payload, 'invitation', token),
    })
  } catch (error) {
    await note({ mailFailedAt: new Date().toISOString() })
    throw error
  }
  await note({ sentAt: new Date().toISOString(), mailFailedAt: null })
}
