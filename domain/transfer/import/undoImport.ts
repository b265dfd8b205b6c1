import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { removeStrayCycles } from '../../fees/charging/strayCycles.ts'
import type { DroppedCycle } from '../../fees/feeCycles.ts'
import type { FeeCycle } from '../../fees/rows.ts'
import { readCustomFields } from '../../members/customFields.ts'
import type { CustomField, Member } from '../../members/rows.ts'
import { refusal } from '../../refusal.ts'
import { asStored } from '../../store/laterFields.ts'
import { asSystem } from '../../store/records.ts'
import { lockName } from '../../store/transaction.ts'
import { isValueOf } from '../../values/customValues.ts'
import { bulkWriter, type BulkWriter, createRelated, type NewRelated } from '../bulk/bulkWriter.ts'
import { deleteMembers } from '../bulk/deleteMembers.ts'
import { emptyAccounts } from '../bulk/openingBalances.ts'
import { describeMemberWrites, type MemberWrite, prepareMembers } from '../bulk/writeMembers.ts'
import {
  type Added,
  deleteImportRows,
  lockUndoRows,
  restampImportRows,
  type UndoRow,
} from '../importRows.ts'
import { readStoredMembers, type StoredMember } from '../memberRows.ts'
import type { MemberImport } from '../rows.ts'
import { undoDays } from './importReport.ts'

/** A field may have gone, or a number been given to someone else, since the import replaced its value. */
const canRestore = async (
  req: PayloadRequest,
  member: StoredMember,
  before: Partial<Member>,
  fields: readonly CustomField[],
): Promise<boolean> => {
  const fits = Object.entries(before.customFields ?? {}).every(([slug, value]) =>
    fields.some((field) => field.slug === slug && isValueOf(field, value)),
  )
  const hasType =
    before.feeType == null || (await asSystem(req, 'fee-types').byId(before.feeType)) !== null
  const number = { club: member.club, memberNumber: before.memberNumber }
  return fits && hasType && !(before.memberNumber && (await asSystem(req, 'members').first(number)))
}

const removeAdded = async (
  req: PayloadRequest,
  { joins = [], mandates = [] }: Partial<Added>,
): Promise<void> => {
  for (const [resource, ids] of [
    ['member-groups', joins],
    ['mandates', mandates],
  ] as const)
    for (const id of ids)
      if (await asSystem(req, resource).byId(id)) await asSystem(req, resource).delete(id)
}

/** An import of the first release did not record the later fields, and a group may have gone since. */
const asRestored = async (req: PayloadRequest, cycle: DroppedCycle): Promise<Partial<FeeCycle>> => {
  const { dueOn = cycle.periodStart, kind = 'fee', label = null } = cycle
  const group = (await asSystem(req, 'groups').byId(cycle.group))?.id ?? null
  return asStored(req.payload, 'fee-cycles', { ...cycle, dueOn, group, kind, label })
}

/** Returns the rows that it leaves. */
const undoRows = async (
  writer: BulkWriter,
  rows: readonly UndoRow[],
  fields: readonly CustomField[],
): Promise<UndoRow[]> => {
  const { club, req } = writer
  const found = await readStoredMembers(
    req,
    rows.map(({ member }) => member),
    { lock: false },
  )
  const members = new Map(found.map((member) => [member.id, member]))
  const [kept, created, restored] = [[] as UndoRow[], [] as Member[], [] as MemberWrite[]]
  const [cycles, stamps] = [[] as NewRelated[], [] as { member: Id; stamp: string }[]]
  const opened: Id[] = []
  for (const row of rows) {
    const [stored, { isChanged, undo }] = [members.get(row.member), row]
    if (!stored || isChanged || (undo && !(await canRestore(req, stored, undo.before, fields))))
      kept.push(row)
    else if (!undo) created.push(stored)
    else {
      restored.push({ stored, data: undo.before })
      stamps.push({ member: stored.id, stamp: undo.stampBefore })
      await removeAdded(req, undo)
      if (undo.hasBalance) opened.push(stored.id)
      for (const data of undo.drops ?? [])
        if (await asSystem(req, 'fee-types').byId(data.feeType))
          cycles.push({
            member: { id: stored.id, title: stored.displayName },
            data: await asRestored(req, data),
          })
    }
  }
  await emptyAccounts(req, [...created.map(({ id }) => id), ...opened])
  await deleteMembers(writer, created)
  const described = await describeMemberWrites(writer, restored)
  await (await prepareMembers(writer, described, { ids: [], numbers: [] })).write([])
  await createRelated(writer, 'fee-cycles', cycles)
  await restampImportRows(req, club, stamps)
  return kept
}

const removeIfUntouched = async (req: PayloadRequest, group: Id, since: string): Promise<void> => {
  const isUsed =
    (await asSystem(req, 'member-groups').first({ group })) ??
    (await asSystem(req, 'groups').first({ parent: group }))
  const stored = await asSystem(req, 'groups').byId(group)
  if (!isUsed && stored && Date.parse(stored.updatedAt) <= Date.parse(since))
    await asSystem(req, 'groups').delete(group)
}

/** Takes back what an import did, and returns the members that it leaves because they were changed since. */
export const undoImport = async (
  req: PayloadRequest,
  { club, createdAt, finishedAt, id, madeGroups }: MemberImport,
): Promise<MemberImport['kept']> => {
  if (finishedAt === null || Date.now() - Date.parse(createdAt) > undoDays * 86_400_000)
    throw refusal(req, 'not_undoable', { days: undoDays })
  await lockName(req, `import:${club}`)
  const writer = await bulkWriter(req, club, null)
  const fields = await readCustomFields(req, [club], { lock: true })
  const kept = []
  let rows = await lockUndoRows(req, id, finishedAt, 0)
  while (rows.length > 0) {
    kept.push(...(await undoRows(writer, rows, fields)))
    rows = await lockUndoRows(req, id, finishedAt, rows.at(-1)?.row ?? Infinity)
  }
  for (const group of madeGroups ?? []) await removeIfUntouched(req, group, finishedAt)
  await removeStrayCycles(req, { club })
  await deleteImportRows(req, id)
  return kept.map(({ member, row }) => ({ row, member }))
}
