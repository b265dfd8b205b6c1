import type { FieldHook } from 'payload'

import { fieldsHiddenBySet } from '../../access/fieldRules.ts'
import { scopeToWhere } from '../../access/scopeToWhere.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { hideChangesOfHiddenFields, refuseEveryWrite } from '../../hooks/audit/auditWrites.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'

/** An entry's page shows these through one component. */
const shown = { hidden: true } as const
const withCell = (name: string): object => ({
  ...shown,
  components: { Cell: clientComponent(name) },
})

export const auditLog: Declare = (settings) => ({
  section: 'access',
  admin: {
    useAsTitle: 'title',
    defaultColumns: ['at', 'actorDisplay', 'outcome', 'title', 'changes'],
    listSearchableFields: ['title', 'actorDisplay'],
    pagination: { defaultLimit: 25 },
  },
  defaultSort: '-at',
  timestamps: false,
  fields: [
    field.panel('entry', serverComponent('AuditEntryView')),
    field.instant('at', { required: true, admin: shown }),
    field.relation('actor', settings.slugs.users, { admin: { ...shown, disableListColumn: true } }),
    field.line('actorDisplay', { admin: withCell('AuditActorCell') }),
    field.select('level', {
      name: 'staffLevel',
      label: fieldLabels.staffLevel,
      required: false,
      admin: shown,
    }),
    field.select('action', { admin: shown }),
    field.line('resource', { required: true, admin: shown }),
    field.line('document', { admin: shown }),
    field.line('title', { label: fieldLabels.record, admin: withCell('AuditTitleCell') }),
    field.line('member', { admin: { ...shown, disableListColumn: true } }),
    {
      name: 'changes',
      type: 'json',
      label: fieldLabels.changes,
      hooks: { afterRead: [hideChangesOfHiddenFields as FieldHook] },
      // With no row, Payload asks whether a query may filter by it.
      access: {
        read: async ({ doc, req }) => {
          const actor = await loadActor(req)
          return (
            Boolean(doc) ||
            (scopeToWhere(actor, 'read', 'audit-log') !== false &&
              fieldsHiddenBySet(actor).length === 0)
          )
        },
      },
      admin: { ...withCell('AuditChangesCell'), disableListFilter: true },
    },
    field.select('outcome', { admin: withCell('AuditOutcomeCell') }),
    field.line('reason', { admin: { ...shown, ...notInLists } }),
  ],
  hooks: { beforeOperation: [refuseEveryWrite] },
})
