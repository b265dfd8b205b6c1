import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { recordsOf } from '../../store/insertRows.ts'
import { query, table, tableNameOf } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { billingStart, opensBilling, periodAround } from '../periods.ts'
import { householdsOfClub, readSchedule } from './households.ts'
import { cyclesOfHousehold, insertCycles } from './newCycles.ts'

/* A skipped period leaves no cycle, so a change of the rules would make it a missing one. These keep it free. */

const setBillFrom = async (
  req: PayloadRequest,
  days: readonly { id: Id; billFrom: CalendarDate }[],
): Promise<void> => {
  if (days.length === 0) return
  const rows = recordsOf(req.payload, tableNameOf(req.payload, 'members'), days)
  await query(
    req,
  )`update ${table(req, 'members')} m set bill_from = n.bill_from from ${rows} where m.id = n.id`
}

/** Before a type stops skipping. */
export const billAfterSkipped = async (
  req: PayloadRequest,
  club: Club,
  feeType: Id,
): Promise<void> => {
  const schedule = await readSchedule(req, club)
  const type = schedule.types.get(feeType)
  for await (const page of householdsOfClub(req, schedule)) {
    const days = page.flat().flatMap((member) => {
      const start = billingStart(member)
      if (!type || member.feeType !== feeType || start === null || start > schedule.today) return []
      const { periodEnd, periodStart } = periodAround(type, start)
      return opensBilling(member, periodStart)
        ? { id: member.id, billFrom: addDays(periodEnd, 1) }
        : []
    })
    await setBillFrom(req, days)
  }
}

/**
 * Before the fee year of `club` changes. Skipped periods become waived cycles, which the bridging cycle
 * follows. Whoever was to be billed from the current period, and has not been yet, is so under the new year too.
 */
export const prepareNewFeeYear = async (
  req: PayloadRequest,
  club: Club,
  yearStart: number,
): Promise<void> => {
  const schedule = await readSchedule(req, club)
  const { today, types } = schedule
  const inUse = (await asSystem(req, 'fee-cycles').first({ club: club.id })) !== null
  for await (const page of householdsOfClub(req, schedule)) {
    const skipped = page
      .flatMap((household) => cyclesOfHousehold(household, schedule, today, { withSkipped: true }))
      .filter(({ isSkipped }) => isSkipped && inUse)
    await insertCycles(req, skipped)
    const days = page.flat().flatMap((member) => {
      const type = types.get(member.feeType ?? '')
      const { billFrom, cycles, id } = member
      return type && !cycles && billFrom === periodAround(type, today).periodStart
        ? { id, billFrom: periodAround({ ...type, yearStart }, today).periodStart }
        : []
    })
    await setBillFrom(req, days)
  }
}
