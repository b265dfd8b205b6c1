import { readAmount } from '../../tables/amounts.ts'
import { readDate, readPeriod } from '../../tables/dates.ts'
import type { TableRow } from '../../tables/table.ts'
import { compactBankCode, hasIbanShape } from '../../values/bank.ts'
import { isYesOrNo, readYesOrNo } from '../cells/customCell.ts'
import { splitPlace } from '../cells/places.ts'
import { isDebited, isPlaceholder } from '../cells/words.ts'

/* What a column holds, by a sample of its cells. */

const cellKinds: Record<CellKind, (cell: string) => boolean> = {
  text: (cell) => /\p{L}/u.test(cell) && !cell.includes('@') && !isYesOrNo(cell),
  any: () => true,
  date: (cell) =>
    (['dmy', 'mdy'] as const).some((order) => readDate(cell, order, '2099-12-31')) ||
    // A mistyped day is a problem of its row, and no reason to drop the column.
    /^[1-5]\d{4}$|^[0./-]+$|^[0-3]?\d([./])[0-3]?\d\1(19|20)?\d\d$/.test(cell),
  period: (cell) => cellKinds.date(cell) || readPeriod(cell) !== null,
  email: (cell) => /\S@\S+\.\S/.test(cell),
  phone: (cell) => /^[+(]?\d[\d\s()/.:+-]{4,}/.test(cell),
  postalCode: (cell) => /\d/.test(cell) && cell.length <= 10,
  place: (cell) => splitPlace(cell) !== null,
  iban: (cell) => hasIbanShape(compactBankCode(cell)),
  bic: (cell) => /^[A-Z]{6}[A-Z\d]{2,5}$/.test(compactBankCode(cell)),
  number: (cell) => /^[A-Za-z]{0,3}[-./]?\d[\d./-]{0,14}$/.test(cell),
  money: (cell) => readAmount(cell, null, 'EUR') !== null,
  method: (cell) => isDebited(cell) !== null,
  namedMethod: (cell) =>
    /^(sepa.|bank ?|per )?(lastschrift|einzug|(ü|ue)berweisung|direct debit|transfer|prélèvement|virement|rechnung|bar|cash)$/i.test(
      cell,
    ),
  yesOrNo: (cell) => readYesOrNo(cell) !== null,
}

export type CellKind =
  | 'any'
  | 'bic'
  | 'date'
  | 'email'
  | 'iban'
  | 'method'
  | 'money'
  | 'namedMethod'
  | 'number'
  | 'period'
  | 'phone'
  | 'place'
  | 'postalCode'
  | 'text'
  | 'yesOrNo'

/** Most of them are. An empty column can be anything. */
export const holdsKind = (sample: readonly string[], kind: CellKind): boolean =>
  sample.filter(cellKinds[kind]).length >= 0.6 * sample.length

export const sampleOf = (rows: readonly TableRow[], place: number): string[] => {
  const sample = []
  for (const { cells } of rows) {
    const cell = cells[place]
    if (cell && !isPlaceholder(cell) && sample.push(cell.slice(0, 100)) === 50) break
  }
  return sample
}
