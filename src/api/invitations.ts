import { z } from 'zod'

import { homeOf, loggedIn } from '../../domain/accounts/session.ts'
import type { Visit } from '../../domain/forms/questions.ts'
import {
  acceptInvitation,
  describeInvitation,
  type InvitationForm,
  openInvitation,
} from '../../domain/invitations/acceptInvitation.ts'
import {
  inviteMembers,
  resendInvitation,
  revokeInvitation,
} from '../../domain/invitations/manageInvitations.ts'
import { tokenLink } from '../../domain/links.ts'
import { accountTexts } from '../../translations/accounts.ts'
import { invitationTexts } from '../../translations/invitations.ts'
import { toLanguage } from '../../translations/say.ts'
import { invitationPage } from '../pages/invitations.ts'
import type { Attempt } from '../pages/shared/formControls.ts'
import { welcomePage } from '../pages/shared/noticePages.ts'
import { named, sure } from './shared/graphQLTypes.ts'
import {
  onDeadLink,
  operation,
  type Operations,
  pageOperation,
  publicCost,
} from './shared/route.ts'
import {
  aClub,
  aDoc,
  aFlag,
  aKey,
  answersWith,
  aText,
  formFields,
  selectionOf,
} from './shared/schemas.ts'
import { visitAt } from './shared/visit.ts'

const aForm = named('ClubInvitationDescription', {
  club: aClub,
  email: aText,
  member: aText.nullable(),
  hasLogin: z.boolean(),
  fields: formFields,
})

const showInvitation = async (
  visit: Visit,
  token: string,
  attempt?: Attempt,
): Promise<{ answer: InvitationForm; page: () => Response }> => {
  const open = await openInvitation(visit, token)
  const own = visitAt(visit, open.club, open.invitation.locale)
  const answer = await describeInvitation(own, open)
  const { pathname, search } = new URL(tokenLink(visit.req.payload, 'invitation', token))
  return { answer, page: () => invitationPage(own, answer, pathname + search, attempt) }
}

const refused = onDeadLink(
  invitationTexts.deadInvitation,
  async (visit, error, { body: sent, token }) =>
    (await showInvitation(visit, token, { error, sent })).page(),
)

const invited = named('ClubInvited', {
  invited: sure(z.int()),
  skipped: z.array(named('ClubSkippedMember', { member: aKey, code: aText })),
})

export const invitationOperations = {
  'GET /club/invitation/:token': pageOperation({
    summary: 'What an invitation asks',
    answer: aForm,
    refuses: ['link_expired', 'rate_limited'],
    graphQL: 'clubInvitation',
    refused,
    run: (visit, { token }) => showInvitation(visit, token),
  }),
  'POST /club/invitation/:token': pageOperation({
    summary: 'Accept an invitation',
    form: answersWith({ password: z.string().optional() }),
    answer: named('ClubAccepted', {
      status: sure(z.literal('accepted')),
      awaitsApproval: z.boolean(),
    }),
    refuses: [
      'already_linked',
      'link_expired',
      'member_not_created',
      'profile_exists',
      'quota_exceeded',
      'rate_limited',
      'wrong_login',
    ],
    graphQL: 'clubAcceptInvitation',
    refused,
    run: async (visit, { body, token }) => {
      const { club } = await openInvitation(visit, token)
      const { awaitsApproval, isNewLogin, user } = await acceptInvitation(visit, token, body)
      const page = async (): Promise<Response> => {
        const text = awaitsApproval ? invitationTexts.waitingText : accountTexts.readyText
        const welcome = (home: string): Response =>
          welcomePage(visitAt(visit, club, toLanguage(visit.language)), text, home)
        return isNewLogin ? loggedIn(visit, user, welcome) : welcome(await homeOf(visit.req))
      }
      return { answer: { status: 'accepted' as const, awaitsApproval }, page }
    },
  }),
  'POST /invitations/members': operation({
    summary: 'Invite members to a login',
    query: z.object({ former: aFlag }),
    body: selectionOf('members'),
    answer: invited,
    refuses: ['invitations_disabled'],
    graphQL: 'inviteMembers',
    cost: publicCost,
    run: (req, { body, query }) => inviteMembers(req, body, query),
  }),
  'POST /invitations/:id/resend': operation({
    summary: 'Mail an invitation again, with a new link',
    answer: aDoc('invitations'),
    refuses: ['invitations_disabled', 'not_pending', 'rate_limited'],
    graphQL: 'resendInvitation',
    run: async (req, { id }) => ({ doc: await resendInvitation(req, id) }),
  }),
  'POST /invitations/:id/revoke': operation({
    summary: 'Revoke an invitation',
    answer: aDoc('invitations'),
    refuses: ['not_pending'],
    graphQL: 'revokeInvitation',
    run: async (req, { id }) => ({ doc: await revokeInvitation(req, id) }),
  }),
} satisfies Operations
