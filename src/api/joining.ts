import { z } from 'zod'

import { sameId } from '../../access/actor.ts'
import { loginWithEmail } from '../../domain/accounts/logins.ts'
import { clubById } from '../../domain/actor/findClub.ts'
import { userIdOf } from '../../domain/actor/loadActor.ts'
import type { Visit } from '../../domain/forms/questions.ts'
import { askGuardianAgain } from '../../domain/joining/askGuardianAgain.ts'
import {
  confirmApplication,
  requestOfLink,
  resendConfirmation,
} from '../../domain/joining/confirmApplication.ts'
import {
  approveJoinRequest,
  approveJoinRequests,
  rejectJoinRequest,
} from '../../domain/joining/decideApplication.ts'
import { awaitsLink, guardianOf } from '../../domain/joining/entry.ts'
import { describeJoinForm } from '../../domain/joining/joinForm.ts'
import type { JoinRequest } from '../../domain/joining/rows.ts'
import { submitApplication } from '../../domain/joining/submitApplication.ts'
import { loginPath, tokenLink } from '../../domain/links.ts'
import { refusal, type Refusal } from '../../domain/refusal.ts'
import { joiningTexts } from '../../translations/joining.ts'
import {
  confirmedPage,
  confirmPage,
  expiredPage,
  framersOfForm,
  guardianPage,
  inboxPage,
  joinPage,
} from '../pages/joining.ts'
import { named, sure } from './shared/graphQLTypes.ts'
import {
  operation,
  type Operations,
  pageOperation,
  publicCost,
  type Refused,
} from './shared/route.ts'
import {
  aClub,
  aDay,
  aDoc,
  aFlag,
  aKey,
  answersWith,
  aStatus,
  aText,
  filterKeys,
  formFields,
} from './shared/schemas.ts'
import { visitAt, visitOf } from './shared/visit.ts'

const aJoinForm = named('ClubJoinFormDescription', {
  club: aClub,
  intro: z.unknown().describe('Lexical’s rich text.'),
  introHtml: aText,
  fields: formFields,
})

const visitOfApplicant = async (visit: Visit, { club, locale }: JoinRequest): Promise<Visit> =>
  visitAt(visit, await clubById(visit.req, club), locale)

const showLink = async (visit: Visit, token: string, error?: Refusal): Promise<Response> => {
  const { req } = visit
  const request = await requestOfLink(req, token)
  if (!request) throw refusal(visit.language, 'link_expired')
  const own = await visitOfApplicant(visit, request)
  if (!awaitsLink(req, request)) return confirmedPage(own, request)
  const guardian = guardianOf(req, request)
  if (!guardian) return confirmPage(own, request)
  const login = await loginWithEmail(req, guardian.email)
  const { pathname, search } = new URL(tokenLink(req.payload, 'confirm', token))
  const logInAt =
    login && !sameId(login.id, userIdOf(req)) ? loginPath(req.payload, pathname + search) : null
  return guardianPage(own, request, { logInAt, error })
}

const refusedLink: Refused = (visit, error, { token }) => {
  const { code } = error.data
  if (code === 'link_expired') return expiredPage(visit, error)
  return code === 'login_required' || code === 'wrong_login' ? showLink(visit, token, error) : null
}

const link = {
  refuses: ['link_expired', 'rate_limited', 'wrong_login'],
  refused: refusedLink,
} as const

const application = {
  status: 202,
  answer: aStatus('received'),
  refuses: ['join_form_disabled', 'rate_limited'],
} as const

const terms = {
  joinDate: aDay.optional().describe('By default the wished one, or else today.'),
  feeType: aKey.optional(),
  groups: z.array(aKey).optional().describe('By default the wished ones.'),
}

