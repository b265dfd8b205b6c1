import { say } from '../../../translations/say.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { decimalMarkOf } from '../../tables/amounts.ts'
import { customPath, type CustomValue, type CustomValues } from '../../values/customValues.ts'
import { addTo, ownValue } from '../../values/json.ts'
import type { Problem } from '../../values/problem.ts'
import { tidy } from '../../values/text.ts'
import { readCustomCell } from '../cells/customCell.ts'
import { isDebited, isPlaceholder } from '../cells/words.ts'
import { headerKey } from '../columns/headerNames.ts'
import { guessRank } from '../columns/headerWords.ts'
import { nameOfColumn } from '../columns/mapColumns.ts'
import type { Entry, NoteCode, RowReader } from './entry.ts'
import { cellReader } from './readCell.ts'
import { fieldOfTarget, type ImportScene } from './scene.ts'
import type { Survey, SurveyedColumn } from './surveyFile.ts'

const oneLine = (target: string, cell: string): string =>
  target === 'notes' || target === 'groups' || !/[\n\t]/.test(cell)
    ? cell
    : cell.replace(/\s*\n\s*/g, target === 'street' ? ', ' : ' ').replaceAll('\t', ' ')

/** What a spreadsheet leaves of a long number, or of a formula that failed. */
const damaged = /^(?:\d[.,]\d+E\+\d+|#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|#{2,}))$/i

const isNoPhone = (target: string, cell: string): boolean =>
  (target === 'phone' || target === 'mobile') && /^(?:0+|x+|ohne|nein|no)$/i.test(cell)

/** Null and Nil are names, and so is a last name NULL in a row that has other words. */
const isNothing = (target: string, cell: string, { cells }: Entry): boolean =>
  (isPlaceholder(cell) || isNoPhone(target, cell)) &&
  !(target === 'paymentMethod' && isDebited(cell) === false) &&
  !(
    /^(last|first)Name$/.test(target) &&
    ((/^\p{Lu}\p{Ll}+$/u.test(cell) && !/^Un/.test(cell)) ||
      (target === 'lastName' &&
        cell === 'NULL' &&
        cells.some((each) => each !== cell && /^\p{L}{2}/u.test(each))))
  )

const extraTargets = new Set(
  'birthYear birthMonth birthDayOfMonth status deathDate earlierMemberships position paymentMethod payer rowId balance credit'.split(
    ' ',
  ),
)
const moneyTargets = ['balance', 'credit', 'feeAmount']

export const rowReader = (
  scene: ImportScene,
  survey: Survey,
  groupExists: (name: string) => boolean,
): RowReader => {
  const { customFields, req } = scene
  const columns = survey.columns
    .filter(({ target }) => target !== null)
    .toSorted(
      (a, b) =>
        Number(a.target === 'salutation') - Number(b.target === 'salutation') || a.rank - b.rank,
    )
  const fields = new Map(customFields.map((field) => [customPath(field.slug), field]))
  const [outranked, noted] = [new Map<number, number>(), new Map<NoteCode, number[]>()]
  const has = (target: string): boolean => columns.some((column) => column.target === target)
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
    const place = column && { columnNumber: column.number, target: column.target ?? undefined }
    entry.problems.push({
      row: entry.row,
      column: column ? nameOfColumn(column) : null,
      code,
      message,
      ...place,
    })
  }
  const note: RowReader['note'] = ({ row }, code) => {
    if (noted.get(code)?.at(-1) !== row) addTo(noted, code, row)
  }

  const put = (entry: Entry, column: SurveyedColumn, target: string, value: string): void => {
    const field = fields.get(target)
    const [into, key] = field
      ? [entry.custom, field.slug]
      : target.startsWith('mandate.')
        ? [entry.mandate, target.slice(8)]
        : [extraTargets.has(target) ? entry.extras : entry.values, target]
    const earlier = ownValue<CustomValue>(into, key)
    if (earlier === undefined) {
      ;(into as CustomValues)[key] = field ? readCustomCell(field, value) : value
      if (column.rank >= guessRank) (entry.added ??= []).push(key)
    } else if (target === 'notes') entry.values.notes = `${String(earlier)}\n${value}`
    // JVerein has the account holder in two columns.
    else if (headerKey(column.header) === 'ktoiname')
      entry.mandate.accountHolder = `${String(earlier)} ${value}`
    else if (earlier !== value && target === column.target)
      outranked.set(column.number, (outranked.get(column.number) ?? 0) + 1)
  }

  const readers = columns.map((column) => {
    const place = column.number - 1
    const mark =
      moneyTargets.includes(column.target ?? '') && survey.format === 'csv'
        ? decimalMarkOf(survey.rows.map(({ cells }) => cells[place] ?? ''))
        : '.'
    const before = survey.columns.find(({ number }) => number === place)
    const labelAt = /\d - (Label|Type)$/i.test(before?.header ?? '') ? place - 1 : -1
    const isChoice = (cell: string): boolean =>
      fields.get(column.target ?? '')?.options?.includes(cell) === true
    return {
      column,
      isChoice,
      read: cellReader({
        scene,
        column,
        mark,
        labelAt,
        groupExists,
        has,
        isVerbatim: survey.isOwnExport,
      }),
    }
  })

  return {
    outranked,
    noted,
    note,
    has,
    report: (entry, target, code, problem) => {
      const isName = entry.isNameSplit && /^(first|last)Name$/.test(target ?? '')
      const own = columns.filter(
        (column) =>
          column.target === target ||
          ownValue(fieldOfTarget, column.target ?? '') === target ||
          (isName && column.target?.startsWith('name')),
      )
      reportAt(entry, own.find(({ number }) => entry.cells[number - 1]) ?? own[0], code, problem)
    },
    read: ({ cells, number }) => {
      const entry: Entry = {
        row: number,
        cells,
        values: {},
        custom: {},
        mandate: {},
        extras: {},
        groups: [],
        isNameSplit: false,
        problems: [],
      }
      if (survey.format === 'csv' && cells.length > headed)
        reportAt(entry, undefined, 'extra_cells', { phrase: importProblems.extraCells })
      for (const { column, isChoice, read } of readers) {
        const [given, { target }] = [cells[column.number - 1], column]
        const cell = given ? tidy(given) : null
        if (cell === null || target === null) continue
        if (damaged.test(cell))
          reportAt(entry, column, 'damaged_cell', { phrase: importProblems.damagedCell })
        else if (survey.isOwnExport || !isNothing(target, cell, entry) || isChoice(cell))
          read(oneLine(target, cell), {
            entry,
            put: (to, value) => put(entry, column, to, value),
            note: (code) => note(entry, code),
            refuse: (code, phrase) => reportAt(entry, column, code, { phrase }),
          })
      }
      return entry
    },
  }
}
