import type { Endpoint } from 'payload'

import { clubById } from '../../domain/clubs/findClub.ts'
import { confirmApplication, requestOfLink } from '../../domain/joining/confirmApplication.ts'
import { describeJoinForm, type Visit } from '../../domain/joining/joinForm.ts'
import { resendConfirmation } from '../../domain/joining/resendConfirmation.ts'
import { submitApplication } from '../../domain/joining/submitApplication.ts'
import { refusal } from '../../domain/refusal.ts'
import type { JoinRequest } from '../../domain/store/rows.ts'
import { confirmedPage, confirmPage, expiredPage } from '../pages/confirmPages.ts'
import { joinPage } from '../pages/joinPage.ts'
import { receivedPage, resentPage } from '../pages/noticePages.ts'
import { type PublicRoute, publicRoute, tokenOf } from './publicRoute.ts'
import { json, wantsPage } from './respond.ts'
import { askedLanguageOf, visitOf } from './visit.ts'

/** A link's page is about the applicant's club, whichever one the request names. */
const visitOfApplicant = async (visit: Visit, request: JoinRequest): Promise<Visit> => ({
  ...visit,
  club: await clubById(visit.req, request.club),
  language: askedLanguageOf(visit.req) ?? request.locale,
})

const received = { status: 'received' }

const refusedLink: PublicRoute['refused'] = (visit, error) =>
  error.data.code === 'link_expired' ? expiredPage(visit, error) : null

export const joiningEndpoints = (): Endpoint[] => [
  {
    method: 'get',
    path: '/club/join-form',
    handler: async (req) => json(await describeJoinForm(await visitOf(req))),
  },
  publicRoute('get', '/club/join', { answer: (visit) => joinPage(visit) }),
  publicRoute('post', '/club/join', {
    answer: async (visit, sent) => {
      await submitApplication(visit, sent)
      return wantsPage(visit.req) ? receivedPage(visit) : json(received, 202)
    },
    refused: (visit, error, sent) =>
      visit.club?.joinForm.enabled ? joinPage(visit, { error, sent }) : null,
  }),
  publicRoute('post', '/club/join/resend', {
    answer: async (visit, sent) => {
      await resendConfirmation(visit, sent)
      return wantsPage(visit.req) ? resentPage(visit) : json(received, 202)
    },
    refused: expiredPage,
  }),
  publicRoute('get', '/club/confirm/:token', {
    answer: async (visit) => {
      const request = await requestOfLink(visit.req, tokenOf(visit.req))
      if (!request) throw refusal(visit.language, 'link_expired')
      const own = await visitOfApplicant(visit, request)
      return request.status === 'pending_confirmation'
        ? confirmPage(own, request)
        : confirmedPage(own)
    },
    refused: refusedLink,
  }),
  publicRoute('post', '/club/confirm/:token', {
    answer: async (visit) => {
      const request = await confirmApplication(visit, tokenOf(visit.req))
      if (!wantsPage(visit.req)) return json({ status: 'confirmed' })
      return confirmedPage(await visitOfApplicant(visit, request))
    },
    refused: refusedLink,
  }),
]
