import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { todayIn, voiceOf } from '../../actor/findClub.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, namedTable, query, queryNumber, table } from '../../store/postgres.ts'
import type { Club, ClubRow } from '../../store/records.ts'
import { counterTable } from '../../store/schema.ts'
import { shortIban } from '../../values/bank.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { addTo, pick } from '../../values/json.ts'
import { formatMoney } from '../../values/money.ts'
import { cyclesWithMembers, isOutside, openAmount, payerOfMember } from '../feeCycles.ts'
import { unreachableMembers } from '../feeMailQueue.ts'
import { payLinksOf } from '../payLinks.ts'
import type { FeeCycle, FeeInvoice } from '../rows.ts'
import { toBeDebited } from '../sepa/planBatch.ts'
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
  for (const cycle of await lockBillable(req, cycles)) addTo(byPayer, cycle.payer, cycle)
  const ids = [...byPayer.keys()]
  const [payers, mandates] = [await readPayers(req, ids), await toBeDebited(req, club, ids)]
  const byPost = new Set(mail ? await unreachableMembers(req, ids) : ids)
  const issuedOn = todayIn(club)
  const numbers = await takeNumbers(req, club.id, issuedOn.slice(0, 4), payers.length)
  const payLinkFor = await payLinksOf(req, club)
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
        payLink: total - debited > 0 ? payLinkFor?.(payer.id) : undefined,
      },
    }
  })
}
