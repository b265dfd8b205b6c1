import type { FlattenedField, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { describeChanges, type Labeler, labelerFor } from '../audit/describeChanges.ts'
import { authorIn } from '../audit/recordAction.ts'
import { ownValue } from '../customFields/customValues.ts'
import { revokeInvitationsToOldAddress } from '../invitations/manageInvitations.ts'
import { namesOfMember } from '../members/memberRules.ts'
import { searchEntryOf } from '../members/searchEntry.ts'
import { settingsOf } from '../settings.ts'
import { appendAuditEntries } from '../store/auditLog.ts'
import { inPipeline, takeIds } from '../store/insertRows.ts'
import { takeMemberNumbers } from '../store/memberNumbers.ts'
import {
  deleteDocuments,
  insertDocuments,
  insertMembers,
  updateMembers,
} from '../store/memberRows.ts'
import { writeSearchEntries } from '../store/memberSearch.ts'
import { tableNameOf } from '../store/postgres.ts'
import { asSystem, type Records, records } from '../store/records.ts'
import type {
  Answers,
  AuditEntry,
  CustomValues,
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

const isExtended = ({ req }: BulkWriter, resource: Resource): boolean =>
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

/** Returns the members in the order of the writes. */
export const writeMembers = async (
  writer: BulkWriter,
  writes: readonly DescribedWrite[],
): Promise<Pick<Member, 'id' | 'updatedAt'>[]> => {
  const { author, club, req } = writer
  if (isExtended(writer, 'members')) {
    const [members, written] = [throughPayload(writer, 'members'), [] as Member[]]
    for (const { data, stored } of writes) {
      // An update merges custom values, so those that go have to be named.
      const gone = Object.fromEntries(
        Object.keys(stored?.customFields ?? {}).map((slug) => [slug, null]),
      )
      const change = data.customFields
        ? { ...data, customFields: changedValues({ ...gone, ...data.customFields }, stored) }
        : data
      written.push(
        await (stored ? members.update(stored.id, change) : members.create({ ...change, club })),
      )
    }
    return written
  }
  const [created, updated] = [
    writes.filter(({ stored }) => !stored),
    writes.filter(({ stored }) => stored),
  ]
  const ids = await takeIds(req, tableNameOf(req.payload, 'members'), created.length)
  const unnumbered = created.filter(({ row }) => !row.memberNumber)
  const numbers = await takeMemberNumbers(req, club, unnumbered.length)
  for (const [at, { row }] of created.entries())
    Object.assign(row, { id: ids[at], createdAt: author.at })
  for (const [at, { row }] of unnumbered.entries()) row.memberNumber = numbers[at] ?? null
  for (const { row } of writes) row.updatedAt = author.at

  await updateMembers(
    req,
    updated.map(({ row }) => row),
  )
  // One after the other on the one connection, but the next is made ready while the last runs.
  await inPipeline([
    () =>
      insertMembers(
        req,
        created.map(({ row }) => row),
      ),
    () =>
      writeSearchEntries(
        req,
        writes.map(({ row }) => searchEntryOf(row)),
      ),
    () =>
      appendAuditEntries(
        req,
        writes.flatMap(({ changes, data, row, stored }) => {
          const all =
            stored || data.memberNumber
              ? changes
              : { ...changes, memberNumber: { from: null, to: row.memberNumber } }
          const entry = {
            ...author,
            ...done,
            resource: 'members',
            document: String(row.id),
            member: String(row.id),
            title: row.displayName,
          }
          return Object.keys(all).length > 0
            ? { ...entry, action: stored ? 'update' : 'create', changes: all }
            : []
        }),
      ),
  ])
  const readdressed = updated.filter(
    ({ row, stored }) => stored?.email && stored.email !== row.email,
  )
  const invited =
    readdressed.length > 0
      ? await asSystem(req, 'invitations').all({
          club: { equals: club },
          status: { equals: 'pending' },
        })
      : []
  for (const { stored } of readdressed) {
    if (stored && invited.some(({ member }) => member === stored.id))
      await revokeInvitationsToOldAddress(req, stored)
  }
  return writes.map(({ row }) => row)
}

export interface NewRelated {
  member: { id: Id; title: string }
  data: Partial<Mandate & MemberGroup>
}

export const createRelated = async (
  writer: BulkWriter,
  resource: 'mandates' | 'member-groups',
  wanted: readonly NewRelated[],
): Promise<{ id: Id; member: Id }[]> => {
  const { author, club, req } = writer
  const rows = wanted.map(({ data, member }) => ({ ...data, club, member: member.id }))
  if (isExtended(writer, resource)) {
    const made = []
    for (const row of rows) made.push(await throughPayload(writer, resource).create(row))
    return made
  }
  const ids = await takeIds(req, tableNameOf(req.payload, resource), rows.length)
  const made = rows.map((row, at) => ({ ...row, id: ids[at] ?? '' }))
  await insertDocuments(
    req,
    resource,
    made.map((row) => ({ ...row, createdAt: author.at, updatedAt: author.at })),
  )
  const entries: Omit<AuditEntry, 'id'>[] = []
  await forEachInTurns(made, async (row, at) => {
    const title = wanted[at]?.member.title
    const labeler: Labeler = (target, id) =>
      target === settingsOf(req.payload).slugs.members
        ? Promise.resolve(id === null ? undefined : title)
        : writer.labelOf(target, id)
    const changes = await describeChanges(labeler, fieldsOf(writer, resource), null, row)
    entries.push({
      ...author,
      ...done,
      action: 'create',
      resource,
      document: String(row.id),
      member: String(row.member),
      title: title ?? null,
      changes,
    })
  })
  await appendAuditEntries(req, entries)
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
  const gone = { ...author, ...done, action: 'delete', resource: 'members', changes: null } as const
  await appendAuditEntries(
    req,
    members.map(({ displayName, id }) => ({
      ...gone,
      document: String(id),
      member: String(id),
      title: displayName,
    })),
  )
}
