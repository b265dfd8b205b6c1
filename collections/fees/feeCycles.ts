import { maxLabelLength } from '../../domain/fees/feeCycles.ts'
import type { WholeCycle } from '../../domain/fees/rows.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import {
  advanceCycle,
  answerAfresh,
  changeAmount,
  deleteOnlyUnpaid,
  writeLedger,
} from '../../hooks/fees/checkCycle.ts'
import { completeNewCycle } from '../../hooks/fees/completeNewCycle.ts'
import { lockLedgerFirst } from '../../hooks/fees/lockLedger.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { memberField } from '../members/members.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { amountField } from './bankFields.ts'

const half = { width: '50%' } as const
const third = { width: '33.33%' } as const
const picker = { ...half, allowCreate: false, allowEdit: false } as const

const isPeriodic = ({ kind }: Partial<WholeCycle>): boolean => kind !== 'once'

export const feeCycles: Declare = (settings) => ({
  section: 'fees',
  logged: { namedAfter: 'member' },
  admin: {
    useAsTitle: 'period',
    defaultColumns: ['period', 'member', 'label', 'amount', 'status', 'paidOn'],
    listSearchableFields: ['period', 'member.displayName'],
    pagination: { defaultLimit: 25 },
    components: { beforeListTable: [serverComponent('RunNotices'), serverComponent('FeeTabs')] },
  },
  defaultSort: '-periodStart',
  immutable: ['member', 'feeType', 'periodStart', 'periodEnd', 'kind', 'group'],
  fields: [
    field.derived('period', {
      label: fieldLabels.period,
      admin: { components: { Cell: clientComponent('FeeTitleCell') } },
    }),
    field.panel('clubTitle', clientComponent('FeeTitle')),
    field.row(
      memberField(settings),
      addedLater(
        field.select('kind', {
          defaultValue: 'fee',
          admin: { ...half, isClearable: false, disableBulkEdit: true },
        }),
      ),
    ),
    field.row(
      field.relation('feeType', settings.slugs['fee-types'], {
        admin: { ...picker, condition: isPeriodic },
      }),
      addedLater(
        field.relation('group', settings.slugs.groups, {
          admin: { ...picker, condition: ({ kind }) => kind === 'group' },
        }),
      ),
    ),
    addedLater(
      field.line('label', {
        maxLength: maxLabelLength,
        admin: { description: chargeTexts.labelHint },
      }),
    ),
    field.row(
      field.date('periodStart', { required: true, admin: third }),
      field.date('periodEnd', { admin: { ...third, condition: isPeriodic } }),
      addedLater(field.date('dueOn', { admin: third })),
    ),
    field.row(
      amountField('amount', { admin: half }),
      field.select('cycleStatus', {
        name: 'status',
        label: fieldLabels.status,
        defaultValue: 'unpaid',
        admin: {
          ...half,
          isClearable: false,
          components: { Cell: clientComponent('FeeStatusCell') },
        },
      }),
    ),
    field.date('paidOn', { admin: { ...half, condition: ({ status }) => status === 'paid' } }),
    addedLater(
      amountField('paidAmount', {
        defaultValue: 0,
        admin: {
          ...half,
          condition: ({ paidAmount, status }) => status !== 'paid' && Boolean(paidAmount),
        },
      }),
    ),
    addedLater(
      field.select('method', {
        required: false,
        virtual: true,
        admin: { hidden: true, disableBulkEdit: true, ...notInLists },
      }),
    ),
    addedLater(
      field.relation('invoice', settings.slugs['fee-invoices'], {
        maxDepth: 0,
        admin: { ...picker, condition: ({ invoice }) => Boolean(invoice), disableBulkEdit: true },
      }),
    ),
    field.line('returnReason', {
      maxLength: 200,
      admin: {
        condition: ({ batch, returnReason }) => Boolean(batch ?? returnReason),
        description: feeTexts.returnReasonHint,
      },
    }),
    field.relation('batch', settings.slugs['debit-batches'], {
      maxDepth: 0,
      admin: { hidden: true, ...notInLists },
    }),
    field.instant('remindedAt', { admin: { hidden: true } }),
    addedLater(
      field.count('reminderLevel', {
        defaultValue: 0,
        admin: { hidden: true, disableBulkEdit: true },
      }),
    ),
  ],
  hooks: {
    beforeOperation: [lockLedgerFirst('fee-cycles')],
    beforeChange: [completeNewCycle, changeAmount, advanceCycle],
    afterChange: [writeLedger, answerAfresh],
    beforeDelete: [deleteOnlyUnpaid],
  },
})
