import {
  type Actor,
  type Id,
  idOf,
  isPlatformAdmin,
  linkedMembers,
  permissionSetIn,
  type Ref,
  rightsIn,
  sameId,
} from './actor.ts'
import { groupRolesIn, groupRolesWith, type Placed, reaches } from './groupRoles.ts'
import {
  type Action,
  actions,
  loginRights,
  platformRights,
  type Resource,
  resources,
  type Rights,
  type Scope,
} from './permissionSets.ts'
import { writesToGroups } from './writers.ts'

/** The parts of a document that decide who may touch it. Any Payload document will do. */
export interface AccessRecord extends Placed {
  club?: Ref | null
  user?: Ref | null
  member?: Ref | null
  writer?: Ref | null
}

/** The field that ties a row to a user (scope `own`) or to a member (scope `linked`). */
export const ownerField = (resource: Resource, scope: Scope): 'id' | 'member' | 'user' => {
  if (resource === 'users' || resource === 'members') return 'id'
  return scope === 'own' ? 'user' : 'member'
}

export const clubField = (resource: Resource): 'club' | 'id' =>
  resource === 'clubs' ? 'id' : 'club'

export const isPlatformRight = (actor: Actor, action: Action, resource: Resource): boolean =>
  actor.level !== null && platformRights[actor.level][resource]?.[action] === 'all'

/** How far the actor's role in a club gives a right, or null when it does not. Roles in groups come on top. */
export const scopeOf = (
  actor: Actor,
  action: Action,
  resource: Resource,
  club: Id | null = actor.club,
): Scope | null => {
  if (actor.user === null || actor.switchedOff.includes(resource)) return null
  if (isPlatformRight(actor, action, resource)) return 'all'
  const scope = rightsIn(actor, club)?.[resource]?.[action] ?? loginRights[resource]?.[action]
  // A name such as "toString" finds something on the table's prototype.
  return scope === 'all' || scope === 'linked' || scope === 'own' ? scope : null
}

/** The club that a record belongs to. One that names none, such as a new one, is in the actor's. */
export const clubOfRecord = (
  actor: Actor,
  resource: Resource,
  record?: AccessRecord,
): Id | null => {
  const club = resource === 'users' ? undefined : record?.[clubField(resource)]
  return club == null ? actor.club : idOf(club)
}

const canByClubRole = (
  actor: Actor,
  action: Action,
  resource: Resource,
  club: Id | null,
  record?: AccessRecord,
): boolean => {
  const scope = scopeOf(actor, action, resource, club)
  if (scope === null || !record) return scope !== null
  if (scope === 'all') {
    // A user row does not say which clubs it is in, so a shared one cannot be vouched for here.
    const isShared = resource === 'users' && actor.sharedUsers && !isPlatformAdmin(actor)
    return !isShared || action === 'create' || sameId(record.id, actor.user)
  }
  const owner = record[ownerField(resource, scope)]
  if (owner == null) return false
  const id = idOf(owner)
  return scope === 'own'
    ? sameId(id, actor.user)
    : linkedMembers(actor, resource).some((own) => sameId(own, id))
}

const isOwnMailing = (
  actor: Actor,
  action: Action,
  club: Id | null,
  record?: AccessRecord,
): boolean =>
  writesToGroups(actor, club) &&
  (!record ||
    action === 'create' ||
    (record.writer != null && sameId(idOf(record.writer), actor.user)))

/**
 * May the actor do this? With a record the answer is about that row; without one it is about
 * some row of the actor's club. Pure: it makes no query.
 */
export const can = (
  actor: Actor | null | undefined,
  action: Action,
  resource: Resource,
  record?: AccessRecord,
): boolean => {
  if (!actor) return false
  const club = clubOfRecord(actor, resource, record)
  return (
    canByClubRole(actor, action, resource, club, record) ||
    (resource === 'club-mailings' && isOwnMailing(actor, action, club, record)) ||
    groupRolesIn(actor, club).some(
      (role) =>
        role.rights[resource]?.[action] === 'group' &&
        (!record || reaches(role, action, resource, record)),
    )
  )
}

/** The widest scope of a right, roles in groups included. */
const widestScope = (actor: Actor, action: Action, resource: Resource): Scope | null => {
  const scope = scopeOf(actor, action, resource)
  const isInGroups =
    resource === 'club-mailings'
      ? writesToGroups(actor, actor.club)
      : groupRolesWith(actor, action, resource, actor.club).length > 0
  return scope !== 'all' && isInGroups ? 'group' : scope
}

/** Everything that the actor may do in their club, by resource and action. */
export const permissionsOf = (actor: Actor): Partial<Record<Resource, Rights>> =>
  Object.fromEntries(
    resources.flatMap((resource) => {
      const granted = actions.flatMap((action) => {
        const scope = widestScope(actor, action, resource)
        return scope ? [[action, scope] as const] : []
      })
      return granted.length > 0 ? [[resource, Object.fromEntries(granted)] as const] : []
    }),
  )

/** Why `can` says no, for the log. */
export const reasonForDenial = (actor: Actor, action: Action, resource: Resource): string => {
  if (actor.user === null) return 'not_logged_in'
  if (can(actor, action, resource)) return 'out_of_scope'
  if (permissionSetIn(actor, actor.club)) return 'not_in_permission_set'
  const hasUnknownSet = actor.assignments.some(({ permissionSet }) => permissionSet === null)
  return hasUnknownSet ? 'unknown_permission_set' : 'no_role'
}

/** Where there are several clubs, the site is none of their admins' business. */
export const runsInstallation = (actor: Actor): boolean =>
  isPlatformAdmin(actor) || (!actor.sharedUsers && scopeOf(actor, 'update', 'clubs') === 'all')
