import { clubById, todayOf } from '../../domain/actor/findClub.ts'
import { followAllocations, payWhatIsOpen } from '../../domain/fees/ledger/bookings.ts'
import { applyCredits } from '../../domain/fees/ledger/credits.ts'
import { takeBackLastPayment } from '../../domain/fees/ledger/reversals.ts'
import { liveDebitOf } from '../../domain/fees/sepa/closeDebits.ts'
import { returnDebit } from '../../domain/fees/sepa/returns.ts'
import { fieldLabel, invalidField, refusal } from '../../domain/refusal.ts'
import { asOurs, storedName } from '../../domain/store/laterFields.ts'
import { asSystem } from '../../domain/store/records.ts'
import { pick, type Sent } from '../../domain/values/json.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { feeTexts } from '../../translations/fees.ts'
import { problems } from '../../translations/problems.ts'
import { say } from '../../translations/say.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  completeChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'
import { completeWhole, followWhole } from '../write/wholeRule.ts'

/** Only an unpaid one gets another amount, which its words then say. */
export const changeAmount: BeforeChange = completeWhole<'fee-cycles'>(
  async ({ changed, req, row, stored }) => {
    if (stored && changed('label') && !row.label)
      throw invalidField(req, 'label', problems.required)
    if (!stored || !changed('amount')) return null
    if (stored.status !== 'unpaid') throw refusal(req, 'cycle_not_unpaid')
    if (stored.invoice != null) throw refusal(req, 'cycle_invoiced')
    if (row.amount >= 0 && row.amount < (stored.paidAmount ?? 0))
      throw refusal(req, 'cycle_part_paid')
    const type =
      stored.kind === 'once' || changed('label')
        ? null
        : await asSystem(req, 'fee-types').byId(stored.feeType)
    return (
      type && {
        label: say((await clubById(req, row.club)).locale, chargeTexts.byHand, { type: type.name }),
      }
    )
  },
)

/**
 * Only a batch makes a cycle `collecting`. A debited cycle leaves its batch one way, as a return
 * with its reason: otherwise a slip of the hand would put a collected fee into the next batch.
 */
export const advanceCycle: BeforeChange = completeChange<'fee-cycles'>(
  async ({ changed, req, row, sent, stored }) => {
    const { status } = row
    if (changed('status') && status === 'collecting')
      throw refusal(req, 'field_forbidden', { field: fieldLabel(req, 'status') })
    if (stored?.batch != null && changed('status')) {
      if (status !== 'unpaid') throw refusal(req, 'cycle_debited')
      if (!sent.returnReason || !row.returnReason)
        throw invalidField(req, 'returnReason', feeTexts.returnReason)
      return { batch: null, paidOn: null }
    }
    if (status !== 'paid') return { paidOn: null }
    return row.paidOn ? null : { paidOn: await todayOf(req, row.club) }
  },
)

/** A status that is set by hand is a payment, or the end of one. So is another day of payment, which cannot be edited. */
export const writeLedger: AfterChange = followWhole<'fee-cycles'>(
  async ({ changed, req, row, stored }) => {
    const { id, paidOn, status } = row
    const [[club = ''], [member = '']] = [idsIn(row.club), idsIn(row.member)]
    if (stored?.batch != null) {
      const debit =
        status === 'unpaid' && (await liveDebitOf(req, { batch: stored.batch, cycle: id }))
      if (debit)
        await returnDebit(req, await clubById(req, club), debit, {
          reason: row.returnReason ?? '',
          day: await todayOf(req, club),
        })
      return
    }
    const isPaidAnew = status === 'paid' && (changed('status') || changed('paidOn'))
    const undone =
      stored?.status === 'paid' && (changed('status') || changed('paidOn'))
        ? await takeBackLastPayment(req, id, await todayOf(req, club))
        : null
    if (isPaidAnew && paidOn)
      await payWhatIsOpen(req, id, {
        paidOn,
        method: row.method ?? undone?.method ?? 'other',
        note: undone?.note,
      })
    else if (stored?.paidAmount && changed('amount')) await followAllocations(req, [{ cycle: id }])
    if (status === 'unpaid' && (!stored || stored.status === 'waived'))
      await applyCredits(req, club, [member])
  },
)

/** Trusted code also removes one that is waived. */
export const deleteOnlyUnpaid: BeforeDelete = guardRemoval<'fee-cycles'>(
  ({ caller, req, stored }) => {
    const { invoice, paidAmount, status } = asOurs(req.payload, 'fee-cycles', stored)
    if (status !== 'unpaid' && (caller || status !== 'waived'))
      throw refusal(req, 'cycle_not_unpaid')
    if (paidAmount) throw refusal(req, 'cycle_part_paid')
    if (invoice != null) throw refusal(req, 'cycle_invoiced')
  },
)

/** The ledger writes past Payload, whose answer would otherwise show these fields as they were before. */
export const answerAfresh: AfterChange = async ({ doc, req }) => {
  const shown = doc as Sent
  const fresh: Sent = { ...(await asSystem(req, 'fee-cycles').byId(shown.id)) }
  const names = [storedName(req.payload, 'fee-cycles', 'paidAmount'), 'status', 'paidOn']
  return {
    ...shown,
    ...pick(
      fresh,
      names.filter((name) => name in shown && name in fresh),
    ),
  }
}
