import { setTimeout as sleep } from 'node:timers/promises'

import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { runTexts } from '../../translations/runs.ts'
import { refusalSaying } from '../refusal.ts'
import { isRun } from '../runs/progress.ts'
import { openRunsOf } from '../runs/rows.ts'
import { type Later, type LaterClubFields, laterField } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'
import { lockName, tryLockName } from '../store/transaction.ts'
import type { Tariff } from './periods.ts'

export interface FeeSettings {
  /** The month, from 1. */
  yearStart: number
  dueAfterDays: number
  returnFee: number
}

const feesOfClub: Later<Club, LaterClubFields['fees']> = laterField('clubs', 'fees')

export const feeSettingsOf = ({ payload }: PayloadRequest, club: Partial<Club>): FeeSettings => {
  const { dueAfterDays, returnFee, yearStart } = feesOfClub(payload).of(club) ?? {}
  return { yearStart: yearStart ?? 1, dueAfterDays: dueAfterDays ?? 0, returnFee: returnFee ?? 0 }
}

/** A type with the fee year that its periods follow. */
export const tariffOf = <Type extends Tariff>(
  req: PayloadRequest,
  club: Club,
  type: Type | null | undefined,
): Type | null => (type ? { ...type, yearStart: feeSettingsOf(req, club).yearStart } : null)

export const tryLockFees = (req: PayloadRequest, club: Id): Promise<boolean> =>
  tryLockName(req, `fees:${club}`)

/*
 * Whoever waits has a connection of the pool. Work on a large club can take minutes, and ten who
 * waited for it would stop the process. So only two of a club wait as long as it takes, and none
 * does for a run in the background. The others give up when the line stands still, and those after
 * them at once.
 */
const [maxInLine, patienceWithRuns, patienceWithLine] = [2, 2000, 5000]

const lines = new Map<Id, { length: number; movedAt: number }>()
const refusedAt = new Map<Id, number>()

const waitInLine = async (req: PayloadRequest, club: Id): Promise<void> => {
  const line = lines.get(club) ?? { length: 0, movedAt: 0 }
  lines.set(club, Object.assign(line, { length: line.length + 1, movedAt: Date.now() }))
  await lockName(req, `fees:${club}`).finally(() => --line.length > 0 || lines.delete(club))
}

/** Runs, batches, payments, invoices and changes to a fee type happen one at a time in a club. */
export const lockFees = async (req: PayloadRequest, club: Id): Promise<void> => {
  const since = Date.now()
  while (!(await tryLockFees(req, club))) {
    if (isRun(req)) return lockName(req, `fees:${club}`)
    const [isBehindRun, line] = [(await openRunsOf(req, club)) > 0, lines.get(club)]
    if (!isBehindRun && (line?.length ?? 0) < maxInLine) return waitInLine(req, club)
    const movedAt = line?.movedAt ?? 0
    const until = isBehindRun
      ? since + patienceWithRuns
      : Math.max(since, movedAt) + patienceWithLine
    const isJammed = (refusedAt.get(club) ?? 0) > Math.max(movedAt, since - patienceWithRuns)
    if (isJammed || Date.now() > until) {
      refusedAt.set(club, Date.now())
      throw refusalSaying(req, 'conflict', runTexts.feesBusy, { retryAfter: 30 })
    }
    await sleep(isBehindRun ? 100 : 20)
  }
}
