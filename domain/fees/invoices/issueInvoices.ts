import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { memberTexts } from '../../../translations/members.ts'
import { todayIn, todayOf, voiceOf } from '../../actor/findClub.ts'
import { changeableRow, clubWithRight } from '../../audit/clubWithRight.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import { invalidField, refusal } from '../../refusal.ts'
import { settingsOf } from '../../settings.ts'
import { insertRows, recordsOf, takeIds } from '../../store/insertRows.ts'
import { relationsTableName } from '../../store/internals/adapter.ts'
import { asStored, laterColumns } from '../../store/laterFields.ts'
import {
  list,
  namedTable,
  query,
  queryNumber,
  queryValues,
  table,
  tableNameOf,
} from '../../store/postgres.ts'
import { asCaller, asSystem, type Club, type ClubRow } from '../../store/records.ts'
import { counterTable } from '../../store/schema.ts'
import { inTransaction } from '../../store/transaction.ts'
import { inParts } from '../../tables/turns.ts'
import { shortIban } from '../../values/bank.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { pick } from '../../values/json.ts'
import { formatMoney } from '../../values/money.ts'
import { removeStrayCycles } from '../charging/strayCycles.ts'
import { cyclesWithMembers, isOutside, openAmount, payerOfMember } from '../feeCycles.ts'
import { queueFeeMails, unreachableMembers } from '../feeMailQueue.ts'
import { lockFees } from '../feeSettings.ts'
import { applyCredits } from '../ledger/credits.ts'
import type { FeeCycle, FeeInvoice } from '../rows.ts'
import { toBeDebited } from '../sepa/planBatch.ts'
import { invoiceFileTable } from '../tables.ts'
import {
  type InvoiceContent,
  type InvoiceLine,
  readPayers,
  senderOf,
  transferFor,
} from './invoiceContent.ts'

interface Billable extends InvoiceLine, Pick<FeeCycle, 'id' | 'status'> {
  payer: Id
  dueOn: CalendarDate
}

/** Something is open on the cycle `c`, and no invoice names it yet. */
const isBillable = (req: PayloadRequest): SQL =>
  sql`c.status in ('unpaid', 'collecting') and ${openAmount(req)} > 0 and c.${laterColumns(req, 'fee-cycles').invoice} is null and not ${isOutside(req)}`

/** The billable ones among some cycles, by their payers in the order of the names. */
export const billableByPayer = (
  req: PayloadRequest,
  club: Id,
  cycles: readonly Id[],
): Promise<{ payer: Id; cycles: Id[] }[]> =>
  query(
    req,
  )`select p.id as payer, json_agg(c.id) as cycles from ${cyclesWithMembers(req)} join ${table(req, 'members')} p on p.id = ${payerOfMember(req)}
    where c.id = any(${list(cycles)}) and c.club_id = ${club} and p.erased_at is null and ${isBillable(req)} group by p.id order by p.sort_name, p.id`

const lockBillable = (req: PayloadRequest, cycles: readonly Id[]): Promise<Billable[]> => {
  const { dueOn, kind, label, paidAmount } = laterColumns(req, 'fee-cycles')
  return query(
    req,
  )`select c.id, c.status, ${payerOfMember(req)} as payer, m.display_name as "displayName", c.period, c.${label} as label,
      c.amount::float8, c.${paidAmount}::float8 as "paidAmount", coalesce(c.${dueOn}, c.period_start) as "dueOn"
    from ${cyclesWithMembers(req)} where c.id = any(${list(cycles)}) and ${isBillable(req)}
    order by m.id <> ${payerOfMember(req)}, m.birth_date, m.id, c.period_start, c.${kind}, c.id for update of c`
}

