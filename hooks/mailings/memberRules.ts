import type { BeforeChange } from '../write/rule.ts'
import { completeWhole } from '../write/wholeRule.ts'

export const unmarkNewAddress: BeforeChange = completeWhole<'members'>(({ changed, row }) =>
  row.emailBouncedAt && changed('email') && !changed('emailBouncedAt')
    ? { emailBouncedAt: null }
    : null,
)
