import { draftNewInvoice, followInvoice } from '../../hooks/fees/invoiceRules.ts'
import { keepForBooks, lockLedgerFirst } from '../../hooks/fees/lockLedger.ts'
import { undoOnce } from '../../hooks/fees/paymentRules.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { amountField } from './bankFields.ts'

const shown = { hidden: true } as const

export const feeInvoices: Declare = (settings) => ({
  section: 'fees',
  isOfferedOnceUsed: true,
  logged: { namedAfter: 'member', fields: ['member', 'total', 'cancelledOn'] },
  admin: {
    useAsTitle: 'number',
    defaultColumns: ['number', 'member', 'total', 'issuedOn', 'byPost', 'cancelledOn'],
    listSearchableFields: ['number', 'member.displayName'],
    pagination: { defaultLimit: 25 },
    components: {
      beforeListTable: [serverComponent('RunNotices'), serverComponent('InvoiceTabs')],
      edit: { SaveButton: clientComponent('SaveWhenModified') },
    },
  },
  defaultSort: ['-createdAt', '-number'],
  disableBulkEdit: true,
  immutable: ['member', 'cycles', 'byPost'],
  fields: [
    field.derived('number', { label: fieldLabels.number }),
    field.panel('review', serverComponent('InvoiceReview')),
    field.relation('member', settings.slugs.members, {
      admin: { ...shown, components: { Cell: clientComponent('MemberCell') } },
    }),
    field.relation('cycles', settings.slugs['fee-cycles'], {
      hasMany: true,
      admin: { ...shown, ...notInLists },
    }),
    amountField('total', { range: 'sum', admin: shown }),
    field.date('issuedOn', { admin: shown }),
    field.date('dueOn', { admin: shown }),
    field.date('cancelledOn', { admin: shown }),
    field.checkbox('byPost', {
      admin: { ...shown, components: { Cell: clientComponent('YesNoCell') } },
    }),
  ],
  hooks: {
    beforeOperation: [lockLedgerFirst('fee-invoices')],
    beforeChange: [draftNewInvoice, undoOnce('cancelledOn', 'already_cancelled')],
    afterChange: [followInvoice],
    beforeDelete: [keepForBooks],
  },
})
