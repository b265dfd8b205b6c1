import { addDays, type CalendarDate, dateIn } from '../values/calendarDate.ts'

export type Reset = 'daily' | 'monthly' | 'never'

/** The first day of the period that a day is in. Later periods sort later. */
export const periodOf = (resets: Reset, today: CalendarDate): string =>
  ({ daily: today, monthly: `${today.slice(0, 7)}-01`, never: '' })[resets]

/** The instant at which a day begins in a time zone. Where midnight is skipped, that is later. */
const startOfDay = (day: CalendarDate, timeZone: string): Date => {
  const quarterHour = 15 * 60_000
  let instant = Date.parse(`${day}T00:00:00Z`) - 15 * 3_600_000
  while (dateIn(timeZone, new Date(instant)) < day) instant += quarterHour
  return new Date(instant)
}

export const nextReset = (resets: Reset, timeZone: string, now: Date): Date | null => {
  if (resets === 'never') return null
  const first = periodOf(resets, dateIn(timeZone, now))
  return startOfDay(periodOf(resets, addDays(first, resets === 'daily' ? 1 : 31)), timeZone)
}
