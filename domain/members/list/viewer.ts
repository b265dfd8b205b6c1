import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import { type Actor, type Id, standingsOf } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { problems } from '../../../translations/problems.ts'
import type { Phrase } from '../../../translations/say.ts'
import { invalidField, type Refusal } from '../../refusal.ts'
import type { Condition } from '../../store/conditions.ts'
import { type Clubs, readCustomFields } from '../customFields.ts'
import type { MemberFacts } from '../memberFacts.ts'
import type { CustomField } from '../rows.ts'

/** Who is asking for a list of members, and what their filters can mean. */
export interface Viewer {
  req: PayloadRequest
  /** Null under `overrideAccess`. */
  caller: Actor | null
  clubs: Clubs
  customFields: () => Promise<CustomField[]>
}

export const viewerOf = (req: PayloadRequest, caller: Actor | null): Viewer => {
  const named = caller && standingsOf(caller).map(({ club }) => club)
  const clubs = named?.every((club) => club !== null) ? named : null
  let fields: Promise<CustomField[]> | undefined
  return { req, caller, clubs, customFields: () => (fields ??= readCustomFields(req, clubs)) }
}

/** One operator of a Where on one path. */
export interface Filter {
  path: string
  operator: string
  value: unknown
}

export const badFilter = ({ req }: Viewer, { path }: Filter): Refusal =>
  invalidField(req, path, problems.badFilter)

/** A URL has a list as one text with commas. */
export const valuesOf = ({ operator, value }: Filter): unknown[] =>
  typeof value === 'string' && ['in', 'not_in', 'all'].includes(operator)
    ? value.split(',')
    : [value].flat()

export const isYes = ({ value }: Filter): boolean => value === true || value === 'true'

export const isNegated = ({ operator }: Filter): boolean => operator.startsWith('not_')

export const isEquality = ({ operator }: Filter): boolean => /^(not_)?(equals|in)$/.test(operator)

/** Something that members are in, such as groups. The list shows it, and filters, sorts and searches by it. */
export interface Facet {
  /** A virtual field of members. */
  name: string
  /** Its value as the caller may see it. Undefined for none of it. */
  shown: (caller: Actor, member: MemberFacts) => unknown
  /** The field's value for the member `m`. */
  value: (payload: Payload) => SQL
  filter: (viewer: Viewer, filter: Filter) => Condition
  /** Selects `club_id`, `member_id`, and the `place` to sort by. */
  places: (payload: Payload, caller: Actor | null) => SQL
  /** Ever larger parts of that. Nobody outside a part comes before someone in it, and in one that `isLevel` all have the same place. */
  firstPlaces: (
    req: PayloadRequest,
    caller: Actor | null,
    club: Id | undefined,
    isDescending: boolean,
  ) => Promise<{ part: SQL; isLevel: boolean }[]>
  /** The table with the `id`, `club_id` and `name` of what a search may find. */
  named: Resource
  /** Selects the ids of the members who are in one of these. */
  members: (viewer: Viewer, ids: readonly Id[]) => SQL
  /** For the filter above the list. */
  label: Phrase
  every: Phrase
  choices: (req: PayloadRequest, club: Id | null) => Promise<{ value: string; label: string }[]>
}

declare module '../../subjects.ts' {
  interface Additions {
    facet: Facet
  }
}
