import { setImmediate } from 'node:timers/promises'

import type { PayloadRequest } from 'payload'

import { type Actor, type Id, isClubAdmin } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { mayReadCustomField } from '../../../access/customFieldRules.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import { say } from '../../../translations/say.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { todayIn } from '../../actor/findClub.ts'
import { loginsWithRaisedRights } from '../../actor/roleEnds.ts'
import type { FeeType } from '../../fees/rows.ts'
import { readCustomFields } from '../../members/customFields.ts'
import type { CustomField } from '../../members/rows.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { settingsOf } from '../../settings.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { type DateOrder, evidenceIn, readDate } from '../../tables/dates.ts'
import { type Encoding, limits, type Separator } from '../../tables/formats.ts'
import { readTable } from '../../tables/readTable.ts'
import { type Table, type TableRow, tooManyRows } from '../../tables/table.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { customPath } from '../../values/customValues.ts'
import { isYesOrNo } from '../cells/customCell.ts'
import { type BuiltInTarget, headerNames, labelOfTarget } from '../columns/headerNames.ts'
import {
  type Column,
  countKnownHeaders,
  findHeaderRow,
  mapColumns,
  nameOfColumn,
  noHeaderRow,
  type Target,
} from '../columns/mapColumns.ts'

export interface ImportOptions {
  dryRun?: boolean
  skipBadRows?: boolean
  encoding?: Encoding
  separator?: Separator
  sheet?: string
  headerRow?: number
  dateOrder?: DateOrder
  /** A target, or null for none, by a column's number or header. */
  mapping?: Record<string, string | null>
  /** For the mandates whose row does not say. */
  mandateSignedOn?: CalendarDate
  mandateLastDebitOn?: CalendarDate
  fileName?: string
}

/** Who imports into which club, and what that club has. */
export interface ImportScene {
  req: PayloadRequest
  club: Club
  today: CalendarDate
  /** Null for the command line. */
  caller: Actor | null
  customFields: CustomField[]
  feeTypes: FeeType[]
  /** The logins whose member's exit this caller may not change. */
  guardedLogins: Id[]
}

export const sceneOf = async (
  req: PayloadRequest,
  club: Club,
  caller: Actor | null,
  { lock = false } = {},
): Promise<ImportScene> => ({
  req,
  club,
  caller,
  today: todayIn(club),
  customFields: await readCustomFields(req, [club.id], { lock }),
  feeTypes: await asSystem(req, 'fee-types').all({ club: club.id }),
  guardedLogins:
    caller && !isClubAdmin(caller, club.id) ? await loginsWithRaisedRights(req, club.id) : [],
})

/** A field that the caller may not read is none to them: a match by it would tell its value. */
const offeredTargets = ({ caller, club, customFields, feeTypes, req }: ImportScene): Target[] => {
  const rules = settingsOf(req).fieldRules.members
  const record = { club: club.id }
  const isOffered = (target: BuiltInTarget): boolean => {
    if (target === 'feeType' && feeTypes.length === 0) return false
    if (!caller) return true
    if (target.startsWith('mandate.')) return can(caller, 'create', 'mandates', record)
    return target === 'groups'
      ? can(caller, 'create', 'member-groups', record)
      : mayReadField(caller, 'members', rules?.[target] ?? {}, record)
  }
  return [
    ...(Object.keys(headerNames) as BuiltInTarget[])
      .filter(isOffered)
      .map((name) => ({ name, label: say(req.i18n.language, labelOfTarget(name)) })),
    ...customFields
      .filter((field) => !caller || mayReadCustomField(caller, field))
      .map(({ name, slug }) => ({ name: customPath(slug), label: name })),
  ]
}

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
}

/** What a file is, and what its columns would become. */
export interface Survey extends Omit<Table, 'rows'> {
  headerRow: number
  columns: SurveyedColumn[]
  targets: Target[]
  /** Below the header. */
  rows: TableRow[]
}

const isDateTarget = ({ customFields }: ImportScene, target: string | null): boolean =>
  /^(\w+Date|mandate\.\w+On)$/.test(target ?? '') ||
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
  const rows = table.rows.filter((row) => row.number > header.number && !isHeader(row))
  if (rows.length > limits.rows) throw tooManyRows(req)
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.length),
    header.cells.length,
  )
  const columns = []
  for (const column of mapColumns(
    req,
    recognizer,
    Array.from({ length: width }, (_, at) => header.cells[at] ?? ''),
    options.mapping ?? {},
  )) {
    columns.push(await setImmediate(surveyColumn(scene, column, rows, options.dateOrder)))
  }
  return {
    ...table,
    headerRow: header.number,
    columns: columns.filter(({ filled, header: name }) => filled > 0 || name),
    targets: recognizer.offered,
    rows,
  }
}

const identifying = [
  'memberNumber',
  'firstName',
  'lastName',
  'name',
  'nameLastFirst',
  'organization',
  'email',
]

/** What stops an import before any row is looked at. */
export const refuseUnusable = (req: PayloadRequest, { columns, rows }: Survey): void => {
  if (!columns.some(({ target }) => identifying.includes(target ?? '')))
    throw refusal(req, 'no_name_column')
  if (rows.length === 0) throw refusal(req, 'empty_file')
  const unclear = columns.find(({ dateOrder }) => dateOrder === null)
  if (unclear) throw refusal(req, 'ambiguous_date_order', { column: nameOfColumn(unclear) })
}
