import { setImmediate } from 'node:timers/promises'

import type { PayloadRequest } from 'payload'

import { transferTexts } from '../../../translations/transfer.ts'
import type { CustomField } from '../../members/rows.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { type DateOrder, evidenceIn, readDate } from '../../tables/dates.ts'
import { limits } from '../../tables/formats.ts'
import { readTable } from '../../tables/readTable.ts'
import { type Table, type TableRow, tooManyRows } from '../../tables/table.ts'
import { customPath } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import { tidy } from '../../values/text.ts'
import { isYesOrNo } from '../cells/customCell.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { isPlaceholder, readStatus, type StatusMeaning } from '../cells/words.ts'
import { sampleOf } from '../columns/cellKinds.ts'
import {
  type Column,
  exportedFields,
  headerKey,
  identifying,
  ownHeaders,
} from '../columns/headerNames.ts'
import { type LookAlike, lookAlikeOf } from '../columns/headerWords.ts'
import {
  countKnownHeaders,
  findHeaderRow,
  mapColumns,
  nameOfColumn,
  noHeaderRow,
  type Target,
} from '../columns/mapColumns.ts'
import { partRows } from './otherRows.ts'
import { type ImportOptions, type ImportScene, offeredTargets } from './scene.ts'

export interface SurveyedColumn extends Column {
  /** Its header, or else its letter. */
  name: string
  /** The type of a custom field that would take its cells. */
  fittingType: CustomField['type']
  /** How many of its cells have something, and the first few. */
  filled: number
  samples: string[]
  /** For a column of dates. Null where its slashed dates do not tell, or contradict each other. */
  dateOrder?: DateOrder | null
  /** For one that is left out. */
  looksLike?: LookAlike
}

/** What a file is, and what its columns would become. */
export interface Survey extends Omit<Table, 'rows'> {
  headerRow: number
  columns: SurveyedColumn[]
  targets: Target[]
  /** Below the header. */
  rows: TableRow[]
  /** Totals, titles and footers. */
  otherRows: TableRow[]
  /** It has the columns of our own export, whose cells need no interpreting. */
  isOwnExport: boolean
  /** The values of a status column. `meaning` is null for one that is not known, whose rows are current members. */
  statuses: { value: string; count: number; meaning: StatusMeaning | null }[]
  /** Those that the file names and the club lacks. */
  missingFeeTypes: string[]
}

const isDateTarget = ({ customFields }: ImportScene, target: string | null): boolean =>
  /^(\w+Date|mandate\.\w+On|billFrom)$/.test(target ?? '') ||
  customFields.some(({ slug, type }) => type === 'date' && customPath(slug) === target)

const surveyColumn = (
  scene: ImportScene,
  column: Column,
  rows: readonly TableRow[],
  chosen?: DateOrder,
): SurveyedColumn => {
  const holdsDates = isDateTarget(scene, column.target)
  const [evidence, samples] = [new Set<string | null>(), new Set<string>()]
  let [filled, areDates, areYesNo] = [0, column.target === null, column.target === null]
  for (const { cells } of rows) {
    const cell = cells[column.number - 1]
    if (!cell) continue
    filled++
    if (samples.size < 3) samples.add(cell.slice(0, 60))
    areYesNo &&= isYesOrNo(cell)
    areDates &&=
      !/^\d+$/.test(cell) &&
      (['dmy', 'mdy'] as const).some((order) => readDate(cell, order, scene.today))
    if (holdsDates && !chosen) evidence.add(evidenceIn(cell))
  }
  const shown = (['dmy', 'mdy'] as const).filter((order) => evidence.has(order))
  const found =
    shown.length === 1 ? shown[0] : shown.length === 0 && !evidence.has('needed') ? 'dmy' : null
  return {
    ...column,
    name: nameOfColumn(column),
    fittingType: filled > 0 && areDates ? 'date' : filled > 0 && areYesNo ? 'boolean' : 'text',
    filled,
    samples: [...samples],
    ...(holdsDates && { dateOrder: chosen ?? found }),
  }
}

const withEdits = (
  req: PayloadRequest,
  rows: TableRow[],
  { edits = {} }: ImportOptions,
): TableRow[] => {
  for (const [number, cells] of Object.entries(edits)) {
    const row = rows.find((each) => each.number === Number(number))
    if (!row) throw invalidField(req, 'edits', transferTexts.emptyRow)
    for (const [column, cell] of Object.entries(cells)) {
      while (row.cells.length < Number(column)) row.cells.push('')
      row.cells[Number(column) - 1] = cell.trim()
    }
    while (row.cells.at(-1) === '') row.cells.pop()
  }
  return rows
}

