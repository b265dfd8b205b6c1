import { clubById, todayIn, todayOf } from '../../domain/actor/findClub.ts'
import { lockFees } from '../../domain/fees/feeSettings.ts'
import { allocate } from '../../domain/fees/ledger/allocate.ts'
import { followAllocations } from '../../domain/fees/ledger/bookings.ts'
import { applyCredits } from '../../domain/fees/ledger/credits.ts'
import { bookReversal } from '../../domain/fees/ledger/reversals.ts'
import type { FeePayment } from '../../domain/fees/rows.ts'
import { liveDebitOf } from '../../domain/fees/sepa/closeDebits.ts'
import { returnDebit } from '../../domain/fees/sepa/returns.ts'
import { fieldLabel, invalidField, refusal, type RefusalCode } from '../../domain/refusal.ts'
import { asSystem, type ClubRow } from '../../domain/store/records.ts'
import { type CalendarDate, isCalendarDate } from '../../domain/values/calendarDate.ts'
import { pick } from '../../domain/values/json.ts'
import { maxAmount, sumOf } from '../../domain/values/money.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import { problems } from '../../translations/problems.ts'
import { say } from '../../translations/say.ts'
import {
  type AfterChange,
  type BeforeChange,
  completeAnyChange,
  completeChange,
  followChange,
  idsIn,
} from '../write/rule.ts'

export const allocateNewPayment: BeforeChange = completeChange<'fee-payments'>(
  async ({ req, row, stored }) => {
    if (stored) return pick(stored, ['credit', 'reverses', 'allocations'])
    const sent: Partial<FeePayment> = row
    const member = await asSystem(req, 'members').byId(idsIn(sent.member)[0])
    if (!member) throw invalidField(req, 'member', problems.required)
    if (sent.reversedOn)
      throw refusal(req, 'field_forbidden', { field: fieldLabel(req, 'reversedOn') })
    const amount = Number(sent.amount)
    if (!Number.isInteger(amount) || amount === 0 || Math.abs(amount) > maxAmount)
      throw invalidField(req, 'amount', ledgerTexts.amount)
    const club = await clubById(req, member.club)
    const paidOn = sent.paidOn ?? todayIn(club)
    if (isCalendarDate(paidOn) && paidOn > todayIn(club))
      throw invalidField(req, 'paidOn', feeTexts.notInFuture)
    await lockFees(req, club.id)
    const wished = (Array.isArray(sent.allocations) ? sent.allocations : []).map((each) => ({
      cycle: idsIn(each.cycle)[0] ?? null,
      amount: each.amount,
    }))
    const allocations = await allocate(req, club, {
      member: member.id,
      amount,
      allocations: wished,
    })
    return { paidOn, allocations, credit: amount - sumOf(allocations), reverses: null }
  },
)

/** The one change that a payment and an invoice take: the day on which they are undone. */
export const undoOnce = (field: 'cancelledOn' | 'reversedOn', code: RefusalCode): BeforeChange =>
  completeAnyChange<Partial<Record<typeof field, CalendarDate | null>> & ClubRow>(
    async ({ changed, req, row, stored }) => {
      if (!stored || !changed(field)) return null
      if (stored[field]) throw refusal(req, code)
      if ((row[field] ?? '') > (await todayOf(req, stored.club)))
        throw invalidField(req, field, feeTexts.notInFuture)
      return null
    },
  )

/** Reversing a debit's payment is a return, so that its batch shows why the cycles are open again. */
export const followPayment: AfterChange = followChange<'fee-payments'>(
  async ({ changed, req, row, stored }) => {
    if (!stored) return followAllocations(req, row.allocations)
    if (!changed('reversedOn') || !row.reversedOn) return
    const { club, id, member } = stored
    const debit = await liveDebitOf(req, { payment: id })
    if (debit) {
      const whole = await clubById(req, club)
      const reason = say(whole.locale, ledgerTexts.reversed)
      return returnDebit(req, whole, debit, { reason, day: row.reversedOn, isCorrection: true })
    }
    await bookReversal(req, stored, row.reversedOn)
    await applyCredits(req, club, [member])
  },
)
