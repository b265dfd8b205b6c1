import type { Payload, PayloadRequest, SanitizedCollectionConfig } from 'payload'

import type { Capability } from '../access/capabilities.ts'
import type { FieldRuleTable } from '../access/fieldRules.ts'
import type { PageMap } from '../access/pages.ts'
import type { PermissionSet, Resource } from '../access/permissionSets.ts'
import type { Language, Phrase } from '../translations/say.ts'

export interface RateLimit {
  max: number
  windowSeconds: number
}

/** A system role that every club gets. */
export interface HostRole {
  key: string
  name: Phrase
  description?: Phrase
  permissionSet: PermissionSet
}

/** The plugin's options, checked and with every default filled in. Subjects add theirs to it. */
export interface ClubSettings {
  slugs: Readonly<Record<Resource, string>>
  disabled: boolean
  multiClub: boolean
  customPermissionSets: boolean
  confirmLogins: boolean
  loginLinks: boolean
  capabilities: readonly Capability[]
  roles: readonly HostRole[]
  fieldRules: FieldRuleTable
  firstClub: { name?: string; locale?: Language; timeZone?: string }
  /** Paths under `serverURL`, or whole URLs. */
  links: {
    login?: string
    area: string
    loginLink: string
    join: string
    confirm: string
    invitation: string
    password: string
    verify: string
  }
  rateLimits: { client: RateLimit; recipient: RateLimit; refusals: RateLimit }
  invitationDays: number
  auditRetentionDays: number
  requestRetentionDays: number
  /** The collections that the host has changed or has hooks on. */
  extended: readonly Resource[]
  trustedProxies: number
  clientAddress?: (req: PayloadRequest) => string | null | undefined
  runJobs: boolean
  /** The host's collections and globals whose rules see members. Unset, all of them do. */
  memberAccess?: readonly string[]
  pages: PageMap
}

export const settingsKey = 'payloadClub'

export const payloadOf = (from: Payload | PayloadRequest): Payload =>
  'payload' in from ? from.payload : from

/** Kept in `config.custom`, which never reaches the browser. */
export const settingsOf = (from: Payload | PayloadRequest): ClubSettings => {
  const settings = payloadOf(from).config.custom[settingsKey] as ClubSettings | undefined
  if (!settings) throw new Error('payload-club: add clubPlugin() to the plugins of this config.')
  return settings
}

export const configOf = (payload: Payload, resource: Resource): SanitizedCollectionConfig => {
  const collection = payload.collections[settingsOf(payload).slugs[resource]]
  if (!collection)
    throw new Error(`payload-club: a later plugin has removed the collection ${resource}.`)
  return collection.config
}

export const verifiesLogins = (payload: Payload): boolean =>
  Boolean(configOf(payload, 'users').auth.verify)

export const resourceOfSlug = (payload: Payload, slug: string): Resource | undefined => {
  const { slugs } = settingsOf(payload)
  return (Object.keys(slugs) as Resource[]).find((resource) => slugs[resource] === slug)
}

/** A host's collection that `clubScoped` has wrapped. */
export const isScoped = (payload: Payload, slug: string): boolean =>
  Object.hasOwn(settingsOf(payload).pages.scoped, slug)

/** The plugin answers for its own collections, the logins, and those that `clubScoped` has wrapped. */
export const isGuarded = (payload: Payload, slug: string): boolean =>
  resourceOfSlug(payload, slug) !== undefined || isScoped(payload, slug)
