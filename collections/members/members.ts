import type { Field, RelationshipField } from 'payload'

import { scopeOf } from '../../access/can.ts'
import { loadedActorOf } from '../../domain/actor/loadActor.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { hideUnreadableValues, mergeCustomValues } from '../../hooks/members/customFieldRules.ts'
import {
  addLapse,
  checkExit,
  dropRoleOfDeleted,
  dropRolesOfUntied,
  followExit,
  guardRoleOfMember,
  keepLastingAdmin,
  mailNoClosedLogin,
  outlastWhenGivenLate,
  refuseClosedLogin,
  seatsOfMember,
} from '../../hooks/members/exitRules.ts'
import { limitOnlyKnownFields, renameTheNameless } from '../../hooks/members/limitedFields.ts'
import { addFacts, translateMemberQuery } from '../../hooks/members/listRules.ts'
import {
  checkMemberDates,
  giveMemberNumber,
  keepErased,
  nameMember,
  refreshMemberSearch,
} from '../../hooks/members/memberRules.ts'
import {
  passEmailToLogin,
  passEmailToMembers,
  takeEmailFromLogin,
  unlinkMembers,
} from '../../hooks/members/shareEmailWithLogin.ts'
import { tellOfJoiningOrLeaving, tellOfRemoval } from '../../hooks/members/tellHost.ts'
import { keepWithinStock } from '../../hooks/plans/planRules.ts'
import { forgetActorsAfterWrite } from '../../hooks/write/openWrite.ts'
import { idsIn } from '../../hooks/write/rule.ts'
import { refuseDuplicate } from '../../hooks/write/uniqueNames.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { memberTexts } from '../../translations/members.ts'
import { problems } from '../../translations/problems.ts'
import { addressNotice } from '../accounts/loginFields.ts'
import type { Declare } from '../shared/clubCollection.ts'
import type { Extensions } from '../shared/extensions.ts'
import {
  clientComponent,
  field,
  notInLists,
  serverComponent,
  sidebar,
  usageBadge,
} from '../shared/fields.ts'

/** Anyone but an admin could neither change these nor read the logins that they name. */
const loginLink: RelationshipField['admin'] = {
  ...sidebar,
  condition: (_data, _sibling, { user }) => scopeOf(loadedActorOf(user), 'read', 'users') === 'all',
}

/** Not stored. `translateMemberQuery` makes each of them a filter. */
const computedFields = (): Field[] => {
  const admin = { hidden: true, disableBulkEdit: true }
  return [
    field.select('membershipStatus', { required: false, virtual: true, admin }),
    {
      name: 'search',
      type: 'text',
      label: fieldLabels.search,
      virtual: true,
      admin: { ...admin, ...notInLists },
    },
  ]
}

/** The panel shows them in words. */
const earlierMemberships = (): Field =>
  addedLater({
    name: 'earlierMemberships',
    type: 'array',
    label: fieldLabels.earlierMemberships,
    maxRows: 100,
    admin: { disabled: true },
    fields: [
      field.date('joinDate'),
      field.date('exitDate', { required: true }),
      field.select('exitReason', { required: false }),
    ],
  })

const notice = (): Field =>
  addedLater({
    name: 'notice',
    type: 'group',
    label: fieldLabels.notice,
    admin: { description: memberTexts.noticeHint, hideGutter: true },
    fields: [
      field.row(
        field.count('months', {
          defaultValue: 0,
          max: 24,
          problem: memberTexts.noticeMonths,
          admin: { width: '50%' },
        }),
        field.select('to', {
          required: false,
          defaultValue: 'year_end',
          admin: { isClearable: false, width: '50%' },
        }),
      ),
    ],
  })

