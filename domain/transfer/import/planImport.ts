import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { type PhraseValues, say } from '../../../translations/say.ts'
import { importNotes, importProblems } from '../../../translations/transfer.ts'
import { cyclesOutsideDates } from '../../fees/feeCycles.ts'
import { takenReferences } from '../../fees/sepa/debits.ts'
import type { Member } from '../../members/rows.ts'
import { asSystem } from '../../store/records.ts'
import type { ImportProblem } from '../../tables/longRuns.ts'
import { forEachInTurns, inParts } from '../../tables/turns.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { type Column, nameOfColumn } from '../columns/mapColumns.ts'
import { readFingerprints } from '../importRows.ts'
import { readMemberKeys, readStoredMembers } from '../memberRows.ts'
import type { ImportNote, MemberImport } from '../rows.ts'
import { checkValues, type FieldCheck, fieldCheck } from './fieldChecks.ts'
import { matchRows } from './matchRows.ts'
import type { Planner, Step } from './planner.ts'
import { planRow } from './planRow.ts'
import { type Entry, rowReader } from './readRow.ts'
import type { ImportOptions, ImportScene, Survey } from './surveyFile.ts'

export interface ImportPlan {
  steps: Step[]
  counts: MemberImport['counts']
  problems: ImportProblem[]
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

const notesOf = (
  { ibansWithoutDate, reader, scene }: Planner,
  { columns, sheet, sheets }: Survey,
  newGroups: string[],
): ImportNote[] => {
  const note = (
    code: keyof typeof importNotes,
    column: Column | undefined,
    values: PhraseValues,
  ): ImportNote => ({
    code,
    column: column ? nameOfColumn(column) : null,
    message: say(scene.req.i18n.language, importNotes[code], values),
  })
  return [
    ...columns.flatMap((column) => {
      const outranked = reader.outranked.get(column.number)
      if (column.target === null) return note('unmapped_column', column, { count: column.filled })
      return outranked ? note('outranked_column', column, { count: outranked }) : []
    }),
    ...(sheets.length > 1
      ? [
          note('other_sheets', undefined, {
            sheet: sheet ?? '',
            others: sheets.filter((name) => name !== sheet).join(', '),
          }),
        ]
      : []),
    ...(ibansWithoutDate > 0
      ? [
          note(
            'mandate_date_missing',
            columns.find(({ target }) => target === 'mandate.iban'),
            { count: ibansWithoutDate },
          ),
        ]
      : []),
    ...(newGroups.length > 0
      ? [
          note('new_groups', undefined, {
            names: newGroups.slice(0, 100).join(', '),
            count: newGroups.length,
          }),
        ]
      : []),
  ]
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

/** Decides everything, and writes nothing. A dry run and the real one share it. `advance` gets a share from 0 to 1. */
export const planImport = async (
  scene: ImportScene,
  survey: Survey,
  options: ImportOptions,
  advance: (share: number) => void,
): Promise<ImportPlan> => {
  const { club, req } = scene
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
  const planner: Planner = {
    scene,
    options,
    reader,
    groups,
    check,
    references: new Set(),
    ibansWithoutDate: 0,
  }
  const entries: Entry[] = []
  await forEachInTurns(survey.rows, (row, at) => {
    const entry = reader.read(row)
    entries.push(entry)
    advance((0.6 * at) / survey.rows.length)
    return checkValues(planner, entry)
  })
  planner.references = await takenReferences(
    req,
    club.id,
    entries.flatMap(({ mandate }) => mandate.reference ?? []),
  )
  const matches = await matchRows(
    entries,
    await readMemberKeys(req, club.id),
    await readFingerprints(req, club.id),
  )

  const plan = {
    steps: [] as Step[],
    counts: { created: 0, updated: 0, unchanged: 0, failed: 0 },
    problems: [] as ImportProblem[],
  }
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
      const isBad = entry.problems.length > 0
      plan.counts[isBad ? 'failed' : !step ? 'unchanged' : step.stored ? 'updated' : 'created']++
      if (isBad && plan.problems.length < maxProblems) plan.problems.push(...entry.problems)
      if (step && !isBad) plan.steps.push(Object.assign(step, { fingerprint }))
      advance(0.6 + (0.4 * at) / entries.length)
    })
  }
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
