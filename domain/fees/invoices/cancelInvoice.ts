import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { todayOf } from '../../actor/findClub.ts'
import { changeableRow } from '../../audit/clubWithRight.ts'
import { refusal } from '../../refusal.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { queryValues, table } from '../../store/postgres.ts'
import { asCaller, asSystem } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { removeStrayCycles } from '../charging/strayCycles.ts'
import { lockFees } from '../feeSettings.ts'
import type { FeeInvoice } from '../rows.ts'

/** Its cycles can then be changed, and invoiced again. */
export const freeCyclesOf = async (req: PayloadRequest, { id }: FeeInvoice): Promise<void> => {
  const { invoice } = laterColumns(req, 'fee-cycles')
  const members = await queryValues(
    req,
  )<Id>`update ${table(req, 'fee-cycles')} set ${invoice} = null, updated_at = now()
    where ${invoice} = ${id} returning member_id`
  // Someone may have left while the invoice held their cycle.
  for (const member of new Set(members)) await removeStrayCycles(req, { member })
}

export const cancelInvoice = async (req: PayloadRequest, id: unknown): Promise<FeeInvoice> => {
  const found = await changeableRow(req, 'fee-invoices', id)
  return inTransaction(req, async () => {
    await lockFees(req, found.club)
    if ((await asSystem(req, 'fee-invoices').byId(id))?.cancelledOn)
      throw refusal(req, 'already_cancelled')
    return asCaller(req, 'fee-invoices').update(found.id, {
      cancelledOn: await todayOf(req, found.club),
    })
  })
}