export const membersCollection: Declare = (settings) => ({
  section: 'club',
  admin: {
    useAsTitle: 'displayName',
    defaultColumns: ['displayName', 'memberNumber', 'groups', 'email', 'city', 'joinDate'],
    listSearchableFields: ['search'],
    components: {
      beforeListTable: usageBadge(settings, 'members'),
      views: { list: { Component: serverComponent('MemberList') } },
    },
    pagination: { defaultLimit: 25 },
  },
  opensOn: { field: 'membershipStatus', equals: 'current' },
  defaultSort: 'sortName',
  fields: [
    field.derived('displayName', { label: fieldLabels.displayName }),
    field.derived('sortName', { admin: notInLists }),
    field.panel('clubSummary', serverComponent('MemberSummary')),
    field.panel('clubStanding', serverComponent('MemberStanding')),
    field.row(field.personal('firstName'), field.personal('lastName')),
    field.row(
      addedLater(field.personal('title', { admin: { width: '25%' } })),
      addedLater(field.select('gender', { required: false, admin: { width: '25%' } })),
      addedLater(field.personal('organization', { admin: { width: '50%' } })),
    ),
    field.row(
      field.personal('email', {
        admin: { components: { Field: serverComponent('MemberEmailField') } },
      }),
      field.personal('phone'),
      addedLater(field.personal('mobile')),
    ),
    ...(settings.confirmLogins ? [addressNotice(settings)] : []),
    field.row(
      field.personal('birthDate', { admin: { width: '50%' } }),
      addedLater(
        field.locale({
          required: false,
          admin: { description: memberTexts.memberLocaleHint, width: '50%' },
        }),
      ),
    ),
    ...addressRows(field.personal('country', { admin: { width: '25%' } })),
    {
      name: 'customFields',
      type: 'json',
      label: fieldLabels.customFields,
      hooks: { afterRead: [hideUnreadableValues] },
      admin: {
        components: { Field: serverComponent('CustomValuesField') },
        disableBulkEdit: true,
        ...notInLists,
      },
    },
    field.paragraph('notes', { admin: { description: memberTexts.notesHint } }),
    field.panel('history', serverComponent('MemberHistory')),
    field.line('memberNumber', {
      maxLength: 40,
      admin: { ...sidebar, description: memberTexts.memberNumberHint, disableBulkEdit: true },
    }),
    // For many at once, nothing would say which fees a change of either removes or charges.
    field.date('joinDate', { admin: { ...sidebar, disableBulkEdit: true } }),
    field.date('exitDate', {
      admin: { ...sidebar, description: memberTexts.exitDateHint, disableBulkEdit: true },
    }),
    addedLater(
      field.select('exitReason', {
        required: false,
        admin: {
          ...sidebar,
          components: {
            Field: { path: clientComponent('DependentSelect'), clientProps: { needs: 'exitDate' } },
          },
          disableBulkEdit: true,
        },
      }),
    ),
    earlierMemberships(),
    field.panel('clubMembership', serverComponent('MemberDates'), sidebar),
    field.relation('user', settings.slugs.users, {
      admin: { ...loginLink, description: memberTexts.memberUserHint, disableBulkEdit: true },
    }),
    field.relation('guardians', settings.slugs.users, {
      hasMany: true,
      hooks: {
        beforeValidate: [
          ({ value }) => (Array.isArray(value) ? [...new Set(idsIn(value))] : undefined),
        ],
      },
      admin: { ...loginLink, description: memberTexts.guardiansHint },
    }),
    field.instant('erasedAt', { admin: { hidden: true, disableBulkEdit: true } }),
    addedLater(field.instant('emailBouncedAt', { admin: { hidden: true, disableBulkEdit: true } })),
    ...computedFields(),
  ],
  hooks: {
    beforeOperation: [translateMemberQuery],
    beforeChange: [
      keepErased,
      refuseDuplicate<'members'>(['club', 'user'], memberTexts.hasMember),
      takeEmailFromLogin,
      nameMember,
      checkMemberDates,
      checkExit,
      seatsOfMember.before,
      guardRoleOfMember,
      mergeCustomValues,
      refuseDuplicate<'members'>(['club', 'memberNumber'], problems.taken),
      keepWithinStock,
      giveMemberNumber,
    ],
    afterChange: [
      refreshMemberSearch,
      passEmailToLogin,
      followExit,
      dropRolesOfUntied,
      seatsOfMember.after,
    ],
    beforeDelete: [dropRoleOfDeleted],
    afterOperation: [addFacts(settings), forgetActorsAfterWrite],
  },
  lastHooks: { afterChange: [tellOfJoiningOrLeaving], beforeDelete: [tellOfRemoval] },
})

export const addressRows = (country: Field): Field[] => [
  field.row(
    field.personal('street', { admin: { width: '75%' } }),
    field.personal('houseNumber', { admin: { width: '25%' } }),
  ),
  field.row(
    field.personal('postalCode', { admin: { width: '25%' } }),
    field.personal('city', { admin: { width: '50%' } }),
    country,
  ),
]

export const memberField = ({ slugs }: ClubSettings): RelationshipField =>
  field.relation('member', slugs.members, {
    required: true,
    admin: {
      components: { Field: clientComponent('MemberField'), Cell: clientComponent('MemberCell') },
    },
  })

export const memberExtensions: Extensions = () => ({
  clubs: {
    after: { listed: [field.wayIn('allowSelfProfile', memberTexts.allowSelfProfileHint)] },
    tabs: [{ label: memberTexts.leaving, fields: [notice()] }],
  },
  users: {
    after: {
      clubRole: [
        {
          name: 'clubLoginName',
          type: 'ui',
          label: fieldLabels.displayName,
          admin: { components: { Cell: clientComponent('LoginNameCell') } },
        },
      ],
    },
    hooks: {
      beforeOperation: [mailNoClosedLogin],
      beforeLogin: [refuseClosedLogin],
      afterChange: [passEmailToMembers],
      beforeDelete: [unlinkMembers],
    },
  },
  'permission-sets': {
    hooks: { beforeChange: [limitOnlyKnownFields], afterChange: [renameTheNameless] },
  },
  'role-assignments': {
    after: {
      role: [
        addedLater(field.checkbox('outlastsMembership')),
        field.checkbox('clubLapsed', {
          virtual: true,
          defaultValue: undefined,
          admin: { hidden: true, disableBulkEdit: true, ...notInLists },
        }),
      ],
    },
    hooks: {
      beforeChange: [outlastWhenGivenLate],
      afterChange: [keepLastingAdmin],
      afterOperation: [addLapse],
    },
  },
})
