import { sql } from '@payloadcms/db-postgres/drizzle'
import { groupNavItems } from '@payloadcms/ui/shared'
import type {
  NavPreferences,
  Payload,
  PayloadRequest,
  ServerProps,
  WidgetServerProps,
} from 'payload'
import type { ComponentProps, ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { canAccessPage } from '../../../access/pages.ts'
import { type Resource, resources } from '../../../access/permissionSets.ts'
import type { Declaration } from '../../../collections/shared/clubCollection.ts'
import { serverComponent } from '../../../collections/shared/fields.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { viewPath } from '../../../domain/links.ts'
import { configOf, isScoped, resourceOfSlug, settingsOf } from '../../../domain/settings.ts'
import { queryValues, table } from '../../../domain/store/postgres.ts'
import { addedByName } from '../../../domain/subjects.ts'
import { navigationLabels } from '../../../translations/labels.ts'
import { speaker, textIn } from '../../../translations/say.ts'
import { CollectionCards, DefaultNav } from '../next.ts'
import { panelRequest, preferenceOf } from '../panelRequest.ts'
import { Menu, type MenuLink, MenuLinks } from './Menu.tsx'
import { SayIfDenied } from './SayIfDenied.tsx'

/* Payload offers every collection of which one may read any row. These offer only open lists. */

const unusedIn = (req: PayloadRequest, club: Id | null): Promise<Resource[]> => {
  const waiting = resources
    .filter(
      (resource) =>
        req.payload.collections[settingsOf(req).slugs[resource]]?.config.custom
          .clubIsOfferedOnceUsed,
    )
    .map(
      (resource) =>
        sql`select ${resource}::text where not exists (select from ${table(req, resource)} where club_id = ${club})`,
    )
  return queryValues(req)<Resource>`${sql.join(waiting, sql` union all `)}`
}

const listIsOpen = async (req: PayloadRequest): Promise<(slug: string) => boolean> => {
  const actor = await loadActor(req)
  const unused = await unusedIn(req, actor.club)
  return (slug) => {
    const resource = resourceOfSlug(req.payload, slug)
    if (!resource)
      return (
        actor.user === null ||
        actor.level !== null ||
        isScoped(req.payload, slug) ||
        (settingsOf(req).memberAccess?.includes(slug) ?? true)
      )
    const isOffered = configOf(req.payload, resource).custom
      .clubIsOffered as Declaration['isOffered']
    return (
      canAccessPage(actor, `/collections/${slug}`) &&
      !unused.includes(resource) &&
      (isOffered?.(actor) ?? true)
    )
  }
}

/** Payload's parts take no list of what to show: they read the config. */
const withConfig = (payload: Payload, changes: object): Payload =>
  Object.create(payload, { config: { value: { ...payload.config, ...changes } } }) as Payload

const viewLinksOf = async (req: PayloadRequest): Promise<(MenuLink & { group?: string })[]> => {
  const [actor, say] = [await loadActor(req), speaker(req.i18n.language)]
  return Object.values(addedByName(req, 'views')).flatMap(({ link, path, section }) =>
    link && canAccessPage(actor, path) && !settingsOf(req).disabled
      ? {
          href: viewPath(req.payload, path),
          label: say(link),
          group: section && say(navigationLabels[section]),
        }
      : [],
  )
}

/** In a navigation of the host's own. */
export const ViewLinks = async (props: ServerProps): Promise<ReactNode> => (
  <MenuLinks links={await viewLinksOf(await panelRequest(props))} />
)

type NavProps = ComponentProps<typeof DefaultNav>

/** Payload's groups, with the plugin's pages among the lists. */
const menuOf = async (
  req: PayloadRequest,
  { i18n, permissions, visibleEntities }: NavProps,
): Promise<ComponentProps<typeof Menu>> => {
  const [isOpen, pages] = [await listIsOpen(req), await viewLinksOf(req)]
  const { groups: folded } = ((await preferenceOf(req, 'nav')) ?? {}) as Partial<NavPreferences>
  const entities = (['collections', 'globals'] as const).flatMap((type) =>
    req.payload.config[type]
      .filter(({ slug }) => visibleEntities?.[type].includes(slug) && isOpen(slug))
      .map((entity) => ({ entity, type })),
  )
  const lists = groupNavItems(entities as never, permissions as never, i18n).flatMap(
    ({ entities: own, label: group }) =>
      own.map(({ label, slug, type }) => ({
        group,
        href: viewPath(req.payload, `/${type}/${slug}`),
        id: `nav-${(type as string) === 'globals' ? 'global-' : ''}${slug}`,
        label: textIn(i18n.language, label, slug),
      })),
  )
  const links = [...lists, ...pages]
  return {
    groups: [...new Set(links.flatMap(({ group }) => group ?? []))].map((label) => ({
      label,
      isOpen: folded?.[label]?.open,
      links: links.filter(({ group }) => group === label),
    })),
    rest: links.filter(({ group }) => !group),
  }
}

export const ClubNav = async (props: NavProps): Promise<ReactNode> => {
  if (!props.visibleEntities) return <DefaultNav {...props} />
  // The page for "not found" passes no `req`.
  const req = props.req ?? (await panelRequest(props))
  const [menu, { admin }] = [await menuOf(req, props), req.payload.config]
  const { afterNavLinks: others = [] } = admin.components as Partial<typeof admin.components>
  const afterNavLinks = [
    (): ReactNode => <Menu {...menu} />,
    ...others.filter((each) => each !== serverComponent('ViewLinks')),
  ]
  return (
    <>
      <DefaultNav
        {...props}
        payload={withConfig(req.payload, {
          admin: { ...admin, components: { ...admin.components, afterNavLinks } },
        })}
        visibleEntities={{ collections: [], globals: [] }}
      />
      {!props.req && !settingsOf(req).disabled && <SayIfDenied />}
    </>
  )
}

export const OpenCollectionCards = async (props: WidgetServerProps): Promise<ReactNode> => {
  const { req } = props
  const isOpen = await listIsOpen(req)
  const { config } = req.payload
  const collections = config.collections.filter(({ slug }) => isOpen(slug))
  const globals = config.globals.filter(({ slug }) => isOpen(slug))
  const payload = withConfig(req.payload, { collections, globals })
  return <CollectionCards {...props} req={{ ...req, payload }} />
}
