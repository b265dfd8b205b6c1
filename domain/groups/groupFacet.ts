import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { Payload, PayloadRequest } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { can, scopeOf } from '../../access/can.ts'
import { groupRolesIn, groupsReached } from '../../access/groupRoles.ts'
import type { Action } from '../../access/permissionSets.ts'
import { membersReachedIn } from '../../access/scopeToWhere.ts'
import { groupTexts } from '../../translations/groups.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { loadActor } from '../actor/loadActor.ts'
import { inClubs } from '../members/customFields.ts'
import {
  badFilter,
  type Facet,
  type Filter,
  isEquality,
  isNegated,
  isYes,
  valuesOf,
  type Viewer,
} from '../members/list/viewer.ts'
import { type MemberFacts, readMemberFacts } from '../members/memberFacts.ts'
import { memberColumn } from '../members/tables.ts'
import { allOf, type Condition, not } from '../store/conditions.ts'
import type { OperatorRule } from '../store/internals/operators.ts'
import { isId, list, query, table } from '../store/postgres.ts'
import { asCaller } from '../store/records.ts'
import type { Membership } from './rows.ts'

/** On the membership `mg`: the viewer may read it. Only a role in a group reads a member without all of theirs. */
const isShown = (caller: Actor | null): SQL => {
  const limited = (caller?.assignments ?? []).flatMap(({ club, groupRoles }) => {
    if (!caller || !groupRoles || scopeOf(caller, 'read', 'member-groups', club) === 'all')
      return []
    const groups = groupsReached(caller, 'read', 'member-groups', club)
    return sql`(mg.club_id <> ${club} or mg.group_id = any(${list(groups)}) or mg.member_id = any(${list(caller.members)}))`
  })
  return allOf(limited)
}

/** In one of these groups, or with null in any group. */
const isInGroup = (viewer: Viewer, groups: readonly Id[] | null): SQL =>
  sql`exists (select from ${table(viewer.req, 'member-groups')} mg
    where mg.member_id = ${memberColumn(viewer.req.payload, 'id')} and ${isShown(viewer.caller)}
    ${groups ? sql`and mg.group_id = any(${list(groups)})` : sql``})`

const groupFilter = (viewer: Viewer, filter: Filter): Condition => {
  const { payload } = viewer.req
  if (filter.operator === 'exists') {
    const inAny = isInGroup(viewer, null)
    return { sql: isYes(filter) ? inAny : not(inAny) }
  }
  const groups = valuesOf(filter)
  if (!groups.every((id) => isId(payload, 'groups', id))) throw badFilter(viewer, filter)
  if (filter.operator === 'all') return { sql: allOf(groups.map((id) => isInGroup(viewer, [id]))) }
  if (!isEquality(filter) && filter.operator !== 'contains') throw badFilter(viewer, filter)
  const inOne = isInGroup(viewer, groups)
  return { sql: isNegated(filter) ? not(inOne) : inOne }
}

/** The groups whose members the caller can list, or with `create` add to. */
export const groupChoices = async (
  req: PayloadRequest,
  club: Id | null,
  action: Action = 'read',
): ReturnType<Facet['choices']> => {
  const actor = await loadActor(req)
  return (await asCaller(req, 'groups').all({ club }))
    .filter(({ id: group }) => can(actor, action, 'member-groups', { club, group }))
    .map(({ id, name }) => ({ value: String(id), label: name }))
}

const memberships = (payload: Payload): SQL =>
  sql`${table(payload, 'member-groups')} mg join ${table(payload, 'groups')} g on g.id = mg.group_id`

/** A member stands with the first of their groups by name. */
const placesOf = (payload: Payload, caller: Actor | null, more: SQL = sql`true`): SQL =>
  sql`select mg.club_id, mg.member_id, min(g.sort_name collate "C") as place
    from ${memberships(payload)} and g.club_id = mg.club_id where ${isShown(caller)} and ${more} group by mg.club_id, mg.member_id`