export const joiningOperations = {
  'GET /club/join-form': operation({
    summary: 'What the join form asks',
    isPublic: true,
    query: z.object({ lang: z.string().optional() }),
    answer: aJoinForm,
    refuses: ['join_form_disabled'],
    graphQL: 'clubJoinForm',
    cost: publicCost,
    run: async (req, { query }) => describeJoinForm(await visitOf(req, query.lang)),
  }),
  'GET /club/join': pageOperation({
    summary: 'The join form as a page',
    refuses: ['join_form_disabled'],
    framedBy: framersOfForm,
    run: (visit) => joinPage(visit),
  }),
  'POST /club/join': pageOperation({
    ...application,
    summary: 'Apply, and get a link to confirm by mail',
    form: answersWith({ email: z.email() }),
    graphQL: 'clubJoin',
    framedBy: framersOfForm,
    refused: (visit, error, { body: sent }) =>
      visit.club?.joinForm.enabled ? joinPage(visit, { error, sent }) : null,
    run: async (visit, { body }) => {
      const { goesToGuardian } = await submitApplication(visit, body)
      return {
        answer: { status: 'received' as const },
        page: () =>
          inboxPage(
            visit,
            goesToGuardian ? joiningTexts.receivedForChild : joiningTexts.receivedText,
          ),
      }
    },
  }),
  'POST /club/join/resend': pageOperation({
    ...application,
    summary: 'Get a new link to confirm',
    form: z.object({ email: z.email() }),
    graphQL: 'clubJoinResend',
    refused: (visit, error, { body }) => expiredPage(visit, error, body),
    run: async (visit, { body }) => {
      await resendConfirmation(visit, body)
      return {
        answer: { status: 'received' as const },
        page: () => inboxPage(visit, joiningTexts.resentText),
      }
    },
  }),
  'GET /club/confirm/:token': pageOperation({
    summary: 'The page on which an applicant confirms',
    ...link,
    run: (visit, { token }) => showLink(visit, token),
  }),
  'POST /club/confirm/:token': pageOperation({
    summary: 'Confirm an application',
    answer: aStatus('confirmed'),
    graphQL: 'clubConfirm',
    ...link,
    run: async (visit, { token }) => {
      const request = await confirmApplication(visit, token)
      return {
        answer: { status: 'confirmed' as const },
        page: async () => confirmedPage(await visitOfApplicant(visit, request), request),
      }
    },
  }),
  'POST /join-requests/:id/approve': operation({
    summary: 'Approve an application, which makes the member',
    form: z.object({
      customFields: z.record(z.string(), z.unknown()).optional(),
      member: aKey.optional().describe('The applicant is this member.'),
      ...terms,
    }),
    answer: aDoc('join-requests'),
    refuses: [
      'access_needs_admin',
      'already_linked',
      'credentials_forbidden',
      'exit_needs_admin',
      'field_forbidden',
      'guardian_unconfirmed',
      'higher_rank',
      'member_deceased',
      'member_erased',
      'member_not_created',
      'not_submitted',
      'quota_exceeded',
    ],
    graphQL: 'approveJoinRequest',
    run: async (req, { body, id }) => ({ doc: await approveJoinRequest(req, id, body) }),
  }),
  'POST /join-requests/approve': operation({
    summary: 'Approve several applications',
    body: z
      .object({ requests: z.array(aKey).optional(), where: filterKeys.where, ...terms })
      .refine(({ requests, where }) => requests ?? where, {
        path: ['requests'],
        params: { isMissing: true },
      }),
    answer: named('ClubApproved', {
      approved: sure(z.int()),
      skipped: z.array(named('ClubSkippedRequest', { request: aKey, code: aText, message: aText })),
    }),
    graphQL: 'approveJoinRequests',
    cost: publicCost,
    run: (req, { body: { requests, where = {}, ...approval } }) =>
      approveJoinRequests(req, requests ? { id: { in: requests } } : where, approval),
  }),
  'POST /join-requests/:id/guardian': operation({
    summary: 'Mail a minor’s guardian a new link',
    body: z.object({ email: z.string().optional().describe('A corrected address. For admins.') }),
    answer: aDoc('join-requests'),
    refuses: ['no_guardian_awaited', 'rate_limited'],
    graphQL: 'askGuardianAgain',
    run: async (req, { body, id }) => ({ doc: await askGuardianAgain(req, id, body.email) }),
  }),
  'POST /join-requests/:id/reject': operation({
    summary: 'Reject an application',
    body: z.object({ silent: aFlag }),
    answer: aDoc('join-requests'),
    refuses: ['not_submitted'],
    graphQL: 'rejectJoinRequest',
    run: async (req, { body, id }) => ({ doc: await rejectJoinRequest(req, id, body) }),
  }),
} satisfies Operations
