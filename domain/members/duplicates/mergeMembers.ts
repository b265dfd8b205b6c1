import { isDeepStrictEqual } from 'node:util'

import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Id, isClubAdmin } from '../../../access/actor.ts'
import { duplicateTexts } from '../../../translations/members.ts'
import { problems } from '../../../translations/problems.ts'
import { type Phrase, type PhraseValues, say } from '../../../translations/say.ts'
import { grantRole } from '../../accounts/logins.ts'
import { defaultRoleOf } from '../../accounts/roles.ts'
import { todayOf } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { moveHistory } from '../../audit/auditLog.ts'
import { recordAbout } from '../../audit/recordAction.ts'
import { forbidden } from '../../audit/refusals.ts'
import { invalidField, isRefusal, type Refusal, refusal } from '../../refusal.ts'
import { configOf, settingsOf } from '../../settings.ts'
import { allOf } from '../../store/conditions.ts'
import { relationsTableName } from '../../store/internals/adapter.ts'
import { columnsPointingAt } from '../../store/internals/pointers.ts'
import { asOurs, asStored } from '../../store/laterFields.ts'
import { query, tableNameOf } from '../../store/postgres.ts'
import { asCaller, asSystem } from '../../store/records.ts'
import { inTransaction, lockRights, lockRow } from '../../store/transaction.ts'
import { addedByName } from '../../subjects.ts'
import { dropLapsedRole } from '../membership.ts'
import { asRecordKeeping } from '../recordKeeping.ts'
import type { Member } from '../rows.ts'
import { chosenFields, mergedFields, mergedMemberships, mergedValues } from './mergedValues.ts'

export const mergeConflict = (req: PayloadRequest, cause: Phrase, values?: PhraseValues): Refusal =>
  refusal(req, 'merge_conflict', { cause: say(req.i18n.language, cause, values) })

/** With the host's hidden fields, which a merge must not lose. */
const wholeMember = async (req: PayloadRequest, id: Id): Promise<Member | null> =>
  (await req.payload.findByID({
    collection: settingsOf(req).slugs.members,
    id,
    depth: 0,
    disableErrors: true,
    joins: false,
    overrideAccess: true,
    req,
    showHiddenFields: true,
  })) as Member | null

/** Past the hooks of what moves: nothing about those rows changes, but for who they mean. */
const movePointers = async (req: PayloadRequest, from: Id, into: Id): Promise<void> => {
  const members = tableNameOf(req.payload, 'members')
  const both = sql`(${from}, ${into})`
  for (const { column, listKeys, table: holder, tableName } of columnsPointingAt(
    req.payload,
    members,
  )) {
    // Nobody is their own partner, and a list has a member once.
    if (tableName === members)
      await query(
        req,
      )`update ${holder} set ${column} = null where id in ${both} and ${column} in ${both}`
    if (tableName === relationsTableName(req.payload, members))
      await query(req)`delete from ${holder} where parent_id in ${both} and ${column} in ${both}`
    if (listKeys.length > 0)
      await query(
        req,
      )`delete from ${holder} a using ${holder} b where a.${column} = ${from} and b.${column} = ${into}
        and ${allOf(listKeys.map((key) => sql`a.${key} is not distinct from b.${key}`))}`
    try {
      await query(req)`update ${holder} set ${column} = ${into} where ${column} = ${from}`
    } catch (error) {
      if (!isRefusal(error)) throw error
      throw mergeConflict(req, duplicateTexts.onlyOneRow, { table: tableName })
    }
  }
}

const changedIn = (member: Member, values: object): Partial<Member> =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([name, value]) => !isDeepStrictEqual(value ?? null, member[name as keyof Member] ?? null),
    ),
  )

const merge = async (
  req: PayloadRequest,
  into: Member,
  from: Member,
  take: readonly string[],
): Promise<void> => {
  const { payload } = req
  if (into.erasedAt ?? from.erasedAt) throw refusal(req, 'member_erased')
  if (into.user !== null && from.user !== null) throw mergeConflict(req, duplicateTexts.twoLogins)
  const fields = mergedFields(configOf(payload, 'members').flattenedFields)
  const valuesOf = (own: Member, other: Member): Partial<Member> => ({
    ...mergedValues(fields, [{ ...own }, { ...other }], take),
    // A login keeps its address.
    ...[own, other].filter(({ user }) => user !== null).map(({ email }) => ({ email }))[0],
  })
  const today = await todayOf(req, into.club)
  const dates = asStored(
    payload,
    'members',
    mergedMemberships([asOurs(payload, 'members', into), asOurs(payload, 'members', from)], today),
  )
  const merging = { req, into, from, row: { ...into, ...valuesOf(into, from), ...dates } }
  const settled: Partial<Member> = {}
  for (const holding of Object.values(addedByName(req, 'holds')))
    Object.assign(settled, await holding.merge?.(merging))
  for (const member of [into, from]) await dropLapsedRole(req, member)
  // Before anything moves, so that what follows from a return holds only for the one who had left.
  await asSystem(req, 'members').update(into.id, changedIn(into, dates))
  await movePointers(req, from.id, into.id)
  const [stays, goes] = [
    (await wholeMember(req, into.id)) ?? into,
    (await wholeMember(req, from.id)) ?? from,
  ]
  const logins = { club: into.club, user: { in: [from.user ?? [], from.guardians].flat() } }
  const hadRoles = await asSystem(req, 'role-assignments').all(logins)
  await asSystem(req, 'members').delete(from.id)
  await asSystem(req, 'members').update(
    into.id,
    changedIn(stays, { ...valuesOf(stays, goes), ...settled }),
  )
  // For a moment they had no member, which may have cost them the default role.
  for (const { user } of hadRoles) await grantRole(req, user, await defaultRoleOf(req, into.club))
  await moveHistory(req, from.id, into.id)
  await recordAbout(req, into, {
    mergedWith: { from: null, to: `${from.displayName} (${from.memberNumber ?? ''})` },
  })
}

/** Makes one member of two, all or nothing. `take` names the fields in which the value of `from` wins. */
export const mergeMembers = async (
  req: PayloadRequest,
  id: unknown,
  { from, take = [] }: { from: unknown; take?: readonly string[] },
): Promise<Member | null> => {
  const actor = await loadActor(req)
  const found = await asCaller(req, 'members').byId(id)
  const club = found?.club ?? actor.club
  if (club === null || !isClubAdmin(actor, club))
    throw forbidden(req, actor, { action: 'delete', resource: 'members', id })
  if (!found) throw refusal(req, 'not_found')
  const other = await asCaller(req, 'members').byId(from)
  if (other?.club !== club) throw invalidField(req, 'from', problems.unknownRecord)
  if (other.id === found.id) throw invalidField(req, 'from', duplicateTexts.itself)
  const known = chosenFields(configOf(req.payload, 'members').flattenedFields).map(
    ({ name }) => name,
  )
  if (take.some((path) => !known.includes(path.split('.')[0] ?? '')))
    throw invalidField(req, 'take', problems.oneOf, { values: known.join(' | ') })
  return inTransaction(req, async () => {
    await lockRights(req, club)
    for (const each of [found, other]) await lockRow(req, 'members', each.id, 'delete')
    const [stays, goes] = [await wholeMember(req, found.id), await wholeMember(req, other.id)]
    if (!stays || !goes) throw refusal(req, 'not_found')
    await merge(asRecordKeeping(req), stays, goes, take)
    return asCaller(req, 'members').byId(id)
  })
}
