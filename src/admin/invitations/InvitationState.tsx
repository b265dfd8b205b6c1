import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { labelOf } from '../../../domain/audit/describeChanges.ts'
import {
  mayInviteAsAdmin,
  maySend,
  senderStillMay,
} from '../../../domain/invitations/senderRights.ts'
import { panelPath } from '../../../domain/links.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { formatInstant } from '../../../domain/values/calendarDate.ts'
import { invitationTexts } from '../../../translations/invitations.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { speaker } from '../../../translations/say.ts'
import { Card, type Fact, Facts, Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import {
  InvitationActions,
  InvitationStatusCell,
  InviteMember,
  InviteSelection,
} from './InvitationActions.tsx'

export const InvitationState = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const invitation = await asCaller(req, 'invitations').byId(id)
  if (!invitation) return null
  const say = speaker(req.i18n.language)
  const { timeZone } = await clubById(req, invitation.club)
  const isPending = invitation.status === 'pending'
  const times = (['sentAt', isPending ? 'expiresAt' : 'acceptedAt'] as const).map((step): Fact => {
    const instant = invitation[step]
    return [say(fieldLabels[step]), instant && formatInstant(instant, req.i18n.language, timeZone)]
  })

  return (
    <div>
      {isPending && invitation.mailFailedAt && (
        <Notice tone="bad">{say(invitationTexts.mailFailed)}</Notice>
      )}
      {isPending && !(await senderStillMay(req, invitation)) && (
        <Notice tone="open">{say(invitationTexts.senderLostRight)}</Notice>
      )}
      <div className="club-columns" style={{ maxWidth: 640 }}>
        <Card title={say(collectionLabels.invitations.singular)}>
          <Facts
            facts={[
              [say(fieldLabels.status), <InvitationStatusCell key="status" rowData={invitation} />],
              [say(fieldLabels.role), await labelOf(req, 'roles', invitation.role)],
              [say(fieldLabels.member), await labelOf(req, 'members', invitation.member)],
              [say(fieldLabels.skipApproval), invitation.skipApproval && say(panelTexts.yes)],
              [say(fieldLabels.actorDisplay), await labelOf(req, 'users', invitation.invitedBy)],
              ...times,
            ]}
          />
        </Card>
      </div>
      {isPending && (
        <InvitationActions mayResend={await maySend(req, await loadActor(req), invitation)} />
      )}
    </div>
  )
}

export const InviteActions = async ({
  club,
  req,
}: SlotProps<'memberActions'>): Promise<ReactNode> =>
  club?.allowInvitations && mayInviteAsAdmin(await loadActor(req), club.id) && <InviteSelection />

export const InvitationOfMember = async ({
  club,
  isIn,
  member,
  req,
}: SlotProps<'memberTasks'>): Promise<ReactNode> => {
  const { email, id, user } = member
  if (
    !isIn ||
    !email ||
    user != null ||
    !club.allowInvitations ||
    !mayInviteAsAdmin(await loadActor(req), club.id)
  )
    return null
  const pending = await asCaller(req, 'invitations').first({ member: id, status: 'pending' })
  return pending ? (
    <a href={panelPath(req.payload, 'invitations', pending.id)}>
      {speaker(req.i18n.language)(invitationTexts.isInvited)}
    </a>
  ) : (
    <InviteMember club={club.id} email={email} member={id} />
  )
}
