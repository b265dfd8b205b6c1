import { z } from 'zod'

import { runById, runsOfClub } from '../../domain/runs/askForRun.ts'
import { type Run, runStatuses } from '../../domain/runs/rows.ts'
import { inGraphQL, named, sure } from './shared/graphQLTypes.ts'
import { operation, type Operations } from './shared/route.ts'
import { aKey, aText } from './shared/schemas.ts'

export const aRun: z.ZodType<Run> = named('ClubRun', {
  id: aText,
  club: sure(aKey),
  kind: aText.describe('`fees`, `invoices`, `batch`, `settlement` or `statement`.'),
  status: sure(z.enum(runStatuses)),
  progress: sure(z.int()).describe('Percent.'),
  result: named('ClubRunResult', {
    count: sure(z.int()),
    total: inGraphQL(z.int(), { isLarge: true }).optional(),
    document: aKey.optional(),
  }).nullable(),
  problem: named('ClubRunProblem', { code: aText, message: aText }).nullable(),
  createdAt: aText,
  finishedAt: z.string().nullable(),
}).meta({ id: 'Run' })

export const runOperations = {
  'GET /club/runs': operation({
    summary: 'List the club’s latest background runs, of the kinds that the caller may start',
    answer: named('ClubRuns', { docs: z.array(aRun) }),
    graphQL: 'clubRuns',
    run: async (req) => ({ docs: await runsOfClub(req) }),
  }),
  'GET /club/runs/:id': operation({
    summary: 'How far a background run is, or how it ended',
    answer: aRun,
    graphQL: 'clubRun',
    run: (req, { id }) => runById(req, id),
  }),
} satisfies Operations
