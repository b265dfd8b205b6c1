import type { Payload, PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import type { Language } from '../../translations/say.ts'
import { settingsOf } from '../settings.ts'
import { storedName } from './laterFields.ts'
import { isId } from './postgres.ts'

/* The stored documents, at depth 0. Instants are ISO strings. */

export interface Row {
  id: Id
  createdAt: string
  updatedAt: string
}

export interface ClubRow extends Row {
  club: Id
}

export interface User extends Row {
  email?: string | null
  username?: string | null
  deletedAt?: string | null
  password?: string
  _verified?: boolean
}

export interface Club extends Row {
  name: string
  slug: string
  locale: Language
  timeZone: string
  currency: string
  listed: boolean
}

/** By resource. Each subject adds its own, and its fields on the rows of earlier subjects. @public */
export interface Rows {
  users: User
  clubs: Club
}

export type RowOf<Of extends Resource> = Rows[Of & keyof Rows]

/** A Where, in which a plain value stands for `equals`. */
type Match = Record<string, Where[string] | boolean | Id | null | undefined>

const toWhere = (match: Match): Where =>
  Object.fromEntries(
    Object.entries(match).map(([key, value]) => [
      key,
      value && typeof value === 'object' ? value : { equals: value },
    ]),
  )

export interface Records<Row> {
  /** Null when the row does not exist or may not be read. */
  byId: (id: unknown) => Promise<Row | null>
  first: (where: Match, sort?: string | string[]) => Promise<Row | null>
  all: (where: Match, options?: { limit?: number; sort?: string | string[] }) => Promise<Row[]>
  /** For thousands, whose other fields are not needed. */
  ids: (where: Match, limit: number) => Promise<Id[]>
  count: (where: Match) => Promise<number>
  create: (data: Partial<Row>) => Promise<Row>
  update: (id: Id, data: Partial<Row>) => Promise<Row>
  delete: (id: Id) => Promise<void>
}

/** These cost a statement of their own, and no rule needs them. */
const computed: Partial<Record<Resource, string[]>> = {
  members: ['groups', 'membershipStatus'],
  'role-assignments': ['clubLapsed'],
  'debit-batches': ['paidMeanwhile'],
  groups: ['memberCount', 'path', 'totalCount'],
}

const withoutComputed = (payload: Payload, resource: Resource): Record<string, false> | undefined =>
  computed[resource] &&
  Object.fromEntries(computed[resource].map((name) => [storedName(payload, resource, name), false]))

/**
 * The typed gateway to Payload's Local API. Every call passes `req` and states `overrideAccess`.
 * Reads never throw for a missing row, because a failed nested call ends the transaction.
 */
export const records = <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  { overrideAccess }: { overrideAccess: boolean },
): Records<RowOf<Of>> => {
  type Row = RowOf<Of>
  const { payload } = req
  const collection = settingsOf(payload).slugs[resource]
  const call = { collection, overrideAccess, req, select: withoutComputed(payload, resource) }
  const read = { ...call, depth: 0, disableErrors: true, joins: false as const, trash: true }

  const all: Records<Row>['all'] = async (where, { limit = 0, sort } = {}) => {
    const { docs } = await payload.find({
      ...read,
      limit,
      pagination: false,
      sort,
      where: toWhere(where),
    })
    return docs as unknown as Row[]
  }

  return {
    all,
    first: async (where, sort) => (await all(where, { limit: 1, sort }))[0] ?? null,
    byId: async (id) =>
      isId(payload, resource, id)
        ? ((await payload.findByID({ ...read, id })) as Row | null)
        : null,
    ids: async (where, limit) => {
      const find = { ...read, limit: 250, pagination: false, select: {}, sort: 'id' }
      const ids: Id[] = []
      // In pages, between which other requests have their turn.
      for (let hasMore = true; hasMore && ids.length < limit;) {
        const after = ids.slice(-1).map((id) => ({ id: { greater_than: id } }))
        const { docs } = await payload.find({ ...find, where: { and: [toWhere(where), ...after] } })
        ids.push(...docs.map(({ id }) => id))
        hasMore = docs.length === find.limit
      }
      return ids
    },
    count: async (where) =>
      (
        await payload.count({
          collection,
          disableErrors: true,
          overrideAccess,
          req,
          where: toWhere(where),
        })
      ).totalDocs,
    create: async (data) =>
      (await payload.create({
        ...call,
        data,
        depth: 0,
        disableVerificationEmail: true,
      })) as unknown as Row,
    update: async (id, data) =>
      (await payload.update({ ...call, data: data, depth: 0, id })) as unknown as Row,
    delete: async (id) => {
      await payload.delete({ ...call, depth: 0, id })
    },
  }
}

/** With every right. What it returns must not reach a caller unfiltered. */
export const asSystem = <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
): Records<RowOf<Of>> => records(req, resource, { overrideAccess: true })

/** With the rights of whoever made the request. */
export const asCaller = <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
): Records<RowOf<Of>> => records(req, resource, { overrideAccess: false })

/** The most rows that REST and GraphQL give in one answer. */
export const maxPageSize = 1000
