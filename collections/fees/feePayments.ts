import type { FeePayment } from '../../domain/fees/rows.ts'
import { keepForBooks, lockLedgerFirst } from '../../hooks/fees/lockLedger.ts'
import { allocateNewPayment, followPayment, undoOnce } from '../../hooks/fees/paymentRules.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { memberField } from '../members/members.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { amountField } from './bankFields.ts'

const isNew = ({ createdAt }: Partial<FeePayment>): boolean => !createdAt
const third = { width: '33.33%' } as const

export const feePayments: Declare = (settings) => ({
  section: 'fees',
  isOfferedOnceUsed: true,
  logged: {
    namedAfter: 'member',
    fields: ['member', 'amount', 'paidOn', 'method', 'note', 'reversedOn'],
  },
  admin: {
    useAsTitle: 'paidOn',
    defaultColumns: ['paidOn', 'member', 'amount', 'method', 'reversedOn'],
    listSearchableFields: ['note', 'member.displayName'],
    pagination: { defaultLimit: 25 },
    components: { edit: { SaveButton: clientComponent('SaveWhileNew') } },
  },
  defaultSort: ['-paidOn', '-createdAt'],
  disableBulkEdit: true,
  immutable: ['member', 'amount', 'paidOn', 'method', 'note', 'allocations'],
  fields: [
    field.row(memberField(settings)),
    field.row(
      amountField('amount', {
        required: true,
        range: 'signed',
        admin: { ...third, description: ledgerTexts.amountHint },
      }),
      field.date('paidOn', { admin: { ...third, description: feeTexts.signedOnHint } }),
      field.select('method', { defaultValue: 'transfer', admin: { ...third, isClearable: false } }),
    ),
    field.line('note', {
      maxLength: 200,
      admin: { condition: (row) => isNew(row) || Boolean(row.note) },
    }),
    field.panel('review', serverComponent('PaymentReview')),
    {
      name: 'allocations',
      type: 'array',
      label: fieldLabels.allocations,
      admin: { disabled: true },
      fields: [
        field.relation('cycle', settings.slugs['fee-cycles'], { maxDepth: 0 }),
        amountField('amount', { required: true, range: 'signed' }),
      ],
    },
    amountField('credit', { range: 'signed', admin: { hidden: true } }),
    field.date('reversedOn', { admin: { hidden: true } }),
    field.relation('reverses', settings.slugs['fee-payments'], {
      maxDepth: 0,
      admin: { hidden: true, ...notInLists },
    }),
  ],
  hooks: {
    beforeOperation: [lockLedgerFirst('fee-payments')],
    beforeChange: [allocateNewPayment, undoOnce('reversedOn', 'already_reversed')],
    afterChange: [followPayment],
    beforeDelete: [keepForBooks],
  },
})
