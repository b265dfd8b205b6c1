import { isDeepStrictEqual } from 'node:util'

import type { FlattenedField, PayloadRequest } from 'payload'

import { idOf, type Ref } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { resourceOfSlug } from '../settings.ts'
import { laterNameOf } from '../store/laterFields.ts'
import { asSystem } from '../store/records.ts'
import { ownValue } from '../values/json.ts'
import { masked } from './mask.ts'
import type { FieldChange } from './rows.ts'

type Doc = Readonly<Partial<Record<string, unknown>>>

/** What follows from other fields, or is the plugin's own bookkeeping. */
const unrecorded = new Set([
  'id',
  'club',
  'createdAt',
  'updatedAt',
  'displayName',
  'sortName',
  'sentAt',
  'mailFailedAt',
  'acceptedAt',
  'decidedAt',
  'period',
  'skipped',
  'paymentReference',
  'paidAmount',
  'reminderLevel',
  'feeSince',
  'joiningFeeSince',
])

const textOfRichText = (node: unknown): string => {
  const { children, root, text } = Object(node) as {
    children?: unknown[]
    root?: unknown
    text?: string
  }
  return root ? textOfRichText(root) : (text ?? children?.map(textOfRichText).join(' ') ?? '')
}

const comparable = (field: FlattenedField, value: unknown): unknown => {
  if (value == null || value === '' || (Array.isArray(value) && value.length === 0)) return null
  if (field.type === 'richText') return textOfRichText(value)
  if (field.type === 'date') return new Date(value as string).toISOString()
  if (field.type === 'array' && Array.isArray(value))
    return value.map((row: Doc) => ({ ...row, id: undefined }))
  if (field.type !== 'relationship' || Array.isArray(field.relationTo)) return value
  // A serial id may have been sent as text.
  const plainId = (ref: Ref): unknown =>
    /^\d+$/.test(String(idOf(ref))) ? Number(idOf(ref)) : idOf(ref)
  return Array.isArray(value) ? value.map(plainId) : plainId(value as Ref)
}

interface Difference extends FieldChange {
  path: string
  field: FlattenedField
}

/** JSON whose keys each get a line of their own. */
const keyedFields = ['customFields', 'capabilities', 'rights']

const pairsByKey = (path: string, before: Doc, after: Doc): [string, unknown, unknown][] =>
  Object.keys({ ...before, ...after }).map((slug) => [
    `${path}.${slug}`,
    ownValue(before, slug) ?? null,
    ownValue(after, slug) ?? null,
  ])

const isSame = (field: FlattenedField, from: unknown, to: unknown): boolean =>
  from === to ||
  (typeof from === 'object' && typeof to === 'object' && isDeepStrictEqual(from, to)) ||
  // A box that is not ticked is nothing to report of a row that comes or goes.
  (field.type === 'checkbox' && Boolean(from) === Boolean(to)) ||
  // Nor is it that a new member gets the news, as everyone does.
  (laterNameOf(field) === 'wantsNews' && from === null && to === true)

const differences = (
  fields: readonly FlattenedField[],
  before: Doc,
  after: Doc,
  prefix = '',
): Difference[] => {
  const found: Difference[] = []
  for (const field of fields) {
    const path = prefix + field.name
    if (
      unrecorded.has(path) ||
      field.hidden ||
      field.type === 'join' ||
      ('virtual' in field && field.virtual)
    )
      continue
    const was = before[field.name]
    const is = after[field.name]
    if (field.type === 'group' || field.type === 'tab') {
      found.push(
        ...differences(field.flattenedFields, Object(was) as Doc, Object(is) as Doc, `${path}.`),
      )
    } else if (keyedFields.includes(path)) {
      const pairs = pairsByKey(path, Object(was) as Doc, Object(is) as Doc)
      for (const [at, from, to] of pairs)
        if (!isSame(field, from, to)) found.push({ path: at, field, from, to })
    } else {
      const from = comparable(field, was)
      const to = comparable(field, is)
      if (!isSame(field, from, to)) found.push({ path, field, from, to })
    }
  }
  return found
}

export const titleOf = (row: object | null): string | null => {
  const { displayName, email, fileName, name, number, period, reference } = Object(row) as Partial<
    Record<string, string>
  >
  return displayName ?? name ?? email ?? period ?? reference ?? fileName ?? number ?? null
}

export const labelOf = async (
  req: PayloadRequest,
  resource: Resource,
  ids: unknown,
): Promise<string | undefined> => {
  const titles = []
  for (const id of [ids ?? []].flat()) titles.push(titleOf(await asSystem(req, resource).byId(id)))
  return titles.filter(Boolean).join(', ') || undefined
}

/** Names the rows that a relationship points to, given the slug of their collection. */
export type Labeler = (slug: string, ids: unknown) => Promise<string | undefined>

export const labelerFor =
  (req: PayloadRequest): Labeler =>
  async (slug, ids) => {
    const resource = resourceOfSlug(req.payload, slug)
    return resource && labelOf(req, resource, ids)
  }

/** What differs between two states of a row, by field, with secrets and bank details masked. */
export const describeChanges = async (
  label: Labeler,
  fields: readonly FlattenedField[],
  before: object | null,
  after: object | null,
): Promise<Record<string, FieldChange>> => {
  const changes: Record<string, FieldChange> = {}
  for (const { field, from, path, to } of differences(
    fields,
    Object(before) as Doc,
    Object(after) as Doc,
  )) {
    const target =
      field.type === 'relationship' && typeof field.relationTo === 'string' && field.relationTo
    changes[path] = target
      ? {
          from,
          to,
          fromLabel: await label(target, from),
          toLabel: await label(target, to),
        }
      : { from: masked(path, from), to: masked(path, to) }
  }
  return changes
}
