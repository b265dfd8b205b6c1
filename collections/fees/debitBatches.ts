import { standardNoticeDays, targetDayFrom } from '../../domain/fees/sepa/deadlines.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { addDays, type CalendarDate, dateIn } from '../../domain/values/calendarDate.ts'
import {
  addPaidMeanwhile,
  closeBatchOnce,
  deleteOnlyCancelled,
  moveCyclesWithBatch,
  sumUpNewBatch,
} from '../../hooks/fees/advanceBatch.ts'
import { isWithinWrite } from '../../hooks/write/rule.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { amountField } from './bankFields.ts'

const shown = { hidden: true } as const

/** In time for any mandate's notice, also where the club's day is ahead of UTC. */
const inTwoWeeks = (): CalendarDate =>
  targetDayFrom(addDays(dateIn('UTC', new Date()), standardNoticeDays + 1))

export const debitBatches: Declare = () => ({
  section: 'fees',
  isDeletedSingly: true,
  admin: {
    useAsTitle: 'reference',
    defaultColumns: ['reference', 'status', 'count', 'total'],
    components: {
      beforeListTable: [serverComponent('RunNotices')],
      edit: { SaveButton: clientComponent('SaveBatch') },
    },
  },
  defaultSort: '-createdAt',
  disableBulkEdit: true,
  immutable: ['collectionDate', 'combine'],
  fields: [
    field.derived('reference', {
      label: fieldLabels.batch,
      admin: { components: { Cell: clientComponent('FeeTitleCell') } },
    }),
    field.panel('clubTitle', clientComponent('FeeTitle')),
    field.date('collectionDate', {
      required: true,
      defaultValue: inTwoWeeks,
      admin: { condition: ({ createdAt }) => !createdAt, description: feeTexts.collectionDateHint },
    }),
    addedLater(
      field.checkbox('combine', {
        // Ticked in the panel's empty form, and off in a write that leaves it out.
        defaultValue: ({ req }) => !isWithinWrite(req),
        admin: {
          ...notInLists,
          condition: ({ createdAt }) => !createdAt,
          description: ledgerTexts.combineHint,
        },
      }),
    ),
    field.panel('review', serverComponent('BatchReview')),
    field.select('batchStatus', {
      name: 'status',
      label: fieldLabels.status,
      defaultValue: 'open',
      admin: { ...shown, components: { Cell: clientComponent('FeeStatusCell') } },
    }),
    field.count('count', { label: feeTexts.debits, admin: shown }),
    amountField('total', { range: 'sum', admin: shown }),
    { name: 'skipped', type: 'json', label: fieldLabels.skipped, admin: { disabled: true } },
    addedLater({
      name: 'paidMeanwhile',
      type: 'json',
      label: fieldLabels.paidMeanwhile,
      virtual: true,
      admin: { disabled: true },
    }),
    field.instant('announcedAt', { admin: shown }),
  ],
  hooks: {
    beforeChange: [sumUpNewBatch, closeBatchOnce],
    afterChange: [moveCyclesWithBatch],
    beforeDelete: [deleteOnlyCancelled],
    afterOperation: [addPaidMeanwhile],
  },
})
