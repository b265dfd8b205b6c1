'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Invited } from '../../../../domain/invitations/manageInvitations.ts'
import type { CustomValue } from '../../../../domain/store/rows.ts'
import { invitationTexts } from '../../../../translations/accounts.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { listTexts } from '../../../../translations/register.ts'
import { type Choice, ValueInput } from '../../fields/ValueInput.tsx'
import { type Selected, SelectionAction } from '../../SelectionAction.tsx'
import { useApi } from '../../useApi.ts'
import { useSpeaker } from '../../useSpeaker.ts'

/** The selection as the API takes it. */
const asMembers = (selected: Selected): object =>
  'ids' in selected ? { members: selected.ids } : selected

export const AddSelection = ({ groups }: { groups: Choice[] }): ReactNode => {
  const say = useSpeaker()
  const { call } = useApi()
  const [group, setGroup] = useState<CustomValue | null>(null)
  const add = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call<{ added: number }>(
      'POST',
      'groups',
      `/${String(group)}/members`,
      asMembers(selected),
    )
    if (body) toast.success(say(listTexts.added, { count: body.added }))
    return error
  }
  return (
    <SelectionAction
      counted={listTexts.selectedMembers}
      act={add}
      canConfirm={group !== null}
      confirmLabel={say(listTexts.add)}
      title={say(listTexts.addSelection)}
    >
      <ValueInput
        choices={groups}
        label={say(fieldLabels.group)}
        onChange={setGroup}
        type="select"
        value={group}
      />
    </SelectionAction>
  )
}

export const InviteSelection = (): ReactNode => {
  const say = useSpeaker()
  const { call } = useApi()
  const invite = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call<Invited>(
      'POST',
      'invitations',
      '/members',
      asMembers(selected),
    )
    if (body)
      toast.success(
        say(invitationTexts.invited, { invited: body.invited, skipped: body.skipped.length }),
      )
    return error
  }
  return (
    <SelectionAction
      counted={listTexts.selectedMembers}
      act={invite}
      confirmLabel={say(invitationTexts.invite)}
      title={say(invitationTexts.inviteSelection)}
    >
      <p>{say(invitationTexts.inviteEffect)}</p>
    </SelectionAction>
  )
}
