import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import { createLocalReq, type PayloadRequest } from 'payload'

import { clubById } from '../actor/findClub.ts'
import { refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { laterColumns } from '../store/laterFields.ts'
import { list, query, queryValues, table } from '../store/postgres.ts'
import { inTransaction, lockName } from '../store/transaction.ts'
import { type ByClub } from '../subjects.ts'
import { logFailure, providerOf } from './asking.ts'
import { bookFees } from './bookFees.ts'
import { refreshAccount } from './clubAccounts.ts'
import { bookSubscription } from './plans.ts'
import type { Notice } from './provider.ts'
import { accounts, type Checkout, checkouts, events, isUnderWay, readCheckouts } from './rows.ts'

/*
 * A webhook only says where to look. What is booked is the provider's present state, read under the
 * checkout's lock, so it does not matter how often, how late or in which order the events come.
 */

const follow = (req: PayloadRequest, id: string, { withLosses = false } = {}): Promise<void> =>
  inTransaction(req, async () => {
    await lockName(req, `checkout:${id}`)
    const [checkout] = await readCheckouts(req, sql`id = ${id}`)
    if (!checkout) return
    const [provider, club, { account, member }] = [
      providerOf(req),
      await clubById(req, checkout.club),
      checkout,
    ]
    const state = await provider.readCheckout(checkout)
    let { status } = state
    if (member === null) {
      const subscription = checkout.subscription ?? state.subscription
      if (subscription) status = await bookSubscription(req, club, checkout, subscription)
    } else if (status === 'paid') {
      const losses =
        withLosses && state.payment
          ? await provider.readLosses({ id: state.payment.id, account })
          : null
      if (!(await bookFees(req, club, { ...checkout, member }, state, losses))) {
        logFailure(
          req,
          `the checkout ${id} is not booked`,
          'its amount or currency is not the one that was asked for',
        )
        status = 'closed'
      }
    }
    await query(
      req,
    )`update ${checkouts(req)} set status = ${status} where id = ${id} and status <> 'paid'`
  })

const checkoutOf = async (req: PayloadRequest, notice: Notice): Promise<Checkout | undefined> => {
  const { about, account, id } = notice
  const find = async (which: SQL): Promise<Checkout | undefined> =>
    (await readCheckouts(req, sql`${which} and account is not distinct from ${account}`))[0]
  const known = await find(sql`${sql.raw(about === 'checkout' ? 'id' : about)} = ${id}`)
  if (known || about !== 'payment') return known
  // A refund has overtaken its payment. A subscription that has done so is read when its checkout is.
  return (
    (await find(sql`member_id is not null and booked_id is null`)) &&
    find(sql`id = ${await providerOf(req).checkoutOfPayment(notice)}`)
  )
}

const heed = async (req: PayloadRequest, notice: Notice): Promise<void> => {
  if (notice.about === 'account') {
    await refreshAccount(req, notice.id)
    return
  }
  const checkout = await checkoutOf(req, notice)
  const isForeign =
    checkout?.member != null && (notice.currency ?? checkout.currency) !== checkout.currency
  if (checkout && !isForeign)
    await follow(req, checkout.id, { withLosses: notice.about === 'payment' })
}

/** On a request of its own, as nobody. A failure is logged, and gives false. */
const attempt = async (
  { payload }: PayloadRequest,
  what: string,
  work: (req: PayloadRequest) => Promise<unknown>,
): Promise<boolean> => {
  const req = await createLocalReq({}, payload)
  return work(req).then(
    () => true,
    (error: unknown) => {
      logFailure(req, what, error)
      return false
    },
  )
}

const settle = (outer: PayloadRequest, notice: Notice): Promise<boolean> =>
  attempt(outer, `the event ${notice.event} waits`, async (req) => {
    await heed(req, notice)
    await query(req)`delete from ${events(req)} where id = ${notice.event}`
  })

/** It is stored first. What cannot be booked at once is tried again, so the provider need not repeat it. */
export const receiveWebhook = async (
  req: PayloadRequest,
  name: unknown,
  body: Buffer,
): Promise<void> => {
  const provider = providerOf(req)
  if (name !== provider.id) throw refusal(req, 'payments_disabled')
  const notice = await provider.readWebhook(body, req.headers).catch(() => {
    throw refusal(req, 'bad_signature')
  })
  if (!notice) return
  await query(req)`insert into ${events(req)} (id, notice, due_at, created_at)
    values (${notice.event}, ${JSON.stringify(notice)}, now() + interval '1 minute', now()) on conflict do nothing`
  await settle(req, notice)
}

/** Taking one puts it off, for twice as long each time up to an hour, so no two processes have the same. */
export const retryEvents = async (req: PayloadRequest): Promise<void> => {
  if (!settingsOf(req).payments) return
  const due = await queryValues(req)<Notice>`update ${events(req)}
    set failures = failures + 1, due_at = now() + interval '1 minute' * 2 ^ least(failures + 1, 6)
    where id in (select id from ${events(req)} where due_at <= now() order by due_at limit 10 for update skip locked) returning notice`
  for (const notice of due) await settle(req, notice)
}

const daysBefore = (now: Date, days: number): Date => new Date(now.getTime() - days * 86_400_000)

/** Finds what no webhook has told us. One failure stops nothing else, and the job is run again for it. */
const compareClub: ByClub['each'] = async (req, club, now) => {
  const outcomes: boolean[] = []
  const compare = async (
    what: string,
    work: (own: PayloadRequest) => Promise<unknown>,
  ): Promise<void> => {
    outcomes.push(await attempt(req, `${what} could not be compared`, work))
  }
  const running = sql`select ${laterColumns(req, 'subscriptions').providerId} from ${table(req, 'subscriptions')} where club_id = ${club} and status <> 'cancelled'`
  for (const { id } of await readCheckouts(
    req,
    sql`club_id = ${club} and (${isUnderWay} or subscription in (${running}))`,
  ))
    await compare(`the checkout ${id}`, (own) => follow(own, id))
  const tills = await queryValues(req)<
    string | null
  >`select distinct account from ${checkouts(req)} c
    where club_id = ${club} and booked_id is not null and (account is null or account in (select account from ${accounts(req)} where is_ready))`
  for (const account of tills)
    await compare(`the refunds of ${account ?? 'the own account'}`, async (own) => {
      // A dispute can stay open for months.
      const payments = await providerOf(own).troubledPayments(account, daysBefore(now, 180))
      for (const { id } of await readCheckouts(
        own,
        sql`club_id = ${club} and payment = any(${list(payments)}) and account is not distinct from ${account}`,
      ))
        await compare(`the checkout ${id}`, (each) => follow(each, id, { withLosses: true }))
    })
  for (const account of await queryValues(
    req,
  )<string>`select account from ${accounts(req)} where club_id = ${club}`)
    await compare(`the account ${account}`, (own) => refreshAccount(own, account))
  if (outcomes.includes(false))
    throw new Error('Not all payments could be compared with the provider.')
}

export const comparison: ByClub = {
  clubs: async (req, now) => {
    if (!settingsOf(req).payments) return []
    await query(
      req,
    )`delete from ${events(req)} where created_at < ${daysBefore(now, 7).toISOString()}`
    await query(
      req,
    )`delete from ${checkouts(req)} where status = 'closed' and created_at < ${daysBefore(now, 90).toISOString()}`
    return queryValues(
      req,
    )`select club_id from ${checkouts(req)} union select club_id from ${accounts(req)}`
  },
  each: compareClub,
}
