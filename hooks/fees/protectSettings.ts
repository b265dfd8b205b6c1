import { type Id, sameId } from '../../access/actor.ts'
import { clubById, todayOf } from '../../domain/actor/findClub.ts'
import { billAfterSkipped, prepareNewFeeYear } from '../../domain/fees/charging/freePeriods.ts'
import { feeSettingsOf, lockFees } from '../../domain/fees/feeSettings.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { storedName } from '../../domain/store/laterFields.ts'
import { asSystem } from '../../domain/store/records.ts'
import { wholeRecords } from '../../domain/store/wholeRecords.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { feeTexts } from '../../translations/fees.ts'
import {
  type BeforeChange,
  type BeforeDelete,
  checkChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

/** Amounts are stored without their currency, so another one would change what all of them mean. */
export const freezeChargedCurrency: BeforeChange = checkChange<'clubs'>(
  async ({ changed, req, stored }) => {
    if (
      stored &&
      changed('currency') &&
      ((await asSystem(req, 'fee-cycles').first({ club: stored.id })) ??
        (await asSystem(req, 'fee-payments').first({ club: stored.id })))
    ) {
      throw refusal(req, 'currency_fixed')
    }
  },
)

/** A mandate is only valid when it names the creditor. */
export const nameCreditorOnForm: BeforeChange = checkChange<'clubs'>(
  ({ req, row: { joinForm, sepa } }) => {
    const asks = joinForm.mandate === 'optional' || joinForm.mandate === 'required'
    if (asks && !(sepa.creditorId && sepa.creditorName))
      throw invalidField(req, 'joinForm.mandate', feeTexts.needsCreditor)
  },
)

export const freezeChargedInterval: BeforeChange = checkChange<'fee-types'>(
  async ({ changed, req, stored }) => {
    if (!stored || !changed('interval')) return
    await lockFees(req, stored.club)
    if (await asSystem(req, 'fee-cycles').first({ feeType: stored.id }))
      throw refusal(req, 'interval_fixed')
  },
)

/** A skipped period leaves no cycle. Once the type stops skipping, every such period would be missing. */
export const keepSkippedPeriodsFree: BeforeChange = checkChange<'fee-types'>(
  async ({ changed, req, stored }) => {
    if (stored?.firstCycle !== 'skip' || !changed('firstCycle')) return
    await lockFees(req, stored.club)
    await billAfterSkipped(req, await clubById(req, stored.club), stored.id)
  },
)

export const keepFeeTypeInUse: BeforeDelete = guardRemoval<'fee-types'>(async ({ req, stored }) => {
  const uses = { feeType: stored.id }
  const isUsed =
    (await asSystem(req, 'members').first(uses)) ??
    (await asSystem(req, 'fee-cycles').first(uses)) ??
    (await wholeRecords(req, 'groups').first(uses)) ??
    (await wholeRecords(req, 'fee-types').first({ nextType: stored.id })) ??
    (await asSystem(req, 'clubs').first({ defaultFeeType: uses.feeType }))
  if (isUsed) throw refusal(req, 'fee_type_in_use')
})

export const bridgeFeeYear: BeforeChange = checkChange<'clubs'>(async ({ req, row, stored }) => {
  const { yearStart } = feeSettingsOf(req, row)
  const isMonth = Number.isInteger(yearStart) && yearStart >= 1 && yearStart <= 12
  if (!stored || !isMonth || yearStart === feeSettingsOf(req, stored).yearStart) return
  await lockFees(req, stored.id)
  await prepareNewFeeYear(req, stored, yearStart)
})

/** An age limit needs a type to move to, and no type leads back to itself. */
export const checkAgeLimit: BeforeChange = completeWhole<'fee-types'>(
  async ({ changed, req, row, stored }) => {
    const [first] = idsIn(row.nextType)
    const field = storedName(req.payload, 'fee-types', 'nextType')
    if (row.maxAge != null && first === undefined)
      throw invalidField(req, field, chargeTexts.needsNextType)
    if (!stored || first === undefined || !changed('nextType')) return null
    await lockFees(req, stored.club)
    const types = await wholeRecords(req, 'fee-types').all({ club: stored.club })
    let next: Id | null | undefined = first
    for (let steps = 0; next != null && steps < types.length; steps++) {
      if (sameId(next, stored.id)) throw invalidField(req, field, chargeTexts.circularTypes)
      next = types.find(({ id }) => sameId(id, next))?.nextType
    }
    return null
  },
)

/** Another amount keeps the day, so that it also reaches those who are entered late. */
export const dateJoiningFee: BeforeChange = completeWhole<'fee-types'>(
  async ({ req, row, stored }) => ({
    joiningFeeSince: row.joiningFee
      ? (stored?.joiningFeeSince ?? (await todayOf(req, row.club)))
      : null,
  }),
)
