import { randomUUID } from 'node:crypto'

import type { PayloadRequest } from 'payload'

import { type Audience, refusal } from '../refusal.ts'
import { query } from '../store/postgres.ts'
import { askProvider } from './asking.ts'
import type { FeeOrder, PlanOrder } from './provider.ts'
import { type Checkout, checkouts, isUnderWay } from './rows.ts'

type Wanted = Pick<Checkout, 'account' | 'amount' | 'club' | 'currency' | 'member' | 'plan'>

/**
 * At most one of the `rivals` can be paid at a time. An open one for the same thing is given again, any
 * other is closed first, and one that is paid and not booked yet stops this. The caller holds a lock on them.
 */
export const soleCheckout = async (
  req: PayloadRequest,
  audience: Audience,
  rivals: readonly Checkout[],
  wanted: Wanted,
  order: Omit<FeeOrder, 'key'> | Omit<PlanOrder, 'key'>,
): Promise<{ url: string }> => {
  for (const rival of rivals) {
    const { status } = await askProvider(req, (provider) => provider.readCheckout(rival), audience)
    if (status === 'paid' || status === 'pending') throw refusal(audience, 'payment_under_way')
    const isSame = Object.entries(wanted).every(
      ([key, value]) => rival[key as keyof Wanted] === value,
    )
    if (status === 'open' && isSame) return { url: rival.url }
    if (status === 'open')
      await askProvider(req, (provider) => provider.closeCheckout(rival), audience)
    await query(
      req,
    )`update ${checkouts(req)} set status = 'closed' where id = ${rival.id} and ${isUnderWay}`
  }
  // Nobody learns its address unless it is stored.
  const { id, url } = await askProvider(
    req,
    (provider) => provider.startCheckout({ ...order, key: randomUUID() }),
    audience,
  )
  const { account, amount, club, currency, member, plan } = wanted
  await query(
    req,
  )`insert into ${checkouts(req)} (id, club_id, account, url, status, created_at, member_id, amount, currency, plan_id)
    values (${id}, ${club}, ${account}, ${url}, 'open', now(), ${member}, ${amount}, ${currency}, ${plan})`
  return { url }
}
