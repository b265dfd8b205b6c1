import { Readable } from 'node:stream'

import { z } from 'zod'

import { todayIn } from '../../domain/actor/findClub.ts'
import { encodings, separators } from '../../domain/tables/formats.ts'
import { exportMembers } from '../../domain/transfer/export/exportMembers.ts'
import { memberSheet } from '../../domain/transfer/export/memberSheet.ts'
import { vCardsOf } from '../../domain/transfer/export/vCards.ts'
import { importReport } from '../../domain/transfer/import/importReport.ts'
import { callersScene, startImport } from '../../domain/transfer/import/runImport.ts'
import {
  type ImportOptions,
  type Survey,
  surveyFile,
} from '../../domain/transfer/import/surveyFile.ts'
import { ownValue } from '../../domain/values/json.ts'
import { collectionLabels } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import { streamOf } from '../pages/shared/layout.ts'
import { addressLabels, printableList } from '../pages/transfer.ts'
import { download } from './shared/http.ts'
import { aFile, operation, type Operations } from './shared/route.ts'
import { aDay, anId, aPageOf, filterKeys, paging } from './shared/schemas.ts'
import { downloadSheet, fileNameOf, sheetTypes } from './shared/sheets.ts'
import { answerWithId, aSwitch, readFile, uploadKeys } from './shared/uploads.ts'

const day = aDay.optional()

const separatorNames: Partial<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
}

export const importQuery: z.ZodType<ImportOptions, ImportOptions> = z.strictObject({
  ...uploadKeys,
  skipBadRows: aSwitch,
  encoding: z.string().toLowerCase().pipe(z.enum(encodings)).optional(),
  separator: z
    .string()
    .transform((name) => ownValue(separatorNames, name) ?? name)
    .pipe(z.enum(separators))
    .optional(),
  headerRow: z.coerce.number().int().nonnegative().optional(),
  mandateSignedOn: day,
  mandateLastDebitOn: day,
}) as never

const anInspection = z.object({
  format: z.enum(['csv', 'xlsx']),
  encoding: z.string().nullable(),
  separator: z.string().nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  headerRow: z.int(),
  rows: z.int(),
  columns: z.array(
    z.object({
      number: z.int(),
      header: z.string(),
      name: z.string(),
      target: z.string().nullable(),
      fittingType: z.string().describe('The type of a custom field that would take its cells.'),
      dateOrder: z.enum(['dmy', 'mdy']).nullish(),
      filled: z.int(),
      samples: z.array(z.string()),
    }),
  ),
  targets: z.array(z.object({ name: z.string(), label: z.string() })),
})

const aReportRow = z.object({
  row: z.int(),
  action: z.enum(['create', 'update']),
  member: anId.nullable(),
  name: z.string().nullable(),
  changes: z.record(z.string(), z.object({ from: z.unknown(), to: z.unknown() })),
})

const upload = {
  query: importQuery,
  form: aFile,
  refuses: [
    'ambiguous_date_order',
    'damaged_file',
    'damaged_vcard',
    'empty_file',
    'field_forbidden',
    'file_too_large',
    'mixed_encoding',
    'no_name_column',
    'too_many_columns',
    'too_many_rows',
    'unclosed_quote',
    'unsupported_file',
  ],
} as const

export type Inspection = Omit<Survey, 'rows'> & { rows: number }

export const transferOperations = {
  'POST /members/import': operation({
    summary: 'Start importing a CSV or XLSX file',
    status: 202,
    answer: z.object({ id: anId }),
    ...upload,
    run: async (req, { query }) =>
      answerWithId(req, await startImport(await callersScene(req), await readFile(req), query)),
  }),
  'POST /members/import/inspect': operation({
    summary: 'Tell how a file would be read',
    answer: anInspection as unknown as z.ZodType<Inspection>,
    ...upload,
    run: async (req, { query }) => {
      const survey = await surveyFile(await callersScene(req), await readFile(req), query)
      return { ...survey, rows: survey.rows.length }
    },
  }),
  'GET /members/export': operation({
    summary: 'Download members as a spreadsheet, a list to print, address labels or vCards',
    query: z.object({
      format: z.enum(['csv', 'xlsx', 'list', 'labels', 'vcard']).default('csv'),
      ...filterKeys,
    }),
    types: [...sheetTypes, 'text/html', 'text/vcard'],
    refuses: ['sort_forbidden'],
    run: async (req, { query: { format, ...query } }) => {
      const exported = await exportMembers(req, query)
      const [{ club }, title] = [exported, collectionLabels.members.plural]
      if (format === 'list') return printableList(req, exported)
      if (format === 'labels') return addressLabels(req, exported)
      if (format !== 'vcard')
        return downloadSheet(await memberSheet(req, exported), format, { club, title })
      return download(
        streamOf(Readable.from(vCardsOf(exported), { objectMode: false })),
        fileNameOf(say(club.locale, title), todayIn(club), 'vcf'),
        'text/vcard; charset=utf-8',
      )
    },
  }),
  'GET /member-imports/:id/rows': operation({
    summary: 'List what an import changes, row by row',
    query: paging,
    answer: aPageOf('ClubImportRows', aReportRow),
    graphQL: 'memberImportRows',
    cost: 100,
    run: (req, { id, query }) => importReport(req, id, query),
  }),
} satisfies Operations
