'use client'

import { useEffect } from 'react'

/** Payload's tabs have no address. This opens the one that `#tab-2` names. */
export const OpenTab = (): null => {
  useEffect(() => {
    const [, at] = /^#tab-(\d+)$/.exec(window.location.hash) ?? []
    if (!at) return
    window.history.replaceState(
      window.history.state,
      '',
      window.location.pathname + window.location.search,
    )
    document.querySelectorAll<HTMLElement>('.tabs-field__tab-button')[Number(at)]?.click()
  }, [])
  return null
}
