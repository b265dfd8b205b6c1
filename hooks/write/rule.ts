import { isDeepStrictEqual } from 'node:util'

import {
  type CollectionAfterChangeHook,
  type CollectionBeforeChangeHook,
  type CollectionBeforeDeleteHook,
  isolateObjectProperty,
  type PayloadRequest,
  type SanitizedCollectionConfig,
} from 'payload'

import { type Actor, type Id, idOf, type Ref } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { isRefusal } from '../../domain/refusal.ts'
import { resourceOfSlug } from '../../domain/settings.ts'
import { asSystem, type RowOf } from '../../domain/store/records.ts'
import type { Sent } from '../../domain/values/json.ts'
import { tidy } from '../../domain/values/text.ts'

export const idsIn = (value: unknown): Id[] =>
  [value]
    .flat()
    .filter((ref) => ref != null && ref !== '')
    .map((ref) => idOf(ref as Ref))

const comparable = (type: string | undefined, value: unknown): unknown => {
  if (type === 'relationship') return idsIn(value).map(String).sort()
  if (type === 'array') return Array.isArray(value) ? value : []
  if (type === 'checkbox') return value === true || value === 'true'
  if (typeof value === 'number') return String(value)
  if (typeof value !== 'string') return value ?? null
  return type === 'date' && value ? new Date(value).getTime() : tidy(value)
}

/** Whether two values of a field mean the same, such as an id and its populated document. */
export const isSameValue = (
  collection: SanitizedCollectionConfig,
  field: string,
  a: unknown,
  b: unknown,
): boolean => {
  const type = collection.flattenedFields.find(({ name }) => name === field)?.type
  return isDeepStrictEqual(comparable(type, a), comparable(type, b))
}

/** What Payload knows when an operation starts, but does not tell the later hooks. */
export interface Write {
  overrideAccess: boolean
  /** The data as it came, before Payload drops forbidden fields and fills in stored ones. */
  sent: Sent
  isNested: boolean
  bulkResult?: unknown
}

type WritingRequest = PayloadRequest & { clubWrite?: Write }

/** A view of `req` for one operation. A flag in `req.context` would leak into nested calls. */
export const withWrite = (req: PayloadRequest, write: Write): PayloadRequest => {
  const own = isolateObjectProperty<WritingRequest>(req, 'clubWrite')
  own.clubWrite = write
  return own
}

export const isWithinWrite = (req: WritingRequest): boolean => req.clubWrite !== undefined

export const writeOf = (req: WritingRequest): Write => {
  if (!req.clubWrite)
    throw new Error('payload-club: a collection has lost its beforeOperation hooks to an override.')
  return req.clubWrite
}

export interface Circumstances extends Write {
  req: PayloadRequest
  collection: SanitizedCollectionConfig
  /** Whose rights limit this write. Null under `overrideAccess`, where only invariants hold. */
  caller: Actor | null
}

/** In any collection, a host's too. */
export interface AnyChange<Row> extends Circumstances {
  /** The row as it will be. Before the write it is not validated yet, and a new one has no id. */
  row: Row
  /** The row as it was, or null when it is being created. */
  stored: Row | null
  changed: (field: keyof Row & string) => boolean
}

export interface Change<Row> extends AnyChange<Row> {
  resource: Resource
}

export interface Removal<Row> extends Circumstances {
  resource: Resource
  stored: Row
}

export const circumstancesOf = async (
  req: PayloadRequest,
  collection: SanitizedCollectionConfig,
): Promise<Circumstances> => {
  const write = writeOf(req)
  return { ...write, req, collection, caller: write.overrideAccess ? null : await loadActor(req) }
}

type Doc = Record<string, unknown>

const resourceOf = ({ collection, req }: Circumstances): Resource => {
  const resource = resourceOfSlug(req.payload, collection.slug)
  if (!resource) throw new Error(`payload-club: "${collection.slug}" is no collection of ours.`)
  return resource
}

