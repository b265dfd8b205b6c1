import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { say } from '../../../translations/say.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { payerOfMember } from '../../fees/feeCycles.ts'
import { applyCredits } from '../../fees/ledger/credits.ts'
import { bookReversal } from '../../fees/ledger/reversals.ts'
import type { DebitKey } from '../../fees/sepa/closeDebits.ts'
import { undoReturn } from '../../fees/sepa/returns.ts'
import { refusal } from '../../refusal.ts'
import { list, query, queryValues, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { inParts } from '../../tables/turns.ts'
import { unmatched } from '../match/decision.ts'
import type { BankEntry, BankStatement, EntryState } from '../rows.ts'
import { bankLinks } from '../tables.ts'

/*
 * Taking matches back. What an entry has booked is reversed, and what was entered by hand only loses its link.
 * A debit that the bank has paid stays paid: its fees would otherwise be debited again. The caller holds `lockFees`.
 */

const unbook = async (req: PayloadRequest, club: Club, entries: SQL): Promise<void> => {
  const links = await query(req)<{ id: Id; isOwn: boolean }>`delete from ${bankLinks(req)}
    where entry_id in (select id from ${table(req, 'bank-entries')} where ${entries}) returning payment_id as id, is_own as "isOwn"`
  const own = links.flatMap(({ id, isOwn }) => (isOwn ? id : []))
  const note = say(club.locale, bankTexts.matchUndone)
  for (const part of inParts(own, 500)) {
    const payments = await asSystem(req, 'fee-payments').all(
      { id: { in: part }, reversedOn: { exists: false } },
      { sort: ['amount', 'id'] },
    )
    for (const payment of payments) await bookReversal(req, payment, todayIn(club), note)
  }
  const returns = await query(
    req,
  )<DebitKey>`select batch_id as batch, position::int from ${table(req, 'bank-entries')}
    where ${entries} and reason = 'return' and batch_id is not null order by booked_on desc`
  for (const debit of returns) await undoReturn(req, club, debit)
  if (own.length > 0) await applyCredits(req, club.id)
}

const reopen = async (req: PayloadRequest, entries: SQL): Promise<void> => {
  await query(req)`update ${table(req, 'bank-entries')} e
    set reason = null, member_id = null, batch_id = null, position = null, updated_at = now(),
      status = case when suggestions -> 0 is null then 'open' when suggestions -> 0 is not null then 'suggested' else status end where ${entries}`
}

/** Of one that is always ignored, it ends that rule too, and those that went with it come back. */
export const unmatchEntry = async (req: PayloadRequest, entry: BankEntry): Promise<EntryState> => {
  if (entry.reason === 'itemised') throw refusal(req, 'already_matched')
  if (entry.status !== 'matched' && entry.status !== 'ignored') throw refusal(req, 'not_matched')
  await unbook(req, await clubById(req, entry.club), sql`id = ${entry.id}`)
  const entries = table(req, 'bank-entries')
  const ofRule = sql`club_id = ${entry.club} and rule_key = (select rule_key from ${entries} where id = ${entry.id})`
  await reopen(
    req,
    sql`${ofRule} and updated_at = (select updated_at from ${entries} where id = ${entry.id})`,
  )
  await query(req)`update ${entries} set rule_key = null, reason = null where ${ofRule}`
  return { ...unmatched, status: entry.suggestions?.length ? 'suggested' : 'open' }
}

/** A sum that gave way to its details counts again once they are gone. */
export const reopenItemised = (req: PayloadRequest, club: Id): Promise<void> =>
  reopen(
    req,
    sql`club_id = ${club} and reason = 'itemised' and not exists (select from ${table(req, 'bank-entries')}
      where club_id = e.club_id and booked_on = e.booked_on and origin -> 'sum' = to_jsonb(e.amount))`,
  )

/** Its entries go, so that the file can be imported again. */
export const undoStatement = async (
  req: PayloadRequest,
  { club, id }: BankStatement,
): Promise<void> => {
  await unbook(req, await clubById(req, club), sql`statement_id = ${id}`)
  await query(req)`delete from ${table(req, 'bank-entries')} where statement_id = ${id}`
  await reopenItemised(req, club)
}

/** After a payment was reversed on its own page: the entry that has none left is money that nobody has. */
export const reopenReversed = async (req: PayloadRequest, member: Id): Promise<void> => {
  const [links, payments] = [bankLinks(req), table(req, 'fee-payments')]
  const entries = await queryValues(
    req,
  )<Id>`delete from ${links} l using ${payments} p, ${table(req, 'members')} m
    where p.id = l.payment_id and m.id = ${member} and p.member_id in (m.id, ${payerOfMember(req)}) and p.reversed_on is not null
      and not exists (select from ${links} o join ${payments} q on q.id = o.payment_id where o.entry_id = l.entry_id and q.reversed_on is null)
    returning l.entry_id`
  if (entries.length > 0) await reopen(req, sql`id = any(${list(entries)})`)
}
