import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { columnName, newIdFor, recordsOf } from '../../store/insertRows.ts'
import { asStored, storedName } from '../../store/laterFields.ts'
import { query, table, tableNameOf } from '../../store/postgres.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import type { Sum } from '../feeSums.ts'
import { nameOfPeriod, type Period } from '../periods.ts'
import type { FeeCycle, WholeCycle } from '../rows.ts'
import { describeCharge } from './describeCharge.ts'
import {
  type BilledMember,
  type ClubSchedule,
  runningFeesOf,
  versionOfMember,
} from './households.ts'
import { chargesDue } from './schedule.ts'

export interface NewCycle
  extends Period, Pick<FeeCycle, 'amount' | 'feeType' | 'member' | 'period'> {
  kind: NonNullable<WholeCycle['kind']>
  label: string
  group: Id | null
  dueOn: CalendarDate
  /** Of the member, as they were read. */
  version: string
}

/** A member's own skipped period leaves no cycle, unless `withSkipped`. A group's is waived, and so stays free. */
export const cyclesOfHousehold = (
  members: readonly BilledMember[],
  schedule: ClubSchedule,
  through: CalendarDate,
  { withSkipped = false } = {},
): (NewCycle & { isSkipped: boolean })[] => {
  const { club, dueAfterDays, groups } = schedule
  const charges = chargesDue(
    members.flatMap((member) => runningFeesOf(member, schedule)),
    schedule,
    through,
  )
  const versions = new Map(
    charges.length > 0 ? members.map(({ id, version }) => [id, version]) : [],
  )
  return charges.flatMap((charge) => {
    const {
      amount,
      fee: { group, member },
      isSkipped,
      periodEnd,
      periodStart,
      type,
    } = charge
    if (isSkipped && group === null && !withSkipped) return []
    return {
      member,
      kind: group === null ? 'fee' : 'group',
      group,
      feeType: type.id,
      period: nameOfPeriod(charge),
      periodStart,
      periodEnd,
      dueOn: dueAfterDays === 0 ? periodStart : addDays(periodStart, dueAfterDays),
      amount,
      label: describeCharge(charge, club, groups.get(group ?? '')?.name),
      version: versions.get(member) ?? '',
      isSkipped,
    }
  })
}

const written = [
  'member',
  'kind',
  'group',
  'feeType',
  'period',
  'periodStart',
  'periodEnd',
  'dueOn',
  'amount',
  'label',
  'status',
]

/**
 * A member who was changed since they were read is left to the next run, and the others are locked,
 * so that an exit at this moment finds their cycles. A cycle over nothing is waived from the start.
 */
export const insertCycles = async (req: PayloadRequest, due: readonly NewCycle[]): Promise<Sum> => {
  const none = { count: 0, total: 0 }
  if (due.length === 0) return none
  const { payload } = req
  const name = tableNameOf(payload, 'fee-cycles')
  const newId = newIdFor(payload, name)
  const keys = [...(newId ? ['id'] : []), ...written].map((key) =>
    storedName(payload, 'fee-cycles', key),
  )
  const rows = due.map((cycle) =>
    // `returnReason` is a column of the right type, to carry the version.
    asStored(payload, 'fee-cycles', {
      ...cycle,
      id: newId?.(),
      status: cycle.amount === 0 ? 'waived' : 'unpaid',
      returnReason: cycle.version,
    }),
  )
  const columns = keys.map((key) => columnName(payload, name, key))
  const [made = none] = await query(req)<Sum>`with made as (
      insert into ${table(req, 'fee-cycles')} (club_id, ${sql.join(columns, sql`, `)})
      select m.club_id, ${sql.join(
        columns.map((column) => sql`n.${column}`),
        sql`, `,
      )}
      from ${recordsOf(payload, name, rows, [...keys, 'returnReason'])}
      join ${table(req, 'members')} m on m.id = n.member_id and ${versionOfMember(req)} = n.return_reason
      order by m.id, n.period_start for share of m
      on conflict do nothing returning amount
    ) select count(*)::int, coalesce(sum(amount), 0)::float8 as total from made`
  return made
}
