import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import type { Action } from '../../../access/permissionSets.ts'
import { requireLastingAdmin } from '../../accounts/lastAdmins.ts'
import { clubById } from '../../actor/findClub.ts'
import { exitReasonOf } from '../../actor/roleEnds.ts'
import { auditInsertion } from '../../audit/auditLog.ts'
import { describeChanges } from '../../audit/describeChanges.ts'
import type { FieldChange } from '../../audit/rows.ts'
import { redoCycles } from '../../fees/charging/redoCycles.ts'
import { newPaymentReference } from '../../fees/paymentReference.ts'
import type { Answers } from '../../forms/questions.ts'
import { revokeInvitationsToOldAddress } from '../../invitations/manageInvitations.ts'
import { searchInsertion, searchUpsert } from '../../members/list/memberSearch.ts'
import { raiseMemberNumbers, takeMemberNumbers } from '../../members/memberNumbers.ts'
import { namesOfMember, showsEveryoneEmails } from '../../members/memberRules.ts'
import type { Member } from '../../members/rows.ts'
import { searchEntryOf } from '../../members/searchEntry.ts'
import { watchSeats } from '../../plans/seats.ts'
import { newIdFor, takeIds, writeTogether } from '../../store/insertRows.ts'
import { storedName } from '../../store/laterFields.ts'
import { tableNameOf } from '../../store/postgres.ts'
import { asSystem } from '../../store/records.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import type { CustomValues } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import { memberInsertion, memberUpdate } from '../memberRows.ts'
import { type BulkWriter, done, fieldsOf, isExtended, throughPayload } from './bulkWriter.ts'

export interface MemberWrite {
  /** Null for a new member. */
  stored: Member | null
  data: Partial<Member>
}

export interface DescribedWrite extends MemberWrite {
  row: Member
  changes: Record<string, FieldChange>
}

export const describeMemberWrites = async (
  writer: BulkWriter,
  writes: readonly MemberWrite[],
): Promise<DescribedWrite[]> => {
  const fields = fieldsOf(writer, 'members')
  const described: DescribedWrite[] = []
  const mayShowEmail = await showsEveryoneEmails(writer.req, writer.club)
  await forEachInTurns(writes, async ({ data, stored }) => {
    const row = { ...stored, ...data, club: writer.club } as Member
    Object.assign(row, namesOfMember(writer.req.payload, row, mayShowEmail))
    const changes = await describeChanges(
      writer.labelOf,
      fields.filter(({ name }) => name in data),
      stored,
      row,
    )
    described.push({ data, stored, row, changes })
  })
  return described
}

/** Sending a value that stays could be refused: the caller may not be one who reads it. */
const changedValues = (values: Answers, stored: Member | null): CustomValues =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([slug, value]) => value !== ownValue(stored?.customFields, slug),
    ),
  ) as CustomValues

const newMemberId = ({ req: { payload } }: BulkWriter): (() => string) | undefined =>
  newIdFor(payload, tableNameOf(payload, 'members'))

/** What new members get from the database, taken beforehand so that preparing them needs no statement. It is used up. */
export interface Supply {
  ids: Id[]
  numbers: string[]
}

export const takeSupplyFor = async (
  writer: BulkWriter,
  writes: readonly MemberWrite[],
): Promise<Supply> => {
  const { club, req } = writer
  const created = writes.filter(({ stored }) => !stored)
  const unnumbered = created.filter(({ data }) => !data.memberNumber).length
  // Or a number that is given automatically could be one that a later row brings.
  const highest = writes.reduce(
    (most, { data: { memberNumber } }) =>
      /^\d{1,15}$/.test(memberNumber ?? '') ? Math.max(most, Number(memberNumber)) : most,
    0,
  )
  if (unnumbered > 0) await raiseMemberNumbers(req, club, highest)
  if (isExtended(writer, 'members')) return { ids: [], numbers: [] }
  return {
    ids: newMemberId(writer)
      ? []
      : await takeIds(req, tableNameOf(req.payload, 'members'), created.length),
    numbers: await takeMemberNumbers(req, club, unnumbered),
  }
}

export interface PreparedMembers {
  /** In the order of the writes. */
  members: Pick<Member, 'id' | 'updatedAt'>[]
  /** Stores them, along with the statements given. */
  write: (along: readonly (SQL | null)[]) => Promise<void>
}

/** Rare, and with more that follows from it than the bulk path repeats. */
export const needsRules = ({ payload }: PayloadRequest, { data, stored }: MemberWrite): boolean => {
  const changes = (field: string): boolean => storedName(payload, 'members', field) in data
  if (!stored) return changes('earlierMemberships')
  const isAboutDeath =
    changes('exitReason') &&
    [data, stored].some((row) => exitReasonOf(payload).of(row) === 'deceased')
  return isAboutDeath || changes('payer') || changes('feeAmount')
}

