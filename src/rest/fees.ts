import type { Endpoint, Where } from 'payload'
import { z } from 'zod'

import { runFees } from '../../domain/fees/chargeFees.ts'
import { remindMembers } from '../../domain/fees/remindMembers.ts'
import { announceBatch, debitFile, debitsOfBatch } from '../../domain/fees/sepa/useBatch.ts'
import { summarizeFees } from '../../domain/fees/summarizeFees.ts'
import { parse, readBody } from './readBody.ts'
import { paging, selectionOf } from './register.ts'
import { download, json } from './respond.ts'

export const cycleSelection: z.ZodType<Where> = selectionOf('cycles')

export const feeEndpoints = (): Endpoint[] => [
  {
    method: 'post',
    path: '/club/fees/run',
    handler: async (req) => json(await runFees(req, await readBody(req, req))),
  },
  {
    method: 'get',
    path: '/club/fees/summary',
    handler: async (req) => json(await summarizeFees(req, parse(req, paging, req.query))),
  },
  {
    method: 'post',
    path: '/club/fees/remind',
    handler: async (req) =>
      json(await remindMembers(req, parse(req, cycleSelection, await readBody(req, req)))),
  },
]

export const batchEndpoints = (): Endpoint[] => [
  {
    method: 'get',
    path: '/:id/file',
    handler: async (req) => {
      const { name, xml } = await debitFile(req, req.routeParams?.id)
      return download(xml, name, 'application/xml; charset=utf-8')
    },
  },
  {
    method: 'get',
    path: '/:id/debits',
    handler: async (req) =>
      json(await debitsOfBatch(req, req.routeParams?.id, parse(req, paging, req.query))),
  },
  {
    method: 'post',
    path: '/:id/announce',
    handler: async (req) => json(await announceBatch(req, req.routeParams?.id)),
  },
]
