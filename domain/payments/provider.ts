/*
 * What the plugin asks of a payment provider. An amount is in the currency's smallest unit as `Intl` has it, a
 * currency is its ISO code in capitals, and `account` is a club's own account, or null for the host's.
 */

export interface Order {
  /** Ours. Sending an order again with it must not make a second. */
  key: string
  language: string
  /** Where the person is led after paying, and after giving up. */
  doneUrl: string
  backUrl: string
}

export interface FeeOrder extends Order {
  account: string | null
  amount: number
  currency: string
  title: string
}

export interface PlanOrder extends Order {
  price: string
  trialDays: number | null
  /** Of the club's earlier subscription, if it had one. */
  customer: string | null
  email: string | null
}

/** An object at the provider. */
export interface Place {
  id: string
  account: string | null
}

export interface CheckoutState {
  /** `pending` is finished, by a method that pays later. `closed` has expired or failed. */
  status: 'closed' | 'open' | 'paid' | 'pending'
  amount: number
  currency: string
  payment: { id: string; at: Date } | null
  subscription: string | null
}

/** A refund, or a dispute that is lost. */
export interface Loss {
  id: string
  kind: 'dispute' | 'refund'
  amount: number
  at: Date
}

export interface SubscriptionState {
  /** `unstarted` waits for its first payment, and for an `abandoned` one that never came. */
  status: 'abandoned' | 'active' | 'cancelled' | 'past_due' | 'trial' | 'unstarted'
  price: string
  customer: string
  /** The end of the trial, or of the period that is running. */
  periodEnd: Date
  /** Set once it is cancelled, also for a day ahead. */
  endsAt: Date | null
  /** When the oldest invoice that is open was made. */
  unpaidSince: Date | null
}

export interface Price {
  amount: number
  currency: string
  interval: 'day' | 'month' | 'week' | 'year'
  intervalCount: number
}

/** What a webhook is about. Nothing in it is booked: the plugin reads the object afresh. */
export interface Notice extends Place {
  event: string
  about: 'account' | 'checkout' | 'payment' | 'subscription'
  currency?: string
}

export interface PaymentProvider {
  /** In the webhook's address. */
  id: string
  label: string
  /** The pages then say that no money moves. */
  isSimulation?: boolean
  /** What it would charge for an amount: that or a little more, or null where it is too small. */
  chargeFor: (amount: number, currency: string) => number | null
  /** Throws for a signature that is wrong or old. Null for an event that does not matter. */
  readWebhook: (body: Buffer, headers: Headers) => Promise<Notice | null>
  startCheckout: (order: FeeOrder | PlanOrder) => Promise<{ id: string; url: string }>
  readCheckout: (checkout: Place) => Promise<CheckoutState>
  /** Throws if it has been paid meanwhile. */
  closeCheckout: (checkout: Place) => Promise<void>
  checkoutOfPayment: (payment: Place) => Promise<string | null>
  readLosses: (payment: Place) => Promise<Loss[]>
  /** The payments that have had a refund or a dispute since then. */
  troubledPayments: (account: string | null, since: Date) => Promise<string[]>
  /** Null unless it is a fixed price that recurs. */
  readPrice: (id: string) => Promise<Price | null>
  readSubscription: (id: string) => Promise<SubscriptionState>
  /** The page for card, invoices and cancelling. With `change`, it asks to confirm another price. */
  openPortal: (
    visit: Omit<Order, 'doneUrl'> & {
      customer: string
      change?: { subscription: string; price: string }
    },
  ) => Promise<string>
  createAccount: (club: { key: string; name: string; email: string | null }) => Promise<string>
  /** The page on which a club finishes setting its account up. */
  openAccount: (visit: Pick<Order, 'backUrl' | 'key'> & { account: string }) => Promise<string>
  takesPayments: (account: string) => Promise<boolean>
}
