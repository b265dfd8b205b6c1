import type { Audience } from '../refusal.ts'
import { limits } from './formats.ts'
import { plainNumber } from './readWorkbook.ts'
import { addRow, type TableRow, tooManyColumns, tooManyRows } from './table.ts'
import type { NamedSheet, WorkbookParts } from './workbookParts.ts'

type Attributes = Partial<Record<string, string>>

/** A date as ISO, digits as they are shown, and any other number by its value. */
const valueOf = (cell: Attributes, shown: string): string => {
  const [type, number] = [cell['office:value-type'], Number(cell['office:value'])]
  if (type === 'date') return cell['office:date-value']?.slice(0, 10) ?? shown
  if (type === 'boolean') return cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE'
  if (type === 'percentage') return `${plainNumber(number * 100)}%`
  const isMasked =
    /^[\d\s+/()-]+$/.test(shown) &&
    Number(shown.replace(/\D/g, '')) === number &&
    /^[0+(]/.test(shown)
  return (type === 'float' || type === 'currency') && !isMasked ? plainNumber(number) : shown
}

const timesOf = (text: string | undefined): number => Math.max(Math.floor(Number(text)) || 1, 1)

/** All sheets are in one part, so they are read at once. */
export const sheetsOfOds = async (
  audience: Audience,
  parts: WorkbookParts,
): Promise<NamedSheet[]> => {
  const sheets: NamedSheet[] = []
  const hidden = new Set<string | undefined>()
  /** By column: a cell that is merged down counts for each of its rows. */
  const merged = new Map<number, { value: string; until: number }>()
  let [rows, cells]: [TableRow[], string[]] = [[], []]
  let [style, row, cell]: Attributes[] = []
  let [number, column, total, shown, paragraphs, asides] = [0, 0, 0, '', 0, 0]
  let [isSpreadsheet, isInParagraph] = [false, false]
  const add = (text: string): void => {
    if (isInParagraph && asides === 0) shown += text
  }
  const closeCell = (isCovered: boolean): void => {
    const [above, times] = [merged.get(column), timesOf(cell?.['table:number-columns-repeated'])]
    const own = isCovered
      ? above && above.until > number
        ? above.value
        : ''
      : valueOf(cell ?? {}, shown)
    // A copy, or the cell would keep alive the whole stretch of XML that it was cut from.
    const value = Buffer.from(own).toString()
    if (cell?.['table:number-rows-spanned'])
      merged.set(column, { value, until: number + timesOf(cell['table:number-rows-spanned']) })
    if (value.trim() !== '') {
      if (column + times > limits.columns) throw tooManyColumns(audience)
      while (cells.length < column) cells.push('')
      cells.push(...Array<string>(isCovered ? 1 : times).fill(value))
    }
    column += times
  }
  const closeRow = (): void => {
    const times = timesOf(row?.['table:number-rows-repeated'])
    total += cells.length * times
    if (total > limits.rows * 100) throw tooManyRows(audience)
    for (let at = 1; cells.length > 0 && at <= times; at++)
      addRow(audience, rows, number + at, cells)
    number += times
  }
  await parts.read('content.xml', {
    text: add,
    open: (tag, attributes) => {
      isSpreadsheet ||= tag === 'spreadsheet'
      if (tag === 'style') style = attributes
      if (tag === 'table-properties' && attributes['table:display'] === 'false')
        hidden.add(style?.['style:name'])
      if (tag === 'annotation' || tag === 'frame') asides++
      if (asides > 0) return
      if (tag === 'table' && isSpreadsheet) {
        const own: TableRow[] = []
        ;[rows, number] = [own, 0]
        merged.clear()
        if (!hidden.has(attributes['table:style-name'] ?? ''))
          sheets.push({ name: attributes['table:name'] ?? '', read: () => Promise.resolve(own) })
      }
      if (tag === 'table-row') [row, cells, column] = [attributes, [], 0]
      if (tag.endsWith('table-cell')) [cell, shown, paragraphs] = [attributes, '', 0]
      isInParagraph ||= tag === 'p'
      if ((tag === 'p' && paragraphs++ > 0) || tag === 'line-break') add('\n')
      if (tag === 's' || tag === 'tab')
        add(tag === 'tab' ? '\t' : ' '.repeat(Math.min(timesOf(attributes['text:c']), 100)))
    },
    close: (tag) => {
      if (tag === 'annotation' || tag === 'frame') asides--
      else if (asides > 0) return
      if (tag === 'p') isInParagraph = false
      if (tag.endsWith('table-cell')) closeCell(tag !== 'table-cell')
      if (tag === 'table-row') closeRow()
    },
  })
  return sheets
}
