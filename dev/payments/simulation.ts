import { randomBytes } from 'node:crypto'

import type Stripe from 'stripe'

/* What Stripe would know, and what happens there. The objects have those of its fields that the plugin reads. */

type Part<Whole, Key extends keyof Whole> = Pick<Whole, Key> & { account?: string }

export type Session = Part<
  Stripe.Checkout.Session,
  | 'amount_total'
  | 'cancel_url'
  | 'created'
  | 'currency'
  | 'id'
  | 'mode'
  | 'object'
  | 'payment_status'
  | 'status'
  | 'success_url'
  | 'url'
> & {
  payment_intent: string | null
  subscription: string | null
  customer: string | null
  title: string
  price?: string
  trialDays?: number
}

type Intent = Part<
  Stripe.PaymentIntent,
  'amount' | 'created' | 'currency' | 'id' | 'object' | 'status'
>
type Loss = Part<
  Stripe.Dispute | Stripe.Refund,
  'amount' | 'created' | 'currency' | 'id' | 'object' | 'payment_intent' | 'status'
>
type Invoice = Part<Stripe.Invoice, 'created' | 'id' | 'object' | 'status'> & {
  subscription: string
}
type Account = Part<Stripe.Account, 'charges_enabled' | 'id' | 'object'>
type Price = Part<Stripe.Price, 'active' | 'currency' | 'id' | 'object' | 'unit_amount'> & {
  recurring: Pick<Stripe.Price.Recurring, 'interval' | 'interval_count' | 'usage_type'> | null
}
type Item = Pick<Stripe.SubscriptionItem, 'current_period_end' | 'current_period_start' | 'id'> & {
  price: Price
}
export type Subscription = Part<
  Stripe.Subscription,
  'cancel_at' | 'cancel_at_period_end' | 'customer' | 'ended_at' | 'id' | 'object' | 'status'
> & { items: { data: [Item] } }

export type Event = Pick<Stripe.Event, 'account' | 'created' | 'id' | 'object' | 'type'> & {
  data: { object: object }
}

export interface Books {
  sessions: Session[]
  intents: Intent[]
  losses: Loss[]
  subscriptions: Subscription[]
  invoices: Invoice[]
  accounts: Account[]
  prices: Price[]
}

export const newId = (prefix: string): string => `${prefix}_${randomBytes(12).toString('hex')}`

export const now = (): number => Math.floor(Date.now() / 1000)

const month = 30 * 86_400

export const monthly = (id: string, amount: number, currency = 'eur'): Price => ({
  id,
  object: 'price',
  active: true,
  currency,
  unit_amount: amount,
  recurring: { interval: 'month', interval_count: 1, usage_type: 'licensed' },
})

export const byId = <Each extends { id: string }>(all: readonly Each[], id: unknown): Each => {
  const found = all.find((each) => each.id === id)
  if (!found)
    throw Object.assign(new Error(`No such object: ${String(id)}`), {
      status: 404,
      code: 'resource_missing',
    })
  return found
}

export class Simulation {
  /** Those that have not been sent. */
  readonly events: Event[] = []

  readonly books: Books

  constructor(books?: Books) {
    const prices = [monthly('price_starter', 900), monthly('price_club', 2400)]
    this.books = books ?? {
      sessions: [],
      intents: [],
      losses: [],
      subscriptions: [],
      invoices: [],
      accounts: [],
      prices,
    }
  }

  private tell(type: Event['type'], { account, ...object }: { account?: string }): void {
    this.events.push({
      id: newId('evt'),
      object: 'event',
      type,
      account,
      created: now(),
      data: { object: structuredClone(object) },
    })
  }

