'use client'

import '../run.css'

import { type ReactNode, useEffect, useRef, useState } from 'react'

import type { Run, RunResult } from '../../../domain/runs/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { runTexts } from '../../../translations/runs.ts'
import { type Answer, useApi, useSpeaker } from '../useApi.ts'

export const RunBar = ({ progress, status }: Run): ReactNode => {
  const say = useSpeaker()
  return (
    <div className="club-run">
      <progress aria-label={say(fieldLabels.progress)} max={100} value={progress} />
      <span className="club-soft">
        {say(status === 'waiting' ? runTexts.waiting : runTexts.goesOn)}
      </span>
    </div>
  )
}

type Started = Answer<'GET /club/runs/:id'>

interface Background {
  /** Asks until the run has ended. It never resolves once the user has left the page. */
  follow: (started: Promise<Started> | Started) => Promise<{ result?: RunResult; error?: string }>
  /** Until it has ended. */
  run: Run | undefined
}

export const useBackground = (): Background => {
  const { call } = useApi()
  const [run, setRun] = useState<Run>()
  const isShown = useRef(true)
  useEffect(() => {
    isShown.current = true
    return () => {
      isShown.current = false
    }
  }, [])
  const follow: Background['follow'] = async (started) => {
    const { body, error } = await started
    if (!body) return { error }
    // A server that does not answer may be restarting, and the run goes on then.
    let [latest, delay] = [body, 500]
    while (!latest.finishedAt) {
      setRun(latest)
      await new Promise((resolve) => {
        setTimeout(() => isShown.current && resolve(true), delay)
      })
      const answer = await call('GET /club/runs/:id', { id: body.id })
      latest = answer.body ?? latest
      delay = answer.body ? 500 : 3000
    }
    setRun(undefined)
    return { result: latest.result ?? undefined, error: latest.problem?.message }
  }
  return { follow, run }
}
