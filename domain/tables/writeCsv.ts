import { Readable } from 'node:stream'

import { stringify } from 'csv-stringify/sync'

import type { Language } from '../../translations/say.ts'
import { hasDecimalComma } from '../values/calendarDate.ts'
import { withFormulaGuard } from './formulaGuard.ts'
import type { Cell, Sheet } from './table.ts'

const textOf = (cell: Cell, mark: string): string => {
  if (typeof cell === 'string') return withFormulaGuard(cell)
  return typeof cell === 'number' ? String(cell).replace('.', mark) : (cell?.date ?? '')
}

/** With the mark and the separator by which a spreadsheet in that language opens it by a double click. */
export const writeCsv = ({ headers, rows }: Sheet, language: Language): Readable => {
  const hasComma = hasDecimalComma(language)
  // Quoted with any separator in it, or a reader that splits by another would find a formula behind that.
  const options = {
    delimiter: hasComma ? ';' : ',',
    record_delimiter: '\r\n',
    quoted_match: /[,;\t\r\n]/,
  }
  const textsOf = (cells: readonly Cell[]): string[] =>
    cells.map((cell) => textOf(cell, hasComma ? ',' : '.'))
  const lines = async function* (): AsyncGenerator<Buffer> {
    yield Buffer.from(`\ufeff${stringify([textsOf(headers)], options)}`)
    for await (const part of rows) yield Buffer.from(stringify(part.map(textsOf), options))
  }
  return Readable.from(lines(), { objectMode: false })
}
