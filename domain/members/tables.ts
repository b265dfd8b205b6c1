import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload } from 'payload'
import toSnakeCase from 'to-snake-case'
import { z } from 'zod'

import { type Holdings, listed } from '../audit/holdings.ts'
import { storedName } from '../store/laterFields.ts'
import { namedTable, query, tableNameOf } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import {
  bytewise,
  holds,
  indexed,
  inverted,
  isDate,
  onLater,
  type Tables,
  unique,
} from '../store/schema.ts'
import { caseless } from '../store/uniqueness.ts'
import { pick } from '../values/json.ts'

export const searchTable = 'club_member_search'

/** Pairs that look alike, and that somebody has said are two people. */
export const distinctTable = 'club_distinct_members'

/** Member numbers that the automatic numbering continues from. */
export const isPlainNumber: SQL = sql.raw(
  `length(member_number) between 1 and 15 and ltrim(member_number, '0123456789') = ''`,
)

/** With no schema: in Payload's own statement the table has its name as an alias. */
export const memberColumn = (payload: Payload, name: string): SQL =>
  sql`${sql.identifier(tableNameOf(payload, 'members'))}.${sql.identifier(name)}`

export const memberTables: Tables = {
  members: {
    unindexed: ['club', 'createdAt', 'updatedAt', 'user'],
    constraints: {
      number_key: unique(`club_id, ${bytewise('member_number')}`),
      by_email: indexed(bytewise('email')),
      bounced: onLater('members', (column) =>
        indexed('club_id', sql.raw(`${column('emailBouncedAt')} is not null`)),
      ),
      one_a_login: unique('user_id, club_id', sql.raw('user_id is not null')),
      by_name: indexed('club_id, sort_name, id'),
      // Counts read this alone, also by status.
      by_dates: indexed('club_id, exit_date, join_date'),
      by_exit: indexed('club_id, exit_date, id', sql.raw('exit_date is not null')),
      highest_number: indexed('club_id, (member_number::bigint)', isPlainNumber),
      named: (name, payload) =>
        holds(
          `coalesce(first_name, last_name, email, ${toSnakeCase(storedName(payload, 'members', 'organization'))}) is not null`,
        )(name, payload),
      exit_after_join: holds('exit_date >= join_date'),
      birth_date_form: isDate('birth_date'),
      join_date_form: isDate('join_date'),
      exit_date_form: isDate('exit_date'),
    },
  },
  'custom-fields': {
    constraints: {
      name_key: unique(`club_id, ${caseless('name')}`),
      slug_key: unique('club_id, slug'),
    },
  },
  [distinctTable]: {
    columns: {
      member: { to: 'members', onDelete: 'cascade' },
      other: { to: 'members', onDelete: 'cascade' },
    },
    constraints: { by_member: indexed('member_id'), by_other: indexed('other_id') },
  },
  [searchTable]: {
    columns: {
      member: { to: 'members', onDelete: 'cascade', isKey: true },
      club: { to: 'clubs' },
      name: 'varchar',
      text: 'varchar',
      parts: 'jsonb',
      typoKeys: 'jsonb',
      sortName: { type: 'varchar', isOptional: true },
      joinDate: { type: 'varchar', isOptional: true },
      exitDate: { type: 'varchar', isOptional: true },
    },
    constraints: {
      by_club: indexed('club_id'),
      by_text: inverted('text gin_trgm_ops'),
      by_typo: inverted('typo_keys'),
    },
  },
}

/** An erasure empties the member itself, and writes its search entry anew. */
export const memberHoldings: Holdings = {
  members: {
    copy: {
      login: {
        shape: z.object({ email: z.string(), createdAt: z.string() }).nullable(),
        read: async ({ member, readable, req }) => {
          const login =
            'user' in readable(member) && (await asSystem(req, 'users').byId(member.user))
          return login ? pick(login, ['email', 'createdAt']) : null
        },
      },
      guardians: listed(async ({ member, readable, req }) => {
        const isShown = 'guardians' in readable(member) && member.guardians.length > 0
        const logins = isShown
          ? await asSystem(req, 'users').all({ id: { in: member.guardians } })
          : []
        return logins.map(({ email }) => ({ email }))
      }),
    },
    erase: null,
  },
  [distinctTable]: {
    copy: null,
    erase: null,
    forget: async ({ id, req }) => {
      await query(
        req,
      )`delete from ${namedTable(req.payload, distinctTable)} where ${id} in (member_id, other_id)`
    },
  },
  [searchTable]: {
    copy: null,
    erase: null,
    merge: async ({ from, req }) => {
      await query(
        req,
      )`delete from ${namedTable(req.payload, searchTable)} where member_id = ${from.id}`
      return undefined
    },
  },
}
