import { sameId } from '../../access/actor.ts'
import { clubById } from '../../domain/actor/findClub.ts'
import { lockFees } from '../../domain/fees/feeSettings.ts'
import { freeCyclesOf } from '../../domain/fees/invoices/cancelInvoice.ts'
import {
  billableByPayer,
  type Draft,
  draftInvoices,
} from '../../domain/fees/invoices/draftInvoices.ts'
import { completeInvoices } from '../../domain/fees/invoices/issueInvoices.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { pick } from '../../domain/values/json.ts'
import { invoiceTexts } from '../../translations/fees/invoices.ts'
import {
  type AfterChange,
  type BeforeChange,
  completeChange,
  followChange,
  idsIn,
  type Write,
  writeOf,
} from '../write/rule.ts'

/** From the hook that drafts an invoice to the one that knows its id. */
const drafts = new WeakMap<Write, Draft>()

/** One that is made through the collection names its cycles, which have one payer. `byPost` keeps it from being mailed. */
export const draftNewInvoice: BeforeChange = completeChange<'fee-invoices'>(
  async ({ req, row, stored }) => {
    if (stored) return pick(stored, ['number', 'total', 'issuedOn', 'dueOn'])
    await requireTransaction(req, 'an invoice')
    const [club, cycles, [member]] = [
      await clubById(req, row.club),
      idsIn(row.cycles),
      idsIn(row.member),
    ]
    await lockFees(req, club.id)
    const [own, other] = await billableByPayer(req, club.id, cycles)
    if (own?.cycles.length !== new Set(cycles.map(String)).size || other)
      throw invalidField(req, 'cycles', invoiceTexts.badCycles)
    if (member !== undefined && !sameId(member, own.payer))
      throw invalidField(req, 'member', invoiceTexts.notPayer)
    const [draft] = await draftInvoices(req, club, cycles, { mail: !row.byPost })
    if (!draft) throw refusal(req, 'conflict')
    drafts.set(writeOf(req), draft)
    return draft.row
  },
)

export const followInvoice: AfterChange = followChange<'fee-invoices'>(
  async ({ changed, req, row, stored }) => {
    const draft = drafts.get(writeOf(req))
    if (!stored && draft) await completeInvoices(req, [{ ...draft, id: row.id }])
    if (stored && changed('cancelledOn')) await freeCyclesOf(req, stored)
  },
)
