import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

import { z } from 'zod'

import { readEnvFile } from './envFile.ts'
import { isLoopback, unsafeSettings } from './unsafeSettings.ts'

export const root: string = fileURLToPath(new URL('../..', import.meta.url))

const flag = z.enum(['0', '1'])
const folder = z.string().transform((name) => path.resolve(root, name))
const postgresUrl = z.url({ protocol: /^postgres(ql)?$/ })

/** A password with a bare /, ? or # can leave a valid URL, whose host is a part of the login. */
const mailUrl = (scheme: 'imap' | 'smtp'): z.ZodType<string> => {
  const error = `Invalid URL. Write ${scheme}s://name:password@host, and in the name and the password / as %2F, ? as %3F and # as %23.`
  return z
    .url({ protocol: new RegExp(`^${scheme}s?$`), abort: true, error })
    .refine((url) => !/:\/\/.*[/?#].*@/.test(url), { error })
}

const schema = z
  .object({
    SERVER_URL: z
      .url({ protocol: /^https?$/, abort: true })
      .refine((url) => new URL(url).href === `${new URL(url).origin}/`, {
        error: 'Give the address with no path, such as https://members.example.org.',
      })
      .transform((url) => new URL(url).origin)
      .optional(),
    HOST: z.string().default('127.0.0.1'),
    PORT: z.coerce.number().int().min(1).max(65535).default(3000),
    DATABASE_URL: postgresUrl.optional(),
    DIRECT_DATABASE_URL: postgresUrl.optional(),
    DATA_DIR: folder.prefault('.data'),
    BACKUP_DIR: folder.optional(),
    BACKUPS: z.coerce.number().int().min(0).default(14),
    PAYLOAD_SECRET: z.string().optional(),
    MAIL_FROM: z
      .string()
      .regex(/^([^<>@\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, {
        error: 'Give an address, or a name and an address: My Club <club@example.org>',
      })
      .optional(),
    SMTP_URL: mailUrl('smtp').optional(),
    IMAP_URL: mailUrl('imap').optional(),
    MAIL_PER_HOUR: z.coerce.number().int().positive().optional(),
    MAIL_PER_MINUTE: z.coerce.number().int().positive().optional(),
    STRIPE_SECRET_KEY: z.string().optional(),
    STRIPE_WEBHOOK_SECRET: z.string().optional(),
    STRIPE_API_URL: z.url({ hostname: /^(127\.0\.0\.1|localhost)$/ }).optional(),
    DEMO: z.enum(['0', '1', 'register']).optional(),
    CONFIRM_LOGINS: flag.optional(),
    ADMIN_EMAIL: z.email().optional(),
    ADMIN_PASSWORD: z.string().min(3).optional(),
    MULTI_CLUB: flag.default('0'),
    TRUSTED_PROXIES: z.coerce.number().int().min(0).optional(),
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
  .transform((given) => {
    const { DATA_DIR, HOST, SERVER_URL } = given
    // We speak no HTTPS, so a proxy does. On loopback nobody gets round it.
    const isBehindProxy = SERVER_URL?.startsWith('https:') && isLoopback(HOST)
    return {
      ...given,
      BACKUP_DIR: given.BACKUP_DIR ?? `${DATA_DIR}-backups`,
      CONFIRM_LOGINS: given.CONFIRM_LOGINS ?? (SERVER_URL ? '1' : '0'),
      DEMO: given.DEMO ?? (SERVER_URL ? '0' : '1'),
      TRUSTED_PROXIES: given.TRUSTED_PROXIES ?? (isBehindProxy ? 1 : 0),
    }
  })

/** With `SERVER_URL`, it is a production server's. */
export type Environment = z.infer<typeof schema>

/** A variable that is set comes before the file's. */
const loadFile = (): void => {
  const { ENV_FILE } = process.env
  const file = path.resolve(root, ENV_FILE ?? '.env')
  if (ENV_FILE !== '' && (ENV_FILE ?? fs.existsSync(file)))
    for (const [name, value] of Object.entries(readEnvFile(file))) process.env[name] ??= value
}

export const parseEnvironment = (variables: NodeJS.Dict<string>): Environment => {
  const given = Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== ''))
  const { data, error } = schema.safeParse(given)
  if (error) throw new Error(`Check the environment variables.\n${z.prettifyError(error)}`)
  const unsafe = data.SERVER_URL ? unsafeSettings(given) : []
  if (unsafe.length > 0)
    throw new Error(
      [
        'SERVER_URL makes this a production server, which does not start like this:',
        ...unsafe,
      ].join('\n- '),
    )
  return data
}

export const readEnvironment = (): Environment => {
  loadFile()
  // The config reads them too, and must not take an empty one for a value.
  for (const [name, value] of Object.entries(process.env))
    if (value === '' && name !== 'ENV_FILE') Reflect.deleteProperty(process.env, name)
  process.env.ENV_FILE = ''
  return parseEnvironment(process.env)
}
