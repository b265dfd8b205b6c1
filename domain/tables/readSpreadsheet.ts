import { problems } from '../../translations/problems.ts'
import { type Audience, invalidField, isRefusal, refusal } from '../refusal.ts'
import { maxTitleRows } from './formats.ts'
import type { CsvChoices } from './readCsv.ts'
import { sheetsOfOds } from './readOds.ts'
import { sheetsOfXlsx } from './readXlsx.ts'
import type { Table } from './table.ts'
import { openWorkbook } from './workbookParts.ts'

/** With this many known headers a sheet is the list, and the later ones are not read. */
const enoughHeaders = 4

/** The sheet that is named, or else the visible one that has most known headers: a cover sheet has none. */
export const readSpreadsheet = async (
  audience: Audience,
  bytes: Buffer,
  { knownHeaders, sheet: named }: Pick<CsvChoices, 'knownHeaders'> & { sheet?: string },
): Promise<Table> => {
  try {
    const parts = await openWorkbook(audience, bytes)
    const format = parts.has('xl/workbook.xml') ? 'xlsx' : 'ods'
    const sheets = await (format === 'xlsx' ? sheetsOfXlsx : sheetsOfOds)(audience, parts)
    if (format === 'ods' && sheets.length === 0)
      throw refusal(audience, 'unsupported_file', {
        kind: parts.has('content.xml') ? 'OpenDocument' : 'ZIP',
      })
    if (named !== undefined && !sheets.some(({ name }) => name === named))
      throw invalidField(audience, 'sheet', problems.choice)
    let best: Pick<Table, 'rows' | 'sheet'> & { score: number } = {
      sheet: null,
      rows: [],
      score: -1,
    }
    for (const { name, read } of sheets.filter((each) => each.name === (named ?? each.name))) {
      const rows = await read()
      // A header with nothing below it is a form to fill in.
      const known = rows
        .slice(0, -1)
        .slice(0, maxTitleRows)
        .map(({ cells }) => knownHeaders(cells))
      const score = Math.max(rows.length > 0 ? 0 : -1, ...known)
      if (score > best.score) best = { sheet: name, rows, score }
      if (score >= enoughHeaders) break
    }
    return {
      format,
      encoding: null,
      separator: null,
      sheets: sheets.map(({ name }) => name),
      sheet: best.sheet,
      rows: best.rows,
    }
  } catch (error) {
    throw isRefusal(error) ? error : refusal(audience, 'damaged_file')
  }
}
