import type { EarlierMembership } from '../../members/rows.ts'
import { isCalendarDate } from '../../values/calendarDate.ts'
import { spaced } from '../../values/text.ts'
import { readExitReason } from './words.ts'

/* Earlier memberships in one cell, as in `2001-01-01..2004-12-31 resigned; ..1999-06-30`. */

export const writeMembershipsCell = (earlier: readonly EarlierMembership[]): string =>
  earlier
    .map(({ exitDate, exitReason, joinDate }) =>
      spaced(`${joinDate ?? ''}..${exitDate ?? ''}`, exitReason),
    )
    .join('; ')

/** Null for what has another form. */
export const readMembershipsCell = (cell: string): EarlierMembership[] | null => {
  const earlier = []
  for (const part of cell.split(/\s*;\s*/)) {
    const [, joinDate = null, exitDate, reason] =
      /^(\d{4}-\d\d-\d\d)?\.\.(\d{4}-\d\d-\d\d)(?: (\S+))?$/.exec(part) ?? []
    if (!isCalendarDate(exitDate) || (joinDate !== null && !isCalendarDate(joinDate))) return null
    earlier.push({ joinDate, exitDate, exitReason: reason ? readExitReason(reason) : null })
  }
  return earlier
}
