import { addedLater } from '../../domain/store/laterFields.ts'
import { addFirstChanges, noticeDeadImports, onlyUndo } from '../../hooks/transfer/advanceImport.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'
import { runFields } from '../shared/runFields.ts'

const shown = { hidden: true } as const

export const memberImports: Declare = ({ slugs }) => ({
  section: 'club',
  logged: { fields: ['status', 'counts'] },
  admin: {
    useAsTitle: 'fileName',
    defaultColumns: ['fileName', 'status', 'counts', 'createdAt'],
    components: { edit: { SaveButton: clientComponent('SaveWhenModified') } },
  },
  defaultSort: '-createdAt',
  disableBulkEdit: true,
  fields: [
    field.panel('report', serverComponent('ImportPage')),
    ...runFields(),
    field.checkbox('dryRun', { admin: { ...shown, ...notInLists } }),
    field.count('progress', { defaultValue: 0, admin: { ...shown, ...notInLists } }),
    {
      name: 'counts',
      type: 'json',
      label: fieldLabels.outcome,
      admin: {
        ...shown,
        disableListFilter: true,
        components: { Cell: clientComponent('ImportCountsCell') },
      },
    },
    ...['problems', 'notes', 'file', 'madeGroups', 'kept'].map((name) => field.data(name)),
    { ...field.data('changes'), virtual: true },
    addedLater(
      field.relation('startedBy', slugs.users, { maxDepth: 0, admin: { ...shown, ...notInLists } }),
    ),
    field.instant('finishedAt', { admin: shown }),
  ],
  hooks: {
    beforeOperation: [noticeDeadImports],
    beforeChange: [onlyUndo],
    afterOperation: [addFirstChanges],
  },
})
