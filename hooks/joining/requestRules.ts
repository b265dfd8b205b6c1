import { loginsWithRight } from '../../domain/accounts/roles.ts'
import { signatureOf } from '../../domain/actor/loadActor.ts'
import { answersOf } from '../../domain/joining/answers.ts'
import { settleIn, termsOfApproval } from '../../domain/joining/approvalTerms.ts'
import { unsentExpiry } from '../../domain/joining/changeRequest.ts'
import { createMemberFromRequest } from '../../domain/joining/createMemberFromRequest.ts'
import { notSubmitted } from '../../domain/joining/decideApplication.ts'
import { awaitsGuardian } from '../../domain/joining/entry.ts'
import { giveMemberTheirLogin } from '../../domain/joining/giveMemberTheirLogin.ts'
import type { RequestMailOrder } from '../../domain/joining/mailAboutRequest.ts'
import type { JoinRequest } from '../../domain/joining/rows.ts'
import { takeAsMember } from '../../domain/joining/takeAsMember.ts'
import { queueMail } from '../../domain/outbox/queueMail.ts'
import { fieldLabel, invalidField, refusal } from '../../domain/refusal.ts'
import { requireTransaction } from '../../domain/store/transaction.ts'
import { displayNameOf } from '../../domain/values/personName.ts'
import { problems } from '../../translations/problems.ts'
import {
  type AfterChange,
  type BeforeChange,
  type Change,
  completeChange,
  followChange,
} from '../write/rule.ts'

export const nameRequest: BeforeChange = completeChange<'join-requests'>(({ row }) => ({
  displayName: displayNameOf(answersOf(row)),
}))

const reviewRecord = ({ req }: Change<JoinRequest>): Partial<JoinRequest> => {
  const { display, id } = signatureOf(req)
  return { reviewedBy: id, reviewedByDisplay: display }
}

/**
 * Unconfirmed, then submitted, then approved or rejected, and never back. Only the applicant's
 * link, which is trusted code, takes the first step. Each step stamps its time.
 */
export const advanceStatus: BeforeChange = completeChange<'join-requests'>((change) => {
  const { caller, changed, req, row, stored } = change
  const from = stored?.status ?? 'pending_confirmation'
  const now = new Date()

  if (changed('silent') && !(row.status === 'rejected' && changed('status')))
    throw refusal(req, 'field_forbidden', { field: fieldLabel(req, 'silent') })
  if (!changed('status')) return null

  switch (row.status) {
    case 'pending_confirmation':
      if (stored) throw notSubmitted(req, from)
      return { expiresAt: row.expiresAt ?? unsentExpiry(now) }
    case 'submitted':
      if (caller || from !== 'pending_confirmation') throw notSubmitted(req, from)
      return { submittedAt: now.toISOString(), expiresAt: null, mailFailedAt: null }
    case 'approved':
    case 'rejected':
      if (from !== 'submitted') throw notSubmitted(req, from)
      return { ...reviewRecord(change), [`${row.status}At`]: now.toISOString() }
    default:
      throw invalidField(req, 'status', problems.badValue)
  }
})

/** Approval makes the member, with the reviewer's rights. If either fails, neither happens. */
export const promoteApprovedRequest: BeforeChange = completeChange<'join-requests'>(
  async ({ changed, overrideAccess, req, row, sent }) => {
    if (row.status !== 'approved' || !changed('status')) return null
    await requireTransaction(req, 'an approval')
    if (awaitsGuardian(req, row)) throw refusal(req, 'guardian_unconfirmed')
    const rights = { overrideAccess }
    const terms = await termsOfApproval(req, row, sent.onApproval, rights)
    const admitNew = async (): ReturnType<typeof takeAsMember> => {
      const set = { ...terms.choices, joinDate: terms.joinDate }
      const { id } = await createMemberFromRequest(req, row, sent.customFields, set, rights)
      return { member: id, loginOutcome: await giveMemberTheirLogin(req, row, id) }
    }
    const outcome = await (sent.asMember == null
      ? admitNew()
      : takeAsMember(req, row, sent, terms, rights))
    await settleIn(req, row, outcome.member, terms, rights)
    return outcome
  },
)

export const mailAboutNewStatus: AfterChange = followChange<'join-requests'>(
  async ({ changed, req, row, stored }) => {
    const { club, id: request, silent, status } = row
    const [waited, waits] = [
      stored !== null && awaitsGuardian(req, stored),
      awaitsGuardian(req, row),
    ]
    if (!changed('status') && waited === waits) return
    if (status === 'submitted' && !waits) {
      // A job each, so that one reviewer's full mailbox does not repeat the mail to the others.
      for (const user of await loginsWithRight(req, club, 'update', 'join-requests')) {
        await queueMail<RequestMailOrder>(req, { kind: 'reviewRequest', request, user })
      }
    }
    if (changed('status') && (status === 'approved' || (status === 'rejected' && !silent))) {
      await queueMail<RequestMailOrder>(req, { kind: status, request })
    }
  },
)
