import type { Id } from '../../access/actor.ts'
import type { ClubRow } from '../store/records.ts'
import { holds, indexedIfSet, type Tables, unique } from '../store/schema.ts'
import { caseless } from '../store/uniqueness.ts'
import type { CalendarDate } from '../values/calendarDate.ts'

export interface Membership extends Pick<Group, 'color' | 'icon' | 'id' | 'name'> {
  position: string | null
  leads: boolean
}

export interface Group extends ClubRow {
  name: string
  slug: string
  sortName: string
  description: string | null
  parent: Id | null
  color: string | null
  icon: string | null
  active: boolean
  openToJoin: boolean
  foundedOn: CalendarDate | null
  dissolvedOn: CalendarDate | null
  /** Worked out when read, and left out by the gateway. */
  memberCount?: number
  path?: string
}

export interface MemberGroup extends ClubRow {
  member: Id
  group: Id
  position: string | null
  leads: boolean
}

declare module '../store/records.ts' {
  interface Rows {
    groups: Group
    'member-groups': MemberGroup
  }
}

declare module '../store/laterFields.ts' {
  interface LaterGroupFields {
    /** With the subgroups, each person once. */
    totalCount: number
  }
  interface LaterFields {
    groups: LaterGroupFields
    'member-groups': { role: Id | null }
  }
}

declare module '../members/rows.ts' {
  interface Member {
    /** Worked out when read, and left out by the gateway. */
    groups?: Membership[]
  }
}

export const groupTables: Tables = {
  groups: {
    constraints: {
      name_key: unique(`club_id, ${caseless('name')}`),
      slug_key: unique('club_id, slug'),
      not_own_parent: holds('parent_id <> id'),
      dissolved_after_founding: holds('dissolved_on >= founded_on'),
    },
  },
  'member-groups': {
    onDelete: { member: 'cascade', group: 'cascade', role: 'restrict' },
    unindexed: ['role'],
    constraints: {
      one_a_group: unique('group_id, member_id'),
      by_role: indexedIfSet('member-groups', 'role', ', member_id'),
    },
  },
}
