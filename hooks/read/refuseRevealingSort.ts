import { type CollectionBeforeOperationHook, getLocalizedPaths, type PayloadRequest } from 'payload'

import { readsEveryRow, scopeToWhere } from '../../access/scopeToWhere.ts'
import { loadActor } from '../../domain/accounts/loadActor.ts'
import { logDenial } from '../../domain/accounts/logDenial.ts'
import { refusal } from '../../domain/refusal.ts'
import { resourceOfSlug } from '../../domain/settings.ts'

interface SortArgs {
  sort?: unknown
  joins?: false | Record<string, false | { sort?: unknown } | undefined>
}

const slugsReachedBy = ({ payload }: PayloadRequest, slug: string, sort: unknown): string[] =>
  [sort]
    .flat()
    .filter((path) => typeof path === 'string')
    .flatMap((paths) => paths.split(','))
    .map((path) => path.replace(/^-/, '').replaceAll('__', '.'))
    .filter((path) => path.includes('.'))
    .flatMap((incomingPath) =>
      getLocalizedPaths({
        collectionSlug: slug,
        fields: payload.collections[slug]?.config.flattenedFields ?? [],
        incomingPath,
        overrideAccess: true,
        payload,
      }).slice(1),
    )
    .flatMap(({ collectionSlug }) => collectionSlug ?? [])

const checkSort = async (req: PayloadRequest, slug: string, sort: unknown): Promise<void> => {
  // Our own rows point only within their club. A host's rows may point into any.
  const staysInClub = resourceOfSlug(req.payload, slug) !== undefined
  for (const reached of slugsReachedBy(req, slug, sort)) {
    const resource = resourceOfSlug(req.payload, reached)
    if (!resource) continue
    const actor = await loadActor(req)
    if (scopeToWhere(actor, 'read', resource) === true) continue
    if (readsEveryRow(actor, resource) && (staysInClub || !actor.sharedUsers)) continue
    logDenial(req, { action: 'read', resource, reason: 'sort_through_relationship' })
    throw refusal(req, 'sort_forbidden')
  }
}

/** Payload sorts through a relationship by rows that the caller cannot read, and the order tells. */
export const refuseRevealingSort: CollectionBeforeOperationHook = async ({
  args,
  collection,
  overrideAccess,
  req,
}) => {
  if (overrideAccess) return args
  const { joins, sort } = args as SortArgs
  await checkSort(req, collection.slug, sort)
  for (const [slug, fields] of Object.entries(joins ? collection.joins : {})) {
    for (const { joinPath } of fields) {
      const join = joins ? joins[joinPath] : undefined
      if (join) await checkSort(req, slug, join.sort)
    }
  }
  return args
}
