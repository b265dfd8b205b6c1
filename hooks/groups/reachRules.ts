import type { CollectionAfterDeleteHook, PayloadRequest } from 'payload'

import { type Actor, type Id, idOf, isClubAdmin, sameId } from '../../access/actor.ts'
import { can, scopeOf } from '../../access/can.ts'
import { gainsBy, groupRolesIn, groupRolesWith, reaches } from '../../access/groupRoles.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { isOwnMembership } from '../../access/selfService.ts'
import { todayIn, todayOf } from '../../domain/actor/findClub.ts'
import { deny, logDenial } from '../../domain/actor/gate.ts'
import { forgetActors, loadActor } from '../../domain/actor/loadActor.ts'
import { roleInGroup } from '../../domain/actor/roleEnds.ts'
import { isOpenToJoin } from '../../domain/groups/groupTree.ts'
import type { Group, MemberGroup, Membership } from '../../domain/groups/rows.ts'
import { readMemberFacts } from '../../domain/members/memberFacts.ts'
import { membershipStatusOn } from '../../domain/members/memberRules.ts'
import { hasLeft } from '../../domain/members/membership.ts'
import { fieldLabel, refusal, type Refusal, type RefusalCode } from '../../domain/refusal.ts'
import { asSystem, type ClubRow } from '../../domain/store/records.ts'
import { keepWithinSeats, type SeatRules } from '../plans/planRules.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  type Change,
  checkChange,
  checkRemoval,
  followChange,
  guardRemoval,
  idsIn,
  isSameValue,
  type Removal,
} from '../write/rule.ts'

/* Who puts whom into which group. A role in a group never widens itself. */

const denied = ({ req, resource, stored }: Change<object>, reason: RefusalCode): Refusal =>
  deny(req, { action: stored ? 'update' : 'create', resource, reason })

const mayAdd = async (req: PayloadRequest, caller: Actor, row: MemberGroup): Promise<boolean> => {
  const { club } = row
  if (!can(caller, 'create', 'member-groups', row)) return false
  if (groupRolesIn(caller, club).length === 0) return true
  const [facts] = await readMemberFacts(req, idsIn(row.member))
  if (!facts) return true
  const member = {
    id: facts.id,
    groups: facts.groups as Membership[],
    membershipStatus: membershipStatusOn(facts, todayIn(facts)),
  }
  const isReached =
    scopeOf(caller, 'create', 'member-groups', club) === 'all' ||
    groupRolesWith(caller, 'create', 'member-groups', club).some((role) =>
      reaches(role, 'read', 'members', member),
    )
  return isReached && !gainsBy(caller, club, row.group, 'members', member)
}

/** Someone who joins by themselves gets into an open group only, and names no office there. */
export const addOnlyWithinReach: BeforeChange = checkChange<'member-groups'>(async (change) => {
  const { caller, changed, req, row, stored } = change
  if (stored || !caller || (await mayAdd(req, caller, row))) return
  if (!isOwnMembership(caller, 'member-groups', row)) throw denied(change, 'outside_group')
  const member = await asSystem(req, 'members').byId(row.member)
  if (member && (await hasLeft(req, member))) throw refusal(req, 'already_left')
  const group = await asSystem(req, 'groups').byId(row.group)
  if (!group || !isOpenToJoin(group, await todayOf(req, group.club)))
    throw denied(change, 'group_not_open')
  const field = (['leads', 'position'] as const).find(changed)
  if (!field) return
  logDenial(req, { action: 'create', resource: 'member-groups', reason: 'field_rule' })
  throw refusal(req, 'field_forbidden', { field: fieldLabel(req, field) })
})

/** Where a group stands, and until when, is for those who have the group above it. */
export const mayPlace = (actor: Actor, group?: Pick<Group, 'club' | 'parent'>): boolean =>
  can(actor, 'update', 'groups', group && { club: group.club, id: idsIn(group.parent)[0] })

export const keepGroupWithinReach: BeforeChange = checkChange<'groups'>((change) => {
  const { caller, collection, sent, stored } = change
  if (!caller || !stored) return
  // Payload has dropped these from the row, where the caller may not write them.
  const [moves, dissolves] = (['parent', 'dissolvedOn'] as const).map(
    (name) => sent[name] !== undefined && !isSameValue(collection, name, sent[name], stored[name]),
  )
  const [parent = null] = idsIn(sent.parent)
  const isRefused =
    ((moves === true || dissolves === true) && !mayPlace(caller, stored)) ||
    (moves &&
      (!mayPlace(caller, { ...stored, parent }) ||
        gainsBy(caller, stored.club, parent, 'groups', stored)))
  if (isRefused) throw denied(change, 'outside_group')
})

