'use client'

import { Button, toast, useListQuery, useSelection } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Invited } from '../../../../domain/invitations/manageInvitations.ts'
import type { CustomValue } from '../../../../domain/store/rows.ts'
import { invitationTexts } from '../../../../translations/accounts.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { listTexts } from '../../../../translations/register.ts'
import { Dialog } from '../../Dialog.tsx'
import { type Choice, ValueInput } from '../../fields/ValueInput.tsx'
import { useApi } from '../../useApi.ts'
import { useSpeaker } from '../../useSpeaker.ts'

interface Props {
  title: string
  confirmLabel: string
  canConfirm?: boolean
  /** Gets the selection as the API takes it, and returns a message on failure. */
  act: (selection: object) => Promise<string | undefined>
  children: ReactNode
}

/** A button that is there while members are ticked, and asks before it acts on them. */
const SelectionAction = ({ act, children, title, ...dialog }: Props): ReactNode => {
  const say = useSpeaker()
  const { router } = useApi()
  const { query } = useListQuery()
  const { count, selectAll, selectedIDs } = useSelection()
  const [isOpen, setOpen] = useState(false)
  if (count === 0) return null

  const confirm = async (): Promise<string | undefined> => {
    const spansPages = (selectAll as string) === 'allAvailable'
    const where = { and: [query.where ?? {}, { search: { like: query.search ?? '' } }] }
    const failure = await act(spansPages ? { where } : { members: selectedIDs })
    if (failure) return failure
    setOpen(false)
    router.refresh()
  }

  return (
    <>
      <Button
        margin={false}
        onClick={() => {
          setOpen(true)
        }}
      >
        {title}
      </Button>
      {isOpen && (
        <Dialog
          {...dialog}
          onClose={() => {
            setOpen(false)
          }}
          onConfirm={confirm}
          title={title}
        >
          <p>{say(listTexts.selectedMembers, { count })}</p>
          {children}
        </Dialog>
      )}
    </>
  )
}

export const AddSelection = ({ groups }: { groups: Choice[] }): ReactNode => {
  const say = useSpeaker()
  const { call } = useApi()
  const [group, setGroup] = useState<CustomValue | null>(null)
  const add = async (selection: object): Promise<string | undefined> => {
    const { body, error } = await call<{ added: number }>(
      'POST',
      'groups',
      `/${String(group)}/members`,
      selection,
    )
    if (body) toast.success(say(listTexts.added, { count: body.added }))
    return error
  }
  return (
    <SelectionAction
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
  const invite = async (selection: object): Promise<string | undefined> => {
    const { body, error } = await call<Invited>('POST', 'invitations', '/members', selection)
    if (body)
      toast.success(
        say(invitationTexts.invited, { invited: body.invited, skipped: body.skipped.length }),
      )
    return error
  }
  return (
    <SelectionAction
      act={invite}
      confirmLabel={say(invitationTexts.invite)}
      title={say(invitationTexts.inviteSelection)}
    >
      <p>{say(invitationTexts.inviteEffect)}</p>
    </SelectionAction>
  )
}
