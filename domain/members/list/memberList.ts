import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { CountArgs, FindArgs, Payload, PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { askingPerRow, clubOfSection } from '../../../access/scopeToWhere.ts'
import { settingsOf } from '../../settings.ts'
import { conditionsIn, mapConditions } from '../../store/conditions.ts'
import { type Lister, whereToSql } from '../../store/internals/ownLists.ts'
import { isPaged, type Page, queryFor, type Range, rangeOf } from '../../store/internals/pages.ts'
import { table } from '../../store/postgres.ts'
import { memberColumn } from '../tables.ts'
import { memberOrder, orderJoins } from './memberOrder.ts'
import { searchJoin } from './memberSearch.ts'

/*
 * Payload sorts only by plain columns, in the database's collation, and reads whole rows to skip
 * them. So a list of members first finds the ids of its page, from an index where it can, and
 * Payload then fetches just those. Access has been applied by then: it is part of the Where.
 */

interface Slice extends Range {
  order: SQL[]
}

const rowsOf = (payload: Payload, args: CountArgs, where: Where, joins: SQL): SQL =>
  sql`from ${table(payload, 'members')} ${joins} where (${whereToSql(payload, { ...args, where })})`

const sliced = ({ limit, offset, order }: Slice): SQL =>
  sql`order by ${sql.join(order, sql`, `)} limit ${limit} offset ${offset}`

const countRows = async (payload: Payload, args: CountArgs, rows: SQL): Promise<number> =>
  (await queryFor<{ count: number }>(payload, args, sql`select count(*)::int ${rows}`))[0]?.count ??
  0

const idsOf = async (payload: Payload, args: FindArgs, rows: SQL, slice: Slice): Promise<Id[]> => {
  const select = sql`select ${memberColumn(payload, 'id')} ${rows} ${sliced(slice)}`
  return (await queryFor<{ id: Id }>(payload, args, select)).map(({ id }) => id)
}

const isByName = ({ sort }: FindArgs): boolean =>
  [sort ?? []].flat().every((item) => !item || item === 'sortName')

/** How many of the club's names are tried for each row up to the end of the page, and at most. */
const [namesPerRow, maxNames] = [40, 4000]

/**
 * A large section fills its first pages from the club's first names, which is quicker than sorting
 * all of it. Null when they do not fill the page: a small section would take the whole club.
 */
const amongFirstNames = async (
  payload: Payload,
  args: FindArgs,
  slice: Slice,
): Promise<Id[] | null> => {
  const { where = {} } = args
  const club = clubOfSection(where)
  const names = namesPerRow * (slice.offset + (slice.limit ?? Infinity))
  if (club === undefined || names > maxNames || !isByName(args)) return null
  const rows = sql`${rowsOf(payload, args, askingPerRow(where), sql``)}
    and ${memberColumn(payload, 'sort_name')} <= (select m.sort_name from ${table(payload, 'members')} m
      where m.club_id = ${club} order by m.sort_name offset ${names} limit 1)`
  const ids = await idsOf(payload, args, rows, slice)
  return ids.length === slice.limit ? ids : null
}

/** The page comes from an index in no time, and the count does not. So they run side by side. */
const listedPage = async (payload: Payload, args: FindArgs, slice: Slice): Promise<Page> => {
  const { where = {} } = args
  const total = isPaged(args)
    ? countRows(payload, args, rowsOf(payload, args, where, sql``))
    : Promise.resolve(0)
  // Whoever awaits it gets the failure. This only keeps it from being unhandled until then.
  total.catch(() => undefined)
  const ids =
    (await amongFirstNames(payload, args, slice)) ??
    (await idsOf(payload, args, rowsOf(payload, args, where, orderJoins(payload, args)), slice))
  return { ids, total }
}

/** A search has to rank every hit, so it counts them in the same pass. */
const searchedPage = async (payload: Payload, args: FindArgs, slice: Slice): Promise<Page> => {
  const joins = sql`${searchJoin(payload, isByName(args))} ${orderJoins(payload, args)}`
  for (const form of ['exact', 'withTypos'] as const) {
    const where = mapConditions(askingPerRow(args.where ?? {}), (each) => ({
      sql: each.search?.[form] ?? each.sql,
    }))
    const rows = rowsOf(payload, args, where, joins)
    const select = sql`select ${memberColumn(payload, 'id')}, (count(*) over ())::int as total`
    const found = await queryFor<{ id: Id; total: number }>(
      payload,
      args,
      sql`${select} ${rows} ${sliced(slice)}`,
    )
    const total = found[0]?.total ?? (slice.offset > 0 ? await countRows(payload, args, rows) : 0)
    if (total > 0) return { ids: found.map(({ id }) => id), total: Promise.resolve(total) }
  }
  return { ids: [], total: Promise.resolve(0) }
}

const ranksIn = ({ where = {} }: CountArgs): SQL[] =>
  conditionsIn(where).flatMap(({ search }) => (search ? sql`${search.rank} desc` : []))

/** Null when Payload does this list as well as we would. */
const orderOf = (payload: Payload, args: FindArgs): SQL[] | null => {
  const sort = [args.sort ?? []].flat().filter(Boolean)
  const isDefault = isByName(args)
  const ranks = ranksIn(args)
  if (args.pagination === false && isDefault && ranks.length === 0) return null
  const order = memberOrder(payload, sort)
  return order && isDefault ? [...ranks, ...order] : order
}

/** All that a list finds, in its order. The Where has the caller's access in it already. */
export const findMemberIds = async (
  req: PayloadRequest,
  where: Where,
  sort: string[],
): Promise<Id[]> => {
  const { payload } = req
  const args = {
    collection: settingsOf(payload).slugs.members,
    req,
    sort,
    where,
    pagination: false,
  }
  const slice = {
    order: memberOrder(payload, sort) ?? memberOrder(payload, []) ?? [],
    offset: 0,
    limit: null,
  }
  return (await (ranksIn(args).length > 0 ? searchedPage : listedPage)(payload, args, slice)).ids
}

export const memberLister: Lister = {
  count: async (payload, args) => {
    if (ranksIn(args).length === 0) return null
    const anyOne = { order: [memberColumn(payload, 'id')], offset: 0, limit: 1 }
    return (await searchedPage(payload, args, anyOne)).total
  },
  page: (payload, args) => {
    const order = orderOf(payload, args)
    const findPage = ranksIn(args).length > 0 ? searchedPage : listedPage
    return order && findPage(payload, args, { order, ...rangeOf(args) })
  },
}
