import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import type { Group } from '../../groups/rows.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, query, queryValues, table } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { isLoose } from '../feeCycles.ts'
import { householdsOf, payersOf, readSchedule } from './households.ts'
import { cyclesOfHousehold, insertCycles, type NewCycle } from './newCycles.ts'

export interface Redo {
  members: readonly Id[]
  /** The fee of theirs that has changed: their own, or a group's. Its cycles are redone also where they were edited. */
  changed?: 'own' | { group: Id }
  /** That fee ends, so nothing takes the place of its cycles. */
  ends?: boolean
  /** Their household or their birthday has changed. */
  isFamilyMatter?: boolean
}

type Ahead = Omit<NewCycle, 'version'> & { id: Id; isChanged: boolean }

/** Those that have not begun and that nothing holds. They stay locked. */
const lockCyclesAhead = (
  req: PayloadRequest,
  today: CalendarDate,
  { changed, isFamilyMatter, members }: Redo,
): Promise<Ahead[]> => {
  const [{ group, kind, label }, { payer }] = [
    laterColumns(req, 'fee-cycles'),
    laterColumns(req, 'members'),
  ]
  const ofFee =
    changed === 'own'
      ? sql`c.${kind} = 'fee'`
      : changed
        ? sql`c.${group} = ${changed.group}`
        : sql`false`
  const isChanged = sql`(m.id = any(${list(members)}) and ${ofFee})`
  const isInFamily = sql`(m.${payer} is not null or exists (select from ${table(req, 'members')} where ${payer} = m.id))`
  return query(req)`with heads as (${payersOf(req, members)})
    select c.id, c.member_id as member, c.${group} as "group", c.fee_type_id as "feeType", c.amount::float8, c.${label} as label,
      c.period_start as "periodStart", c.period_end as "periodEnd", ${isChanged} as "isChanged"
    from ${table(req, 'members')} m join ${table(req, 'fee-cycles')} c on c.member_id = m.id
    where (m.id = any(array(select id from heads)) or m.${payer} = any(array(select id from heads)))
      and c.period_start > ${today} and c.${kind} <> 'once'
      and (c.status = 'unpaid' or c.status = 'waived' and c.amount = 0) and ${isLoose(req)}
      and (${isChanged} or c.updated_at = c.created_at and ${isFamilyMatter ? sql`true` : isInFamily})
    order by c.id for update of c`
}

const feeOf = ({ group, member }: Pick<NewCycle, 'group' | 'member'>): string =>
  `${member} ${group ?? ''}`

const contentOf = (cycle: Omit<NewCycle, 'version'>): string =>
  [feeOf(cycle), cycle.feeType, cycle.periodStart, cycle.periodEnd, cycle.amount, cycle.label].join(
    ' ',
  )

/** Makes the cycles that were charged ahead what a run would make them now, in these members' households. */
export const redoCycles = async (req: PayloadRequest, club: Club, redo: Redo): Promise<void> => {
  const ahead = await lockCyclesAhead(req, todayIn(club), redo)
  if (ahead.length === 0) return
  const schedule = await readSchedule(req, club)
  const lastStarts = new Map<string, CalendarDate>()
  for (const cycle of ahead.toSorted((a, b) => a.periodStart.localeCompare(b.periodStart)))
    if (!(redo.ends && cycle.isChanged)) lastStarts.set(feeOf(cycle), cycle.periodStart)
  const through = [...lastStarts.values()].sort().at(-1) ?? schedule.today
  const households = await householdsOf(
    req,
    schedule,
    redo.members,
    ahead.map(({ id }) => id),
  )
  const wanted = households
    .flatMap((household) => cyclesOfHousehold(household, schedule, through))
    .filter(
      (cycle) =>
        cycle.periodStart > schedule.today &&
        cycle.periodStart <= (lastStarts.get(feeOf(cycle)) ?? ''),
    )
  const [staying, replaced] = [new Set(wanted.map(contentOf)), new Set(wanted.map(feeOf))]
  // One by one, so that each is in its member's history. One that a run would never make was made by hand.
  for (const cycle of ahead)
    if (!staying.has(contentOf(cycle)) && (cycle.isChanged || replaced.has(feeOf(cycle))))
      await asSystem(req, 'fee-cycles').delete(cycle.id)
  const { count } = await insertCycles(req, wanted)
  if (count > 0)
    await recordSummary(req, club.id, {
      action: 'create',
      resource: 'fee-cycles',
      member: redo.members.length === 1 ? String(redo.members[0]) : null,
      changes: { through: { from: null, to: through }, count: { from: null, to: count } },
    })
}

/** For all who have been charged a group's fee ahead. */
export const redoGroupFee = async (
  req: PayloadRequest,
  { club, id }: Pick<Group, 'club' | 'id'>,
  { ends = false } = {},
): Promise<void> => {
  const found = await clubById(req, club)
  const members = await queryValues(
    req,
  )<Id>`select distinct member_id from ${table(req, 'fee-cycles')}
    where ${laterColumns(req, 'fee-cycles').group} = ${id} and period_start > ${todayIn(found)}`
  if (members.length > 0) await redoCycles(req, found, { members, changed: { group: id }, ends })
}
