import type { FlattenedField, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { type Labeler, labelerFor } from '../../audit/describeChanges.ts'
import { authorIn } from '../../audit/recordAction.ts'
import { settingsOf } from '../../settings.ts'
import { type Records, records } from '../../store/records.ts'
import type { RowOf } from '../../store/rows.ts'

/*
 * Members and their rows by the thousand. It does for a checked row what the collections' hooks do
 * after a check, with the same functions: names, number, search text, audit entry. Where the host
 * has extended a collection, its rows go through Payload one by one instead, so that its hooks run.
 */

export interface BulkWriter {
  req: PayloadRequest
  club: Id
  /** The members' own rights hold for a row that goes through Payload. Null is trusted code. */
  caller: Actor | null
  author: Awaited<ReturnType<typeof authorIn>>
  labelOf: Labeler
}

export const bulkWriter = async (
  req: PayloadRequest,
  club: Id,
  caller: Actor | null,
): Promise<BulkWriter> => {
  const labels = new Map<string, Promise<string | undefined>>()
  const remembered: Labeler = (slug, ids) => {
    const key = `${slug}:${String(ids)}`
    const label = labels.get(key) ?? labelerFor(req)(slug, ids)
    labels.set(key, label)
    return label
  }
  return { req, club, caller, author: await authorIn(req, club), labelOf: remembered }
}

export const fieldsOf = ({ req: { payload } }: BulkWriter, resource: Resource): FlattenedField[] =>
  payload.collections[settingsOf(payload).slugs[resource]]?.config.flattenedFields ?? []

export const isExtended = ({ req }: BulkWriter, resource: Resource): boolean =>
  settingsOf(req.payload).extended.includes(resource)

export const throughPayload = <Of extends Resource>(
  { caller, req }: BulkWriter,
  resource: Of,
): Records<RowOf<Of>> => records(req, resource, { overrideAccess: !caller })

export const done = { outcome: 'done', reason: null } as const
