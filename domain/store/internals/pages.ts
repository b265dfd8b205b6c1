import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { CountArgs, FindArgs, PaginatedDocs, Payload, PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { query } from '../postgres.ts'
import { rowsByIds } from './rowsByIds.ts'

/* For a list that SQL of our own puts in order: that finds the ids of a page, and Payload fetches them. */

export interface Page {
  ids: Id[]
  /** May still be running: the rows are fetched meanwhile. */
  total: Promise<number>
}

export interface Range {
  offset: number
  /** Null is every row. */
  limit: number | null
}

type Paging = Pick<FindArgs, 'limit' | 'page' | 'pagination'>

export const rangeOf = ({ limit = 0, page = 1 }: Paging): Range =>
  limit > 0 ? { limit, offset: (Math.max(page, 1) - 1) * limit } : { limit: null, offset: 0 }

export const isPaged = ({ limit = 0, pagination }: Paging): boolean =>
  pagination !== false && limit > 0

/** The adapter may be called with a part of a request, or with none. */
export const requestFor = (payload: Payload, { req }: Pick<CountArgs, 'req'>): PayloadRequest =>
  ({
    payload,
    i18n: req?.i18n ?? { language: 'en' },
    transactionID: req?.transactionID,
  }) as PayloadRequest

export const queryFor = <Row extends object>(
  payload: Payload,
  args: Pick<CountArgs, 'req'>,
  statement: SQL,
): Promise<Row[]> => query(requestFor(payload, args))<Row>`${statement}`

export const fetchPage = async <Doc>(
  payload: Payload,
  find: Payload['db']['find'],
  args: FindArgs,
  { ids, total: counting }: Page,
): Promise<PaginatedDocs<Doc>> => {
  const fetched = ids.length > 0 ? await rowsByIds<Doc & { id: Id }>(payload, find, args, ids) : []
  const byId = new Map(fetched.map((doc) => [String(doc.id), doc]))
  const docs = ids.flatMap((id) => byId.get(String(id)) ?? [])

  const total = await counting
  const { limit = 0 } = args
  const { offset } = rangeOf(args)
  const page = limit > 0 ? offset / limit + 1 : 1
  const totalPages = isPaged(args) ? Math.max(Math.ceil(total / limit), 1) : 1
  const [hasPrevPage, hasNextPage] = [isPaged(args) && page > 1, page < totalPages]
  return {
    docs,
    totalDocs: isPaged(args) ? total : docs.length,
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
