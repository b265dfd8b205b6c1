import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { auditInsertion } from '../../audit/auditLog.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { authorIn } from '../../audit/recordAction.ts'
import type { Member } from '../../members/rows.ts'
import { settingsOf } from '../../settings.ts'
import { recordsOf, writeTogether } from '../../store/insertRows.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { query, table, tableNameOf } from '../../store/postgres.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { billingStart, firstDayOf, monthOf, periodAround } from '../periods.ts'
import {
  type BilledMember,
  type ClubSchedule,
  readSchedule,
  versionOfMember,
} from './households.ts'
import { type PricedType, stagesOf } from './stages.ts'

interface Move extends Pick<BilledMember, 'billFrom' | 'id' | 'version'> {
  from: PricedType
  to: PricedType
}

/** The type that a member has grown into by a day, if it is another. */
export const moveOf = (
  member: BilledMember,
  { types }: ClubSchedule,
  day: CalendarDate,
): Move | null => {
  const from = types.get(member.feeType ?? '')
  if (from?.maxAge == null || (billingStart(member) ?? '9') > day) return null
  const month = monthOf(member.exitDate !== null && member.exitDate < day ? member.exitDate : day)
  const stage = stagesOf({ ...member, feeType: from.id }, types).find(({ until }) => until > month)
  if (!stage || stage.type === from) return null
  const { billFrom, id, version } = member
  return {
    id,
    version,
    from,
    to: stage.type,
    billFrom: stage.from > 0 ? firstDayOf(stage.from) : billFrom,
  }
}

/** Each is in its member's history. One who was changed since they were read is left to the next run. */
export const moveMembers = async (
  req: PayloadRequest,
  club: Id,
  moves: readonly Move[],
): Promise<void> => {
  if (moves.length === 0) return
  // `notes` is a column of the right type, to carry the version.
  const rows = moves.map(({ billFrom, id, to, version }) => ({
    id,
    feeType: to.id,
    billFrom,
    notes: version,
  }))
  const moved = await query(req)<
    Pick<Member, 'displayName' | 'id'>
  >`update ${table(req, 'members')} m
    set fee_type_id = n.fee_type_id, bill_from = n.bill_from, updated_at = now()
    from ${recordsOf(req.payload, tableNameOf(req.payload, 'members'), rows)}
    where m.id = n.id and ${versionOfMember(req)} = n.notes returning m.id, m.display_name as "displayName"`
  const names = new Map(moved.map(({ displayName, id }) => [id, displayName]))
  const entries = moves
    .filter(({ id }) => names.has(id))
    .map(({ from, id, to }) => ({
      document: String(id),
      member: String(id),
      title: names.get(id),
      changes: { feeType: { from: from.id, to: to.id, fromLabel: from.name, toLabel: to.name } },
    }))
  const shared = {
    ...(await authorIn(req, club)),
    action: 'update',
    resource: 'members',
    outcome: 'done',
  } as const
  await writeTogether(req, [auditInsertion(req, entries, shared)])
}

export interface ComingMove {
  member: Id
  displayName: string
  from: string
  to: string
  /** It goes on replacing the type's. */
  hasOwnAmount: boolean
  /** Null for someone with no birthday, who stays. */
  on: CalendarDate | null
}

const maxListed = 500

/** Who moves to another type with its next period, and whose age is not known. */
export const comingMoves = async (
  req: PayloadRequest,
): Promise<{ moves: ComingMove[]; withoutBirthDate: ComingMove[] }> => {
  const club = await clubWithRight(req, 'read', 'fee-cycles')
  const [actor, rules] = [await loadActor(req), settingsOf(req).fieldRules.members]
  if (
    !['birthDate', 'feeType', 'feeAmount', 'exitDate'].every((name) =>
      mayReadField(actor, 'members', rules?.[name] ?? {}, { club: club.id }),
    )
  )
    return { moves: [], withoutBirthDate: [] }
  const { today, types } = await readSchedule(req, club)
  const found: ComingMove[] = []
  for (const type of types.values()) {
    const next = types.get(type.nextType ?? '')
    if (type.maxAge == null || !next) continue
    const on = addDays(periodAround(type, today).periodEnd, 1)
    const bornBy = `${Number(on.slice(0, 4)) - type.maxAge - 1}${on.slice(4)}`
    for (const born of [sql`birth_date <= ${bornBy}`, sql`birth_date is null`]) {
      const members = await query(req)<
        Pick<Member, 'birthDate' | 'displayName' | 'id'> & Pick<ComingMove, 'hasOwnAmount'>
      >`
        select id, ${laterColumns(req, 'members').feeAmount} is not null as "hasOwnAmount", display_name as "displayName", birth_date as "birthDate" from ${table(req, 'members')}
        where fee_type_id = ${type.id} and ${born} and (exit_date < ${on}) is not true order by sort_name, id limit ${maxListed}`
      for (const { birthDate, displayName, hasOwnAmount, id } of members)
        found.push({
          member: id,
          displayName,
          hasOwnAmount,
          from: type.name,
          to: next.name,
          on: birthDate && on,
        })
    }
  }
  return { moves: found.filter(({ on }) => on), withoutBirthDate: found.filter(({ on }) => !on) }
}
