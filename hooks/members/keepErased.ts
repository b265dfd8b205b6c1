import type { CollectionBeforeChangeHook } from 'payload'

import { refusal } from '../../domain/refusal.ts'
import { checkChange } from '../write/rule.ts'

/** Or a new person could take the place of the one whom the books mean. */
export const keepErased: CollectionBeforeChangeHook = checkChange<'members'>(
  ({ caller, req, stored }) => {
    if (caller && stored?.erasedAt) throw refusal(req, 'member_erased')
  },
)
