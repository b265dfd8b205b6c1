import { isolateObjectProperty, type PayloadRequest } from 'payload'

import {
  type Actor,
  type Assignment,
  type CustomSet,
  type Grant,
  type Id,
  nobody,
  permissionSetIn,
  sameId,
  toPermissionSet,
} from '../../access/actor.ts'
import { capabilitiesOfRole, type CapabilityOverrides } from '../../access/capabilities.ts'
import { completeRights } from '../../access/customSets.ts'
import { completeLimits } from '../../access/fieldRules.ts'
import { exceedsOwnData } from '../../access/granting.ts'
import { grantInGroup } from '../../access/groupRoles.ts'
import { pagesOf } from '../../access/pages.ts'
import { defaultRoleKey, rankOf, rightsOfSet } from '../../access/permissionSets.ts'
import { spokenToInformally } from '../refusal.ts'
import { type ClubSettings, settingsOf, verifiesLogins } from '../settings.ts'
import type { User } from '../store/records.ts'
import { type ActorRow, isClosed, readActorRow } from './actorRow.ts'
import { pickedClubOf, switchedClubOf, todayIn } from './findClub.ts'
import { isOver } from './roleEnds.ts'
import { sessionOf } from './sessionTables.ts'

/** The parts of a role that decide what it grants. */
export interface GrantingRole {
  key: string | null
  permissionSet: string
  capabilities: CapabilityOverrides | null
  customSet: CustomSet | null
}

/** With `customPermissionSets` off, a role on such a set grants nothing, and not its base instead. */
export const toGrant = (settings: ClubSettings, { customSet, ...role }: GrantingRole): Grant => {
  const permissionSet =
    customSet && !settings.customPermissionSets ? null : toPermissionSet(role.permissionSet)
  return {
    permissionSet,
    ...(customSet &&
      permissionSet && {
        customSet: {
          rights: completeRights(customSet.rights),
          pages: customSet.pages,
          ...(customSet.fields?.members && {
            fields: { members: completeLimits(customSet.fields.members) },
          }),
        },
      }),
    capabilities: capabilitiesOfRole({ ...role, permissionSet }, settings.capabilities),
  }
}

/** Serial ids collide between auth collections: customer 7 is not user 7. */
export const userIdOf = ({ payload, user }: PayloadRequest): Id | null =>
  user?.collection === settingsOf(payload).slugs.users ? user.id : null

/** A view of the request, in the same transaction, as another user or as nobody. */
export const actingAs = (req: PayloadRequest, user: User | null): PayloadRequest => {
  const acting = isolateObjectProperty(req, ['user', 'headers', 'searchParams'])
  const login = user && { ...user, collection: settingsOf(req).slugs.users }
  // The club that the visitor has picked says nothing about this user.
  return Object.assign(acting, {
    user: login,
    headers: new Headers(),
    searchParams: new URLSearchParams(),
  })
}

/** The request's user, as a record keeps them after their login is gone. */
export const signatureOf = (req: PayloadRequest): { id: Id | null; display: string | null } => {
  const id = userIdOf(req)
  const login = id === null ? null : (req.user as Partial<User>)
  return { id, display: login?.email ?? login?.username ?? null }
}

const isUnverified = ({ payload, user }: PayloadRequest): boolean =>
  verifiesLogins(payload) && (user as Partial<User> | null)?._verified === false

/** The club that the request names. One that only the switcher names counts while the user is in it. */
const pickOf = (req: PayloadRequest, row: ActorRow): Pick<Actor, 'club' | 'clubPicked'> => {
  const { assignments, level, oldestClubs, pickedClub } = row
  const mayEnter =
    rankOf(level) >= rankOf('admin') || assignments.some(({ club }) => sameId(club, pickedClub))
  if (pickedClubOf(req) !== null || (pickedClub !== null && mayEnter))
    return { club: pickedClub, clubPicked: true }
  return { club: assignments[0]?.club ?? oldestClubs[0] ?? null, clubPicked: false }
}

/** What someone is left with after their exit, also where the default role reads the whole club, or without a second factor. */
const atMostOwnData = (settings: ClubSettings, role: GrantingRole): Grant => {
  const grant = toGrant(settings, role)
  if (!exceedsOwnData(grant)) return grant
  const fields = role.customSet?.fields
  const customSet = fields ? { rights: rightsOfSet.own_data, pages: null, fields } : null
  return toGrant(settings, { ...role, permissionSet: 'own_data', customSet })
}

const toAssignment = (settings: ClubSettings, row: ActorRow['assignments'][number]): Assignment => {
  const { club, end, groupRoles: inGroups, held } = row
  if (!end && !inGroups && !row.leads) return { club, role: held.role, ...toGrant(settings, held) }
  const today = todayIn(row)
  const groupRoles = (inGroups ?? []).flatMap(({ firstDay, held: each, lastDay, ...place }) => {
    const grant = grantInGroup(toGrant(settings, each))
    return grant && (firstDay ?? '') <= today && !isOver(lastDay, today)
      ? { ...place, ...grant, role: each.role, today }
      : []
  })
  const leads = (row.leads ?? []).flatMap(({ group, lastDay }) =>
    isOver(lastDay, today) ? [] : group,
  )
  return {
    club,
    ...(leads.length > 0 && { leads }),
    ...(end && isOver(end.lastDay, today)
      ? { role: end.then.role, ...atMostOwnData(settings, end.then) }
      : { role: held.role, ...toGrant(settings, held) }),
    ...(groupRoles.length > 0 && { groupRoles }),
  }
}

