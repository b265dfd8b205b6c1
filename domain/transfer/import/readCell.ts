import { problems } from '../../../translations/problems.ts'
import type { Phrase } from '../../../translations/say.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { readAmount } from '../../tables/amounts.ts'
import {
  type DateOrder,
  hasShortYear,
  readDate,
  readPeriod,
  readSerialDate,
} from '../../tables/dates.ts'
import { pick } from '../../values/json.ts'
import { maxAmount } from '../../values/money.ts'
import { isYesOrNo, readYesOrNo } from '../cells/customCell.ts'
import { readGenderCell } from '../cells/genderCell.ts'
import { readGroupsCell } from '../cells/groupsCell.ts'
import { readWholeName, withoutAdditions, withoutForms } from '../cells/names.ts'
import { splitAddress, splitPlace } from '../cells/places.ts'
import { readExitReason, readLanguage, speaksOfDeath } from '../cells/words.ts'
import { headerKey } from '../columns/headerNames.ts'
import type { Entry, NoteCode } from './entry.ts'
import type { ImportScene } from './scene.ts'
import type { SurveyedColumn } from './surveyFile.ts'

/* What a cell makes of its row, for each kind of column. */

interface Setting {
  scene: ImportScene
  column: SurveyedColumn
  /** Of its decimals. */
  mark: ',' | '.' | null
  /** Google has the kind of each number in the column before. */
  labelAt: number
  groupExists: (name: string) => boolean
  has: (target: string) => boolean
  /** Our own export wrote it, so it means just what it says. */
  isVerbatim: boolean
}

interface Outlet {
  entry: Entry
  put: (target: string, value: string) => void
  note: (code: NoteCode) => void
  refuse: (code: string, phrase: Phrase) => void
}

type CellReader = (cell: string, out: Outlet) => void

const putAll = ({ put }: Outlet, values: object): void => {
  for (const [field, value] of Object.entries(values))
    if (typeof value === 'string' && value) put(field, value)
}

const dateReader = (
  { scene: { today } }: Setting,
  target: string,
  order: DateOrder,
): CellReader => {
  const latest =
    target === 'birthDate' || target === 'deathDate'
      ? today
      : `${Number(today.slice(0, 4)) + 10}${today.slice(4)}`
  const end = { joinDate: 0, exitDate: 1, deathDate: 1 }[target]
  return (cell, { entry, note, put, refuse }) => {
    // How programs write "no end", and a birthday without its year.
    if ((target === 'exitDate' ? /\b9999\b/ : /^--\d\d-\d\d$/).test(cell)) return
    const date = readDate(cell, order, latest)
    if (date) {
      if (hasShortYear(cell)) (entry.shortYears ??= []).push(target)
      put(target, date)
      return
    }
    const [serial, rough] = [
      readSerialDate(cell),
      end === undefined ? undefined : readPeriod(cell)?.[end],
    ]
    if (serial ?? rough) {
      note(serial ? 'serial_date' : 'rough_date')
      put(target, serial ?? rough ?? '')
    } else if (target === 'deathDate' && typeof readYesOrNo(cell) === 'boolean') {
      if (readYesOrNo(cell)) put('exitReason', 'deceased')
      // All zeros are how some databases write "no date".
    } else if (/[^0\s./:-]/.test(cell)) refuse('invalid_date', importProblems.date)
  }
}

const noteAddition = (cell: string, { note, put }: Outlet): void => {
  if (speaksOfDeath(cell)) put('exitReason', 'deceased')
  else note('name_addition')
}

const wholeName =
  (isLastFirst: boolean, isDisplayName: boolean): CellReader =>
  (cell, out) => {
    if (out.entry.values.firstName ?? out.entry.values.lastName) return
    // An address book shows the e-mail address of someone who has no name.
    if (/^\S+@\S+$/.test(cell) && isDisplayName) return
    if (cell.includes(':')) out.refuse('invalid_value', importProblems.noName)
    const name = readWholeName(cell, isLastFirst)
    if (name.hadAddition) noteAddition(cell, out)
    putAll(out, name)
    out.entry.isNameSplit = true
  }

