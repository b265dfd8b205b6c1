import { z } from 'zod'

import { clubWithRight } from '../../domain/audit/clubWithRight.ts'
import { refuseOverLimit } from '../../domain/forms/readAnswers.ts'
import { apiLink } from '../../domain/links.ts'
import { providerOf } from '../../domain/payments/asking.ts'
import {
  connectAccount,
  describeAccount,
  forgetAccount,
} from '../../domain/payments/clubAccounts.ts'
import { receiveWebhook } from '../../domain/payments/follow.ts'
import { offerFor, payerOfLink, payOpenFees, payOwnFees } from '../../domain/payments/payFees.ts'
import { describeOffers, openPortal, subscribe } from '../../domain/payments/plans.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { asOurs } from '../../domain/store/laterFields.ts'
import { displayNameOf } from '../../domain/values/personName.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { problems } from '../../translations/problems.ts'
import { payPage, unpaidPage } from '../pages/payments.ts'
import { queryOf } from '../pages/shared/layout.ts'
import { named, sure } from './shared/graphQLTypes.ts'
import { readBytes, redirect } from './shared/http.ts'
import {
  aFile,
  nobodyFrames,
  onDeadLink,
  operation,
  type Operations,
  pageOperation,
  publicCost as cost,
  type Refused,
} from './shared/route.ts'
import { aKey, anId, aStatus, aText } from './shared/schemas.ts'
import { visitAt } from './shared/visit.ts'

const anAddress = named('ClubPaymentPage', {
  url: aText.describe('The provider’s page, to send the browser to.'),
})

/** The panel names it, since staff may be looking at another club than the one that they have switched to. */
const inClub = named('ClubPaymentQuery', { club: aKey.optional() }, ['club'])

const asking = ['payments_disabled', 'payments_unavailable'] as const

const paying = [...asking, 'amount_too_small', 'nothing_to_pay', 'payment_under_way'] as const

const anOffer = named('ClubPlanOffer', {
  id: anId,
  name: aText,
  slug: aText,
  limits: z.array(named('ClubPlanLimit', { feature: aText, limit: z.int().nullable() })),
  price: named('ClubPlanPrice', {
    amount: sure(z.int()),
    currency: aText,
    interval: sure(z.enum(['day', 'week', 'month', 'year'])),
    intervalCount: sure(z.int()),
  }).nullable(),
  trialDays: z.int().nullable(),
})

/** The request names no club, so the plain notice would stand under another club's name. */
const inLinksClub: Refused = async (arrived, error, { token }) => {
  const found = await payerOfLink(arrived.req, token, arrived.language).catch(() => null)
  return found && unpaidPage(visitAt(arrived, found.club, found.club.locale), error)
}

const payLink = { framedBy: nobodyFrames, refused: onDeadLink(paymentTexts.deadLink, inLinksClub) }

