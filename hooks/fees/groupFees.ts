import { clubById, todayOf } from '../../domain/actor/findClub.ts'
import { redoCycles, redoGroupFee } from '../../domain/fees/charging/redoCycles.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  checkRemoval,
  idsIn,
} from '../write/rule.ts'
import { completeWhole, followWhole } from '../write/wholeRule.ts'

/** Nobody is charged for the periods before a group had its fee. */
export const dateGroupFee: BeforeChange = completeWhole<'groups'>(
  async ({ changed, req, row, stored }) => {
    if (!changed('feeType')) return { feeSince: stored?.feeSince ?? null }
    return { feeSince: idsIn(row.feeType).length > 0 ? await todayOf(req, row.club) : null }
  },
)

export const followGroupFee: AfterChange = followWhole<'groups'>(
  async ({ changed, req, stored }) => {
    if (stored?.feeType != null && (changed('feeType') || changed('dissolvedOn')))
      await redoGroupFee(req, stored)
  },
)

export const endFeeOfGroup: BeforeDelete = checkRemoval<'groups'>(({ req, stored }) =>
  redoGroupFee(req, stored, { ends: true }),
)

/** The period that has begun stays charged. */
export const endFeeOfMembership: BeforeDelete = checkRemoval<'member-groups'>(
  async ({ req, stored: { club, group, member } }) => {
    await redoCycles(req, await clubById(req, club), {
      members: [member],
      changed: { group },
      ends: true,
    })
  },
)
