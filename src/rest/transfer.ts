import { Readable } from 'node:stream'

import type { Endpoint, PayloadRequest } from 'payload'
import { z } from 'zod'

import { todayIn } from '../../domain/clubs/findClub.ts'
import { ownValue } from '../../domain/customFields/customValues.ts'
import type { MemberQuery } from '../../domain/members/searchMembers.ts'
import { eraseMember } from '../../domain/privacy/eraseMember.ts'
import { personalData } from '../../domain/privacy/personalData.ts'
import { settingsOf } from '../../domain/settings.ts'
import { exportMembers } from '../../domain/transfer/export/exportMembers.ts'
import { writeCsv } from '../../domain/transfer/export/writeCsv.ts'
import { writeXlsx, xlsxType } from '../../domain/transfer/export/writeXlsx.ts'
import { importReport } from '../../domain/transfer/import/importReport.ts'
import { callersScene, startImport } from '../../domain/transfer/import/runImport.ts'
import {
  type ImportOptions,
  type Survey,
  surveyFile,
} from '../../domain/transfer/import/surveyFile.ts'
import { encodings, limits, separators } from '../../domain/transfer/read/formats.ts'
import { tooLarge } from '../../domain/transfer/read/table.ts'
import { isCalendarDate } from '../../domain/values/calendarDate.ts'
import { collectionLabels } from '../../translations/labels.ts'
import { parse, readBody, readBytes } from './readBody.ts'
import { memberQuery, paging } from './register.ts'
import { download, json } from './respond.ts'

const flag = z
  .stringbool()
  .or(z.literal('').transform(() => true))
  .optional()
const day = z.string().refine(isCalendarDate).optional()

/** In a URL it is JSON. */
const asJson = (value: unknown): unknown => {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value
  } catch {
    return value
  }
}

const separatorNames: Partial<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
}

export const importQuery: z.ZodType<ImportOptions> = z.object({
  dryRun: flag,
  skipBadRows: flag,
  encoding: z.string().toLowerCase().pipe(z.enum(encodings)).optional(),
  separator: z
    .string()
    .transform((name) => ownValue(separatorNames, name) ?? name)
    .pipe(z.enum(separators))
    .optional(),
  sheet: z.string().optional(),
  headerRow: z.coerce.number().int().positive().optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  mapping: z.preprocess(asJson, z.record(z.string(), z.string().nullable())).optional(),
  mandateSignedOn: day,
  mandateLastDebitOn: day,
  fileName: z
    .string()
    .transform((name) => name.slice(0, 200).replace(/[\p{Cc}\p{Cs}]/gu, ' '))
    .optional(),
})

export const exportQuery: z.ZodType<MemberQuery & { format: 'csv' | 'xlsx' }> = z
  .object({ format: z.enum(['csv', 'xlsx']).default('csv') })
  .and(memberQuery)

export const erasure: z.ZodType<{ login?: boolean }> = z.object({ login: z.boolean().optional() })

/** The body is the file. A browser's form wraps it, which is undone here. */
const readFile = async (req: PayloadRequest): Promise<Buffer> => {
  const bytes = await readBytes(req, limits.bytes + 4096, () => tooLarge(req))
  const type = req.headers.get('Content-Type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) return bytes
  const form = await new Response(bytes, { headers: { 'Content-Type': type } })
    .formData()
    .catch(() => null)
  const file = [...(form?.values() ?? [])].find((part) => typeof part !== 'string')
  return Buffer.from(file ? await file.arrayBuffer() : new ArrayBuffer(0))
}

export type Inspection = Omit<Survey, 'rows'> & { rows: number }

export const transferEndpoints = (): Endpoint[] => [
  {
    method: 'post',
    path: '/import',
    handler: async (req) => {
      const [scene, options] = [await callersScene(req), parse(req, importQuery, req.query)]
      const { finished, id } = await startImport(scene, await readFile(req), options)
      // Where no process lives on after its answer, the answer has to wait.
      if (!settingsOf(req.payload).runJobs) await finished
      return json({ id }, 202)
    },
  },
  {
    method: 'post',
    path: '/import/inspect',
    handler: async (req) => {
      const [scene, options] = [await callersScene(req), parse(req, importQuery, req.query)]
      const survey = await surveyFile(scene, await readFile(req), options)
      return json({ ...survey, rows: survey.rows.length } satisfies Inspection)
    },
  },
  {
    method: 'get',
    path: '/export',
    handler: async (req) => {
      const { format, ...query } = parse(req, exportQuery, {
        ...req.query,
        where: asJson(req.query.where),
      })
      const { club, ...sheet } = await exportMembers(req, query)
      const title = collectionLabels.members.plural[club.locale]
      const stream = format === 'csv' ? writeCsv(sheet, club.locale) : writeXlsx(sheet, title)
      return download(
        Readable.toWeb(stream, { strategy: { highWaterMark: 2 } }) as ReadableStream,
        `${title.toLowerCase()}-${todayIn(club)}.${format}`,
        format === 'csv' ? 'text/csv; charset=utf-8' : xlsxType,
      )
    },
  },
  {
    method: 'get',
    path: '/:id/personal-data',
    handler: async (req) =>
      download(
        JSON.stringify(await personalData(req, req.routeParams?.id), null, 2),
        'personal-data.json',
        'application/json',
      ),
  },
  {
    method: 'post',
    path: '/:id/erase',
    handler: async (req) =>
      json(
        await eraseMember(req, req.routeParams?.id, parse(req, erasure, await readBody(req, req))),
      ),
  },
]

export const importEndpoints = (): Endpoint[] => [
  {
    method: 'get',
    path: '/:id/rows',
    handler: async (req) =>
      json(await importReport(req, req.routeParams?.id, parse(req, paging, req.query))),
  },
]
