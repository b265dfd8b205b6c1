import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { mayWriteField } from '../../../access/fieldRules.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { cyclesOutsideDates } from '../../fees/feeCycles.ts'
import type { Member } from '../../members/rows.ts'
import { settingsOf } from '../../settings.ts'
import { asSystem } from '../../store/records.ts'
import { forEachInTurns, inParts } from '../../tables/turns.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { readFingerprints, type RowDetails } from '../importRows.ts'
import { readHeldMandates, readMemberKeys, readStoredMembers } from '../memberRows.ts'
import type { ImportNote, MemberImport, RowProblem } from '../rows.ts'
import { completeEntry } from './completeEntry.ts'
import { type Entry, nameOfEntry } from './entry.ts'
import { checkValues, type FieldCheck, fieldCheck } from './fieldChecks.ts'
import { matchRows } from './matchRows.ts'
import type { Planner, Step } from './planner.ts'
import { maxOtherRows, notesOf } from './planNotes.ts'
import { planPayers } from './planPayers.ts'
import { planRow } from './planRow.ts'
import { rowReader } from './readRow.ts'
import type { ImportOptions, ImportScene } from './scene.ts'
import type { Survey } from './surveyFile.ts'

export interface ImportPlan {
  steps: Step[]
  counts: MemberImport['counts']
  problems: RowProblem[]
  /** The names and cells that go with the problems and with the rows that are left out. */
  details: RowDetails[]
  notes: ImportNote[]
  /** The groups that exist, by `nameKey`, and the names of those to be made. */
  groups: Map<string, Id>
  newGroups: string[]
}

/** The first ones show what is wrong with a file. `counts.failed` has them all. */
const maxProblems = 1000

const matchProblems = {
  ambiguous_match: importProblems.ambiguousMatch,
  duplicate_row: importProblems.duplicateRow,
  name_mismatch: importProblems.nameMismatch,
}

const addDroppedCycles = async (req: PayloadRequest, steps: readonly Step[]): Promise<void> => {
  const redated = new Map(
    steps.flatMap((step) =>
      step.stored && (step.data.exitDate ?? step.data.joinDate) ? [[step.stored.id, step]] : [],
    ),
  )
  const dates = [...redated.values()].map(({ data, stored }) => ({ ...stored, ...data }) as Member)
  for (const cycle of await cyclesOutsideDates(req, dates)) {
    const step = redated.get(cycle.member)
    if (step) (step.drops ??= []).push(cycle)
  }
}

const sumUp = (
  { reader }: Planner,
  entries: readonly Entry[],
  steps: ReadonlyMap<Entry, Step>,
): Pick<ImportPlan, 'counts' | 'details' | 'problems' | 'steps'> => {
  const plan: ReturnType<typeof sumUp> = {
    steps: [],
    counts: { created: 0, updated: 0, unchanged: 0, failed: 0 },
    problems: [],
    details: [],
  }
  for (const entry of entries) {
    const { cells, payer, problems: found, row } = entry
    if (payer && 'entry' in payer && payer.entry.problems.length > 0)
      reader.report(entry, 'payer', 'payer_failed', {
        phrase: importProblems.payerFailed,
        values: { row: payer.entry.row },
      })
    const step = steps.get(entry)
    plan.counts[
      found.length > 0 ? 'failed' : !step ? 'unchanged' : step.stored ? 'updated' : 'created'
    ]++
    if (step && found.length === 0) plan.steps.push(step)
    if (found.length === 0 || plan.problems.length >= maxProblems) continue
    plan.problems.push(...found)
    const shown = found.flatMap(({ columnNumber }) =>
      columnNumber ? [[columnNumber, cells[columnNumber - 1] ?? ''] as const] : [],
    )
    plan.details.push({ row, name: nameOfEntry(entry), cells: Object.fromEntries(shown) })
  }
  return plan
}

