import { ignoreEntry } from '../../domain/bank/entries/changeEntry.ts'
import { matchEntry } from '../../domain/bank/entries/matchEntry.ts'
import { reopenReversed, unmatchEntry } from '../../domain/bank/entries/undo.ts'
import { invalidInput, refusal } from '../../domain/refusal.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { bankTexts } from '../../translations/bank.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  completeChange,
  followChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'

/** A status that is set does what the operation of that name does. */
export const followStatus: BeforeChange = completeChange<'bank-entries'>(
  async ({ caller, changed, req, row, stored }) => {
    if (!stored && caller) throw invalidInput(req, bankTexts.needsFile)
    if (!stored || (!changed('status') && !changed('member'))) return null
    await requireTransaction(req, 'matching')
    if (!changed('status') || row.status === 'matched')
      return matchEntry(req, stored, { member: idsIn(row.member)[0] })
    if (row.status === 'ignored') return ignoreEntry(req, stored)
    // Payload would write the rule's key back.
    return { ...(await unmatchEntry(req, stored)), ...{ ruleKey: null } }
  },
)

export const keepMatched: BeforeDelete = guardRemoval<'bank-entries'>(({ req, stored }) => {
  if (stored.status === 'matched') throw refusal(req, 'has_bookings')
})

export const followReversal: AfterChange = followChange<'fee-payments'>(
  async ({ changed, req, stored }) => {
    if (stored && changed('reversedOn')) await reopenReversed(req, stored.member)
  },
)

/** Setting a paid fee back reverses its payment. */
export const followSetBack: AfterChange = followChange<'fee-cycles'>(
  async ({ changed, req, stored }) => {
    if (stored?.status === 'paid' && (changed('status') || changed('paidOn')))
      await reopenReversed(req, stored.member)
  },
)
