'use client'

import { useListQuery, useSelection } from '@payloadcms/ui'
import { useEffect, useRef } from 'react'

import type { Id } from '../../access/actor.ts'

/** Payload drops the ticks at each change of the list's query. These stay while the filter does. */
export const KeepTicks = (): null => {
  const [{ query }, { selectAll, selected, selectedIDs, setSelection }] = [
    useListQuery(),
    useSelection(),
  ]
  const filter = JSON.stringify([query.where, query.search])
  const last = useRef({ query, filter, ids: [] as Id[], isDropped: false })
  useEffect(() => {
    const was = last.current
    if (was.query !== query)
      last.current = { query, filter, ids: was.filter === filter ? was.ids : [], isDropped: true }
    else if (was.isDropped && selected.size === 0) {
      was.isDropped = false
      for (const id of was.ids) setSelection(id)
    } else if (!was.isDropped) was.ids = (selectAll as string) === 'allAvailable' ? [] : selectedIDs
  }, [filter, query, selectAll, selected, selectedIDs, setSelection])
  return null
}
