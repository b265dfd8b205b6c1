import type { CollectionAfterOperationHook, CollectionBeforeOperationHook } from 'payload'

import { isWithin, readGroupFacts } from '../../domain/groups/groupTree.ts'
import { endLeadership } from '../../domain/groups/holdings.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { asStored, storedName } from '../../domain/store/laterFields.ts'
import { lockName } from '../../domain/store/transaction.ts'
import { isCalendarDate } from '../../domain/values/calendarDate.ts'
import { fold } from '../../domain/values/text.ts'
import { groupTexts } from '../../translations/groups.ts'
import { isRejoining } from '../members/exitRules.ts'
import { addComputedFields } from '../read/addComputedFields.ts'
import {
  type AfterChange,
  type BeforeChange,
  checkChange,
  completeChange,
  followChange,
} from '../write/rule.ts'

/** Numbers are padded, so that U9 comes before U11. */
export const foldGroupName: BeforeChange = completeChange<'groups'>(({ row: { name } }) =>
  name ? { sortName: fold(name).replace(/\d+/g, (digits) => digits.padStart(8, '0')) } : null,
)

/** The database's own order may put Ärger after Zoe. */
export const sortByFoldedName: CollectionBeforeOperationHook = ({ args }) => {
  const { sort } = args as { sort?: string | string[] }
  if (!sort) return args
  return {
    ...args,
    sort: [sort]
      .flat()
      .map((item) => (/^-?name$/.test(item) ? item.replace('name', 'sortName') : item)),
  }
}

export const checkGroupDates: BeforeChange = checkChange<'groups'>(
  ({ req, row: { dissolvedOn, foundedOn } }) => {
    if (isCalendarDate(foundedOn) && isCalendarDate(dissolvedOn) && dissolvedOn < foundedOn)
      throw invalidField(req, 'dissolvedOn', groupTexts.dissolvedBeforeFounding)
  },
)

export const refuseCircularParent: BeforeChange = checkChange<'groups'>(
  async ({ changed, req, row, stored }) => {
    if (!stored || row.parent == null || !changed('parent')) return
    // Two moves that are each fine can close a circle together, so a club's groups move one by one.
    await lockName(req, `group-tree:${stored.club}`)
    if (await isWithin(req, row.parent, stored.id)) throw refusal(req, 'circular_parent')
  },
)

/** Worked out when read, so neither can be stale after a rename, a move or a delete. */
export const addPathAndCount: CollectionAfterOperationHook = (args) => {
  const { payload } = args.req
  const total = storedName(payload, 'groups', 'totalCount')
  return addComputedFields(['memberCount', 'path', total], async (req, ids, _caller, wanted) => {
    const rows = await readGroupFacts(req, ids, { withSubgroups: wanted.includes(total) })
    return rows.map(({ id, ...facts }) => ({ id, ...asStored(payload, 'groups', facts) }))
  })(args)
}

export const endOldLeadership: AfterChange = followChange<'members'>(async (change) => {
  if (isRejoining(change)) await endLeadership(change.req, change.row.id)
})