/** Decides everything, and writes nothing. A dry run and the real one share it. `advance` gets a share from 0 to 1. */
export const planImport = async (
  scene: ImportScene,
  survey: Survey,
  options: ImportOptions,
  advance: (share: number) => void,
): Promise<ImportPlan> => {
  const { caller, club, req } = scene
  const groups = new Map(
    (await asSystem(req, 'groups').all({ club: club.id })).map(({ id, name }) => [
      nameKey(name),
      id,
    ]),
  )
  const reader = rowReader(scene, survey, (name) => groups.has(nameKey(name)))
  const checks: Partial<Record<Resource, Record<string, FieldCheck>>> = {}
  const check: Planner['check'] = (resource, field) =>
    ((checks[resource] ??= {})[field] ??= fieldCheck(req, resource, field))
  const forbidden = Object.entries(settingsOf(req).fieldRules.members ?? {})
    .filter(([, rule]) => caller && !mayWriteField(caller, 'members', rule, { club: club.id }))
    .map(([field]) => field)
  const planner: Planner = {
    mayWrite: (field) => !forbidden.includes(field),
    scene,
    options,
    reader,
    groups,
    check,
    references: new Set(),
    ibansWithoutDate: 0,
    statuses: new Map(survey.statuses.map(({ meaning, value }) => [value, meaning])),
    isVerbatim: survey.isOwnExport,
  }
  const entries: Entry[] = []
  await forEachInTurns(survey.rows, (row, at) => {
    const entry = reader.read(row)
    advance((0.6 * at) / survey.rows.length)
    if (planner.statuses.get(entry.extras.status ?? '') === 'skip') {
      reader.note(entry, 'status_skipped')
      return
    }
    entries.push(entry)
    completeEntry(planner, entry)
    return checkValues(planner, entry)
  })
  const held = await readHeldMandates(
    req,
    club.id,
    entries.flatMap(({ mandate }) => mandate.reference ?? []),
  )
  planner.references = new Set(held.map(({ reference }) => reference.toUpperCase()))
  const members = await readMemberKeys(req, club.id)
  const matches = await matchRows(entries, members, await readFingerprints(req, club.id))
  planPayers(planner, entries, matches, members, held)
  const steps = new Map<Entry, Step>()
  for (const part of inParts([...entries.entries()], 1000)) {
    const ids = part.flatMap(([at]) => matches[at]?.member ?? [])
    const stored = new Map(
      (await readStoredMembers(req, ids, { lock: !options.dryRun })).map((member) => [
        member.id,
        member,
      ]),
    )
    await forEachInTurns(part, ([at, entry]) => {
      const { fingerprint, keepsNumber, member = '', problem } = matches[at] ?? {}
      if (keepsNumber) entry.values.memberNumber = undefined
      if (problem) {
        const target =
          problem.code === 'name_mismatch' || entry.values.memberNumber
            ? 'memberNumber'
            : 'lastName'
        reader.report(entry, target, problem.code, {
          phrase: matchProblems[problem.code],
          values: { row: problem.otherRow ?? '' },
        })
      }
      const step = problem ? null : planRow(planner, entry, stored.get(member) ?? null)
      if (step) steps.set(entry, Object.assign(step, { fingerprint }))
      advance(0.6 + (0.4 * at) / entries.length)
    })
  }
  const plan = sumUp(planner, entries, steps)
  for (const { cells, number } of survey.otherRows.slice(0, maxOtherRows))
    plan.details.push({ row: number, name: cells.find(Boolean) ?? '', cells: {} })
  await addDroppedCycles(req, plan.steps)
  const named = new Map(
    plan.steps
      .flatMap(({ joins }) => joins.map(({ name }) => [nameKey(name), name] as const))
      .reverse(),
  )
  const newGroups = [...named]
    .filter(([key]) => !groups.has(key))
    .map(([, name]) => name)
    .sort()
  return { ...plan, groups, newGroups, notes: notesOf(planner, survey, newGroups) }
}
