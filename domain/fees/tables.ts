import { sql } from '@payloadcms/db-postgres/drizzle'

import {
  type Constraint,
  holds,
  indexed,
  indexedIfSet,
  isDate,
  onLater,
  type Tables,
  unique,
} from '../store/schema.ts'
import { caseless } from '../store/uniqueness.ts'

export const debitTable = 'club_debits'
export const debitFileTable = 'club_debit_files'
export const debitPartTable = 'club_debit_file_parts'
export const invoiceFileTable = 'club_invoice_files'

/**
 * Drizzle cannot declare an exclusion constraint. A period is at most twelve whole months, so a unique
 * index for each month does the same: in a year, one at most of a member's cycles for a fee covers it.
 */
const noOverlap = Object.fromEntries(
  Array.from({ length: 12 }, (_, at) => {
    const month = String(at + 1).padStart(2, '0')
    const [starts, ends] = [
      `substr(period_start, 6, 2) <= '${month}'`,
      `substr(period_end, 6, 2) >= '${month}'`,
    ]
    const covers = `case when left(period_start, 4) = left(period_end, 4) then ${starts} and ${ends} else ${starts} or ${ends} end`
    const year = `left(case when ${starts} then period_start else period_end end, 4)`
    const index = onLater('fee-cycles', (column) =>
      unique(
        `member_id, ${year}, coalesce(${column('group')}_id::text, '')`,
        sql.raw(
          `${covers} and (${column('kind')} = 'fee' or ${column('kind')} = 'group' and ${column('group')}_id is not null)`,
        ),
      ),
    )
    return [`in_${month}`, index]
  }),
)

const onCycles = (condition: (column: (field: string) => string) => string): Constraint =>
  onLater('fee-cycles', (column) => holds(condition(column)))

const isAmount = holds('amount is not null and amount >= 0 and amount = trunc(amount)')

export const feeTables: Tables = {
  members: {
    onDelete: { feeType: 'restrict' },
    unindexed: ['payer'],
    constraints: {
      bill_from_form: isDate('bill_from'),
      by_payer: indexedIfSet('members', 'payer'),
    },
  },
  groups: { onDelete: { feeType: 'restrict' } },
  'fee-types': {
    onDelete: { nextType: 'restrict' },
    constraints: { name_key: unique(`club_id, ${caseless('name')}`), amount_form: isAmount },
  },
  'fee-cycles': {
    onDelete: { member: 'cascade', feeType: 'restrict', batch: 'restrict' },
    unindexed: ['group', 'invoice'],
    constraints: {
      ...noOverlap,
      by_period: indexed('club_id, period_start'),
      by_group: indexedIfSet('fee-cycles', 'group'),
      by_invoice: indexedIfSet('fee-cycles', 'invoice'),
      amount_form: isAmount,
      not_overpaid: onCycles((column) => `${column('paidAmount')} between 0 and amount`),
      has_type: onCycles((column) => `fee_type_id is not null or ${column('kind')} = 'once'`),
      period_shape: onCycles(
        (column) => `(${column('kind')} = 'once' and period_end = period_start
          or period_start ~ '^[0-9]{4}-(0[1-9]|1[0-2])-01$' and period_end > period_start
          and period_end < (left(period_start, 4)::int + 1)::text || substr(period_start, 5)) is true`,
      ),
      in_batch: holds(
        `case status when 'collecting' then batch_id is not null when 'paid' then true else batch_id is null end`,
      ),
    },
  },
  'fee-payments': {
    onDelete: { member: 'cascade' },
    unindexed: ['reverses'],
    constraints: {
      amount_form: holds('amount <> 0 and amount = trunc(amount)'),
      complete: holds('paid_on is not null and credit is not null'),
      one_reversal: unique('reverses_id'),
      by_day: indexed('club_id, paid_on'),
      with_credit: indexed('club_id, member_id', sql.raw('credit <> 0')),
    },
  },
  'fee-invoices': {
    onDelete: { member: 'restrict' },
    constraints: {
      number_key: unique('club_id, number'),
      complete: holds('number is not null and member_id is not null and total is not null'),
    },
  },
  [invoiceFileTable]: {
    columns: {
      invoice: { to: 'fee-invoices', onDelete: 'cascade', isKey: true },
      content: 'jsonb',
      base64: { type: 'text', isOptional: true },
    },
  },
  mandates: {
    onDelete: { member: 'cascade' },
    constraints: {
      reference_key: unique('club_id, upper(reference)'),
      complete: holds(
        'reference is not null and account_holder is not null and signed_on is not null',
      ),
    },
  },
  [debitTable]: {
    columns: {
      batch: { to: 'debit-batches', onDelete: 'cascade' },
      position: 'integer',
      cycle: { to: 'fee-cycles', onDelete: 'set null', isOptional: true },
      mandate: { to: 'mandates', onDelete: 'set null', isOptional: true },
      amount: 'numeric',
      live: 'boolean',
      returnReason: { type: 'varchar', isOptional: true },
      payer: { to: 'members', onDelete: 'set null', isOptional: true },
      payment: { to: 'fee-payments', onDelete: 'set null', isOptional: true },
      returnCode: { type: 'varchar', isOptional: true },
      returnFee: { to: 'fee-cycles', onDelete: 'set null', isOptional: true },
    },
    constraints: {
      by_position: indexed('batch_id, position'),
      one_live_unpaid: unique('cycle_id', sql.raw('live and payment_id is null')),
      by_payer: indexed('payer_id'),
      by_payment: indexed('payment_id'),
      by_cycle: indexed('cycle_id'),
      by_mandate: indexed('mandate_id'),
      by_fee: indexed('return_fee_id', sql.raw('return_fee_id is not null')),
    },
  },
  [debitFileTable]: {
    columns: { batch: { to: 'debit-batches', onDelete: 'cascade', isKey: true }, xml: 'text' },
  },
  // What follows the first part of a large file.
  [debitPartTable]: {
    columns: { batch: { to: 'debit-batches', onDelete: 'cascade' }, place: 'integer', xml: 'text' },
    constraints: { in_order: unique('batch_id, place') },
  },
}
