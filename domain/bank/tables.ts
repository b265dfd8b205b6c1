import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { namedTable } from '../store/postgres.ts'
import { type Constraint, holds, indexed, type Tables, unique } from '../store/schema.ts'

export const linkTable = 'club_bank_links'
export const layoutTable = 'club_bank_layouts'
export const formerReferenceTable = 'club_former_references'

/** A row ties a payment to its entry. With `is_own` the entry has booked it, and otherwise someone had entered it. */
export const bankLinks = ({ payload }: PayloadRequest): SQL => namedTable(payload, linkTable)

const ifSet = (column: string): Constraint => indexed(column, sql.raw(`${column} is not null`))

export const bankTables: Tables = {
  'bank-entries': {
    onDelete: { statement: 'cascade' },
    unindexed: ['batch', 'member'],
    constraints: {
      by_day: indexed('club_id, booked_on'),
      by_member: ifSet('member_id'),
      by_batch: ifSet('batch_id'),
      unclear: indexed('club_id, booked_on', sql.raw(`status in ('open', 'suggested')`)),
      complete: holds('booked_on is not null and currency is not null and amount <> 0'),
    },
  },
  [linkTable]: {
    columns: {
      payment: { to: 'fee-payments', onDelete: 'cascade', isKey: true },
      entry: { to: 'bank-entries', onDelete: 'cascade' },
      isOwn: 'boolean',
    },
    constraints: { by_entry: indexed('entry_id') },
  },
  [layoutTable]: {
    columns: { club: { to: 'clubs', onDelete: 'cascade' }, layout: 'varchar', choices: 'jsonb' },
    constraints: { key: unique('club_id, layout') },
  },
  // The payment references of those who were merged into a member. Standing orders go on quoting them.
  [formerReferenceTable]: {
    columns: {
      reference: { type: 'varchar', isKey: true },
      member: { to: 'members', onDelete: 'cascade' },
    },
    constraints: { by_member: indexed('member_id') },
  },
}
