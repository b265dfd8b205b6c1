import type { Audience } from '../refusal.ts'
import { limits } from './formats.ts'
import { plainNumber, readWorkbook, richText, unescaped, type Workbook } from './readWorkbook.ts'
import { addRow, type TableRow, tooManyColumns } from './table.ts'
import type { NamedSheet, WorkbookParts } from './workbookParts.ts'

/*
 * The libraries that read a workbook whole block the process and hold all of it, or drop the number
 * formats, which are what tells 01067 from 1067. So the few parts that matter are streamed here.
 */

const columnOf = (reference: string): number =>
  Array.from(reference.replace(/\d/g, '')).reduce(
    (column, letter) => column * 26 + parseInt(letter, 36) - 9,
    0,
  ) - 1

const valueOf = (
  { formats, strings }: Workbook,
  { s, t }: Partial<Record<string, string>>,
  stored: string,
): string => {
  if (t === 's') return strings[Number(stored)] ?? ''
  if (t === 'b') return stored === '1' ? 'TRUE' : 'FALSE'
  if (t === 'd') return stored.slice(0, 10)
  if (t === 'str' || t === 'e' || stored === '') return unescaped(stored)
  return (formats[Number(s ?? 0)] ?? plainNumber)(Number(stored))
}

/** A cell that is merged down over several rows, as a family's last name is, counts for each. */
const fillDown = (rows: readonly TableRow[], merges: readonly string[]): void => {
  const places = new Map(rows.map(({ number }, at) => [number, at]))
  let budget = limits.rows * 10
  for (const merge of merges) {
    const [, letters = '', first, last] = /^([A-Z]{1,2})(\d+):\1(\d+)$/.exec(merge) ?? []
    const [column, top = -1] = [columnOf(letters), places.get(Number(first))]
    const value = rows[top]?.cells[column]
    for (
      let at = top + 1, row = rows[at];
      value && row && row.number <= Number(last) && budget-- > 0;
      row = rows[++at]
    ) {
      while (row.cells.length < column) row.cells.push('')
      row.cells[column] = value
    }
  }
}

const readSheet = async (
  audience: Audience,
  parts: WorkbookParts,
  book: Workbook,
  part: string,
): Promise<TableRow[]> => {
  const rows: TableRow[] = []
  const merges: string[] = []
  const text = richText()
  let [number, column, value] = [0, -1, '']
  let cells: string[] = []
  let cell: Partial<Record<string, string>> = {}
  await parts.read(part, {
    open: (tag, attributes) => {
      text.open(tag, attributes)
      if (tag === 'mergeCell' && merges.length < limits.rows) merges.push(attributes.ref ?? '')
      if (tag === 'row') [number, column, cells] = [Number(attributes.r) || number + 1, -1, []]
      if (tag === 'c')
        [cell, column, value] = [attributes, attributes.r ? columnOf(attributes.r) : column + 1, '']
    },
    close: (tag, content) => {
      text.close(tag, content)
      if (tag === 'v') value = valueOf(book, cell, content)
      if (tag === 'is') value = text.take()
      if (tag === 'row') addRow(audience, rows, number, cells)
      if (tag !== 'c' || value.trim() === '') return
      if (!(column < limits.columns)) throw tooManyColumns(audience)
      while (cells.length < column) cells.push('')
      cells[column] = value
    },
  })
  fillDown(rows, merges)
  return rows
}

export const sheetsOfXlsx = async (
  audience: Audience,
  parts: WorkbookParts,
): Promise<NamedSheet[]> => {
  const book = await readWorkbook(parts)
  return book.sheets.map(({ name, part }) => ({
    name,
    read: () => readSheet(audience, parts, book, part),
  }))
}
