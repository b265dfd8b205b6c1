import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { memberTexts } from '../../translations/members.ts'
import { todayIn } from '../actor/findClub.ts'
import { clubWithRight } from '../audit/clubWithRight.ts'
import { invalidField } from '../refusal.ts'
import { laterColumns } from '../store/laterFields.ts'
import { list, query, queryValues, table } from '../store/postgres.ts'
import { asCaller } from '../store/records.ts'
import { inTransaction } from '../store/transaction.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import {
  cyclesWithMembers,
  isDueOn,
  isInHouseholds,
  openAmount,
  payerOfMember,
} from './feeCycles.ts'
import {
  type Mailed,
  mailPause,
  reminderKinds,
  sendFeeMails,
  unreachableMembers,
} from './feeMailQueue.ts'
import { lockFees } from './feeSettings.ts'
import { applyCredits } from './ledger/credits.ts'
import { toBeDebited } from './sepa/planBatch.ts'
import type { Covered } from './sepa/readBatch.ts'

const isOwed = (req: PayloadRequest, today: CalendarDate): SQL =>
  sql`c.status = 'unpaid' and ${openAmount(req)} > 0 and ${isDueOn(req, today)}`

/** What a payer is asked for today. `amount` is what is open. */
export const readOwed = (
  req: PayloadRequest,
  payer: Id,
  today: CalendarDate,
): Promise<Covered[]> => {
  const { kind, label } = laterColumns(req, 'fee-cycles')
  return query(req)`select c.id as cycle, c.period, m.id as member, m.display_name as "displayName",
      c.${kind} as kind, c.${label} as label, ${openAmount(req)}::float8 as amount
    from ${cyclesWithMembers(req)} where ${isInHouseholds(req, [payer])} and ${payerOfMember(req)} = ${payer} and ${isOwed(req, today)}
    order by c.period_start, m.sort_name, m.id, c.id`
}

/** Raises the level of all that these payers owe. A payer's is the highest of their cycles. */
const markReminded = (
  req: PayloadRequest,
  payers: readonly Id[],
  today: CalendarDate,
): Promise<{ payer: Id; level: number }[]> => {
  const { reminderLevel } = laterColumns(req, 'fee-cycles')
  return query(req)`with recent as (
      select ${payerOfMember(req)} as payer from ${cyclesWithMembers(req)}
      where ${isInHouseholds(req, payers)} and c.reminded_at > ${new Date(Date.now() - mailPause).toISOString()}
    ), marked as (
      update ${table(req, 'fee-cycles')} c set reminded_at = now(), ${reminderLevel} = least(c.${reminderLevel} + 1, ${reminderKinds.length})
      from ${table(req, 'members')} m where m.id = c.member_id and ${isInHouseholds(req, payers)} and ${isOwed(req, today)}
        and ${payerOfMember(req)} not in (select payer from recent)
      returning ${payerOfMember(req)} as payer, c.${reminderLevel} as level
    ) select payer, max(level)::int as level from marked group by payer`
}

const maxSelected = 20_000

/**
 * One mail to each payer of a due, unpaid cycle among those selected. It lists all that they owe. Left
 * out is whoever the next batch will debit, and whoever was reminded within the last 20 hours.
 */
export const remindMembers = async (
  req: PayloadRequest,
  selection: Where,
  send = sendFeeMails,
): Promise<Mailed> => {
  const club = await clubWithRight(req, 'update', 'fee-cycles')
  const today = todayIn(club)
  const due = {
    club: { equals: club.id },
    status: { equals: 'unpaid' },
    periodStart: { less_than_equal: today },
  }
  const cycles = await asCaller(req, 'fee-cycles').ids({ and: [selection, due] }, maxSelected + 1)
  if (cycles.length > maxSelected)
    throw invalidField(req, 'cycles', memberTexts.tooMany, { max: maxSelected })
  return inTransaction(req, async () => {
    await lockFees(req, club.id)
    await applyCredits(req, club.id)
    const owing = await queryValues(
      req,
    )<Id>`select distinct ${payerOfMember(req)} from ${cyclesWithMembers(req)}
      where c.id = any(${list(cycles)}) and ${isOwed(req, today)}`
    const debited = await toBeDebited(req, club, owing)
    const payers = new Set(owing.filter((payer) => !debited.has(payer)))
    const withoutEmail = await unreachableMembers(req, [...payers])
    for (const payer of withoutEmail) payers.delete(payer)
    const reminded = await markReminded(req, [...payers], today)
    return send(
      req,
      reminded.map(({ level, payer }) => ({
        kind: reminderKinds[level - 1] ?? 'feeReminder',
        member: payer,
      })),
      withoutEmail,
    )
  })
}
