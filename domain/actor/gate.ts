import type { PayloadRequest } from 'payload'

import { type Actor, type Id, idOf, type Ref } from '../../access/actor.ts'
import { accountObstacle, type Obstacle, obstacleIn } from '../../access/gate.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { fieldLabel, type Refusal, refusal, type RefusalCode } from '../refusal.ts'
import { isId } from '../store/postgres.ts'
import { loadActor, userIdOf } from './loadActor.ts'

const obstacleRefusal = (req: PayloadRequest, obstacle: Obstacle): Refusal =>
  // A user of another auth collection is logged in, though not to us.
  refusal(req, obstacle === 'login_required' && req.user ? 'forbidden' : obstacle)

/** For a step that needs a verified login, and no club. */
export const requireLogin = async (req: PayloadRequest): Promise<Actor & { user: Id }> => {
  const actor = await loadActor(req)
  const { accountState, user } = actor
  if (user === null) throw obstacleRefusal(req, 'login_required')
  if (accountState === 'unverified') throw obstacleRefusal(req, 'account_unverified')
  return { ...actor, user }
}

/** For a change of a credential, an e-mail address or a mandate. */
export const refuseUnverifiedSession = async (req: PayloadRequest): Promise<void> => {
  if ((await loadActor(req)).secondFactor === 'unverified')
    throw refusal(req, 'second_factor_required')
}

/** Login, account state and club. Returns the club: the one named, or else the actor's. */
export const requireClub = async (req: PayloadRequest, named?: Ref | null): Promise<Id> => {
  const actor = await loadActor(req)
  const club = named == null ? actor.club : idOf(named)
  const obstacle = obstacleIn(actor, club)
  if (obstacle && actor.secondFactor) throw refusal(req, 'second_factor_required')
  if (obstacle) throw obstacleRefusal(req, obstacle)
  if (!isId(req.payload, 'clubs', club)) throw refusal(req, 'not_in_club')
  return club
}

/** An earlier step than the permission that a request was refused for, if it fails at one. */
export const earlierRefusal = async (req: PayloadRequest): Promise<Refusal | null> => {
  const actor = await loadActor(req)
  const obstacle = actor.clubPicked ? obstacleIn(actor, actor.club) : accountObstacle(actor)
  return obstacle && obstacleRefusal(req, obstacle)
}

export interface Denial {
  action: Action
  resource: Resource
  reason: string
  field?: string
}

/** Ids and names of ours only: never what was sent. */
export const logDenial = (req: PayloadRequest, denial: Denial): void => {
  req.payload.logger.debug({ msg: 'payload-club: access denied', actor: userIdOf(req), ...denial })
}

/** A refusal that is logged with its code as the reason. */
export const deny = (req: PayloadRequest, denial: Denial & { reason: RefusalCode }): Refusal => {
  logDenial(req, denial)
  return refusal(req, denial.reason)
}

/** The same, for a field that the caller may not write. */
export const denyField = (
  req: PayloadRequest,
  denial: Required<Omit<Denial, 'reason'>>,
): Refusal => {
  logDenial(req, { ...denial, reason: 'field_rule' })
  return refusal(req, 'field_forbidden', { field: fieldLabel(req, denial.field) })
}
