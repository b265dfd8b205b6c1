import { views } from '../../access/pages.ts'
import { field, serverComponent } from '../../collections/shared/fields.ts'
import { memberImports } from '../../collections/transfer/memberImports.ts'
import { repointItems } from '../../domain/audit/holdings.ts'
import { memberStep } from '../../domain/transfer/firstSteps.ts'
import { importsFinished } from '../../domain/transfer/import/importQueue.ts'
import { forgetOldReports } from '../../domain/transfer/import/importReport.ts'
import { forgetImportRowsOf, moveImportRows } from '../../domain/transfer/importRows.ts'
import { importRowTable, transferTables } from '../../domain/transfer/rows.ts'
import { transferOperations } from '../api/transfer.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/transfer/rows.ts'

export const transfer = subject({
  collections: { 'member-imports': memberImports },
  extensions: () => ({
    clubs: { after: { allowOidc: [field.panel('clubArchive', serverComponent('ClubArchive'))] } },
  }),
  tables: transferTables,
  holds: {
    [importRowTable]: {
      copy: null,
      erase: null,
      forget: forgetImportRowsOf,
      merge: moveImportRows,
    },
    'member-imports': { copy: null, erase: null, merge: repointItems('member-imports', 'kept') },
  },
  operations: transferOperations,
  nightly: { 'club-purge-import-reports': forgetOldReports },
  onStop: importsFinished,
  commands: { 'club:import': 'transfer/importMembers' },
  firstSteps: memberStep,
  panel: { memberActions: { TransferActions: 4 } },
  views: {
    ImportView: {
      path: views.import,
      title: 'Import',
      needs: { action: 'create', resource: 'member-imports' },
    },
  },
})
