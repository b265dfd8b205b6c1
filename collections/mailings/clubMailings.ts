import type { Condition, Field, FieldBase, NumberField } from 'payload'

import { type AccessRecord, can, clubOfRecord, scopeOf } from '../../access/can.ts'
import { readsEveryRow } from '../../access/scopeToWhere.ts'
import { loadActor, loadedActorOf } from '../../domain/actor/loadActor.ts'
import type { Mailing } from '../../domain/mailings/rows.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import {
  addPause,
  changeOnlyDrafts,
  checkAudience,
  checkBody,
  dropDeliveries,
  keepAttachments,
  keepWhatWasSent,
  noteWriter,
} from '../../hooks/mailings/mailingRules.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import type { Declare } from '../shared/clubCollection.ts'
import {
  clientComponent,
  field,
  notInLists,
  serverComponent,
  usageBadge,
} from '../shared/fields.ts'
import { mailEditor } from './editor.ts'

/** Not for someone who was only sent it. Without a row this decides on filters, which reach what they were sent too. */
const access: FieldBase['access'] = {
  read: async ({ data, doc, req }) => {
    // The panel's form asks with `data` alone.
    const [actor, row] = [await loadActor(req), (doc ?? data) as AccessRecord | undefined]
    if (row && row.id === undefined) return can(actor, 'create', 'club-mailings', row)
    if (row?.club == null) return readsEveryRow(actor, 'club-mailings')
    const scope = scopeOf(actor, 'read', 'club-mailings', clubOfRecord(actor, 'club-mailings', row))
    return scope === 'all' || can(actor, 'update', 'club-mailings', row)
  },
}

/** Anyone else is shown the mail itself. */
const condition: Condition<Mailing> = ({ status = 'draft' }, _, { user }) =>
  status === 'draft' && (!user || can(loadedActorOf(user), 'update', 'club-mailings'))

const audience = ({ slugs }: ClubSettings): Field => ({
  name: 'audience',
  type: 'group',
  label: fieldLabels.audience,
  access,
  admin: { ...notInLists, hidden: true },
  fields: [
    field.checkbox('everyone', { admin: notInLists }),
    field.relation('groups', slugs.groups, { hasMany: true, maxDepth: 0, admin: notInLists }),
    field.checkbox('subgroups', { admin: notInLists }),
    field.relation('members', slugs.members, {
      hasMany: true,
      maxDepth: 0,
      maxRows: 1000,
      admin: notInLists,
    }),
    { name: 'where', type: 'json', label: fieldLabels.where, admin: notInLists },
  ],
})

/** The mailing's own page tells of these. */
const apart = { access, admin: { disabled: true } } as const

const counted = (name: 'addresses' | 'failed' | 'sent' | 'skipped' | 'waiting'): NumberField => ({
  name,
  type: 'number',
  label: mailingTexts[name],
  defaultValue: 0,
  admin: apart.admin,
})

export const clubMailings: Declare = (settings) => {
  const writing = { condition: condition as Condition }
  return {
    section: 'club',
    isDeletedSingly: true,
    logged: { title: 'subject', fields: ['subject', 'kind', 'status', 'sendAt', 'addresses'] },
    admin: {
      useAsTitle: 'subject',
      defaultColumns: ['subject', 'kind', 'status', 'updatedAt'],
      components: {
        beforeListTable: usageBadge(settings, settings.mailFeature),
        edit: { SaveButton: clientComponent('SaveMailing') },
      },
    },
    defaultSort: '-createdAt',
    disableBulkEdit: true,
    fields: [
      field.panel('record', serverComponent('MailingPage')),
      // Not the field's own component: on a new mailing, Payload asks about that as it does for a filter.
      field.panel('audiencePicker', serverComponent('AudienceField'), writing),
      audience(settings),
      field.line('subject', { required: true, maxLength: 200, admin: writing }),
      {
        name: 'body',
        type: 'richText',
        label: fieldLabels.body,
        editor: mailEditor,
        admin: { ...writing, ...notInLists, className: 'club-editor' },
      },
      {
        name: 'attachments',
        type: 'json',
        label: fieldLabels.attachments,
        admin: {
          ...writing,
          ...notInLists,
          components: { Field: clientComponent('AttachmentsField') },
        },
      },
      field.row(
        field.select('mailingKind', {
          name: 'kind',
          label: fieldLabels.kind,
          defaultValue: 'news',
          admin: {
            ...writing,
            description: mailingTexts.kindHint,
            isClearable: false,
            width: '34%',
          },
        }),
        field.select('replyTo', {
          access,
          defaultValue: 'club',
          admin: { ...writing, isClearable: false, width: '33%' },
        }),
        field.instant('sendAt', {
          admin: {
            ...writing,
            date: { pickerAppearance: 'dayAndTime', timeFormat: 'p' },
            description: mailingTexts.sendAtHint,
            width: '33%',
          },
        }),
      ),
      field.panel('review', clientComponent('MailingReview'), writing),
      field.select('mailingStatus', {
        name: 'status',
        label: fieldLabels.status,
        defaultValue: 'draft',
        admin: { hidden: true, components: { Cell: clientComponent('MailingStatusCell') } },
      }),
      {
        name: 'counts',
        type: 'group',
        label: false,
        ...apart,
        fields: (['sent', 'failed', 'skipped'] as const).map(counted),
      },
      ...(['addresses', 'waiting'] as const).map((name) => ({ ...counted(name), access })),
      field.select('pausedBecause', { required: false, virtual: true, ...apart }),
      { name: 'problem', type: 'textarea', label: fieldLabels.problem, ...apart },
      field.instant('startedAt', { admin: { hidden: true } }),
      ...(['writer', 'sentBy'] as const).map((name) =>
        field.relation(name, settings.slugs.users, { maxDepth: 0, ...apart }),
      ),
    ],
    hooks: {
      beforeChange: [changeOnlyDrafts, noteWriter, checkBody, checkAudience, keepAttachments],
      beforeDelete: [keepWhatWasSent, dropDeliveries],
      afterOperation: [addPause],
    },
  }
}
