import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Actor, GroupRole, Id } from '../../access/actor.ts'
import { defaultRoleKey, permissionSets, type PlatformLevel } from '../../access/permissionSets.ts'
import { storedColumn } from '../store/laterFields.ts'
import { isId, query, relationColumn, relationsTable, table } from '../store/postgres.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { GrantingRole } from './loadActor.ts'
import { heldGroupRoles, isDeceased, lastDayOfGuardian, lastDayOfRole } from './roleEnds.ts'
import { factors, sessionNotes, sessionOf } from './sessionTables.ts'

const readers = JSON.stringify(permissionSets.filter((set) => set !== 'admin'))

/** On a row of custom-fields: some permission set may not read it. */
export const isRestricted: SQL = sql`not readable_by @> ${readers}::jsonb`

type NamedRole = GrantingRole & { role: { id: Id; name: string } }

interface HeldInGroup extends Pick<GroupRole, 'group' | 'groups' | 'member'> {
  held: NamedRole
  firstDay: CalendarDate | null
  lastDay: CalendarDate | null
}

export interface ActorRow {
  level: PlatformLevel | null
  hasFactor: boolean
  /** The session has given a code. */
  isVerified: boolean
  /** For staff: the picked club requires a second factor or, with none picked, any club does. */
  staffNeedsFactor: boolean | null
  /** Oldest first. */
  assignments: {
    club: Id
    informal: boolean | null
    needsFactor: boolean | null
    timeZone: string
    held: NamedRole
    /** Null for a role that has no end. */
    end: { lastDay: CalendarDate; then: NamedRole } | null
    groupRoles: HeldInGroup[] | null
    leads: { group: Id; lastDay: CalendarDate | null }[] | null
  }[]
  members: Id[]
  paysFor: Id[] | null
  /** The login's own members who have died. */
  deceased: { id: Id; club: Id }[]
  restrictedFields: Actor['restrictedFields']
  /** The two oldest clubs: enough to know the first, and whether there are several. */
  oldestClubs: Id[]
  pickedClub: Id | null
}

/** Everything that grants a user rights, in one statement. It reads the tables that the permission table's scopes rest on. */
export const readActorRow = async (
  req: PayloadRequest,
  user: Id,
  pickedClub: string | null,
): Promise<ActorRow> => {
  const { payload } = req
  const clubs = table(payload, 'clubs')
  const column = isId(payload, 'clubs', pickedClub) ? sql`id` : sql`slug`
  // With a null parameter, Postgres would find a plan of its own cheaper, and plan every time.
  const isPicked = pickedClub === null ? sql`false` : sql`${column} = ${pickedClub}`
  const needsFactor = storedColumn(payload, 'clubs', 'requireSecondFactor')
  const role = (which: SQL): SQL => sql`(select json_build_object(
      'role', json_build_object('id', r.id, 'name', r.name),
      'permissionSet', r.permission_set, 'key', r.key, 'capabilities', r.capabilities,
      'customSet', (select json_build_object('rights', s.rights, 'pages', s.pages,
          'fields', s.${storedColumn(payload, 'permission-sets', 'fields')})
        from ${table(payload, 'permission-sets')} s where s.id = r.custom_set_id)
    ) from ${table(payload, 'roles')} r where r.club_id = a.club_id and ${which})`
  const [row] = await query(req, { prepared: true })<ActorRow>`with linked as (
      select id from ${table(payload, 'members')} where user_id = ${user}
      union
      select parent_id from ${relationsTable(payload, 'members')}
      where path = 'guardians' and ${relationColumn(payload, 'users')} = ${user}
    ) select
    (select level from ${table(payload, 'platform-staff')} where user_id = ${user}) as level,
    exists (select from ${factors(req)} where user_id = ${user} and secret is not null) as "hasFactor",
    exists (select from ${sessionNotes(req)}
      where id = ${sessionOf(req) ?? ''} and user_id = ${user} and verified_at is not null) as "isVerified",
    (select coalesce((select ${needsFactor} is true from ${clubs} where ${isPicked}), exists (select from ${clubs} where ${needsFactor}))
      from ${table(payload, 'platform-staff')} where user_id = ${user} and level <> 'editor') as "staffNeedsFactor",
    (select coalesce(json_agg(json_build_object(
        'club', a.club_id, 'informal', c.${storedColumn(payload, 'clubs', 'informal')}, 'timeZone', c.time_zone,
        'needsFactor', c.${needsFactor},
        'held', ${role(sql`r.id = a.role_id`)},
        'end', (select json_build_object('lastDay', day, 'then', ${role(sql`r.key = ${defaultRoleKey}`)})
          from coalesce(${lastDayOfRole(payload)},
            case when own.key = ${defaultRoleKey} then ${lastDayOfGuardian(payload)} end) ends (day)
          where day is not null),
        'leads', (select json_agg(json_build_object('group', mg.group_id, 'lastDay', m.exit_date) order by mg.id)
          from ${table(payload, 'members')} m join ${table(payload, 'member-groups')} mg on mg.member_id = m.id
          where m.user_id = a.user_id and m.club_id = a.club_id and mg.leads),
        'groupRoles', (select json_agg(json_build_object(
            'member', h.member_id, 'group', h.group_id, 'firstDay', h.first_day, 'lastDay', h.last_day,
            'held', ${role(sql`r.id = h.role_id`)},
            'groups', (with recursive below (id) as (
              select h.group_id union select g.id from ${table(payload, 'groups')} g join below on g.parent_id = below.id
            ) select json_agg(id) from below)
          ) order by h.id) from ${heldGroupRoles(payload)} where h.user_id = a.user_id and h.club_id = a.club_id)
      ) order by a.created_at, a.id), '[]')
      from ${table(payload, 'role-assignments')} a
      join ${clubs} c on c.id = a.club_id
      join ${table(payload, 'roles')} own on own.id = a.role_id and own.club_id = a.club_id
      where a.user_id = ${user}) as assignments,
    (select coalesce(json_agg(id), '[]') from linked) as members,
    (select json_agg(id) from ${table(payload, 'members')}
      where ${storedColumn(payload, 'members', 'payer')} = any(array(select id from linked))) as "paysFor",
    (select coalesce(json_agg(json_build_object('id', id, 'club', club_id)), '[]')
      from ${table(payload, 'members')} m where user_id = ${user} and ${isDeceased(payload)}) as deceased,
    (select coalesce(json_agg(json_build_object(
        'club', f.club_id, 'slug', f.slug, 'readableBy', f.readable_by)), '[]')
      from ${table(payload, 'custom-fields')} f
      join ${table(payload, 'role-assignments')} a on a.club_id = f.club_id
      where a.user_id = ${user} and ${isRestricted}) as "restrictedFields",
    (select coalesce(json_agg(id), '[]')
      from (select id from ${clubs} order by created_at, id limit 2) oldest) as "oldestClubs",
    (select id from ${clubs} where ${isPicked}) as "pickedClub"`
  if (!row) throw new Error('A select with no table returned no row.')
  return row
}

/** The login of someone who has died, unless it serves another member, another club or the platform. */
export const isClosed = ({ assignments, deceased, level, members }: ActorRow): boolean =>
  deceased.length > 0 &&
  level === null &&
  members.every((member) => deceased.some(({ id }) => id === member)) &&
  assignments.every((assignment) => deceased.some(({ club }) => club === assignment.club))
