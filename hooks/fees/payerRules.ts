import { sameId, shownToPayer } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { clubById } from '../../domain/actor/findClub.ts'
import { denyField } from '../../domain/actor/gate.ts'
import { redoCycles } from '../../domain/fees/charging/redoCycles.ts'
import { releaseHousehold } from '../../domain/fees/holdings.ts'
import { applyCreditsIfFree } from '../../domain/fees/ledger/credits.ts'
import { newPaymentReference } from '../../domain/fees/paymentReference.ts'
import { isRecordKeeping } from '../../domain/members/recordKeeping.ts'
import { invalidField } from '../../domain/refusal.ts'
import { storedName } from '../../domain/store/laterFields.ts'
import { asSystem } from '../../domain/store/records.ts'
import { lockRow } from '../../domain/store/transaction.ts'
import { wholeRecords } from '../../domain/store/wholeRecords.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { problems } from '../../translations/problems.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  checkRemoval,
  idsIn,
} from '../write/rule.ts'
import { completeWhole, followWhole } from '../write/wholeRule.ts'

/** A payer is another member, who has none. */
export const checkPayer: BeforeChange = completeWhole<'members'>(
  async ({ caller, changed, req, row, stored }) => {
    const [id] = idsIn(row.payer)
    if (id === undefined || !changed('payer')) return null
    const field = storedName(req.payload, 'members', 'payer')
    // A payer's login reads these of those they pay for, so whoever names a payer must read them too.
    if (
      caller &&
      shownToPayer.some((resource) => scopeOf(caller, 'read', resource, row.club) !== 'all')
    )
      throw denyField(req, {
        action: stored ? 'update' : 'create',
        resource: 'members',
        field: 'payer',
      })
    if (sameId(id, stored?.id)) throw invalidField(req, field, ledgerTexts.ownPayer)
    // Or the payer could get a payer at this moment.
    await lockRow(req, 'members', id)
    const members = wholeRecords(req, 'members')
    const payer = await members.byId(id)
    if (!payer) throw invalidField(req, field, problems.unknownRecord)
    if (payer.payer != null) throw invalidField(req, field, ledgerTexts.payerHasPayer)
    if (payer.erasedAt || payer.exitReason === 'deceased')
      throw invalidField(req, field, ledgerTexts.payerIsGone)
    if (stored && (await members.first({ payer: stored.id })))
      throw invalidField(req, field, ledgerTexts.paysForOthers)
    return null
  },
)

/** What an erased member still owes stays their payer's to pay. `releaseErased` ends that. */
export const keepPayerOfErased: BeforeChange = completeWhole<'members'>(
  async ({ changed, req, stored }) => {
    if (stored?.payer == null || !changed('erasedAt')) return null
    const open = await asSystem(req, 'fee-cycles').first({
      member: stored.id,
      status: { in: ['unpaid', 'collecting'] },
    })
    return open && { payer: stored.payer }
  },
)

export const givePaymentReference: BeforeChange = completeWhole<'members'>(({ stored }) => ({
  paymentReference: stored?.paymentReference ?? newPaymentReference(),
}))

/** What was charged ahead follows a new type, amount or household. So does a credit. */
export const followHousehold: AfterChange = followWhole<'members'>(
  async ({ changed, req, row, stored }) => {
    const isOwnFee = stored !== null && (changed('feeType') || changed('feeAmount'))
    const payers = idsIn([stored?.payer, row.payer])
    const isFamilyMatter = changed('payer') || (stored !== null && changed('birthDate'))
    const members = [row.id, ...payers]
    if (isOwnFee || isFamilyMatter || (stored && (changed('joinDate') || changed('exitDate')))) {
      const club = await clubById(req, row.club)
      await redoCycles(req, club, {
        members: [row.id],
        changed: isOwnFee ? 'own' : undefined,
        isFamilyMatter,
      })
      if (stored?.payer != null && changed('payer'))
        await redoCycles(req, club, { members: [stored.payer], isFamilyMatter })
    }
    if (stored && (changed('payer') || isRecordKeeping(req)))
      await applyCreditsIfFree(req, stored.club, members)
  },
)

export const releaseHouseholdOfDeleted: BeforeDelete = checkRemoval<'members'>(({ req, stored }) =>
  releaseHousehold(req, stored.id),
)
