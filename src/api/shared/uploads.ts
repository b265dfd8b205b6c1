import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import { limits } from '../../../domain/tables/formats.ts'
import { tooLarge } from '../../../domain/tables/table.ts'
import { readBytes } from './http.ts'
import { asJson } from './schemas.ts'

/** The body is the file. A browser's form wraps it, which is undone here. */
export const readFile = async (req: PayloadRequest): Promise<Buffer> => {
  const bytes = await readBytes(req, limits.bytes + 4096, () => tooLarge(req))
  const type = req.headers.get('Content-Type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) return bytes
  const form = await new Response(bytes, { headers: { 'Content-Type': type } })
    .formData()
    .catch(() => null)
  const file = [...(form?.values() ?? [])].find((part) => typeof part !== 'string')
  return Buffer.from(file ? await file.arrayBuffer() : new ArrayBuffer(0))
}

/** In a URL, its name alone says yes. */
export const aSwitch: z.ZodOptional<z.ZodType<boolean, boolean | string>> = z
  .union([z.stringbool(), z.boolean(), z.literal('').transform(() => true)])
  .optional()

/** What the query of any upload may have. It is strict, or a mistyped `dryRun` would import for real. */
export const uploadKeys: z.ZodRawShape = {
  club: z.string().optional(),
  locale: z.string().optional(),
  depth: z.unknown().optional(),
  dryRun: aSwitch,
  sheet: z.string().optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  mapping: z.preprocess(asJson, z.record(z.string(), z.string().nullable())).optional(),
  fileName: z
    .string()
    .transform((name) => name.slice(0, 200).replace(/[\p{Cc}\p{Cs}]/gu, ' '))
    .optional(),
}
