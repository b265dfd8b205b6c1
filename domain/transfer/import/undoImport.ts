import type { PayloadRequest } from 'payload'

import { isValueOf } from '../../customFields/customValues.ts'
import { removeStrayCycles } from '../../fees/removeStrayCycles.ts'
import { refusal } from '../../refusal.ts'
import { readCustomFields } from '../../store/customFields.ts'
import { deleteImportRows, lockUndoRows } from '../../store/importRows.ts'
import { lockName } from '../../store/locks.ts'
import { readStoredMembers, type StoredMember } from '../../store/memberRows.ts'
import { asSystem } from '../../store/records.ts'
import type { CustomField, Member, MemberImport } from '../../store/rows.ts'
import {
  bulkWriter,
  deleteMembers,
  describeMemberWrites,
  type MemberWrite,
  prepareMembers,
} from '../bulkWrites.ts'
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
  const number = { club: { equals: member.club }, memberNumber: { equals: before.memberNumber } }
  return fits && hasType && !(before.memberNumber && (await asSystem(req, 'members').first(number)))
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
  for (
    ;
    rows.length > 0;
    rows = await lockUndoRows(req, id, finishedAt, rows.at(-1)?.row ?? Infinity)
  ) {
    const members = new Map(
      (
        await readStoredMembers(
          req,
          rows.map(({ member }) => member),
          { lock: false },
        )
      ).map((member) => [member.id, member]),
    )
    const [created, restored] = [[] as Member[], [] as MemberWrite[]]
    for (const { isChanged, member, row, undo } of rows) {
      const stored = members.get(member)
      const { before, joins = [], mandates = [] } = undo ?? {}
      if (!stored || isChanged || (before && !(await canRestore(req, stored, before, fields))))
        kept.push({ row, member })
      else if (!before) created.push(stored)
      else {
        restored.push({ stored: stored, data: before })
        for (const [resource, ids] of [
          ['member-groups', joins],
          ['mandates', mandates],
        ] as const) {
          for (const each of ids)
            if (await asSystem(req, resource).byId(each)) await asSystem(req, resource).delete(each)
        }
      }
    }
    await deleteMembers(writer, created)
    await (
      await prepareMembers(writer, await describeMemberWrites(writer, restored), {
        ids: [],
        numbers: [],
      })
    ).write([])
  }
  for (const group of madeGroups ?? []) {
    const isUsed =
      (await asSystem(req, 'member-groups').first({ group: { equals: group } })) ??
      (await asSystem(req, 'groups').first({ parent: { equals: group } }))
    const stored = await asSystem(req, 'groups').byId(group)
    if (!isUsed && stored && Date.parse(stored.updatedAt) <= Date.parse(finishedAt))
      await asSystem(req, 'groups').delete(group)
  }
  await removeStrayCycles(req, { club })
  await deleteImportRows(req, id)
  return kept
}
