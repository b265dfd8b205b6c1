import { type Actor, assignmentIn, isPlatformAdmin } from './actor.ts'
import { runsInstallation, scopeOf } from './can.ts'
import { composableResources } from './customSets.ts'
import { passesGate } from './gate.ts'
import { groupRolesIn, groupRolesWith } from './groupRoles.ts'
import { type Action, type Resource, resources } from './permissionSets.ts'
import { type ScopedCapabilities, visibleRows } from './visibility.ts'
import { writesToGroups } from './writers.ts'

/** A page of the panel, open to whoever may perform its action on every row. */
export interface GuardedPage {
  path: string
  action: Action
  resource: Resource
}

/** The plugin's own views, as paths under the admin route. */
export const views = {
  import: '/import',
  rights: '/rights',
  onboarding: '/onboarding',
  reports: '/club-reports',
  feeReport: '/club-fee-report',
  bank: '/club-bank',
  duplicates: '/club-duplicates',
  plan: '/club-plan',
  doctor: '/club-doctor',
  guide: '/club-guide',
  denied: '/club-denied',
} as const

export interface PageMap {
  slugs: Readonly<Record<Resource, string>>
  guarded: readonly GuardedPage[]
  /** The pages of the host's own content, for platform staff. */
  host: readonly string[]
  /** The host's collections that belong to clubs, by slug. */
  scoped: Readonly<Record<string, ScopedCapabilities>>
  /** For every verified login. */
  open: readonly string[]
}

const pagesOfCollection = (actor: Actor, resource: Resource, slug: string): string[] => {
  const read = scopeOf(actor, 'read', resource)
  // Where there is one club, the panel does not offer a second.
  const creates = scopeOf(actor, 'create', resource) && (resource !== 'clubs' || actor.sharedUsers)
  const listsColleagues = resource === 'users' && actor.level !== null
  return [
    ...(read === 'all' || listsColleagues ? [`/collections/${slug}`] : []),
    ...(read ? [`/collections/${slug}/:id`] : []),
    ...(creates ? [`/collections/${slug}/create`] : []),
  ]
}

/** A custom set of the club role picks among that role's pages, and not among these. */
const pagesOfGroupRoles = (
  actor: Actor,
  { members, groups, 'club-mailings': mailings }: PageMap['slugs'],
): string[] => {
  const may = (action: Action, resource: Resource): boolean =>
    groupRolesWith(actor, action, resource, actor.club).length > 0
  const written = writesToGroups(actor, actor.club) ? [mailings] : []
  const shown = [
    ...written,
    ...(may('read', 'members') ? [members] : []),
    ...(groupRolesIn(actor, actor.club).length > 0 ? [groups] : []),
  ]
  return [
    ...shown.flatMap((slug) => [`/collections/${slug}`, `/collections/${slug}/:id`]),
    ...[...written, ...(may('create', 'groups') ? [groups] : [])].map(
      (slug) => `/collections/${slug}/create`,
    ),
  ]
}

const pagesOfScoped = (actor: Actor, slug: string, needs: ScopedCapabilities): string[] => [
  ...(visibleRows(actor, needs.read) ? [`/collections/${slug}`, `/collections/${slug}/:id`] : []),
  ...(passesGate(actor, needs.create, actor.club) ? [`/collections/${slug}/create`] : []),
]

export interface OfferedPage {
  path: string
  resource: Resource
}

/** The pages that a custom set can pick from, each with the resource that it shows. */
export const pagesOffered = ({ guarded, slugs }: PageMap): OfferedPage[] => [
  ...composableResources.map((resource) => ({ path: `/collections/${slugs[resource]}`, resource })),
  ...guarded.map(({ path, resource }) => ({ path, resource })),
]

export const isUnder = (page: string, paths: readonly string[]): boolean =>
  paths.some((path) => page === path || page.startsWith(`${path}/`))

const isInCustomSet = (actor: Actor, page: string): boolean => {
  const picked = isPlatformAdmin(actor) ? null : assignmentIn(actor, actor.club)?.customSet?.pages
  return !picked || isUnder(page, picked)
}

/** A page needs the action that it performs, so the list derives from the permission table. */
export const pagesOf = (
  actor: Actor,
  { guarded, host, open, scoped, slugs }: PageMap,
): string[] => {
  if (actor.user === null) return []
  const derived = [
    ...resources.flatMap((resource) => pagesOfCollection(actor, resource, slugs[resource])),
    ...guarded
      .filter(({ action, resource }) => scopeOf(actor, action, resource) === 'all')
      .map(({ path }) => path),
    ...(scopeOf(actor, 'read', 'members') === 'all' ? [views.guide] : []),
    ...(runsInstallation(actor) ? [views.doctor] : []),
  ]
  return [
    '/',
    '/account',
    ...(actor.accountState === 'unverified' ? [] : open),
    ...new Set([
      ...derived.filter((page) => isInCustomSet(actor, page)),
      ...pagesOfGroupRoles(actor, slugs),
    ]),
    ...Object.entries(scoped).flatMap(([slug, needs]) => pagesOfScoped(actor, slug, needs)),
    ...(actor.level ? host : []),
  ]
}

const segmentToRegex = (segment: string): string => {
  if (segment === '*') return '(?:/[^?#]*)?'
  // These words name the page that creates a record, which takes a right of its own.
  if (segment.startsWith(':')) return '/(?!(?:create|new)(?:[/?#]|$))[^/?#]+'
  return `/${segment.replace(/[^\w-]/g, '\\$&')}`
}

const compile = (patterns: readonly string[]): RegExp => {
  const each = patterns.map((path) => path.split('/').filter(Boolean).map(segmentToRegex).join(''))
  const noDotSegments = '(?![^?#]*/\\.\\.?(?:[/?#]|$))'
  return new RegExp(`^(?=/)${noDotSegments}(?:${each.join('|')})/?(?:[?#]|$)`)
}

const compiled = new WeakMap<readonly string[], RegExp>()

/**
 * May the actor open this path under the admin route? A pattern is an exact path, has `:id` for
 * one segment, or ends in `*` for any rest. Pure: it makes no query.
 */
export const canAccessPage = (
  actor: Pick<Actor, 'pages'> | null | undefined,
  path: string,
): boolean => {
  if (!actor?.pages.length) return false
  let matcher = compiled.get(actor.pages)
  if (!matcher) {
    matcher = compile(actor.pages)
    compiled.set(actor.pages, matcher)
  }
  return matcher.test(path)
}
