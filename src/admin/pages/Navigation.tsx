import { sql } from '@payloadcms/db-postgres/drizzle'
import { Link } from '@payloadcms/ui'
import type { Payload, PayloadRequest, ServerProps, WidgetServerProps } from 'payload'
import type { ComponentProps, ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { canAccessPage } from '../../../access/pages.ts'
import { type Resource, resources } from '../../../access/permissionSets.ts'
import type { Declaration } from '../../../collections/shared/clubCollection.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { viewPath } from '../../../domain/links.ts'
import { configOf, isScoped, resourceOfSlug, settingsOf } from '../../../domain/settings.ts'
import { queryValues, table } from '../../../domain/store/postgres.ts'
import { addedByName } from '../../../domain/subjects.ts'
import { say } from '../../../translations/say.ts'
import { CollectionCards, DefaultNav } from '../next.ts'
import { panelRequest } from '../panelRequest.ts'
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

export const ClubNav = async (props: ComponentProps<typeof DefaultNav>): Promise<ReactNode> => {
  const { visibleEntities } = props
  if (!visibleEntities) return <DefaultNav {...props} />
  // The page for "not found" passes no `req`.
  const req = props.req ?? (await panelRequest(props))
  const isOpen = await listIsOpen(req)
  const { collections, globals } = visibleEntities
  return (
    <>
      <DefaultNav
        {...props}
        visibleEntities={{
          collections: collections.filter(isOpen),
          globals: globals.filter(isOpen),
        }}
      />
      {!props.req && !settingsOf(req).disabled && <SayIfDenied />}
    </>
  )
}

export const ViewLinks = async (props: ServerProps): Promise<ReactNode> => {
  const actor = await loadActor(await panelRequest(props))
  return Object.values(addedByName(props.payload, 'views')).map(
    ({ link, path }) =>
      link &&
      canAccessPage(actor, path) && (
        <Link
          className="nav__link"
          href={viewPath(props.payload, path)}
          key={path}
          prefetch={false}
        >
          <span className="nav__link-label">{say(props.i18n.language, link)}</span>
        </Link>
      ),
  )
}

export const OpenCollectionCards = async (props: WidgetServerProps): Promise<ReactNode> => {
  const { req } = props
  const isOpen = await listIsOpen(req)
  // The cards take no list of collections: they read the config.
  const { config } = req.payload
  const collections = config.collections.filter(({ slug }) => isOpen(slug))
  const globals = config.globals.filter(({ slug }) => isOpen(slug))
  const payload = Object.create(req.payload, {
    config: { value: { ...config, collections, globals } },
  }) as Payload
  return <CollectionCards {...props} req={{ ...req, payload }} />
}
