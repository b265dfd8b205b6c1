import { z } from 'zod'

import type { Actor } from '../../access/actor.ts'
import { permissionSets } from '../../access/permissionSets.ts'
import { describeAccount } from '../../domain/accounts/describeAccount.ts'
import { loginOfPasswordLink, setFirstPassword } from '../../domain/accounts/passwordLink.ts'
import { describeOwnAddress, resendAddressLink } from '../../domain/accounts/provedAddresses.ts'
import { loggedIn } from '../../domain/accounts/session.ts'
import type { Visit } from '../../domain/forms/questions.ts'
import type { Refusal } from '../../domain/refusal.ts'
import { accountTexts } from '../../translations/accounts.ts'
import { passwordPage } from '../pages/accounts.ts'
import { welcomePage } from '../pages/shared/noticePages.ts'
import { named, sure } from './shared/graphQLTypes.ts'
import {
  onDeadLink,
  operation,
  type Operations,
  pageOperation,
  publicCost,
} from './shared/route.ts'
import { aClub, anAccountState, anId, aStatus, aText } from './shared/schemas.ts'

const anAccount = named('ClubAccount', {
  accountState: sure(anAccountState),
  club: aClub.nullable(),
  role: named('ClubRoleSummary', { id: anId, name: aText }).nullable(),
  permissionSet: z.enum(permissionSets).nullable(),
  members: z.array(anId).readonly(),
  permissions: z.record(z.string(), z.unknown()).describe('A scope by resource and action.'),
  pages: z.array(aText).readonly(),
  actor: z.custom<Actor>().describe('What `can` takes.'),
})

const showPassword = async (visit: Visit, token: string, error?: Refusal): Promise<Response> =>
  passwordPage(visit, (await loginOfPasswordLink(visit, token)).name, { error })

const link = {
  refuses: ['link_expired'],
  refused: onDeadLink(accountTexts.deadPasswordLink, (visit, error, { token }) =>
    showPassword(visit, token, error),
  ),
} as const

export const accountOperations = {
  'GET /club/me': operation({
    summary: 'Who the caller is, and what they may do',
    answer: anAccount,
    graphQL: 'clubMe',
    run: describeAccount,
  }),
  'GET /club/address': operation({
    summary: 'Whether the caller’s address is confirmed, and which one waits for its link',
    answer: named('ClubOwnAddress', { isProved: sure(z.boolean()), wanted: z.string().nullable() }),
    graphQL: 'clubOwnAddress',
    run: describeOwnAddress,
  }),
  'POST /club/address/confirm': operation({
    summary: 'Get a link that confirms the caller’s address',
    status: 202,
    answer: aStatus('received'),
    graphQL: 'clubConfirmAddress',
    cost: publicCost,
    run: async (req) => {
      await resendAddressLink(req)
      return { status: 'received' as const }
    },
  }),
  'GET /club/password/:token': pageOperation({
    summary: 'The page on which a new member sets their password',
    ...link,
    run: (visit, { token }) => showPassword(visit, token),
  }),
  'POST /club/password/:token': pageOperation({
    summary: 'Set a new member’s password',
    form: z.object({ password: z.string() }),
    answer: aStatus('set'),
    graphQL: 'clubSetPassword',
    ...link,
    run: async (visit, { body, token }) => {
      const user = await setFirstPassword(visit, token, body)
      return {
        answer: { status: 'set' as const },
        page: () =>
          loggedIn(visit, user, (home) => welcomePage(visit, accountTexts.readyText, home)),
      }
    },
  }),
} satisfies Operations
