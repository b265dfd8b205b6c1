import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { masked } from '../../audit/mask.ts'
import type { FieldChange } from '../../audit/rows.ts'
import { removeStrayCycles } from '../../fees/charging/strayCycles.ts'
import { newMandateReference } from '../../fees/sepa/mandates.ts'
import type { Member } from '../../members/rows.ts'
import { requireRoom } from '../../plans/consumeFeature.ts'
import { settingsOf } from '../../settings.ts'
import { writeTogether } from '../../store/insertRows.ts'
import { asStored } from '../../store/laterFields.ts'
import { type Club, records } from '../../store/records.ts'
import { allEnded, inParts } from '../../tables/turns.ts'
import { formatMoney } from '../../values/money.ts'
import {
  type BulkWriter,
  bulkWriter,
  createRelated,
  isExtended,
  type NewRelated,
} from '../bulk/bulkWriter.ts'
import { openAccounts } from '../bulk/openingBalances.ts'
import {
  describeMemberWrites,
  needsRules,
  prepareMembers,
  type Supply,
  takeSupplyFor,
} from '../bulk/writeMembers.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { type Added, importRowInsertion } from '../importRows.ts'
import type { ImportPlan } from './planImport.ts'
import type { Step } from './planner.ts'
import type { ImportScene } from './scene.ts'

const partSize = 1000

/** Those who need a new payer's id come last. The first parts are small, so that Postgres starts early. */
const partsOf = (req: PayloadRequest, steps: readonly Step[]): Step[][] => {
  const kinds: Step[][] = [[], [], [], []]
  for (const step of steps) kinds[(step.payer ? 2 : 0) + Number(needsRules(req, step))]?.push(step)
  return kinds.flatMap((kind) => [
    ...inParts(kind.slice(0, partSize), partSize / 4),
    ...inParts(kind.slice(partSize), partSize),
  ])
}

const shownJoins = ({ joins }: Step): string =>
  joins.map(({ name, position }) => (position ? `${name} (${position})` : name)).join(', ')

/** What a step changes, as the report shows it. */
const reportOf = (
  step: Step,
  changes: Record<string, FieldChange>,
  club: Club,
): Record<string, FieldChange> => ({
  ...changes,
  ...(step.payer && { payer: { from: changes.payer?.fromLabel ?? null, to: step.payer.name } }),
  ...(step.balance && { balance: { from: null, to: formatMoney(step.balance, club) } }),
  ...(step.joins.length > 0 && { groups: { from: null, to: shownJoins(step) } }),
  ...(step.drops && {
    unpaidFees: { from: step.drops.map(({ period }) => period).join(', '), to: null },
  }),
  ...(step.mandate && {
    iban: {
      from: masked('iban', step.stored?.mandates.at(-1)?.iban ?? null),
      to: masked('iban', step.mandate.iban),
    },
  }),
})

/** The values that undoing puts back. */
const valuesBefore = ({ data, stored }: Step): object | null =>
  stored &&
  Object.fromEntries(
    Object.keys(data).map((field) => [field, stored[field as keyof Member] ?? null]),
  )

/** The ids of what was added, by member. */
const addRelated = async (
  writer: BulkWriter,
  plan: ImportPlan,
  steps: readonly Step[],
  memberAt: (at: number) => NewRelated['member'],
): Promise<Map<Id, Added>> => {
  const related = { joins: [] as NewRelated[], mandates: [] as NewRelated[] }
  for (const [at, { joins, mandate }] of steps.entries()) {
    for (const { name, position } of joins)
      related.joins.push({
        member: memberAt(at),
        data: { group: plan.groups.get(nameKey(name)), position },
      })
    if (mandate)
      related.mandates.push({
        member: memberAt(at),
        data: { ...mandate, reference: mandate.reference ?? newMandateReference() },
      })
  }
  await openAccounts(
    writer,
    steps.flatMap(({ balance }, at) => (balance ? { member: memberAt(at), amount: balance } : [])),
  )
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
  return added
}

