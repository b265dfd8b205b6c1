import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { FindArgs, Payload } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { type Lister, whereToSql } from '../../store/internals/ownLists.ts'
import { isPaged, type Page, queryFor, rangeOf } from '../../store/internals/pages.ts'
import { table } from '../../store/postgres.ts'

/* As text, 2027-9999 would come after 2027-10000. */

export const byNumber = ['left(number, 4)', 'length(number)', 'number']

const columnsOf = new Map([
  ['number', byNumber],
  ['createdAt', ['created_at']],
])

/** Null leaves a sort to Payload. */
const orderOf = ({ sort = [] }: FindArgs): SQL | null => {
  const items = [sort].flat().map((item) => {
    const columns = columnsOf.get(item.replace(/^-/, ''))
    return columns?.map((column) => `${column} ${item.startsWith('-') ? 'desc' : 'asc'}`).join()
  })
  return items.length > 0 && !items.includes(undefined) ? sql.raw(`${items.join()}, id`) : null
}

const pageOf = async (payload: Payload, args: FindArgs, order: SQL): Promise<Page> => {
  const { limit, offset } = rangeOf(args)
  const found = await queryFor<{ id: Id }>(
    payload,
    args,
    sql`select id from ${table(payload, 'fee-invoices')} where (${whereToSql(payload, args)})
      order by ${order} limit ${limit} offset ${offset}`,
  )
  const { totalDocs } = await payload.db.count(args)
  return { ids: found.map(({ id }) => id), total: Promise.resolve(totalDocs) }
}

export const invoiceLister: Lister = {
  count: () => Promise.resolve(null),
  page: (payload, args) => {
    const order = isPaged(args) ? orderOf(args) : null
    return order && pageOf(payload, args, order)
  },
}