const firstPlaces: Facet['firstPlaces'] = async (req, caller, club, isDescending) => {
  const steps = [1, 2, 4, 16]
  const groups = await query(req)<{ id: Id; turn: number }>`select * from (
      select id, dense_rank() over (order by sort_name collate "C" ${isDescending ? sql`desc` : sql`asc`})::int as turn
      from ${table(req, 'groups')} where ${inClubs(club === undefined ? null : [club])}
    ) ranked where turn <= ${Math.max(...steps) + 1}`
  // With all the groups, it would be no part.
  return steps
    .filter((step) => groups.some(({ turn }) => turn > step))
    .map((step) => {
      const first = groups.flatMap(({ id, turn }) => (turn <= step ? id : []))
      const [ids, shown] = [
        list(first),
        sql`${table(req, 'member-groups')} mg where ${isShown(caller)}`,
      ]
      if (first.length === 1 && !isDescending) {
        const part = sql`select mg.member_id, 0 as place from ${shown} and mg.group_id = ${first[0]}`
        return { part, isLevel: true }
      }
      const among = placesOf(req.payload, caller, sql`mg.group_id = any(${ids})`)
      // Backwards, whoever is also in another group stands with that one.
      const part = isDescending
        ? sql`select * from (${among}) part where not exists (select from ${shown}
          and mg.member_id = any(array[part.member_id]) and mg.group_id <> all(${ids}))`
        : among
      return { part, isLevel: false }
    })
}

const shownGroups = (
  caller: Actor,
  { club, groups, id: member }: MemberFacts,
): Membership[] | undefined => {
  const all = groups as Membership[]
  if (can(caller, 'read', 'member-groups', { club, member })) return all
  return groupRolesIn(caller, club).length > 0
    ? all.filter(({ id: group }) => can(caller, 'read', 'member-groups', { club, group }))
    : undefined
}

export const groupFacet: Facet = {
  name: 'groups',
  shown: shownGroups,
  value: (payload) => sql`select coalesce(json_agg(json_build_object(
      'id', g.id, 'name', g.name, 'color', g.color, 'icon', g.icon,
      'position', mg.position, 'leads', mg.leads is true
    ) order by g.sort_name, g.id), '[]') from ${memberships(payload)} where mg.member_id = m.id`,
  filter: groupFilter,
  places: placesOf,
  firstPlaces,
  named: 'groups',
  members: ({ caller, req }, ids) =>
    sql`select member_id from ${table(req, 'member-groups')} mg where group_id = any(${list(ids)}) and ${isShown(caller)}`,
  label: fieldLabels.group,
  every: groupTexts.allGroups,
  choices: groupChoices,
}

/** Those that the caller may know of. */
export const groupsOfMember = async (req: PayloadRequest, member: Id): Promise<Membership[]> => {
  const [facts] = await readMemberFacts(req, [member])
  return (facts && shownGroups(await loadActor(req), facts)) ?? []
}

/** The query twin of `reaches`, for members. */
export const findMembersReached: OperatorRule = {
  resource: 'members',
  column: 'sort_name',
  operators: ['equals'],
  apply: (value, { original, payload, row }) => {
    const reached = membersReachedIn(value)
    if (!reached) return original(value)
    const { perRow, today } = reached
    // Of a search's hits, only those in the groups are then looked up among the members.
    const id = perRow === 'entry' ? sql`s.member_id` : row.id
    const besides = list(reached.besides)
    const inGroups = sql`from ${table(payload, 'member-groups')} mg where mg.group_id = any(${list(reached.groups)})`
    // The `or` and the array each keep Postgres from making a join of it, which is slower in both cases.
    const isAmong = perRow
      ? sql`(exists (select ${inGroups} and mg.member_id = ${id}) or ${id} = any(${besides}))`
      : sql`${row.id} = any(array(select mg.member_id ${inGroups}) || ${besides})`
    const day = sql`${today} collate "C"`
    const isCurrent = sql`(${row.joinDate} > ${day} or ${row.exitDate} < ${day}) is not true`
    return sql`(${isAmong} and (${isCurrent} or ${row.id} = any(${besides})))`
  },
}
