import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { setsThatMay } from '../../access/permissionSets.ts'
import { asSystem } from '../store/records.ts'

/** The users whose role in the club lets them decide on applications. */
export const reviewersOf = async (req: PayloadRequest, club: Id): Promise<Id[]> => {
  const assignments = await asSystem(req, 'role-assignments').all({
    club: { equals: club },
    'role.permissionSet': { in: setsThatMay('update', 'join-requests') },
  })
  return assignments.map(({ user }) => user)
}
