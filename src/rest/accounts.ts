import type { Endpoint } from 'payload'

import type { Id } from '../../access/actor.ts'
import { loginOfPasswordLink, setFirstPassword } from '../../domain/accounts/passwordLink.ts'
import { startSession } from '../../domain/accounts/session.ts'
import {
  acceptInvitation,
  describeInvitation,
  openInvitation,
} from '../../domain/invitations/acceptInvitation.ts'
import {
  inviteMembers,
  resendInvitation,
  revokeInvitation,
} from '../../domain/invitations/manageInvitations.ts'
import type { Visit } from '../../domain/joining/joinForm.ts'
import { tokenLink } from '../../domain/links.ts'
import { pageTexts } from '../../translations/pages.ts'
import { invitationPage, passwordPage, refusedPage, welcomePage } from '../pages/accountPages.ts'
import type { Attempt } from '../pages/formControls.ts'
import { type PublicRoute, publicRoute, tokenOf } from './publicRoute.ts'
import { parse, readBody } from './readBody.ts'
import { selection } from './register.ts'
import { json, wantsPage } from './respond.ts'
import { askedLanguageOf } from './visit.ts'

/** Someone who has just set their password need not type it again. Should that fail, they can. */
const loggedIn = async (visit: Visit, user: Id, response: Response): Promise<Response> => {
  const cookie = await startSession(visit.req, user, visit.language).catch(() => null)
  if (cookie) response.headers.append('Set-Cookie', cookie)
  return response
}

const showInvitation = async (visit: Visit, attempt?: Attempt): Promise<Response> => {
  const { req } = visit
  const open = await openInvitation(visit, tokenOf(req))
  const own = {
    ...visit,
    club: open.club,
    language: askedLanguageOf(req) ?? open.invitation.locale,
  }
  const form = await describeInvitation(own, open)
  const { pathname, search } = new URL(tokenLink(req.payload, 'invitation', tokenOf(req)))
  return wantsPage(req) ? invitationPage(own, form, pathname + search, attempt) : json(form)
}

const refusedInvitation: PublicRoute['refused'] = (visit, error, sent) =>
  error.data.code === 'link_expired'
    ? refusedPage(visit, error, pageTexts.deadInvitation)
    : showInvitation(visit, { error, sent })

const showPassword = async (visit: Visit, attempt?: Attempt): Promise<Response> =>
  passwordPage(visit, (await loginOfPasswordLink(visit, tokenOf(visit.req))).email, attempt)

const refusedPassword: PublicRoute['refused'] = (visit, error) =>
  error.data.code === 'link_expired'
    ? refusedPage(visit, error, pageTexts.deadPasswordLink)
    : showPassword(visit, { error })

export const accountEndpoints = (): Endpoint[] => [
  publicRoute('get', '/club/invitation/:token', {
    answer: (visit) => showInvitation(visit),
    refused: refusedInvitation,
  }),
  publicRoute('post', '/club/invitation/:token', {
    answer: async (visit, sent) => {
      const { club } = await openInvitation(visit, tokenOf(visit.req))
      const { awaitsApproval, isNewLogin, user } = await acceptInvitation(
        visit,
        tokenOf(visit.req),
        sent,
      )
      if (!wantsPage(visit.req)) return json({ status: 'accepted', awaitsApproval })
      const welcome = welcomePage(
        { ...visit, club },
        awaitsApproval ? pageTexts.waitingText : pageTexts.readyText,
      )
      return isNewLogin ? loggedIn(visit, user, welcome) : welcome
    },
    refused: refusedInvitation,
  }),
  publicRoute('get', '/club/password/:token', {
    answer: (visit) => showPassword(visit),
    refused: refusedPassword,
  }),
  publicRoute('post', '/club/password/:token', {
    answer: async (visit, sent) => {
      const user = await setFirstPassword(visit, tokenOf(visit.req), sent)
      return wantsPage(visit.req)
        ? loggedIn(visit, user, welcomePage(visit, pageTexts.readyText))
        : json({ status: 'set' })
    },
    refused: refusedPassword,
  }),
]

export const invitationEndpoints = (): Endpoint[] => [
  {
    method: 'post',
    path: '/members',
    handler: async (req) =>
      json(await inviteMembers(req, parse(req, selection, await readBody(req, req)))),
  },
  {
    method: 'post',
    path: '/:id/resend',
    handler: async (req) => json({ doc: await resendInvitation(req, req.routeParams?.id) }),
  },
  {
    method: 'post',
    path: '/:id/revoke',
    handler: async (req) => json({ doc: await revokeInvitation(req, req.routeParams?.id) }),
  },
]
