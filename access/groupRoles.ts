import {
  type Actor,
  assignmentIn,
  type FieldLimits,
  type Grant,
  type GroupRole,
  type Id,
  idOf,
  permissionSetIn,
  type Ref,
  rightsIn,
  rightsOfGrant,
  sameId,
} from './actor.ts'
import { listRights } from './customSets.ts'
import type { Action, Resource, Rights } from './permissionSets.ts'

/* A role in a group reaches that group, its subgroups, their memberships and their current members. */

/** The most that such a role gives. A new member is in no group, and so beyond its reach. */
const most: Partial<Record<Resource, readonly Action[]>> = {
  members: ['read', 'update'],
  groups: ['create', 'update', 'delete'],
  'member-groups': ['create', 'read', 'update', 'delete'],
}

/** Whatever its set. A join date decides fees, and an address who gets the member's login. */
export const limitsInGroups: FieldLimits = {
  notes: 'hidden',
  exitDate: 'hidden',
  exitReason: 'hidden',
  earlierMemberships: 'hidden',
  user: 'hidden',
  guardians: 'hidden',
  feeType: 'hidden',
  billFrom: 'hidden',
  payer: 'hidden',
  feeAmount: 'hidden',
  paymentReference: 'hidden',
  consents: 'hidden',
  email: 'read',
  joinDate: 'read',
  memberNumber: 'read',
}

/** What a role gives when it is held in a group. Null when that is nothing. */
export const grantInGroup = (
  grant: Grant,
): Pick<GroupRole, 'fields' | 'rights' | 'set' | 'writesMailings'> | null => {
  const rights: Partial<Record<Resource, Rights>> = {}
  for (const { action, resource, scope } of listRights(rightsOfGrant(grant)))
    if (scope === 'all' && most[resource]?.includes(action))
      rights[resource] = { ...rights[resource], [action]: 'group' }
  const { customSet, permissionSet } = grant
  if (permissionSet === null || Object.keys(rights).length === 0) return null
  const fields = { ...limitsInGroups }
  for (const [name, limit] of Object.entries(customSet?.fields?.members ?? {}))
    if (fields[name] !== 'hidden') fields[name] = limit
  return {
    rights,
    fields,
    set: permissionSet === 'admin' ? 'normal_user' : permissionSet,
    ...(rightsOfGrant(grant)['club-mailings']?.update && { writesMailings: true }),
  }
}

const none: readonly GroupRole[] = []

export const groupRolesIn = (actor: Actor, club: Id | null): readonly GroupRole[] => {
  const roles = assignmentIn(actor, club)?.groupRoles
  return roles && permissionSetIn(actor, club) !== null ? roles : none
}

export const groupRolesWith = (
  actor: Actor,
  action: Action,
  resource: Resource,
  club: Id | null,
): readonly GroupRole[] => {
  const roles = groupRolesIn(actor, club)
  return roles === none ? none : roles.filter(({ rights }) => rights[resource]?.[action])
}

/** The groups in which the actor has a right by such a role. */
export const groupsReached = (
  actor: Actor,
  action: Action,
  resource: Resource,
  club: Id | null,
): Id[] => [
  ...new Set(groupRolesWith(actor, action, resource, club).flatMap(({ groups }) => groups)),
]

/** The parts of a document that say where it is among the groups. */
export interface Placed {
  id?: Id
  group?: Ref | null
  parent?: Ref | null
  /** Of a member, as the API gives them. */
  groups?: readonly Ref[] | null
  membershipStatus?: string | null
}

const asSets = new WeakMap<readonly Id[], Set<string>>()

const has = ({ groups }: GroupRole, group: Ref | null | undefined): boolean => {
  if (group == null) return false
  let known = asSets.get(groups)
  if (!known) asSets.set(groups, (known = new Set(groups.map(String))))
  return known.has(String(idOf(group)))
}

export const reaches = (
  role: GroupRole,
  action: Action,
  resource: Resource,
  record: Placed,
): boolean => {
  if (resource === 'member-groups') return has(role, record.group)
  if (resource === 'members')
    return (
      sameId(record.id, role.member) ||
      (record.membershipStatus === 'current' &&
        (record.groups?.some((group) => has(role, group)) ?? false))
    )
  if (action === 'create') return has(role, record.parent)
  // The group that the role is held in was given to its holder, and is not theirs to end.
  return has(role, record.id) && (action !== 'delete' || !sameId(record.id, role.group))
}

/** Whether the actor would have a right on a member or a group that they lack now, were it in the group `into`. */
export const gainsBy = (
  actor: Actor,
  club: Id,
  into: Ref | null,
  resource: 'groups' | 'members',
  record: Placed,
): boolean => {
  const roles = groupRolesIn(actor, club)
  const holding = roles.filter((role) => reaches(role, 'update', resource, record))
  return roles
    .filter((role) => has(role, into))
    .flatMap(({ rights }) => listRights(rights))
    .filter((right) => resource === 'groups' || right.resource === 'members')
    .some(
      (right) =>
        rightsIn(actor, club)?.[right.resource]?.[right.action] !== 'all' &&
        !holding.some(({ rights }) => rights[right.resource]?.[right.action]),
    )
}
