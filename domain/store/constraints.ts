import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import { check, index, uniqueIndex } from '@payloadcms/db-postgres/drizzle/pg-core'

import { type Resource, resources } from '../../access/permissionSets.ts'
import { tableNameOf } from './postgres.ts'
import {
  debitTable,
  identityTable,
  importRowTable,
  isPlainNumber,
  loginLinkTable,
  type SchemaHook,
  searchTable,
  usageTable,
} from './schema.ts'
import { caseless } from './uniqueness.ts'

/* Invariants and indexes, declared to Drizzle as the tables are. */

type Constraint = (name: string) => unknown

const holds =
  (condition: string): Constraint =>
  (name) =>
    check(name, sql.raw(condition))
// Here and in `isPlainNumber`, a regular expression would slow an import.
const isDate = (column: string): Constraint =>
  holds(`translate(${column}, '123456789', '000000000') = '0000-00-00'`)
/** For a column that is only looked up: comparing bytes is quicker than the database's collation. */
const bytewise = (column: string): string => `${column} varchar_pattern_ops`
const indexed =
  (list: string, where?: SQL): Constraint =>
  (name) => {
    const built = index(name).on(sql.raw(list))
    return where ? built.where(where) : built
  }
const unique =
  (list: string, where?: SQL): Constraint =>
  (name) => {
    const built = uniqueIndex(name).on(sql.raw(list))
    return where ? built.where(where) : built
  }

const inverted =
  (list: string): Constraint =>
  (name) =>
    index(name).using('gin', sql.raw(list))

const searchIndexes: Record<string, Constraint> = {
  by_club: indexed('club_id'),
  by_text: inverted('text gin_trgm_ops'),
  by_typo: inverted('typo_keys'),
}

/**
 * Drizzle cannot declare an exclusion constraint. A period is whole months of one year, so a unique
 * index for each month does the same: of a member's cycles in a year, one at most covers it.
 */
const noOverlap = Object.fromEntries(
  Array.from({ length: 12 }, (_, at) => {
    const month = String(at + 1).padStart(2, '0')
    const covers = `substr(period_start, 6, 2) <= '${month}' and substr(period_end, 6, 2) >= '${month}'`
    return [`month_${month}`, unique('member_id, left(period_start, 4)', sql.raw(covers))]
  }),
)

const isAmount = holds('amount is not null and amount >= 0 and amount = trunc(amount)')

/** Compound indexes are here too: Payload names its own by the order in which it meets them. */
const constraints: Partial<Record<Resource, Record<string, Constraint>>> = {
  roles: { name_key: unique(`club_id, ${caseless('name')}`), key_key: unique('club_id, key') },
  'role-assignments': { one_a_club: unique('club_id, user_id') },
  'permission-sets': { name_key: unique(`club_id, ${caseless('name')}`) },
  'club-requests': { one_open: unique('user_id', sql.raw(`status = 'submitted'`)) },
  'member-budgets': {
    one_a_feature: unique('club_id, user_id, feature'),
    not_negative: holds('"limit" >= 0'),
  },
  subscriptions: { ends_on_form: isDate('ends_on') },
  'custom-fields': {
    name_key: unique(`club_id, ${caseless('name')}`),
    slug_key: unique('club_id, slug'),
  },
  groups: {
    name_key: unique(`club_id, ${caseless('name')}`),
    slug_key: unique('club_id, slug'),
    not_own_parent: holds('parent_id <> id'),
    dissolved_after_founding: holds('dissolved_on >= founded_on'),
  },
  'member-groups': { one_a_group: unique('group_id, member_id') },
  members: {
    number_key: unique(`club_id, ${bytewise('member_number')}`),
    by_email: indexed(bytewise('email')),
    one_a_login: unique('user_id, club_id', sql.raw('user_id is not null')),
    by_name: indexed('club_id, sort_name, id'),
    highest_number: indexed('club_id, (member_number::bigint)', isPlainNumber),
    named: holds('coalesce(first_name, last_name, email) is not null'),
    exit_after_join: holds('exit_date >= join_date'),
    birth_date_form: isDate('birth_date'),
    join_date_form: isDate('join_date'),
    exit_date_form: isDate('exit_date'),
    bill_from_form: isDate('bill_from'),
  },
  'fee-types': { name_key: unique(`club_id, ${caseless('name')}`), amount_form: isAmount },
  'fee-cycles': {
    ...noOverlap,
    by_period: indexed('club_id, period_start'),
    amount_form: isAmount,
    typed: holds('fee_type_id is not null'),
    period_form: holds(
      `(period_start ~ '^[0-9]{4}-(0[1-9]|1[0-2])-01$' and period_end > period_start and period_end <= left(period_start, 4) || '-12-31') is true`,
    ),
    in_batch: holds(
      `case status when 'collecting' then batch_id is not null when 'paid' then true else batch_id is null end`,
    ),
  },
  mandates: {
    reference_key: unique('club_id, upper(reference)'),
    complete: holds(
      'reference is not null and account_holder is not null and signed_on is not null',
    ),
  },
  invitations: { one_open: unique('club_id, email', sql.raw(`status = 'pending'`)) },
  'audit-log': {
    by_time: indexed('club_id, at'),
    by_document: indexed(bytewise('document')),
    by_member: indexed(bytewise('member')),
  },
  'join-requests': {
    by_status: indexed('club_id, status'),
    one_open: unique(
      'club_id, applicant_key',
      sql.raw(`status in ('pending_confirmation', 'submitted')`),
    ),
  },
}

export const declareConstraints: SchemaHook = ({ adapter, extendTable, schema }) => {
  const byTable = [
    ...resources.map((name) => [tableNameOf(adapter.payload, name), constraints[name]] as const),
    [searchTable, searchIndexes] as const,
    [
      importRowTable,
      {
        in_order: indexed('import_id, "row"'),
        known: indexed('club_id', sql.raw('fingerprint is not null')),
      },
    ] as const,
    [
      debitTable,
      {
        in_order: unique('batch_id, position'),
        one_live: unique('cycle_id', sql.raw('live')),
        by_cycle: indexed('cycle_id'),
        by_mandate: indexed('mandate_id'),
      },
    ] as const,
    [usageTable, { one_counter: unique('club_id, feature, holder') }] as const,
    [identityTable, { one_owner: unique('issuer, subject'), by_user: indexed('user_id') }] as const,
    [loginLinkTable, { by_token: unique('token_hash') }] as const,
  ]
  for (const [tableName, ofTable = {}] of byTable) {
    const table = schema.tables[tableName]
    const declared = Object.entries(ofTable)
    if (!table || declared.length === 0) continue
    extendTable({
      table,
      extraConfig: () =>
        Object.fromEntries(declared.map(([key, build]) => [key, build(`${tableName}_${key}`)])),
    })
  }
  return schema
}
