import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import {
  cyclesWithMembers,
  isInHouseholds,
  isOutside,
  openAmount,
  payerOfMember,
} from '../../fees/feeCycles.ts'
import { isId, query, queryNumber, queryValues, table } from '../../store/postgres.ts'
import { asCaller, asSystem } from '../../store/records.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { pick } from '../../values/json.ts'
import { sumOf } from '../../values/money.ts'
import type { BankEntry, Suggestion } from '../rows.ts'

export interface Offer extends Pick<Suggestion, 'member' | 'reason'> {
  batch: Id | null
  payment: Id | null
  /** The member's name and number, or the batch's reference. */
  label: string
  /** What is open of the member's household, or the batch's total. */
  open: number
  /** Of the payment that was entered. */
  paidOn: CalendarDate | null
}

export interface UnclearEntry extends Pick<
  BankEntry,
  'amount' | 'bookedOn' | 'currency' | 'iban' | 'id' | 'kind' | 'name' | 'returnCode' | 'text'
> {
  offers: Offer[]
}

export const isUnclear: Where = { status: { in: ['open', 'suggested'] } }

/** A page of what waits for a decision, the oldest first. A suggestion whose member is gone is left out. */
export const unclearEntries = async (
  req: PayloadRequest,
  { entry: only, limit = 25, page = 1 }: { entry?: Id; limit?: number; page?: number },
): Promise<{ docs: UnclearEntry[]; totalDocs: number; totalPages: number; page: number }> => {
  const club = await clubWithRight(req, 'read', 'bank-entries')
  const unclear = sql`from ${table(req, 'bank-entries')} where club_id = ${club.id} and status in ('open', 'suggested')
    ${only === undefined ? sql`` : sql`and id = ${isId(req.payload, 'bank-entries', only) ? only : null}`}`
  const totalDocs = await queryNumber(req)`select count(*) ${unclear}`
  const ids = await queryValues(
    req,
  )<Id>`select id ${unclear} order by booked_on, id limit ${limit} offset ${(page - 1) * limit}`
  const entries = await asCaller(req, 'bank-entries').all(
    { id: { in: ids } },
    { sort: ['bookedOn', 'id'] },
  )
  const named = (key: 'batch' | 'member' | 'payment'): Id[] =>
    entries.flatMap(({ suggestions }) => suggestions?.flatMap((each) => each[key] ?? []) ?? [])
  const members = await asCaller(req, 'members').all({ id: { in: named('member') } })
  const batches = await asSystem(req, 'debit-batches').all({
    id: { in: named('batch') },
    club: club.id,
  })
  const payments = await asCaller(req, 'fee-payments').all({
    id: { in: named('payment') },
    reversedOn: { exists: false },
  })
  const open = await query(req)<{ member: Id; payer: Id; amount: number }>`
    select m.id as member, ${payerOfMember(req)} as payer, ${openAmount(req)}::float8 as amount from ${cyclesWithMembers(req)}
    where ${isInHouseholds(req, named('member'))} and c.status = 'unpaid' and not ${isOutside(req)}`
  const offerOf = ({ reason, ...ids }: Suggestion): Offer | [] => {
    const batch = batches.find(({ id }) => id === ids.batch)
    const member = members.find(({ id }) => id === ids.member)
    const payment = payments.find(({ id }) => id === ids.payment)
    const offer = {
      reason,
      member: member?.id ?? null,
      batch: batch?.id ?? null,
      payment: payment?.id ?? null,
      paidOn: payment?.paidOn ?? null,
    }
    if (batch) return { ...offer, label: batch.reference, open: batch.total }
    if (!member || (ids.payment !== undefined && !payment)) return []
    const label = [member.displayName, member.memberNumber, member.city].filter(Boolean).join(' · ')
    return {
      ...offer,
      label,
      open: sumOf(open.filter((each) => [each.member, each.payer].includes(member.id))),
    }
  }
  return {
    docs: entries.map((entry) => ({
      ...pick(entry, [
        'id',
        'bookedOn',
        'amount',
        'currency',
        'name',
        'iban',
        'text',
        'returnCode',
        'kind',
      ]),
      offers: entry.suggestions?.flatMap(offerOf) ?? [],
    })),
    totalDocs,
    totalPages: Math.max(Math.ceil(totalDocs / limit), 1),
    page,
  }
}
