import { type PhraseValues, speaker } from '../../../translations/say.ts'
import { importNotes, rowNotes, transferTexts } from '../../../translations/transfer.ts'
import type { Column } from '../columns/headerNames.ts'
import { nameOfColumn } from '../columns/mapColumns.ts'
import type { ImportNote } from '../rows.ts'
import { isWarning } from '../warnings.ts'
import type { Planner } from './planner.ts'
import type { Survey } from './surveyFile.ts'

const maxNamedRows = 20
export const maxOtherRows = 200

type ColumnNote = [keyof typeof importNotes, Column, PhraseValues]

const ofColumns = ({ reader }: Planner, { columns }: Survey): ColumnNote[] =>
  columns.flatMap((column): ColumnNote[] => {
    const [outranked, count] = [reader.outranked.get(column.number), column.filled]
    if (column.target === null)
      return [
        [
          column.looksLike ? `looks_like_${column.looksLike}` : 'unmapped_column',
          column,
          { count },
        ],
      ]
    return outranked ? [['outranked_column', column, { count: outranked }]] : []
  })

/** What to know about a file, though it stops nothing. The warnings come first. */
export const notesOf = (
  planner: Planner,
  survey: Survey,
  newGroups: readonly string[],
): ImportNote[] => {
  const { ibansWithoutDate, reader, scene } = planner
  const { columns, encoding, missingFeeTypes, otherRows, rivalEncoding, sheet, sheets, statuses } =
    survey
  const speak = speaker(scene.req.i18n.language)
  const note = (
    code: keyof typeof importNotes,
    column: Column | undefined,
    values: PhraseValues,
  ): ImportNote => ({
    code,
    column: column ? nameOfColumn(column) : null,
    message: speak(importNotes[code], values),
  })
  const columnOf = (wanted: string): Column | undefined =>
    columns.find(({ target, wouldBe }) => (target ?? wouldBe) === wanted)
  const unknown = statuses.filter(({ meaning }) => meaning === null)
  const ofRows = [...reader.noted].map(([code, rows]) => {
    const named = rows.slice(0, maxNamedRows).join(', ') + (rows.length > maxNamedRows ? ' …' : '')
    const message = `${speak(rowNotes[code])} ${speak(transferTexts.inRows, { rows: named, count: rows.length })}`
    return { code, column: null, message, row: rows[0], rows: rows.slice(0, 1000) }
  })
  return [
    ...(rivalEncoding
      ? [note('encoding_unsure', undefined, { encoding: encoding ?? '', rival: rivalEncoding })]
      : []),
    ...ofColumns(planner, survey).map((each) => note(...each)),
    ...(sheets.length > 1
      ? [
          note('other_sheets', undefined, {
            sheet: sheet ?? '',
            others: sheets.filter((name) => name !== sheet).join(', '),
          }),
        ]
      : []),
    ...(ibansWithoutDate > 0
      ? [note('mandate_date_missing', columnOf('mandate.iban'), { count: ibansWithoutDate })]
      : []),
    ...(unknown.length > 0
      ? [
          note('unknown_status', columnOf('status'), {
            count: unknown.reduce((sum, { count }) => sum + count, 0),
          }),
        ]
      : []),
    ...(missingFeeTypes.length > 0 && scene.feeTypes.length === 0
      ? [note('no_fee_types', columnOf('feeType'), {})]
      : []),
    ...(newGroups.length > 0
      ? [
          note('new_groups', undefined, {
            names: newGroups.slice(0, 100).join(', '),
            count: newGroups.length,
          }),
        ]
      : []),
    ...ofRows,
    ...otherRows
      .slice(0, maxOtherRows)
      .map(({ number }) => ({ ...note('not_a_member', undefined, { row: number }), row: number })),
    ...(otherRows.length > maxOtherRows
      ? [note('more_rows_left_out', undefined, { count: otherRows.length - maxOtherRows })]
      : []),
  ].sort((a, b) => Number(isWarning(b)) - Number(isWarning(a)))
}
