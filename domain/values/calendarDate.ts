/** A day with no time and no zone, as `YYYY-MM-DD`. Such strings sort by date. */
export type CalendarDate = string

export const isCalendarDate = (value: unknown): value is CalendarDate => {
  if (typeof value !== 'string' || !/^[12]\d{3}-\d{2}-\d{2}$/.test(value)) return false
  const [year, month, day] = [
    Number(value.slice(0, 4)),
    Number(value.slice(5, 7)),
    Number(value.slice(8)),
  ]
  return (
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    (day <= 28 || day <= new Date(Date.UTC(year, month, 0)).getUTCDate())
  )
}

export const addDays = (date: CalendarDate, days: number): CalendarDate =>
  new Date(Date.parse(`${date}T00:00:00Z`) + days * 86_400_000).toISOString().slice(0, 10)

const formats = new Map<string, Intl.DateTimeFormat>()

/** The day that it is at an instant in a time zone. */
export const dateIn = (timeZone: string, now: Date): CalendarDate => {
  let format = formats.get(timeZone)
  if (!format) {
    const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const
    format = new Intl.DateTimeFormat('en', { timeZone, ...digits })
    formats.set(timeZone, format)
  }
  const parts = new Map(format.formatToParts(now).map(({ type, value }) => [type, value]))
  return [parts.get('year'), parts.get('month'), parts.get('day')].join('-')
}

export const isTimeZone = (value: string): boolean => {
  try {
    new Intl.DateTimeFormat('en', { timeZone: value })
    return /^[A-Za-z]/.test(value)
  } catch {
    return false
  }
}

export const readersLocale = (language: string): string => (language === 'en' ? 'en-GB' : language)

export const hasDecimalComma = (language: string): boolean =>
  (0.5).toLocaleString(language).includes(',')

/** Read and written in UTC, so the day is the same wherever the reader is. */
export const formatCalendarDate = (
  date: CalendarDate,
  language: string,
  parts: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string => {
  const key = JSON.stringify([language, parts])
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(readersLocale(language), { ...parts, timeZone: 'UTC' })
  formats.set(key, format)
  const day = new Date(`${date}T00:00:00Z`)
  return Number.isNaN(day.getTime()) ? date : format.format(day)
}

export const formatInstant = (instant: string, language: string, timeZone: string): string =>
  new Date(instant).toLocaleString(readersLocale(language), {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZone,
    timeZoneName: 'short',
  })

export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  (Date.parse(to) - Date.parse(from)) / 86_400_000
