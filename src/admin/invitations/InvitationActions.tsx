'use client'

import { Button, toast, useDocumentInfo } from '@payloadcms/ui'
import { type ReactNode, useState, useTransition } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Invitation } from '../../../domain/invitations/rows.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { invitationTexts } from '../../../translations/invitations.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { AskFirst, asMembers, type Selected, SelectionAction } from '../AskFirst.tsx'
import { Badge, type Tone } from '../parts.tsx'
import { useApi, useSpeaker } from '../useApi.ts'

const tones: Record<Invitation['status'], Tone> = {
  pending: 'open',
  accepted: 'good',
  revoked: 'bad',
}

export const InvitationStatusCell = ({
  rowData,
}: {
  rowData: Pick<Invitation, 'expiresAt' | 'status'>
}): ReactNode => {
  const say = useSpeaker()
  const [now] = useState(() => new Date())
  const { expiresAt, status } = rowData
  if (status === 'pending' && new Date(expiresAt) <= now)
    return <Badge tone="plain">{say(invitationTexts.expired)}</Badge>
  return <Badge tone={tones[status]}>{say(optionLabels.invitationStatus[status])}</Badge>
}

export const InvitationActions = ({ mayResend }: { mayResend: boolean }): ReactNode => {
  const { change, router, say } = useApi()
  const { id = '' } = useDocumentInfo()
  const [isBusy, start] = useTransition()
  const button = (verb: 'resend' | 'revoke', done: string): ReactNode => (
    <Button
      buttonStyle={verb === 'resend' ? 'primary' : 'secondary'}
      disabled={isBusy}
      margin={false}
      onClick={() => {
        start(async () => {
          await change(done, `POST /invitations/:id/${verb}`, { id })
          router.refresh()
        })
      }}
      size="large"
    >
      {say(invitationTexts[verb])}
    </Button>
  )
  return (
    <div className="club-actions">
      {mayResend && button('resend', say(invitationTexts.resent))}
      {button('revoke', say(invitationTexts.revoked))}
    </div>
  )
}

export const InviteSelection = (): ReactNode => {
  const { call, say } = useApi()
  const invite = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call('POST /invitations/members', { body: asMembers(selected) })
    if (body)
      toast.success(
        say(invitationTexts.invited, { invited: body.invited, skipped: body.skipped.length }),
      )
    return error
  }
  return (
    <SelectionAction
      counted={groupTexts.selectedMembers}
      act={invite}
      confirmLabel={say(invitationTexts.invite)}
      title={say(invitationTexts.inviteSelection)}
    >
      <p>{say(invitationTexts.inviteEffect)}</p>
    </SelectionAction>
  )
}

export const InviteMember = ({
  club,
  email,
  member,
}: {
  club: Id
  email: string
  member: Id
}): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={async () => (await call('POST /invitations', { body: { club, member } })).error}
      confirmLabel={say(invitationTexts.invite)}
      look="secondary"
      title={say(invitationTexts.inviteToLogin)}
    >
      <p>{say(invitationTexts.inviteOne, { email })}</p>
    </AskFirst>
  )
}
