import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { list, namedTable, query } from '../../store/postgres.ts'
import type { DateOrder } from '../../tables/dates.ts'
import { kindOfFile } from '../read/readStatements.ts'
import {
  type BankTable,
  isMapped,
  orderShownBy,
  surveyTable,
  type TableChoices,
  type TableOptions,
} from '../read/surveyTable.ts'
import { layoutTable } from '../tables.ts'

/* A club says once what the columns of its bank's table hold. */

export const tableOptionsOf = async (
  req: PayloadRequest,
  club: Id,
  given: Omit<TableOptions, 'remembered'>,
): Promise<TableOptions> => {
  const rows = await query(req)<{ layout: string; choices: TableChoices }>`
    select layout, choices from ${namedTable(req.payload, layoutTable)} where club_id = ${club}`
  return { ...given, remembered: new Map(rows.map(({ choices, layout }) => [layout, choices])) }
}

export const rememberChoices = async (
  req: PayloadRequest,
  club: Id,
  layouts: readonly string[],
  { dateOrder, mapping }: TableChoices,
): Promise<void> => {
  if (!dateOrder && !mapping) return
  await query(
    req,
  )`insert into ${namedTable(req.payload, layoutTable)} as l (club_id, layout, choices)
    select ${club}, unnest(${list(layouts)}::text[]), ${JSON.stringify({ dateOrder, mapping })}::jsonb
    on conflict (club_id, layout) do update set choices = l.choices || excluded.choices`
}

export interface Columns extends Pick<BankTable, 'columns'> {
  isMapped: boolean
  dateOrder: DateOrder | null
  /** Its dates do not show whether the day or the month comes first. */
  needsDateOrder: boolean
}

/** How a table would be read. Any other file has no columns. */
export const inspectStatement = async (
  req: PayloadRequest,
  readBytes: () => Promise<Buffer>,
  given: Omit<TableOptions, 'remembered'>,
): Promise<Columns> => {
  const club = await clubWithRight(req, 'create', 'bank-statements')
  const bytes = await readBytes()
  if ((await kindOfFile(req, bytes)) !== 'table')
    return { columns: [], isMapped: true, dateOrder: null, needsDateOrder: false }
  const table = await surveyTable(req, bytes, await tableOptionsOf(req, club.id, given))
  return {
    columns: table.columns,
    isMapped: isMapped(table),
    dateOrder: table.dateOrder ?? null,
    needsDateOrder: orderShownBy(table) === null,
  }
}
