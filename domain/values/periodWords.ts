import { formatCalendarDate, isCalendarDate } from './calendarDate.ts'

/** The first and the last month, as `YYYY-MM`, of a stored name that has months. */
const monthsOf = (name: string): [string, string] | null => {
  const [, year = '', letter, nth] = /^(\d{4})-([HQ])(\d)$/.exec(name) ?? []
  const length = letter === 'H' ? 6 : 3
  const month = (number: number): string => `${year}-${String(number).padStart(2, '0')}`
  if (letter) return [month((Number(nth) - 1) * length + 1), month(Number(nth) * length)]
  const [, first, last] = /^(\d{4}-\d\d)(?:\/((?:\d{4}-)?\d\d))?$/.exec(name) ?? []
  return first ? [first, first.slice(0, 7 - (last?.length ?? 0)) + (last ?? '')] : null
}

/** A fee's stored period for a reader: `2026-H2` is "Jul–Dec 2026". A year stays as it is. */
export const periodName = (name: string | null | undefined, language: string): string => {
  const text = name ?? ''
  const [first, last] = monthsOf(text) ?? []
  if (!first || !last) return isCalendarDate(name) ? formatCalendarDate(name, language) : text
  const words = (month: string, parts: Intl.DateTimeFormatOptions): string =>
    formatCalendarDate(`${month}-01`, language, parts)
  const whole = { month: first === last ? 'long' : 'short', year: 'numeric' } as const
  if (first === last) return words(first, whole)
  return first.slice(0, 4) === last.slice(0, 4)
    ? `${words(first, whole).replace(/\s*\d{4}/, '')}–${words(last, whole)}`
    : `${words(first, whole)} – ${words(last, whole)}`
}

export const periodsOf = (fees: readonly { period: string | null }[], language: string): string =>
  [...new Set(fees.flatMap(({ period }) => (period ? periodName(period, language) : [])))].join(
    ', ',
  )
