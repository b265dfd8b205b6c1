import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { isRestricted } from '../../actor/actorRow.ts'
import { allOf, anyOf, type Condition } from '../../store/conditions.ts'
import { insertion, writeTogether } from '../../store/insertRows.ts'
import { list, namedTable, query, table } from '../../store/postgres.ts'
import { added } from '../../subjects.ts'
import type { SearchWord } from '../../values/searchText.ts'
import { type Clubs, inClubs } from '../customFields.ts'
import type { Member } from '../rows.ts'
import { memberColumn, searchTable } from '../tables.ts'

/*
 * One row a member holds their folded text under a trigram index. It has every searchable field,
 * restricted ones too, and `parts` has the same text by field. A search that may not look at some
 * field checks its hits against `parts`. So neither a changed rule nor a group needs a reindex.
 * It repeats the member's club, dates and place by name, so that most searches need no other table.
 */

export interface SearchEntry extends Pick<Member, 'club' | 'exitDate' | 'joinDate' | 'sortName'> {
  member: Id
  nameWords: SearchWord[]
  /** Folded text by the path of its field. */
  parts: Record<string, string>
}

/** For members who have no entry yet. */
export const searchInsertion = (
  { payload }: PayloadRequest,
  entries: readonly SearchEntry[],
): SQL | null =>
  insertion(
    payload,
    searchTable,
    entries.map(({ club, exitDate, joinDate, member, nameWords, parts, sortName }) => ({
      member,
      club,
      sortName,
      joinDate,
      exitDate,
      name: ` ${nameWords.map(({ word }) => word).join(' ')} `,
      text: Object.values(parts).join(' '),
      parts,
      typoKeys: ([] as string[]).concat(...nameWords.map(({ typoKeys }) => typoKeys)),
    })),
  )

export const searchUpsert = (req: PayloadRequest, entries: readonly SearchEntry[]): SQL | null => {
  const insert = searchInsertion(req, entries)
  return (
    insert &&
    sql`${insert} on conflict (member_id) do update
    set name = excluded.name, text = excluded.text, parts = excluded.parts, typo_keys = excluded.typo_keys,
      sort_name = excluded.sort_name, join_date = excluded.join_date, exit_date = excluded.exit_date`
  )
}

export const writeSearchEntries = (
  req: PayloadRequest,
  entries: readonly SearchEntry[],
): Promise<void> => writeTogether(req, [searchUpsert(req, entries)])

/** For entries from before phone numbers were searched. It has the twin of `digitsOf`. */
export const addPhonesToSearch = async (req: PayloadRequest): Promise<void> => {
  const digits = sql`regexp_replace(m.phone, '[^0-9]', '', 'g')`
  await query(req)`update ${namedTable(req.payload, searchTable)} s
    set text = s.text || ' ' || ${digits}, parts = s.parts || jsonb_build_object('phone', ${digits})
    from ${table(req, 'members')} m
    where m.id = s.member_id and m.phone is not null and s.parts -> 'phone' is null`
}

/** For entries from before they had these. */
export const addDatesToSearch = async (req: PayloadRequest): Promise<void> => {
  await query(req)`update ${namedTable(req.payload, searchTable)} s
    set sort_name = m.sort_name, join_date = m.join_date, exit_date = m.exit_date
    from ${table(req, 'members')} m where m.id = s.member_id and s.sort_name is null`
}

export interface SearchSurroundings {
  /** For each facet. */
  names: { id: Id; name: string }[][]
  restrictedSlugs: string[]
}

export const readSearchSurroundings = async (
  req: PayloadRequest,
  clubs: Clubs,
): Promise<SearchSurroundings> => {
  const names = added(req, 'facet').map(
    ({ named }) => sql`(select coalesce(json_agg(json_build_object('id', id, 'name', name)), '[]')
      from ${table(req, named)} where ${inClubs(clubs)})`,
  )
  const [row] = await query(req, { prepared: true })<SearchSurroundings>`select
    json_build_array(${sql.join(names, sql`, `)}) as names,
    (select coalesce(json_agg(distinct slug), '[]') from ${table(req, 'custom-fields')}
      where ${inClubs(clubs)} and ${isRestricted}) as "restrictedSlugs"`
  return row ?? { names: [], restrictedSlugs: [] }
}

