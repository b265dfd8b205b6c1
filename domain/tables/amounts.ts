import { minorUnits } from '../values/money.ts'

/* Amounts as online banking and spreadsheets write them. */

const bare = (cell: string): string =>
  cell.slice(0, 60).replace(/[\s'’\p{Sc}]|\b[A-Z]{3}\b|(?<=\d)[A-Z]{3}$|^[A-Z]{3}(?=[-+\d])/gu, '')

/** The mark of a column's decimals. Three digits after the only mark are thousands. */
export const decimalMarkOf = (cells: readonly string[]): ',' | '.' | null => {
  const marks = cells.map((cell) => /([.,])(?:\d{1,2}|\d{4,})\D*$/.exec(bare(cell))?.[1])
  const count = (mark: string): number => marks.filter((each) => each === mark).length
  if (count(',') + count('.') === 0) return null
  return count(',') >= count('.') ? ',' : '.'
}

/** -1 or 1 for what a column or a suffix says of the direction. */
export const signIn = (cell: string): number | null =>
  /^(s|soll|d|dr|db|dbit|debit|af|-)$/i.test(cell)
    ? -1
    : /^(h|haben|c|cr|crdt|credit|bij|\+)$/i.test(cell)
      ? 1
      : null

export const readAmount = (
  cell: string,
  mark: ',' | '.' | null,
  currency: string,
): number | null => {
  const [, before = '', digits = '', after = ''] =
    /^([-+(]?)([\d.,]+)([-+)]|[A-Za-z]{1,2})?$/.exec(bare(cell).replace(/[−–]/g, '-')) ?? []
  // One cell that was typed with the other mark is still clear, unless that could be a grouping.
  const point = /([.,])\d{1,2}$/.exec(digits)?.[1] ?? mark
  const [whole = '', fraction = '', more] = point ? digits.split(point) : [digits]
  const sign = after === '' || after === ')' ? 1 : signIn(after)
  if (more !== undefined || sign === null || !/^(\d*|[1-9]\d{0,2}([.,]\d{3})+)$/.test(whole))
    return null
  // 1.200 beside 12.50 is no 1.20, and may or may not be 1200.
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && fraction && minorUnits('0.001', currency) !== 1)
    return null
  const size = minorUnits(`${whole.replace(/\D/g, '')}.${fraction}`, currency)
  return size && size * (before === '-' || before === '(' ? -1 : sign)
}
