import { combineQueries, type PaginatedDocs, type PayloadRequest, type Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { mayReadField } from '../../access/fieldRules.ts'
import { scopeToWhere } from '../../access/scopeToWhere.ts'
import { memberTexts } from '../../translations/members.ts'
import { problems } from '../../translations/problems.ts'
import { loadActor } from '../actor/loadActor.ts'
import { invalidField } from '../refusal.ts'
import { configOf, settingsOf } from '../settings.ts'
import { isId } from '../store/postgres.ts'
import { asCaller } from '../store/records.ts'
import { findMemberIds } from './list/memberList.ts'
import { translateSort, translateWhere } from './list/translateQuery.ts'
import { viewerOf } from './list/viewer.ts'
import type { Member } from './rows.ts'

export interface MemberQuery {
  q?: string
  where?: Where
  sort?: string | string[]
  page?: number
  limit?: number
  depth?: number
  /** False leaves former members out, for a caller who may know who they are. */
  former?: boolean
}

const maxSelected = 5000

/** The members that a step for many at once is about. One transaction takes only so many. */
export const selectedMembers = async (
  req: PayloadRequest,
  club: Id,
  selection: Where,
): Promise<Member[]> => {
  const where = { and: [selection, { club: { equals: club } }] }
  const members = await asCaller(req, 'members').all(where, { limit: maxSelected + 1 })
  if (members.length > maxSelected)
    throw invalidField(req, 'members', memberTexts.tooMany, { max: maxSelected })
  const named = (selection.id as { in?: unknown } | undefined)?.in
  const isByIds = Array.isArray(named) && Object.keys(selection).length === 1
  if (isByIds && new Set(named.map(String)).size > members.length)
    throw invalidField(req, 'members', problems.unknownRecord)
  return members
}

/** A page of the members whom the caller may read, best first. The list's search box asks the same. */
export const searchMembers = async (
  req: PayloadRequest,
  { depth = 0, former = true, limit, page, q = '', sort, where = {} }: MemberQuery,
): Promise<PaginatedDocs<Member>> => {
  const rule = settingsOf(req).fieldRules.members?.membershipStatus ?? {}
  const hidesFormer = !former && mayReadField(await loadActor(req), 'members', rule)
  const status = hidesFormer ? [{ membershipStatus: { not_equals: 'former' } }] : []
  const found = await req.payload.find({
    collection: settingsOf(req).slugs.members,
    where: { and: [{ search: { like: q } }, where, ...status] },
    depth,
    limit,
    page,
    sort,
    overrideAccess: false,
    req,
  })
  return found as unknown as PaginatedDocs<Member>
}

export interface Stretch {
  docs: Member[]
  /** What to send as `after` for the next stretch. Null at the end. */
  next: Id | null
}

/** By id, which never changes: whoever is there throughout a walk comes exactly once. It counts nothing, and skips nothing. */
export const walkMembers = async (
  req: PayloadRequest,
  {
    after,
    depth = 0,
    limit = 100,
    fields,
    where = {},
  }: MemberQuery & { after?: unknown; fields?: string[] },
): Promise<Stretch> => {
  if (after !== undefined && !isId(req.payload, 'members', after))
    throw invalidField(req, 'after', memberTexts.badCursor)
  const known = ['id', ...configOf(req.payload, 'members').flattenedFields.map(({ name }) => name)]
  if (fields?.some((name) => !known.includes(name)))
    throw invalidField(req, 'fields', problems.oneOf, { values: known.join(' | ') })
  const found = await req.payload.find({
    collection: settingsOf(req).slugs.members,
    where: { and: [where, after === undefined ? {} : { id: { greater_than: after } }] },
    depth,
    limit: limit + 1,
    select: fields && Object.fromEntries(fields.map((name) => [name, true] as const)),
    pagination: false,
    sort: 'id',
    overrideAccess: false,
    req,
  })
  const docs = found.docs.slice(0, limit) as unknown as Member[]
  return { docs, next: found.docs.length > limit ? (docs.at(-1)?.id ?? null) : null }
}

/** All of a club's members that the caller's list would show, in its order. */
export const idsOfList = async (
  req: PayloadRequest,
  club: Id,
  { q = '', sort = [], where = {} }: MemberQuery,
): Promise<Id[]> => {
  const asked = (): Where => ({
    and: [{ search: { like: q } }, structuredClone(where), { club: { equals: club } }],
  })
  // The list refuses what a filter or a sort must not ask.
  await searchMembers(req, { where: asked(), sort, limit: 1 })
  const actor = await loadActor(req)
  const viewer = viewerOf(req, actor)
  const filter = combineQueries(
    await translateWhere(viewer, asked()),
    scopeToWhere(actor, 'read', 'members'),
  )
  return findMemberIds(req, filter, await translateSort(viewer, [sort].flat()))
}
