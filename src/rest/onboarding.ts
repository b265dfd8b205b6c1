import type { Endpoint } from 'payload'
import { z } from 'zod'

import { askToJoin, describeOwnJoinForm } from '../../domain/onboarding/askToJoin.ts'
import { describeOnboarding } from '../../domain/onboarding/describeOnboarding.ts'
import { clubDirectory, type DirectoryQuery } from '../../domain/onboarding/directory.ts'
import { approveClubRequest, rejectClubRequest } from '../../domain/onboarding/foundClub.ts'
import { loginOfVerificationLink, register, verifyLogin } from '../../domain/onboarding/register.ts'
import { onboardingTexts } from '../../translations/onboarding.ts'
import { refusedPage } from '../pages/accountPages.ts'
import { registeredPage, registerPage, verifiedPage, verifyPage } from '../pages/registerPages.ts'
import { type PublicRoute, publicRoute, tokenOf } from './publicRoute.ts'
import { parse, readBody } from './readBody.ts'
import { paging } from './register.ts'
import { json, wantsPage } from './respond.ts'

export const directoryQuery: z.ZodType<DirectoryQuery> = z
  .object({ q: z.string().max(200).optional() })
  .and(paging)

export const foundingRejection: z.ZodType<{ reason?: string | null }> = z.object({
  reason: z.string().nullish(),
})

const refusedLink: PublicRoute['refused'] = (visit, error) =>
  error.data.code === 'link_expired' ? refusedPage(visit, error, onboardingTexts.deadLink) : null

export const onboardingEndpoints = (): Endpoint[] => [
  publicRoute('get', '/club/register', {
    answer: (visit) => registerPage(visit),
    refused: (visit, error) => refusedPage(visit, error),
  }),
  publicRoute('post', '/club/register', {
    answer: async (visit, sent) => {
      await register(visit, sent)
      return wantsPage(visit.req) ? registeredPage(visit) : json({ status: 'received' }, 202)
    },
    refused: (visit, error, sent) =>
      error.data.code === 'registration_disabled'
        ? refusedPage(visit, error)
        : registerPage(visit, { error, sent }),
  }),
  publicRoute('get', '/club/verify/:token', {
    answer: async (visit) =>
      verifyPage(visit, (await loginOfVerificationLink(visit, tokenOf(visit.req))).email),
    refused: refusedLink,
  }),
  publicRoute('post', '/club/verify/:token', {
    answer: async (visit) => {
      await verifyLogin(visit, tokenOf(visit.req))
      return wantsPage(visit.req) ? verifiedPage(visit) : json({ status: 'verified' })
    },
    refused: refusedLink,
  }),
  {
    method: 'get',
    path: '/club/directory',
    handler: async (req) => json(await clubDirectory(req, parse(req, directoryQuery, req.query))),
  },
  {
    method: 'get',
    path: '/club/onboarding',
    handler: async (req) => json(await describeOnboarding(req)),
  },
]

export const ownRequestEndpoints = (): Endpoint[] => [
  { method: 'get', path: '/self', handler: async (req) => json(await describeOwnJoinForm(req)) },
  {
    method: 'post',
    path: '/self',
    handler: async (req) => json({ doc: await askToJoin(req, await readBody(req, req)) }, 201),
  },
]

export const clubRequestEndpoints = (): Endpoint[] => [
  {
    method: 'post',
    path: '/:id/approve',
    handler: async (req) => json({ doc: await approveClubRequest(req, req.routeParams?.id) }),
  },
  {
    method: 'post',
    path: '/:id/reject',
    handler: async (req) => {
      const options = parse(req, foundingRejection, await readBody(req, req))
      return json({ doc: await rejectClubRequest(req, req.routeParams?.id, options) })
    },
  },
]
