import type { PaginatedDocs, PayloadRequest, Where } from 'payload'

import { settingsOf } from '../settings.ts'
import type { Member } from '../store/rows.ts'

export interface MemberQuery {
  q?: string
  where?: Where
  sort?: string | string[]
  page?: number
  limit?: number
  depth?: number
}

/** A page of the members whom the caller may read, best first. The list's search box asks the same. */
export const searchMembers = async (
  req: PayloadRequest,
  { depth = 0, limit, page, q = '', sort, where = {} }: MemberQuery,
): Promise<PaginatedDocs<Member>> => {
  const found = await req.payload.find({
    collection: settingsOf(req.payload).slugs.members,
    where: { and: [{ search: { like: q } }, where] },
    depth,
    limit,
    page,
    sort,
    overrideAccess: false,
    req,
  })
  return found as unknown as PaginatedDocs<Member>
}
