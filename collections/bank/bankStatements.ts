import {
  countSumsAgain,
  keepWhatHasBooked,
  lockLedgerUnlessRunning,
  onlyUndoStatement,
} from '../../hooks/bank/statementRules.ts'
import { amountField } from '../fees/bankFields.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { runFields } from '../shared/runFields.ts'

const shown = { hidden: true } as const
const apart = { ...shown, ...notInLists } as const

export const bankStatements: Declare = () => ({
  section: 'fees',
  isOfferedOnceUsed: true,
  isDeletedSingly: true,
  logged: { fields: ['status', 'counts', 'credits', 'debits'] },
  admin: {
    useAsTitle: 'fileName',
    defaultColumns: ['fileName', 'periodStart', 'periodEnd', 'credits', 'debits', 'status'],
    components: { edit: { SaveButton: clientComponent('SaveWhenModified') } },
  },
  defaultSort: '-createdAt',
  disableBulkEdit: true,
  fields: [
    field.panel('review', serverComponent('StatementPage')),
    ...runFields(),
    field.count('progress', { defaultValue: 0, admin: apart }),
    field.line('format', { admin: shown }),
    field.line('currency', { admin: apart }),
    field.date('periodStart', { admin: shown }),
    field.date('periodEnd', { admin: shown }),
    ...(['credits', 'debits'] as const).map((name) =>
      amountField(name, { range: 'sum', admin: shown }),
    ),
    ...['counts', 'problems', 'notes', 'periods', 'preview'].map((name) => field.data(name)),
    field.instant('finishedAt', { admin: apart }),
  ],
  hooks: {
    beforeOperation: [lockLedgerUnlessRunning],
    beforeChange: [onlyUndoStatement],
    beforeDelete: [keepWhatHasBooked],
    afterDelete: [countSumsAgain],
  },
})
