import { sql } from '@payloadcms/db-postgres/drizzle'

import type { Id } from '../../access/actor.ts'
import type { ClubRow } from '../store/records.ts'
import { indexed, type Tables } from '../store/schema.ts'
import type { ImportProblem } from '../tables/importProblem.ts'

/** Something to know that stops nothing. */
export interface ImportNote extends Omit<ImportProblem, 'row'> {
  /** The first row that it is about, and up to a thousand of them. */
  row?: number
  rows?: number[]
  /** The first cell of a row that was left out. As long as the report is kept. */
  name?: string
}

export interface RowProblem extends ImportProblem {
  columnNumber?: number
  target?: string
  /** These three are added when one import is read, as long as its report is kept. */
  field?: string
  name?: string
  cell?: string
}

export interface MemberImport extends ClubRow {
  fileName: string
  status: 'done' | 'failed' | 'previewed' | 'running' | 'undone'
  dryRun: boolean
  /** In percent. */
  progress: number
  counts: Record<'created' | 'failed' | 'unchanged' | 'updated', number>
  problems: RowProblem[] | null
  notes: ImportNote[] | null
  /** How the file was read. */
  file: Record<'encoding' | 'separator' | 'sheet', string | null> & {
    format: string
    headerRow: number
    columns: { number: number; header: string; target: string | null }[]
  }
  madeGroups: Id[] | null
  /** After undoing: the members that were changed since, and so were left. */
  kept: { row: number; member: Id }[] | null
  finishedAt: string | null
}

declare module '../store/records.ts' {
  interface Rows {
    'member-imports': MemberImport
  }
}

declare module '../store/laterFields.ts' {
  interface LaterFields {
    'member-imports': { startedBy: Id | null }
  }
}

export const importRowTable = 'club_import_rows'

export const transferTables: Tables = {
  [importRowTable]: {
    columns: {
      // No foreign keys, which would slow every row: imports and clubs are never deleted, and who
      // needs the member joins them.
      import: { to: 'member-imports' },
      club: { to: 'clubs' },
      row: 'integer',
      action: 'varchar',
      member: { to: 'members', isOptional: true },
      name: { type: 'varchar', isOptional: true },
      changes: { type: 'jsonb', isOptional: true },
      fingerprint: { type: 'varchar', isOptional: true },
      undo: { type: 'jsonb', isOptional: true },
      // Of a row with problems, by their columns' numbers.
      cells: { type: 'jsonb', isOptional: true },
      // The member's `updatedAt` as the import left it.
      stamp: { type: 'timestamp', isOptional: true },
    },
    constraints: {
      in_order: indexed('import_id, "row"'),
      by_member: indexed('import_id, member_id', sql.raw("changes ? 'payer'")),
      known: indexed('club_id', sql.raw('fingerprint is not null')),
    },
  },
}