interface Run {
  writer: BulkWriter
  plan: ImportPlan
  id: Id
  /** Null in a dry run. */
  supply: Supply | null
  scene: ImportScene
  /** By row: the ids of those who have been written. Kept only where a row names a payer. */
  made: Map<number, Id> | null
}

/** Does the work that needs no database, and returns the work that does. */
const preparePart = async (
  { id, made, plan, scene, supply, writer }: Run,
  steps: readonly Step[],
): Promise<() => Promise<void>> => {
  const { club, req } = writer
  for (const { data, payer } of made ? steps : [])
    if (payer?.row)
      Object.assign(data, asStored(req.payload, 'members', { payer: made?.get(payer.row) ?? null }))
  const described = await describeMemberWrites(writer, steps)
  const prepared = supply && (await prepareMembers(writer, described, supply))
  for (const [at, { id: member }] of (made && prepared?.members.entries()) ?? [])
    made?.set(steps[at]?.row ?? 0, member)
  const report = (added?: Map<Id, Added>): SQL | null =>
    importRowInsertion(
      req,
      id,
      club,
      steps.map((step, at) => {
        const member = prepared?.members[at]
        const isInLog = member && !step.stored
        return {
          row: step.row,
          action: step.stored ? 'update' : 'create',
          member: member?.id ?? step.stored?.id,
          name: isInLog ? undefined : described[at]?.row.displayName,
          changes: reportOf(step, (isInLog ? undefined : described[at]?.changes) ?? {}, scene.club),
          fingerprint: member && step.fingerprint,
          stamp: member?.updatedAt,
          undo:
            member && step.stored
              ? {
                  before: valuesBefore(step),
                  drops: step.drops,
                  hasBalance: step.balance ? true : undefined,
                  stampBefore: step.stored.updatedAt,
                  ...added?.get(member.id),
                }
              : undefined,
        }
      }),
    )
  if (
    !prepared ||
    !steps.some(({ balance, joins, mandate }) => joins.length > 0 || mandate !== null || balance)
  ) {
    const along = [report()]
    return () => (prepared ? prepared.write(along) : writeTogether(req, along))
  }
  return async () => {
    await prepared.write([])
    const added = await addRelated(writer, plan, steps, (at) => ({
      id: prepared.members[at]?.id ?? '',
      title: described[at]?.row.displayName ?? '',
    }))
    await writeTogether(req, [report(added)])
  }
}

/** Writes a plan and its report. A dry run writes the report alone, and still meets the quotas. */
export const applyPlan = async (
  scene: ImportScene,
  plan: ImportPlan,
  { advance, id, isDry }: { id: Id; isDry: boolean; advance: (share: number) => void },
): Promise<{ madeGroups: Id[] }> => {
  const { caller, club, req } = scene
  const { slugs } = settingsOf(req)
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
  const made = plan.steps.some(({ payer }) => payer?.row) ? new Map<number, Id>() : null
  const run = {
    id,
    made,
    plan,
    scene,
    writer,
    supply: isDry ? null : await takeSupplyFor(writer, plan.steps),
  }
  for (const type of scene.feeTypes) await writer.labelOf(slugs['fee-types'], type.id)
  let [done, writing] = [0, Promise.resolve()]
  for (const steps of partsOf(req, plan.steps)) {
    // The next part is made ready while Postgres has the last, unless that itself takes the connection.
    if (isExtended(writer, 'members') || steps.some((step) => step.payer ?? needsRules(req, step)))
      await writing
    const [, write] = await allEnded([writing, preparePart(run, steps)])
    writing = write()
    advance(done / plan.steps.length)
    done += steps.length
  }
  await writing
  if (!isDry && plan.counts.updated > 0) await removeStrayCycles(req, { club: club.id })
  return { madeGroups }
}
