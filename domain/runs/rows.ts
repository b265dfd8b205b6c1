import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { namedTable, query, queryNumber } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import { indexed, type Tables } from '../store/schema.ts'

/* Work that may outlast a request. Its row has all that any process needs to do it. */

export const runTable = 'club_runs'

export const runTables: Tables = {
  [runTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      club: { to: 'clubs', onDelete: 'cascade' },
      user: { to: 'users', onDelete: 'set null', isOptional: true },
      language: 'varchar',
      kind: 'varchar',
      // JSON, which goes when the run ends. As text, because jsonb refuses some characters.
      input: { type: 'text', isOptional: true },
      status: 'varchar',
      progress: { type: 'integer', default: 0 },
      tries: { type: 'integer', default: 0 },
      result: { type: 'jsonb', isOptional: true },
      problem: { type: 'jsonb', isOptional: true },
      createdAt: 'timestamp',
      finishedAt: { type: 'timestamp', isOptional: true },
    },
    constraints: {
      by_club: indexed('club_id, created_at'),
      open: indexed('club_id', sql.raw('finished_at is null')),
    },
  },
}

export const runs = ({ payload }: PayloadRequest): SQL => namedTable(payload, runTable)

export interface RunResult {
  /** Of the fees, invoices, debits or entries. */
  count: number
  /** In minor units. */
  total?: number
  /** The batch or the statement. */
  document?: Id
}

export interface RunProblem {
  code: string
  message: string
}

export const runStatuses = ['waiting', 'running', 'done', 'failed'] as const

export interface Run {
  id: string
  club: Id
  kind: string
  status: (typeof runStatuses)[number]
  /** Percent. */
  progress: number
  result: RunResult | null
  problem: RunProblem | null
  createdAt: string
  finishedAt: string | null
}

export interface RunKind<Input = never> {
  /** Checked when the run is asked for, when its turn comes, and before it commits. Whoever has this right sees the run. */
  needs: readonly [Action, Resource]
  /** It is one transaction with the end of the run, so it happens once, however often it is begun. */
  work: (req: PayloadRequest, club: Club, input: Input) => Promise<RunResult>
  /** For a kind that has a row of its own, which says these too. */
  onProgress?: (req: PayloadRequest, input: Input, percent: number) => Promise<unknown>
  onFailure?: (req: PayloadRequest, input: Input, problem: RunProblem) => Promise<unknown>
}

declare module '../subjects.ts' {
  interface Additions {
    runKinds: Record<string, RunKind>
  }
}

/** The newest first. */
export const readRuns = (req: PayloadRequest, which: SQL): Promise<Run[]> =>
  query(req)`select id, club_id as club, kind, status, progress, result, problem,
      to_json(created_at) as "createdAt", to_json(finished_at) as "finishedAt"
    from ${runs(req)} where ${which} order by created_at desc, id desc limit 50`

export const openRunsOf = (req: PayloadRequest, club: Id): Promise<number> =>
  queryNumber(
    req,
  )`select count(*) from ${runs(req)} where club_id = ${club} and finished_at is null`

const daysKept = 7

export const forgetOldRuns = (req: PayloadRequest, now: Date): Promise<unknown> =>
  query(req)`delete from ${runs(req)}
    where finished_at < ${new Date(now.getTime() - daysKept * 86_400_000).toISOString()}`
