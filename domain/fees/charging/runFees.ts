import { setImmediate } from 'node:timers/promises'

import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { problems } from '../../../translations/problems.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import { invalidField } from '../../refusal.ts'
import { progressOver } from '../../runs/progress.ts'
import { query, queryValues, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { type ByClub } from '../../subjects.ts'
import { addDays, type CalendarDate, dateIn, isCalendarDate } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { lockFees } from '../feeSettings.ts'
import type { Sum } from '../feeSums.ts'
import { applyCredits } from '../ledger/credits.ts'
import { moveMembers, moveOf } from './ageMoves.ts'
import {
  type BilledMember,
  type ClubSchedule,
  householdsOfClub,
  readSchedule,
} from './households.ts'
import { cyclesOfHousehold, insertCycles, type NewCycle } from './newCycles.ts'

export interface FeeRun {
  created: number
  total: number
  /** With `details`: the cycles by their words, the largest sum first. */
  lines?: (Sum & { label: string })[]
}

const atOnce = 2000
const maxLines = 100

/** Hands the missing cycles to `take` in parts, and after each page the members who have outgrown their type. */
const walkClub = async (
  req: PayloadRequest,
  schedule: ClubSchedule,
  through: CalendarDate,
  take: (cycles: NewCycle[]) => Promise<void> | void,
  afterPage?: (members: BilledMember[]) => Promise<void>,
): Promise<void> => {
  if (schedule.types.size === 0) return
  // The next part is worked out while Postgres has the last.
  let writing: Promise<unknown> = Promise.resolve()
  try {
    for await (const page of householdsOfClub(req, schedule)) {
      let cycles: NewCycle[] = []
      for (const household of page) {
        for (const cycle of cyclesOfHousehold(household, schedule, through)) cycles.push(cycle)
        const isLast = household === page.at(-1)
        if (cycles.length < atOnce && !isLast) continue
        await writing
        writing = Promise.resolve(take(cycles)).then(() =>
          isLast ? afterPage?.(page.flat()) : null,
        )
        // It is awaited later. This only keeps a failure from being unhandled until then.
        writing.catch(() => undefined)
        cycles = []
        await setImmediate()
      }
    }
  } finally {
    await writing
  }
}

/** Creates every missing cycle that starts on or before a day, all or none. */
export const chargeFees = (req: PayloadRequest, club: Id, through: CalendarDate): Promise<FeeRun> =>
  inTransaction(req, async () => {
    await lockFees(req, club)
    const schedule = await readSchedule(req, await clubById(req, club))
    const run = { created: 0, total: 0 }
    const insert = async (cycles: NewCycle[]): Promise<void> => {
      const { count, total } = await insertCycles(req, cycles)
      run.created += count
      run.total += total
    }
    // A run ahead charges the next type, and the member gets it when that period has begun.
    const day = through < schedule.today ? through : schedule.today
    const advance = await progressOver(req, () => asSystem(req, 'members').count({ club }))
    await walkClub(req, schedule, through, insert, async (members) => {
      const moves = members.flatMap((member) => moveOf(member, schedule, day) ?? [])
      await moveMembers(req, club, moves)
      advance(members.length)
    })
    await applyCredits(req, club)
    const changes = { through: { from: null, to: through }, count: { from: null, to: run.created } }
    if (run.created > 0)
      await recordSummary(req, club, { action: 'create', resource: 'fee-cycles', changes })
    return run
  })

const previewFees = async (
  req: PayloadRequest,
  club: Club,
  through: CalendarDate,
  details: boolean,
): Promise<FeeRun> => {
  const run = { created: 0, total: 0 }
  const lines = new Map<string, Sum & { label: string }>()
  await walkClub(req, await readSchedule(req, club), through, (cycles) => {
    run.created += cycles.length
    run.total += sumOf(cycles)
    for (const { amount, label, period } of details ? cycles : []) {
      const key = `${period} ${label}`
      const { count = 0, total = 0 } = lines.get(key) ?? {}
      lines.set(key, { label: key, count: count + 1, total: total + amount })
    }
  })
  const sorted = [...lines.values()].sort(
    (a, b) => b.total - a.total || a.label.localeCompare(b.label),
  )
  return { ...run, ...(details && { lines: sorted.slice(0, maxLines) }) }
}

/** A mistyped year would otherwise charge for centuries. */
const maxDaysAhead = 3660

export const dayOfRun = (req: PayloadRequest, club: Club, through: unknown): CalendarDate => {
  const today = todayIn(club)
  const day = through ?? today
  if (!isCalendarDate(day)) throw invalidField(req, 'through', problems.date)
  if (day > addDays(today, maxDaysAhead)) throw invalidField(req, 'through', feeTexts.tooFarAhead)
  return day
}

export const runFees = async (
  req: PayloadRequest,
  { details, dryRun, through }: { through?: unknown; dryRun?: unknown; details?: unknown } = {},
): Promise<FeeRun> => {
  const club = await clubWithRight(req, 'create', 'fee-cycles')
  const day = dayOfRun(req, club, through)
  // Or "yes" would charge for real.
  if (typeof (dryRun ?? false) !== 'boolean') throw invalidField(req, 'dryRun', problems.wrongType)
  return dryRun ? previewFees(req, club, day, details === true) : chargeFees(req, club.id, day)
}

export const nightlyFees: ByClub = {
  clubs: (req) => queryValues(req)`select distinct club_id from ${table(req, 'fee-types')}`,
  each: (req, club, now) =>
    inTransaction(req, async () => {
      // A club whose fees stay locked has its next try later, and holds up no other.
      await query(req)`set local lock_timeout = '20s'`
      return chargeFees(req, club, dateIn((await clubById(req, club)).timeZone, now))
    }),
}
