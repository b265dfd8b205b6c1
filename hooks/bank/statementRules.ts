import type { CollectionAfterDeleteHook, CollectionBeforeOperationHook } from 'payload'

import { reopenItemised, undoStatement } from '../../domain/bank/entries/undo.ts'
import type { BankStatement } from '../../domain/bank/rows.ts'
import { invalidInput, refusal } from '../../domain/refusal.ts'
import { asSystem } from '../../domain/store/records.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { bankTexts } from '../../translations/bank.ts'
import { lockLedgerFirst } from '../fees/lockLedger.ts'
import {
  type BeforeChange,
  type BeforeDelete,
  completeChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'

/** Only a file makes a statement, and all that a caller can do to one is undo it. */
export const onlyUndoStatement: BeforeChange = completeChange<'bank-statements'>(
  async ({ caller, changed, req, row, stored }) => {
    if (!stored && caller) throw invalidInput(req, bankTexts.needsFile)
    if (!stored || !changed('status') || (!caller && stored.status === 'running')) return null
    if (row.status !== 'undone' || stored.status !== 'done') throw refusal(req, 'not_imported')
    await requireTransaction(req, 'undoing')
    await undoStatement(req, stored)
    return null
  },
)

export const keepWhatHasBooked: BeforeDelete = guardRemoval<'bank-statements'>(
  async ({ req, stored }) => {
    if (
      stored.status === 'running' ||
      (await asSystem(req, 'bank-entries').first({ statement: stored.id, status: 'matched' }))
    )
      throw refusal(req, 'has_bookings')
  },
)

export const countSumsAgain: CollectionAfterDeleteHook = async ({ doc, req }) => {
  const [club] = idsIn((doc as Partial<BankStatement>).club)
  if (club !== undefined) await reopenItemised(req, club)
}

/** A preview notes its outcome without waiting for the fees. */
export const lockLedgerUnlessRunning: CollectionBeforeOperationHook = (given) => {
  const { data } = given.args as { data?: Partial<BankStatement> }
  return given.operation === 'delete' || data?.status === 'undone'
    ? lockLedgerFirst('bank-statements', ['update', 'delete'])(given)
    : given.args
}
