import { addDays, type CalendarDate, isCalendarDate } from '../values/calendarDate.ts'
import { fold } from '../values/text.ts'

export type DateOrder = 'dmy' | 'mdy'

const monthNames = [
  'january januar janner janvier',
  'february februar fevrier',
  'march marz maerz mrz mars',
  'april avril',
  'may mai',
  'june juni juin',
  'july juli juillet',
  'august aout',
  'september septembre',
  'october oktober octobre',
  'november novembre',
  'december dezember decembre',
].map((names) => names.split(' '))

/** From 1. A short form counts when it fits one month only. */
const monthNamed = (word: string): number | undefined => {
  const months = monthNames.flatMap((names, at) =>
    names.some((name) => name.startsWith(word)) ? at + 1 : [],
  )
  return word.length >= 3 && months.length === 1 ? months[0] : undefined
}

const time =
  /(?:[T\s]|,\s)\s*\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?\s*(?:[ap]\.?m\.?|uhr|z|[+-]00:?00)?$/i
const numeric = /^(\d{1,4})\s*([./-])\s*(\d{1,2})\s*\2\s*(\d{1,4})\.?$/
const weekday =
  /^(?:[a-z]+(?:day|tag|woch|di|che)|(?:mon|tue|wed|thu|fri|sat|sun|mo|di|mi|do|fr|sa|so)\.?),? (?:den |le )?/

const withoutTime = (text: string): string => (text.includes(':') ? text.replace(time, '') : text)

/** What a cell says about its column's order: nothing, that it needs one, or which it is. */
export const evidenceIn = (cell: string): 'needed' | DateOrder | null => {
  const [, first = '', mark, second] = numeric.exec(withoutTime(cell)) ?? []
  if (!mark || mark === '.' || first.length > 2) return null
  const [a, b] = [Number(first), Number(second)]
  if (a === b || a === 0 || b === 0 || a > 31 || b > 31 || (a > 12 && b > 12)) return null
  return a > 12 ? 'dmy' : b > 12 ? 'mdy' : 'needed'
}

/** Year, month and day. */
const partsOf = (text: string, order: DateOrder): [string, number | undefined, string] | null => {
  const [, first = '', mark, second = '', third = ''] = numeric.exec(text) ?? []
  if (mark && first.length > 2) return [first, Number(second), third]
  if (mark)
    return mark === '.' || order === 'dmy'
      ? [third, Number(second), first]
      : [third, Number(first), second]
  if (/^(19|20)\d{6}$/.test(text))
    return [text.slice(0, 4), Number(text.slice(4, 6)), text.slice(6)]
  const words =
    fold(text)
      .replace(weekday, '')
      .replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\bof\b/g, '')
      .match(/\d+|[a-z]+/g) ?? []
  const [one = '', two = '', three = ''] = words
  if (words.length !== 3) return null
  if (one.length === 4 && /\d/.test(one)) return [one, monthNamed(two), three]
  return /\d/.test(one) ? [three, monthNamed(two), one] : [three, monthNamed(one), two]
}

/** Null for what is no date. A two-digit year is the latest that is not after `latest`. */
export const readDate = (
  cell: string,
  order: DateOrder,
  latest: CalendarDate,
): CalendarDate | null => {
  const [year = '', month, day = ''] =
    (cell.length < 60 ? partsOf(withoutTime(cell), order) : null) ?? []
  const rest = `-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`
  const century = Number(latest.slice(0, 2))
  const date =
    year.length === 2
      ? `${`${century}${year}${rest}` > latest ? century - 1 : century}${year}${rest}`
      : year + rest
  return isCalendarDate(date) ? date : null
}

/** A year alone, or a month with its year: its first and its last day. */
export const readPeriod = (cell: string): [first: CalendarDate, last: CalendarDate] | null => {
  const [, before, year, after] =
    /^(?:(\d\d?|\p{L}{3,9})[\s./-]+)?((?:19|20)\d\d)(?:[/-](\d\d?))?$/u.exec(cell) ?? []
  const named = before ?? after
  if (!year || (before && after)) return null
  if (named === undefined) return [`${year}-01-01`, `${year}-12-31`]
  const month = Number(named) || monthNamed(fold(named))
  const first = `${year}-${String(month).padStart(2, '0')}-01`
  return isCalendarDate(first) ? [first, addDays(`${addDays(first, 31).slice(0, 7)}-01`, -1)] : null
}

/** What a spreadsheet leaves of a date that has lost its format. Five digits reach from 1927 to 2064. */
export const readSerialDate = (cell: string): CalendarDate | null =>
  /^[1-5]\d{4}([.,]\d+)?$/.test(cell) ? addDays('1899-12-30', Number(cell.slice(0, 5))) : null

/** Its year has two digits, so the century is a guess. */
export const hasShortYear = (cell: string): boolean => !/\d{4}/.test(cell)
