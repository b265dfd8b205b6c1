import type { CollectionBeforeChangeHook } from 'payload'

import { invalidField } from '../../domain/refusal.ts'
import { displayNameOf, sortNameOf } from '../../domain/values/personName.ts'
import { problems } from '../../translations/refusals.ts'
import { completeChange } from '../write/rule.ts'

export const nameMember: CollectionBeforeChangeHook = completeChange<'members'>(({ req, row }) => {
  const displayName = displayNameOf(row)
  if (!displayName) throw invalidField(req, 'lastName', problems.nameOrEmail)
  return { displayName, sortName: sortNameOf(row) }
})
