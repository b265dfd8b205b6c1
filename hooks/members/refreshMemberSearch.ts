import type { CollectionAfterChangeHook } from 'payload'

import { searchedFields, searchEntryOf } from '../../domain/members/searchEntry.ts'
import { writeSearchEntries } from '../../domain/store/memberSearch.ts'
import { followChange } from '../write/rule.ts'

export const refreshMemberSearch: CollectionAfterChangeHook = followChange<'members'>(
  async ({ changed, req, row, stored }) => {
    if (stored && !searchedFields.some(changed) && !changed('customFields')) return
    await writeSearchEntries(req, [searchEntryOf(row)])
  },
)
