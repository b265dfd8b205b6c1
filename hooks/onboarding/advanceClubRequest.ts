import { requireProvedAddress } from '../../domain/accounts/provedAddresses.ts'
import { notSubmitted } from '../../domain/joining/decideApplication.ts'
import { foundClub } from '../../domain/onboarding/foundClub.ts'
import type { OnboardingOrder } from '../../domain/onboarding/mailAboutLogin.ts'
import { queueMail } from '../../domain/outbox/queueMail.ts'
import { fieldLabel, invalidField, refusal } from '../../domain/refusal.ts'
import { isId } from '../../domain/store/postgres.ts'
import { asSystem } from '../../domain/store/records.ts'
import { lockName, requireTransaction } from '../../domain/store/transaction.ts'
import { problems } from '../../translations/problems.ts'
import { toLanguage } from '../../translations/say.ts'
import {
  type AfterChange,
  type BeforeChange,
  checkChange,
  completeChange,
  followChange,
} from '../write/rule.ts'

/** One waiting request a user, which they cannot decide themselves. */
export const fileClubRequest: BeforeChange = checkChange<'club-requests'>(
  async ({ caller, req, row, stored }) => {
    if (stored) return
    const preset = row.status !== 'submitted' ? 'status' : row.reason ? 'reason' : null
    if (preset) throw refusal(req, 'field_forbidden', { field: fieldLabel(req, preset) })
    if (!isId(req.payload, 'users', row.user)) throw invalidField(req, 'user', problems.required)
    if (caller) await requireProvedAddress(req, row.user)
    await lockName(req, `founder:${row.user}`)
    const waiting = { user: row.user, status: 'submitted' }
    if (await asSystem(req, 'club-requests').first(waiting)) throw refusal(req, 'already_requested')
  },
)

/** Decided once. An approval makes the club; if either fails, neither happens. */
export const advanceClubRequest: BeforeChange = completeChange<'club-requests'>(
  async ({ changed, req, row, stored }) => {
    if (!stored || !changed('status')) return null
    if (stored.status !== 'submitted') throw notSubmitted(req, stored.status)
    const decidedAt = new Date().toISOString()
    if (row.status !== 'approved') return { decidedAt }
    await requireTransaction(req, 'an approval')
    return { decidedAt, club: (await foundClub(req, row)).id }
  },
)

export const mailAboutClubRequest: AfterChange = followChange<'club-requests'>(
  async ({ changed, req, row }) => {
    if (!changed('status')) return
    if (row.status !== 'submitted') {
      const kind = row.status === 'approved' ? 'foundingApproved' : 'foundingRejected'
      await queueMail<OnboardingOrder>(req, {
        kind,
        user: row.user,
        clubRequest: row.id,
        language: row.locale,
      })
      return
    }
    const language = toLanguage(req.payload.config.i18n.fallbackLanguage)
    for (const { user } of await asSystem(req, 'platform-staff').all({ level: 'superadmin' })) {
      await queueMail<OnboardingOrder>(req, {
        kind: 'foundingRequest',
        user,
        clubRequest: row.id,
        language,
      })
    }
  },
)
