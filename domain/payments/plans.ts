import { randomUUID } from 'node:crypto'

import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { views } from '../../access/pages.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { toLanguage } from '../../translations/say.ts'
import { clubWithRight } from '../audit/clubWithRight.ts'
import { viewLink } from '../links.ts'
import { freePlanSlug } from '../plans/entitlements.ts'
import type { Plan } from '../plans/rows.ts'
import { invalidField, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import type { WholeRow } from '../store/laterFields.ts'
import { query } from '../store/postgres.ts'
import type { Club, User } from '../store/records.ts'
import { inTransaction, lockName } from '../store/transaction.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import { addDays, type CalendarDate, dateIn } from '../values/calendarDate.ts'
import { askProvider, providerOf } from './asking.ts'
import { soleCheckout } from './checkouts.ts'
import type { Price, SubscriptionState } from './provider.ts'
import { type Checkout, checkouts, isUnderWay, readCheckouts } from './rows.ts'

/* A club's subscription at the provider has a row of its own, so those that staff set by hand are never touched. */

type Subscription = WholeRow<'subscriptions'>

/** The club's newest at the provider, ended or not. */
const boughtBy = (req: PayloadRequest, club: Id): Promise<Subscription | null> =>
  wholeRecords(req, 'subscriptions').first({ club, providerId: { exists: true } }, [
    '-createdAt',
    '-id',
  ])

export const runningOf = (req: PayloadRequest, club: Id): Promise<Subscription | null> =>
  wholeRecords(req, 'subscriptions').first(
    { club, providerId: { exists: true }, status: { not_equals: 'cancelled' } },
    '-createdAt',
  )

const customerOf = async (req: PayloadRequest, club: Id): Promise<string | null> =>
  (await readCheckouts(req, sql`club_id = ${club} and customer is not null`))[0]?.customer ?? null

const buyingClub = (req: PayloadRequest): Promise<Club> => {
  providerOf(req)
  if (!settingsOf(req).multiClub) throw refusal(req, 'payments_disabled')
  return clubWithRight(req, 'update', 'clubs')
}

export interface PlanOffer extends Pick<Plan, 'id' | 'limits' | 'name' | 'slug'> {
  /** Null for the free plan. */
  price: Price | null
  /** Only a club's first subscription has a trial. */
  trialDays: number | null
}

export interface Offers {
  plans: PlanOffer[]
  subscription:
    (Pick<Subscription, 'endsOn' | 'plan' | 'status'> & { renewsOn: CalendarDate | null }) | null
}

/** The free plan and those that have a price, the cheapest first. */
export const describeOffers = async (req: PayloadRequest): Promise<Offers> => {
  const club = await buyingClub(req)
  const bought = (await runningOf(req, club.id)) ?? (await boughtBy(req, club.id))
  const plans = (await wholeRecords(req, 'plans').all({}, { sort: 'name' }))
    .filter(({ price, slug }) => price ?? slug === freePlanSlug)
    .map(({ id, limits, name, price = null, slug, trialDays = null }) => ({
      id,
      name,
      slug,
      limits: limits.map(({ feature, limit }) => ({ feature, limit })),
      price,
      trialDays: bought || !price ? null : trialDays,
    }))
  return {
    plans: plans.sort((a, b) => (a.price?.amount ?? 0) - (b.price?.amount ?? 0)),
    subscription: bought && {
      plan: bought.plan,
      status: bought.status,
      endsOn: bought.endsOn,
      renewsOn: bought.renewsOn ?? null,
    },
  }
}

const pageOf = (req: PayloadRequest): { backUrl: string; language: string } => ({
  backUrl: viewLink(req.payload, views.plan),
  language: toLanguage(req.i18n.language),
})

export const openPortal = async (
  req: PayloadRequest,
  change?: { subscription: string; price: string },
): Promise<{ url: string }> => {
  const customer = await customerOf(req, (await buyingClub(req)).id)
  if (!customer) throw refusal(req, 'not_subscribed')
  return {
    url: await askProvider(req, (provider) =>
      provider.openPortal({ ...pageOf(req), key: randomUUID(), customer, change }),
    ),
  }
}

/** A club that pays for a plan already is led to confirm the change. */
export const subscribe = async (req: PayloadRequest, id: unknown): Promise<{ url: string }> => {
  const club = await buyingClub(req)
  const plan = await wholeRecords(req, 'plans').byId(id)
  const price = plan?.priceId
  if (!plan || !price) throw invalidField(req, 'plan', paymentTexts.notForSale)
  return inTransaction(req, async () => {
    await lockName(req, `checkout:club:${club.id}`)
    const running = await runningOf(req, club.id)
    if (running?.plan === plan.id) throw refusal(req, 'already_subscribed')
    if (running?.providerId) return openPortal(req, { subscription: running.providerId, price })
    const page = pageOf(req)
    const wanted = {
      club: club.id,
      plan: plan.id,
      account: null,
      amount: plan.price?.amount ?? null,
      currency: plan.price?.currency ?? null,
      member: null,
    }
    const rivals = await readCheckouts(
      req,
      sql`${isUnderWay} and club_id = ${club.id} and member_id is null`,
    )
    return soleCheckout(req, req, rivals, wanted, {
      ...page,
      doneUrl: `${page.backUrl}?done=1`,
      price,
      trialDays: (await boughtBy(req, club.id)) ? null : (plan.trialDays ?? null),
      customer: await customerOf(req, club.id),
      email: (req.user as Partial<User>).email ?? null,
    })
  })
}

/** It always has a last day, so it also ends when no webhook ever says so. */
const datesOf = (
  { endsAt, periodEnd, status, unpaidSince }: SubscriptionState,
  { timeZone }: Club,
  graceDays: number,
): { endsOn: CalendarDate; renewsOn: CalendarDate | null } => {
  const dueOn = dateIn(timeZone, unpaidSince ?? periodEnd)
  const [endsOn = dueOn] = [
    addDays(dueOn, graceDays),
    ...(endsAt ? [dateIn(timeZone, endsAt)] : []),
  ].sort()
  const renews = (status === 'active' || status === 'trial') && !(endsAt && endsAt <= periodEnd)
  return { endsOn, renewsOn: renews ? dueOn : null }
}

/** From the provider's state to the club's row. Returns what has become of the checkout. */
export const bookSubscription = async (
  req: PayloadRequest,
  club: Club,
  checkout: Checkout,
  providerId: string,
): Promise<Checkout['status']> => {
  const state = await providerOf(req).readSubscription(providerId)
  await lockName(req, `checkout:club:${club.id}`)
  await query(
    req,
  )`update ${checkouts(req)} set subscription = ${providerId}, customer = ${state.customer} where id = ${checkout.id}`
  const { status } = state
  if (status === 'unstarted') return 'pending'
  if (status === 'abandoned') return 'closed'
  const subscriptions = wholeRecords(req, 'subscriptions')
  const stored = await subscriptions.first({ providerId })
  // A plan that has got a new price keeps those who pay the old one.
  const plan =
    (await wholeRecords(req, 'plans').first({ priceId: state.price }))?.id ??
    stored?.plan ??
    checkout.plan
  if (plan === null) throw new Error(`No plan has the price ${state.price}.`)
  const values = { plan, status, ...datesOf(state, club, settingsOf(req).payments?.graceDays ?? 0) }
  if (!stored) await subscriptions.create({ ...values, club: club.id, providerId })
  else if (
    Object.entries(values).some(([key, value]) => stored[key as keyof typeof values] !== value)
  )
    await subscriptions.update(stored.id, values)
  return 'paid'
}
