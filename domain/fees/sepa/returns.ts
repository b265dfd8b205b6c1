import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { returnTexts } from '../../../translations/fees/returns.ts'
import { say } from '../../../translations/say.ts'
import { todayIn } from '../../actor/findClub.ts'
import { hasDied } from '../../members/memberRules.ts'
import { refusal } from '../../refusal.ts'
import { list, query, queryValues, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { removeStrayCycles } from '../charging/strayCycles.ts'
import { isLoose, openAmount } from '../feeCycles.ts'
import { feeSettingsOf } from '../feeSettings.ts'
import { book } from '../ledger/bookings.ts'
import { applyCredits } from '../ledger/credits.ts'
import { bookReversal } from '../ledger/reversals.ts'
import type { DebitKey } from './closeDebits.ts'
import { debitRows } from './debits.ts'
import { endsMandate, returnCodeIn } from './returnCodes.ts'

/* A debit that comes back, and taking that back. Whoever calls these holds `lockFees`. */

const rowsOf = ({ batch, position }: DebitKey): SQL =>
  sql`batch_id = ${batch} and position = ${position}`

export interface Return {
  reason: string
  day: CalendarDate
  /** By default, one that stands in the reason. */
  code?: string | null
  /** A mistake in the club's own books, for which no fee is charged. */
  isCorrection?: true
}

/** Keeps a return's code, and ends the mandate if that says so. One with an end of its own only ends sooner. */
export const followReturnCode = async (
  req: PayloadRequest,
  club: Club,
  debit: DebitKey,
  { code, day }: Pick<Return, 'code' | 'day'>,
): Promise<void> => {
  if (!code) return
  const [id] = await queryValues(req)<Id>`update ${debitRows(req)} set return_code = ${code}
    where ${rowsOf(debit)} returning mandate_id`
  const mandates = wholeRecords(req, 'mandates')
  const mandate = endsMandate(code) ? await mandates.byId(id) : null
  if (!mandate) return
  const [soonest = day] = [day, todayIn(club)].sort()
  const revokedOn = soonest < mandate.signedOn ? mandate.signedOn : soonest
  if (mandate.revokedOn === null) await mandates.update(mandate.id, { revokedOn, returnCode: code })
  else if (mandate.revokedOn > todayIn(club)) await mandates.update(mandate.id, { revokedOn })
}

const chargeReturnFee = async (
  req: PayloadRequest,
  club: Club,
  debit: DebitKey,
  payer: Id,
  day: CalendarDate,
): Promise<void> => {
  const settings = feeSettingsOf(req, club)
  if (settings.returnFee === 0 || (await asSystem(req, 'members').byId(payer))?.erasedAt) return
  const { id } = await wholeRecords(req, 'fee-cycles').create({
    club: club.id,
    member: payer,
    kind: 'once',
    label: say(club.locale, returnTexts.fee),
    amount: settings.returnFee,
    periodStart: day < todayIn(club) ? day : todayIn(club),
  })
  await query(req)`update ${debitRows(req)} set return_fee_id = ${id} where ${rowsOf(debit)}`
}

/** A bank returns a debit whole: all its cycles are open again, and its payment is reversed. */
export const returnDebit = async (
  req: PayloadRequest,
  club: Club,
  debit: DebitKey,
  { day, isCorrection, reason, code = returnCodeIn(reason) }: Return,
): Promise<void> => {
  const rows = await query(req)<Record<'cycle' | 'fee' | 'payer' | 'payment', Id | null>>`
    update ${debitRows(req)} set live = false, return_reason = ${reason} where ${rowsOf(debit)} and live
    returning cycle_id as cycle, payment_id as payment, payer_id as payer, return_fee_id as fee`
  const [first] = rows
  if (!first) throw refusal(req, 'already_returned')
  const members = await queryValues(req)<Id>`update ${table(req, 'fee-cycles')}
    set status = case when status = 'collecting' then 'unpaid' else status end, batch_id = null, return_reason = ${reason}, updated_at = now()
    where id = any(${list(rows.map(({ cycle }) => cycle))}) and (batch_id is null or batch_id = ${debit.batch}) returning member_id`
  const payments = asSystem(req, 'fee-payments')
  const payment = await payments.byId(first.payment)
  if (payment && !(await payments.first({ reverses: payment.id })))
    await bookReversal(req, payment, day, reason)
  for (const member of new Set(members)) await removeStrayCycles(req, { member })
  await applyCredits(req, club.id, members)
  await followReturnCode(req, club, debit, { code, day })
  const payer = first.payer ?? members[0]
  if (!isCorrection && first.fee === null && payer !== undefined)
    await chargeReturnFee(req, club, debit, payer, day)
}

/** Unless another return would have ended it too, or its member has died. */
const restoreMandate = async (req: PayloadRequest, id: Id | null): Promise<void> => {
  const mandates = wholeRecords(req, 'mandates')
  const mandate = await mandates.byId(id)
  const member = mandate?.returnCode && (await asSystem(req, 'members').byId(mandate.member))
  if (!member || hasDied(req, member)) return
  const codes = await queryValues(req)<string>`select return_code from ${debitRows(req)}
    where mandate_id = ${id} and return_code is not null`
  if (!codes.some(endsMandate)) await mandates.update(mandate.id, { revokedOn: null })
}

interface Returned extends Record<'cycle' | 'fee' | 'mandate' | 'payer' | 'payment', Id | null> {
  amount: number
  /** What is open of the cycle. */
  room: number
  isCollecting: boolean
  isFeeLoose: boolean
}

/**
 * As if the debit had not come back. What has paid its cycles since stays, and the debit's money is then a credit.
 * A return fee that is paid or invoiced stays too, and is not charged again.
 */
export const undoReturn = async (
  req: PayloadRequest,
  club: Club,
  debit: DebitKey,
): Promise<void> => {
  const cycles = table(req, 'fee-cycles')
  const rows = await query(req)<Returned>`
    select c.id as cycle, d.amount::float8, d.payment_id as payment, coalesce(d.payer_id, c.member_id) as payer,
      d.mandate_id as mandate, d.return_fee_id as fee, case when c.status = 'unpaid' then ${openAmount(req)}::float8 else 0 end as room,
      exists (select from ${cycles} where id in (d.cycle_id, d.return_fee_id) and status = 'collecting') as "isCollecting",
      exists (select from ${cycles} c where id = d.return_fee_id and status = 'unpaid' and ${isLoose(req)}) as "isFeeLoose"
    from ${debitRows(req)} d left join ${cycles} c on c.id = d.cycle_id
    where d.batch_id = ${debit.batch} and d.position = ${debit.position} and not d.live`
  const [first] = rows
  const batch = await asSystem(req, 'debit-batches').byId(debit.batch)
  if (!first || !batch) return
  if (rows.some(({ isCollecting }) => isCollecting)) throw refusal(req, 'return_in_batch')
  if (first.isFeeLoose && first.fee !== null) await asSystem(req, 'fee-cycles').delete(first.fee)
  const whole = rows.filter(({ amount, room }) => room === amount).map(({ cycle }) => cycle)
  const isAwaited =
    batch.status === 'open' && first.payment === null && whole.length === rows.length
  const payment =
    isAwaited || first.payer === null
      ? first.payment
      : await book(req, club.id, {
          member: first.payer,
          amount: sumOf(rows),
          paidOn: batch.collectionDate,
          method: 'debit',
          allocations: rows.flatMap(({ amount, cycle, room }) =>
            room > 0 ? { cycle, amount: Math.min(amount, room) } : [],
          ),
        })
  await query(
    req,
  )`update ${cycles} set batch_id = ${batch.id}, return_reason = null, updated_at = now()
    ${isAwaited ? sql`, status = 'collecting'` : sql``} where id = any(${list(whole)})`
  await query(req)`update ${debitRows(req)}
    set live = ${first.payer !== null}, return_reason = null, return_code = null, payment_id = ${payment} where ${rowsOf(debit)}`
  await restoreMandate(req, first.mandate)
  if (first.payer !== null) await applyCredits(req, club.id, [first.payer])
}
