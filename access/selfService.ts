import type { Where } from 'payload'

import { type Actor, type Id, idOf, permissionSetIn, sameId, standingsOf } from './actor.ts'
import { type AccessRecord, clubOfRecord } from './can.ts'
import type { Action, Resource } from './permissionSets.ts'
import { scopeToWhere } from './scopeToWhere.ts'

/*
 * Two rights beyond the table. Whoever may import undoes the imports that they ran. And whatever their role, people put themselves and their children
 * into a group that is open to join, and take them out again.
 */

/** Whether the group is open is for a hook to check, which can look it up. */
export const isOwnMembership = (
  actor: Actor,
  resource: Resource,
  record: AccessRecord,
): boolean => {
  const { member } = record
  return (
    resource === 'member-groups' &&
    member != null &&
    actor.members.some((own) => sameId(own, idOf(member))) &&
    permissionSetIn(actor, clubOfRecord(actor, resource, record)) !== null
  )
}

const leavableMemberships = (actor: Actor): Where => ({
  and: [
    { club: { in: standingsOf(actor).map(({ club }) => club) } },
    { member: { in: [...actor.members] } },
    { 'group.openToJoin': { equals: true } },
  ],
})

/**
 * `scopeToWhere`, widened for one named membership. The panel asks without naming a row, and so
 * offers its create and delete buttons by the table alone.
 */
export const withSelfService = (
  actor: Actor,
  action: Action,
  resource: Resource,
  {
    data,
    id,
    starter = 'startedBy',
  }: {
    id?: Id
    data?: AccessRecord | null
    /** The name that `startedBy` has. */ starter?: string
  },
): boolean | Where => {
  const rows = scopeToWhere(actor, action, resource)
  if (rows !== true && resource === 'member-imports' && action === 'update' && id !== undefined) {
    const clubs = standingsOf(actor).flatMap(({ club, rights }) =>
      rights[resource]?.create ? club : [],
    )
    const own: Where = { and: [{ club: { in: clubs } }, { [starter]: { equals: actor.user } }] }
    return clubs.length > 0 ? { or: [own, ...(rows ? [rows] : [])] } : rows
  }
  if (rows === true || resource !== 'member-groups') return rows
  if (action === 'create' && data && isOwnMembership(actor, resource, data)) return true
  if (action !== 'delete' || id === undefined || standingsOf(actor).length === 0) return rows
  return { or: [leavableMemberships(actor), ...(rows ? [rows] : [])] }
}

/** All that someone outside a club is told of it. */
export const directoryFields: readonly string[] = ['name', 'slug']

export const listedClubs = (): Where => ({ listed: { equals: true } })

/** With no club of their own, a login reads the directory through the collection itself. */
export const readsOnlyDirectory = (actor: Actor): boolean =>
  actor.accountState === 'verified_pending_club' && !actor.switchedOff.includes('club-requests')
