import type { Where } from 'payload'

import type { Actor } from './actor.ts'

/** All that someone outside a club is told of it. */
export const directoryFields: readonly string[] = ['name', 'slug']

export const listedClubs = (): Where => ({ listed: { equals: true } })

/** With no club of their own, a login reads the directory through the collection itself. */
export const readsOnlyDirectory = (actor: Actor): boolean =>
  actor.accountState === 'verified_pending_club' && !actor.switchedOff.includes('club-requests')
