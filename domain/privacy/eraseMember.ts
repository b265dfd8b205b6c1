import type { FlattenedField, PayloadRequest } from 'payload'

import { type Actor, type Id, isClubAdmin, sameId } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { privacyTexts } from '../../translations/privacy.ts'
import { say } from '../../translations/say.ts'
import { clubById, todayIn } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { appendAuditEntry } from '../audit/auditLog.ts'
import { authorIn } from '../audit/recordAction.ts'
import { forbidden } from '../audit/refusals.ts'
import { writeSearchEntries } from '../members/list/memberSearch.ts'
import { earlierMembershipsOf } from '../members/membership.ts'
import type { Member } from '../members/rows.ts'
import { searchEntryOf } from '../members/searchEntry.ts'
import { refusal } from '../refusal.ts'
import { configOf, settingsOf } from '../settings.ts'
import { isId } from '../store/postgres.ts'
import { asCaller, asSystem } from '../store/records.ts'
import { inTransaction, lockedRow, lockRights } from '../store/transaction.ts'
import { addedByName } from '../subjects.ts'
import { clearCustomValues, loginAddressesOf, scrubTraces } from './erasure.ts'

/** What the books need, and what the plugin works out itself. */
const staying = new Set([
  'id',
  'club',
  'memberNumber',
  'joinDate',
  'exitDate',
  'customFields',
  'displayName',
  'sortName',
  'createdAt',
  'updatedAt',
  'deletedAt',
])

/** Every other field is emptied, the host's too, as far as it can be empty. */
const emptied = (fields: readonly FlattenedField[], isTop: boolean): Record<string, unknown> =>
  Object.fromEntries(
    fields.flatMap((field): [string, unknown][] => {
      if (
        (isTop && staying.has(field.name)) ||
        field.type === 'join' ||
        ('virtual' in field && field.virtual)
      )
        return []
      if (field.type === 'group' || field.type === 'tab')
        return [[field.name, emptied(field.flattenedFields, false)]]
      if ('required' in field && field.required)
        return field.type === 'text' || field.type === 'textarea' ? [[field.name, '–']] : []
      return [
        [
          field.name,
          field.type === 'array' || field.type === 'blocks' || ('hasMany' in field && field.hasMany)
            ? []
            : null,
        ],
      ]
    }),
  )

/** With the caller's own rights. A login that other clubs share loses its role here, and stays. */
const endLogin = async (req: PayloadRequest, actor: Actor, club: Id, user: Id): Promise<void> => {
  if (!actor.sharedUsers) return asCaller(req, 'users').delete(user)
  const assignment = await asSystem(req, 'role-assignments').first({ club, user })
  if (assignment) await asCaller(req, 'role-assignments').delete(assignment.id)
}

const eraseRows = async (req: PayloadRequest, member: Member): Promise<string[]> => {
  const club = await clubById(req, member.club)
  const documents = []
  for (const [name, { erase }] of Object.entries(addedByName(req, 'holds')).reverse()) {
    for (const { id } of (await erase?.(req, member)) ?? []) {
      await asSystem(req, name as Resource).delete(id)
      documents.push(`${name}:${id}`)
    }
  }
  // Past the rules for required and immutable values.
  await clearCustomValues(req, member.id)
  const fields = configOf(req.payload, 'members').flattenedFields
  const today = todayIn(club)
  const exitDate = member.exitDate !== null && member.exitDate < today ? member.exitDate : today
  const earlier = earlierMembershipsOf(req.payload)
  const erased = await asSystem(req, 'members').update(member.id, {
    ...emptied(fields, true),
    // The books need these dates too, but not the reasons.
    ...earlier.set(
      earlier.of(member)?.map(({ exitDate, joinDate }) => ({ exitDate, joinDate })) ?? [],
    ),
    lastName: say(club.locale, privacyTexts.erasedName),
    joinDate: member.joinDate !== null && member.joinDate > exitDate ? null : member.joinDate,
    exitDate,
    erasedAt: new Date().toISOString(),
  })
  await writeSearchEntries(req, [searchEntryOf(req.payload, erased)])
  return documents
}

/**
 * Takes a person's data out of everything but what the books need. With
 * `login`, their login ends too. For the id of a deleted member, it cleans what the log still has.
 */
export const eraseMember = async (
  req: PayloadRequest,
  id: unknown,
  { login = false }: { login?: boolean } = {},
): Promise<{ status: 'erased' }> => {
  const actor = await loadActor(req)
  const found = await asCaller(req, 'members').byId(id)
  const club = found?.club ?? actor.club
  if (club === null || !isClubAdmin(actor, club))
    throw forbidden(req, actor, { action: 'delete', resource: 'members', id })
  const logged = { club, member: String(id) }
  const isDeleted =
    !found &&
    isId(req.payload, 'members', id) &&
    (await asSystem(req, 'audit-log').first(logged)) !== null
  const memberId = found?.id ?? (isDeleted ? id : null)
  if (memberId === null) throw refusal(req, 'not_found')
  await inTransaction(req, async () => {
    await lockRights(req, club)
    const member = await lockedRow(req, 'members', memberId)
    const user = await asSystem(req, 'users').byId(member?.user)
    if (member && !member.erasedAt)
      await settingsOf(req).hooks.memberLeft?.({ req, member, reason: 'erased' })
    const documents = member ? await eraseRows(req, member) : []
    const author = await authorIn(req, club)
    const addresses = await loginAddressesOf(req, club, memberId, user?.email ?? null)
    const erasing = {
      req,
      club,
      id: memberId,
      before: member?.erasedAt ? null : member,
      email: member?.email ?? null,
      user: user?.id ?? null,
      addresses,
    }
    for (const { forget } of Object.values(addedByName(req, 'holds'))) await forget?.(erasing)
    if (user && login) await endLogin(req, actor, club, user.id)
    await scrubTraces(erasing, documents)
    const self = sameId(user?.id, author.actor) && { actor: null, actorDisplay: '–' }
    const entry = {
      action: 'update',
      resource: 'members',
      document: String(memberId),
      member: String(memberId),
      title: null,
      outcome: 'done',
      reason: null,
    } as const
    await appendAuditEntry(req, {
      ...author,
      ...self,
      ...entry,
      changes: { erasedAt: { from: null, to: author.at } },
    })
  })
  return { status: 'erased' }
}
