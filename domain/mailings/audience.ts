import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { groupsReached } from '../../access/groupRoles.ts'
import { groupsWrittenTo } from '../../access/writers.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { loadActor } from '../actor/loadActor.ts'
import { fieldsReadIn } from '../members/memberRules.ts'
import { idsOfList } from '../members/searchMembers.ts'
import { invalidField, refusal } from '../refusal.ts'
import { allOf, anyOf } from '../store/conditions.ts'
import { list, query, table } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import { readRecipients, type Recipient } from './addresses.ts'
import type { Audience, Mailing } from './rows.ts'
import { type Placeholder, placeholdersIn, placeholdersOf } from './text/placeholders.ts'

/* Whom a mailing goes to, and what it may say of them, when the caller sends it. */

export const writesToAll = (actor: Actor, club: Id): boolean =>
  scopeOf(actor, 'update', 'club-mailings', club) === 'all'

const isIn = (req: PayloadRequest, groups: SQL): SQL =>
  sql`m.id in (select member_id from ${table(req, 'member-groups')} where group_id = any(${groups}))`

/** A condition on the member `m`. */
export const isWithinReach = async (req: PayloadRequest, club: Id): Promise<SQL> => {
  const actor = await loadActor(req)
  return writesToAll(actor, club) ? sql`true` : isIn(req, list(groupsWrittenTo(actor, club)))
}

const withSubgroups = (req: PayloadRequest, groups: readonly Id[]): SQL =>
  sql`array(with recursive below (id) as (select id from ${table(req, 'groups')} where id = any(${list(groups)})
    union select g.id from ${table(req, 'groups')} g join below on g.parent_id = below.id) table below)`

/** An empty filter names nobody. */
export const hasFilter = ({ where }: Audience): boolean => Object.keys(where ?? {}).length > 0

/** Someone who is no member today is named as left out only where they were picked, and to whom may know that. */
export const audienceOf = async (
  req: PayloadRequest,
  club: Club,
  { audience, kind }: Mailing,
): Promise<Recipient[]> => {
  const groups = audience.groups ?? []
  const found = hasFilter(audience)
    ? await idsOfList(req, club.id, { where: audience.where ?? {} })
    : []
  const picked = [...(audience.members ?? []), ...found]
  const named = anyOf([
    sql`m.id = any(${list(picked)})`,
    isIn(req, audience.subgroups ? withSubgroups(req, groups) : list(groups)),
  ])
  const which = allOf([await isWithinReach(req, club.id), ...(audience.everyone ? [] : [named])])
  const knowsStatus =
    writesToAll(await loadActor(req), club.id) &&
    (await fieldsReadIn(req, club.id))('membershipStatus')
  const told = new Set(knowsStatus ? picked : [])
  return (await readRecipients(req, club, kind, which)).filter(
    ({ code, member }) => code !== 'not_current' || told.has(member),
  )
}

/** Whether the caller knows any of these members only as their group's leader. */
export const isByRoster = async (
  req: PayloadRequest,
  club: Id,
  members: readonly Id[],
): Promise<boolean> => {
  const actor = await loadActor(req)
  if (scopeOf(actor, 'read', 'members', club) === 'all') return false
  const read = isIn(req, list(groupsReached(actor, 'read', 'members', club)))
  const beyond = await query(req)`select from ${table(req, 'members')} m
    where m.id = any(${list(members)}) and not ${read} limit 1`
  return beyond.length > 0
}

/** The placeholders of a mailing to these members. It refuses one that is unknown, or not the caller's to read. */
export const checkedPlaceholders = async (
  req: PayloadRequest,
  mailing: Mailing,
  members: readonly Id[],
): Promise<string[]> => {
  const names = placeholdersIn(mailing)
  if (names.length === 0) return names
  const byRoster = await isByRoster(req, mailing.club, members)
  const known = await placeholdersOf(req, mailing.club, { byRoster })
  for (const name of names) {
    const found = known.find((each) => each.name === name)
    const path = mailing.subject.includes(name) ? 'subject' : 'body'
    if (!found)
      throw invalidField(req, path, mailingTexts.unknownPlaceholder, { name: name.slice(0, 60) })
    if (!found.isAllowed) throw refusal(req, 'placeholder_forbidden', { field: found.label })
  }
  return names
}

/** For the editor, which does not know the audience yet. */
export const offeredPlaceholders = async (
  req: PayloadRequest,
  club: Id,
): Promise<Pick<Placeholder, 'label' | 'name'>[]> => {
  const actor = await loadActor(req)
  const byRoster =
    scopeOf(actor, 'read', 'members', club) !== 'all' &&
    groupsReached(actor, 'read', 'members', club).length === 0
  return (await placeholdersOf(req, club, { byRoster })).flatMap(({ isAllowed, ...each }) =>
    isAllowed ? each : [],
  )
}
