import type { Condition } from 'payload'

import { loadedActorOf } from '../../domain/actor/loadActor.ts'
import { mayInviteAsAdmin } from '../../domain/invitations/senderRights.ts'
import {
  inviteOnce,
  mailNewInvitation,
  onlyRevoke,
  passLanguageToMember,
  prepareInvitation,
  revokeMisaddressedInvitations,
  revokeOnDeath,
} from '../../hooks/invitations/invitationRules.ts'
import { invitationTexts } from '../../translations/invitations.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import type { Extensions } from '../shared/extensions.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'

/* The form is for making one. A stored invitation is shown in words, by one component. */

const isNew: Condition = ({ createdAt }) => !createdAt

const isNewByAdmin: Condition = (data, _sibling, { user }) => {
  const actor = loadedActorOf(user)
  return !data.createdAt && actor.club !== null && mayInviteAsAdmin(actor, actor.club)
}

const shown = { admin: { hidden: true } } as const

export const invitationsCollection: Declare = (settings) => ({
  section: 'club',
  admin: {
    useAsTitle: 'email',
    defaultColumns: ['email', 'status', 'createdAt', 'expiresAt'],
    components: { edit: { SaveButton: clientComponent('SaveWhileNew') } },
  },
  defaultSort: '-createdAt',
  disableBulkEdit: true,
  immutable: ['email', 'role', 'member', 'skipApproval', 'locale'],
  fields: [
    field.panel('state', serverComponent('InvitationState')),
    field.row(
      field.personal('email', {
        admin: { condition: isNew, description: invitationTexts.invitedEmailHint, width: '50%' },
      }),
      field.locale({
        required: false,
        admin: { condition: isNew, description: invitationTexts.invitedLocaleHint, width: '50%' },
      }),
    ),
    field.row(
      field.relation('member', settings.slugs.members, {
        admin: { condition: isNewByAdmin, components: { Field: clientComponent('MemberField') } },
      }),
      field.relation('role', settings.slugs.roles, {
        admin: {
          condition: isNewByAdmin,
          description: invitationTexts.invitedRoleHint,
          allowCreate: false,
          width: '50%',
        },
      }),
    ),
    field.checkbox('skipApproval', {
      admin: {
        condition: ({ createdAt, member }) => !createdAt && !member,
        description: invitationTexts.skipApprovalHint,
        ...notInLists,
      },
    }),
    field.select('invitationStatus', {
      name: 'status',
      label: fieldLabels.status,
      defaultValue: 'pending',
      admin: { hidden: true, components: { Cell: clientComponent('InvitationStatusCell') } },
    }),
    ...(['expiresAt', 'sentAt', 'mailFailedAt', 'acceptedAt'] as const).map((name) =>
      field.instant(name, shown),
    ),
    field.relation('invitedBy', settings.slugs.users, { admin: { hidden: true, ...notInLists } }),
    { name: 'tokenHash', type: 'text', hidden: true, unique: true },
  ],
  hooks: {
    beforeChange: [onlyRevoke, prepareInvitation, inviteOnce],
    afterChange: [mailNewInvitation, passLanguageToMember],
  },
})

export const invitationExtensions: Extensions = ({ slugs }) => ({
  clubs: {
    after: {
      allowSelfProfile: [field.wayIn('allowInvitations', invitationTexts.allowInvitationsHint)],
    },
  },
  members: { hooks: { afterChange: [revokeMisaddressedInvitations, revokeOnDeath] } },
  'join-requests': {
    after: {
      user: [
        field.relation('invitation', slugs.invitations, { admin: { hidden: true, ...notInLists } }),
      ],
    },
  },
})
