import type { FlattenedField, PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { type Resource, resources } from '../../access/permissionSets.ts'
import { configOf, settingsOf } from '../settings.ts'
import { asSystem } from '../store/records.ts'
import { added } from '../subjects.ts'
import { valueAt } from '../values/json.ts'
import { appendAuditEntry } from './auditLog.ts'
import { describeChanges, labelerFor, labelOf, titleOf } from './describeChanges.ts'
import { authorIn } from './recordAction.ts'

export interface AuditedRow {
  id: Id
  club?: Id | null
  member?: Id | null
  user?: Id | null
  status?: string
}

export const clubOfRow = (resource: Resource, row: AuditedRow): Id | null | undefined =>
  // A host's users may have a field of this name.
  resource === 'users' ? undefined : resource === 'clubs' ? row.id : row.club

export const memberOfRow = (resource: Resource, row: AuditedRow): string | null => {
  const member = resource === 'members' ? row.id : row.member
  return member == null ? null : String(member)
}

/** How a collection's rows stand in the log. */
export interface Logged {
  /** Only these. By default, all. */
  fields?: readonly string[]
  /** Its title starts with the name of whom this field points to. */
  namedAfter?: 'member' | 'user'
  /** The field that is its title, where its name must not be. */
  title?: string
}

export interface Written {
  resource: Resource
  fields: readonly FlattenedField[]
  /** Null for a row that is created. */
  before: AuditedRow | null
  /** Null for a row that is deleted. */
  after: AuditedRow | null
}

/** In the transaction of the write, so there is no change without its entry, and no entry without it. */
export const recordWrite = async (
  req: PayloadRequest,
  { after, before, fields, resource }: Written,
): Promise<void> => {
  const row = after ?? before
  const club = row && clubOfRow(resource, row)
  // Anyone can make an unconfirmed request, and it is promised to be deleted for good.
  if (!row || club == null || row.status === 'pending_confirmation') return
  const {
    fields: only,
    namedAfter,
    title,
  } = Object(configOf(req.payload, resource).custom.clubLogged) as Logged
  const recorded = fields.filter(({ name }) => only?.includes(name) ?? true)
  const changes = await describeChanges(labelerFor(req), recorded, before, after)
  if (before && after && Object.keys(changes).length === 0) return

  const owner = namedAfter && (await labelOf(req, `${namedAfter}s`, row[namedAfter]))
  await appendAuditEntry(req, {
    ...(await authorIn(req, club)),
    action: after ? (before ? 'update' : 'create') : 'delete',
    resource,
    document: String(row.id),
    title:
      [owner, title ? (valueAt(row, title) as string) : titleOf(row)].filter(Boolean).join(', ') ||
      null,
    member: memberOfRow(resource, row),
    changes,
    outcome: 'done',
    reason: null,
  })
}

/** Records the rows that the database is about to delete along with this one. */
export const recordCascade = async (
  req: PayloadRequest,
  deleted: Resource,
  id: Id,
): Promise<void> => {
  const { slugs } = settingsOf(req)
  const tables = added(req, 'tables')
  for (const resource of resources) {
    const fields = req.payload.collections[slugs[resource]]?.config.flattenedFields ?? []
    const or = fields
      .filter((field) => field.type === 'relationship' && field.relationTo === slugs[deleted])
      .filter(({ name }) => tables.some((each) => each[resource]?.onDelete?.[name] === 'cascade'))
      .map(({ name }) => ({ [name]: { equals: id } }))
    if (or.length === 0) continue
    for (const row of await asSystem(req, resource).all({ or }))
      await recordWrite(req, { resource, fields, before: row, after: null })
  }
}
