import type { Readable } from 'node:stream'

import type { PayloadRequest } from 'payload'

import { scopeOf } from '../../../access/can.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { problems } from '../../../translations/problems.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { changeableRow, readableRow } from '../../audit/clubWithRight.ts'
import { masked } from '../../audit/mask.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import { forbidden } from '../../audit/refusals.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { asSystem } from '../../store/records.ts'
import { inTransaction, lockRow } from '../../store/transaction.ts'
import { problemWithLine } from '../../values/problem.ts'
import { tidy } from '../../values/text.ts'
import { type Mailed, sendFeeMails, unreachableMembers } from '../feeMailQueue.ts'
import { lockFees } from '../feeSettings.ts'
import { openDebitFile } from './debitFiles.ts'
import { type Debit, findDebits, payersOfBatch, readDebits, revokedInBatch } from './readBatch.ts'
import { returnInWords } from './returnCodes.ts'
import { returnDebit } from './returns.ts'

/** The file as it was made, byte for byte. */
export const debitFile = async (
  req: PayloadRequest,
  id: unknown,
): Promise<{ name: string; xml: Readable }> => {
  const batch = await readableRow(req, 'debit-batches', id)
  const xml = await openDebitFile(req, batch.id)
  if (!xml) throw refusal(req, 'no_debit_file')
  return { name: `sepa-${batch.reference}.xml`, xml }
}

export interface DebitPage {
  docs: Debit[]
  totalDocs: number
  totalPages: number
  page: number
}

/** What a batch collects, in the order of its file. */
export const debitsOfBatch = async (
  req: PayloadRequest,
  id: unknown,
  { limit = 25, page = 1, q = '' }: { limit?: number; page?: number; q?: string } = {},
): Promise<DebitPage> => {
  const batch = await readableRow(req, 'debit-batches', id)
  const words = q.normalize().match(/[^\s,\p{C}]+/gu)
  const found = words && (await findDebits(req, batch.id, words))
  const count = found?.length ?? batch.count
  const part = found
    ? { positions: found.slice((page - 1) * limit, page * limit) }
    : { limit, page }
  return {
    docs: await readDebits(req, batch.id, part),
    totalDocs: count,
    totalPages: Math.max(Math.ceil(count / limit), 1),
    page,
  }
}

/** Mails the advance notice, once. */
export const announceBatch = async (
  req: PayloadRequest,
  id: unknown,
  send = sendFeeMails,
): Promise<Mailed> => {
  const found = await changeableRow(req, 'debit-batches', id)
  return inTransaction(req, async () => {
    await lockRow(req, 'debit-batches', found.id)
    const batch = await readableRow(req, 'debit-batches', id)
    if (batch.status !== 'open') throw refusal(req, 'batch_closed')
    if (batch.announcedAt !== null) throw refusal(req, 'already_announced')
    const members = await payersOfBatch(req, batch.id)
    const withoutEmail = await unreachableMembers(req, members)
    const isLeftOut = new Set([...withoutEmail, ...(await revokedInBatch(req, batch))])
    const mailed = members.filter((member) => !isLeftOut.has(member))
    const answer = await send(
      req,
      mailed.map((member) => ({ kind: 'debitNotice', batch: batch.id, member })),
      withoutEmail,
    )
    await asSystem(req, 'debit-batches').update(batch.id, { announcedAt: new Date().toISOString() })
    return answer
  })
}

/** It needs the same right as setting one of the debit's cycles back with a reason. */
export const recordReturn = async (
  req: PayloadRequest,
  id: unknown,
  sent: { position: number; returnReason?: string; returnCode?: string },
): Promise<{ status: 'returned' }> => {
  const [batch, actor] = [await readableRow(req, 'debit-batches', id), await loadActor(req)]
  if (scopeOf(actor, 'update', 'fee-cycles', batch.club) !== 'all')
    throw forbidden(req, actor, { action: 'update', resource: 'fee-cycles' })
  const [club, { returnCode: code }] = [await clubById(req, batch.club), sent]
  const reason = tidy(sent.returnReason ?? '') ?? (code ? returnInWords(club.locale, code) : '')
  const problem = reason ? problemWithLine(reason, 200) : { phrase: feeTexts.returnReason }
  if (problem) throw invalidField(req, 'returnReason', problem.phrase, problem.values)
  await inTransaction(req, async () => {
    await lockFees(req, batch.club)
    const [debit] = await readDebits(req, batch.id, { limit: 1, page: sent.position })
    if (!debit) throw invalidField(req, 'position', problems.unknownRecord)
    await returnDebit(
      req,
      club,
      { batch: batch.id, position: debit.position },
      { reason, code, day: todayIn(club) },
    )
    await recordSummary(req, batch.club, {
      action: 'update',
      resource: 'debit-batches',
      document: String(batch.id),
      title: batch.reference,
      member: debit.payer === null ? null : String(debit.payer),
      changes: { returnReason: { from: null, to: masked('returnReason', reason) } },
    })
  })
  return { status: 'returned' }
}
