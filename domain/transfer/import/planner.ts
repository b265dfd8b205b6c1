import type { Id } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import type { DroppedCycle } from '../../fees/feeCycles.ts'
import type { Mandate } from '../../fees/rows.ts'
import type { Member } from '../../members/rows.ts'
import type { NamedGroup } from '../cells/groupsCell.ts'
import type { StatusMeaning } from '../cells/words.ts'
import type { StoredMember } from '../memberRows.ts'
import type { RowReader } from './entry.ts'
import type { FieldCheck } from './fieldChecks.ts'
import type { ImportOptions, ImportScene } from './scene.ts'

/** What a row does to the register. */
export interface Step {
  row: number
  /** Null for a new member. */
  stored: StoredMember | null
  /** The fields that change. */
  data: Partial<Member>
  joins: NamedGroup[]
  mandate: Partial<Mandate> | null
  fingerprint?: string
  /** `row` is that of a payer who is new too, and has no id yet. */
  payer?: { name: string; row?: number }
  /** What they owe from before, or below 0 their credit. */
  balance?: number
  /** The unpaid cycles that its dates put outside the membership. */
  drops?: DroppedCycle[]
}

export interface Planner {
  scene: ImportScene
  options: ImportOptions
  reader: RowReader
  /** By `nameKey`. */
  groups: ReadonlyMap<string, Id>
  mayWrite: (field: string) => boolean
  check: (resource: Resource, field: string) => FieldCheck
  /** In capitals. It grows as rows take references. */
  references: Set<string>
  ibansWithoutDate: number
  /** By the values of a status column. */
  statuses: ReadonlyMap<string, StatusMeaning | null>
  /** The file is our own export. */
  isVerbatim: boolean
}
