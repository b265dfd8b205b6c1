import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, query, queryNumber, table } from '../../store/postgres.ts'
import { inParts } from '../../tables/turns.ts'
import { payersOf } from '../charging/households.ts'
import { tryLockFees } from '../feeSettings.ts'
import {
  allocationTable,
  followAllocations,
  insertAllocations,
  lockOpenCycles,
  type Room,
} from './bookings.ts'
import { asAllocations, spread } from './spread.ts'

/** What a member has paid that no cycle has taken. Below 0 after the reversal of what was refunded. */
export const creditOf = (req: PayloadRequest, member: Id): Promise<number> =>
  queryNumber(
    req,
  )`select coalesce(sum(credit), 0) from ${table(req, 'fee-payments')} where member_id = ${member} and credit <> 0`

interface Creditor {
  member: Id
  credit: number
  /** The payments that have some of it, the oldest first, each with the number of its allocations. */
  sources: { id: Id; room: number; lines: number }[]
}

/** Those who pay only for themselves come first, so that a payer's credit goes to what is left. */
const readCreditors = (
  req: PayloadRequest,
  club: Id,
  members?: readonly Id[],
): Promise<Creditor[]> =>
  query(req)`select m.id as member, sum(p.credit)::float8 as credit,
      json_agg(json_build_object('id', p.id, 'room', p.credit,
        'lines', (select count(*) from ${allocationTable(req)} where _parent_id = p.id)) order by p.paid_on, p.created_at, p.id)
        filter (where p.credit > 0 and (p.reversed_on is null or p.reverses_id is not null)) as sources
    from ${table(req, 'fee-payments')} p join ${table(req, 'members')} m on m.id = p.member_id
    where p.club_id = ${club} and p.credit <> 0
      ${members ? sql`and (m.id = any(${list(members)}) or m.id in (${payersOf(req, members)}))` : sql``}
    group by m.id having sum(p.credit) > 0 order by m.${laterColumns(req, 'members').payer} is null, m.id`

/** Credits pay what is open, in the whole club or for some members and their payers. The caller holds `lockFees`. */
export const applyCredits = async (
  req: PayloadRequest,
  club: Id,
  members?: readonly Id[],
): Promise<void> => {
  for (const creditors of inParts(await readCreditors(req, club, members), 1000)) {
    const open = new Map<Id | null, Room[]>(creditors.map(({ member }) => [member, []]))
    for (const cycle of await lockOpenCycles(
      req,
      creditors.map(({ member }) => member),
    ))
      for (const each of [cycle.member, cycle.payer]) open.get(each)?.push(cycle)
    const made = creditors.flatMap(({ credit, member, sources }) =>
      spread(credit, sources).flatMap(({ amount, id }) => {
        const lines = sources.find((source) => source.id === id)?.lines ?? 0
        return asAllocations(spread(amount, open.get(member) ?? [])).map((each, at) => ({
          ...each,
          payment: id,
          order: lines + at + 1,
        }))
      }),
    )
    if (made.length === 0) continue
    await insertAllocations(req, made)
    await query(req)`update ${table(req, 'fee-payments')} p set updated_at = now(),
        credit = amount - (select sum(amount) from ${allocationTable(req)} where _parent_id = p.id)
      where id = any(${list(made.map(({ payment }) => payment))})`
    await followAllocations(req, made)
  }
}

/** For a write that holds a member's row. When the fees are busy, the next run, batch, invoice or reminder does it. */
export const applyCreditsIfFree = async (
  req: PayloadRequest,
  club: Id,
  members: readonly Id[],
): Promise<void> => {
  if ((await readCreditors(req, club, members)).length > 0 && (await tryLockFees(req, club)))
    await applyCredits(req, club, members)
}
