import type { PaginatedDocs, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { can, scopeOf } from '../../access/can.ts'
import { groupsLed } from '../../access/writers.ts'
import type { Role } from '../accounts/rows.ts'
import { loadActor } from '../actor/loadActor.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import { fieldsReadIn } from '../members/memberRules.ts'
import type { Member } from '../members/rows.ts'
import { settingsOf } from '../settings.ts'
import { asOurs, storedName } from '../store/laterFields.ts'
import { asCaller } from '../store/records.ts'
import { pick } from '../values/json.ts'
import { rolesHeldBy } from './groupRoleHolders.ts'
import type { Group, MemberGroup } from './rows.ts'

export interface RosterEntry extends Pick<Member, 'displayName' | 'firstName' | 'id' | 'lastName'> {
  email?: string | null
  phone?: string | null
  mobile?: string | null
  /** Only for those who read the group's memberships. */
  membership?: Pick<MemberGroup, 'id' | 'leads' | 'position'> & { role?: Pick<Role, 'id' | 'name'> }
}

const readsAllIn = (actor: Actor, club: Id): boolean =>
  scopeOf(actor, 'read', 'members', club) === 'all' &&
  scopeOf(actor, 'read', 'member-groups', club) === 'all'

/** By the club role, or by one in the group. */
export const readsGroup = (actor: Actor, { club, id }: Group): boolean =>
  can(actor, 'read', 'members', { club, groups: [id], membershipStatus: 'current' }) &&
  can(actor, 'read', 'member-groups', { club, group: id })

/** A leader is the member's own login. A leader's guardian leads nothing, and nor does someone who has left. */
export const leads = (actor: Actor, { club, id }: Group): boolean =>
  groupsLed(actor, club).includes(id)

/** All that a leader sees of the group's members. */
export const rosterFields: readonly string[] = [
  'displayName',
  'firstName',
  'lastName',
  'email',
  'phone',
  'mobile',
]

/** The names, e-mail addresses and phone numbers of a group's members, by name. The board can ask for the former ones too. */
export const groupRoster = async (
  req: PayloadRequest,
  id: unknown,
  { former, limit = 25, page = 1 }: { former?: boolean; limit?: number; page?: number } = {},
): Promise<PaginatedDocs<RosterEntry>> => {
  const group = await readableRow(req, 'groups', id)
  const actor = await loadActor(req)
  const readsAll = readsAllIn(actor, group.club)
  const isLeader = !readsAll && leads(actor, group)
  if (!isLeader && !readsGroup(actor, group))
    throw forbidden(req, actor, { action: 'read', resource: 'groups', id }, 'not_leader')
  const statuses = ['current', ...(readsAll || isLeader ? ['future'] : [])]

  // With every right, because a leader's role may not reach these rows. The select is the limit.
  const shown = rosterFields.filter(await fieldsReadIn(req, group.club))
  const found = await req.payload.find({
    collection: settingsOf(req).slugs.members,
    where: {
      club: { equals: group.club },
      groups: { equals: group.id },
      ...(!(former && readsAll) && { membershipStatus: { in: statuses } }),
    },
    select: Object.fromEntries(
      shown.map((field) => [storedName(req.payload, 'members', field), true as const]),
    ),
    depth: 0,
    limit,
    page,
    overrideAccess: true,
    req,
  })
  const members = (found.docs as unknown as Member[]).map(
    (member) =>
      pick(asOurs(req.payload, 'members', member), [
        'id',
        ...shown,
      ] as (keyof Member)[]) as RosterEntry,
  )
  if (!readsGroup(actor, group)) return { ...found, docs: members }

  const memberships = await asCaller(req, 'member-groups').all({
    group: group.id,
    member: { in: members.map((member) => member.id) },
  })
  const roles = await rolesHeldBy(req, memberships)
  const byMember = new Map(
    memberships.map((each) => [
      each.member,
      { ...pick(each, ['id', 'leads', 'position']), role: roles.get(each.id) },
    ]),
  )
  return {
    ...found,
    docs: members.map((member) => ({ ...member, membership: byMember.get(member.id) })),
  }
}
