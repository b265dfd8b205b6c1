import {
  type Actor,
  assignmentIn,
  type CustomSet,
  fieldLimitsIn,
  type Grant,
  type Id,
  isPlatformAdmin,
  rightsIn,
  rightsOfGrant,
  shownToPayer,
} from './actor.ts'
import { hasCapability, quotaBypass } from './capabilities.ts'
import { listRights } from './customSets.ts'
import { isUnder } from './pages.ts'
import { covers, type RightsByResource, rightsOfSet } from './permissionSets.ts'

/* Nobody grants what they lack. */

export const holdsRights = (actor: Actor, club: Id, rights: RightsByResource): boolean => {
  const held = rightsIn(actor, club)
  return listRights(rights).every(
    ({ action, resource, scope }) =>
      covers(held?.[resource]?.[action], scope) ||
      // A set that is older than payments, invoices and mailings can still give the role with which members see their own.
      (scope === 'linked' &&
        (resource === 'club-mailings' ||
          (shownToPayer.includes(resource) && covers(held?.['fee-cycles']?.read, scope)))),
  )
}

export const holdsPages = (actor: Actor, club: Id, pages: CustomSet['pages']): boolean => {
  const held = isPlatformAdmin(actor) ? null : assignmentIn(actor, club)?.customSet?.pages
  return !held || (pages?.every((page) => isUnder(page, held)) ?? false)
}

/** Whether a set is denied all of the register's fields that the actor is. */
export const holdsFields = (
  actor: Actor,
  club: Id,
  { fields, rights }: Pick<CustomSet, 'fields' | 'rights'>,
): boolean =>
  Object.entries(fieldLimitsIn(actor, club) ?? {}).every(([name, own]) => {
    const limit = fields?.members?.[name]
    return own === 'hidden'
      ? limit === own || rights.members?.read !== 'all'
      : limit !== undefined || rights.members?.update !== 'all'
  })

/** Whether the actor has every right of a role, and so may take it from someone. */
export const standsAsHigh = (actor: Actor, club: Id, grant: Grant): boolean =>
  holdsRights(actor, club, rightsOfGrant(grant)) &&
  holdsFields(actor, club, { ...grant.customSet, rights: rightsOfGrant(grant) })

/** Whether the actor may give someone the role. */
export const holdsGrant = (actor: Actor, club: Id, grant: Grant): boolean =>
  standsAsHigh(actor, club, grant) &&
  holdsPages(actor, club, grant.customSet?.pages ?? null) &&
  grant.capabilities.every((id) => hasCapability(actor, id, club))

/** Whether the actor may grant, revoke or clear the capability on a role. */
export const mayDecideCapability = (actor: Actor, club: Id, id: string): boolean =>
  hasCapability(actor, id, club) && (id !== quotaBypass || actor.level === 'superadmin')

/** Every login gets the default role, so it may read the club, and change only what own_data does. */
export const suitsDefaultRole = (grant: Grant): boolean =>
  (grant.permissionSet === 'own_data' || grant.permissionSet === 'read_only') &&
  listRights(rightsOfGrant(grant)).every(({ action, resource, scope }) =>
    [rightsOfSet.own_data, rightsOfSet.read_only].some((set) =>
      covers(set[resource]?.[action], scope),
    ),
  )

export const exceedsOwnData = (grant: Grant): boolean =>
  listRights(rightsOfGrant(grant)).some(
    ({ action, resource, scope }) => !covers(rightsOfSet.own_data[resource]?.[action], scope),
  )

/** A member or a guardian with nothing else to do, in any club. */
export const isPlainMember = ({ assignments, level, members, secondFactor }: Actor): boolean =>
  level === null &&
  !secondFactor &&
  members.length > 0 &&
  assignments.length > 0 &&
  assignments.every((each) => !exceedsOwnData(each) && !each.groupRoles)
