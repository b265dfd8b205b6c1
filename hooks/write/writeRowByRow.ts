import {
  type CollectionAfterOperationHook,
  combineQueries,
  type PayloadRequest,
  type SanitizedCollectionConfig,
  type SelectType,
  validateQueryPaths,
  type Where,
} from 'payload'

import { refusal } from '../../domain/refusal.ts'
import { writeOf } from './rule.ts'

export interface BulkArgs {
  req: PayloadRequest
  where?: Where
  data?: Record<string, unknown>
  depth?: number
  limit?: number
  overrideAccess?: boolean
  overrideLock?: boolean
  select?: SelectType
  showHiddenFields?: boolean
  sort?: string | string[]
  trash?: boolean
}

/**
 * Payload runs a bulk write's rows side by side, unlocked, and commits those that did not fail.
 * That defeats every rule that counts. Here each row is an ordinary write by id, and the first
 * refusal undoes them all.
 */
export const writeRowByRow = async (
  args: BulkArgs,
  collection: SanitizedCollectionConfig,
  operation: 'delete' | 'update',
): Promise<{ docs: unknown[]; errors: [] }> => {
  const { data = {}, limit = 0, overrideAccess = false, req, trash, where = {} } = args
  const permitted = overrideAccess || (await collection.access[operation]({ data, req }))
  if (!permitted) throw refusal(req, 'forbidden')
  await validateQueryPaths({ collectionConfig: collection, overrideAccess, req, where })

  const { docs: targets } = await req.payload.find({
    collection: collection.slug,
    where: combineQueries(where, permitted),
    select: {},
    // In one order, so that two bulk writes cannot wait for each other. A caller's own sort
    // could tell them of fields that they may not read.
    sort: (overrideAccess ? args.sort : undefined) ?? 'id',
    depth: 0,
    limit,
    pagination: false,
    overrideAccess: true,
    req,
    trash,
  })

  const { depth, overrideLock, select, showHiddenFields } = args
  const call = { collection: collection.slug, depth, overrideLock, select, showHiddenFields, trash }
  const docs = []
  for (const { id } of targets) {
    docs.push(
      operation === 'update'
        ? await req.payload.update({ ...call, id, data, overrideAccess, req })
        : await req.payload.delete({ ...call, id, overrideAccess, req }),
    )
  }
  return { docs, errors: [] }
}

/** Payload's own pass over a bulk write was given no rows. This answers with ours. */
export const answerBulkWrite: CollectionAfterOperationHook = ({ operation, req, result }) =>
  operation === 'update' || operation === 'delete'
    ? ((writeOf(req).bulkResult as typeof result | undefined) ?? result)
    : result
