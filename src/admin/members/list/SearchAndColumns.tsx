'use client'

import {
  Button,
  DraggableSortable,
  DraggableSortableItem,
  useListQuery,
  useTableColumns,
  useTranslation,
} from '@payloadcms/ui'
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
  useTransition,
} from 'react'

import { memberTexts } from '../../../../translations/members.ts'
import { textIn } from '../../../../translations/say.ts'
import { useLanguage, useSpeaker } from '../../useApi.ts'

const steps: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 }

/** Payload's own pills take Enter and Space to start a drag, so no key switches a column. */
const ColumnPicker = (): ReactNode => {
  const say = useSpeaker()
  const hint = useId()
  const language = useLanguage()
  const { columns, moveColumn, toggleColumn } = useTableColumns()
  const [isBusy, start] = useTransition()
  const offered = columns.filter(({ field }) => !field.admin?.disableListColumn)

  const move = (from: number, to: number): void => {
    const [moved, target] = [offered[from], offered[to]]
    // Payload counts in the order that the server last sent, and would move another column.
    if (!moved || !target || isBusy) return
    start(() => moveColumn({ fromIndex: columns.indexOf(moved), toIndex: columns.indexOf(target) }))
  }
  const moveByKey = (event: KeyboardEvent, from: number): void => {
    const step = steps[event.key]
    if (!step || !event.shiftKey) return
    event.preventDefault()
    move(from, from + step)
  }

  return (
    <div aria-busy={isBusy} className="club-column-picker">
      <DraggableSortable
        className="club-tabs"
        ids={offered.map(({ accessor }) => accessor)}
        onDragEnd={({ moveFromIndex, moveToIndex }) => move(moveFromIndex, moveToIndex)}
      >
        {offered.map(({ accessor, active, field }, at) => (
          <DraggableSortableItem id={accessor} key={accessor}>
            {({ listeners, setNodeRef, transform }) => (
              <button
                {...listeners}
                aria-describedby={hint}
                aria-pressed={active}
                onClick={() => start(() => toggleColumn(accessor))}
                onKeyDown={(event) => moveByKey(event, at)}
                ref={setNodeRef}
                style={{ transform }}
                type="button"
              >
                {textIn(language, 'label' in field && field.label, accessor)}
              </button>
            )}
          </DraggableSortableItem>
        ))}
      </DraggableSortable>
      <p className="club-soft" id={hint}>
        {say(memberTexts.moveColumn)}
      </p>
    </div>
  )
}

export const SearchAndColumns = (): ReactNode => {
  const say = useSpeaker()
  const { t } = useTranslation()
  const id = useId()
  const { query, refineListData } = useListQuery()
  const [showsColumns, setShowsColumns] = useState(false)
  const [typed, setTyped] = useState<string>()
  // A new search shows the best hits first, whichever column the list was sorted by.
  const searchFor = (text: string): Promise<void> =>
    refineListData({
      search: text || undefined,
      ...(text && !query.search && { sort: 'sortName' }),
    })
  const search = useRef(searchFor)
  useEffect(() => {
    search.current = searchFor
  })
  useEffect(() => {
    if (typed === undefined) return
    const timer = setTimeout(() => void search.current(typed), 250)
    return () => {
      clearTimeout(timer)
    }
  }, [typed])

  return (
    <div className="club-search">
      <div className="club-actions">
        <input
          aria-label={say(memberTexts.search)}
          className="club-input"
          maxLength={200}
          onChange={(event) => setTyped(event.target.value)}
          placeholder={say(memberTexts.search)}
          type="search"
          value={typed ?? query.search ?? ''}
        />
        <Button
          buttonStyle="secondary"
          extraButtonProps={{ 'aria-controls': id, 'aria-expanded': showsColumns }}
          margin={false}
          onClick={() => setShowsColumns(!showsColumns)}
          size="large"
        >
          {t('general:columns')}
        </Button>
      </div>
      <div id={id}>{showsColumns && <ColumnPicker />}</div>
    </div>
  )
}