/** The counter is part of the transaction, so a failure leaves no gap. */
const takeNumbers = async (
  req: PayloadRequest,
  club: Id,
  year: string,
  count: number,
): Promise<string[]> => {
  const last = await queryNumber(
    req,
  )`insert into ${namedTable(req.payload, counterTable)} as counter (key, value)
    values (${`invoice:${club}:${year}`}, ${count}) on conflict (key) do update set value = counter.value + excluded.value returning value`
  return Array.from(
    { length: count },
    (_, at) => `${year}-${String(last - count + at + 1).padStart(4, '0')}`,
  )
}

export interface Draft {
  row: Omit<FeeInvoice, keyof ClubRow>
  content: InvoiceContent
}

const openOf = (lines: readonly InvoiceLine[]): number =>
  lines.reduce((sum, { amount, paidAmount }) => sum + amount - paidAmount, 0)

/** One for each payer, with its number. The caller holds `lockFees`, and stores them all. */
export const draftInvoices = async (
  req: PayloadRequest,
  club: Club,
  cycles: readonly Id[],
  { mail }: { mail: boolean },
): Promise<Draft[]> => {
  const byPayer = new Map<Id, Billable[]>()
  for (const cycle of await lockBillable(req, cycles))
    byPayer.set(cycle.payer, [...(byPayer.get(cycle.payer) ?? []), cycle])
  const ids = [...byPayer.keys()]
  const [payers, mandates] = [await readPayers(req, ids), await toBeDebited(req, club, ids)]
  const byPost = new Set(mail ? await unreachableMembers(req, ids) : ids)
  const issuedOn = todayIn(club)
  const numbers = await takeNumbers(req, club.id, issuedOn.slice(0, 4), payers.length)
  const shared = {
    club: senderOf(req, club),
    currency: club.currency,
    locale: voiceOf(req.payload, club, club.locale),
  }
  return payers.map((payer, at) => {
    const [own = [], mandate] = [byPayer.get(payer.id), mandates.get(payer.id)]
    const [total, firstDue = issuedOn] = [openOf(own), own.map(({ dueOn }) => dueOn).sort()[0]]
    const debited = mandate ? total : openOf(own.filter(({ status }) => status === 'collecting'))
    const heading = {
      number: numbers[at] ?? '',
      total,
      issuedOn,
      dueOn: firstDue > issuedOn ? firstDue : issuedOn,
    }
    return {
      row: {
        ...heading,
        member: payer.id,
        cycles: own.map(({ id }) => id),
        cancelledOn: null,
        byPost: byPost.has(payer.id),
      },
      content: {
        ...shared,
        ...heading,
        payer,
        lines: own.map((line) =>
          pick(line, ['period', 'displayName', 'label', 'amount', 'paidAmount']),
        ),
        debit:
          debited > 0
            ? {
                total: formatMoney(debited, club),
                reference: mandate?.reference ?? '–',
                iban: mandate ? shortIban(mandate.iban) : '–',
              }
            : null,
        transfer: transferFor(req, club, payer, total - debited),
      },
    }
  })
}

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
export const issueInvoices = async (
  req: PayloadRequest,
  selection: Where,
  { mail = true } = {},
): Promise<{ created: number }> => {
  const club = await clubWithRight(req, 'create', 'fee-invoices')
  const open = { club: { equals: club.id }, status: { in: ['unpaid', 'collecting'] } }
  const cycles = await asCaller(req, 'fee-cycles').ids({ and: [selection, open] }, maxSelected + 1)
  if (cycles.length > maxSelected)
    throw invalidField(req, 'cycles', memberTexts.tooMany, { max: maxSelected })
  return inTransaction(req, async () => {
    await lockFees(req, club.id)
    await applyCredits(req, club.id)
    const numbers = []
    for (const part of inParts(await billableByPayer(req, club.id, cycles), 100)) {
      const drafts = await draftInvoices(
        req,
        club,
        part.flatMap((each) => each.cycles),
        { mail },
      )
      await insertInvoices(req, club.id, drafts)
      numbers.push(...drafts.map(({ row }) => row.number))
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
