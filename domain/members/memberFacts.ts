import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { loadActor } from '../actor/loadActor.ts'
import { isAmong, query, table, tableNameOf } from '../store/postgres.ts'
import { asCaller } from '../store/records.ts'
import { added } from '../subjects.ts'
import type { Member } from './rows.ts'

export interface MemberFacts extends Pick<Member, 'club' | 'exitDate' | 'id' | 'joinDate'> {
  timeZone: string
  [facet: string]: unknown
}

/** What the computed fields of a page of members are made from, in one statement. */
export const readMemberFacts = (
  req: PayloadRequest,
  ids: readonly Id[],
): Promise<MemberFacts[]> => {
  const { payload } = req
  const facets = added(payload, 'facet').map(
    ({ name, value }) => sql`, (${value(payload)}) as ${sql.identifier(name)}`,
  )
  return query(req, {
    prepared: true,
  })<MemberFacts>`select m.id, m.club_id as club, m.join_date as "joinDate", m.exit_date as "exitDate",
      c.time_zone as "timeZone" ${sql.join(facets)}
    from ${table(payload, 'members')} m join ${table(payload, 'clubs')} c on c.id = m.club_id
    where ${isAmong(payload, tableNameOf(payload, 'members'), ids, 'm')}`
}

/** The caller's own profile, and then their children. */
export const ownMembers = async (req: PayloadRequest, club: Id): Promise<Member[]> => {
  const { members, user } = await loadActor(req)
  if (members.length === 0) return []
  const own = await asCaller(req, 'members').all({ club, id: { in: [...members] } })
  return own.sort((a, b) => Number(sameId(b.user, user)) - Number(sameId(a.user, user)))
}
