import type { CollectionBeforeChangeHook } from 'payload'

import { fieldLabel, refusal } from '../../domain/refusal.ts'
import { completeChange } from '../write/rule.ts'

/** An invitation starts pending and ends once. All that a caller can do to it is revoke it. */
export const onlyRevoke: CollectionBeforeChangeHook = completeChange<'invitations'>(
  ({ caller, changed, req, row, stored }) => {
    const forbidden = (field: string): Error =>
      refusal(req, 'field_forbidden', { field: fieldLabel(req, field) })
    if (!stored && row.status !== 'pending') throw forbidden('status')
    if (stored && caller && changed('expiresAt')) throw forbidden('expiresAt')
    if (!stored || !changed('status')) return null
    if (stored.status !== 'pending') throw refusal(req, 'not_pending')
    if (row.status !== 'accepted') return null
    if (caller) throw forbidden('status')
    return { acceptedAt: new Date().toISOString() }
  },
)
