import type { CollectionConfig, Config, PayloadRequest } from 'payload'
import { z } from 'zod'

import { buildFieldRules } from '../../access/fieldRules.ts'
import { type GuardedPage, views } from '../../access/pages.ts'
import {
  actions,
  type PermissionSet,
  permissionSets,
  type Resource,
  resources,
} from '../../access/permissionSets.ts'
import { scopeOptionsOf } from '../../collections/clubScoped.ts'
import type { OwnResource } from '../../collections/shared/clubCollection.ts'
import type { ClubHooks } from '../../domain/members/hostHooks.ts'
import { isPersonalField, personalFieldNames } from '../../domain/members/personalFields.ts'
import type { ClubSettings, OidcProvider, RateLimit } from '../../domain/settings.ts'
import { isTimeZone } from '../../domain/values/calendarDate.ts'
import type { MailKind } from '../../translations/mails.ts'
import { type Language, languages } from '../../translations/say.ts'
import { type DeclarationOptions, declarationsShape, resolveDeclarations } from './declarations.ts'
import { type MailOverride, mailsOption } from './mails.ts'

export type CollectionOverride = (args: { defaultCollection: CollectionConfig }) => CollectionConfig

const restrictableFields = [
  ...personalFieldNames,
  'memberNumber',
  'joinDate',
  'exitDate',
  'notes',
  'user',
  'guardians',
] as const
type RestrictableField = (typeof restrictableFields)[number]

export interface ClubPluginOptions extends DeclarationOptions {
  /** Keeps the schema and the access rules, and turns the routes, the jobs and the panel's pages off. */
  disabled?: boolean
  /** Your own code for when a member joins, leaves or is approved. */
  hooks?: ClubHooks
  /** Your own wording, by the kind of mail. */
  mails?: Partial<Record<MailKind, MailOverride>>
  /** Other slugs for the plugin's collections. The users collection is the host's `admin.user`. */
  slugs?: Partial<Record<OwnResource, string>>
  /** Extends a collection. Keep its access and hooks, and add to them. */
  collections?: Partial<Record<OwnResource, CollectionOverride>>
  /** Shows the `club` field, and lets a request pick its club. Default: false. */
  multiClub?: boolean
  /** Lets a club's admins compose further permission sets. Default: false. */
  customPermissionSets?: boolean
  /** The club that the first start makes. Later starts do not read this. */
  firstClub?: { name?: string; locale?: Language; timeZone?: string }
  /** The host's own pages, as paths under `serverURL` or whole URLs. All but `join` and `login` hold `:token`. */
  links?: Partial<ClubSettings['links']>
  /** An hour, by default: 30 requests from a client, 10 mails to a recipient, 20 logged refusals of a user. */
  rateLimits?: Partial<Record<keyof ClubSettings['rateLimits'], Partial<RateLimit>>>
  /** How long an invitation's link lasts. Default: 14. */
  invitationDays?: number
  /** How long the audit log keeps an entry. Default: 730. */
  auditRetentionDays?: number
  /** How long an application is kept once it is decided. Default: 180. */
  requestRetentionDays?: number
  /** OpenID Connect providers. Each gets a button on the login page. */
  oidc?: readonly (Pick<OidcProvider, 'clientId' | 'clientSecret' | 'id' | 'issuer'> &
    Partial<OidcProvider>)[]
  /** How many proxies in front of the app add to `X-Forwarded-For`. Default: 0. */
  trustedProxies?: number
  /** Reads the client's address some other way, such as from a CDN's header. */
  clientAddress?: (req: PayloadRequest) => string | null | undefined
  /** False where no process lives long enough to send mail in the background. Default: true. */
  runJobs?: boolean
  /** False leaves host collections on Payload's default access open to every login. */
  narrowHostAccess?: boolean
  /** Restricts built-in fields of a member to some permission sets. Admins keep every right. */
  memberFields?: Partial<
    Record<RestrictableField, { readableBy?: PermissionSet[]; writableBy?: PermissionSet[] }>
  >
  /** The host's own panel pages, for `canAccessPage`. */
  pages?: readonly GuardedPage[]
}

