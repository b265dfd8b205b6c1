import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { FindArgs, Payload, PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { askingPerRow, clubOfSection } from '../../../access/scopeToWhere.ts'
import { settingsOf } from '../../settings.ts'
import { conjuncts } from '../../store/conditions.ts'
import type { Lister } from '../../store/internals/ownLists.ts'
import { isPaged, type Page, queryFor, rangeOf, requestFor } from '../../store/internals/pages.ts'
import { table } from '../../store/postgres.ts'
import { memberColumn } from '../tables.ts'
import { firstPlaceJoins, memberOrder, orderJoins } from './memberOrder.ts'
import { clubNamedBy, countRows, isByName, rowsOf, type Slice, sliced } from './pageParts.ts'
import { rankOf, searchedPage } from './searchedPage.ts'

/*
 * Payload sorts only by plain columns, in the database's collation, and reads whole rows to skip
 * them. So a list of members first finds the ids of its page, from an index where it can, and
 * Payload then fetches just those. Access has been applied by then: it is part of the Where.
 */

const idsOf = async (payload: Payload, args: FindArgs, rows: SQL, slice: Slice): Promise<Id[]> => {
  const select = sql`select ${memberColumn(payload, 'id')} ${rows} ${sliced(slice)}`
  return (await queryFor<{ id: Id }>(payload, args, select)).map(({ id }) => id)
}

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

const clubOf = (payload: Payload, where: Where): Id | undefined =>
  clubOfSection(where) ?? conjuncts(where).flatMap((part) => clubNamedBy(payload, part) ?? [])[0]

/** The indexes begin with the club. A superadmin's access names none, also where there is only one. */
const inOnlyClub = async (payload: Payload, args: FindArgs): Promise<FindArgs> => {
  const { where = {} } = args
  if (clubOf(payload, where) !== undefined) return args
  const clubs = await queryFor<{ id: Id }>(
    payload,
    args,
    sql`select id from ${table(payload, 'clubs')} limit 2`,
  )
  return clubs.length === 1
    ? { ...args, where: { and: [where, { club: { equals: clubs[0]?.id } }] } }
    : args
}

/** Sorted by group, the first pages are filled from the first groups. Null when those do not fill it. */
const amongFirstPlaces = async (
  payload: Payload,
  args: FindArgs,
  slice: Slice,
): Promise<Id[] | null> => {
  if (slice.limit === null) return null
  const { where = {} } = args
  const club = clubOf(payload, where)
  for (const joins of await firstPlaceJoins(requestFor(payload, args), args, club)) {
    const ids = await idsOf(payload, args, rowsOf(payload, args, askingPerRow(where), joins), slice)
    if (ids.length === slice.limit) return ids
  }
  return null
}

/** The page comes from an index in no time, and the count does not. So they run side by side. */
const listedPage = async (payload: Payload, given: FindArgs, slice: Slice): Promise<Page> => {
  const args = await inOnlyClub(payload, given)
  const { where = {} } = args
  const total = isPaged(args)
    ? countRows(payload, args, rowsOf(payload, args, where, sql``))
    : Promise.resolve(0)
  // Whoever awaits it gets the failure. This only keeps it from being unhandled until then.
  total.catch(() => undefined)
  const ids =
    (await amongFirstNames(payload, args, slice)) ??
    (await amongFirstPlaces(payload, args, slice)) ??
    (await idsOf(payload, args, rowsOf(payload, args, where, orderJoins(payload, args)), slice))
  return { ids, total }
}

/** Null when Payload does this list as well as we would. */
const orderOf = (payload: Payload, args: FindArgs): SQL[] | null => {
  const sort = [args.sort ?? []].flat().filter(Boolean)
  const isDefault = isByName(args)
  const rank = rankOf(args)
  if (args.pagination === false && isDefault && !rank) return null
  const order = memberOrder(payload, sort)
  return order && isDefault && rank ? [sql`${rank} desc`, ...order] : order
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
  const findPage = rankOf(args) ? searchedPage : listedPage
  return (await findPage(payload, args, slice, false)).ids
}

export const memberLister: Lister = {
  count: async (payload, args) => {
    if (!rankOf(args)) return null
    const anyOne = { order: [memberColumn(payload, 'id')], offset: 0, limit: 1 }
    return (await searchedPage(payload, args, anyOne, true)).total
  },
  page: (payload, args) => {
    const order = orderOf(payload, args)
    const findPage = rankOf(args) ? searchedPage : listedPage
    return order && findPage(payload, args, { order, ...rangeOf(args) }, isByName(args))
  },
}
