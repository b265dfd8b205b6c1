import { pipeline } from 'node:stream/promises'
import { setImmediate } from 'node:timers/promises'

import { CsvError, parse } from 'csv-parse'
import { parse as parseAtOnce } from 'csv-parse/sync'
import iconv from 'iconv-lite'

import { type Audience, refusal } from '../refusal.ts'
import type { CodePageGuess } from './codePages.ts'
import { guessEncoding } from './detectEncoding.ts'
import { type Encoding, maxTitleRows, type Separator, separators } from './formats.ts'
import { withoutFormulaGuard } from './formulaGuard.ts'
import { addRow, type Table, type TableRow } from './table.ts'

const sliceLength = 64 * 1024
const lenient = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true }

export interface CsvChoices {
  encoding?: Encoding
  separator?: Separator
  /** How many of a row's cells are names of columns. */
  knownHeaders: (cells: readonly string[]) => number
}

/** The one under which most headers are known, or else the one that makes the most columns. */
const detectSeparator = (text: string, { knownHeaders }: CsvChoices): Separator => {
  const scores = separators.map((delimiter) => {
    const rows = parseAtOnce(text.slice(0, sliceLength), {
      ...lenient,
      delimiter,
      skip_records_with_error: true,
      to: maxTitleRows,
    })
    const widths = rows.map((cells) => cells.length).sort((a, b) => a - b)
    return Math.max(0, ...rows.map(knownHeaders)) * 10_000 + (widths[widths.length >> 1] ?? 0)
  })
  return separators[scores.indexOf(Math.max(...scores))] ?? ','
}

/** Spaces around a quoted cell would make its quotes part of the text, and its separators count. */
const unpadQuoted = (text: string, separator: string): string => {
  const stop = separator === '|' ? '\\|' : separator
  if (!new RegExp(`(?:^|[\\n${stop}]) +"|" +(?:[\\n${stop}]|$)`).test(text)) return text
  return text.replace(
    new RegExp(`(?<=^|[\\n${stop}]) *("[^"]*(?:""[^"]*)*") *(?=[\\n${stop}]|$)`, 'g'),
    '$1',
  )
}

export interface Decoded extends CodePageGuess {
  /** With plain line ends. */
  text: string
}

export const decodeText = (audience: Audience, bytes: Buffer, chosen?: Encoding): Decoded => {
  const guess = chosen ? { encoding: chosen, rival: null } : guessEncoding(bytes)
  if (!guess) throw refusal(audience, 'mixed_encoding')
  const text = iconv
    .decode(bytes, guess.encoding)
    .replace(/\r\n?/g, '\n')
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z
    .replace(/[\0\x1a]{1,2}$/, '')
  return { ...guess, text }
}

export const readCsv = async (
  audience: Audience,
  { encoding, rival, text: whole }: Decoded,
  choices: CsvChoices,
): Promise<Table> => {
  if (/\0/.test(whole.slice(0, 1000)) && !choices.encoding)
    throw refusal(audience, 'unsupported_file', { kind: 'binary' })
  // Excel does not show this line, so it has no number.
  const [line = '', declared] = /^"?sep=([,;\t|])"?[,;\t|]*\n/i.exec(whole) ?? []
  const separator =
    choices.separator ?? (declared as Separator | undefined) ?? detectSeparator(whole, choices)
  const text = Buffer.from(unpadQuoted(whole.slice(line.length), separator))

  const rows: TableRow[] = []
  let number = 0
  const slices = async function* (): AsyncGenerator<Buffer> {
    for (let at = 0; at < text.length; at += sliceLength)
      yield await setImmediate(text.subarray(at, at + sliceLength))
  }
  // The parser lets a stray quote end a cell that an unclosed one began. Only such a cell stands in
  // the file with its quotes as they are. Searching is slow, so it is done for the first few.
  let searches = 0
  const swallowsRows = (cell: string): boolean =>
    cell.startsWith('"') && /\n[^]*"/.test(cell) && searches++ < 100 && text.includes(cell)
  const parser = parse({ ...lenient, delimiter: separator, max_record_size: 1024 * 1024 })
  parser.on('data', (cells: string[]) => {
    try {
      if (cells.some(swallowsRows)) throw refusal(audience, 'unclosed_quote', { row: number + 1 })
      addRow(
        audience,
        rows,
        ++number,
        cells.map((cell) => withoutFormulaGuard(cell.trim())),
      )
    } catch (error) {
      parser.destroy(error as Error)
    }
  })
  await pipeline(slices, parser).catch((error: unknown) => {
    throw error instanceof CsvError
      ? refusal(audience, 'unclosed_quote', { row: Number(error.records) + 1 })
      : error
  })
  return { format: 'csv', encoding, rivalEncoding: rival, separator, sheet: null, sheets: [], rows }
}
