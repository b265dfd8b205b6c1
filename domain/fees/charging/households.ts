import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { todayIn } from '../../actor/findClub.ts'
import type { Member } from '../../members/rows.ts'
import { laterColumns, type WholeRow } from '../../store/laterFields.ts'
import { list, query, table } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { type CalendarDate, dateIn } from '../../values/calendarDate.ts'
import { type FeeSettings, feeSettingsOf } from '../feeSettings.ts'
import { type Billed, type Period, periodAround } from '../periods.ts'
import type { RunningFee, Schedule } from './schedule.ts'

/** All of a club that its fees depend on. */
export interface ClubSchedule extends FeeSettings, Schedule {
  club: Club
  today: CalendarDate
  /** Those with a fee. */
  groups: ReadonlyMap<Id, WholeRow<'groups'>>
}

export const readSchedule = async (req: PayloadRequest, club: Club): Promise<ClubSchedule> => {
  const settings = feeSettingsOf(req, club)
  const types = await wholeRecords(req, 'fee-types').all({ club: club.id })
  const groups = await wholeRecords(req, 'groups').all({ club: club.id, feeType: { exists: true } })
  return {
    ...settings,
    club,
    today: todayIn(club),
    types: new Map(types.map((type) => [type.id, { ...type, yearStart: settings.yearStart }])),
    groups: new Map(groups.map((group) => [group.id, group])),
  }
}

/** All of the member `m` that their fees depend on. */
export const versionOfMember = (req: PayloadRequest): SQL => {
  const { feeAmount, payer } = laterColumns(req, 'members')
  return sql`format('%s|%s|%s|%s|%s|%s|%s', m.fee_type_id, m.join_date, m.exit_date, m.bill_from, m.birth_date, m.${payer}, m.${feeAmount})`
}

export interface BilledMember extends Billed, Pick<Member, 'birthDate' | 'feeType' | 'id'> {
  payer: Id | null
  ownAmount: number | null
  version: string
  cycles: (Period & { feeType: Id; group: Id | null })[] | null
  groups: { group: Id; since: string }[] | null
}

/** `heads` selects members who have no payer. The cycles `without` are taken as missing. */
const readHouseholds = async (
  req: PayloadRequest,
  { groups }: ClubSchedule,
  heads: SQL,
  without: readonly Id[] = [],
): Promise<BilledMember[][]> => {
  const [{ feeAmount, payer }, { group, kind }] = [
    laterColumns(req, 'members'),
    laterColumns(req, 'fee-cycles'),
  ]
  const members = table(req, 'members')
  const inGroups = sql`(select json_agg(json_build_object('group', group_id, 'since', created_at))
    from ${table(req, 'member-groups')} where member_id = m.id and group_id = any(${list([...groups.keys()])}))`
  const rows = await query(req)<BilledMember>`with heads as (${heads})
    select m.id, m.${payer} as payer, m.fee_type_id as "feeType", m.join_date as "joinDate", m.exit_date as "exitDate",
      m.bill_from as "billFrom", m.birth_date as "birthDate", m.${feeAmount}::float8 as "ownAmount", ${versionOfMember(req)} as version,
      (select json_agg(json_build_object('periodStart', period_start, 'periodEnd', period_end, 'feeType', fee_type_id, 'group', ${group}))
        from ${table(req, 'fee-cycles')} c where member_id = m.id and (${kind} = 'fee' or ${group} is not null)
          and c.id <> all(${list(without)})) as cycles,
      ${groups.size > 0 ? inGroups : sql`null`} as groups
    from ${members} m
    where m.id = any(array(select id from heads)) or m.${payer} = any(array(select id from heads))
    order by coalesce(m.${payer}, m.id), m.${payer} is not null`
  const households: BilledMember[][] = []
  for (const member of rows) {
    if (member.payer === null) households.push([member])
    else households.at(-1)?.push(member)
  }
  return households
}

/** The whole club, a page at a time. A household's first member is its payer. The next page is read meanwhile. */
export const householdsOfClub = async function* (
  req: PayloadRequest,
  schedule: ClubSchedule,
): AsyncGenerator<BilledMember[][]> {
  const read = (after: SQL): Promise<BilledMember[][]> =>
    readHouseholds(
      req,
      schedule,
      sql`select id from ${table(req, 'members')}
      where club_id = ${schedule.club.id} and ${laterColumns(req, 'members').payer} is null ${after} order by id limit 2000`,
    )
  for (let page = await read(sql``); page.length > 0;) {
    const next = read(sql`and id > ${page.at(-1)?.[0]?.id}`)
    const ended = Promise.allSettled([next])
    try {
      yield page
    } finally {
      await ended
    }
    page = await next
  }
}

/** The ids of these members' payers, or of themselves where they have none. */
export const payersOf = (req: PayloadRequest, members: readonly Id[]): SQL =>
  sql`select coalesce(${laterColumns(req, 'members').payer}, id) as id from ${table(req, 'members')} where id = any(${list(members)})`

export const householdsOf = (
  req: PayloadRequest,
  schedule: ClubSchedule,
  members: readonly Id[],
  without: readonly Id[],
): Promise<BilledMember[][]> => readHouseholds(req, schedule, payersOf(req, members), without)

const latest = (a: CalendarDate | null, b: CalendarDate | null): CalendarDate | null =>
  a !== null && a > (b ?? '') ? a : b

/** A group's fee begins with the membership of the group, and not before the period in which the group got it. */
export const runningFeesOf = (
  member: BilledMember,
  { club, groups, types }: ClubSchedule,
): RunningFee[] => {
  const { billFrom, birthDate, exitDate, feeType, id, joinDate, ownAmount, payer } = member
  const cyclesOf = (group: Id | null): RunningFee['cycles'] =>
    member.cycles?.filter((cycle) => cycle.group === group) ?? []
  const own = {
    member: id,
    group: null,
    feeType,
    ownAmount,
    hasPayer: payer !== null,
    billFrom,
    joinDate,
    exitDate,
    birthDate,
    cycles: cyclesOf(null),
  }
  const fees: RunningFee[] = [own]
  for (const { group, since } of member.groups ?? []) {
    const { dissolvedOn = null, feeSince, feeType: ofGroup } = groups.get(group) ?? {}
    const type = types.get(ofGroup ?? '')
    if (!type) continue
    fees.push({
      ...own,
      group,
      feeType: type.id,
      ownAmount: null,
      joinDate: latest(joinDate, dateIn(club.timeZone, new Date(since))),
      billFrom: latest(billFrom, feeSince ? periodAround(type, feeSince).periodStart : null),
      exitDate: exitDate !== null && exitDate < (dissolvedOn ?? '9') ? exitDate : dissolvedOn,
      cycles: cyclesOf(group),
    })
  }
  return fees
}
