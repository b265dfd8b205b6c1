import type { FieldBase } from 'payload'

import type { AccessRecord } from '../../access/can.ts'
import { mayReadField } from '../../access/fieldRules.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { settingsOf } from '../../domain/settings.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field } from '../shared/fields.ts'

/** Whoever may not see members' addresses does not see them here either. */
const asOnMembers: FieldBase['access'] = {
  read: async ({ doc, req }) =>
    mayReadField(await loadActor(req), 'members', settingsOf(req).fieldRules.members?.email ?? {}, {
      club: (doc as AccessRecord | undefined)?.club,
    }),
}

export const mailDeliveries: Declare = ({ slugs }) => ({
  section: false,
  logged: { title: 'status', fields: ['status'] },
  admin: {
    useAsTitle: 'status',
    defaultColumns: ['members', 'email', 'status', 'reason', 'sentAt', 'mailing'],
    listSearchableFields: ['email'],
  },
  disableBulkEdit: true,
  fields: [
    field.relation('mailing', slugs['club-mailings'], { required: true }),
    { ...field.personal('email'), access: asOnMembers },
    field.relation('members', slugs.members, { hasMany: true }),
    field.select('deliveryStatus', {
      name: 'status',
      label: fieldLabels.status,
      admin: { components: { Cell: clientComponent('DeliveryStatusCell') } },
    }),
    field.select('deliveryReason', { name: 'reason', label: fieldLabels.reason, required: false }),
    field.instant('sentAt'),
  ],
})