export const paymentOperations = {
  'POST /club/checkout': operation({
    query: inClub,
    summary: 'Begin to pay a member’s open fees, or to subscribe to a plan',
    body: z.object({ member: aKey.optional(), plan: aKey.optional() }),
    answer: anAddress,
    refuses: [...paying, 'already_subscribed', 'not_subscribed'],
    graphQL: 'clubCheckout',
    cost,
    run: (req, { body: { member, plan } }) => {
      providerOf(req)
      if ((member === undefined) === (plan === undefined))
        throw invalidField(req, 'member', problems.oneOf, { values: 'member | plan' })
      return member === undefined ? subscribe(req, plan) : payOwnFees(req, member)
    },
  }),
  'POST /club/payments/:provider/webhook': operation({
    summary: 'Where the provider tells of payments',
    isPublic: true,
    form: aFile,
    answer: aStatus('received'),
    refuses: ['bad_signature', 'payments_disabled'],
    run: async (req) => {
      const body = await readBytes(req, 2 ** 20, () =>
        refusal(req, 'body_too_large', { limit: 1024 }),
      )
      await receiveWebhook(req, req.routeParams?.provider, body)
      return { status: 'received' as const }
    },
  }),
  'GET /club/pay/:token': pageOperation({
    ...payLink,
    summary: 'What is open, for the link in an invoice or a reminder',
    answer: named('ClubOpenFees', {
      name: aText,
      amount: sure(z.number()),
      currency: aText,
      obstacle: z.string().nullable(),
    }),
    refuses: ['link_expired', 'payments_disabled'],
    graphQL: 'clubOpenFees',
    run: async (arrived, { token }) => {
      const { club, member } = await payerOfLink(arrived.req, token, arrived.language)
      const visit = visitAt(arrived, club, club.locale)
      const offer = await offerFor(visit.req, club, member)
      if (!offer) throw refusal(visit.language, 'payments_disabled')
      const name = displayNameOf({ ...asOurs(visit.req.payload, 'members', member), email: '–' })
      const { currency } = club
      return {
        answer: { name, currency, amount: offer.amount, obstacle: offer.obstacle },
        page: () => payPage(visit, name, { ...offer, currency }),
      }
    },
  }),
  'POST /club/pay/:token': pageOperation({
    ...payLink,
    summary: 'Begin to pay by that link',
    answer: anAddress,
    refuses: [...paying, 'link_expired', 'rate_limited'],
    graphQL: 'clubPayByLink',
    run: async (arrived, { token }) => {
      const { req } = arrived
      const { club, member } = await payerOfLink(req, token, arrived.language)
      const visit = visitAt(arrived, club, club.locale)
      await refuseOverLimit(visit, 'client', `pay:${member.id}`)
      const backUrl = apiLink(req.payload, `/club/pay/${token}`) + queryOf(visit, visit.language)
      const answer = await payOpenFees(req, club, member, visit.language, {
        backUrl,
        doneUrl: `${backUrl}&done=1`,
      })
      return { answer, page: () => redirect(answer.url) }
    },
  }),
  'GET /club/plans': operation({
    summary: 'The plans that a club can subscribe to, and its subscription at the provider',
    answer: named('ClubPlanOffers', {
      plans: z.array(anOffer),
      subscription: named('ClubPaidSubscription', {
        plan: anId,
        status: aText,
        endsOn: z.string().nullable(),
        renewsOn: z.string().nullable(),
      }).nullable(),
    }),
    refuses: ['payments_disabled'],
    graphQL: 'clubPlanOffers',
    run: describeOffers,
  }),
  'POST /club/payments/portal': operation({
    query: inClub,
    summary: 'Open the provider’s page for the card, the invoices and cancelling',
    answer: anAddress,
    refuses: [...asking, 'not_subscribed'],
    graphQL: 'clubPaymentPortal',
    cost,
    run: (req) => openPortal(req),
  }),
  'GET /club/payments/account': operation({
    summary: 'Whether the club’s account at the provider takes fees',
    answer: named('ClubPaymentAccount', {
      status: sure(z.enum(['hosts', 'missing', 'unfinished', 'ready'])),
    }),
    refuses: asking,
    graphQL: 'clubPaymentAccount',
    cost,
    run: async (req) => ({
      status: await describeAccount(req, (await clubWithRight(req, 'update', 'clubs')).id),
    }),
  }),
  'POST /club/payments/account': operation({
    query: inClub,
    summary: 'Open the provider’s page on which the club sets its account up',
    answer: anAddress,
    refuses: asking,
    graphQL: 'clubConnectPaymentAccount',
    cost,
    run: connectAccount,
  }),
  'POST /club/payments/account/disconnect': operation({
    query: inClub,
    summary: 'Stop using the club’s account',
    answer: aStatus('disconnected'),
    refuses: ['payments_disabled'],
    graphQL: 'clubDisconnectPaymentAccount',
    cost,
    run: async (req) => {
      await forgetAccount(req)
      return { status: 'disconnected' as const }
    },
  }),
} satisfies Operations
