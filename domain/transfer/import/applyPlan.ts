import type { Id } from '../../../access/actor.ts'
import { masked } from '../../audit/mask.ts'
import { removeStrayCycles } from '../../fees/removeStrayCycles.ts'
import { newMandateReference } from '../../fees/sepa/mandateReference.ts'
import { requireRoom } from '../../plans/consumeFeature.ts'
import { settingsOf } from '../../settings.ts'
import { type Added, insertImportRows } from '../../store/importRows.ts'
import { raiseMemberNumbers } from '../../store/memberNumbers.ts'
import { records } from '../../store/records.ts'
import type { FieldChange, Member } from '../../store/rows.ts'
import {
  type BulkWriter,
  bulkWriter,
  createRelated,
  describeMemberWrites,
  type NewRelated,
  writeMembers,
} from '../bulkWrites.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { inParts } from '../turns.ts'
import type { ImportPlan } from './planImport.ts'
import type { Step } from './planRow.ts'
import type { ImportScene } from './surveyFile.ts'

const partSize = 1000

const shownJoins = ({ joins }: Step): string =>
  joins.map(({ name, position }) => (position ? `${name} (${position})` : name)).join(', ')

/** What a step changes, as the report shows it. */
const reportOf = (
  step: Step,
  changes: Record<string, FieldChange>,
): Record<string, FieldChange> => ({
  ...changes,
  ...(step.joins.length > 0 && { groups: { from: null, to: shownJoins(step) } }),
  ...(step.mandate && { iban: { from: null, to: masked('iban', step.mandate.iban) } }),
})

/** The values that undoing puts back. */
const valuesBefore = ({ data, stored }: Step): object | null =>
  stored &&
  Object.fromEntries(
    Object.keys(data).map((field) => [field, stored[field as keyof Member] ?? null]),
  )

const applyPart = async (
  writer: BulkWriter,
  plan: ImportPlan,
  id: Id,
  steps: readonly Step[],
  isDry: boolean,
): Promise<void> => {
  const { club, req } = writer
  const described = await describeMemberWrites(writer, steps)
  const members = isDry ? null : await writeMembers(writer, described)
  const memberAt = (at: number): { id: Id; title: string } => ({
    id: members?.[at]?.id ?? '',
    title: described[at]?.row.displayName ?? '',
  })
  const related = { joins: [] as NewRelated[], mandates: [] as NewRelated[] }
  for (const [at, { joins, mandate }] of members ? steps.entries() : []) {
    for (const { name, position } of joins) {
      related.joins.push({
        member: memberAt(at),
        data: { group: plan.groups.get(nameKey(name)), position },
      })
    }
    if (mandate)
      related.mandates.push({
        member: memberAt(at),
        data: { ...mandate, reference: mandate.reference ?? newMandateReference() },
      })
  }
  const added = new Map<Id, Added>()
  for (const [kind, resource] of [
    ['joins', 'member-groups'],
    ['mandates', 'mandates'],
  ] as const) {
    for (const made of await createRelated(writer, resource, related[kind])) {
      const earlier = added.get(made.member) ?? { joins: [], mandates: [] }
      earlier[kind].push(made.id)
      added.set(made.member, earlier)
    }
  }
  await insertImportRows(
    req,
    steps.map((step, at) => ({
      import_id: id,
      club_id: club,
      row: step.row,
      action: step.stored ? 'update' : 'create',
      member_id: members?.[at]?.id ?? step.stored?.id ?? null,
      name: described[at]?.row.displayName ?? null,
      changes: reportOf(step, described[at]?.changes ?? {}),
      fingerprint: (!isDry && step.fingerprint) || null,
      undo: members
        ? {
            before: valuesBefore(step),
            stamp: members[at]?.updatedAt,
            ...added.get(memberAt(at).id),
          }
        : null,
    })),
  )
}

/** Writes a plan and its report. A dry run writes the report alone, and still meets the quotas. */
export const applyPlan = async (
  scene: ImportScene,
  plan: ImportPlan,
  { advance, id, isDry }: { id: Id; isDry: boolean; advance: (share: number) => void },
): Promise<{ madeGroups: Id[] }> => {
  const { caller, club, req } = scene
  const { slugs } = settingsOf(req.payload)
  if (plan.counts.created > 0) await requireRoom(req, slugs.members, club.id, plan.counts.created)
  if (plan.newGroups.length > 0)
    await requireRoom(req, slugs.groups, club.id, plan.newGroups.length)
  const madeGroups = []
  for (const name of isDry ? [] : plan.newGroups) {
    const group = await records(req, 'groups', { overrideAccess: !caller }).create({
      club: club.id,
      name,
    })
    plan.groups.set(nameKey(name), group.id)
    madeGroups.push(group.id)
  }
  const writer = await bulkWriter(req, club.id, caller)
  // Or a number that is given automatically could be one that a later row brings.
  const numbers = plan.steps
    .map(({ data }) => data.memberNumber ?? '')
    .filter((number) => /^\d{1,15}$/.test(number))
  const needsNumbers = plan.steps.some(({ data, stored }) => !stored && !data.memberNumber)
  if (!isDry && needsNumbers && numbers.length > 0)
    await raiseMemberNumbers(
      req,
      club.id,
      numbers.reduce((highest, number) => Math.max(highest, Number(number)), 0),
    )
  let done = 0
  for (const steps of inParts(plan.steps, partSize)) {
    await applyPart(writer, plan, id, steps, isDry)
    advance((done += steps.length) / plan.steps.length)
  }
  if (!isDry && plan.counts.updated > 0) await removeStrayCycles(req, { club: club.id })
  return { madeGroups }
}
