import { views } from '../../access/pages.ts'
import { auditLog } from '../../collections/audit/auditLog.ts'
import { auditHoldings, auditTables, deleteOldAuditEntries } from '../../domain/audit/auditLog.ts'
import { ofLogin } from '../../domain/audit/holdings.ts'
import { bulkTables } from '../../domain/outbox/bulkQueue.ts'
import {
  heldAddressTable,
  heldAddressTables,
  releaseAddressesOf,
} from '../../domain/outbox/heldAddresses.ts'
import { forgetOldRuns, runTable, runTables } from '../../domain/runs/rows.ts'
import { stopRuns } from '../../domain/runs/workOff.ts'
import { storeTables } from '../../domain/store/schema.ts'
import { runOperations } from '../api/runs.ts'
import { serviceOperations } from '../api/shared/health.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/audit/rows.ts'

export const foundation = subject({
  panel: { actions: { PageGuard: 0 }, afterNavLinks: { ViewLinks: 1 } },
  views: { DeniedView: { path: views.denied, title: 'No access' } },
  collections: { 'audit-log': auditLog },
  tables: { ...storeTables, ...auditTables, ...heldAddressTables, ...bulkTables, ...runTables },
  holds: {
    ...auditHoldings,
    [runTable]: ofLogin,
    [heldAddressTable]: { ...ofLogin, forget: releaseAddressesOf },
  },
  operations: { ...serviceOperations, ...runOperations },
  nightly: {
    'club-purge-audit-log': async (req, now) => {
      await deleteOldAuditEntries(req, now)
      await forgetOldRuns(req, now)
    },
  },
  onStop: stopRuns,
  commands: { 'club:run-jobs': 'runJobs', 'club:texts': 'printTexts' },
})
