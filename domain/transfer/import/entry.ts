import type { Id } from '../../../access/actor.ts'
import { rowNotes } from '../../../translations/transfer.ts'
import type { TableRow } from '../../tables/table.ts'
import type { CustomValues } from '../../values/customValues.ts'
import { displayNameOf } from '../../values/personName.ts'
import type { Problem } from '../../values/problem.ts'
import type { NamedGroup } from '../cells/groupsCell.ts'
import type { RowProblem } from '../rows.ts'

export type NoteCode = keyof typeof rowNotes

/** A row's cells as the values of fields. An empty cell has no key. */
export interface Entry {
  row: number
  cells: readonly string[]
  values: Partial<Record<string, string>>
  custom: CustomValues
  mandate: Partial<Record<string, string>>
  /** What is no field of a member, by its target. */
  extras: Partial<Record<string, string>>
  groups: NamedGroup[]
  /** The two names were cut from one cell, and so may be cut in the wrong place. */
  isNameSplit: boolean
  /** The dates whose century is a guess. */
  shortYears?: string[]
  /** The fields that the first release would not have filled from this row. */
  added?: string[]
  /** The file says so, with or without a day. */
  hasLeft?: boolean
  /** A member, or the row of one who is new. */
  payer?: { id: Id; name: string } | { entry: Entry; name: string }
  problems: RowProblem[]
}

export interface RowReader {
  read: (row: TableRow) => Entry
  /** Adds a problem at the column that a field came from. */
  report: (entry: Entry, target: string | null, code: string, problem: Problem | string) => void
  /** Counts the row under something that stops nothing. */
  note: (entry: Entry, code: NoteCode) => void
  has: (target: string) => boolean
  /** By a column's number: how often an earlier column had a value for the same field. */
  outranked: Map<number, number>
  noted: Map<NoteCode, number[]>
}

export const nameOfEntry = ({ values }: Entry): string =>
  displayNameOf(values) || (values.memberNumber ?? '')
