import { readingTexts } from '../../../translations/bank/reading.ts'
import { problems } from '../../../translations/problems.ts'
import { type Audience, invalidField } from '../../refusal.ts'
import { signIn } from '../../tables/amounts.ts'
import { type DateOrder, evidenceIn, readDate } from '../../tables/dates.ts'
import { limits, maxTitleRows } from '../../tables/formats.ts'
import { readTable } from '../../tables/readTable.ts'
import type { TableRow } from '../../tables/table.ts'
import { addDays, type CalendarDate, dateIn } from '../../values/calendarDate.ts'
import { fold } from '../../values/text.ts'
import {
  type BankTarget,
  bankTargets,
  columnNamed,
  countKnownColumns,
  recognizeColumns,
} from './bankColumns.ts'
import { lineOf, shortHash } from './statement.ts'

/** What a club has said about a kind of table. */
export interface TableChoices {
  /** By a column's number or its header. Null leaves it out. */
  mapping?: Readonly<Record<string, string | null>>
  dateOrder?: DateOrder
}

export interface TableOptions extends TableChoices {
  sheet?: string
  /** By the layout that they were made for. */
  remembered: ReadonlyMap<string, TableChoices>
}

export interface BankTable {
  format: string
  /** The same for every export with these headers. */
  layout: string
  columns: { number: number; header: string; target: BankTarget | null; samples: string[] }[]
  /** The cells above the headers. */
  preamble: string[]
  rows: TableRow[]
  dateOrder?: DateOrder
}

export const dayIn = (cell: string, order: DateOrder = 'dmy'): CalendarDate | null =>
  readDate(cell, order, addDays(dateIn('UTC', new Date()), 3660))

export const isEntry = ({ cells }: TableRow): boolean =>
  cells.some((cell) => dayIn(cell) ?? dayIn(cell, 'mdy')) &&
  cells.some((cell) => /^[^.]*\d[.,]\d\d?\D{0,5}$|^[-+]?\d{1,6}$|\d\.\d{3},\d\d/.test(cell))

/** The row that names most columns, or else the one above the first entry. Some exports have none. */
const headerAt = (rows: readonly TableRow[]): number => {
  const top = rows.slice(0, maxTitleRows)
  const known = top.map(({ cells }) => countKnownColumns(cells))
  if (Math.max(...known) >= 2) return known.indexOf(Math.max(...known))
  const widest = Math.max(...top.map(({ cells }) => cells.length))
  const first = top.findIndex((row) => 2 * row.cells.length > widest && isEntry(row))
  return first === -1 ? 0 : first - 1
}

export const surveyTable = async (
  audience: Audience,
  bytes: Buffer,
  options: TableOptions,
): Promise<BankTable> => {
  const { format, rows: all } = await readTable(audience, bytes, {
    sheet: options.sheet,
    knownHeaders: countKnownColumns,
  })
  const at = headerAt(all)
  const [headers, rows] = [all[at]?.cells ?? [], all.slice(at + 1)]
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headers.length)
  const layout = shortHash(headers.map(fold).join('\n') || String(width))
  const earlier = options.remembered.get(layout)
  const targets = recognizeColumns(
    Array.from({ length: width }, (_, place) => headers[place] ?? ''),
  )
  // Some banks give the column for the direction no header.
  const signs = targets.findIndex((target, place) => {
    const cells = rows.slice(0, 200).flatMap((row) => row.cells[place] || [])
    return (
      target === null &&
      cells.length * 2 > Math.min(rows.length, 200) &&
      cells.every((cell) => /^[a-z]/i.test(cell) && signIn(cell))
    )
  })
  if (signs !== -1 && !targets.includes('sign')) targets[signs] = 'sign'
  for (const [key, chosen] of Object.entries(options.mapping ?? earlier?.mapping ?? {})) {
    const [place, target] = [
      columnNamed(headers, key),
      bankTargets.find((each) => each === chosen) ?? null,
    ]
    if (place < 0 || place >= limits.columns)
      throw invalidField(audience, 'mapping', readingTexts.noSuchColumn, {
        column: key.slice(0, 100),
      })
    if (target !== chosen)
      throw invalidField(audience, 'mapping', problems.oneOf, { values: bankTargets.join(' | ') })
    if (target && target !== 'text' && targets.includes(target))
      targets[targets.indexOf(target)] = null
    if (place < width) targets[place] = target
  }
  return {
    format,
    layout,
    columns: targets.map((target, place) => ({
      number: place + 1,
      header: lineOf(headers[place], 100) ?? '',
      target,
      samples: rows
        .slice(0, 50)
        .flatMap(({ cells }) => lineOf(cells[place], 60) ?? [])
        .slice(0, 3),
    })),
    preamble: all.slice(0, Math.max(at, 0)).flatMap(({ cells }) => cells),
    rows,
    dateOrder: options.dateOrder ?? earlier?.dateOrder,
  }
}

/** It has what every entry needs. */
export const isMapped = ({ columns }: Pick<BankTable, 'columns'>): boolean => {
  const has = (...targets: BankTarget[]): boolean =>
    columns.some(({ target }) => target && targets.includes(target))
  return has('bookedOn') && has('amount', 'credit', 'debit')
}

/** Null where its dates could be read both ways. */
export const orderShownBy = ({ columns, rows }: BankTable): DateOrder | null => {
  const place = columns.findIndex(({ target }) => target === 'bookedOn')
  const evidence = new Set(rows.map(({ cells }) => evidenceIn(cells[place]?.slice(0, 60) ?? '')))
  return (
    (['dmy', 'mdy'] as const).find((each) => evidence.has(each)) ??
    (evidence.has('needed') ? null : 'dmy')
  )
}
