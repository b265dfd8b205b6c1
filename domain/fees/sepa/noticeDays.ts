import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { columnName } from '../../store/insertRows.ts'
import { type Later, laterField } from '../../store/laterFields.ts'
import { namedTable, queryValues, table, tableNameOf } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { cyclesWithMembers, payerOfMember } from '../feeCycles.ts'
import type { Address, Mandate } from '../rows.ts'
import { debitTable } from '../tables.ts'
import { standardNoticeDays } from './deadlines.ts'

export const addressOfClub: Later<Club, Address> = laterField('clubs', 'address')

const noticeDaysOfClub: Later<Club, number> = laterField('clubs', 'debitNoticeDays')

export const noticeDaysOfMandate: Later<Mandate, number> = laterField('mandates', 'debitNoticeDays')

/** What the club's mandates state from now on. Each mandate keeps the days that it was given with. */
export const noticeDaysOf = ({ payload }: PayloadRequest, club: Club): number =>
  noticeDaysOfClub(payload).of(club) ?? standardNoticeDays

/**
 * The days of notice that the mandates of a batch were given with, or those that the club's next
 * batch would use. Null stands for mandates that state none.
 */
const agreedNoticeDays = async (
  req: PayloadRequest,
  of: { batch: Id } | { club: Id },
): Promise<(number | null)[]> => {
  const { payload } = req
  const { name } = noticeDaysOfMandate(payload)
  const mandates = table(payload, 'mandates')
  const used =
    'batch' in of
      ? sql`id in (select mandate_id from ${namedTable(payload, debitTable)} where batch_id = ${of.batch} and live)`
      : sql`revoked_on is null and id in (select distinct on (member_id) id from ${mandates}
          where member_id in (select ${payerOfMember(req)} from ${cyclesWithMembers(req)} where c.club_id = ${of.club} and c.status = 'unpaid')
          order by member_id, signed_on desc, created_at desc, id desc)`
  return queryValues(req)<
    number | null
  >`select distinct ${columnName(payload, tableNameOf(payload, 'mandates'), name)}::int as days from ${mandates}
    where ${used}`
}

/** One notice goes to all, so the longest that any of them agreed to counts. Without `batch`, for the next. */
export const noticeDaysOfBatch = async (
  req: PayloadRequest,
  club: Club,
  batch?: Id,
): Promise<number> => {
  const agreed = await agreedNoticeDays(req, batch === undefined ? { club: club.id } : { batch })
  return agreed.length > 0
    ? Math.max(...agreed.map((days) => days ?? standardNoticeDays))
    : noticeDaysOf(req, club)
}
