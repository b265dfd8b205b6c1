import type Stripe from 'stripe'

import type { CheckoutState, Notice, Price, SubscriptionState } from '../provider.ts'
import { fromStripe } from './amounts.ts'

/* From Stripe's objects to ours. Pure. */

export const instant = (seconds: number): Date => new Date(seconds * 1000)

export const idOf = (ref: string | { id: string } | null | undefined): string | null =>
  typeof ref === 'object' ? (ref?.id ?? null) : (ref ?? null)

/** An invoice's events are left out: each that matters also changes its subscription. */
export const noticeOf = ({ account, data, id: event, type }: Stripe.Event): Notice | null => {
  const object = data.object as {
    id?: string
    currency?: string | null
    payment_intent?: string | null
  }
  const kinds = [
    [/^checkout\.session\./, 'checkout', object.id],
    [/^(charge\.(refund|dispute)|refund\.)/, 'payment', idOf(object.payment_intent)],
    [/^customer\.subscription\./, 'subscription', object.id],
    [/^account\.(updated|application\.deauthorized)/, 'account', account],
  ] as const
  const [, about, id] = kinds.find(([pattern]) => pattern.test(type)) ?? []
  return about && id
    ? { event, about, id, account: account ?? null, currency: object.currency?.toUpperCase() }
    : null
}

/** Only its payment tells a debit that is under way from one that has failed. */
const statusOf = (
  session: Stripe.Checkout.Session,
  intent: Stripe.PaymentIntent | null,
): CheckoutState['status'] => {
  if (session.status !== 'complete') return session.status === 'open' ? 'open' : 'closed'
  if (session.payment_status !== 'unpaid') return 'paid'
  return ['canceled', 'requires_payment_method'].includes(intent?.status ?? '')
    ? 'closed'
    : 'pending'
}

export const checkoutStateOf = (session: Stripe.Checkout.Session): CheckoutState => {
  const intent = typeof session.payment_intent === 'object' ? session.payment_intent : null
  const [currency, payment] = [
    session.currency?.toUpperCase() ?? 'XXX',
    idOf(session.payment_intent),
  ]
  return {
    status: statusOf(session, intent),
    amount: fromStripe(session.amount_total ?? 0, currency),
    currency,
    payment:
      payment === null ? null : { id: payment, at: instant(intent?.created ?? session.created) },
    subscription: idOf(session.subscription),
  }
}

export const priceOf = ({
  active,
  currency: code,
  recurring,
  unit_amount: amount,
}: Stripe.Price): Price | null => {
  if (!active || amount === null || recurring?.usage_type !== 'licensed') return null
  const [currency, interval] = [code.toUpperCase(), recurring.interval as Price['interval']]
  return {
    amount: fromStripe(amount, currency),
    currency,
    interval,
    intervalCount: recurring.interval_count,
  }
}

/** One that is paused, or of a kind that Stripe adds later, gives nothing. */
const statuses: Partial<Record<string, SubscriptionState['status']>> = {
  active: 'active',
  incomplete: 'unstarted',
  incomplete_expired: 'abandoned',
  past_due: 'past_due',
  trialing: 'trial',
  unpaid: 'past_due',
}

export const subscriptionStateOf = (
  subscription: Stripe.Subscription,
  openInvoices: readonly Stripe.Invoice[],
): SubscriptionState => {
  const [item] = subscription.items.data
  if (!item) throw new Error(`The subscription ${subscription.id} has no price.`)
  const end =
    subscription.ended_at ??
    subscription.cancel_at ??
    (subscription.cancel_at_period_end ? item.current_period_end : null)
  const status = statuses[subscription.status] ?? 'cancelled'
  const made = openInvoices.map(({ created }) => created)
  const since = made.length > 0 ? Math.min(...made) : item.current_period_start
  return {
    status,
    price: item.price.id,
    customer: idOf(subscription.customer) ?? '',
    periodEnd: instant(item.current_period_end),
    endsAt: end === null ? null : instant(end),
    unpaidSince: status === 'past_due' ? instant(since) : null,
  }
}
