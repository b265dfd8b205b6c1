import type { Actor } from './actor.ts'
import { scopeOf } from './can.ts'
import { type Action, type Resource, resources } from './permissionSets.ts'

/** A page of the panel, open to whoever may perform its action on every row. */
export interface GuardedPage {
  path: string
  action: Action
  resource: Resource
}

export interface PageMap {
  slugs: Readonly<Record<Resource, string>>
  guarded: readonly GuardedPage[]
  /** The pages of the host's own content, for platform staff. */
  host: readonly string[]
}

const pagesOfCollection = (actor: Actor, resource: Resource, slug: string): string[] => {
  const read = scopeOf(actor, 'read', resource)
  // Where there is one club, the panel does not offer a second.
  const creates = scopeOf(actor, 'create', resource) && (resource !== 'clubs' || actor.sharedUsers)
  return [
    ...(read === 'all' ? [`/collections/${slug}`] : []),
    ...(read ? [`/collections/${slug}/:id`] : []),
    ...(creates ? [`/collections/${slug}/create`] : []),
  ]
}

/** A page needs the action that it performs, so the list derives from the permission table. */
export const pagesOf = (actor: Actor, { slugs, guarded, host }: PageMap): string[] => {
  if (actor.user === null) return []
  return [
    '/',
    '/account',
    ...resources.flatMap((resource) => pagesOfCollection(actor, resource, slugs[resource])),
    ...guarded
      .filter(({ action, resource }) => scopeOf(actor, action, resource) === 'all')
      .map(({ path }) => path),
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
