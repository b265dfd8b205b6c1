import { clubById, todayIn } from '../../domain/actor/findClub.ts'
import type { Mandate } from '../../domain/fees/rows.ts'
import {
  isMandateInOpenBatch,
  isMandateUsed,
  takenReferences,
} from '../../domain/fees/sepa/debits.ts'
import { newMandateReference, problemWithMandateDates } from '../../domain/fees/sepa/mandates.ts'
import { noticeDaysOf, noticeDaysOfMandate } from '../../domain/fees/sepa/noticeDays.ts'
import { hasDied } from '../../domain/members/memberRules.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { asSystem } from '../../domain/store/records.ts'
import { feeTexts } from '../../translations/fees.ts'
import { problems } from '../../translations/problems.ts'
import {
  type BeforeChange,
  type BeforeDelete,
  checkChange,
  completeChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

export const completeMandate: BeforeChange = completeChange<'mandates'>(
  async ({ changed, req, row, stored }) => {
    const sent: Partial<Mandate> = row
    const member = await asSystem(req, 'members').byId(idsIn(sent.member)[0])
    if (!member) throw invalidField(req, 'member', problems.required)
    if (!stored && hasDied(req, member)) throw refusal(req, 'member_deceased')
    const club = await clubById(req, row.club)
    const today = todayIn(club)
    const signedOn = sent.signedOn ?? today
    const problem = problemWithMandateDates({ ...sent, signedOn }, today)
    if (problem) throw invalidField(req, problem.field, problem.phrase)
    // A bank knows a mandate by its account and its day of signature.
    if (stored && (changed('iban') || changed('signedOn')) && (await isMandateUsed(req, stored.id)))
      throw refusal(req, 'mandate_in_use')
    const noticeDays = noticeDaysOfMandate(req.payload)
    return {
      ...(!stored && noticeDays.set(noticeDays.of(sent) ?? noticeDaysOf(req, club))),
      signedOn,
      reference: sent.reference ?? newMandateReference(),
      accountHolder: sent.accountHolder ?? member.displayName,
    }
  },
)

export const refuseTakenReference: BeforeChange = checkChange<'mandates'>(
  async ({ req, row, stored }) => {
    if (!stored && (await takenReferences(req, row.club, [row.reference])).size > 0)
      throw invalidField(req, 'reference', problems.taken)
  },
)

/** It is the club's proof for a debit that is under way. An erasure goes ahead all the same. */
export const keepMandateOfOpenBatch: BeforeDelete = guardRemoval<'mandates'>(
  async ({ caller, req, stored }) => {
    if (caller && (await isMandateInOpenBatch(req, stored.id)))
      throw refusal(req, 'mandate_in_batch')
  },
)

/** An end that is changed afterwards is no longer the return's. */
export const forgetWhyItEnded: BeforeChange = completeWhole<'mandates'>(({ changed, stored }) =>
  stored?.returnCode && changed('revokedOn') ? { returnCode: null } : null,
)

/** The record of a consent is worth nothing once it stands beside another account. */
export const keepWhatWasAgreed: BeforeChange = completeWhole<'mandates'>(
  ({ changed, req, stored }) => {
    const field = stored?.consentAt && (['iban', 'signedOn'] as const).find(changed)
    if (field) throw invalidField(req, field, feeTexts.agreedOnline)
    return null
  },
)