/** `%` and `_` are plain text. */
export const likePattern = (before: string, text: string, after: string): string =>
  before + text.replace(/[\\%_]/g, '\\$&') + after

interface SearchTerm extends SearchWord {
  /** Selects of the members who are in something, such as a group, whose name has the word. */
  within: SQL[]
  /** The word as a part of a phone number, or empty. */
  digits: string
}

export interface Search {
  clubs: Clubs
  terms: readonly SearchTerm[]
  /** Paths that the search must not look at. */
  hidden: readonly string[]
  forgivesTypos: boolean
}

const hasWord = ({ hidden }: Search, word: string): SQL => {
  const pattern = likePattern('%', word, '%')
  if (hidden.length === 0) return sql`s.text like ${pattern}`
  return sql`(s.text like ${pattern} and (s.name like ${pattern} or exists (
    select from jsonb_each_text(s.parts) p where p.key <> all(${list(hidden)}) and p.value like ${pattern})))`
}

const inOwnText = (search: Search, { digits, word }: SearchTerm): SQL => {
  if (!digits || digits === word) return hasWord(search, word)
  const pattern = likePattern('%', digits, '%')
  const phones = ['phone', 'mobile']
    .filter((name) => !search.hidden.includes(name))
    .map((name) => sql`s.parts ->> ${name} like ${pattern}`)
  // Only `text` has the index.
  return sql`(${hasWord(search, word)} or s.text like ${pattern} and ${anyOf(phones)})`
}

const scoreOf = (search: Search, term: SearchTerm): SQL => {
  const { word } = term
  const isNumber = search.hidden.includes('memberNumber')
    ? sql`false`
    : sql`s.parts ->> 'memberNumber' = ${word}`
  return sql`case
    when s.name like ${likePattern('% ', word, ' %')} or ${isNumber} then 8
    when s.name like ${likePattern('% ', word, '%')} then 6
    when s.name like ${likePattern('%', word, '%')} then 4
    when ${inOwnText(search, term)} then 2
    else 0 end`
}

/**
 * From a few thousand hits on, Postgres would read every member to hash the join, which takes twice as
 * long as looking the hits up. `byIndex` says the same in a way that only an index serves, from either side.
 * Postgres then expects too few rows, so it is not for a query that joins more.
 */
export const searchJoin = (payload: Payload, byIndex: boolean): SQL => {
  const id = memberColumn(payload, 'id')
  const isOwn = byIndex
    ? sql`s.member_id = any(array[${id}]) and ${id} = any(array[s.member_id])`
    : sql`s.member_id = ${id}`
  return sql`left join ${namedTable(payload, searchTable)} s on ${isOwn}`
}

/** Every word must be found, in the member's own text or in the name of something that they are in. */
export const searchCondition = (payload: Payload, search: Search): Condition => {
  const entries = namedTable(payload, searchTable)
  const id = memberColumn(payload, 'id')
  const matching = (allowTypos: boolean): SQL => {
    const found = search.terms.map((term) => {
      const { typoKeys, within } = term
      const ways = [
        inOwnText(search, term),
        ...within.map((members) => sql`s.member_id in (${members})`),
        ...(allowTypos && typoKeys.length > 0 ? [sql`s.typo_keys ?| ${list(typoKeys)}`] : []),
      ]
      return anyOf(ways)
    })
    return allOf([inClubs(search.clubs, sql`s.club_id`), ...found])
  }
  const score = sql.join(
    search.terms.map((term) => scoreOf(search, term)),
    sql` + `,
  )
  const onEntry = matching(false)
  return {
    sql: sql`${id} in (select s.member_id from ${entries} s where ${onEntry})`,
    onEntry,
    search: { withTypos: matching(search.forgivesTypos), rank: score },
  }
}
