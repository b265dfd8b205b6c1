import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest, Where } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { mayWriteField } from '../../access/fieldRules.ts'
import { exceedsOwnData } from '../../access/granting.ts'
import { problems } from '../../translations/problems.ts'
import { defaultRoleOf, grantOfRole, raisedAssignments } from '../accounts/roles.ts'
import { clubById, todayIn, todayOf } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { exitReasonOf, isOver, roleEndsIn } from '../actor/roleEnds.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import { invalidField, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { arrayTableName } from '../store/internals/adapter.ts'
import { type Later, laterField } from '../store/laterFields.ts'
import { namedTable, table } from '../store/postgres.ts'
import { asCaller, asSystem, type Club } from '../store/records.ts'
import { inTransaction, lockedRow, lockRights } from '../store/transaction.ts'
import { type CalendarDate, isCalendarDate } from '../values/calendarDate.ts'
import { pick, type Sent } from '../values/json.ts'
import { queueResignationMails } from './mailAboutResignation.ts'
import { hasDied } from './memberRules.ts'
import { earliestExit, type NoticeRule } from './notice.ts'
import type { EarlierMembership, Member } from './rows.ts'

export const earlierMembershipsOf: Later<Member, EarlierMembership[]> = laterField(
  'members',
  'earlierMemberships',
)

/** Its rows have `_parent_id`, `join_date` and `exit_date`. */
export const earlierTable = (payload: Payload): SQL =>
  namedTable(
    payload,
    arrayTableName(payload, settingsOf(payload).slugs.members, earlierMembershipsOf(payload).name),
  )

/** The memberships of a club, present and earlier, as the source `s` with `id`, `join_date` and `exit_date`. */
export const membershipsIn = (payload: Payload, club: Id): SQL =>
  sql`(select id, join_date, exit_date from ${table(payload, 'members')} where club_id = ${club}
    union all select m.id, e.join_date, e.exit_date from ${earlierTable(payload)} e
      join ${table(payload, 'members')} m on m.id = e._parent_id where m.club_id = ${club}) s`

const noticeOf: Later<Club, NoticeRule> = laterField('clubs', 'notice')

export const hasLeft = async (req: PayloadRequest, { club, exitDate }: Member): Promise<boolean> =>
  exitDate !== null && isOver(exitDate, await todayOf(req, club))

/** The day on which a member leaves who resigns today. An earlier exit stays. */
export const exitOnResigning = (
  { payload }: PayloadRequest,
  club: Club,
  { exitDate, joinDate }: Member,
): CalendarDate => {
  const earliest = earliestExit(noticeOf(payload).of(club) ?? {}, todayIn(club))
  const day = joinDate !== null && joinDate > earliest ? joinDate : earliest
  return exitDate !== null && exitDate < day ? exitDate : day
}

/** Where the default role reads the club, a login does not keep it once `member` was its last tie there. */
export const dropRoleOfStranger = async (
  req: PayloadRequest,
  { club, id }: Member,
  user: Id,
): Promise<void> => {
  const role = await defaultRoleOf(req, club)
  if (!exceedsOwnData(await grantOfRole(req, role))) return
  const or: Where[] = [{ user: { equals: user } }, { guardians: { in: [user] } }]
  if (await asSystem(req, 'members').first({ club, id: { not_equals: id }, or })) return
  const assignments = asSystem(req, 'role-assignments')
  const held = await assignments.first({ club, user, role: role.id })
  if (held) await assignments.delete(held.id)
}

/** A lapsed role lies dormant only while the exit date is there to keep it so. */
export const dropLapsedRole = async (req: PayloadRequest, member: Member): Promise<void> => {
  const { club, user } = member
  const [assignment] = user === null ? [] : await raisedAssignments(req, club, user)
  if (!assignment) return
  const lastDay = (await roleEndsIn(req, club)).get(assignment.user) ?? null
  if (hasDied(req, member) || isOver(lastDay, await todayOf(req, club)))
    await asSystem(req, 'role-assignments').update(assignment.id, {
      role: (await defaultRoleOf(req, club)).id,
    })
}

export const whileLocked = <Result>(
  req: PayloadRequest,
  { club, id }: Pick<Member, 'club' | 'id'>,
  work: (member: Member) => Promise<Result>,
): Promise<Result> =>
  inTransaction(req, async () => {
    await lockRights(req, club)
    const member = await lockedRow(req, 'members', id)
    if (!member) throw refusal(req, 'not_found')
    if (member.erasedAt) throw refusal(req, 'member_erased')
    if (hasDied(req, member)) throw refusal(req, 'member_deceased')
    return work(member)
  })

/** By the member or a guardian. Doing it again changes nothing, and mails nobody. */
export const resign = async (
  req: PayloadRequest,
  id: unknown,
): Promise<{ exitDate: CalendarDate }> => {
  const found = await readableRow(req, 'members', id)
  const actor = await loadActor(req)
  if (!actor.members.includes(found.id))
    throw forbidden(req, actor, { action: 'update', resource: 'members', id })
  return whileLocked(req, found, async (member) => {
    if (await hasLeft(req, member)) throw refusal(req, 'already_left')
    const exitDate = exitOnResigning(req, await clubById(req, member.club), member)
    if (exitDate === member.exitDate) return { exitDate }
    const reason = exitReasonOf(req.payload)
    await asSystem(req, 'members').update(member.id, {
      exitDate,
      ...reason.set(reason.of(member) === 'excluded' ? 'excluded' : 'resigned'),
    })
    await queueResignationMails(req, member, exitDate)
    return { exitDate }
  })
}

export const mayWriteDates = (req: PayloadRequest, actor: Actor, member: Member): boolean =>
  can(actor, 'update', 'members', member) &&
  mayWriteField(
    actor,
    'members',
    settingsOf(req).fieldRules.members?.earlierMemberships ?? {},
    member,
  )

/** The change that files the old membership away, and begins a new one. */
export const rejoining = (
  { payload }: PayloadRequest,
  member: Member,
  joinDate: CalendarDate,
): Partial<Member> => {
  const earlier = earlierMembershipsOf(payload)
  const ended = {
    ...pick(member, ['joinDate', 'exitDate']),
    exitReason: exitReasonOf(payload).of(member),
  }
  return { joinDate, exitDate: null, ...earlier.set([...(earlier.of(member) ?? []), ended]) }
}

/** The member, their number and their debts stay. The collection's rules see to roles and fees. */
export const rejoin = async (req: PayloadRequest, id: unknown, sent: Sent): Promise<Member> => {
  const found = await readableRow(req, 'members', id)
  const actor = await loadActor(req)
  if (!mayWriteDates(req, actor, found))
    throw forbidden(req, actor, { action: 'update', resource: 'members', id })
  return whileLocked(req, found, async (member) => {
    if (!(await hasLeft(req, member))) throw refusal(req, 'not_former')
    const joinDate = sent.joinDate ?? (await todayOf(req, member.club))
    if (!isCalendarDate(joinDate)) throw invalidField(req, 'joinDate', problems.date)
    return asCaller(req, 'members').update(member.id, rejoining(req, member, joinDate))
  })
}
