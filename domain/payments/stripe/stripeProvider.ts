import type Stripe from 'stripe'

import type { FeeOrder, Loss, PaymentProvider, PlanOrder } from '../provider.ts'
import { chargeFor, fromStripe, toStripe } from './amounts.ts'
import {
  checkoutStateOf,
  idOf,
  instant,
  noticeOf,
  priceOf,
  subscriptionStateOf,
} from './objects.ts'

export interface StripeOptions {
  secretKey: string
  /** With several clubs there are two: that of your own account's endpoint, and that of the connected accounts'. */
  webhookSecret: string | readonly string[]
  /** For a stand-in on loopback. */
  apiUrl?: string
}

const apiVersion = '2026-12-16.endive'

const addressOf = (apiUrl: string): { host: string; port: string; protocol: 'http' | 'https' } => {
  const { hostname, port, protocol } = new URL(apiUrl)
  if (!['127.0.0.1', 'localhost'].includes(hostname))
    throw new Error('payload-club: Stripe’s apiUrl is for a stand-in on 127.0.0.1 or localhost.')
  return { host: hostname, port, protocol: protocol === 'http:' ? 'http' : 'https' }
}

const on = (account: string | null): Stripe.RequestOptions =>
  account ? { stripeAccount: account } : {}

/** Null where Stripe answers with one of these statuses or codes. */
const unless = <Value>(
  answers: readonly (number | string)[],
  call: Promise<Value>,
): Promise<Value | null> =>
  call.catch((error: unknown) => {
    const { code = '', statusCode = 0 } = error as { code?: string; statusCode?: number }
    if (answers.includes(statusCode) || answers.includes(code)) return null
    throw error
  })

const all = async <Item>(list: AsyncIterable<Item>): Promise<Item[]> => {
  const items = []
  for await (const item of list) items.push(item)
  return items
}

/** Of a refund or a dispute. One under appeal is lost until the appeal is won. */
const moneyIsGone = ['succeeded', 'lost', 'appeal_needs_response', 'appeal_under_review']

const localeOf = (language: string): 'auto' | 'de' | 'en' =>
  language === 'de' || language === 'en' ? language : 'auto'

const partsOf = (
  order: FeeOrder | PlanOrder,
  customer: string | null,
): Stripe.Checkout.SessionCreateParams => {
  if ('price' in order) {
    const { email, price, trialDays } = order
    return {
      mode: 'subscription',
      line_items: [{ price, quantity: 1 }],
      ...(customer ? { customer } : { customer_email: email ?? undefined }),
      ...(trialDays && { subscription_data: { trial_period_days: trialDays } }),
    }
  }
  const { amount, currency, title: name } = order
  const price = {
    currency: currency.toLowerCase(),
    unit_amount: toStripe(amount, currency),
    product_data: { name },
  }
  return {
    mode: 'payment',
    line_items: [{ price_data: price, quantity: 1 }],
    payment_intent_data: { description: name },
    // The ledger has one currency.
    adaptive_pricing: { enabled: false },
  }
}

