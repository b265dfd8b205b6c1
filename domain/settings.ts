import type { Payload, PayloadRequest } from 'payload'

import type { FieldRuleTable } from '../access/fieldRules.ts'
import type { PageMap } from '../access/pages.ts'
import type { Resource } from '../access/permissionSets.ts'
import type { Language } from '../translations/say.ts'

export interface RateLimit {
  max: number
  windowSeconds: number
}

/** The plugin's options, checked and with every default filled in. */
export interface ClubSettings {
  slugs: Readonly<Record<Resource, string>>
  multiClub: boolean
  fieldRules: FieldRuleTable
  firstClub: { name?: string; locale?: Language; timeZone?: string }
  /** Paths under `serverURL`, or whole URLs. */
  links: { join: string; confirm: string }
  rateLimits: { client: RateLimit; recipient: RateLimit }
  trustedProxies: number
  clientAddress?: (req: PayloadRequest) => string | null | undefined
  runJobs: boolean
  pages: PageMap
}

export const settingsKey = 'payloadClub'

/** Kept in `config.custom`, which never reaches the browser. */
export const settingsOf = (payload: Payload): ClubSettings => {
  const settings = payload.config.custom[settingsKey] as ClubSettings | undefined
  if (!settings) throw new Error('payload-club: add clubPlugin() to the plugins of this config.')
  return settings
}

export const resourceOfSlug = (payload: Payload, slug: string): Resource | undefined => {
  const { slugs } = settingsOf(payload)
  return (Object.keys(slugs) as Resource[]).find((resource) => slugs[resource] === slug)
}
