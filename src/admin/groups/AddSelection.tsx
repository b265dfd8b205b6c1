'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { AskFirst, asMembers, type Selected, SelectionAction } from '../AskFirst.tsx'
import { type Choice, ValueInput } from '../fields/ValueInput.tsx'
import { useApi } from '../useApi.ts'

/** For the ticked rows, or for one member. */
export const AddSelection = ({ groups, member }: { groups: Choice[]; member?: Id }): ReactNode => {
  const { call, say } = useApi()
  const [group, setGroup] = useState<CustomValue | null>(null)
  const add = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call('POST /groups/:id/members', {
      id: String(group),
      body: asMembers(selected),
    })
    if (body) toast.success(say(groupTexts.added, { count: body.added }))
    return error
  }
  const dialog = {
    canConfirm: group !== null,
    confirmLabel: say(groupTexts.add),
    children: (
      <ValueInput
        choices={groups}
        label={say(fieldLabels.group)}
        onChange={setGroup}
        type="select"
        value={group}
      />
    ),
  }
  return member === undefined ? (
    <SelectionAction
      {...dialog}
      act={add}
      counted={groupTexts.selectedMembers}
      title={say(groupTexts.addSelection)}
    />
  ) : (
    <AskFirst
      {...dialog}
      act={() => add({ ids: [member] })}
      look="secondary"
      title={say(groupTexts.addToGroup)}
    />
  )
}
