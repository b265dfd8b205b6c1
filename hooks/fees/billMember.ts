import { clubById, todayIn } from '../../domain/actor/findClub.ts'
import { chargeJoiningFee } from '../../domain/fees/charging/joiningFee.ts'
import { removeStrayCycles } from '../../domain/fees/charging/strayCycles.ts'
import { cyclesOutsideMembership, isInBooks } from '../../domain/fees/feeCycles.ts'
import { tariffOf } from '../../domain/fees/feeSettings.ts'
import { endMandates, releaseHousehold } from '../../domain/fees/holdings.ts'
import { billFromAfter, proposeBillFrom } from '../../domain/fees/memberBilling.ts'
import { hasDied } from '../../domain/members/memberRules.ts'
import { earlierMembershipsOf } from '../../domain/members/membership.ts'
import type { Member } from '../../domain/members/rows.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { asSystem } from '../../domain/store/records.ts'
import { feeTexts } from '../../translations/fees.ts'
import { isRejoining } from '../members/exitRules.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  completeChange,
  followChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'

/** A new member gets the club's default type, however they came in, and so does one who returns with none. */
export const startBilling: BeforeChange = completeChange<'members'>(async (change) => {
  const { changed, req, row, sent, stored } = change
  if (stored && !(['feeType', 'billFrom', 'joinDate', 'exitDate'] as const).some(changed))
    return null
  const club = await clubById(req, row.club)
  const feeType =
    idsIn(row.feeType)[0] ?? (stored && !isRejoining(change) ? null : club.defaultFeeType)
  const type = tariffOf(req, club, await asSystem(req, 'fee-types').byId(feeType))
  const edit = { row: { ...row, feeType }, stored, type, today: todayIn(club) }
  // Taking an old exit away charges for the years since only where `billFrom` is sent along.
  const isReopened =
    stored &&
    changed('exitDate') &&
    !row.exitDate &&
    !changed('joinDate') &&
    sent.billFrom === undefined
  return { feeType, billFrom: isReopened ? proposeBillFrom(edit) : billFromAfter(edit) }
})

export const endBilling: AfterChange = followChange<'members'>(
  async ({ changed, req, row, stored }) => {
    if (stored && (changed('exitDate') || changed('joinDate')))
      return removeStrayCycles(req, { member: row.id })
    const earlier = earlierMembershipsOf(req.payload).name as keyof Member
    if (
      stored &&
      changed(earlier) &&
      (await cyclesOutsideMembership(req, { member: row.id })).length > 0
    )
      throw invalidField(req, earlier, feeTexts.stillOwed)
  },
)

export const keepMemberWhoPaid: BeforeDelete = guardRemoval<'members'>(async ({ req, stored }) => {
  if (await isInBooks(req, stored.id)) throw refusal(req, 'has_paid_fees')
})

/** For someone who joins or returns, or who gets their first type or join date. */
export const followJoining: AfterChange = followChange<'members'>(async (change) => {
  const { changed, req, row, stored } = change
  const [feeType = null] = idsIn(row.feeType)
  if (feeType === null || !row.joinDate || !(changed('feeType') || changed('joinDate'))) return
  const isCorrection = stored?.feeType != null && stored.joinDate !== null && !isRejoining(change)
  await chargeJoiningFee(req, { ...row, feeType }, { isCorrection })
})

/** Those whom they have paid for pay for themselves again. */
export const endMandatesOnDeath: AfterChange = followChange<'members'>(
  async ({ req, row, stored }) => {
    const { exitDate } = row
    if (!stored || !exitDate || !hasDied(req, row) || hasDied(req, stored)) return
    await endMandates(req, row.id, exitDate)
    await releaseHousehold(req, row.id)
  },
)
