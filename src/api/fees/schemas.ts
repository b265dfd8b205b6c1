import type { Where } from 'payload'
import { z } from 'zod'

import { type Id } from '../../../access/actor.ts'
import type { Mailed } from '../../../domain/fees/feeMailQueue.ts'
import { inGraphQL, named } from '../shared/graphQLTypes.ts'
import { aKey, anId, aText, filterKeys } from '../shared/schemas.ts'

export const money: z.ZodInt = inGraphQL(z.int(), { isLarge: true }).describe('In minor units.')

export const countAndTotal: Record<'count' | 'total', z.ZodInt> = { count: z.int(), total: money }

export const anyText: z.ZodNullable<z.ZodString> = z.string().nullable()

export const mailed: z.ZodType<Mailed> = named('ClubMailed', {
  mailed: z.int(),
  withoutEmail: z.array(anId),
  recipients: z.array(anId).optional(),
  sample: named('ClubMailSample', { name: aText, subject: aText, text: aText }).optional(),
})

const invoicingKeys = {
  cycles: z.array(aKey).optional(),
  where: filterKeys.where,
  mail: z.boolean().optional(),
}

export const anInvoicing = (
  object: (keys: typeof invoicingKeys) => z.ZodObject<typeof invoicingKeys>,
): z.ZodType<
  { selection: Where; mail?: boolean },
  { cycles?: Id[]; where?: Where; mail?: boolean }
> =>
  object(invoicingKeys)
    .refine(({ cycles, where }) => cycles ?? where, {
      path: ['cycles'],
      params: { isMissing: true },
    })
    .transform(({ cycles, mail, where }) => ({
      selection: !cycles && where ? where : { id: { in: cycles } },
      mail,
    }))

/** What each operation on fees counts towards GraphQL's limit. */
export const cost = 100