/** Null where that takes nothing away. What a club lets every member do stays. */
const withoutFactor = (
  settings: ClubSettings,
  { groupRoles, leads, ...assignment }: Assignment,
  isDefaultRole: boolean,
): Assignment | null => {
  const { club, customSet = null, permissionSet, role } = assignment
  const plain = { key: null, capabilities: null, customSet: null, permissionSet: 'own_data' }
  const granted = toGrant(settings, plain).capabilities
  const capabilities = assignment.capabilities.filter(
    (id) => granted.includes(id) || (isDefaultRole && !exceedsOwnData(assignment)),
  )
  const hasMore = exceedsOwnData(assignment) || capabilities.length < assignment.capabilities.length
  if (!permissionSet || !(hasMore || groupRoles || leads)) return null
  const grant = atMostOwnData(settings, { ...plain, permissionSet, customSet })
  return { club, role, ...grant, capabilities }
}

type Held = Pick<Actor, 'assignments' | 'level' | 'secondFactor'>

const heldBy = (req: PayloadRequest, row: ActorRow): Held => {
  const settings = settingsOf(req)
  const awaitsCode = row.hasFactor && !row.isVerified && sessionOf(req) !== null
  const isBarred = (needsFactor: boolean | null): boolean =>
    awaitsCode || (!row.hasFactor && needsFactor === true)
  const level = isBarred(row.staffNeedsFactor) ? null : row.level
  const held = row.assignments.map((each) => {
    const whole = toAssignment(settings, each)
    const isDefault = each.held.key === defaultRoleKey || whole.role !== each.held.role
    return {
      whole,
      less: isBarred(each.needsFactor) ? withoutFactor(settings, whole, isDefault) : null,
    }
  })
  const isMissing =
    level !== row.level ||
    held.some(({ less }) => less && (row.pickedClub === null || less.club === row.pickedClub))
  return {
    level,
    assignments: held.map(({ less, whole }) => less ?? whole),
    ...((awaitsCode || isMissing) && { secondFactor: awaitsCode ? 'unverified' : 'missing' }),
  }
}

const toActor = (req: PayloadRequest, user: Id, stored: ActorRow): Actor => {
  const settings = settingsOf(req)
  const { capabilities, customPermissionSets, multiClub, pages } = settings
  const unverified = isUnverified(req)
  const row = unverified
    ? { ...stored, level: null, assignments: [], members: [], paysFor: null, restrictedFields: [] }
    : stored
  const verifiedState =
    row.level !== null || row.assignments.length > 0 ? 'active' : 'verified_pending_club'
  const held = heldBy(req, row)
  const actor: Actor = {
    user,
    accountState: unverified ? 'unverified' : verifiedState,
    ...held,
    platformCapabilities:
      rankOf(held.level) >= rankOf('admin') ? capabilities.map(({ id }) => id) : [],
    switchedOff: [
      ...(multiClub && !unverified ? [] : (['club-requests'] as const)),
      ...(customPermissionSets ? [] : (['permission-sets'] as const)),
    ],
    ...pickOf(req, row),
    members: row.members,
    ...(row.paysFor && { paysFor: row.paysFor }),
    restrictedFields: row.restrictedFields,
    // A second club is kept apart even where the host never turned `multiClub` on.
    sharedUsers: multiClub || row.oldestClubs.length > 1,
    pages: [],
  }
  return { ...actor, pages: pagesOf(actor, pages) }
}

/**
 * Payload copies and proxies `req` and replaces `req.context`; the data loader is the one object
 * that is the same throughout a request. Nested calls can swap the user and the session, hence the inner map.
 */
const actorsByRequest = new WeakMap<object, Map<string, Promise<Actor>>>()
const actorsByUser = new WeakMap<object, Actor>()

const actorsOf = ({ payloadDataLoader }: PayloadRequest): Map<string, Promise<Actor>> => {
  const actors = actorsByRequest.get(payloadDataLoader) ?? new Map<string, Promise<Actor>>()
  actorsByRequest.set(payloadDataLoader, actors)
  return actors
}

/** The actor behind a request. The first call costs one statement; later ones cost nothing. */
export const loadActor = async (req: PayloadRequest): Promise<Actor> => {
  const user = userIdOf(req)
  if (user === null) return nobody
  const actors = actorsOf(req)
  const key = JSON.stringify([user, sessionOf(req)])
  let loading = actors.get(key)
  if (!loading) {
    const picked = pickedClubOf(req) ?? switchedClubOf(req)
    loading = readActorRow(req, user, picked).then((row) => {
      const loaded = isClosed(row) ? nobody : toActor(req, user, row)
      const isInformal = row.assignments.some(
        ({ club, informal }) => informal && club === loaded.club,
      )
      if (req.user && isInformal && permissionSetIn(loaded, loaded.club) === 'own_data')
        spokenToInformally.add(req.user)
      return loaded
    })
    actors.set(key, loading)
  }
  const actor = await loading
  if (req.user) actorsByUser.set(req.user, actor)
  return actor
}

/** After rights changed, or may have: the next check loads them again. */
export const forgetActors = (req: PayloadRequest): void => {
  actorsOf(req).clear()
}

/**
 * For `admin.hidden`, which is synchronous and sees only the user. The panel works out every
 * permission before it asks, so the actor is loaded by then.
 */
export const loadedActorOf = (user: object | null | undefined): Actor =>
  (user && actorsByUser.get(user)) ?? nobody