/** The first hundred that differ, each with how often it stands there. */
const countValues = (rows: readonly TableRow[], column: Column | undefined): [string, number][] => {
  const counts = new Map<string, number>()
  for (const { cells } of column ? rows : []) {
    const cell = tidy(cells[Number(column?.number) - 1] ?? '')
    if (cell && !isPlaceholder(cell) && (counts.has(cell) || counts.size < 100))
      counts.set(cell, (counts.get(cell) ?? 0) + 1)
  }
  return [...counts]
}

export const surveyFile = async (
  scene: ImportScene,
  bytes: Buffer,
  options: ImportOptions,
): Promise<Survey> => {
  const { req } = scene
  const recognizer = { customFields: scene.customFields, offered: offeredTargets(scene) }
  const table = await readTable(req, bytes, {
    ...options,
    knownHeaders: (cells) => countKnownHeaders(recognizer, cells),
  })
  const header =
    options.headerRow === undefined
      ? findHeaderRow(recognizer, table.rows)
      : [noHeaderRow, ...table.rows].find(({ number }) => number === options.headerRow)
  if (!header)
    throw options.headerRow
      ? invalidField(req, 'headerRow', transferTexts.emptyRow)
      : refusal(req, 'empty_file')
  // A list that was printed by pages repeats its header.
  const isHeader = ({ cells }: TableRow): boolean =>
    cells[0] === header.cells[0] && cells.join('\n') === header.cells.join('\n')
  const below = withEdits(
    req,
    table.rows.filter((row) => row.number > header.number && !isHeader(row)),
    options,
  )
  if (below.length > limits.rows) throw tooManyRows(req)
  const width = below.reduce(
    (widest, { cells }) => Math.max(widest, cells.length),
    header.cells.length,
  )
  const headers = Array.from({ length: width }, (_, at) => header.cells[at] ?? '')
  const samples = headers.map((_, at) => sampleOf(below, at))
  const mapped = mapColumns(req, recognizer, { headers, samples }, options.mapping ?? {})
  const { others: otherRows, rows } = await partRows(below, mapped, options.rows)
  const has = (target: string): boolean => mapped.some((each) => each.target === target)
  const columns = []
  for (const each of mapped) {
    const column = await setImmediate(surveyColumn(scene, each, rows, options.dateOrder))
    const isUnused = column.target === null && !column.wouldBe
    const looksLike = isUnused
      ? lookAlikeOf(
          column.header,
          sampleOf(rows, column.number - 1),
          column.filled / rows.length,
          has,
        )
      : undefined
    columns.push({ ...column, looksLike })
  }
  const valuesOf = (target: string): [string, number][] =>
    countValues(
      rows,
      mapped.find((each) => (each.target ?? each.wouldBe) === target),
    )
  const known = new Set(scene.feeTypes.map(({ name }) => nameKey(name)))
  const types = new Map(
    valuesOf('feeType')
      .map(([name]) => [nameKey(name), name] as const)
      .reverse(),
  )
  return {
    ...table,
    headerRow: header.number,
    columns: columns.filter(({ filled, header: name }) => filled > 0 || name),
    targets: recognizer.offered,
    rows,
    otherRows,
    isOwnExport:
      table.isOwnExport ??
      (exportedFields.every(
        (field, at) => headers[at] && ownHeaders.get(headerKey(headers[at])) === field,
      ) &&
        headerKey(headers[exportedFields.length] ?? '') !== ''),
    statuses: has('status')
      ? valuesOf('status').map(([value, count]) => ({
          value,
          count,
          meaning: ownValue(options.statuses, value) ?? readStatus(value),
        }))
      : [],
    missingFeeTypes: [...types].flatMap(([key, name]) => (known.has(key) ? [] : name)).reverse(),
  }
}

/** What stops an import before any row is looked at. */
export const refuseUnusable = (req: PayloadRequest, { columns, rows }: Survey): void => {
  if (!columns.some(({ target }) => identifying.includes(target ?? '')))
    throw refusal(req, 'no_name_column')
  if (rows.length === 0) throw refusal(req, 'empty_file')
  const unclear = columns.find(({ dateOrder }) => dateOrder === null)
  if (unclear) throw refusal(req, 'ambiguous_date_order', { column: nameOfColumn(unclear) })
}
