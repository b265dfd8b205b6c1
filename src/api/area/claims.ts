import { z } from 'zod'

import { approveClaim, declineClaim, waitingClaims } from '../../../domain/area/claims.ts'
import { named, sure } from '../shared/graphQLTypes.ts'
import { operation, type Operations, publicCost as cost } from '../shared/route.ts'
import { aKey, anId, aStatus, aText } from '../shared/schemas.ts'

const aClaim = named('ClubClaim', {
  id: aText,
  email: aText,
  reason: z.string().nullable(),
  members: z.array(
    named('ClubClaimedMember', {
      id: anId,
      displayName: aText,
      birthDate: z.string().nullable(),
      isMinor: sure(z.boolean()),
    }),
  ),
})

export const claimOperations = {
  'GET /club/claims': operation({
    summary: 'The oldest 100 claims of a login that wait for an admin',
    answer: named('ClubClaims', { docs: z.array(aClaim) }),
    graphQL: 'clubClaims',
    cost,
    run: async (req) => ({ docs: await waitingClaims(req) }),
  }),
  'POST /club/claims/:id/approve': operation({
    summary: 'Make the login that an address has claimed',
    body: z.object({
      member: aKey.nullish().describe('Whose own login it is. By default the one adult.'),
      children: z.array(aKey).optional().describe('Whose guardian it is. By default the minors.'),
    }),
    answer: aStatus('granted'),
    refuses: ['email_in_use', 'higher_rank', 'quota_exceeded'],
    graphQL: 'approveClubClaim',
    cost,
    run: async (req, { body, id }) => {
      await approveClaim(req, id, body)
      return { status: 'granted' as const }
    },
  }),
  'POST /club/claims/:id/decline': operation({
    summary: 'Decline a claim',
    answer: aStatus('declined'),
    graphQL: 'declineClubClaim',
    cost,
    run: async (req, { id }) => {
      await declineClaim(req, id)
      return { status: 'declined' as const }
    },
  }),
} satisfies Operations
