import type { CollectionAfterOperationHook, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'

type Doc = Record<string, unknown> & { id: Id }

type Compute = (
  req: PayloadRequest,
  ids: Id[],
  caller: Actor | null,
  wanted: string[],
) => Promise<Doc[]>

const isSelected = (select: Record<string, unknown> | undefined, field: string): boolean => {
  if (!select) return true
  const excludes = Object.values(select).includes(false)
  return excludes ? select[field] !== false : Boolean(select[field])
}

/** Fills virtual fields for all the documents of an answer at once, so a list costs one statement. */
export const addComputedFields =
  (fields: readonly string[], compute: Compute): CollectionAfterOperationHook =>
  async ({ args, operation, overrideAccess, req, result }) => {
    const { select } = args as { select?: Record<string, unknown> }
    const wanted = fields.filter((field) => isSelected(select, field))
    const hasOneDoc = ['create', 'findByID', 'updateByID'].includes(operation)
    const docs = (operation === 'find' ? result.docs : hasOneDoc ? [result] : []) as Doc[]
    if (wanted.length === 0 || docs.length === 0) return result

    const caller = overrideAccess ? null : await loadActor(req)
    const computed = await compute(
      req,
      docs.map(({ id }) => id),
      caller,
      wanted,
    )
    const byId = new Map(computed.map((values) => [values.id, values]))
    for (const doc of docs) {
      for (const field of wanted) doc[field] = byId.get(doc.id)?.[field]
    }
    return result
  }
