import type { Where } from 'payload'

import {
  type Actor,
  type Id,
  isPlatformAdmin,
  linkedMembers,
  rightsIn,
  type Standing,
  standingsOf,
} from './actor.ts'
import { clubField, isPlatformRight, ownerField } from './can.ts'
import { groupRolesWith, groupsReached, reaches } from './groupRoles.ts'
import { type Action, loginRights, type Resource } from './permissionSets.ts'
import { receivedBy, writesToGroups } from './writers.ts'

/** A hidden join on users to their role assignments, through which a club finds its logins. */
export const userAssignmentsField = 'clubAssignments'

const everyRow = (actor: Actor, resource: Resource, club: Standing['club']): true | Where => {
  if (club === null) return true
  if (resource !== 'users') return { [clubField(resource)]: { equals: club } }
  if (!actor.sharedUsers || isPlatformAdmin(actor)) return true
  return { [`${userAssignmentsField}.club`]: { equals: club } }
}

/** The current members of some groups, and some members besides. */
export interface MembersReached {
  club: Id
  groups: Id[]
  today: string
  besides: Id[]
  /** To be asked of each row that the rest of the query finds, and not looked up from the groups. A search asks of its entries. */
  perRow?: 'entry' | 'member'
}

/**
 * No filter of Payload's says this, so an operator of ours reads it. It hangs on a column of members,
 * and so holds through a relationship too. It is in a Map, which no request can send.
 */
const membersReached = (reached: MembersReached): Where => ({
  sortName: { equals: new Map([['reached', reached]]) },
})

export const membersReachedIn = (value: unknown): MembersReached | undefined =>
  value instanceof Map ? (value.get('reached') as MembersReached) : undefined

const reachedAt = ({ sortName }: Where): MembersReached | undefined =>
  membersReachedIn((sortName as { equals?: unknown } | undefined)?.equals)

/** The club of the groups to whose members a whole Where is limited, if it is. */
export const clubOfSection = (where: Where): Id | undefined =>
  reachedAt(where)?.club ?? where.and?.map(clubOfSection).find((club) => club !== undefined)

/** For a query that looks at fewer members than a section has, as a search mostly does. */
export const askingPerRow = (where: Where, perRow: MembersReached['perRow'] = 'member'): Where => {
  const reached = reachedAt(where)
  const { and, or } = where
  return {
    ...where,
    ...(reached && membersReached({ ...reached, perRow })),
    ...(and && { and: and.map((part) => askingPerRow(part, perRow)) }),
    ...(or && { or: or.map((part) => askingPerRow(part, perRow)) }),
  }
}

const rowsInGroups = (actor: Actor, action: Action, resource: Resource, club: Id): Where | null => {
  if (resource === 'club-mailings')
    return writesToGroups(actor, club) ? { writer: { equals: actor.user } } : null
  const roles = groupRolesWith(actor, action, resource, club)
  if (!roles[0]) return null
  const groups = groupsReached(actor, action, resource, club)
  if (resource === 'member-groups') return { group: { in: groups } }
  if (resource === 'groups') {
    const isReached = (id: Id): boolean =>
      roles.some((role) => reaches(role, action, resource, { id }))
    return { id: { in: action === 'delete' ? groups.filter(isReached) : groups } }
  }
  // One condition for both, which Postgres answers from the groups and not by a look at every member.
  const besides = rightsIn(actor, club)?.members?.[action] ? [...actor.members] : []
  return membersReached({ club, groups, today: roles[0].today, besides })
}

const rowsOfStanding = (
  actor: Actor,
  action: Action,
  resource: Resource,
  { club, rights }: Standing,
): (true | Where)[] => {
  const scope = rights[resource]?.[action]
  if (scope === 'all') return [everyRow(actor, resource, club)]
  const inGroups = club === null ? null : rowsInGroups(actor, action, resource, club)
  const parts = inGroups ? [inGroups] : []
  // The own user row comes with the login, whatever the club.
  if (scope && resource !== 'users' && !(inGroups && resource === 'members')) {
    const owner =
      scope === 'own' ? { equals: actor.user } : { in: [...linkedMembers(actor, resource)] }
    parts.push(
      resource === 'club-mailings'
        ? receivedBy(actor.members)
        : { [ownerField(resource, scope)]: owner },
    )
  }
  return parts.map((part) => ({ and: [{ club: { equals: club } }, part] }))
}

/**
 * The rows on which the actor may perform an action: the query twin of `can`.
 * The result is fresh on every call, because Payload changes a Where in place.
 */
export const scopeToWhere = (actor: Actor, action: Action, resource: Resource): boolean | Where => {
  if (actor.user === null || actor.switchedOff.includes(resource)) return false
  if (isPlatformRight(actor, action, resource)) return true
  const parts = standingsOf(actor).flatMap((standing) =>
    rowsOfStanding(actor, action, resource, standing),
  )
  if (loginRights[resource]?.[action]) {
    parts.push({ [ownerField(resource, 'own')]: { equals: actor.user } })
  }
  const filters = parts.filter((part) => part !== true)
  if (filters.length < parts.length) return true
  return filters.length > 1 ? { or: filters } : (filters[0] ?? false)
}

/** Whether no row that the actor's own rows could point to is hidden from them. */
export const readsEveryRow = (actor: Actor, resource: Resource): boolean => {
  if (scopeToWhere(actor, 'read', resource) === true) return true
  const standings = standingsOf(actor)
  return (
    resource !== 'users' &&
    standings.length > 0 &&
    standings.every(({ rights }) => rights[resource]?.read === 'all')
  )
}
