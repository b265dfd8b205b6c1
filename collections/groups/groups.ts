import type { FieldBase, FilterOptions, TextField, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { can, clubOfRecord, scopeOf } from '../../access/can.ts'
import { groupsReached } from '../../access/groupRoles.ts'
import { loadActor, loadedActorOf } from '../../domain/actor/loadActor.ts'
import type { Group } from '../../domain/groups/rows.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { asCaller } from '../../domain/store/records.ts'
import {
  addPathAndCount,
  checkGroupDates,
  foldGroupName,
  refuseCircularParent,
  sortByFoldedName,
} from '../../hooks/groups/groupRules.ts'
import {
  followNewRights,
  forgetGroupRoles,
  keepGroupWithinReach,
  keepRolesOfGroup,
  keepSubgroupsInSection,
  mayPlace,
  seatsOfGroup,
} from '../../hooks/groups/reachRules.ts'
import { keepWithinStock } from '../../hooks/plans/planRules.ts'
import { idsIn } from '../../hooks/write/rule.ts'
import { giveSlug, refuseDuplicateName } from '../../hooks/write/uniqueNames.ts'
import { groupTexts } from '../../translations/groups.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import {
  clientComponent,
  field,
  notInLists,
  serverComponent,
  sidebar,
  usageBadge,
} from '../shared/fields.ts'

/** How a group looks is nothing to read up on for someone who cannot change it. */
const looks: TextField['admin'] = {
  ...sidebar,
  ...notInLists,
  condition: (_data, _sibling, { user }) => can(loadedActorOf(user), 'update', 'groups'),
}
const computed = { virtual: true, admin: { hidden: true, disableBulkEdit: true } } as const

/** What the panel offers as a parent. The rules are `refuseCircularParent` and `keepGroupWithinReach`. */
const possibleParents: FilterOptions<Partial<Group>> = async ({ data, id, req }) => {
  if (!req.user) return true
  const branch: Id[] = []
  for (let level: Id[] = id ? [id] : []; level.length > 0;) {
    branch.push(...level)
    const below = await asCaller(req, 'groups').all({
      parent: { in: level },
      id: { not_in: branch },
    })
    level = below.map((group) => group.id)
  }
  const [actor, action] = [await loadActor(req), id ? 'update' : 'create'] as const
  const club = clubOfRecord(actor, 'groups', data)
  const reached = groupsReached(actor, action, 'groups', club)
  const isWithinReach = reached.length > 0 && scopeOf(actor, action, 'groups', club) !== 'all'
  const and: Where[] = [
    ...(id ? [{ id: { not_in: branch } }] : []),
    ...(isWithinReach ? [{ id: { in: [...reached, ...idsIn(data.parent)] } }] : []),
  ]
  return and.length === 0 || { and }
}

/** Shows the field read-only to someone who holds a role in this very group. */
const placing: FieldBase['access'] = {
  update: async ({ doc, req }) => mayPlace(await loadActor(req), doc as Group | undefined),
}

export const groupsCollection: Declare = (settings) => ({
  section: 'club',
  admin: {
    useAsTitle: 'name',
    defaultColumns: ['name', 'memberCount', 'path', 'description'],
    pagination: { defaultLimit: 50 },
    components: {
      beforeListTable: usageBadge(settings, 'groups'),
      edit: { beforeDocumentControls: [clientComponent('DeleteGroup')] },
    },
  },
  defaultSort: 'sortName',
  // Each group is deleted on its own page, which shows what goes with it.
  disableBulkDelete: true,
  immutable: ['slug'],
  fields: [
    field.row(
      field.line('name', {
        required: true,
        admin: {
          width: '50%',
          disableBulkEdit: true,
          components: { Cell: clientComponent('GroupNameCell') },
        },
      }),
      field.relation('parent', settings.slugs.groups, {
        filterOptions: possibleParents as FilterOptions,
        access: placing,
        admin: { width: '50%', components: { Field: clientComponent('GroupField') } },
      }),
    ),
    field.paragraph('description', { maxLength: 2000 }),
    field.panel('roster', serverComponent('GroupMembers')),
    field.checkbox('active', {
      defaultValue: true,
      admin: { ...sidebar, components: { Cell: clientComponent('YesNoCell') } },
    }),
    field.checkbox('openToJoin', {
      admin: { ...sidebar, components: { Cell: clientComponent('YesNoCell') } },
    }),
    field.color(looks),
    field.line('icon', { maxLength: 30, admin: { ...looks, description: groupTexts.iconHint } }),
    field.date('foundedOn', { admin: sidebar }),
    field.date('dissolvedOn', { access: placing, admin: sidebar }),
    field.line('slug', { admin: { hidden: true, disableBulkEdit: true } }),
    field.derived('sortName', { admin: notInLists }),
    {
      name: 'memberCount',
      type: 'number',
      label: fieldLabels.memberCount,
      virtual: true,
      admin: { ...computed.admin, components: { Cell: clientComponent('GroupCountCell') } },
    },
    addedLater({ name: 'totalCount', type: 'number', label: fieldLabels.totalCount, ...computed }),
    { name: 'path', type: 'text', label: fieldLabels.path, ...computed },
  ],
  hooks: {
    beforeOperation: [sortByFoldedName],
    beforeChange: [
      keepGroupWithinReach,
      refuseDuplicateName,
      giveSlug('group'),
      foldGroupName,
      checkGroupDates,
      refuseCircularParent,
      keepWithinStock,
      seatsOfGroup.before,
    ],
    afterChange: [seatsOfGroup.after, followNewRights],
    beforeDelete: [keepRolesOfGroup, keepSubgroupsInSection],
    afterDelete: [forgetGroupRoles],
    afterOperation: [addPathAndCount],
  },
})
