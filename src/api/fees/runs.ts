import { z } from 'zod'

import {
  startBatch,
  startFeeRun,
  startInvoicing,
  startSettlement,
} from '../../../domain/fees/longRuns.ts'
import { aRun } from '../runs.ts'
import { inGraphQL } from '../shared/graphQLTypes.ts'
import { operation, type Operations } from '../shared/route.ts'
import { aDay, aKey } from '../shared/schemas.ts'
import { anInvoicing, cost } from './schemas.ts'

/** Or whoever sends `dryRun`, as other routes take it, would charge for real. */
const noPreview = { dryRun: z.never().optional() }

const query = inGraphQL(z.object(noPreview), { without: ['dryRun'] })

const started = { query, status: 202, answer: aRun, cost } as const

export const feeRunOperations = {
  'POST /club/runs/fees': operation({
    summary: 'Start a fee run in the background',
    body: z.strictObject({ through: aDay.optional() }),
    ...started,
    refuses: ['rate_limited'],
    graphQL: 'startFeeRun',
    run: (req, { body }) => startFeeRun(req, body.through),
  }),
  'POST /club/runs/invoices': operation({
    summary: 'Start issuing invoices in the background',
    body: anInvoicing(z.strictObject),
    ...started,
    refuses: ['rate_limited'],
    graphQL: 'startInvoicing',
    run: (req, { body }) => startInvoicing(req, body),
  }),
  'POST /club/runs/batch': operation({
    summary: 'Start making a debit batch in the background',
    body: inGraphQL(
      z.looseObject({ collectionDate: aDay, combine: z.boolean().optional(), ...noPreview }),
      { without: ['dryRun'] },
    ).describe('The fields of a new batch.'),
    ...started,
    refuses: ['creditor_incomplete', 'not_in_euros', 'rate_limited'],
    graphQL: 'startDebitBatch',
    run: (req, { body }) => startBatch(req, body),
  }),
  'POST /club/runs/settlement': operation({
    summary: 'Start settling a debit batch in the background',
    body: z.strictObject({ batch: aKey }),
    ...started,
    refuses: ['batch_closed', 'rate_limited'],
    graphQL: 'startSettlement',
    run: (req, { body }) => startSettlement(req, body.batch),
  }),
} satisfies Operations
