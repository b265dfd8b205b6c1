import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Holdings } from '../audit/holdings.ts'
import { namedTable, query } from '../store/postgres.ts'
import { indexed, onLater, type Tables, unique } from '../store/schema.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { CheckoutState, PaymentProvider, Price } from './provider.ts'

const [checkoutTable, eventTable, accountTable] = [
  'club_checkouts',
  'club_payment_events',
  'club_payment_accounts',
]

const maybeText = { type: 'varchar', isOptional: true } as const

export const paymentTables: Tables = {
  [checkoutTable]: {
    columns: {
      // The provider's.
      id: { type: 'varchar', isKey: true },
      club: { to: 'clubs', onDelete: 'cascade' },
      account: maybeText,
      url: 'varchar',
      status: 'varchar',
      createdAt: 'timestamp',
      // For fees.
      member: { to: 'members', onDelete: 'cascade', isOptional: true },
      amount: { type: 'numeric', isOptional: true },
      currency: maybeText,
      payment: maybeText,
      booked: { to: 'fee-payments', isOptional: true },
      losses: { type: 'jsonb', isOptional: true },
      // For a plan.
      plan: { to: 'plans', onDelete: 'set null', isOptional: true },
      subscription: maybeText,
      customer: maybeText,
    },
    constraints: {
      by_club: indexed('club_id, created_at'),
      by_member: indexed('member_id'),
      by_payment: unique('payment'),
      by_subscription: unique('subscription'),
    },
  },
  // A webhook, until what it is about has been read and booked.
  [eventTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      notice: 'jsonb',
      failures: { type: 'integer', default: 0 },
      dueAt: 'timestamp',
      createdAt: 'timestamp',
    },
  },
  [accountTable]: {
    columns: {
      club: { to: 'clubs', onDelete: 'cascade', isKey: true },
      account: 'varchar',
      isReady: 'boolean',
    },
    constraints: { one_club: unique('account') },
  },
  subscriptions: {
    constraints: {
      one_a_provider_id: onLater('subscriptions', (column) => unique(column('providerId'))),
    },
  },
}

export const paymentHoldings: Holdings = { [checkoutTable]: { copy: null, erase: null } }

export const checkouts = ({ payload }: PayloadRequest): SQL => namedTable(payload, checkoutTable)

export const events = ({ payload }: PayloadRequest): SQL => namedTable(payload, eventTable)

export const accounts = ({ payload }: PayloadRequest): SQL => namedTable(payload, accountTable)

export interface Checkout {
  id: string
  club: Id
  account: string | null
  url: string
  /** As far as it has been booked. `paid` is over, and so is `closed`. */
  status: CheckoutState['status']
  member: Id | null
  amount: number | null
  currency: string | null
  payment: string | null
  /** Its payment in the ledger. */
  booked: Id | null
  /** What has been booked back, by the provider's id. */
  losses: Record<string, number> | null
  plan: Id | null
  subscription: string | null
  customer: string | null
}

/** The newest first. */
export const readCheckouts = (req: PayloadRequest, which: SQL): Promise<Checkout[]> =>
  query(
    req,
  )`select id, club_id as club, account, url, status, member_id as member, amount::float8, currency, payment,
      booked_id as booked, losses, plan_id as plan, subscription, customer
    from ${checkouts(req)} where ${which} order by created_at desc, id`

export const isUnderWay: SQL = sql`status in ('open', 'pending')`

declare module '../settings.ts' {
  interface ClubSettings {
    payments?: { provider: PaymentProvider; graceDays: number }
  }
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    allowOnlinePayment: boolean | null
  }
  interface LaterFields {
    plans: { priceId: string | null; price: Price | null; trialDays: number | null }
    subscriptions: { providerId: string | null; renewsOn: CalendarDate | null }
  }
}
