import { z } from 'zod'

import type { Mailed } from '../../../domain/fees/feeMailQueue.ts'
import { inGraphQL, named } from '../shared/graphQLTypes.ts'
import { anId, aText } from '../shared/schemas.ts'

export const money: z.ZodInt = inGraphQL(z.int(), { isLarge: true }).describe('In minor units.')

export const countAndTotal: Record<'count' | 'total', z.ZodInt> = { count: z.int(), total: money }

export const anyText: z.ZodNullable<z.ZodString> = z.string().nullable()

export const mailed: z.ZodType<Mailed> = named('ClubMailed', {
  mailed: z.int(),
  withoutEmail: z.array(anId),
  recipients: z.array(anId).optional(),
  sample: named('ClubMailSample', { name: aText, subject: aText, text: aText }).optional(),
})

/** What each operation on fees counts towards GraphQL's limit. */
export const cost = 100
