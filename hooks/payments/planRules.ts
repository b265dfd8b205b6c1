import { sql } from '@payloadcms/db-postgres/drizzle'

import { askProvider } from '../../domain/payments/asking.ts'
import { isUnderWay, readCheckouts } from '../../domain/payments/rows.ts'
import { freePlanSlug } from '../../domain/plans/entitlements.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { settingsOf } from '../../domain/settings.ts'
import { asOurs } from '../../domain/store/laterFields.ts'
import { wholeRecords } from '../../domain/store/wholeRecords.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { problems } from '../../translations/problems.ts'
import { type BeforeChange, type BeforeDelete, guardRemoval } from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

/** The amount that clubs are shown is the provider's, and cannot be typed. */
export const fetchPrice: BeforeChange = completeWhole<'plans'>(
  async ({ changed, req, row, stored }) => {
    const { priceId } = row
    if (!changed('priceId')) return { price: stored?.price ?? null }
    if (!priceId) return { price: null }
    if (row.slug === freePlanSlug) throw invalidField(req, 'priceId', paymentTexts.freeIsFree)
    if (await wholeRecords(req, 'plans').first({ priceId }))
      throw invalidField(req, 'priceId', problems.taken)
    const price = await askProvider(req, (provider) => provider.readPrice(priceId))
    if (!price) throw invalidField(req, 'priceId', paymentTexts.unknownPrice)
    return { price }
  },
)

/** The club would be charged for a plan that it cannot get. */
export const keepPlanBeingBought: BeforeDelete = guardRemoval<'plans'>(async ({ req, stored }) => {
  if (
    settingsOf(req).payments &&
    (await readCheckouts(req, sql`plan_id = ${stored.id} and ${isUnderWay}`)).length > 0
  )
    throw refusal(req, 'payment_under_way')
})

/** The next webhook would undo it. Its own limits are staff's to set. */
export const leaveToProvider: BeforeChange = completeWhole<'subscriptions'>(
  ({ caller, changed, req, stored }) => {
    if (caller && stored?.providerId && (['plan', 'status', 'endsOn'] as const).some(changed))
      throw refusal(req, 'kept_by_provider')
    return null
  },
)

export const keepWhileCharged: BeforeDelete = guardRemoval<'subscriptions'>(({ req, stored }) => {
  if (asOurs(req.payload, 'subscriptions', stored).providerId && stored.status !== 'cancelled')
    throw refusal(req, 'kept_by_provider')
})
