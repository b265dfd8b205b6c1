import type { CollectionAfterOperationHook } from 'payload'

import { clubById } from '../../domain/actor/findClub.ts'
import { lockFees } from '../../domain/fees/feeSettings.ts'
import { cancelDebits, isAtBank, settleAllDebits } from '../../domain/fees/sepa/closeDebits.ts'
import { type BatchPlan, fillBatch, planBatch } from '../../domain/fees/sepa/planBatch.ts'
import { paidMeanwhile } from '../../domain/fees/sepa/readBatch.ts'
import { fieldLabel, refusal } from '../../domain/refusal.ts'
import { asOurs, asStored, storedName } from '../../domain/store/laterFields.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { pick } from '../../domain/values/json.ts'
import { addComputedFields } from '../read/addComputedFields.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  checkChange,
  completeChange,
  followChange,
  guardRemoval,
  type Write,
  writeOf,
} from '../write/rule.ts'

/** From the hook that sums a batch up to the one that knows its id. */
const plans = new WeakMap<Write, BatchPlan>()

export const sumUpNewBatch: BeforeChange = completeChange<'debit-batches'>(
  async ({ req, row, stored }) => {
    await requireTransaction(req, 'a debit batch')
    if (stored)
      return {
        reference: stored.reference,
        count: stored.count,
        total: stored.total,
        skipped: stored.skipped,
      }
    if (row.status !== 'open')
      throw refusal(req, 'field_forbidden', { field: fieldLabel(req, 'status') })
    const plan = await planBatch(req, await clubById(req, row.club), row.collectionDate, {
      combine: asOurs(req.payload, 'debit-batches', row).combine === true,
    })
    plans.set(writeOf(req), plan)
    return pick(plan, ['reference', 'skipped', 'count', 'total'])
  },
)

/** Open, and then settled or cancelled for good. */
export const closeBatchOnce: BeforeChange = checkChange<'debit-batches'>(
  async ({ changed, req, row, stored }) => {
    if (!stored || !changed('status')) return
    if (stored.status !== 'open') throw refusal(req, 'batch_closed')
    await lockFees(req, stored.club)
    if (row.status === 'cancelled' && (await isAtBank(req, stored.id)))
      throw refusal(req, 'batch_at_bank')
  },
)

export const moveCyclesWithBatch: AfterChange = followChange<'debit-batches'>(
  async ({ changed, req, row, stored }) => {
    const plan = stored ? undefined : plans.get(writeOf(req))
    if (plan?.count) await fillBatch(req, row.id, plan)
    if (!stored || !changed('status')) return
    if (row.status === 'settled') await settleAllDebits(req, stored)
    if (row.status === 'cancelled') await cancelDebits(req, stored)
  },
)

export const deleteOnlyCancelled: BeforeDelete = guardRemoval<'debit-batches'>(
  ({ req, stored }) => {
    if (stored.status !== 'cancelled') throw refusal(req, 'batch_not_cancelled')
  },
)

export const addPaidMeanwhile: CollectionAfterOperationHook = (args) => {
  const { payload } = args.req
  return addComputedFields(
    [storedName(payload, 'debit-batches', 'paidMeanwhile')],
    async (req, ids) =>
      (await paidMeanwhile(req, ids)).map(({ id, ...facts }) => ({
        id,
        ...asStored(payload, 'debit-batches', facts),
      })),
  )(args)
}
