import { combineQueries, type PayloadRequest, type Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Visibility } from '../../access/visibility.ts'
import { isIdIn } from './postgres.ts'

/** What `clubScoped` adds to a host's row. */
export interface ScopedRow {
  id: Id
  club: Id
  owner: Id | null
  visibility: Visibility
}

/** Null when there is no such row among those that `within` allows. */
export const readScopedRow = async (
  req: PayloadRequest,
  collection: string,
  id: unknown,
  within: boolean | Where = true,
): Promise<ScopedRow | null> => {
  if (!within || !isIdIn(req.payload, collection, id)) return null
  const where = combineQueries({ id: { equals: id } }, within)
  return req.payload.db.findOne<ScopedRow>({
    collection,
    req,
    where,
    joins: false,
    select: { club: true, owner: true, visibility: true },
  })
}
