import type { FlattenedField, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { auditInsertion } from '../../audit/auditLog.ts'
import { describeChanges, type Labeler, labelerFor } from '../../audit/describeChanges.ts'
import { authorIn } from '../../audit/recordAction.ts'
import type { AuditEntry } from '../../audit/rows.ts'
import type { FeeCycle, Mandate } from '../../fees/rows.ts'
import type { MemberGroup } from '../../groups/rows.ts'
import { asRecordKeeping } from '../../members/recordKeeping.ts'
import { configOf, settingsOf } from '../../settings.ts'
import { documentInsertion, takeIds, writeTogether } from '../../store/insertRows.ts'
import { tableNameOf } from '../../store/postgres.ts'
import { type Records, records, type RowOf } from '../../store/records.ts'
import { forEachInTurns } from '../../tables/turns.ts'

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
  configOf(payload, resource).flattenedFields

export const isExtended = ({ req }: BulkWriter, resource: Resource): boolean =>
  settingsOf(req).extended.includes(resource)

export const throughPayload = <Of extends Resource>(
  { caller, req }: BulkWriter,
  resource: Of,
): Records<RowOf<Of>> => records(asRecordKeeping(req), resource, { overrideAccess: !caller })

export const done = { outcome: 'done', reason: null } as const

export interface NewRelated {
  member: { id: Id; title: string }
  data: Partial<FeeCycle> | Partial<Mandate> | Partial<MemberGroup>
}

export const createRelated = async (
  writer: BulkWriter,
  resource: 'fee-cycles' | 'mandates' | 'member-groups',
  wanted: readonly NewRelated[],
): Promise<{ id: Id; member: Id }[]> => {
  const { author, club, req } = writer
  const rows = wanted.map(({ data, member }) => ({ ...data, club, member: member.id }))
  if (isExtended(writer, resource)) {
    const made = []
    for (const row of rows) made.push(await throughPayload(writer, resource).create(row))
    return made
  }
  const ids = await takeIds(req, tableNameOf(req.payload, resource), rows.length)
  const made = rows.map((row, at) => ({ ...row, id: ids[at] ?? '' }))
  const entries: Partial<AuditEntry>[] = []
  await forEachInTurns(made, async (row, at) => {
    const title = wanted[at]?.member.title
    const labeler: Labeler = (target, id) =>
      target === settingsOf(req).slugs.members
        ? Promise.resolve(id === null ? undefined : title)
        : writer.labelOf(target, id)
    const changes = await describeChanges(labeler, fieldsOf(writer, resource), null, row)
    entries.push({
      document: String(row.id),
      member: String(row.member),
      title: title ?? null,
      changes,
    })
  })
  await writeTogether(req, [
    documentInsertion(req, resource, made, { createdAt: author.at, updatedAt: author.at }),
    auditInsertion(req, entries, { ...author, ...done, action: 'create', resource }),
  ])
  return made
}
