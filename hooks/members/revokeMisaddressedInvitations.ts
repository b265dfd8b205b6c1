import type { CollectionAfterChangeHook } from 'payload'

import { revokePendingInvitations } from '../../domain/invitations/manageInvitations.ts'
import { followChange } from '../write/rule.ts'

/** The old address may have been a typo, and whoever has it would get the member's data. */
export const revokeMisaddressedInvitations: CollectionAfterChangeHook = followChange<'members'>(
  async ({ changed, req, row, stored }) => {
    if (stored?.email && changed('email'))
      await revokePendingInvitations(req, {
        member: { equals: row.id },
        email: { equals: stored.email },
      })
  },
)