const writeOneByOne = async (
  writer: BulkWriter,
  writes: readonly DescribedWrite[],
): Promise<PreparedMembers> => {
  const [gateway, members] = [throughPayload(writer, 'members'), [] as Member[]]
  for (const { data, stored } of writes) {
    // An update merges custom values, so those that go have to be named.
    const gone = Object.fromEntries(
      Object.keys(stored?.customFields ?? {}).map((slug) => [slug, null]),
    )
    const change = data.customFields
      ? { ...data, customFields: changedValues({ ...gone, ...data.customFields }, stored) }
      : data
    members.push(
      await (stored
        ? gateway.update(stored.id, change)
        : gateway.create({ ...change, club: writer.club })),
    )
  }
  return { members, write: (along) => writeTogether(writer.req, along) }
}

const revokeMisaddressed = async (
  { club, req }: BulkWriter,
  updated: readonly DescribedWrite[],
): Promise<void> => {
  const readdressed = updated.flatMap(({ row, stored }) =>
    stored?.email && stored.email !== row.email ? stored : [],
  )
  if (readdressed.length === 0) return
  const invited = await asSystem(req, 'invitations').all({ club, status: 'pending' })
  for (const stored of readdressed)
    if (invited.some(({ member }) => member === stored.id))
      await revokeInvitationsToOldAddress(req, stored)
}

const redoFeesAhead = async (
  { club, req }: BulkWriter,
  updated: readonly DescribedWrite[],
): Promise<void> => {
  for (const [fields, changed] of [
    [['feeType'], 'own'],
    [['birthDate', 'joinDate', 'exitDate'], undefined],
  ] as const) {
    const members = updated.flatMap(({ data, row }) =>
      fields.some((field) => field in data) ? row.id : [],
    )
    if (members.length > 0) await redoCycles(req, await clubById(req, club), { members, changed })
  }
}

export const prepareMembers = async (
  writer: BulkWriter,
  writes: readonly DescribedWrite[],
  supply: Supply,
): Promise<PreparedMembers> => {
  const { author, club, req } = writer
  if (isExtended(writer, 'members') || writes.some((write) => needsRules(req, write)))
    return writeOneByOne(writer, writes)
  const [created, updated] = [
    writes.filter(({ stored }) => !stored),
    writes.filter(({ stored }) => stored),
  ]
  const unnumbered = created.filter(({ row }) => !row.memberNumber)
  const [ids, numbers] = [
    supply.ids.splice(0, created.length),
    supply.numbers.splice(0, unnumbered.length),
  ]
  const newId = newMemberId(writer)
  const news = storedName(req.payload, 'members', 'wantsNews')
  const reference = storedName(req.payload, 'members', 'paymentReference')
  for (const [at, { row }] of created.entries())
    Object.assign(row, {
      id: newId?.() ?? ids[at] ?? '',
      [reference]: newPaymentReference(),
      [news]: !(news in row),
    })
  for (const [at, { changes, row }] of unnumbered.entries()) {
    row.memberNumber = numbers[at] ?? null
    changes.memberNumber = { from: null, to: row.memberNumber }
  }
  const logged = (some: readonly DescribedWrite[], action: Action): SQL | null =>
    auditInsertion(
      req,
      some
        .filter(({ changes }) => Object.keys(changes).length > 0)
        .map(({ changes, row }) => ({
          document: String(row.id),
          member: String(row.id),
          title: row.displayName,
          changes,
        })),
      { ...author, ...done, action, resource: 'members' },
    )
  const [newRows, changedRows] = [created.map(({ row }) => row), updated.map(({ row }) => row)]
  const statements = [
    memberInsertion(req, newRows, club, author.at),
    searchInsertion(
      req,
      newRows.map((row) => searchEntryOf(req.payload, row)),
    ),
    logged(created, 'create'),
    memberUpdate(req, changedRows, author.at),
    searchUpsert(
      req,
      changedRows.map((row) => searchEntryOf(req.payload, row)),
    ),
    logged(updated, 'update'),
  ]
  return {
    members: writes.map(({ row }) => ({ id: row.id, updatedAt: author.at })),
    write: async (along) => {
      // A later exit can wake a role.
      const movesExit = updated.some(({ data, stored }) => 'exitDate' in data && stored?.exitDate)
      const keepSeats = movesExit ? await watchSeats(req, club) : null
      await writeTogether(req, [...statements, ...along])
      await keepSeats?.()
      await revokeMisaddressed(writer, updated)
      await redoFeesAhead(writer, updated)
      if (updated.some(({ data, row }) => data.exitDate && row.user !== null))
        await requireLastingAdmin(req, club)
    },
  }
}
