import { groupsCollection } from '../../collections/groups/groups.ts'
import { groupExtensions, memberGroups } from '../../collections/groups/memberGroups.ts'
import { findMembersReached, groupFacet } from '../../domain/groups/groupFacet.ts'
import { findGroupsByAnySpelling } from '../../domain/groups/groupNames.ts'
import { groupHoldings } from '../../domain/groups/holdings.ts'
import { groupTables } from '../../domain/groups/rows.ts'
import { groupOperations } from '../api/groups.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/groups/rows.ts'

export const groups = subject({
  collections: { groups: groupsCollection, 'member-groups': memberGroups },
  extensions: groupExtensions,
  tables: groupTables,
  operators: [...findGroupsByAnySpelling, findMembersReached],
  facet: groupFacet,
  holds: groupHoldings,
  operations: groupOperations,
  panel: {
    dashboard: { LookedAfterGroups: 2 },
    rights: { GroupRoleHolders: 1 },
    ownMember: { OwnGroups: 2 },
    memberTasks: { GroupOfMember: 1 },
    memberActions: { GroupActions: 2 },
  },
})
