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
import { storeTables } from '../../domain/store/schema.ts'
import { importsFinished } from '../../domain/tables/longRuns.ts'
import { serviceOperations } from '../api/shared/health.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/audit/rows.ts'

export const foundation = subject({
  panel: { actions: { PageGuard: 0 }, afterNavLinks: { ViewLinks: 1 } },
  views: { DeniedView: { path: views.denied, title: 'No access' } },
  collections: { 'audit-log': auditLog },
  tables: { ...storeTables, ...auditTables, ...heldAddressTables, ...bulkTables },
  holds: { ...auditHoldings, [heldAddressTable]: { ...ofLogin, forget: releaseAddressesOf } },
  operations: serviceOperations,
  nightly: { 'club-purge-audit-log': deleteOldAuditEntries },
  onStop: importsFinished,
  commands: { 'club:run-jobs': 'runJobs', 'club:texts': 'printTexts' },
})
