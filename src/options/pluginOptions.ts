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
  /** Keeps the schema and the access rules, and turns the routes, the jobs and the panel's pages off. */
  disabled?: boolean
  /** Your own code for when a member joins, leaves or is approved. */
  hooks?: ClubHooks
  /** Your own fields for a login that the plugin makes. A required `name` and `username` are filled without it. */
  loginData?: LoginData
  /** Your own wording, by the kind of mail. */
  mails?: Partial<Record<MailKind, MailOverride>>
  /** For mailings, invoices and reminders. The rates hold for all processes together, and `atOnce` for each. Default: 4 at once. */
  bulkMail?: { atOnce?: number; perMinute?: number; perHour?: number }
  /** The mailbox that reports on undelivered mail come to, as `imaps://user:password@host/folder`. Default: read every 300 seconds. */
  bounces?: { url: string; everySeconds?: number }
  /** Paying online, for fees and for plans. A plan lasts `graceDays` after a payment has failed, by default 14. */
  payments?: { provider: PaymentProvider; graceDays?: number }
  /** Other slugs for the plugin's collections. The users collection is the host's `admin.user`. */
  slugs?: Partial<Record<OwnResource, string>>
  /** Extends a collection. Keep its access and hooks, and add to them. */
  collections?: Partial<Record<OwnResource, CollectionOverride>>
  /** Shows the `club` field, and lets a request pick its club. Default: false. */
  multiClub?: boolean
  /** Lets a club's admins compose further permission sets. Default: false. */
  customPermissionSets?: boolean
  /** A login proves its address before it asks to join or founds a club, and before a new one counts. Default: false. */
  confirmLogins?: boolean
  /** Logging in by a mailed link, for all but platform staff. Default: false. */
  loginLinks?: boolean
  /** The club that the first start makes. Later starts do not read this. */
  firstClub?: { name?: string; locale?: Language; timeZone?: string }
  /** The host's own pages, as paths under `serverURL` or whole URLs. All but `area`, `join` and `login` hold `:token`. */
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
  /**
   * To your own access rules, a login that is not platform staff is a visitor, except in the
   * collections and globals listed here. Unset, your rules see every login.
   */
  memberAccess?: readonly string[]
  /** Restricts built-in fields of a member to some permission sets. Admins keep every right. */
  memberFields?: Partial<
    Record<RestrictableField, { readableBy?: PermissionSet[]; writableBy?: PermissionSet[] }>
  >
  /** The host's own panel pages, for `canAccessPage`. */
  pages?: readonly GuardedPage[]
}
