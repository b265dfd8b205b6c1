import type { CollectionAfterLoginHook } from 'payload'

import type { Id } from '../../access/actor.ts'
import { noteSession } from '../../domain/accounts/ownSessions.ts'
import { recoveryCodesLeft } from '../../domain/accounts/secondFactor.ts'
import { refusal } from '../../domain/refusal.ts'
import type { BeforeChange } from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

export const noteNewSession: CollectionAfterLoginHook<{ id: Id }> = ({ req, token, user }) =>
  noteSession(req, user.id, token)

/** Or they would shut themselves out of the setting. */
export const askOwnFactorFirst: BeforeChange = completeWhole<'clubs'>(
  async ({ caller, changed, req, row }) => {
    const user = row.requireSecondFactor && changed('requireSecondFactor') ? caller?.user : null
    if (user != null && (await recoveryCodesLeft(req, user)) === null)
      throw refusal(req, 'second_factor_required')
    return null
  },
)
