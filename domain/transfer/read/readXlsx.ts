import { format, getFormatDateInfo } from 'numfmt'

import { problems } from '../../../translations/refusals.ts'
import { type Audience, invalidField, isRefusal, refusal } from '../../refusal.ts'
import { limits } from './formats.ts'
import { addRow, type Table, type TableRow, tooManyColumns } from './table.ts'
import { openWorkbook, type PartReader, type WorkbookParts } from './workbookParts.ts'

/*
 * The libraries that read a workbook whole block the process and hold all of it, or drop the number
 * formats, which are what tells 01067 from 1067. So the few parts that matter are streamed here.
 */

/** Control characters stand as `_x000D_`. */
const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text

/** Collects the text of `si` or `is`, which may come in runs and with a phonetic reading. */
const richText = (): Required<PartReader> & { take: () => string } => {
  let [collected, isPhonetic] = ['', false]
  return {
    open: (tag) => (isPhonetic ||= tag === 'rPh'),
    close: (tag, text) => {
      if (tag === 't' && !isPhonetic) collected += text
      if (tag === 'rPh') isPhonetic = false
    },
    take: () => {
      const text = unescaped(collected)
      collected = ''
      // A copy, or the cell would keep alive the whole stretch of XML that it was cut from.
      return Buffer.from(text).toString().replace(/\r\n?/g, '\n')
    },
  }
}

interface Workbook {
  sheets: { name: string; part: string }[]
  is1904: boolean
  strings: string[]
  /** By a cell's style. */
  formats: ((value: number) => string)[]
}

const plainNumber = (value: number): string => String(Number(value.toPrecision(15)))

/** A date as ISO, digits as their mask shows them, and any other number by its value. */
const formatterOf = (
  id: number,
  pattern: string | undefined,
  book: Workbook,
): ((value: number) => string) => {
  const isBuiltInDate =
    (id >= 14 && id <= 17) ||
    id === 22 ||
    (id >= 27 && id <= 31) ||
    id === 36 ||
    (id >= 50 && id <= 58)
  const isDate = (): boolean => {
    try {
      return getFormatDateInfo(pattern ?? '').type.startsWith('date')
    } catch {
      return false
    }
  }
  if (pattern === undefined ? isBuiltInDate : isDate()) {
    return (value) =>
      format('yyyy-mm-dd', Math.floor(value) + (book.is1904 ? 1462 : 0), { throws: false })
  }
  // The other sections are for negative numbers, zero and text.
  const [mask = ''] = pattern?.split(';') ?? []
  if (id === 9 || id === 10 || mask.endsWith('%')) return (value) => `${plainNumber(value * 100)}%`
  const isMask = mask !== '0' && /^(?:[0\s+/()-]|\\.|"[^"]*")+[0#\s\\-]*$/.test(mask)
  return isMask ? (value) => format(mask, value, { nbsp: false, throws: false }) : plainNumber
}

const readWorkbook = async (parts: WorkbookParts): Promise<Workbook> => {
  const book: Workbook = { sheets: [], is1904: false, strings: [], formats: [] }
  const targets = new Map<string | undefined, string>()
  await parts.read('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) =>
      targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  })
  await parts.read('xl/workbook.xml', {
    open: (tag, { date1904, name = '', state = 'visible', ...rest }) => {
      if (tag === 'workbookPr') book.is1904 ||= date1904 === '1' || date1904 === 'true'
      const part = targets.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1])
      if (tag === 'sheet' && state === 'visible' && part) book.sheets.push({ name, part })
    },
  })
  const patterns = new Map<number, string | undefined>()
  let isInCellStyles = false
  await parts.read('xl/styles.xml', {
    open: (tag, { formatCode, numFmtId }) => {
      const id = Number(numFmtId)
      if (tag === 'numFmt' && !patterns.has(id)) patterns.set(id, formatCode?.slice(0, 255))
      if (tag === 'xf' && isInCellStyles && book.formats.length < 65_536)
        book.formats.push(formatterOf(id, patterns.get(id), book))
      isInCellStyles ||= tag === 'cellXfs'
    },
    close: (tag) => (isInCellStyles &&= tag !== 'cellXfs'),
  })
  const text = richText()
  await parts.read('xl/sharedStrings.xml', {
    open: text.open,
    close: (tag, content) => {
      text.close(tag, content)
      if (tag === 'si') book.strings.push(text.take())
    },
  })
  return book
}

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

/** The sheet that is named, or else the first visible one that has anything in it. */
export const readXlsx = async (
  audience: Audience,
  bytes: Buffer,
  named?: string,
): Promise<Table> => {
  try {
    const parts = await openWorkbook(audience, bytes)
    if (!parts.has('xl/workbook.xml'))
      throw refusal(audience, 'unsupported_file', {
        kind: parts.has('content.xml') ? 'OpenDocument' : 'ZIP',
      })
    const book = await readWorkbook(parts)
    const table = {
      format: 'xlsx' as const,
      encoding: null,
      separator: null,
      sheets: book.sheets.map(({ name }) => name),
    }
    if (named !== undefined && !table.sheets.includes(named))
      throw invalidField(audience, 'sheet', problems.choice)
    for (const { name, part } of book.sheets.filter(
      (sheet) => sheet.name === (named ?? sheet.name),
    )) {
      const rows = await readSheet(audience, parts, book, part)
      if (rows.length > 0) return { ...table, sheet: name, rows }
    }
    return { ...table, sheet: null, rows: [] }
  } catch (error) {
    throw isRefusal(error) ? error : refusal(audience, 'damaged_file')
  }
}
