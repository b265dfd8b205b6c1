import { createLocalReq, type Payload } from 'payload'
import toSnakeCase from 'to-snake-case'

import { type Dice, inventPerson, seededDice } from '../dev/seed/people.ts'
import { writeSearchEntries } from '../domain/members/list/memberSearch.ts'
import { searchEntryOf } from '../domain/members/searchEntry.ts'
import { displayNameOf, sortNameOf } from '../domain/values/personName.ts'
import { system } from '../test/support/cast.ts'
import { memberColumns } from '../test/support/samples.ts'
import type { BenchHost } from './host.ts'

export const memberTotal = 100_000
export const rareName = 'Zwirnhuber'

const endings = [
  '',
  'mann',
  'berg',
  'hofer',
  'feld',
  'bach',
  'haus',
  'ner',
  'stein',
  'hardt',
  'sen',
  'ke',
  'ling',
  'au',
  'ow',
  'itz',
]

const columns = [...memberColumns, 'customFields'].map((name) => toSnakeCase(name)).join()

interface Batch {
  from: number
  count: number
  rareEvery: number
  clubOf: (at: number) => unknown
}

export const inventMembers = (dice: Dice, { clubOf, count, from, rareEvery }: Batch) =>
  Array.from({ length: count }, (_, at): any => {
    const { data }: any = inventPerson(dice)
    const lastName =
      (from + at) % rareEvery === 17 ? rareName : `${data.lastName}${dice.pick(endings)}`
    const customFields = { size: dice.pick(['S', 'M', 'L']) }
    return {
      ...data,
      club: clubOf(from + at),
      lastName,
      memberNumber: String(from + at + 1),
      customFields,
    }
  })

export const insertMembers = async (payload: Payload, members: any[]) => {
  const rows = members.map((member) => {
    const derived = {
      clubId: member.club,
      displayName: displayNameOf(member),
      sortName: sortNameOf(member),
    }
    return Object.fromEntries(
      Object.entries({ ...member, ...derived }).map(([key, value]) => [toSnakeCase(key), value]),
    )
  })
  const inserted = await (payload.db as any).pool.query(
    `insert into members (id, club_id, display_name, sort_name, fee_type_id, bill_from, ${columns})
      select uuidv7(), club_id, display_name, sort_name, fee_type_id, bill_from, ${columns}
      from jsonb_populate_recordset(null::members, $1) returning id`,
    [JSON.stringify(rows)],
  )
  const entries = members.map((member, at) =>
    searchEntryOf(payload, {
      ...member,
      id: inserted.rows[at].id,
      sortName: rows[at]!.sort_name as string,
    }),
  )
  await writeSearchEntries(await createLocalReq({}, payload), entries)
}

/** Making an index once is quicker than keeping it up row by row. Keys stay. */
export const withoutIndexes = async (
  payload: Payload,
  tables: string[],
  work: () => Promise<unknown>,
) => {
  const { pool } = payload.db as any
  const { rows } = await pool.query(
    `select indexname, indexdef from pg_indexes where tablename = any($1) and indexname not like '%pkey'`,
    [tables],
  )
  for (const { indexname } of rows) await pool.query(`drop index ${indexname}`)
  await work()
  await Promise.all(
    rows.map(({ indexdef }: any) =>
      pool.query(`set local maintenance_work_mem = '256MB'; ${indexdef}`),
    ),
  )
}

export const memberTables = ['members', 'club_member_search', 'member_groups']

type Host = Pick<BenchHost, 'club' | 'payload'>

export const seedMembers = ({ club, payload }: Host, total: number, shared: object = {}) =>
  withoutIndexes(payload, memberTables, async () => {
    const dice = seededDice(7)
    let writing = Promise.resolve()
    for (let from = 0; from < total; from += 2500) {
      const members = inventMembers(dice, {
        from,
        count: 2500,
        rareEvery: 40_000,
        clubOf: () => club,
      })
      // Two at a time, so that Postgres has work while the next are invented.
      const next = insertMembers(
        payload,
        members.map((member) => ({ ...member, ...shared })),
      )
      await writing
      writing = next
    }
    await writing
  })

/** Adds `copies` of each member that `which` selects, under new numbers, with their search entries and groups. */
export const multiplyMembers = (payload: Payload, copies: number, which = 'true') =>
  withoutIndexes(payload, memberTables, () =>
    (payload.db as any).pool.query(`
      set local session_replication_role = replica; set local work_mem = '256MB';
      create temp table copied on commit drop as select uuidv7() as new_id, id as old_id, new_number from (
        select id, (member_number::int + n * 1000000)::text as new_number
        from generate_series(1, ${copies}) n, members where ${which} order by n, id) ordered;
      analyze copied;
      insert into members (id, club_id, display_name, sort_name, fee_type_id, bill_from, ${columns})
        select new_id, club_id, display_name, sort_name, fee_type_id, bill_from, ${columns.replace('member_number', 'new_number')}
        from copied join members on id = old_id order by new_id;
      insert into club_member_search (member_id, club_id, name, text, parts, typo_keys, sort_name, join_date, exit_date)
        select new_id, club_id, name, replace(text, ' ' || (parts ->> 'memberNumber') || ' ', ' ' || new_number || ' '),
          parts || jsonb_build_object('memberNumber', new_number), typo_keys, sort_name, join_date, exit_date
        from copied join club_member_search on member_id = old_id order by new_id;
      insert into member_groups (id, club_id, member_id, group_id)
        select uuidv7(), club_id, new_id, group_id from copied join member_groups on member_id = old_id order by new_id`),
  )

/** 100,000 members, 50 groups and two memberships a member. */
export const seedRegister = async (host: Host, shared: object = {}) => {
  const { payload } = host
  const create = (collection: string, data: object) =>
    payload.create({ ...system, collection, data })
  await create('custom-fields', { name: 'Size', type: 'select', options: ['S', 'M', 'L'] })
  await create('custom-fields', { name: 'Remark', type: 'text', readableBy: ['normal_user'] })
  for (let n = 1; n <= 50; n++) await create('groups', { name: `Group ${n}`, color: '#1a9a5c' })
  await seedMembers(host, memberTotal, shared)
  await withoutIndexes(payload, ['member_groups'], () =>
    (payload.db as any).pool.query(`set local session_replication_role = replica;
      insert into member_groups (id, club_id, member_id, group_id)
        select uuidv7(), m.club_id, m.id, g.id from members m,
          unnest(array[m.member_number::int % 50, (m.member_number::int + 1 + m.member_number::int / 50 % 49) % 50]) place
        join (select id, row_number() over () - 1 as n from groups) g on g.n = place`),
  )
}

export const copyToBareTables = ({ payload }: Host) =>
  (payload.db as any).pool.query(`set local session_replication_role = replica;
    insert into bare_members (id, ${columns}) select id, ${columns} from members;
    insert into bare_groups (id, name) select id, name from groups;
    insert into bare_people (id, last_name) select id, last_name from members;
    insert into bare_teams (id, name) select id, name from groups;
    insert into bare_people_rels (parent_id, path, bare_teams_id) select member_id, 'teams', group_id from member_groups;
    insert into bare_memberships (id, member_id, group_id) select id, member_id, group_id from member_groups`)

/** As after a night: the planner knows the tables, and no write is pending. */
export const settle = async (payload: Payload) => {
  for (const step of ['vacuum analyze', 'checkpoint']) await (payload.db as any).pool.query(step)
}
