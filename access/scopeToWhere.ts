import type { Where } from 'payload'

import { type Actor, isPlatformAdmin, type Standing, standingsOf } from './actor.ts'
import { clubField, isPlatformRight, ownerField } from './can.ts'
import { type Action, loginRights, type Resource } from './permissionSets.ts'

/** A hidden join on users to their role assignments, through which a club finds its logins. */
export const userAssignmentsField = 'clubAssignments'

const everyRow = (actor: Actor, resource: Resource, club: Standing['club']): true | Where => {
  if (club === null) return true
  if (resource !== 'users') return { [clubField(resource)]: { equals: club } }
  if (!actor.sharedUsers || isPlatformAdmin(actor)) return true
  return { [`${userAssignmentsField}.club`]: { equals: club } }
}

const rowsOfStanding = (
  actor: Actor,
  action: Action,
  resource: Resource,
  { club, rights }: Standing,
): (true | Where)[] => {
  const scope = rights[resource]?.[action]
  if (!scope) return []
  if (scope === 'all') return [everyRow(actor, resource, club)]
  // The own user row comes with the login, whatever the club.
  if (resource === 'users') return []
  const owner = scope === 'own' ? { equals: actor.user } : { in: [...actor.members] }
  return [{ and: [{ club: { equals: club } }, { [ownerField(resource, scope)]: owner }] }]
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
