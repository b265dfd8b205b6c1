'use client'

import { Button, useConfig, useListQuery, useSelection } from '@payloadcms/ui'
import type { Where } from 'payload'
import { mergeListSearchAndWhere } from 'payload/shared'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../access/actor.ts'
import { type Run } from '../../domain/runs/rows.ts'
import { panelTexts } from '../../translations/panel.ts'
import type { Phrase } from '../../translations/say.ts'
import { Dialog } from './Dialog.tsx'
import { Notice } from './parts.tsx'
import { RunBar } from './runs/useBackground.tsx'
import { useApi, useSpeaker } from './useApi.ts'

export interface AskFirstProps {
  title: string
  /** On the button that opens the dialog. Default: the title. */
  label?: string
  look?: 'pill' | 'primary' | 'secondary'
  confirmLabel?: string
  canConfirm?: boolean
  /** Returns a message on failure. After a success the page is read again. */
  act: () => Promise<string | undefined>
  /** While `act` follows one in the background. */
  run?: Run
  children: ReactNode
}

/** A button whose action is confirmed in a dialog. */
export const AskFirst = ({
  act,
  canConfirm,
  children,
  confirmLabel,
  label,
  look = 'primary',
  run,
  title,
}: AskFirstProps): ReactNode => {
  const { router } = useApi()
  const [isOpen, setOpen] = useState(false)
  const confirm = async (): Promise<string | undefined> => {
    const failure = await act()
    if (failure) return failure
    setOpen(false)
    router.refresh()
  }
  return (
    <>
      <Button
        aria-label={title}
        buttonStyle={look}
        margin={false}
        onClick={() => setOpen(true)}
        size={look === 'pill' ? 'small' : 'medium'}
      >
        {label ?? title}
      </Button>
      {isOpen && (
        <Dialog
          canConfirm={canConfirm}
          confirmLabel={confirmLabel ?? label ?? title}
          isUnderWay={run !== undefined}
          onClose={() => {
            setOpen(false)
            // The page then shows the run.
            if (run) router.refresh()
          }}
          onConfirm={confirm}
          title={title}
        >
          {run ? <RunBar {...run} /> : children}
        </Dialog>
      )}
    </>
  )
}

/** The ticked rows, or after "select all" the list's filter and search. */
export type Selected = { ids: Id[] } | { where: Where }

export const asFilter = (selected: Selected): Where =>
  'ids' in selected ? { id: { in: selected.ids } } : selected.where

/** As the API takes a selection of members. */
export const asMembers = (selected: Selected): { members: Id[] } | { where: Where } =>
  'ids' in selected ? { members: selected.ids } : selected

interface Props extends Omit<AskFirstProps, 'act'> {
  /** Says how many are selected. */
  counted: Phrase
  act: (selected: Selected) => Promise<string | undefined>
}

/** The list's filter with its search. */
export const useListFilter = (): Where => {
  const { collectionSlug, query } = useListQuery()
  const collectionConfig = useConfig().getEntityConfig({ collectionSlug })
  const where = { and: [query.where ?? {}] }
  return mergeListSearchAndWhere({ collectionConfig, search: query.search ?? '', where })
}

export const useSelected = (): Selected => {
  const where = useListFilter()
  const { selectAll, selectedIDs } = useSelection()
  return (selectAll as string) === 'allAvailable' ? { where } : { ids: selectedIDs }
}

/** A button that works once rows are ticked, and asks before it acts on them. */
export const SelectionAction = ({ act, children, counted, ...dialog }: Props): ReactNode => {
  const say = useSpeaker()
  const { count, selectAll, toggleAll, totalDocs } = useSelection()
  const selected = useSelected()
  if (!count)
    return (
      <span title={say(panelTexts.tickFirst)}>
        <Button buttonStyle="secondary" disabled margin={false}>
          {dialog.label ?? dialog.title}
        </Button>
      </span>
    )
  const actOnce = async (): Promise<string | undefined> => {
    const failure = await act(selected)
    // A row that has left the list's filter would stay ticked unseen.
    if (!failure) toggleAll()
    return failure
  }
  return (
    <AskFirst {...dialog} act={actOnce}>
      <p>{say(counted, { count })}</p>
      {(selectAll as string) === 'allInPage' && count < totalDocs && (
        <Notice tone="open">{say(panelTexts.onlyThisPage, { count: totalDocs })}</Notice>
      )}
      {children}
    </AskFirst>
  )
}
