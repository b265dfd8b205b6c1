import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { FlattenedField, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { describeChanges, type Labeler, labelerFor } from '../audit/describeChanges.ts'
import { authorIn } from '../audit/recordAction.ts'
import { ownValue } from '../customFields/customValues.ts'
import { revokeInvitationsToOldAddress } from '../invitations/manageInvitations.ts'
import { namesOfMember } from '../members/memberRules.ts'
import { searchEntryOf } from '../members/searchEntry.ts'
import { settingsOf } from '../settings.ts'
import { auditInsertion } from '../store/auditLog.ts'
import { takeIds, writeTogether } from '../store/insertRows.ts'
import { raiseMemberNumbers, takeMemberNumbers } from '../store/memberNumbers.ts'
import {
  deleteDocuments,
  documentInsertion,
  memberInsertion,
  memberUpdate,
} from '../store/memberRows.ts'
import { searchInsertion, searchUpsert } from '../store/memberSearch.ts'
import { tableNameOf } from '../store/postgres.ts'
import { asSystem, type Records, records } from '../store/records.ts'
import type {
  Answers,
  AuditEntry,
  CustomValues,
  FeeCycle,
  FieldChange,
  Mandate,
  Member,
  MemberGroup,
  RowOf,
} from '../store/rows.ts'
import { forEachInTurns } from './turns.ts'

/*
 * Members and their rows by the thousand. It does for a checked row what the collections' hooks do
 * after a check, with the same functions: names, number, search text, audit entry. Where the host
 * has extended a collection, its rows go through Payload one by one instead, so that its hooks run.
 */

export interface BulkWriter {
  req: PayloadRequest
  club: Id
  /** The members' own rights hold for a row that goes through Payload. Null is trusted code. */
  caller: Actor | null
  author: Awaited<ReturnType<typeof authorIn>>
  labelOf: Labeler
}

export const bulkWriter = async (
  req: PayloadRequest,
  club: Id,
  caller: Actor | null,
): Promise<BulkWriter> => {
  const labels = new Map<string, Promise<string | undefined>>()
  const remembered: Labeler = (slug, ids) => {
    const key = `${slug}:${String(ids)}`
    const label = labels.get(key) ?? labelerFor(req)(slug, ids)
    labels.set(key, label)
    return label
  }
  return { req, club, caller, author: await authorIn(req, club), labelOf: remembered }
}

const fieldsOf = ({ req: { payload } }: BulkWriter, resource: Resource): FlattenedField[] =>
  payload.collections[settingsOf(payload).slugs[resource]]?.config.flattenedFields ?? []

export const isExtended = ({ req }: BulkWriter, resource: Resource): boolean =>
  settingsOf(req.payload).extended.includes(resource)

const throughPayload = <Of extends Resource>(
  { caller, req }: BulkWriter,
  resource: Of,
): Records<RowOf<Of>> => records(req, resource, { overrideAccess: !caller })

const done = { outcome: 'done', reason: null } as const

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
  await forEachInTurns(writes, async ({ data, stored }) => {
    const row = { ...stored, ...data, club: writer.club } as Member
    Object.assign(row, namesOfMember(writer.req.payload, row))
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

/** What new members get, taken beforehand so that preparing them needs no statement. It is used up. */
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
    ids: await takeIds(req, tableNameOf(req.payload, 'members'), created.length),
    numbers: await takeMemberNumbers(req, club, unnumbered),
  }
}

export interface PreparedMembers {
  /** In the order of the writes. */
  members: Pick<Member, 'id' | 'updatedAt'>[]
  /** Stores them, along with the statements given. */
  write: (along: readonly (SQL | null)[]) => Promise<void>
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
  const invited = await asSystem(req, 'invitations').all({
    club: { equals: club },
    status: { equals: 'pending' },
  })
  for (const stored of readdressed)
    if (invited.some(({ member }) => member === stored.id))
      await revokeInvitationsToOldAddress(req, stored)
}

export const prepareMembers = async (
  writer: BulkWriter,
  writes: readonly DescribedWrite[],
  supply: Supply,
): Promise<PreparedMembers> => {
  const { author, club, req } = writer
  if (isExtended(writer, 'members')) return writeOneByOne(writer, writes)
  const [created, updated] = [
    writes.filter(({ stored }) => !stored),
    writes.filter(({ stored }) => stored),
  ]
  const unnumbered = created.filter(({ row }) => !row.memberNumber)
  const [ids, numbers] = [
    supply.ids.splice(0, created.length),
    supply.numbers.splice(0, unnumbered.length),
  ]
  for (const [at, { row }] of created.entries()) row.id = ids[at] ?? ''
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
    searchInsertion(req, newRows.map(searchEntryOf)),
    logged(created, 'create'),
    memberUpdate(req, changedRows, author.at),
    searchUpsert(req, changedRows.map(searchEntryOf)),
    logged(updated, 'update'),
  ]
  return {
    members: writes.map(({ row }) => ({ id: row.id, updatedAt: author.at })),
    write: async (along) => {
      await writeTogether(req, [...statements, ...along])
      await revokeMisaddressed(writer, updated)
    },
  }
}

export interface NewRelated {
  member: { id: Id; title: string }
  data: Partial<FeeCycle> | Partial<Mandate> | Partial<MemberGroup>
}

export const createRelated = async (
  writer: BulkWriter,
  resource: 'fee-cycles' | 'mandates' | 'member-groups',
  wanted: readonly NewRelated[],
): Promise<{ id: Id; member: Id }[]> => {
  const { author, club, req } = writer
  const rows = wanted.map(({ data, member }) => ({ ...data, club, member: member.id }))
  if (isExtended(writer, resource)) {
    const made = []
    for (const row of rows) made.push(await throughPayload(writer, resource).create(row as never))
    return made
  }
  const ids = await takeIds(req, tableNameOf(req.payload, resource), rows.length)
  const made = rows.map((row, at) => ({ ...row, id: ids[at] ?? '' }))
  const entries: Partial<AuditEntry>[] = []
  await forEachInTurns(made, async (row, at) => {
    const title = wanted[at]?.member.title
    const labeler: Labeler = (target, id) =>
      target === settingsOf(req.payload).slugs.members
        ? Promise.resolve(id === null ? undefined : title)
        : writer.labelOf(target, id)
    const changes = await describeChanges(labeler, fieldsOf(writer, resource), null, row)
    entries.push({
      document: String(row.id),
      member: String(row.member),
      title: title ?? null,
      changes,
    })
  })
  await writeTogether(req, [
    documentInsertion(req, resource, made, { createdAt: author.at, updatedAt: author.at }),
    auditInsertion(req, entries, { ...author, ...done, action: 'create', resource }),
  ])
  return made
}

/** Their memberships, mandates and unpaid cycles go with them. */
export const deleteMembers = async (
  writer: BulkWriter,
  members: readonly Member[],
): Promise<void> => {
  const { author, req } = writer
  if (isExtended(writer, 'members')) {
    for (const { id } of members) await throughPayload(writer, 'members').delete(id)
    return
  }
  await deleteDocuments(
    req,
    'members',
    members.map(({ id }) => id),
  )
  const entries = members.map(({ displayName, id }) => ({
    document: String(id),
    member: String(id),
    title: displayName,
  }))
  await writeTogether(req, [
    auditInsertion(req, entries, { ...author, ...done, action: 'delete', resource: 'members' }),
  ])
}
