import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { storedColumn } from '../store/laterFields.ts'
import { query, table } from '../store/postgres.ts'
import { asSystem, type RowOf } from '../store/records.ts'

type Member = RowOf<'members'>

export interface Copying {
  req: PayloadRequest
  member: Member
  /** Otherwise it is the member, or a guardian. */
  isAdmin: boolean
  /** Leaves out the member's fields that the caller may not read. */
  readable: (values: object) => object
}

export interface Erasing {
  req: PayloadRequest
  club: Id
  /** The member may have been deleted long ago. */
  id: Id
  /** As they were, unless they had been deleted. */
  before: Member | null
  email: string | null
  user: Id | null
  /** Every address that a login of theirs has had. */
  addresses: readonly string[]
}

export interface Merging {
  req: PayloadRequest
  /** The one who stays and the one who goes, as they were. */
  into: Member
  from: Member
  /** What they become. */
  row: Member
}

/** What becomes of a table that points at members or logins. Null says that nothing does. */
export interface Holding {
  /** Parts of the member's copy, by their keys there. */
  copy: Record<string, CopyPart> | null
  /** The rows that an erasure deletes. */
  erase: ((req: PayloadRequest, member: Member) => Promise<{ id: Id }[]>) | null
  /** Takes the person out of the rows that stay. */
  forget?: (erasing: Erasing) => Promise<void>
  /** Settles what the two cannot both keep, or refuses. It can return fields of the member. All that is left then moves. */
  merge?: (merging: Merging) => Promise<Partial<Member> | undefined>
  /** Its entries in the log keep their values, but for these. Other entries keep none. */
  keptInLogBut?: readonly string[]
  /** It can be older than the member, and its entries in the log then have only a name or an address. */
  precedesMember?: true
}

export interface CopyPart {
  shape: z.ZodType
  read: (copying: Copying) => Promise<unknown>
}

/** By resource, or by the name of a table that is no collection's. */
export type Holdings = Readonly<Record<string, Holding>>

export const listed = (read: (copying: Copying) => Promise<object[]>): CopyPart => ({
  shape: z.array(z.looseObject({})),
  read,
})

/** For what is a login's and not the member's. It is in no copy, and ends when the login does. */
export const ofLogin: Holding = { copy: null, erase: null }

export const rowsOfMember =
  <Of extends Resource>(resource: Of, sort?: string) =>
  (req: PayloadRequest, { id }: Member): Promise<RowOf<Of>[]> =>
    asSystem(req, resource).all({ member: id }, { sort })

declare module '../subjects.ts' {
  interface Additions {
    holds: Holdings
  }
}

/** For a list in JSON whose items name a `member`, which no foreign key tells of. */
export const repointItems =
  (resource: Resource, field: string): Holding['merge'] =>
  async ({ from, into, req }) => {
    const column = storedColumn(req.payload, resource, field)
    const [gone, stays] = [from, into].map(
      ({ id }) => sql`${JSON.stringify({ member: id })}::jsonb`,
    )
    await query(req)`update ${table(req, resource)} set ${column} = (
        select jsonb_agg(case when item @> ${gone} then item || ${stays} else item end) from jsonb_array_elements(${column}) item)
      where club_id = ${from.club} and ${column} @> jsonb_build_array(${gone})`
    return undefined
  }