const partOfName =
  (target: string): CellReader =>
  (cell, out) => {
    if (!/[\s(†]/.test(cell)) {
      out.put(target, cell)
      return
    }
    const bare = withoutAdditions(cell)
    const { rest, ...forms } = withoutForms(bare, { isName: true })
    if (bare !== cell) noteAddition(cell, out)
    putAll(out, { [target]: rest, ...forms })
  }

const money =
  ({ column, mark, scene: { club } }: Setting, target: string): CellReader =>
  (cell, { put, refuse }) => {
    const amount = readAmount(cell.replace(/,-+$/, ''), mark, club.currency)
    if (amount === null || Math.abs(amount) > maxAmount || (target === 'feeAmount' && amount < 0))
      refuse('invalid_value', importProblems.amount)
    // JVerein writes 0 for someone who has no fee of their own.
    else if (amount !== 0 || !headerKey(column.header).includes('individull'))
      put(target, String(amount))
  }

const contact =
  ({ labelAt }: Setting, target: string): CellReader =>
  (cell, { entry, put }) => {
    const [label = '', [first = cell]] = [entry.cells[labelAt], cell.split(' ::: ')]
    if (!/fax|pager/i.test(label))
      put(target === 'phone' && /mobil|cell|handy/i.test(label) ? 'mobile' : target, first)
  }

/** These take a cell apart, or find more in it than its column says. */
const interpreter = (setting: Setting, target: string): CellReader | undefined => {
  const { has } = setting
  const place: CellReader = (cell, out) =>
    putAll(
      out,
      splitPlace(cell) ?? {
        [target === 'postalCode' || /^\d+$/.test(cell) ? 'postalCode' : 'city']: cell,
      },
    )
  switch (target) {
    case 'firstName':
    case 'lastName':
      return partOfName(target)
    case 'title':
      return (cell, out) => {
        const { gender } = withoutForms(cell, { isName: false })
        putAll(out, { title: gender ? cell.replace(/^\S+\s*/, '') : cell, gender })
      }
    case 'email':
    case 'phone':
      return setting.labelAt === -1 ? undefined : contact(setting, target)
    case 'city':
    case 'postalCode':
      return has(target === 'city' ? 'postalCode' : 'city') ? undefined : place
    case 'postalCodeCity':
      return place
    case 'street':
      return ['city', 'postalCode', 'postalCodeCity'].some(has)
        ? undefined
        : (cell, out) => putAll(out, splitAddress(cell) ?? { street: cell })
    case 'organization':
      // Some programs say under "Company" only whether the member is one.
      return (cell, out) => putAll(out, isYesOrNo(cell) ? {} : { organization: cell })
    default:
      return undefined
  }
}

export const cellReader = (setting: Setting): CellReader => {
  const { column, groupExists, isVerbatim } = setting
  const target = column.target ?? ''
  if (column.dateOrder) return dateReader(setting, target, column.dateOrder)
  switch (target) {
    case 'name':
    case 'nameLastFirst':
      return wholeName(target !== 'name', /display|anzeige/i.test(column.header))
    case 'groups':
      return (cell, { entry }) =>
        entry.groups.push(
          ...readGroupsCell(cell, groupExists, isVerbatim || column.header.startsWith('[')),
        )
    case 'gender':
      return (cell, out) => putAll(out, { gender: readGenderCell(cell) })
    case 'salutation':
      return (cell, out) =>
        putAll(
          out,
          pick(
            withoutForms(cell.replace(/^(sehr geehrter?|lieber?|dear|ch[eè]re?)\s+/i, ''), {
              isName: false,
            }),
            ['gender', 'title'],
          ),
        )
    case 'exitReason':
      return (cell, { put }) => {
        if (readYesOrNo(cell) !== false) put(target, readExitReason(cell))
      }
    case 'wantsNews':
      return (cell, { put, refuse }) =>
        readYesOrNo(cell) !== null
          ? put(target, String(readYesOrNo(cell)))
          : refuse('invalid_value', problems.wrongType)
    case 'locale':
      return (cell, out) => putAll(out, { locale: readLanguage(cell) })
    case 'balance':
    case 'credit':
    case 'feeAmount':
      return money(setting, target)
    default:
      return (
        (isVerbatim && target !== 'postalCodeCity' ? undefined : interpreter(setting, target)) ??
        ((cell, { put }) => put(target, cell))
      )
  }
}
