import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { namedTable, query, table } from './postgres.ts'
import { counterTable, isPlainNumber } from './schema.ts'

/**
 * One more than the highest number in the club, or than the highest ever given here, so that a
 * deleted member's number is not given again. The counter stays locked until the commit.
 */
export const takeMemberNumber = async (req: PayloadRequest, club: Id): Promise<string> => {
  const [counter] = await query<{ value: string }>(
    req,
    sql`insert into ${namedTable(req.payload, counterTable)} as counter (key, value)
      select ${`member-number:${club}`}, coalesce(max(member_number::bigint), 0) + 1
      from ${table(req.payload, 'members')} where club_id = ${club} and ${isPlainNumber}
      on conflict (key) do update set value = greatest(counter.value + 1, excluded.value)
      returning value::text`,
  )
  if (!counter) throw new Error('An upsert returned no row.')
  return counter.value
}
