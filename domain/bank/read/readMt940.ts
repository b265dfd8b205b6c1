import { setImmediate } from 'node:timers/promises'

import { readingTexts } from '../../../translations/bank/reading.ts'
import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import { limits } from '../../tables/formats.ts'
import { tooManyRows } from '../../tables/table.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { type CalendarDate, isCalendarDate } from '../../values/calendarDate.ts'
import { minorUnits } from '../../values/money.ts'
import { movementOf } from './movement.ts'
import { detailsOf } from './mt940Details.ts'
import { accountIn, type BankLine, type Reading, type Statement, unreadable } from './statement.ts'

interface Field {
  tag: string
  lines: string[]
  /** In the file. */
  line: number
}

/** Only these start a field, because a broken line of text can begin with `:30:` too. */
const start = /^:(20|21|25P?|28C?|60[FM]?|61|62[FM]?|64|65|86|13D?|34F|90[CD]|NS):/

export const isMt940 = (head: string): boolean =>
  /(?:^|[\n\r:]|@@):(?:20|25):[^]*[\n\r@]:(?:6[012][FM]?|34F):/.test(head)

const fieldsOf = function* (text: string): Generator<Field> {
  let field: Field | undefined
  let line = 0
  const lines = (/[\r\n]:6/.test(text) ? text : text.replaceAll('@@', '\n')).matchAll(
    /([^\r\n]*)(?:\r+\n|\r|\n|$)/g,
  )
  for (const [, whole = ''] of lines) {
    line++
    const content = whole.slice(0, 4000).replace(/^.*\{4:|^\p{Cc}+|\p{Cc}+$/gu, '')
    const tag = start.exec(content)?.[1]
    if (tag ?? /^-(?:\}|\s*$)/.test(content)) {
      if (field) yield field
      field = tag ? { tag, lines: [content.slice(tag.length + 2)], line } : undefined
    } else if (content && field && field.lines.length < 100) field.lines.push(content)
  }
  if (field) yield field
}

/** Interest is dated 30 February, and some banks end November on its 31st. */
const dayOf = (year: number, rest: string): CalendarDate | null => {
  const day = Number(rest.slice(2))
  const days = day > 28 && day <= 31 ? [day, 30, 29, 28].filter((each) => each <= day) : [day]
  return (
    days
      .map((each) => `${year}-${rest.slice(0, 2)}-${String(each).padStart(2, '0')}`)
      .find(isCalendarDate) ?? null
  )
}

const yearOf = (digits: string): number =>
  Number(digits.slice(0, 2)) + (digits < '80' ? 2000 : 1900)

/** The day of booking has no year, and can lie on the other side of New Year from the value date. */
const bookingDay = (value: string, booked: string | undefined): CalendarDate | null => {
  const months = Number(value.slice(2, 4)) - Number(booked?.slice(0, 2))
  const shift = Math.abs(months) > 6 ? Math.sign(months) : 0
  return (
    (booked ? dayOf(yearOf(value) + shift, booked) : null) ?? dayOf(yearOf(value), value.slice(2))
  )
}

const balanceOf = (
  { audience, currency: known }: Reading,
  { line, lines: [text = ''] }: Field,
): { on: CalendarDate | null; currency: string; amount: number } => {
  const [, sign, day = '', currency = known, digits = ''] =
    /^\s*([CD])(\d{6})([A-Z]{3})?\s*([\d,.]+)/.exec(text) ?? []
  const size = minorUnits(digits, currency)
  if (size === null) throw unreadable(audience, line, readingTexts.noBalance)
  return { on: dayOf(yearOf(day), day.slice(2)), currency, amount: sign === 'D' ? -size : size }
}

const entryLine = /^\s*(\d{6})(\d{4})?\s*([RE]?)([CD])[A-Z]?\s*(\d[\d,.]*)\s*(?:[A-Z](.{3}))?(.*)/

const lineFrom = (
  { audience, currency }: Reading,
  { line, lines: [text = '', more = ''] }: Field,
  details: readonly string[],
): BankLine => {
  const [, value = '', booked, mark, side, digits = '', type, rest = ''] =
    entryLine.exec(text) ?? []
  const [size, bookedOn] = [minorUnits(digits, currency), bookingDay(value, booked)]
  if (size === null) throw unreadable(audience, line, readingTexts.badEntry)
  if (bookedOn === null) throw unreadable(audience, line, readingTexts.noDate)
  // A reversed credit takes money out.
  const amount = (side === 'C') === (mark === 'R') ? -size : size
  const said = detailsOf(details)
  const movement = movementOf(
    {
      ...said,
      amount,
      iban: said.iban ?? more,
      batch: said.batch ?? (ourDebitIn(rest) && rest),
      original: minorUnits(/\/OCMT\/[A-Z]{3}([\d,]+)/.exec(more)?.[1] ?? '', currency),
      isReversal: mark === 'R' || type === 'RTI',
      isCollection: type === 'COL' || type === 'DDT',
    },
    currency,
  )
  return {
    bookedOn,
    valueOn: bookingDay(value, undefined),
    amount,
    currency,
    bankReference: null,
    parts: [movement],
  }
}

const statementOf = async (reading: Reading, fields: readonly Field[]): Promise<Statement> => {
  const first = (tag: string): Field | undefined => fields.find((each) => each.tag.startsWith(tag))
  const [opens, closes] = [first('60'), first('62')]
  // MT942 tells of the day so far, and has no balances. The day's statement brings its entries again.
  const isInterim = !opens && first('34F') !== undefined
  if (!closes && !isInterim && (opens ?? first('61')))
    throw unreadable(reading.audience, fields.at(-1)?.line ?? 1, readingTexts.noEnd)
  const opening = opens && balanceOf(reading, opens)
  const closing = closes && balanceOf({ ...reading, ...opening }, closes)
  const { currency } = opening ?? closing ?? reading
  const lines: BankLine[] = []
  await forEachInTurns(fields, (field, at) => {
    if (field.tag !== '61') return
    const details = []
    for (
      let next = at + 1;
      /^(86|NS)$/.test(fields[next]?.tag ?? '') && details.length < 100;
      next++
    )
      details.push(...(fields[next]?.lines ?? []))
    lines.push(lineFrom({ ...reading, currency }, field, details))
  })
  return {
    format: 'mt940',
    source: 'mt940',
    account: accountIn(first('25')?.lines[0]),
    currency,
    from: opening?.on ?? null,
    to: closing?.on ?? null,
    opening: opening?.amount ?? null,
    closing: closing?.amount ?? null,
    lines: isInterim ? [] : lines,
    pending: isInterim ? lines.length : 0,
    unsplit: 0,
  }
}

export const readMt940 = async (reading: Reading, text: string): Promise<Statement[]> => {
  const groups: Field[][] = []
  let [count, account, isClosed]: [number, Field | undefined, boolean] = [0, undefined, false]
  for (const field of fieldsOf(text)) {
    if (++count > 4 * limits.rows) throw tooManyRows(reading.audience)
    if (count % 5000 === 0) await setImmediate()
    // A further page may start with its balance alone.
    if (field.tag === '20' || groups.length === 0) groups.push([])
    else if (isClosed && /^(25|60|61)/.test(field.tag))
      groups.push(account && !field.tag.startsWith('25') ? [account] : [])
    const group = groups.at(-1) ?? []
    if (/^(2[05]|6[012])/.test(field.tag)) isClosed = field.tag.startsWith('62')
    if (field.tag.startsWith('25')) account = field
    group.push(field)
  }
  const statements = []
  for (const fields of groups) statements.push(await statementOf(reading, fields))
  return statements
}
