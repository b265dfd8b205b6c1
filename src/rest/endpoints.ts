import type { Endpoint } from 'payload'
import { z } from 'zod'

import type { OwnResource } from '../../collections/shared/clubCollection.ts'
import { describeAccount } from '../../domain/accounts/describeAccount.ts'
import { firstClub } from '../../domain/clubs/findClub.ts'
import { approveJoinRequest, rejectJoinRequest } from '../../domain/joining/decideApplication.ts'
import { describeEntitlements } from '../../domain/plans/describeEntitlements.ts'
import { startClub } from '../host/startClub.ts'
import { accountEndpoints, invitationEndpoints } from './accounts.ts'
import { batchEndpoints, feeEndpoints } from './fees.ts'
import { joiningEndpoints } from './joining.ts'
import { oidcEndpoints } from './oidc.ts'
import { clubRequestEndpoints, onboardingEndpoints, ownRequestEndpoints } from './onboarding.ts'
import { parse, readBody } from './readBody.ts'
import { groupEndpoints, memberEndpoints } from './register.ts'
import { json } from './respond.ts'
import { importEndpoints, transferEndpoints } from './transfer.ts'

const health: Endpoint['handler'] = async (req) => {
  try {
    await startClub(req.payload)
    await firstClub(req)
    return json({ status: 'ok' })
  } catch {
    return json({ status: 'unavailable' }, 503)
  }
}

/** Monitors and link checkers ask with HEAD. */
const withHead = (endpoint: Endpoint): Endpoint[] =>
  // A sign-in's callback uses its code up.
  endpoint.method === 'get' && !endpoint.path.includes('/oidc/')
    ? [endpoint, { ...endpoint, method: 'head' }]
    : [endpoint]

const routes = (): Endpoint[] => [
  { method: 'get', path: '/club/health', handler: health },
  { method: 'get', path: '/club/me', handler: async (req) => json(await describeAccount(req)) },
  {
    method: 'get',
    path: '/me/entitlements',
    handler: async (req) => json(await describeEntitlements(req)),
  },
  ...onboardingEndpoints(),
  ...feeEndpoints(),
  ...joiningEndpoints(),
  ...accountEndpoints(),
  ...oidcEndpoints(),
]

export const clubEndpoints = (): Endpoint[] => routes().flatMap(withHead)

const rejection = z.object({ silent: z.union([z.boolean(), z.stringbool()]).optional() })

const endpointsByResource: Partial<Record<OwnResource, Endpoint[]>> = {
  members: [...memberEndpoints(), ...transferEndpoints()],
  'member-imports': importEndpoints(),
  groups: groupEndpoints(),
  invitations: invitationEndpoints(),
  'club-requests': clubRequestEndpoints(),
  'debit-batches': batchEndpoints(),
  'join-requests': [
    ...ownRequestEndpoints(),
    {
      method: 'post',
      path: '/:id/approve',
      handler: async (req) =>
        json({ doc: await approveJoinRequest(req, req.routeParams?.id, await readBody(req, req)) }),
    },
    {
      method: 'post',
      path: '/:id/reject',
      handler: async (req) => {
        const options = parse(req, rejection, await readBody(req, req))
        return json({ doc: await rejectJoinRequest(req, req.routeParams?.id, options) })
      },
    },
  ],
}

export const collectionEndpoints = (resource: OwnResource): Endpoint[] => [
  ...(endpointsByResource[resource] ?? []),
]