const inOwnCollection = <Row>(change: AnyChange<Row>): Change<Row> => ({
  ...change,
  resource: resourceOf(change),
})

const changeOf = <Row>(
  circumstances: Circumstances,
  data: Doc,
  stored: Doc | null,
): AnyChange<Row> => {
  const given = Object.entries(data).filter(([, value]) => value !== undefined)
  const row: Doc = { ...stored, ...Object.fromEntries(given), id: stored?.id ?? data.id }
  const changed = (field: string): boolean =>
    !isSameValue(circumstances.collection, field, row[field], stored?.[field])
  return { ...circumstances, row: row as Row, stored: stored as Row | null, changed }
}

export type BeforeChange = CollectionBeforeChangeHook
export type AfterChange = CollectionAfterChangeHook
export type BeforeDelete = CollectionBeforeDeleteHook

export type Outcome<Value> = Promise<Value> | Value

/** A rule that adds fields to a change in any collection, and may refuse it too. */
export const completeAnyChange =
  <Row>(rule: (change: AnyChange<Row>) => Outcome<Partial<Row> | null>): BeforeChange =>
  async ({ collection, data, operation, originalDoc, req }) => {
    const stored = operation === 'create' ? null : (originalDoc as Doc)
    return {
      ...data,
      ...(await rule(changeOf<Row>(await circumstancesOf(req, collection), data, stored))),
    }
  }

/** A rule that refuses a change by throwing. */
export const checkChange =
  <Of extends Resource>(rule: (change: Change<RowOf<Of>>) => Outcome<void>): BeforeChange =>
  (args) =>
    completeChange<Of>(async (change) => {
      await rule(change)
      return null
    })(args) as unknown

/** A rule that adds fields to a change, and may refuse it too. */
export const completeChange = <Of extends Resource>(
  rule: (change: Change<RowOf<Of>>) => Outcome<Partial<RowOf<Of>> | null>,
): BeforeChange => completeAnyChange<RowOf<Of>>((change) => rule(inOwnCollection(change)))

/** What follows from a change, in its transaction. */
export const followChange =
  <Of extends Resource>(rule: (change: Change<RowOf<Of>>) => Outcome<void>): AfterChange =>
  async ({ collection, data, doc, operation, previousDoc, req }) => {
    const stored = operation === 'create' ? null : (previousDoc as Doc)
    // `doc` holds only what the caller selected and may read, so the row is rebuilt from `data`.
    const written = { ...data, id: (doc as Doc).id }
    await rule(inOwnCollection(changeOf(await circumstancesOf(req, collection), written, stored)))
  }

/** A rule that refuses a delete by throwing. */
export const checkRemoval =
  <Of extends Resource>(rule: (removal: Removal<RowOf<Of>>) => Outcome<void>): BeforeDelete =>
  async ({ collection, id, req }) => {
    const circumstances = await circumstancesOf(req, collection)
    const resource = resourceOf(circumstances)
    const stored = await asSystem(req, resource as Of).byId(id)
    if (stored) await rule({ ...circumstances, resource, stored })
  }

/** The same for a rule that only looks. The panel asks it too, and does not offer what it would refuse. */
export const guardRemoval = <Of extends Resource>(
  rule: (removal: Removal<RowOf<Of>>) => Outcome<void>,
): BeforeDelete => Object.assign(checkRemoval(rule), { isGuard: true })

export const passesRemovalGuards = async (
  req: PayloadRequest,
  collection: SanitizedCollectionConfig,
  id: Id,
): Promise<boolean> => {
  const asking = withWrite(req, { overrideAccess: false, sent: {}, isNested: true })
  try {
    for (const hook of collection.hooks.beforeDelete)
      if ('isGuard' in hook) await hook({ collection, context: req.context, id, req: asking })
    return true
  } catch (error) {
    if (isRefusal(error)) return false
    throw error
  }
}
