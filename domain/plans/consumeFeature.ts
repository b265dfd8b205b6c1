import type { PayloadRequest } from 'payload'

import { type Id, idOf, type Ref } from '../../access/actor.ts'
import { hasCapability, type Mode, quotaBypass } from '../../access/capabilities.ts'
import { say } from '../../translations/say.ts'
import { requireClub } from '../actor/gate.ts'
import { loadActor, userIdOf } from '../actor/loadActor.ts'
import { recordStaffWrite } from '../audit/recordAction.ts'
import { type Refusal, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { inTransaction, lockName } from '../store/transaction.ts'
import { addUses } from './entitlements.ts'
import {
  type Allowance,
  type Feature,
  isMetered,
  type MeteredFeature,
  type StockFeature,
  type Usage,
} from './features.ts'
import {
  counterOf,
  featureById,
  limitOf,
  type Meter,
  meterFor,
  readUsage,
  usageOf,
} from './usage.ts'

export interface Use {
  /** Default: 1. */
  amount?: number
  /** Default: the club of the request. */
  club?: Ref | null
}

export const checkedAmount = (amount = 1): number => {
  if (Number.isSafeInteger(amount) && amount > 0) return amount
  throw new Error('payload-club: an amount is a whole number of at least 1.')
}

/** The budget, then the quota. A bypass lifts the club's limit, but never an admin's cap. */
export const excessOf = async (
  { club, req }: Meter,
  { id, label }: Feature,
  before: Usage,
  amount: number,
): Promise<Refusal | null> => {
  const over = (
    code: 'budget_exceeded' | 'quota_exceeded',
    { limit, remaining, used }: Allowance,
  ): Refusal | null => {
    if (limit === null || used + amount <= limit) return null
    const values = { feature: say(req.i18n.language, label), limit, used }
    return refusal(req, code, values, {
      feature: id,
      limit,
      used,
      remaining,
      requested: amount,
      resetsAt: before.resetsAt,
    })
  }
  const overQuota = over('quota_exceeded', before)
  const bypasses = overQuota && hasCapability(await loadActor(req), quotaBypass, club)
  return (before.budget && over('budget_exceeded', before.budget)) ?? (bypasses ? null : overQuota)
}

/** In `log` mode this writes the one line, and lets the work go on. */
export const enforced = (
  req: PayloadRequest,
  club: Id,
  mode: Mode,
  refused: Refusal | null,
): Refusal | null => {
  if (!refused || mode === 'enforce') return refused
  req.payload.logger.warn({
    msg: 'payload-club: not enforced',
    club,
    actor: userIdOf(req),
    ...refused.data,
  })
  return null
}

/** The lock lasts until the commit, so whoever counts next sees the rows that were made. */
export const lockStock = ({ club, req }: Meter, { counts }: StockFeature): Promise<void> =>
  lockName(req, `stock:${typeof counts === 'string' ? counts : `role:${counts.role}`}:${club}`)

const takeStock = async (
  meter: Meter,
  feature: StockFeature,
  amount: number,
): Promise<Refusal | Usage> => {
  const { club, req } = meter
  await lockStock(meter, feature)
  const before = await readUsage(meter, feature)
  const refused = enforced(req, club, feature.mode, await excessOf(meter, feature, before, amount))
  return refused ?? usageOf(meter, feature, before.used + amount)
}

/** Counts first and takes it back if it was too much, which holds within one transaction too. */
const takeUses = async (
  meter: Meter,
  feature: MeteredFeature,
  amount: number,
): Promise<Refusal | Usage> => {
  const { club, req, user } = meter
  const add = async (uses: number): Promise<[number, number]> => [
    await addUses(req, counterOf(meter, feature, null), uses),
    user === null ? uses : await addUses(req, counterOf(meter, feature, user), uses),
  ]
  const [used, own] = await add(amount)
  const before = usageOf(meter, feature, used - amount, own - amount)
  const refused = enforced(req, club, feature.mode, await excessOf(meter, feature, before, amount))
  if (refused) await add(-amount)
  return refused ?? usageOf(meter, feature, used, own)
}

/**
 * Uses a feature up, in the request's transaction, and returns the new usage. For a stock feature
 * it makes sure of room for rows that the same transaction is about to add. A refusal leaves the
 * transaction alive. Code with no user, such as a job, names the club.
 */
export const consumeFeature = async (
  req: PayloadRequest,
  id: string,
  use: Use = {},
): Promise<Usage> => {
  const [feature, amount] = [featureById(req, id), checkedAmount(use.amount)]
  const club = !req.user && use.club != null ? idOf(use.club) : await requireClub(req, use.club)
  const usage = await spend(await meterFor(req, club), feature, amount)
  await recordStaffWrite(req, {
    club,
    action: 'update',
    resource: 'usage',
    document: feature.id,
    title: say(req.i18n.language, feature.label),
  })
  return usage
}

export const spend = async (meter: Meter, feature: Feature, amount: number): Promise<Usage> => {
  const outcome = await inTransaction(meter.req, () =>
    isMetered(feature) ? takeUses(meter, feature, amount) : takeStock(meter, feature, amount),
  )
  if (outcome instanceof Error) throw outcome
  return outcome
}

/** For uses that were counted at `spentAt` and did not happen. A period that is over stays as it was. */
export const giveBack = async (
  meter: Meter,
  feature: MeteredFeature,
  amount: number,
  spentAt: Date,
): Promise<void> => {
  for (const user of new Set([null, meter.user])) {
    const counter = counterOf(meter, feature, user)
    if (counter.period === counterOf({ ...meter, now: spentAt }, feature, user).period)
      await addUses(meter.req, counter, -amount)
  }
}

/** Before rows are added to a collection. It takes no lock, and counts nothing, where there is no limit. */
export const requireRoom = async (
  req: PayloadRequest,
  collection: string,
  club: Id,
  amount = 1,
): Promise<void> => {
  const counting = settingsOf(req).features.filter(
    (each) => !isMetered(each) && each.counts === collection,
  )
  if (counting.length === 0) return
  const meter = await meterFor(req, club)
  for (const feature of counting)
    if (limitOf(meter, feature) !== null) await spend(meter, feature, amount)
}
