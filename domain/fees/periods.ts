import type { Member } from '../members/rows.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { share } from '../values/money.ts'
import type { FeeType } from './rows.ts'

/* Which cycles a member owes. Pure. A period is whole months within one fee year, which starts in the month `yearStart`. */

export const monthsOfInterval: Readonly<Record<FeeType['interval'], number>> = {
  monthly: 1,
  quarterly: 3,
  half_yearly: 6,
  yearly: 12,
}

/** Months since the year 0. */
export const monthOf = (date: CalendarDate): number =>
  Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1

export const firstDayOf = (month: number): CalendarDate =>
  `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01`

const lastDayOf = (month: number): CalendarDate => {
  const days = new Date(Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0)).getUTCDate()
  return `${firstDayOf(month).slice(0, 8)}${days}`
}

export interface Period {
  periodStart: CalendarDate
  periodEnd: CalendarDate
}

type Calendar = Pick<Tariff, 'interval' | 'yearStart'>

/** The first month of the period that a month is in. */
export const firstMonthOf = ({ interval, yearStart = 1 }: Calendar, month: number): number =>
  month - ((month - yearStart + 1) % monthsOfInterval[interval])

export const periodAround = (calendar: Calendar, day: CalendarDate): Period => {
  const first = firstMonthOf(calendar, monthOf(day))
  return {
    periodStart: firstDayOf(first),
    periodEnd: lastDayOf(first + monthsOfInterval[calendar.interval] - 1),
  }
}

export const feeYearAround = (yearStart: number, day: CalendarDate): Period =>
  periodAround({ interval: 'yearly', yearStart }, day)

/** The fee year that starts in a calendar year. */
export const feeYearOf = (yearStart: number, year: number | string): Period =>
  feeYearAround(yearStart, `${year}-12-31`)

/** The fee years of some days, by the calendar year in which each starts. */
export const feeYearsOf = (yearStart: number, days: readonly CalendarDate[]): string[] => [
  ...new Set(days.map((day) => feeYearAround(yearStart, day).periodStart.slice(0, 4))),
]

export const overlap = (a: Period, b: Period): boolean =>
  a.periodStart <= b.periodEnd && b.periodStart <= a.periodEnd

export const isWholeMonths = ({ periodEnd, periodStart }: Period, yearStart = 1): boolean =>
  periodStart === firstDayOf(monthOf(periodStart)) &&
  periodEnd === lastDayOf(monthOf(periodEnd)) &&
  periodStart < periodEnd &&
  periodEnd <= feeYearAround(yearStart, periodStart).periodEnd

/** `2026`, `2026/27`, `2026-H1`, `2026-Q3`, `2026-03`, or for other months `2026-08/12` and `2026-11/2027-01`. */
export const nameOfPeriod = ({ periodEnd, periodStart }: Period): string => {
  const [year, first, length] = [
    periodStart.slice(0, 4),
    monthOf(periodStart) % 12,
    monthOf(periodEnd) - monthOf(periodStart) + 1,
  ]
  if (length === 12) return first === 0 ? year : `${year}/${periodEnd.slice(2, 4)}`
  if (length === 1) return periodStart.slice(0, 7)
  const letter = length === 6 ? 'H' : length === 3 ? 'Q' : null
  return letter && first % length === 0
    ? `${year}-${letter}${first / length + 1}`
    : `${periodStart.slice(0, 7)}/${periodEnd.slice(first + length > 12 ? 0 : 5, 7)}`
}

export type Billed = Pick<Member, 'billFrom' | 'exitDate' | 'joinDate'>

export type Tariff = Pick<FeeType, 'amount' | 'firstCycle' | 'interval'> & { yearStart?: number }

/** Nobody is billed for a time before they joined. */
export const billingStart = ({ billFrom, joinDate }: Billed): CalendarDate | null =>
  billFrom !== null && (joinDate === null || billFrom > joinDate) ? billFrom : joinDate

/** Whether billing begins within the period, rather than merely going on from its first day. */
export const opensBilling = (member: Billed, from: CalendarDate): boolean => {
  const start = billingStart(member)
  return start !== null && (start > from || (start === from && start === member.joinDate))
}

export interface DuePeriod extends Period {
  /** How many of its last months are charged. */
  months: number
  isSkipped: boolean
}

/** The months in which a type applies: from the one, and before the other. */
export interface Span {
  from: number
  until: number
}

/**
 * The periods that have no cycle, up to those that start on `through`. Where other cycles reach into
 * a period, as after a change of type or of the fee year, what is left after them is charged by its months.
 */
export const periodsDue = (
  member: Billed,
  type: Tariff,
  existing: readonly Period[],
  through: CalendarDate,
  span: Span = { from: 0, until: Infinity },
): DuePeriod[] => {
  const start = billingStart(member)
  const { exitDate } = member
  if (start === null || (exitDate !== null && exitDate < start)) return []
  const length = monthsOfInterval[type.interval]
  const lastStart = Math.min(
    monthOf(exitDate !== null && exitDate < through ? exitDate : through),
    span.until - 1,
  )
  const charged = new Set<number>()
  for (const { periodEnd, periodStart } of existing) {
    for (let month = monthOf(periodStart); month <= monthOf(periodEnd); month++) charged.add(month)
  }
  const due = []
  for (
    let first = firstMonthOf(type, Math.max(monthOf(start), span.from));
    first <= lastStart;
    first += length
  ) {
    const last = first + length - 1
    let from = last + 1
    while (from > Math.max(first, span.from) && !charged.has(from - 1)) from--
    if (from > last || from > lastStart) continue
    const periodStart = firstDayOf(from)
    const firstCycle = opensBilling(member, periodStart) ? type.firstCycle : 'full'
    due.push({
      periodStart,
      periodEnd: lastDayOf(last),
      months: last + 1 - (firstCycle === 'prorated' ? monthOf(start) : from),
      isSkipped: firstCycle === 'skip',
    })
  }
  return due
}

/** The same at the type's plain price. */
export const cyclesDue = (
  member: Billed,
  type: Tariff,
  existing: readonly Period[],
  through: CalendarDate,
): (Period & { amount: number })[] =>
  periodsDue(member, type, existing, through).flatMap(({ isSkipped, months, ...period }) =>
    isSkipped
      ? []
      : { ...period, amount: share(type.amount, months, monthsOfInterval[type.interval]) },
  )

/** What `billFrom` becomes when a member who exists is given a type. A later day stays. */
export const billFromOnNewType = (
  type: Tariff,
  stored: CalendarDate | null,
  today: CalendarDate,
): CalendarDate => {
  const { periodStart } = periodAround(type, today)
  return stored !== null && stored > periodStart ? stored : periodStart
}

/** The type's price for a period of another length than its own. */
export const priceOf = ({ amount, interval }: Tariff, { periodEnd, periodStart }: Period): number =>
  share(amount, monthOf(periodEnd) - monthOf(periodStart) + 1, monthsOfInterval[interval])
