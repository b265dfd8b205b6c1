import type { PayloadRequest } from 'payload'

import { type Id, rightsOfGrant } from '../../access/actor.ts'
import { grantOfRole } from '../accounts/roleGrants.ts'
import { asSystem } from '../store/records.ts'

/** The users whose role in the club lets them decide on applications. */
export const reviewersOf = async (req: PayloadRequest, club: Id): Promise<Id[]> => {
  const reviewing = []
  for (const role of await asSystem(req, 'roles').all({ club: { equals: club } })) {
    if (rightsOfGrant(await grantOfRole(req, role))['join-requests']?.update)
      reviewing.push(role.id)
  }
  const assignments = await asSystem(req, 'role-assignments').all({ role: { in: reviewing } })
  return assignments.map(({ user }) => user)
}
