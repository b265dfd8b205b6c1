import type { Config } from 'payload'
import toSnakeCase from 'to-snake-case'

import { buildFieldRules } from '../../access/fieldRules.ts'
import { type Resource, resources } from '../../access/permissionSets.ts'
import { scopeOptionsOf } from '../../collections/plans/clubScoped.ts'
import type { OwnResource } from '../../collections/shared/clubCollection.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import type { CollectionOverride } from '../host/collections.ts'
import { subjects } from '../subjects.ts'
import { checkOptions, ownResources } from './checkOptions.ts'
import { resolveDeclarations } from './declarations.ts'
import type { ClubPluginOptions } from './pluginOptions.ts'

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

/** Collections that came after the first release. A host may have one of its own under such a name. */
const laterResources: readonly Resource[] = [
  'fee-payments',
  'fee-invoices',
  'bank-statements',
  'bank-entries',
  'club-mailings',
  'mail-deliveries',
]

/** Ours then gets `club-` in front. Slugs are compared as their tables are. */
const defaultSlugOf = (resource: Resource, { collections = [], globals = [] }: Config): string =>
  laterResources.includes(resource) &&
  [...collections, ...globals].some(({ dbName, slug }) =>
    [slug, dbName].some(
      (name) => typeof name === 'string' && toSnakeCase(name) === toSnakeCase(resource),
    ),
  )
    ? `club-${resource}`
    : resource

export const resolveOptions = (
  options: ClubPluginOptions,
  config: Config,
  usersSlug: string,
): ResolvedOptions => {
  const data = checkOptions(options)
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
    resources.map((name) => [
      name,
      name === 'users' ? usersSlug : (data.slugs[name] ?? defaultSlugOf(name, config)),
    ]),
  ) as Record<Resource, string>
  const api = config.routes?.api ?? '/api'

  const { scoped, ...declared } = resolveDeclarations(
    { capabilities, enforcement, features, roles },
    config,
    slugs,
  )
  const views = subjects
    .flatMap((subject) => Object.values(subject.views ?? {}))
    .filter(({ isOn }) => isOn?.(data) ?? true)
  const settings: ClubSettings = {
    ...rest,
    ...declared,
    subjects,
    extended: ownResources.filter(
      (resource) =>
        overrides[resource] ??
        (resource === 'members' && (data.hooks.memberJoined ?? data.hooks.memberLeft)),
    ),
    fieldRules: buildFieldRules(memberFields, data.customPermissionSets),
    slugs,
    links: {
      login: links.login,
      area: links.area ?? `${api}/club/area`,
      loginLink: links.loginLink ?? `${api}/club/login-link/:token`,
      join: links.join ?? `${api}/club/join`,
      confirm: links.confirm ?? `${api}/club/confirm/:token`,
      invitation: links.invitation ?? `${api}/club/invitation/:token`,
      password: links.password ?? `${api}/club/password/:token`,
      verify: links.verify ?? `${api}/club/verify/:token`,
    },
    pages: {
      slugs,
      scoped,
      guarded: [...views.flatMap(({ needs, path }) => (needs ? { path, ...needs } : [])), ...pages],
      open: views.flatMap(({ isOpen, path }) => (data.multiClub && isOpen ? path : [])),
      host: hostPagesOf(config, usersSlug),
    },
  }
  return { settings, overrides, narrowHostAccess }
}
