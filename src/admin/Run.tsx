'use client'

import { type ReactNode, useEffect, useRef, useState } from 'react'

import type { Id } from '../../access/actor.ts'
import { fieldLabels, optionLabels } from '../../translations/labels.ts'
import type { AnswerOf } from '../sdk/routes.ts'
import { Badge, Notice } from './parts.tsx'
import { useApi, useRead, useSpeaker } from './useApi.ts'

/* The work on an uploaded file, as the panel follows it. */

export const RunStatusCell = ({
  cellData,
}: {
  cellData: keyof typeof optionLabels.importStatus
}): ReactNode => {
  const tones = {
    running: 'info',
    previewed: 'plain',
    done: 'good',
    failed: 'bad',
    undone: 'open',
  } as const
  return <Badge tone={tones[cellData]}>{useSpeaker()(optionLabels.importStatus[cellData])}</Badge>
}

type RunRoute = 'GET /bank-statements/:id' | 'GET /member-imports/:id'

export interface RunProps<Row> {
  id: Id
  onFinished?: (outcome: Row) => void
  /** For a page that was made while it ran. */
  refreshesPage?: boolean
}

/** Asks until the run has ended. Until then there is no `outcome`, and `bar` shows how far it is. */
export const useRun = <Of extends RunRoute>(
  route: Of,
  { id, onFinished, refreshesPage }: RunProps<AnswerOf<Of>>,
): { outcome?: AnswerOf<Of>; bar: ReactNode } => {
  const { router, say } = useApi()
  const [version, setVersion] = useState(0)
  const { body, error, isLoading } = useRead<RunRoute>(route, { id }, version)
  const outcome = body?.status === 'running' ? undefined : (body as AnswerOf<Of> | undefined)
  useEffect(() => {
    if (outcome) {
      if (onFinished) onFinished(outcome)
      else if (refreshesPage) router.refresh()
    }
    if (outcome || isLoading) return
    const timer = setTimeout(() => setVersion(version + 1), error ? 3000 : 400)
    return () => clearTimeout(timer)
  }, [error, isLoading, onFinished, outcome, refreshesPage, router, version])
  const bar = (
    <div className="club-report">
      {error && <Notice tone="bad">{error}</Notice>}
      <progress aria-label={say(fieldLabels.progress)} max={100} value={body?.progress ?? 0} />
    </div>
  )
  return { outcome, bar }
}

interface LatestAnswer {
  /** Gives the answer's body, unless it failed or a later call has overtaken it. */
  send: <Body>(answer: Promise<{ body?: Body; error?: string }>) => Promise<Body | undefined>
  isBusy: boolean
  failure: string | undefined
  setFailure: (failure: string | undefined) => void
}

export const useLatestAnswer = (): LatestAnswer => {
  const [failure, setFailure] = useState<string>()
  const [isBusy, setBusy] = useState(false)
  const latest = useRef(0)
  const send: LatestAnswer['send'] = async (answer) => {
    const turn = ++latest.current
    setBusy(true)
    const { body, error } = await answer
    if (turn !== latest.current) return undefined
    setFailure(error)
    setBusy(false)
    return body
  }
  return { failure, isBusy, send, setFailure }
}
