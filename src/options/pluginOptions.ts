import type { PayloadRequest } from 'payload'

import type { GuardedPage } from '../../access/pages.ts'
import type { PermissionSet } from '../../access/permissionSets.ts'
import type { OwnResource } from '../../collections/shared/clubCollection.ts'
import type { LoginData } from '../../domain/accounts/loginFields.ts'
import type { ClubHooks } from '../../domain/members/hostHooks.ts'
import type { OidcProvider } from '../../domain/oidc/options.ts'
import type { PaymentProvider } from '../../domain/payments/provider.ts'
import type { ClubSettings, RateLimit } from '../../domain/settings.ts'
import { personalFieldNames } from '../../domain/values/personalFields.ts'
import type { Language } from '../../translations/say.ts'
import type { CollectionOverride } from '../host/collections.ts'
import type { DeclarationOptions } from './declarations.ts'
import type { MailKind, MailOverride } from './mails.ts'

export const restrictableFields = [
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
  /**
   * Keeps the schema and the access rules, and turns the routes, the jobs and the panel's pages off.
   * @see docs/options.md#turning-it-off
   */
  disabled?: boolean
  /**
   * Your own code for when a member joins, leaves or is approved.
   * @see docs/options.md#hooks
   */
  hooks?: ClubHooks
  /**
   * Your own fields for a login that the plugin makes.
   * @see docs/accounts.md#your-own-fields-on-a-login
   */
  loginData?: LoginData
  /**
   * Your own wording, by the kind of mail.
   * @see docs/options.md#mail-texts
   */
  mails?: Partial<Record<MailKind, MailOverride>>
  /**
   * How fast mailings, invoices and reminders go: `atOnce` (4) in each process, `perMinute` and
   * `perHour` (no limit) in all together.
   * @see docs/mail.md#two-lanes
   */
  bulkMail?: { atOnce?: number; perMinute?: number; perHour?: number }
  /**
   * The `url` of the mailbox that reports on undelivered mail come to. It is read every `everySeconds`
   * (300).
   * @see docs/mail.md#bounces-that-come-later
   */
  bounces?: { url: string; everySeconds?: number }
  /**
   * The `provider` for paying fees and plans online. A plan lasts `graceDays` (14) after a payment has
   * failed.
   * @see docs/online-payments.md
   */
  payments?: { provider: PaymentProvider; graceDays?: number }
  /**
   * Other slugs for the plugin's collections, such as `{ members: 'people' }`. A clash with one of yours
   * stops the start, unless ours came with a later release.
   * @see docs/production.md#upgrades
   */
  slugs?: Partial<Record<OwnResource, string>>
  /**
   * Extends a collection: `{ members: ({ defaultCollection }) => … }`. Keep its access and hooks, and
   * add to them.
   */
  collections?: Partial<Record<OwnResource, CollectionOverride>>
  /**
   * Several clubs, with registration and a club switcher. Default: false.
   * @see docs/clubs.md
   */
  multiClub?: boolean
  /**
   * Lets a club's admins compose further permission sets. Default: false.
   * @see docs/permissions.md#custom-permission-sets
   */
  customPermissionSets?: boolean
  /**
   * A login proves its address before it asks to join or founds a club, and before a new one counts.
   * Default: false.
   * @see docs/clubs.md#proved-addresses
   */
  confirmLogins?: boolean
  /**
   * Logging in by a mailed link, for all but platform staff. Default: false.
   * @see docs/area.md#login-links
   */
  loginLinks?: boolean
  /**
   * The `name`, `locale` and `timeZone` of the club that the first start makes. Default: "My club", the
   * panel's fallback language, Europe/Berlin. Later starts do not read this.
   */
  firstClub?: { name?: string; locale?: Language; timeZone?: string }
  /**
   * Your own pages in place of the plugin's, as paths under `serverURL` or whole URLs: `area`, `join`,
   * `login`, and with `:token` in them `confirm`, `invitation`, `loginLink`, `password`, `verify`.
   * @see docs/website.md
   */
  links?: Partial<ClubSettings['links']>
  /**
   * Each is `{ max, windowSeconds }`. By default, an hour allows 30 requests from a `client`, 10 mails
   * to a `recipient` and 20 logged `refusals` of a user.
   * @see docs/joining.md#rate-limits
   */
  rateLimits?: Partial<Record<keyof ClubSettings['rateLimits'], Partial<RateLimit>>>
  /** How long an invitation's link lasts. Default: 14. */
  invitationDays?: number
  /** How long the audit log keeps an entry. Default: 730. */
  auditRetentionDays?: number
  /** How long an application is kept once it is decided. Default: 180. */
  requestRetentionDays?: number
  /**
   * OpenID Connect providers. Each gets a button on the login page.
   * @see docs/accounts.md#openid-connect
   */
  oidc?: readonly (Pick<OidcProvider, 'clientId' | 'clientSecret' | 'id' | 'issuer'> &
    Partial<OidcProvider>)[]
  /**
   * How many proxies in front of the app add to `X-Forwarded-For`. Default: 0.
   * @see docs/production.md#proxies-and-client-addresses
   */
  trustedProxies?: number
  /** `(req) => address`, in place of `trustedProxies`, such as from a CDN's header. */
  clientAddress?: (req: PayloadRequest) => string | null | undefined
  /**
   * False where no process lives long enough to send mail in the background. Default: true.
   * @see docs/production.md#serverless-hosts
   */
  runJobs?: boolean
  /** Where your collections have Payload's default access, only platform staff get it. Default: true. */
  narrowHostAccess?: boolean
  /**
   * The collections and globals in which your access rules see a member's login. Elsewhere they see a
   * visitor. Unset, they see every login.
   * @see docs/permissions.md#your-own-collections
   */
  memberAccess?: readonly string[]
  /**
   * Restricts built-in fields of a member to some permission sets. Admins keep every right.
   * @see docs/members.md#who-may-read-and-write-a-field
   */
  memberFields?: Partial<
    Record<RestrictableField, { readableBy?: PermissionSet[]; writableBy?: PermissionSet[] }>
  >
  /** Your own panel pages, for `canAccessPage`: `[{ path, action, resource }]`. */
  pages?: readonly GuardedPage[]
}
