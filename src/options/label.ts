import { z } from 'zod'

import type { Phrase } from '../../translations/say.ts'

/** One text for every language, or English with a translation. */
export type Label = string | { en: string; de?: string }

const words = z.string().trim().min(1)

export const label: z.ZodType<Phrase, Label> = z
  .union(
    [words, z.strictObject({ en: words, de: words.optional() })],
    'must be a text or { en, de }',
  )
  .transform((given) =>
    typeof given === 'string'
      ? { en: given, de: given }
      : { en: given.en, de: given.de ?? given.en },
  )
