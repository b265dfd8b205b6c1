import { z } from 'zod'

import { actions, permissionSets, resources } from '../../access/permissionSets.ts'
import type { LoginData } from '../../domain/accounts/loginFields.ts'
import type { ClubHooks } from '../../domain/members/hostHooks.ts'
import { authMethods } from '../../domain/oidc/options.ts'
import type { PaymentProvider } from '../../domain/payments/provider.ts'
import type { RateLimit } from '../../domain/settings.ts'
import { isTimeZone } from '../../domain/values/calendarDate.ts'
import { isObject } from '../../domain/values/json.ts'
import { isPersonalField } from '../../domain/values/personalFields.ts'
import { spokenLanguages } from '../../translations/say.ts'
import type { CollectionOverride } from '../host/collections.ts'
import { declarationsShape } from './declarations.ts'
import { mailsOption } from './mails.ts'
import { type ClubPluginOptions, restrictableFields } from './pluginOptions.ts'

export const ownResources = resources.filter((resource) => resource !== 'users')

const aFunction = <Fn>(): z.ZodType<Fn> =>
  z.custom<Fn>((value) => typeof value === 'function', 'must be a function')

const link = z
  .string()
  .refine(
    (given) => /^(\/(?!\/)|https?:\/\/)\S*$/.test(given) && URL.canParse(given, 'https://host'),
    'must start with "/" or be a whole URL',
  )

const rateLimit = (max: number): z.ZodPrefault<z.ZodType<RateLimit, Partial<RateLimit>>> =>
  z
    .strictObject({
      max: z.int().positive().default(max),
      windowSeconds: z.int().positive().default(3600),
    })
    .prefault({})

const sets = z.array(z.enum(permissionSets)).optional()

const tokenLink = link.includes(':token').optional()

const provider = z
  .strictObject({
    id: z.string().regex(/^[a-z0-9-]+$/, 'must be lower-case letters, digits and hyphens'),
    label: z.string().min(1).optional(),
    issuer: z
      .url()
      .regex(
        /^(https:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])([:/]|$))/,
        'must be https, except on loopback',
      ),
    clientId: z.string().min(1),
    clientSecret: z.string().min(1),
    authMethod: z.enum(authMethods).optional(),
    scope: z.string().includes('openid').default('openid email profile'),
    claims: z
      .record(
        z
          .string()
          .refine(
            (name) =>
              name.startsWith('customFields.') || (name !== 'email' && isPersonalField(name)),
            'is no field that a claim can fill',
          ),
        z.string(),
      )
      .default({}),
    trust: z.boolean().default(false),
  })
  .transform((given) => ({ ...given, label: given.label ?? given.id }))

const optionsSchema = z.strictObject({
  disabled: z.boolean().default(false),
  hooks: z
    .strictObject({
      memberJoined: aFunction<ClubHooks['memberJoined']>().optional(),
      memberLeft: aFunction<ClubHooks['memberLeft']>().optional(),
      memberApproved: aFunction<ClubHooks['memberApproved']>().optional(),
    })
    .default({}),
  loginData: aFunction<LoginData>().optional(),
  mails: mailsOption,
  bulkMail: z
    .strictObject({
      atOnce: z.int().min(1).max(40).default(4),
      perMinute: z.int().positive().optional(),
      perHour: z.int().positive().optional(),
    })
    .prefault({}),
  bounces: z
    .strictObject({
      url: z.url({ protocol: /^imaps?$/, error: 'must be like imaps://user:password@host/INBOX' }),
      everySeconds: z.int().nonnegative().default(300),
    })
    .optional(),
  oidc: z
    .array(provider)
    .refine(
      (all) => new Set(all.map(({ id }) => id)).size === all.length,
      'each id must be different',
    )
    .default([]),
  payments: z
    .strictObject({
      provider: z.custom<PaymentProvider>(
        (given) => isObject(given) && typeof given.startCheckout === 'function',
        'must be a provider, such as stripeProvider({ … }) from "payload-club/stripe"',
      ),
      graceDays: z.int().min(1).max(365).default(14),
    })
    .optional(),
  invitationDays: z.int().min(1).max(365).default(14),
  auditRetentionDays: z.int().min(1).max(36_500).default(730),
  requestRetentionDays: z.int().min(1).max(36_500).default(180),
  memberFields: z
    .partialRecord(
      z.enum(restrictableFields),
      z.strictObject({ readableBy: sets, writableBy: sets }),
    )
    .refine(
      ({ firstName, lastName }) => !firstName?.readableBy && !lastName?.readableBy,
      'firstName and lastName cannot be hidden: the name is how a member is shown everywhere',
    )
    .refine(
      ({ organization }) => !organization?.readableBy,
      'organization cannot be hidden: it is a name',
    )
    .default({}),
  slugs: z
    .partialRecord(z.enum(ownResources), z.string().regex(/^[a-z][\w-]*$/i, 'must be a slug'))
    .default({}),
  collections: z.partialRecord(z.enum(ownResources), aFunction<CollectionOverride>()).default({}),
  multiClub: z.boolean().default(false),
  customPermissionSets: z.boolean().default(false),
  confirmLogins: z.boolean().default(false),
  loginLinks: z.boolean().default(false),
  ...declarationsShape,
  firstClub: z
    .strictObject({
      name: z.string().trim().min(1).optional(),
      locale: z.lazy(() => z.enum(spokenLanguages())).optional(),
      timeZone: z.string().refine(isTimeZone, 'must be a zone such as Europe/Berlin').optional(),
    })
    .default({}),
  links: z
    .strictObject({
      area: link.optional(),
      join: link.optional(),
      login: link.optional(),
      confirm: tokenLink,
      invitation: tokenLink,
      loginLink: tokenLink,
      password: tokenLink,
      verify: tokenLink,
    })
    .default({}),
  rateLimits: z
    .strictObject({ client: rateLimit(30), recipient: rateLimit(10), refusals: rateLimit(20) })
    .prefault({}),
  trustedProxies: z.int().nonnegative().default(0),
  clientAddress: aFunction<NonNullable<ClubPluginOptions['clientAddress']>>().optional(),
  runJobs: z.boolean().default(true),
  narrowHostAccess: z.boolean().default(true),
  memberAccess: z.array(z.string()).optional(),
  pages: z
    .array(
      z.strictObject({
        path: z.string().startsWith('/'),
        action: z.enum(actions),
        resource: z.enum(resources),
      }),
    )
    .default([]),
})

export const checkOptions = (options: ClubPluginOptions): z.output<typeof optionsSchema> => {
  const { data, error } = optionsSchema.safeParse(options)
  if (error) throw new Error(`payload-club: check the options.\n${z.prettifyError(error)}`)
  return data
}
