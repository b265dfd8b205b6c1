import type { Payload, PayloadRequest, WidgetServerProps } from 'payload'
import type { ComponentProps, ReactNode } from 'react'

import { canAccessPage } from '../../../access/pages.ts'
import { loadActor } from '../../../domain/accounts/loadActor.ts'
import { resourceOfSlug } from '../../../domain/settings.ts'
import { CollectionCards, DefaultNav } from '../next.ts'

/* Payload offers every collection of which one may read any row. These offer only open lists. */

const listIsOpen = async (req: PayloadRequest): Promise<(slug: string) => boolean> => {
  const actor = await loadActor(req)
  return (slug) =>
    !resourceOfSlug(req.payload, slug) || canAccessPage(actor, `/collections/${slug}`)
}

export const ClubNav = async (props: ComponentProps<typeof DefaultNav>): Promise<ReactNode> => {
  const { req, visibleEntities } = props
  if (!req || !visibleEntities) return <DefaultNav {...props} />
  const collections = visibleEntities.collections.filter(await listIsOpen(req))
  return <DefaultNav {...props} visibleEntities={{ ...visibleEntities, collections }} />
}

export const OpenCollectionCards = async (props: WidgetServerProps): Promise<ReactNode> => {
  const { req } = props
  const isOpen = await listIsOpen(req)
  // The cards take no list of collections: they read the config.
  const { config } = req.payload
  const collections = config.collections.filter(({ slug }) => isOpen(slug))
  const payload = Object.create(req.payload, {
    config: { value: { ...config, collections } },
  }) as Payload
  return <CollectionCards {...props} req={{ ...req, payload }} />
}