  /** With `later`, by a method that pays after some days. */
  pay(id: string, { later = false } = {}): Session {
    const session = byId(this.books.sessions, id)
    if (session.status !== 'open') throw new Error('This checkout is over.')
    const { account, amount_total: amount, currency, trialDays } = session
    Object.assign(session, {
      status: 'complete',
      payment_status: later ? 'unpaid' : 'paid',
    } satisfies Partial<Session>)
    if (session.mode === 'payment') {
      session.payment_intent = newId('pi')
      const sum = { account, amount: amount ?? 0, currency: currency ?? '', created: now() }
      this.books.intents.push({
        ...sum,
        id: session.payment_intent,
        object: 'payment_intent',
        status: later ? 'processing' : 'succeeded',
      })
    } else {
      const period = {
        current_period_start: now(),
        current_period_end: now() + (trialDays ? trialDays * 86_400 : month),
      }
      const subscription: Subscription = {
        id: (session.subscription = newId('sub')),
        object: 'subscription',
        customer: (session.customer ??= newId('cus')),
        status: later ? 'incomplete' : trialDays ? 'trialing' : 'active',
        cancel_at: null,
        cancel_at_period_end: false,
        ended_at: null,
        items: {
          data: [{ ...period, id: newId('si'), price: byId(this.books.prices, session.price) }],
        },
      }
      this.books.subscriptions.push(subscription)
      this.tell('customer.subscription.created', subscription)
    }
    this.tell('checkout.session.completed', session)
    return session
  }

  settle(id: string, isPaid: boolean): void {
    const session = byId(this.books.sessions, id)
    byId(this.books.intents, session.payment_intent).status = isPaid
      ? 'succeeded'
      : 'requires_payment_method'
    if (isPaid) session.payment_status = 'paid'
    this.tell(`checkout.session.async_payment_${isPaid ? 'succeeded' : 'failed'}`, session)
  }

  expire(id: string): Session {
    const session = byId(this.books.sessions, id)
    if (session.status !== 'open')
      throw Object.assign(new Error('Only an open checkout can expire.'), { status: 400 })
    session.status = 'expired'
    this.tell('checkout.session.expired', session)
    return session
  }

  /** A refund goes through at once, and a dispute stays open. By default it is about the whole payment. */
  takeBack(id: string, object: Loss['object'], part?: number): string {
    const {
      account,
      amount,
      currency,
      id: intent,
    } = byId(this.books.intents, byId(this.books.sessions, id).payment_intent)
    const status = object === 'refund' ? 'succeeded' : 'needs_response'
    const created = Math.max(now(), ...this.books.losses.map((each) => each.created + 1))
    const loss = {
      id: newId(object === 'refund' ? 're' : 'dp'),
      object,
      account,
      amount: part ?? amount,
      currency,
      created,
      payment_intent: intent,
      status,
    }
    this.books.losses.push(loss)
    this.tell(object === 'refund' ? 'refund.created' : 'charge.dispute.created', loss)
    return loss.id
  }

  decide(id: string, status: 'appeal_under_review' | 'failed' | 'lost' | 'won'): void {
    const loss = Object.assign(byId(this.books.losses, id), { status })
    this.tell(status === 'failed' ? 'refund.failed' : 'charge.dispute.closed', loss)
  }

  change(id: string, work: (subscription: Subscription, item: Item) => unknown): void {
    const subscription = byId(this.books.subscriptions, id)
    work(subscription, subscription.items.data[0])
    this.tell(
      `customer.subscription.${subscription.status === 'canceled' ? 'deleted' : 'updated'}`,
      subscription,
    )
  }

  /** The next period begins whether or not its invoice is paid. */
  renew(id: string, isPaid: boolean): void {
    this.change(id, (subscription, item) => {
      const created = item.current_period_end
      Object.assign(item, { current_period_start: created, current_period_end: created + month })
      subscription.status = isPaid ? 'active' : 'past_due'
      if (isPaid)
        this.books.invoices = this.books.invoices.filter((each) => each.subscription !== id)
      else
        this.books.invoices.push({
          id: newId('in'),
          object: 'invoice',
          created,
          status: 'open',
          subscription: id,
        })
    })
  }

  changePrice(id: string, price: string): void {
    this.change(id, (_, item) => (item.price = byId(this.books.prices, price)))
  }

  cancel(id: string, { atOnce = false } = {}): void {
    this.change(id, (subscription, item) =>
      Object.assign(
        subscription,
        atOnce ? { status: 'canceled', ended_at: now() } : { cancel_at: item.current_period_end },
      ),
    )
  }

  enable(id: string, isOn = true): void {
    const account = Object.assign(byId(this.books.accounts, id), { charges_enabled: isOn })
    this.tell('account.updated', { ...account, account: id })
  }

  /** The club ends the connection at the provider, which then refuses every call for its account. */
  cutOff(id: string): void {
    this.books.accounts = this.books.accounts.filter((each) => each.id !== id)
    this.tell('account.application.deauthorized', { account: id })
  }
}
