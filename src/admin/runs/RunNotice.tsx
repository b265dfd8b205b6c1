'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useEffect, useRef } from 'react'

import type { Run } from '../../../domain/runs/rows.ts'
import { runNames, runTexts } from '../../../translations/runs.ts'
import { Notice } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { RunBar, useBackground } from './useBackground.tsx'

/** A run that was open, or had failed, when the page was made. The page is read again when it ends. */
export const RunNotice = ({ found }: { found: Run }): ReactNode => {
  const { router, say } = useApi()
  const { follow, run = found } = useBackground()
  const name = say(runNames[found.kind as keyof typeof runNames])
  const isFollowed = useRef(found.finishedAt !== null)
  useEffect(() => {
    if (isFollowed.current) return
    isFollowed.current = true
    void follow({ body: found }).then(({ error }) => {
      if (error) toast.error(say(runTexts.failed, { name, message: error }))
      else toast.success(say(runTexts.done, { name }))
      router.refresh()
    })
  })
  return found.problem ? (
    <Notice tone="bad">{say(runTexts.failed, { name, message: found.problem.message })}</Notice>
  ) : (
    <Notice tone="info">
      <strong>{say(runTexts.running, { name, percent: run.progress })}</strong>
      <RunBar {...run} />
    </Notice>
  )
}
