import type { CustomField } from '../../members/rows.ts'
import type { CustomValue } from '../../values/customValues.ts'
import { nameKey } from './groupsCell.ts'

const yes = new Set('yes y true ja j wahr oui o vrai x 1'.split(' '))
const no = new Set('no n false nein falsch non faux 0'.split(' '))

/** By words alone: a column of ones and zeros may well be counts. */
export const isYesOrNo = (cell: string): boolean =>
  cell.length > 1 && (yes.has(cell.toLowerCase()) || no.has(cell.toLowerCase()))

export const readYesOrNo = (cell: string): boolean | null =>
  yes.has(cell.toLowerCase()) || (no.has(cell.toLowerCase()) ? false : null)

/** As the field's type, where it reads as that. What does not is left for the field's own check. */
export const readCustomCell = ({ options, type }: CustomField, cell: string): CustomValue => {
  if (type === 'boolean') return readYesOrNo(cell) ?? cell
  if (type === 'select' && !options?.includes(cell))
    return options?.find((option) => nameKey(option) === nameKey(cell)) ?? cell
  if (type !== 'integer') return cell
  // "1.000" may be one or a thousand, and stays text. Two such marks can only be a grouping.
  const digits = cell
    .replace(/[\s'’]/g, '')
    .replace('−', '-')
    .replace(/[.,]0{1,2}$/, '')
  return /^[+-]?(?:\d+|\d{1,3}(?:([.,])\d{3})(?:\1\d{3})+)$/.test(digits)
    ? Number(digits.replace(/[.,]/g, ''))
    : cell
}
