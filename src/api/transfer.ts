import { Readable } from 'node:stream'

import { z } from 'zod'

import { todayIn } from '../../domain/actor/findClub.ts'
import { settingsOf } from '../../domain/settings.ts'
import { encodings, limits, separators } from '../../domain/tables/formats.ts'
import { statusMeanings } from '../../domain/transfer/cells/words.ts'
import { archiveOfClub } from '../../domain/transfer/export/archive.ts'
import { exportMembers } from '../../domain/transfer/export/exportMembers.ts'
import { exportExtras, requireExtras } from '../../domain/transfer/export/furtherColumns.ts'
import { memberSheet } from '../../domain/transfer/export/memberSheet.ts'
import { vCardsOf } from '../../domain/transfer/export/vCards.ts'
import { importReport } from '../../domain/transfer/import/importReport.ts'
import { callersScene, startImport } from '../../domain/transfer/import/runImport.ts'
import type { ImportOptions } from '../../domain/transfer/import/scene.ts'
import { type Survey, surveyFile } from '../../domain/transfer/import/surveyFile.ts'
import { ownValue } from '../../domain/values/json.ts'
import { collectionLabels } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import { streamOf } from '../pages/shared/layout.ts'
import { archivePage } from '../pages/transfer/archive.ts'
import { addressLabels, printableList } from '../pages/transfer.ts'
import { download } from './shared/http.ts'
import { aFile, operation, type Operations } from './shared/route.ts'
import { aDay, anId, aPageOf, asJson, filterKeys, paging } from './shared/schemas.ts'
import { downloadSheet, fileNameOf, sheetTypes } from './shared/sheets.ts'
import { aSwitch, readFile, uploadKeys } from './shared/uploads.ts'

const day = aDay.optional()

const aNumber = z.string().regex(/^[1-9]\d{0,6}$/)
const aColumn = aNumber.refine((number) => Number(number) <= limits.columns)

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
  statuses: z.preprocess(asJson, z.record(z.string(), z.enum(statusMeanings))).optional(),
  edits: z.preprocess(asJson, z.record(aNumber, z.record(aColumn, z.string()))).optional(),
  rows: z.preprocess(asJson, z.record(aNumber, z.boolean())).optional(),
  mandateSignedOn: day,
  mandateLastDebitOn: day,
}) as never

const anInspection = z.object({
  format: z.enum(['csv', 'xlsx', 'ods', 'vcard']),
  encoding: z.string().nullable(),
  rivalEncoding: z.string().nullish().describe('One that fits nearly as well.'),
  separator: z.string().nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  headerRow: z.int(),
  rows: z.int(),
  otherRows: z.int().describe('Totals, titles and footers.'),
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
      looksLike: z.enum(['exit_date', 'iban', 'member_number']).optional(),
    }),
  ),
  statuses: z.array(
    z.object({ value: z.string(), count: z.int(), meaning: z.enum(statusMeanings).nullable() }),
  ),
  missingFeeTypes: z.array(z.string()),
  isOwnExport: z.boolean().describe('Its cells are then taken as they stand.'),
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

export type Inspection = Omit<Survey, 'otherRows' | 'rows'> & Record<'otherRows' | 'rows', number>

export const transferOperations = {
  'POST /members/import': operation({
    summary: 'Start importing a CSV, XLSX, ODS or vCard file',
    status: 202,
    answer: z.object({ id: anId }),
    ...upload,
    run: async (req, { query }) => {
      const { finished, id } = await startImport(
        await callersScene(req),
        await readFile(req),
        query,
      )
      // Where no process lives on after its answer, the answer has to wait.
      if (!settingsOf(req).runJobs) await finished
      return { id }
    },
  }),
  'POST /members/import/inspect': operation({
    summary: 'Tell how a file would be read',
    answer: anInspection as unknown as z.ZodType<Inspection>,
    ...upload,
    run: async (req, { query }) => {
      const survey = await surveyFile(await callersScene(req), await readFile(req), query)
      return { ...survey, rows: survey.rows.length, otherRows: survey.otherRows.length }
    },
  }),
  'GET /members/export': operation({
    summary: 'Download members as a spreadsheet, a list to print, address labels or vCards',
    query: z.object({
      format: z.enum(['csv', 'xlsx', 'list', 'labels', 'vcard']).default('csv'),
      include: z
        .string()
        .transform((list) => list.split(',').filter(Boolean))
        .pipe(z.array(z.enum(exportExtras)))
        .optional()
        .describe('Any of mandates, positions and balances, parted by commas.'),
      ...filterKeys,
    }),
    types: [...sheetTypes, 'text/html', 'text/vcard'],
    refuses: ['sort_forbidden'],
    run: async (req, { query: { format, include = [], ...query } }) => {
      await requireExtras(req, include)
      const exported = await exportMembers(req, query)
      const [{ club }, title] = [exported, collectionLabels.members.plural]
      if (format === 'list') return printableList(req, exported)
      if (format === 'labels') return addressLabels(req, exported)
      if (format !== 'vcard')
        return downloadSheet(await memberSheet(req, exported, include), format, { club, title })
      return download(
        streamOf(Readable.from(vCardsOf(exported), { objectMode: false })),
        fileNameOf(say(club.locale, title), todayIn(club), 'vcf'),
        'text/vcard; charset=utf-8',
      )
    },
  }),
  'GET /club/archive': operation({
    summary: 'Download the whole club as one ZIP',
    types: ['application/zip'],
    run: async (req) => {
      const { club, zip } = await archiveOfClub(req, archivePage)
      return download(streamOf(zip), fileNameOf(club.slug, todayIn(club), 'zip'), 'application/zip')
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
