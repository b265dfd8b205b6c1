import { format, getFormatDateInfo } from 'numfmt'

import type { PartReader, WorkbookParts } from './workbookParts.ts'

/** Control characters stand as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text

/** Collects the text of `si` or `is`, which may come in runs and with a phonetic reading. */
export const richText = (): Required<Omit<PartReader, 'text'>> & { take: () => string } => {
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

export interface Workbook {
  sheets: { name: string; part: string }[]
  is1904: boolean
  strings: string[]
  /** By a cell's style. */
  formats: ((value: number) => string)[]
}

export const plainNumber = (value: number): string => String(Number(value.toPrecision(15)))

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

export const readWorkbook = async (parts: WorkbookParts): Promise<Workbook> => {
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
