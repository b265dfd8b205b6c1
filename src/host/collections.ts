import type { CollectionConfig, Config } from 'payload'

import {
  clubCollection,
  type Declare,
  type OwnResource,
} from '../../collections/shared/clubCollection.ts'
import { joinHooks } from '../../collections/shared/extensions.ts'
import { yieldNamesToHost } from '../../collections/shared/yieldNamesToHost.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { passOddBodies } from '../../domain/store/internals/passOddBodies.ts'
import { added, addedByName } from '../../domain/subjects.ts'
import { isObject } from '../../domain/values/json.ts'
import { refuseRevealingQuery } from '../../hooks/read/refuseRevealingQuery.ts'
import { collectionLabels, navigationLabels } from '../../translations/labels.ts'
import { endpointsOf } from '../api/shared/endpoints.ts'

export type CollectionOverride = (args: { defaultCollection: CollectionConfig }) => CollectionConfig

declare module '../../domain/subjects.ts' {
  interface Additions {
    collections: Partial<Record<OwnResource, Declare>>
    /** Gets every collection, the host's too, after the host has had its say. */
    reshape: (settings: ClubSettings, collection: CollectionConfig) => CollectionConfig
  }
}

/** The collection that Payload would pick for the panel's logins, or a new one. */
export const usersCollectionOf = ({
  admin,
  collections = [],
  serverURL,
}: Config): CollectionConfig => {
  const found = collections.find(({ auth, slug }) => (admin?.user ? slug === admin.user : auth))
  if (found) return found
  return {
    slug: admin?.user ?? 'users',
    labels: { singular: ({ t }) => t('general:user'), plural: ({ t }) => t('general:users') },
    auth: serverURL?.startsWith('https:') ? { cookies: { secure: true } } : true,
    admin: {
      useAsTitle: 'email',
      defaultColumns: ['email', 'clubLoginName', 'clubRole'],
      group: navigationLabels.access,
    },
    fields: [],
  }
}

/** A host's collection can point at ours, and so be filtered and sorted by them. */
const guardQueries = (collection: CollectionConfig): CollectionConfig => ({
  ...collection,
  hooks: joinHooks({ beforeOperation: [refuseRevealingQuery] }, collection.hooks),
})

export const buildCollections = (
  { collections = [] }: Config,
  hostUsers: CollectionConfig,
  settings: ClubSettings,
  overrides: Partial<Record<OwnResource, CollectionOverride>>,
): CollectionConfig[] => {
  const declared = addedByName(settings, 'collections')
  const own = (Object.keys(collectionLabels) as OwnResource[]).flatMap((resource) => {
    const declaration = declared[resource]?.(settings)
    if (!declaration) return []
    const collection = clubCollection(settings, resource, declaration)
    const defaultCollection = { ...collection, endpoints: endpointsOf(settings, resource) }
    const { [resource]: override = () => defaultCollection } = overrides
    const extended = override({ defaultCollection })
    if (!isObject(extended))
      throw new Error(
        `payload-club: the option collections.${resource} must return the collection.`,
      )
    yieldNamesToHost(defaultCollection, extended)
    return { ...extended, slug: collection.slug }
  })
  const reshaped = (collection: CollectionConfig): CollectionConfig =>
    added(settings, 'reshape').reduce((each, reshape) => reshape(settings, each), collection)
  const isUsers = ({ slug }: CollectionConfig): boolean => slug === hostUsers.slug
  return passOddBodies([
    ...collections.map(reshaped).map((each) => (isUsers(each) ? each : guardQueries(each))),
    ...[...own, ...(collections.some(isUsers) ? [] : [hostUsers])].map(reshaped),
  ])
}
