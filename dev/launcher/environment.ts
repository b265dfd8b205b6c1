import path from 'node:path'
import { fileURLToPath } from 'node:url'

import { z } from 'zod'

export const root: string = fileURLToPath(new URL('../..', import.meta.url))

const flag = z.enum(['0', '1'])

const schema = z
  .object({
    PORT: z.coerce.number().int().min(1).max(65535).default(3000),
    DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
    DATA_DIR: z
      .string()
      .default('.data')
      .transform((folder) => path.resolve(root, folder)),
    SMTP_URL: z.url({ protocol: /^smtps?$/ }).optional(),
    IMAP_URL: z.url({ protocol: /^imaps?$/ }).optional(),
    MAIL_PER_HOUR: z.coerce.number().int().positive().optional(),
    MAIL_PER_MINUTE: z.coerce.number().int().positive().optional(),
    STRIPE_SECRET_KEY: z.string().optional(),
    STRIPE_WEBHOOK_SECRET: z.string().optional(),
    STRIPE_API_URL: z.url({ hostname: /^(127\.0\.0\.1|localhost)$/ }).optional(),
    DEMO: flag.default('1'),
    ADMIN_EMAIL: z.email().optional(),
    ADMIN_PASSWORD: z.string().min(3).optional(),
    MULTI_CLUB: flag.default('0'),
    TRUSTED_PROXIES: z.coerce.number().int().min(0).default(0),
  })
  .refine(({ ADMIN_EMAIL, ADMIN_PASSWORD }) => !ADMIN_EMAIL === !ADMIN_PASSWORD, {
    error: 'Set both ADMIN_EMAIL and ADMIN_PASSWORD, or neither.',
  })
  .refine(
    ({ STRIPE_SECRET_KEY, STRIPE_WEBHOOK_SECRET }) => !STRIPE_SECRET_KEY === !STRIPE_WEBHOOK_SECRET,
    {
      error: 'Set both STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET, or neither.',
    },
  )

export type Environment = z.infer<typeof schema>

export const readEnvironment = (): Environment => {
  const given = Object.entries(process.env).filter(([, value]) => value !== '')
  const { data, error } = schema.safeParse(Object.fromEntries(given))
  if (error) throw new Error(`Check the environment variables.\n${z.prettifyError(error)}`)
  return data
}
