'use client'

import { useEffect } from 'react'

/** Payload's search box names only a list's own fields, though it also looks through a relationship. */
export const SearchHint = ({ text }: { text: string }): null => {
  useEffect(() => {
    const input = document.getElementById('search-filter-input')
    for (const name of ['placeholder', 'aria-label']) input?.setAttribute(name, text)
  }, [text])
  return null
}
