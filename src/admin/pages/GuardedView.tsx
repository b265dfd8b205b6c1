import { Gutter, SetStepNav } from '@payloadcms/ui'
import type {
  AdminViewServerProps,
  BeforeListServerProps,
  Payload,
  PayloadRequest,
  ServerProps,
} from 'payload'
import type { ReactNode } from 'react'

import { assignmentIn } from '../../../access/actor.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import { canAccessPage, views } from '../../../access/pages.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import type { Declaration } from '../../../collections/shared/clubCollection.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { clubOfRow } from '../../../domain/audit/recordWrite.ts'
import { areaPath, panelLoginPath, panelPath, viewPath } from '../../../domain/links.ts'
import { isRefusal } from '../../../domain/refusal.ts'
import { configOf, isGuarded, resourceOfSlug, settingsOf } from '../../../domain/settings.ts'
import { asCaller, asSystem } from '../../../domain/store/records.ts'
import { type Phrase, say } from '../../../translations/say.ts'
import { DefaultTemplate, redirect } from '../next.ts'
import { panelRequest } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'

interface Props {
  view: AdminViewServerProps
  path: string
  title: Phrase
  /** Called only for someone who may open the page. */
  render: (req: PayloadRequest) => ReactNode
}

/** A session gives its code before it sees any page. `page` is where it then goes on. */
const askForCode = async (req: PayloadRequest, page: string): Promise<void> => {
  if ((await loadActor(req)).secondFactor !== 'unverified') return
  const back = page !== '/' && { redirect: viewPath(req.payload, page) }
  redirect(areaPath(req.payload, { page: 'code', ...back }))
}

/** Payload serves a custom view to anyone, and without the panel around it. */
export const GuardedView = async ({ path, render, title, view }: Props): Promise<ReactNode> => {
  const { locale, permissions, req, visibleEntities } = view.initPageResult
  const { i18n, payload, user } = req
  if (!user) redirect(panelLoginPath(payload, viewPath(payload, path)))
  if (!permissions.canAccessAdmin) redirect(payload.config.routes.admin)
  const denied = view.searchParams?.page
  await askForCode(req, path === views.denied && typeof denied === 'string' ? denied : path)
  if (path !== views.denied && !canAccessPage(await loadActor(req), path))
    redirect(deniedPath(payload, path))
  return (
    <DefaultTemplate
      {...{ i18n, locale, payload, permissions, req, visibleEntities }}
      params={view.params}
      searchParams={view.searchParams}
      user={user}
      viewActions={view.viewActions}
    >
      <SetStepNav nav={[{ label: say(i18n.language, title) }]} />
      <Gutter className="club-view">{render(req)}</Gutter>
    </DefaultTemplate>
  )
}

/** It is there, in a club of theirs. Of another club's row they learn nothing. */
export const isKeptFromCaller = async (
  req: PayloadRequest,
  resource: Resource,
  id: string,
): Promise<boolean> => {
  const [actor, row] = [await loadActor(req), await asSystem(req, resource).byId(id)]
  const club = row && clubOfRow(resource, row)
  return (
    row !== null &&
    (club == null ? !actor.sharedUsers : assignmentIn(actor, club) !== undefined) &&
    (await asCaller(req, resource).byId(id)) === null
  )
}

const deniedPath = (payload: Payload, page: string): string =>
  `${viewPath(payload, views.denied)}?page=${encodeURIComponent(page)}`

/**
 * Payload knows only "hidden" for a collection, which would also close the page of a member's own
 * record. This stands in the header of every page, and turns away those for whom it is not.
 */
export const PageGuard = async (props: ServerProps): Promise<null> => {
  const { params, payload, searchParams } = props
  const segments = [params?.segments ?? []].flat()
  const [kind, slug = '', ...rest] = segments
  // Payload sends someone to the list when it does not find the row for them.
  const { notFound: missed } = searchParams ?? {}
  const req = await panelRequest(props)
  await askForCode(req, `/${[...segments, ...[missed ?? []].flat()].join('/')}`)
  if (kind !== 'collections' || !isGuarded(payload, slug)) return null
  const resource = resourceOfSlug(payload, slug)
  if (resource && typeof missed === 'string' && (await isKeptFromCaller(req, resource, missed)))
    redirect(deniedPath(payload, `/collections/${slug}/${missed}`))
  const page = ['/collections', slug, ...rest.slice(0, 1)].join('/')
  // Who creates logins may be the host's own rule.
  const isHosts =
    resource === 'users' && rest[0] === 'create' && props.permissions?.collections?.[slug]?.create
  if (!isHosts && !canAccessPage(await loadActor(req), page)) redirect(deniedPath(payload, page))
  return null
}

/** Opens the list of the one club on that club, and another list on its first filter. */
export const ListGuard = async (props: BeforeListServerProps): Promise<null> => {
  const { collectionConfig, payload, searchParams = {} } = props
  const actor = await loadActor(await panelRequest(props))
  // A second way out would race the one that `PageGuard` takes.
  if (
    actor.secondFactor === 'unverified' ||
    !canAccessPage(actor, `/collections/${collectionConfig.slug}`) ||
    'notFound' in searchParams
  )
    return null
  const resource = resourceOfSlug(payload, collectionConfig.slug)
  // In a drawer there is no page to leave.
  if (!resource || props.searchParams === undefined) return null
  if (resource === 'clubs' && !actor.sharedUsers && actor.club !== null) {
    redirect(panelPath(payload, 'clubs', actor.club))
  }
  // The filter has to be in the URL: "select all" and "delete" go by that, and by no base filter.
  const opensOn = configOf(payload, resource).custom.clubOpensOn as Declaration['opensOn']
  const rule = settingsOf(payload).fieldRules[resource]?.[opensOn?.field ?? ''] ?? {}
  const isAsked = Object.keys(searchParams).some((key) =>
    /^(where|limit|search|sort|columns)/.test(key),
  )
  if (opensOn && !isAsked && mayReadField(actor, resource, rule))
    redirect(`${panelPath(payload, resource)}?where[${opensOn.field}][equals]=${opensOn.equals}`)
  return null
}

/** Shows a refusal in place of the part that it was for, and not Next's page for an error. */
export const Refusable = async ({
  render,
}: {
  render: () => Promise<ReactNode>
}): Promise<ReactNode> => {
  try {
    return await render()
  } catch (error) {
    if (!isRefusal(error)) throw error
    return <Notice tone="bad">{error.message}</Notice>
  }
}
