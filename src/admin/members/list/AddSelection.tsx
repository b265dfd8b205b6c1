'use client'

import { Button, toast, useListQuery, useSelection } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { CustomValue } from '../../../../domain/store/rows.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { listTexts } from '../../../../translations/register.ts'
import { Dialog } from '../../Dialog.tsx'
import { type Choice, ValueInput } from '../../fields/ValueInput.tsx'
import { useApi } from '../../useApi.ts'
import { useSpeaker } from '../../useSpeaker.ts'

export const AddSelection = ({ groups }: { groups: Choice[] }): ReactNode => {
  const say = useSpeaker()
  const { call, router } = useApi()
  const { query } = useListQuery()
  const { count, selectAll, selectedIDs } = useSelection()
  const [isOpen, setOpen] = useState(false)
  const [group, setGroup] = useState<CustomValue | null>(null)
  if (count === 0) return null

  const add = async (): Promise<string | undefined> => {
    const spansPages = (selectAll as string) === 'allAvailable'
    const where = { and: [query.where ?? {}, { search: { like: query.search ?? '' } }] }
    const selection = spansPages ? { where } : { members: selectedIDs }
    const { body, error } = await call<{ added: number }>(
      'POST',
      'groups',
      `/${String(group)}/members`,
      selection,
    )
    if (!body) return error
    toast.success(say(listTexts.added, { count: body.added }))
    setOpen(false)
    router.refresh()
  }

  return (
    <div className="club-filters__end">
      <Button
        margin={false}
        onClick={() => {
          setOpen(true)
        }}
      >
        {say(listTexts.addSelection)}
      </Button>
      {isOpen && (
        <Dialog
          canConfirm={group !== null}
          confirmLabel={say(listTexts.add)}
          onClose={() => {
            setOpen(false)
          }}
          onConfirm={add}
          title={say(listTexts.addSelection)}
        >
          <p>{say(listTexts.selectedMembers, { count })}</p>
          <ValueInput
            choices={groups}
            label={say(fieldLabels.group)}
            onChange={setGroup}
            type="select"
            value={group}
          />
        </Dialog>
      )}
    </div>
  )
}