const ownResources = resources.filter((resource) => resource !== 'users')

const aFunction = <Fn>(): z.ZodType<Fn> =>
  z.custom<Fn>((value) => typeof value === 'function', 'must be a function')

const link = z.string().regex(/^(\/(?!\/)|https?:\/\/)/, 'must start with "/" or be a whole URL')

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
  mails: mailsOption,
  oidc: z
    .array(provider)
    .refine(
      (all) => new Set(all.map(({ id }) => id)).size === all.length,
      'each id must be different',
    )
    .default([]),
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
    .default({}),
  slugs: z
    .partialRecord(z.enum(ownResources), z.string().regex(/^[a-z][\w-]*$/i, 'must be a slug'))
    .default({}),
  collections: z.partialRecord(z.enum(ownResources), aFunction<CollectionOverride>()).default({}),
  multiClub: z.boolean().default(false),
  customPermissionSets: z.boolean().default(false),
  ...declarationsShape,
  firstClub: z
    .strictObject({
      name: z.string().trim().min(1).optional(),
      locale: z.enum(languages).optional(),
      timeZone: z.string().refine(isTimeZone, 'must be a zone such as Europe/Berlin').optional(),
    })
    .default({}),
  links: z
    .strictObject({
      join: link.optional(),
      login: link.optional(),
      confirm: tokenLink,
      invitation: tokenLink,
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

export interface ResolvedOptions {
  settings: ClubSettings
  overrides: Partial<Record<OwnResource, CollectionOverride>>
  narrowHostAccess: boolean
}

const hostPagesOf = ({ collections = [], globals = [] }: Config, usersSlug: string): string[] => [
  ...collections
    .filter((each) => each.slug !== usersSlug && !scopeOptionsOf(each))
    .map(({ slug }) => `/collections/${slug}/*`),
  ...globals.map(({ slug }) => `/globals/${slug}/*`),
]

export const resolveOptions = (
  options: ClubPluginOptions,
  config: Config,
  usersSlug: string,
): ResolvedOptions => {
  const { data, error } = optionsSchema.safeParse(options)
  if (error) throw new Error(`payload-club: check the options.\n${z.prettifyError(error)}`)
  const {
    capabilities,
    collections: overrides,
    enforcement,
    features,
    links,
    memberFields,
    narrowHostAccess,
    pages,
    roles,
    ...rest
  } = data

  const slugs = Object.fromEntries(
    resources.map((name) => [name, name === 'users' ? usersSlug : (data.slugs[name] ?? name)]),
  ) as Record<Resource, string>
  const api = config.routes?.api ?? '/api'

  const { scoped, ...declared } = resolveDeclarations(
    { capabilities, enforcement, features, roles },
    config,
    slugs,
  )
  const settings: ClubSettings = {
    ...rest,
    ...declared,
    extended: ownResources.filter(
      (resource) =>
        overrides[resource] ??
        (resource === 'members' && (data.hooks.memberJoined ?? data.hooks.memberLeft)),
    ),
    fieldRules: buildFieldRules(memberFields),
    slugs,
    links: {
      login: links.login,
      join: links.join ?? `${api}/club/join`,
      confirm: links.confirm ?? `${api}/club/confirm/:token`,
      invitation: links.invitation ?? `${api}/club/invitation/:token`,
      password: links.password ?? `${api}/club/password/:token`,
      verify: links.verify ?? `${api}/club/verify/:token`,
    },
    pages: {
      slugs,
      scoped,
      guarded: [
        { path: views.import, action: 'create', resource: 'member-imports' },
        { path: views.rights, action: 'read', resource: 'roles' },
        ...pages,
      ],
      open: data.multiClub ? [views.onboarding] : [],
      host: hostPagesOf(config, usersSlug),
    },
  }
  return { settings, overrides, narrowHostAccess }
}
