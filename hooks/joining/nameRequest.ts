import type { CollectionBeforeChangeHook } from 'payload'

import { displayNameOf } from '../../domain/values/personName.ts'
import { completeChange } from '../write/rule.ts'

export const nameRequest: CollectionBeforeChangeHook = completeChange<'join-requests'>(
  ({ row }) => ({ displayName: displayNameOf(row) }),
)
