import { type Audience, type Refusal, refusal } from '../refusal.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import {
  type Encoding,
  limits,
  limitsInMegabytes,
  maxTitleRows,
  type Separator,
} from './formats.ts'

/** A file's cells as text. A date cell of a workbook is `YYYY-MM-DD`. */
export interface Table {
  format: 'csv' | 'ods' | 'vcard' | 'xlsx'
  encoding: Encoding | null
  /** One that fits nearly as well. */
  rivalEncoding?: Encoding | null
  separator: Separator | null
  sheet: string | null
  sheets: string[]
  /** Where the file itself says so. */
  isOwnExport?: boolean
  /** Those that are not empty, each with the number that a spreadsheet shows. */
  rows: TableRow[]
}

export interface TableRow {
  number: number
  cells: string[]
}

export const tooLarge = (audience: Audience): Refusal =>
  refusal(audience, 'file_too_large', limitsInMegabytes)

export const tooManyRows = (audience: Audience): Refusal =>
  refusal(audience, 'too_many_rows', { max: limits.rows })

export const tooManyColumns = (audience: Audience): Refusal =>
  refusal(audience, 'too_many_columns', { max: limits.columns })

/** Keeps a row unless it is empty, and stops a file that is too big as soon as that shows. */
export const addRow = (
  audience: Audience,
  rows: TableRow[],
  number: number,
  given: readonly string[],
): void => {
  const cells = given.map((cell) => cell.trim())
  while (cells.at(-1) === '') cells.pop()
  if (cells.length > limits.columns) throw tooManyColumns(audience)
  if (cells.length > 0 && rows.push({ number, cells }) > limits.rows + maxTitleRows)
    throw tooManyRows(audience)
}

export type Cell = number | string | { date: CalendarDate } | null

export interface Sheet {
  headers: string[]
  /** In parts, each fetched when the one before has been sent. */
  rows: AsyncIterable<Cell[][]> | Cell[][][]
}

export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26))
