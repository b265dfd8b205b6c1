import { sameId } from '../../access/actor.ts'
import type { Member } from '../store/rows.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { billFromOnNewType, type Tariff } from './periods.ts'

export interface BillingChange {
  row: Pick<Member, 'billFrom' | 'feeType' | 'joinDate'>
  /** Null for a new member. */
  stored: Pick<Member, 'billFrom' | 'feeType'> | null
  /** The type that the member will have. */
  type: Tariff | null
  today: CalendarDate
}

/** What `billFrom` becomes. One that is set in the same change is set on purpose, and stays. */
export const billFromAfter = ({ row, stored, today, type }: BillingChange): CalendarDate | null => {
  const { billFrom = null, joinDate = null } = row as Partial<Member>
  const isOnPurpose = billFrom !== null && billFrom !== (stored?.billFrom ?? null)
  const hasNewType = stored !== null && !sameId(stored.feeType, row.feeType)
  if (isOnPurpose) return billFrom
  // So a `billFrom` on a member with no type is always one that somebody chose.
  if (!type) return stored?.feeType == null ? billFrom : null
  if (hasNewType && (stored.feeType !== null || billFrom === null))
    return billFromOnNewType(type, billFrom, today)
  return billFrom === null && joinDate === null ? billFromOnNewType(type, null, today) : billFrom
}
