import { followStatus, keepMatched } from '../../hooks/bank/entryRules.ts'
import { lockLedgerFirst } from '../../hooks/fees/lockLedger.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { amountField } from '../fees/bankFields.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'

const shown = { hidden: true } as const
const apart = { ...shown, ...notInLists } as const

export const bankEntries: Declare = ({ slugs }) => ({
  section: 'fees',
  isOfferedOnceUsed: true,
  isDeletedSingly: true,
  // The log outlasts an entry's name and text.
  logged: { title: 'bookedOn', fields: ['status', 'member', 'amount'] },
  admin: {
    useAsTitle: 'bookedOn',
    defaultColumns: ['bookedOn', 'name', 'text', 'amount', 'status', 'member'],
    listSearchableFields: ['name', 'text', 'iban'],
    pagination: { defaultLimit: 25 },
    components: {
      beforeListTable: [serverComponent('EntryTabs')],
      edit: { SaveButton: clientComponent('SaveWhenModified') },
    },
  },
  defaultSort: ['-bookedOn', '-id'],
  disableBulkEdit: true,
  immutable: ['statement', 'account', 'bookedOn', 'amount', 'currency'],
  fields: [
    field.panel('review', serverComponent('EntryPage')),
    field.relation('statement', slugs['bank-statements'], {
      required: true,
      maxDepth: 0,
      admin: { ...shown, disableListColumn: true },
    }),
    field.line('account', { admin: shown }),
    field.date('bookedOn', { admin: shown }),
    amountField('amount', { required: true, range: 'signed', admin: shown }),
    field.line('currency', { admin: apart }),
    field.line('name', { maxLength: 140, admin: shown }),
    field.line('iban', { admin: shown }),
    field.line('text', { maxLength: 1000, admin: shown }),
    field.line('endToEndId', { admin: shown }),
    field.line('returnCode', { admin: shown }),
    field.select('entryKind', {
      name: 'kind',
      label: fieldLabels.kind,
      required: false,
      admin: shown,
    }),
    field.select('entryStatus', {
      name: 'status',
      label: fieldLabels.status,
      defaultValue: 'open',
      admin: { ...shown, components: { Cell: clientComponent('EntryStatusCell') } },
    }),
    field.select('matchReason', {
      name: 'reason',
      label: fieldLabels.reason,
      required: false,
      admin: shown,
    }),
    field.relation('member', slugs.members, {
      admin: { ...shown, components: { Cell: clientComponent('MemberCell') } },
    }),
    field.data('suggestions'),
    field.relation('batch', slugs['debit-batches'], { maxDepth: 0, admin: apart }),
    field.count('position', { admin: apart }),
    { ...field.data('origin'), hidden: true },
    field.derived('ruleKey', { hidden: true }),
  ],
  hooks: {
    beforeOperation: [lockLedgerFirst('bank-entries', ['update', 'delete'])],
    beforeChange: [followStatus],
    beforeDelete: [keepMatched],
  },
})
