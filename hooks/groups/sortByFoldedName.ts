import type { CollectionBeforeChangeHook, CollectionBeforeOperationHook } from 'payload'

import { fold } from '../../domain/values/text.ts'
import { completeChange } from '../write/rule.ts'

/** Numbers are padded, so that U9 comes before U11. */
export const foldGroupName: CollectionBeforeChangeHook = completeChange<'groups'>(
  ({ row: { name } }) =>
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
