import type { Where } from 'payload'

import { type Actor, isPlatformAdmin, standingsOf } from './actor.ts'
import type { Capability } from './capabilities.ts'
import { passesGate } from './gate.ts'
import { rightsOfSet } from './permissionSets.ts'

/* Who reaches which row of a host's collection that `clubScoped` has wrapped. */

export type Visibility = 'club' | 'official' | 'private'

export interface ScopedCapabilities {
  create: Capability
  /** With none, everyone with a role reads. */
  read?: Capability
  update: Capability
  delete: Capability
}

/** The rows of the actor's own clubs. A private row whose owner is gone falls to the admins. */
const rowsInClubs = (actor: Actor, capability: Capability | undefined): Where[] =>
  standingsOf(actor)
    .filter(({ club }) => passesGate(actor, capability, club))
    .map(({ club, rights }): Where => {
      if (isPlatformAdmin(actor)) return { club: { equals: club } }
      const owners: Where[] = [{ owner: { equals: actor.user } }]
      if (rights === rightsOfSet.admin) owners.push({ owner: { exists: false } })
      const own: Where = { and: [{ visibility: { equals: 'private' } }, { or: owners }] }
      return {
        and: [{ club: { equals: club } }, { or: [{ visibility: { equals: 'club' } }, own] }],
      }
    })

const reachesEveryClub = (actor: Actor): boolean => isPlatformAdmin(actor) && !actor.clubPicked

export const visibleRows = (actor: Actor, capability: Capability | undefined): boolean | Where => {
  if (reachesEveryClub(actor)) return true
  const own = rowsInClubs(actor, capability)
  if (own.length === 0 && actor.level === null) return false
  return { or: [...own, { visibility: { equals: 'official' } }] }
}

/** Official rows are the platform admins' alone. A write answers with the row, so it takes reading too. */
export const writableRows = (
  actor: Actor,
  needs: ScopedCapabilities,
  action: 'delete' | 'update',
): boolean | Where => {
  if (reachesEveryClub(actor)) return true
  const [writable, readable] = [rowsInClubs(actor, needs[action]), rowsInClubs(actor, needs.read)]
  if (writable.length === 0 || readable.length === 0) return false
  const own: Where = { and: [{ or: writable }, { or: readable }] }
  return isPlatformAdmin(actor) ? { or: [own, { visibility: { equals: 'official' } }] } : own
}
