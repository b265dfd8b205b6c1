import type { PostgresAdapter } from '@payloadcms/db-postgres'
import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import { check, index, uniqueIndex } from '@payloadcms/db-postgres/drizzle/pg-core'

import { type Resource, resources } from '../../access/permissionSets.ts'
import { tableNameOf } from './postgres.ts'
import { caseless } from './uniqueness.ts'

/*
 * What Payload's field configs cannot say. All of it is declared to Drizzle, so it reaches hosts
 * through `migrate:create` and through schema push alike.
 */

type SchemaHook = PostgresAdapter['afterSchemaInit'][number]

export const rateLimitTable = 'club_rate_limits'
export const counterTable = 'club_counters'
export const searchTable = 'club_member_search'
export const identityTable = 'club_identities'
export const loginLinkTable = 'club_login_links'
export const usageTable = 'club_usage'

/** Member numbers that the automatic numbering continues from. */
export const isPlainNumber: SQL = sql.raw(`member_number ~ '^[0-9]{1,15}$'`)

/** Payload's rule for every relationship is SET NULL, which a required one cannot obey. */
export const onDelete: Partial<Record<Resource, Record<string, 'cascade' | 'restrict'>>> = {
  'role-assignments': { user: 'cascade', role: 'restrict' },
  // Without its set, a role would have all the rights of the set's base.
  roles: { customSet: 'restrict' },
  'platform-staff': { user: 'cascade' },
  'club-requests': { user: 'cascade' },
  subscriptions: { plan: 'restrict' },
  'member-budgets': { user: 'cascade' },
  'member-groups': { member: 'cascade', group: 'cascade' },
  // With any of these gone, the invitation would mean something else than its sender meant.
  invitations: { role: 'cascade', member: 'cascade', invitedBy: 'cascade' },
}

export const declareTables: SchemaHook = ({ adapter, schema }) => {
  const { payload, rawTables } = adapter
  for (const resource of resources.filter((name) => name !== 'users')) {
    const rules = { club: 'restrict' as const, ...onDelete[resource] }
    for (const [field, rule] of Object.entries(rules)) {
      const reference = rawTables[tableNameOf(payload, resource)]?.columns[field]?.reference
      if (reference) reference.onDelete = rule
    }
  }

  // Text, not an enum: a set that this version does not know must load, and grant nothing.
  const roleColumns = rawTables[tableNameOf(payload, 'roles')]?.columns
  if (roleColumns) {
    roleColumns.permissionSet = { name: 'permission_set', type: 'varchar', notNull: true }
  }

  // rate-limiter-flexible inserts by position, so the order of these columns is fixed.
  rawTables[rateLimitTable] = {
    name: rateLimitTable,
    columns: {
      key: { name: 'key', type: 'varchar', primaryKey: true },
      points: { name: 'points', type: 'integer', notNull: true, default: 0 },
      expire: { name: 'expire', type: 'numeric' },
    },
  }
  const memberTable = tableNameOf(payload, 'members')
  const idType = rawTables[memberTable]?.columns.id?.type === 'uuid' ? 'uuid' : 'integer'
  const reference = { table: memberTable, name: 'id', onDelete: 'cascade' } as const
  rawTables[searchTable] = {
    name: searchTable,
    columns: {
      member: { name: 'member_id', type: idType, primaryKey: true, reference },
      club: { name: 'club_id', type: idType, notNull: true },
      name: { name: 'name', type: 'varchar', notNull: true },
      text: { name: 'text', type: 'varchar', notNull: true },
      parts: { name: 'parts', type: 'jsonb', notNull: true },
      typoKeys: { name: 'typo_keys', type: 'jsonb', notNull: true },
    },
  }
  const userTable = tableNameOf(payload, 'users')
  const userId = rawTables[userTable]?.columns.id?.type
  const user = {
    name: 'user_id',
    type: (userId === 'serial' ? 'integer' : userId) as 'integer',
    notNull: true,
    reference: { table: userTable, name: 'id', onDelete: 'cascade' },
  } as const
  rawTables[identityTable] = {
    name: identityTable,
    columns: {
      user,
      issuer: { name: 'issuer', type: 'varchar', notNull: true },
      subject: { name: 'subject', type: 'varchar', notNull: true },
    },
  }
  rawTables[loginLinkTable] = {
    name: loginLinkTable,
    columns: {
      user: { ...user, primaryKey: true },
      tokenHash: { name: 'token_hash', type: 'varchar', notNull: true },
      credentials: { name: 'credentials', type: 'varchar', notNull: true },
      expiresAt: {
        name: 'expires_at',
        type: 'timestamp',
        mode: 'string',
        precision: 3,
        withTimezone: true,
        notNull: true,
      },
    },
  }
  const club = { table: tableNameOf(payload, 'clubs'), name: 'id', onDelete: 'cascade' } as const
  rawTables[usageTable] = {
    name: usageTable,
    columns: {
      club: { name: 'club_id', type: idType, notNull: true, reference: club },
      feature: { name: 'feature', type: 'varchar', notNull: true },
      // A user's id, or empty for the whole club.
      holder: { name: 'holder', type: 'varchar', notNull: true },
      period: { name: 'period', type: 'varchar', notNull: true },
      used: { name: 'used', type: 'numeric', notNull: true },
    },
  }
  rawTables[counterTable] = {
    name: counterTable,
    columns: {
      key: { name: 'key', type: 'varchar', primaryKey: true },
      value: { name: 'value', type: 'numeric', notNull: true },
    },
  }
  return schema
}

type Constraint = (name: string) => unknown

const holds =
  (condition: string): Constraint =>
  (name) =>
    check(name, sql.raw(condition))
const isDate = (column: string): Constraint => holds(`${column} ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}$'`)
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
    number_key: unique('club_id, member_number'),
    one_a_login: unique('club_id, user_id'),
    by_name: indexed('club_id, sort_name, id'),
    highest_number: indexed('club_id, (member_number::bigint)', isPlainNumber),
    named: holds('coalesce(first_name, last_name, email) is not null'),
    exit_after_join: holds('exit_date >= join_date'),
    birth_date_form: isDate('birth_date'),
    join_date_form: isDate('join_date'),
    exit_date_form: isDate('exit_date'),
  },
  invitations: { one_open: unique('club_id, email', sql.raw(`status = 'pending'`)) },
  'audit-log': { by_time: indexed('club_id, at') },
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
