import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { memberTexts } from '../../../translations/members.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import { invalidField } from '../../refusal.ts'
import { progressOver } from '../../runs/progress.ts'
import { settingsOf } from '../../settings.ts'
import { insertRows, recordsOf, takeIds } from '../../store/insertRows.ts'
import { relationsTableName } from '../../store/internals/adapter.ts'
import { asStored, laterColumns } from '../../store/laterFields.ts'
import { query, table, tableNameOf } from '../../store/postgres.ts'
import { asCaller, type Club } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { inParts } from '../../tables/turns.ts'
import { pick } from '../../values/json.ts'
import { queueFeeMails } from '../feeMailQueue.ts'
import { lockFees } from '../feeSettings.ts'
import { applyCredits } from '../ledger/credits.ts'
import { invoiceFileTable } from '../tables.ts'
import { billableByPayer, type Draft, draftInvoices } from './draftInvoices.ts'

/** What goes with the invoices' rows: their content, the mark on their cycles, and the mail. */
export const completeInvoices = async (
  req: PayloadRequest,
  stored: readonly (Draft & { id: Id })[],
): Promise<void> => {
  const { payload } = req
  await insertRows(
    req,
    invoiceFileTable,
    stored.map(({ content, id }) => ({ invoice: id, content })),
  )
  const links = stored.flatMap(({ id: invoice, row }) =>
    row.cycles.map((id) => asStored(payload, 'fee-cycles', { id, invoice })),
  )
  const { invoice } = laterColumns(req, 'fee-cycles')
  await query(
    req,
  )`update ${table(req, 'fee-cycles')} c set ${invoice} = n.${invoice}, updated_at = now()
    from ${recordsOf(payload, tableNameOf(payload, 'fee-cycles'), links)} where c.id = n.id`
  await queueFeeMails(
    req,
    stored.flatMap(({ id, row }) =>
      row.byPost ? [] : { kind: 'feeInvoice' as const, member: row.member, invoice: id },
    ),
  )
}

const insertInvoices = async (
  req: PayloadRequest,
  club: Id,
  drafts: readonly Draft[],
): Promise<void> => {
  if (drafts.length === 0) return
  const { payload } = req
  const name = tableNameOf(payload, 'fee-invoices')
  const ids = await takeIds(req, name, drafts.length)
  const stored = drafts.map((draft, at) => ({ ...draft, id: ids[at] ?? '' }))
  await insertRows(
    req,
    name,
    stored.map(({ id, row }) => ({
      id,
      ...pick(row, ['number', 'member', 'total', 'issuedOn', 'dueOn', 'byPost']),
    })),
    { club },
  )
  const cycle = `${settingsOf(req).slugs['fee-cycles']}ID`
  const links = stored.flatMap(({ id, row }) =>
    row.cycles.map((each, at) => ({ parent: id, order: at + 1, [cycle]: each })),
  )
  await insertRows(req, relationsTableName(payload, name), links, { path: 'cycles' })
  await completeInvoices(req, stored)
}

const maxSelected = 250_000

/** One invoice for each payer of the selected cycles, all or none. Cycles with nothing open, or with an invoice, are left out. */
export const invoiceCycles = async (
  req: PayloadRequest,
  club: Club,
  selection: Where,
  { mail = true } = {},
): Promise<{ created: number }> => {
  const open = { club: { equals: club.id }, status: { in: ['unpaid', 'collecting'] } }
  const cycles = await asCaller(req, 'fee-cycles').ids({ and: [selection, open] }, maxSelected + 1)
  if (cycles.length > maxSelected)
    throw invalidField(req, 'cycles', memberTexts.tooMany, { max: maxSelected })
  return inTransaction(req, async () => {
    await lockFees(req, club.id)
    await applyCredits(req, club.id)
    const numbers = []
    const payers = await billableByPayer(req, club.id, cycles)
    const advance = await progressOver(req, () => payers.length)
    for (const part of inParts(payers, 100)) {
      const drafts = await draftInvoices(
        req,
        club,
        part.flatMap((each) => each.cycles),
        { mail },
      )
      await insertInvoices(req, club.id, drafts)
      numbers.push(...drafts.map(({ row }) => row.number))
      advance(part.length)
    }
    const changes = {
      number: { from: numbers[0], to: numbers.at(-1) },
      count: { from: null, to: numbers.length },
    }
    if (numbers.length > 0)
      await recordSummary(req, club.id, { action: 'create', resource: 'fee-invoices', changes })
    return { created: numbers.length }
  })
}

export const issueInvoices = async (
  req: PayloadRequest,
  selection: Where,
  options: { mail?: boolean } = {},
): Promise<{ created: number }> =>
  invoiceCycles(req, await clubWithRight(req, 'create', 'fee-invoices'), selection, options)