/** Hosted Checkout and the customer portal. A club's fees are direct charges on its connected account. */
export const stripeProvider = ({
  apiUrl,
  secretKey,
  webhookSecret,
}: StripeOptions): PaymentProvider => {
  const secrets = [webhookSecret].flat().filter(Boolean)
  if (!secretKey || secrets.length === 0)
    throw new Error('payload-club: stripeProvider needs a secretKey and a webhookSecret.')
  const config = {
    ...(apiUrl && addressOf(apiUrl)),
    apiVersion,
    maxNetworkRetries: 1,
    telemetry: false,
    timeout: 8000,
  } as const
  let loading: Promise<Stripe> | undefined
  const stripe = (): Promise<Stripe> =>
    (loading ??= import('stripe').then(({ default: Client }) => new Client(secretKey, config)))

  return {
    id: 'stripe',
    label: 'Stripe',
    isSimulation: Boolean(apiUrl) || secretKey.includes('_test_'),
    chargeFor,
    readWebhook: async (body, headers) => {
      const [{ webhooks }, signature] = [await stripe(), headers.get('Stripe-Signature') ?? '']
      const checks = secrets.map((secret) => webhooks.constructEventAsync(body, signature, secret))
      return noticeOf(await Promise.any(checks))
    },
    startCheckout: async (order) => {
      const { backUrl, doneUrl, key, language } = order
      const { checkout, customers } = await stripe()
      // A customer can be deleted, and one from test mode is unknown to the live key.
      const known =
        'customer' in order && order.customer
          ? await unless([404], customers.retrieve(order.customer))
          : null
      const { id, url } = await checkout.sessions.create(
        {
          ...partsOf(order, known && !known.deleted ? known.id : null),
          client_reference_id: key,
          locale: localeOf(language),
          success_url: doneUrl,
          cancel_url: backUrl,
        },
        { ...on('account' in order ? order.account : null), idempotencyKey: key },
      )
      if (!url) throw new Error(`The checkout ${id} has no address.`)
      return { id, url }
    },
    readCheckout: async ({ account, id }) => {
      const { checkout } = await stripe()
      // One that was begun in test mode is unknown to the live key, and a club can cut its account off.
      const found = await unless(
        [404, 'account_invalid'],
        checkout.sessions.retrieve(id, { expand: ['payment_intent'] }, on(account)),
      )
      return found
        ? checkoutStateOf(found)
        : { status: 'closed', amount: 0, currency: 'XXX', payment: null, subscription: null }
    },
    closeCheckout: async ({ account, id }) => {
      await (await stripe()).checkout.sessions.expire(id, {}, on(account))
    },
    checkoutOfPayment: async ({ account, id }) =>
      idOf(
        (await (await stripe()).checkout.sessions.list({ payment_intent: id }, on(account)))
          .data[0],
      ),
    readLosses: async ({ account, id }) => {
      const [{ disputes, refunds }, query] = [await stripe(), { payment_intent: id, limit: 100 }]
      return [
        ...(await all(refunds.list(query, on(account)))),
        ...(await all(disputes.list(query, on(account)))),
      ]
        .filter(({ status }) => moneyIsGone.includes(status ?? ''))
        .map(({ amount, created, currency, id: loss, object: kind }): Loss => ({
          id: loss,
          kind,
          amount: fromStripe(amount, currency.toUpperCase()),
          at: instant(created),
        }))
    },
    troubledPayments: async (account, since) => {
      const [{ disputes, refunds }, query] = [
        await stripe(),
        { created: { gte: Math.floor(since.getTime() / 1000) }, limit: 100 },
      ]
      const found = [
        ...(await all(refunds.list(query, on(account)))),
        ...(await all(disputes.list(query, on(account)))),
      ]
      return [...new Set(found.flatMap((each) => idOf(each.payment_intent) ?? []))]
    },
    readPrice: async (id) => {
      const price = await unless([404], (await stripe()).prices.retrieve(id))
      return price && priceOf(price)
    },
    readSubscription: async (id) => {
      const { invoices, subscriptions } = await stripe()
      const subscription = await subscriptions.retrieve(id)
      const isLate = ['past_due', 'unpaid'].includes(subscription.status)
      return subscriptionStateOf(
        subscription,
        isLate ? await all(invoices.list({ subscription: id, status: 'open' })) : [],
      )
    },
    openPortal: async ({ backUrl, change, customer, key, language }) => {
      const { billingPortal, subscriptions } = await stripe()
      const item = change && (await subscriptions.retrieve(change.subscription)).items.data[0]
      const flow =
        item &&
        ({
          type: 'subscription_update_confirm',
          subscription_update_confirm: {
            subscription: change.subscription,
            items: [{ id: item.id, price: change.price, quantity: 1 }],
          },
          after_completion: { type: 'redirect', redirect: { return_url: backUrl } },
        } satisfies Stripe.BillingPortal.SessionCreateParams.FlowData)
      const visit = { customer, flow_data: flow, locale: localeOf(language), return_url: backUrl }
      return (await billingPortal.sessions.create(visit, { idempotencyKey: key })).url
    },
    createAccount: async ({ email, key, name }) =>
      (
        await (
          await stripe()
        ).accounts.create(
          { business_profile: { name }, email: email ?? undefined },
          { idempotencyKey: key },
        )
      ).id,
    openAccount: async ({ account, backUrl, key }) => {
      const link = {
        account,
        type: 'account_onboarding',
        refresh_url: backUrl,
        return_url: backUrl,
      } as const
      return (await (await stripe()).accountLinks.create(link, { idempotencyKey: key })).url
    },
    // A club that has cut the connection is no longer ours to ask about.
    takesPayments: async (account) =>
      (await unless([403, 404], (await stripe()).accounts.retrieve(account)))?.charges_enabled ===
      true,
  }
}
