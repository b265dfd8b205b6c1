import { z } from 'zod'

import type { ClubSettings } from '../../domain/settings.ts'
import { type MailKind, mailTexts } from '../../translations/mails.ts'
import { type Label, label } from './label.ts'

/** What is left out stays as it is. */
export interface MailOverride {
  subject?: Label
  greeting?: Label
  paragraphs?: Label[]
  /** The words on the link, in a mail that has one. */
  button?: Label
  footnote?: Label
}

const placeholdersIn = (text: object): string[] => JSON.stringify(text).match(/\{\w+\}/g) ?? []

const override = z.strictObject({
  subject: label.optional(),
  greeting: label.optional(),
  paragraphs: z.array(label).optional(),
  button: label.optional(),
  footnote: label.optional(),
})

const kinds = Object.keys(mailTexts) as MailKind[]

export const mailsOption: z.ZodType<ClubSettings['mails']> = z
  .partialRecord(z.enum(kinds), override)
  .superRefine((given, context) => {
    for (const kind of kinds) {
      const known = [...new Set(['{club}', ...placeholdersIn(mailTexts[kind])])]
      const unknown = placeholdersIn(given[kind] ?? {}).find((each) => !known.includes(each))
      const message = `this mail has no ${String(unknown)}. It has ${known.join(', ')}`
      if (unknown) context.addIssue({ code: 'custom', path: [kind], message })
    }
  })
  .default({})
