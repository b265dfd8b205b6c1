import type { CollectionBeforeOperationHook, CollectionAfterOperationHook } from 'payload'

import { idOf } from '../../access/actor.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { invalidInput, refusal } from '../../domain/refusal.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { failSilentRuns } from '../../domain/transfer/import/importQueue.ts'
import { reportRows, undoDays, withDetails } from '../../domain/transfer/import/importReport.ts'
import { undoImport } from '../../domain/transfer/import/undoImport.ts'
import type { MemberImport } from '../../domain/transfer/rows.ts'
import { transferTexts } from '../../translations/transfer.ts'
import { type BeforeChange, completeChange } from '../write/rule.ts'

/** Only a file makes an import, and all that a caller can do to one is undo it. */
export const onlyUndo: BeforeChange = completeChange<'member-imports'>(
  async ({ caller, changed, req, row, stored }) => {
    if (!stored && caller) throw invalidInput(req, transferTexts.needsFile)
    if (!stored || !changed('status') || (!caller && row.status !== 'undone')) return null
    if (row.status !== 'undone' || stored.status !== 'done')
      throw refusal(req, 'not_undoable', { days: undoDays })
    await requireTransaction(req, 'undoing')
    return { kept: await undoImport(req, stored) }
  },
)

/** One import's own answer has the start of its report. A list has none. */
export const addFirstChanges: CollectionAfterOperationHook = async ({
  operation,
  overrideAccess,
  req,
  result,
}) => {
  const found = operation === 'findByID' ? (result as Partial<MemberImport> | null) : null
  if (!found?.id || found.club === undefined || found.status === 'running') return result
  const caller = overrideAccess ? null : await loadActor(req)
  const own = { ...found, id: found.id, club: idOf(found.club) }
  const { docs } = await reportRows(req, caller, own, { limit: 100 })
  return { ...found, ...(await withDetails(req, caller, own)), changes: docs } as typeof result
}

export const noticeDeadImports: CollectionBeforeOperationHook = async ({
  args,
  operation,
  req,
}) => {
  if (operation === 'read') await failSilentRuns(req)
  return args
}
