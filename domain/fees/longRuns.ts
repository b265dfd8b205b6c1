import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { loadActor } from '../actor/loadActor.ts'
import { changeableRow, clubWithRight } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import { refusal } from '../refusal.ts'
import { askForRun } from '../runs/askForRun.ts'
import type { Run, RunKind, RunResult } from '../runs/rows.ts'
import { asCaller, asSystem } from '../store/records.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { chargeFees, dayOfRun } from './charging/runFees.ts'
import { invoiceCycles } from './invoices/issueInvoices.ts'
import type { DebitBatch } from './rows.ts'
import { checkBatch } from './sepa/planBatch.ts'

/* What takes minutes in a large club, as runs in the background. What can be refused at once is. */

interface Invoicing {
  selection: Where
  mail?: boolean
}

const fees: RunKind<{ through: CalendarDate }> = {
  needs: ['create', 'fee-cycles'],
  work: async (req, club, { through }) => {
    const { created, total } = await chargeFees(req, club.id, through)
    return { count: created, total }
  },
}

const invoices: RunKind<Invoicing> = {
  needs: ['create', 'fee-invoices'],
  work: async (req, club, { mail, selection }) => ({
    count: (await invoiceCycles(req, club, selection, { mail })).created,
  }),
}

const resultOf = ({ count, id, total }: DebitBatch): RunResult => ({ count, total, document: id })

const batch: RunKind<Partial<DebitBatch>> = {
  needs: ['create', 'debit-batches'],
  work: async (req, club, data) =>
    resultOf(await asCaller(req, 'debit-batches').create({ ...data, club: club.id })),
}

const openBatch = async (req: PayloadRequest, id: unknown): Promise<DebitBatch> => {
  const found = await changeableRow(req, 'debit-batches', id)
  if (found.status !== 'open') throw refusal(req, 'batch_closed')
  return found
}

const settlement: RunKind<{ id: Id }> = {
  needs: ['update', 'debit-batches'],
  work: async (req, _, { id }) => {
    await openBatch(req, id)
    return resultOf(await asCaller(req, 'debit-batches').update(id, { status: 'settled' }))
  },
}

export const feeRunKinds: Record<string, RunKind> = { fees, invoices, batch, settlement }

export const startFeeRun = async (req: PayloadRequest, through: unknown): Promise<Run> => {
  const club = await clubWithRight(req, ...fees.needs)
  return askForRun(req, club.id, 'fees', { through: dayOfRun(req, club, through) })
}

export const startInvoicing = async (req: PayloadRequest, input: Invoicing): Promise<Run> => {
  const club = await clubWithRight(req, ...invoices.needs)
  // This refuses a bad filter.
  await asCaller(req, 'fee-cycles').first(structuredClone(input.selection), 'id')
  return askForRun(req, club.id, 'invoices', input)
}

export const startBatch = async (req: PayloadRequest, data: Partial<DebitBatch>): Promise<Run> => {
  const [actor, [action, resource]] = [await loadActor(req), batch.needs]
  const club = await asSystem(req, 'clubs').byId(data.club ?? actor.club)
  if (!club || scopeOf(actor, action, resource, club.id) !== 'all')
    throw forbidden(req, actor, { action, resource })
  checkBatch(req, club, data.collectionDate)
  return askForRun(req, club.id, 'batch', data)
}

export const startSettlement = async (req: PayloadRequest, id: unknown): Promise<Run> => {
  const found = await openBatch(req, id)
  return askForRun(req, found.club, 'settlement', { id: found.id })
}
