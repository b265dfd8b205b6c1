import type { IncomingAuthType } from 'payload'
import { z } from 'zod'

import { homeOf } from '../../../domain/accounts/session.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { userIdOf } from '../../../domain/actor/loadActor.ts'
import { cardLink, checkCard } from '../../../domain/area/card.ts'
import {
  askForLoginLink,
  type LoginLink,
  openLoginLink,
  redeemLoginLink,
} from '../../../domain/area/loginLinks.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { configOf } from '../../../domain/settings.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { areaTexts } from '../../../translations/area.ts'
import { checkPage } from '../../pages/area/card.ts'
import { deadLinkPage, linkPage, sentPage, waitingPage } from '../../pages/area/login.ts'
import { page } from '../../pages/shared/layout.ts'
import { named, sure } from '../shared/graphQLTypes.ts'
import { redirect } from '../shared/http.ts'
import {
  nobodyFrames,
  operation,
  type Operations,
  pageOperation,
  type Refused,
} from '../shared/route.ts'
import { aRow, aStatus, aText } from '../shared/schemas.ts'
import { visitAt } from '../shared/visit.ts'
import { refuseOtherOrigin } from './entering.ts'

const visitOfLink = async (visit: Visit, { club: id }: LoginLink): Promise<Visit> => {
  const club = id === null ? visit.club : await clubById(visit.req, id)
  return visitAt(visit, club, club?.locale)
}

const refused: Refused = (visit, error) =>
  error.data.code === 'link_expired' ? deadLinkPage(visit, error) : null

export const linkOperations = {
  'POST /club/login-link': pageOperation({
    summary: 'Get a link by mail that logs in',
    form: z.object({
      email: z.email(),
      redirect: z.string().optional().describe('The path that the link leads to.'),
    }),
    status: 202,
    answer: aStatus('received'),
    refuses: ['login_links_disabled', 'rate_limited'],
    graphQL: 'clubLoginLink',
    framedBy: nobodyFrames,
    run: async (visit, { body }) => {
      await askForLoginLink(visit, body)
      return { answer: { status: 'received' as const }, page: () => sentPage(visit) }
    },
  }),
  'GET /club/login-link/:token': pageOperation({
    summary: 'The page of a login link. It changes nothing',
    answer: named('ClubLoginLink', { email: aText, endsPassword: sure(z.boolean()) }),
    refuses: ['link_expired', 'login_links_disabled'],
    graphQL: 'clubLoginLinkAddress',
    framedBy: nobodyFrames,
    refused,
    run: async (visit, { token }) => {
      const link = await openLoginLink(visit, token)
      return {
        answer: { email: link.email, endsPassword: link.endsPassword },
        page: async () => linkPage(await visitOfLink(visit, link), link),
      }
    },
  }),
  'POST /club/login-link/:token': pageOperation({
    summary: 'Log in by a link. A claim that waits for an admin is a 202, with no token',
    answer: named('ClubLinkLogin', {
      status: sure(z.enum(['logged_in', 'waiting'])),
      token: z.string().optional(),
      user: aRow('users').nullish(),
    }),
    refuses: [
      'link_expired',
      'login_blocked',
      'login_links_disabled',
      'other_origin',
      'quota_exceeded',
    ],
    graphQL: 'clubLogInByLink',
    framedBy: nobodyFrames,
    refused,
    run: async (visit, { token }) => {
      const { req } = visit
      refuseOtherOrigin(visit, { allowsCors: true })
      const { session, ...link } = await redeemLoginLink(visit, token)
      if (!session)
        return {
          answer: { status: 'waiting' as const },
          status: 202,
          page: async () => waitingPage(await visitOfLink(visit, link)),
        }
      const { auth } = configOf(req.payload, 'users') as { auth: IncomingAuthType }
      req.responseHeaders ??= new Headers()
      req.responseHeaders.append('Set-Cookie', session.cookie)
      return {
        answer: {
          status: 'logged_in' as const,
          token: auth.removeTokenFromResponses ? undefined : session.token,
          user: await asCaller(req, 'users').byId(userIdOf(req)),
        },
        page: async () => redirect(link.returnTo ?? (await homeOf(req))),
      }
    },
  }),
  'GET /members/:id/card': operation({
    summary: 'What the QR code on a member’s card holds',
    answer: named('ClubCard', { url: aText }),
    graphQL: 'memberCard',
    run: async (req, { id }) => ({ url: await cardLink(req, id) }),
  }),
  'GET /club/card/:token': pageOperation({
    summary: 'Whose card this is, and whether they are a member today',
    answer: named('ClubCardCheck', { name: aText, isCurrent: sure(z.boolean()) }),
    refuses: ['link_expired'],
    graphQL: 'clubCheckCard',
    framedBy: nobodyFrames,
    refused: (visit, error) =>
      page(visit, {
        title: areaTexts.deadCard,
        icon: 'no',
        content: '',
        error,
        isClubUnknown: true,
      }),
    run: async (visit, { token }) => {
      const { club, ...answer } = await checkCard(visit, token)
      return { answer, page: () => checkPage(visitAt(visit, club, club.locale), answer) }
    },
  }),
} satisfies Operations
