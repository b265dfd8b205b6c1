import type { PostgresAdapter } from '@payloadcms/db-postgres'
import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PgTable } from '@payloadcms/db-postgres/drizzle/pg-core'
import { buildQuery } from '@payloadcms/drizzle'
import type { CountArgs, FindArgs, PaginatedDocs, Payload, PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { settingsOf } from '../settings.ts'
import { conditionsIn, mapConditions, whereSql } from './conditions.ts'
import { memberColumn } from './memberConditions.ts'
import { memberOrder } from './memberOrder.ts'
import { adapterOf, list, query, table, tableNameOf } from './postgres.ts'

/*
 * Payload sorts only by plain columns, in the database's collation, and reads whole rows to skip
 * them. So a list of members first finds the ids of its page, from an index where it can, and
 * Payload then fetches just those. Access has been applied by then: it is part of the Where.
 */

const toSql = (payload: Payload, { collection, locale }: CountArgs, where: Where): SQL => {
  const built = buildQuery({
    adapter: adapterOf(payload) as never,
    fields: payload.collections[collection]?.config.flattenedFields ?? [],
    locale,
    sort: 'id',
    tableName: tableNameOf(payload, 'members'),
    where,
  })
  const condition = (built.where as SQL | undefined) ?? sql`true`
  if (built.joins.length === 0) return condition
  const { drizzle, tables } = adapterOf(payload)
  const id = memberColumn(payload, 'id')
  const joined = built.joins.reduce(
    (select, join) => select.leftJoin(join.table as PgTable, join.condition),
    drizzle
      .select({ id })
      .from(tables[tableNameOf(payload, 'members')] as never)
      .$dynamic(),
  )
  return sql`${id} in ${joined.where(condition)}`
}

interface Page {
  ids: Id[]
  total: number
}

interface Slice {
  order: SQL[]
  offset: number
  /** Null is every row. */
  limit: number | null
}

const readPage = async (
  payload: Payload,
  args: CountArgs,
  where: Where,
  slice: Slice,
): Promise<Page> => {
  const req = {
    payload,
    i18n: args.req?.i18n ?? { language: 'en' },
    transactionID: args.req?.transactionID,
  }
  const members = table(payload, 'members')
  const rows = sql`from ${members} where ${toSql(payload, args, where)}`
  const ordered = sql`order by ${sql.join(slice.order, sql`, `)} limit ${slice.limit} offset ${slice.offset}`
  const [page] = await query<Page>(
    req as PayloadRequest,
    sql`select (select count(*)::int ${rows}) as total,
      to_json(array(select ${members}.id ${rows} ${ordered})) as ids`,
  )
  return page ?? { ids: [], total: 0 }
}

const findPage = async (payload: Payload, args: CountArgs, slice: Slice): Promise<Page> => {
  const { where = {} } = args
  const page = await readPage(payload, args, where, slice)
  if (page.total > 0 || !conditionsIn(where).some(({ withTypos }) => withTypos)) return page
  const lenient = mapConditions(where, (condition) => ({
    sql: condition.withTypos ?? condition.sql,
  }))
  return readPage(payload, args, lenient, slice)
}

/** Null when Payload does this list as well as we would. */
const orderOf = (
  payload: Payload,
  { pagination, sort: asked, where = {} }: FindArgs,
): SQL[] | null => {
  const sort = [asked ?? []].flat().filter(Boolean)
  const isDefault = sort.every((item) => item === 'sortName')
  const ranks = conditionsIn(where).flatMap(({ rank }) => (rank ? sql`${rank} desc` : []))
  if (pagination === false && isDefault && ranks.length === 0) return null
  const order = memberOrder(payload, sort)
  return order && isDefault ? [...ranks, ...order] : order
}

export const listMembersOurselves = (adapter: PostgresAdapter): void => {
  const { payload } = adapter
  const isMembers = ({ collection }: CountArgs): boolean =>
    collection === settingsOf(payload).slugs.members
  const find = adapter.find.bind(adapter)
  const count = adapter.count.bind(adapter)

  adapter.count = async (args) => {
    if (!isMembers(args)) return count(args)
    const nothing = { order: [memberColumn(payload, 'id')], offset: 0, limit: 0 }
    return { totalDocs: (await findPage(payload, args, nothing)).total }
  }

  adapter.find = async <Doc>(args: FindArgs): Promise<PaginatedDocs<Doc>> => {
    const order = isMembers(args) && orderOf(payload, args)
    if (!order) return find<Doc>(args)
    const { limit = 0, pagination } = args
    const page = limit > 0 ? Math.max(args.page ?? 1, 1) : 1
    const offset = (page - 1) * limit
    const { ids, total } = await findPage(payload, args, {
      order,
      offset,
      limit: limit > 0 ? limit : null,
    })

    const where = whereSql({ sql: sql`${memberColumn(payload, 'id')} = any(${list(ids)})` })
    const fetched =
      ids.length > 0
        ? (await find<Doc & { id: Id }>({ ...args, where, sort: 'id', limit: 0, page: 1 })).docs
        : []
    const byId = new Map(fetched.map((doc) => [doc.id, doc]))
    const docs = ids.flatMap((id) => byId.get(id) ?? [])

    const isPaged = pagination !== false && limit > 0
    const totalPages = isPaged ? Math.max(Math.ceil(total / limit), 1) : 1
    const [hasPrevPage, hasNextPage] = [isPaged && page > 1, page < totalPages]
    return {
      docs,
      totalDocs: isPaged ? total : docs.length,
      limit,
      page,
      totalPages,
      pagingCounter: offset + 1,
      hasPrevPage,
      hasNextPage,
      prevPage: hasPrevPage ? page - 1 : null,
      nextPage: hasNextPage ? page + 1 : null,
    }
  }
}
