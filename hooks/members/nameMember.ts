import type { CollectionBeforeChangeHook } from 'payload'

import { isReadByAll } from '../../access/fieldRules.ts'
import { invalidField } from '../../domain/refusal.ts'
import { settingsOf } from '../../domain/settings.ts'
import { displayNameOf, sortNameOf } from '../../domain/values/personName.ts'
import { problems } from '../../translations/refusals.ts'
import { completeChange } from '../write/rule.ts'

export const nameMember: CollectionBeforeChangeHook = completeChange<'members'>(({ req, row }) => {
  if (!displayNameOf(row)) throw invalidField(req, 'lastName', problems.nameOrEmail)
  // Every reader sees these, so an address that is not for every reader cannot stand in for a name.
  const showsEmail = isReadByAll(settingsOf(req.payload).fieldRules.members?.email)
  const person = showsEmail ? row : { ...row, email: '–' }
  return { displayName: displayNameOf(person), sortName: sortNameOf(person) }
})