const isByGroupRole = (
  caller: Actor | null,
  action: Action,
  resource: Resource,
  club: Id,
): caller is Actor => caller !== null && scopeOf(caller, action, resource, club) !== 'all'

/** Or a head would still have the roster once their role has ended. */
export const makeOnlyOthersLeaders: BeforeChange = checkChange<'member-groups'>((change) => {
  const { caller, changed, row, stored } = change
  if (
    !row.leads ||
    !changed('leads') ||
    !isByGroupRole(caller, stored ? 'update' : 'create', 'member-groups', row.club)
  )
    return
  if (groupRolesIn(caller, row.club).some(({ member }) => sameId(member, idOf(row.member))))
    throw denied(change, 'beyond_own_rights')
})

/** A head may step down, and takes nobody else's role away, be it with the membership or with the group. */
const keepOthersRoles = async (
  { caller, req, resource, stored }: Removal<ClubRow>,
  which: Record<string, Id>,
): Promise<void> => {
  if (!isByGroupRole(caller, 'delete', resource, stored.club)) return
  const held = { ...which, [roleInGroup(req.payload).name]: { exists: true } }
  for (const { member } of await asSystem(req, 'member-groups').all(held))
    if (!caller.members.includes(member)) throw refusal(req, 'beyond_own_rights')
}

export const keepRoleOfMembership: BeforeDelete = guardRemoval<'member-groups'>((removal) =>
  keepOthersRoles(removal, { id: removal.stored.id }),
)

export const keepRolesOfGroup: BeforeDelete = guardRemoval<'groups'>((removal) =>
  keepOthersRoles(removal, { group: removal.stored.id }),
)

/** Otherwise they would move to the top, and so out of the section. */
export const keepSubgroupsInSection: BeforeDelete = checkRemoval<'groups'>(
  async ({ caller, req, stored }) => {
    if (!isByGroupRole(caller, 'delete', 'groups', stored.club)) return
    const groups = asSystem(req, 'groups')
    for (const { id } of await groups.all({ parent: stored.id }))
      await groups.update(id, { parent: stored.parent })
  },
)

const givesRole = ({ changed, req, row }: Change<MemberGroup>): boolean => {
  const role = roleInGroup(req.payload)
  return changed(role.name as keyof MemberGroup) && idsIn(role.of(row)).length > 0
}

/** A custom set that is based on admin passes the field's rule, and may lack what the role gives. */
export const giveRoleOnlyAsAdmin: BeforeChange = checkChange<'member-groups'>(async (change) => {
  const { caller, req, row } = change
  if (!givesRole(change)) return
  if (caller && !isClubAdmin(caller, row.club)) throw denied(change, 'beyond_own_rights')
  const member = caller && (await asSystem(req, 'members').byId(row.member))
  if (member && (await hasLeft(req, member))) throw refusal(req, 'already_left')
})

export const keepRoleHeldInGroups: BeforeDelete = guardRemoval<'roles'>(async ({ req, stored }) => {
  const held = { [roleInGroup(req.payload).name]: stored.id }
  const count = await asSystem(req, 'member-groups').count(held)
  if (count > 0) throw refusal(req, 'role_in_use', { count })
})

export const seatsOfMembership: SeatRules = keepWithinSeats<'member-groups'>(givesRole)

export const seatsOfGroup: SeatRules = keepWithinSeats<'groups'>(
  ({ changed, stored }) => stored?.dissolvedOn != null && changed('dissolvedOn'),
)

/** One GraphQL request can make a subgroup and then fill it. */
export const followNewRights: AfterChange = followChange(({ changed, req }) => {
  if ((['parent', 'dissolvedOn', 'leads', roleInGroup(req.payload).name] as never[]).some(changed))
    forgetActors(req)
})

export const forgetGroupRoles: CollectionAfterDeleteHook = async ({ req }) => {
  if ((await loadActor(req)).assignments.some(({ groupRoles, leads }) => groupRoles ?? leads))
    forgetActors(req)
}
