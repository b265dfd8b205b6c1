import type { Endpoint, Where } from 'payload'
import { z } from 'zod'

import { addMembersToGroup } from '../../domain/groups/addMembersToGroup.ts'
import { groupRoster } from '../../domain/groups/groupRoster.ts'
import { createOwnProfile } from '../../domain/members/createOwnProfile.ts'
import { type MemberQuery, searchMembers } from '../../domain/members/searchMembers.ts'
import { parse, readBody } from './readBody.ts'
import { json } from './respond.ts'

const count = (max: number): z.ZodType<number | undefined> =>
  z.coerce.number().int().min(1).max(max).optional()

const where = z.custom<Where>((value) => z.record(z.string(), z.unknown()).safeParse(value).success)

export const paging: z.ZodType<Pick<MemberQuery, 'limit' | 'page'>> = z.object({
  page: count(1_000_000),
  limit: count(1000),
})

export const memberQuery: z.ZodType<MemberQuery> = z
  .object({
    q: z.string().optional(),
    where: where.optional(),
    sort: z
      .string()
      .transform((sort) => sort.split(','))
      .optional(),
    depth: z.coerce.number().int().min(0).max(10).optional(),
  })
  .and(paging)

/** Rows by their ids, which stand under `key`, or by a filter as in the list. */
export const selectionOf = (key: string): z.ZodType<Where> =>
  z
    .object({ [key]: z.array(z.union([z.string(), z.int()])).optional(), where: where.optional() })
    .refine((sent) => sent[key] ?? sent.where, { path: [key] })
    .transform((sent) => (sent[key] ? { id: { in: sent[key] } } : (sent.where as Where)))

export const selection: z.ZodType<Where> = selectionOf('members')

export const memberEndpoints = (): Endpoint[] => [
  {
    method: 'get',
    path: '/search',
    handler: async (req) => json(await searchMembers(req, parse(req, memberQuery, req.query))),
  },
  {
    method: 'post',
    path: '/self',
    handler: async (req) =>
      json({ doc: await createOwnProfile(req, await readBody(req, req)) }, 201),
  },
]

export const groupEndpoints = (): Endpoint[] => [
  {
    method: 'get',
    path: '/:id/members',
    handler: async (req) =>
      json(await groupRoster(req, req.routeParams?.id, parse(req, paging, req.query))),
  },
  {
    method: 'post',
    path: '/:id/members',
    handler: async (req) => {
      const members = parse(req, selection, await readBody(req, req))
      return json({ added: await addMembersToGroup(req, req.routeParams?.id, members) })
    },
  },
]
