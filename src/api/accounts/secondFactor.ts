import { z } from 'zod'

import { endSessions, listSessions } from '../../../domain/accounts/ownSessions.ts'
import {
  beginSetUp,
  confirmSetUp,
  recoveryCodesLeft,
  resetFactor,
  verifySession,
} from '../../../domain/accounts/secondFactor.ts'
import { requireLogin } from '../../../domain/actor/gate.ts'
import { named, sure } from '../shared/graphQLTypes.ts'
import { operation, type Operations, publicCost } from '../shared/route.ts'
import { aKey, aStatus, aText } from '../shared/schemas.ts'

const withCode = { body: z.object({ code: z.string().max(100) }), cost: publicCost }

export const factorOperations = {
  'GET /club/second-factor': operation({
    summary: 'Whether the caller has a second factor, and this session has given a code',
    answer: named('ClubSecondFactor', {
      isSetUp: sure(z.boolean()),
      awaitsCode: sure(z.boolean()),
      recoveryCodesLeft: sure(z.int()),
    }),
    graphQL: 'clubSecondFactor',
    run: async (req) => {
      const { secondFactor, user } = await requireLogin(req)
      const left = await recoveryCodesLeft(req, user)
      return {
        isSetUp: left !== null,
        awaitsCode: secondFactor === 'unverified',
        recoveryCodesLeft: left ?? 0,
      }
    },
  }),
  'POST /club/second-factor': operation({
    summary: 'Begin to set up an authenticator app',
    answer: named('ClubSecondFactorSetUp', { uri: aText.describe('An `otpauth:` URI.') }),
    refuses: ['no_session'],
    graphQL: 'clubBeginSecondFactor',
    cost: publicCost,
    run: beginSetUp,
  }),
  'POST /club/second-factor/confirm': operation({
    ...withCode,
    summary: 'Finish the set-up with the app’s first code',
    answer: named('ClubRecoveryCodes', { recoveryCodes: z.array(aText) }),
    refuses: ['no_second_factor', 'no_session'],
    graphQL: 'clubConfirmSecondFactor',
    run: (req, { body }) => confirmSetUp(req, body.code),
  }),
  'POST /club/second-factor/verify': operation({
    ...withCode,
    summary: 'Verify this session with the app’s code or a recovery code',
    answer: aStatus('verified'),
    refuses: ['no_second_factor', 'no_session', 'rate_limited'],
    graphQL: 'clubVerifySecondFactor',
    run: async (req, { body }) => {
      await verifySession(req, body.code)
      return { status: 'verified' as const }
    },
  }),
  'POST /club/second-factor/reset': operation({
    summary: 'Remove a second factor',
    body: z.object({ user: aKey.optional().describe('By default the caller.') }),
    answer: aStatus('removed'),
    refuses: ['beyond_own_rights', 'credentials_forbidden', 'higher_rank', 'no_second_factor'],
    graphQL: 'clubResetSecondFactor',
    cost: publicCost,
    run: async (req, { body }) => {
      await resetFactor(req, body.user)
      return { status: 'removed' as const }
    },
  }),
  'GET /club/sessions': operation({
    summary: 'Where the caller is logged in',
    answer: named('ClubSessions', {
      docs: z.array(
        named('ClubSession', {
          id: aText,
          device: z.string().nullable(),
          createdAt: aText,
          expiresAt: aText,
          isCurrent: sure(z.boolean()),
        }),
      ),
    }),
    graphQL: 'clubSessions',
    run: async (req) => ({ docs: await listSessions(req) }),
  }),
  'POST /club/sessions/end': operation({
    summary: 'End one of the caller’s sessions',
    body: z.object({ session: z.string().optional().describe('By default all but this one.') }),
    answer: named('ClubSessionsEnded', { ended: sure(z.int()) }),
    graphQL: 'clubEndSessions',
    cost: publicCost,
    run: (req, { body }) => endSessions(req, body.session),
  }),
} satisfies Operations
