import type { CollectionBeforeChangeHook } from 'payload'

import { idOf, type Ref } from '../../access/actor.ts'
import { requireRoom } from '../../domain/plans/consumeFeature.ts'
import { completeAnyChange } from '../write/rule.ts'

/** Holds for trusted code too, and so for an approval. */
export const keepWithinStock: CollectionBeforeChangeHook = completeAnyChange<{ club: Ref }>(
  async ({ collection, req, row, stored }) => {
    if (!stored) await requireRoom(req, collection.slug, idOf(row.club))
    return null
  },
)
