import {
  type Actor,
  assignmentIn,
  type Id,
  isPlatformAdmin,
  permissionSetIn,
  sameId,
} from './actor.ts'
import { type Capability, hasCapability } from './capabilities.ts'

/*
 * A request is decided in steps: login, account state, club, permission or capability, budget,
 * quota, visibility. These are the steps that need no query.
 */

export type Obstacle = 'account_pending' | 'account_unverified' | 'login_required' | 'not_in_club'

export const accountObstacle = ({ accountState }: Actor): Obstacle | null => {
  if (accountState === null) return 'login_required'
  if (accountState === 'active') return null
  return accountState === 'unverified' ? 'account_unverified' : 'account_pending'
}

/** The first step at which the actor fails before any right in the club is looked at. */
export const obstacleIn = (actor: Actor, club: Id | null): Obstacle | null => {
  const isOutside = club === null || (actor.clubPicked && !sameId(club, actor.club))
  const belongs = !isOutside && (isPlatformAdmin(actor) || assignmentIn(actor, club))
  return accountObstacle(actor) ?? (belongs ? null : 'not_in_club')
}

/** With no capability named, a role in the club is enough. So it is in `log` mode. */
export const passesGate = (
  actor: Actor,
  capability: Capability | undefined,
  club: Id | null,
): boolean =>
  permissionSetIn(actor, club) !== null &&
  (capability?.mode !== 'enforce' || hasCapability(actor, capability.id, club))
