import { sameId } from '../../access/actor.ts'
import type { Member } from '../members/rows.ts'
import { addDays, type CalendarDate } from '../values/calendarDate.ts'
import {
  billFromOnNewType,
  billingStart,
  cyclesDue,
  type Period,
  periodAround,
  type Tariff,
} from './periods.ts'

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

export type Billing = Pick<Member, 'billFrom' | 'exitDate' | 'feeType' | 'joinDate'>

type Edit = BillingChange & { row: Billing; stored: Billing | null }

/** The `billFrom` with which a change charges nothing more for the time before the current period. */
export const proposeBillFrom = ({ row, stored, today, type }: Edit): CalendarDate | null => {
  const billFrom = stored?.billFrom ?? null
  if (!type) return billFrom
  const current = periodAround(type, today).periodStart
  if (!stored) return current
  if (!sameId(stored.feeType, row.feeType))
    return billFromAfter({ row: { ...row, billFrom }, stored, today, type })
  const { exitDate } = stored
  if (exitDate !== null && exitDate < current && (row.exitDate ?? current) > exitDate)
    return billFromOnNewType(type, billFrom, today)
  const start = billingStart(stored) ?? current
  const earliest = start < current ? start : current
  const startAfter = billingStart({ ...row, billFrom })
  return startAfter !== null && startAfter < earliest ? earliest : billFrom
}

/** The cycles before the current period that a change adds. */
export const chargedBack = (edit: Edit): (Period & { amount: number })[] => {
  const { row, stored, today, type } = edit
  if (!type) return []
  const through = addDays(periodAround(type, today).periodStart, -1)
  const due = stored?.feeType == null ? [] : cyclesDue(stored, type, [], through)
  return cyclesDue({ ...row, billFrom: billFromAfter(edit) }, type, due, through)
}
