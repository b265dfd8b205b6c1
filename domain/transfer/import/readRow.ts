import { say } from '../../../translations/say.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { readDate } from '../../tables/dates.ts'
import type { ImportProblem } from '../../tables/longRuns.ts'
import type { TableRow } from '../../tables/table.ts'
import { customPath, type CustomValue, type CustomValues } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import type { Problem } from '../../values/problem.ts'
import { tidy } from '../../values/text.ts'
import { isYesOrNo, readCustomCell } from '../cells/customCell.ts'
import { readGenderCell } from '../cells/genderCell.ts'
import { type NamedGroup, readGroupsCell } from '../cells/groupsCell.ts'
import { splitName } from '../cells/names.ts'
import { headerKey } from '../columns/headerNames.ts'
import { nameOfColumn } from '../columns/mapColumns.ts'
import type { ImportScene, Survey, SurveyedColumn } from './surveyFile.ts'

/** A row's cells as the values of fields. An empty cell has no key. */
export interface Entry {
  row: number
  values: Partial<Record<string, string>>
  custom: CustomValues
  mandate: Partial<Record<string, string>>
  groups: NamedGroup[]
  /** The two names were cut from one cell, and so may be cut in the wrong place. */
  isNameSplit: boolean
  problems: ImportProblem[]
}

export interface RowReader {
  read: (row: TableRow) => Entry
  /** Adds a problem at the column that a field came from. */
  report: (entry: Entry, target: string | null, code: string, problem: Problem | string) => void
  has: (target: string) => boolean
  /** By a column's number: how often an earlier column had a value for the same field. */
  outranked: Map<number, number>
}

const oneLine = (target: string, cell: string): string =>
  target === 'notes' || target === 'groups' || !/[\n\t]/.test(cell)
    ? cell
    : cell.replace(/\s*\n\s*/g, target === 'street' ? ', ' : ' ').replaceAll('\t', ' ')

/** What a spreadsheet leaves of a long number, or of a formula that failed. */
const damaged = /^(?:\d[.,]\d+E\+\d+|#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|#{2,}))$/i

export const rowReader = (
  scene: ImportScene,
  survey: Survey,
  groupExists: (name: string) => boolean,
): RowReader => {
  const { customFields, req, today } = scene
  const columns = survey.columns
    .filter(({ target }) => target !== null)
    .toSorted((a, b) => a.rank - b.rank)
  const fields = new Map(customFields.map((field) => [customPath(field.slug), field]))
  const inTenYears = `${Number(today.slice(0, 4)) + 10}${today.slice(4)}`
  const outranked = new Map<number, number>()
  // In a CSV file, cells beyond the headers of a few rows come from a separator within a cell.
  const headed = Math.max(
    ...survey.columns
      .filter(
        ({ filled, header, target }) =>
          header !== '' || target !== null || filled * 2 > survey.rows.length,
      )
      .map(({ number }) => number),
  )

  const reportAt = (
    entry: Entry,
    column: SurveyedColumn | undefined,
    code: string,
    problem: Problem | string,
  ): void => {
    const message =
      typeof problem === 'string' ? problem : say(req.i18n.language, problem.phrase, problem.values)
    entry.problems.push({
      row: entry.row,
      column: column ? nameOfColumn(column) : null,
      code,
      message,
    })
  }
  const put = (entry: Entry, column: SurveyedColumn, target: string, value: string): void => {
    const field = fields.get(target)
    const [into, key] = field
      ? [entry.custom, field.slug]
      : target.startsWith('mandate.')
        ? [entry.mandate, target.slice(8)]
        : [entry.values, target]
    const earlier = ownValue<CustomValue>(into, key)
    if (earlier === undefined)
      (into as CustomValues)[key] = field ? readCustomCell(field, value) : value
    else if (target === 'notes') entry.values.notes = `${String(earlier)}\n${value}`
    // JVerein has the account holder in two columns.
    else if (headerKey(column.header) === 'ktoiname')
      entry.mandate.accountHolder = `${String(earlier)} ${value}`
    else if (earlier !== value)
      outranked.set(column.number, (outranked.get(column.number) ?? 0) + 1)
  }
  const take = (entry: Entry, column: SurveyedColumn, target: string, cell: string): void => {
    if (damaged.test(cell))
      reportAt(entry, column, 'damaged_cell', { phrase: importProblems.damagedCell })
    else if (target === 'groups')
      entry.groups.push(...readGroupsCell(cell, groupExists, column.header.startsWith('[')))
    else if (target === 'name' || target === 'nameLastFirst') {
      if (entry.values.firstName ?? entry.values.lastName) return
      if (cell.includes(':'))
        reportAt(entry, column, 'invalid_value', { phrase: importProblems.noName })
      for (const [key, part] of Object.entries(splitName(cell, target !== 'name')))
        if (part) entry.values[key] = part
      entry.isNameSplit = true
    } else if (column.dateOrder) {
      const date = readDate(cell, column.dateOrder, target === 'birthDate' ? today : inTenYears)
      if (date) put(entry, column, target, date)
      // All zeros are how some databases write "no date".
      else if (/[^0\s./:-]/.test(cell))
        reportAt(entry, column, 'invalid_date', { phrase: importProblems.date })
    } else if (target === 'gender') {
      const gender = readGenderCell(cell)
      if (gender) put(entry, column, target, gender)
      // Some programs say under "Company" only whether the member is one.
    } else if (target !== 'organization' || !isYesOrNo(cell)) put(entry, column, target, cell)
  }
  return {
    outranked,
    has: (target) => columns.some((column) => column.target === target),
    report: (entry, target, code, problem) => {
      const isName = entry.isNameSplit && /^(first|last)Name$/.test(target ?? '')
      reportAt(
        entry,
        columns.find(
          (column) => column.target === target || (isName && column.target?.startsWith('name')),
        ),
        code,
        problem,
      )
    },
    read: ({ cells, number }) => {
      const entry: Entry = {
        row: number,
        values: {},
        custom: {},
        mandate: {},
        groups: [],
        isNameSplit: false,
        problems: [],
      }
      if (survey.format === 'csv' && cells.length > headed)
        reportAt(entry, undefined, 'extra_cells', { phrase: importProblems.extraCells })
      for (const column of columns) {
        const given = cells[column.number - 1]
        const cell = given ? tidy(given) : null
        if (cell !== null && column.target !== null)
          take(entry, column, column.target, oneLine(column.target, cell))
      }
      return entry
    },
  }
}
