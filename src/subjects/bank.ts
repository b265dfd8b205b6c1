import { views } from '../../access/pages.ts'
import { bankEntries } from '../../collections/bank/bankEntries.ts'
import { bankStatements } from '../../collections/bank/bankStatements.ts'
import { bankHoldings, forgetOldEntries } from '../../domain/bank/holdings.ts'
import { statementRun } from '../../domain/bank/import/importStatement.ts'
import { bankTables } from '../../domain/bank/tables.ts'
import { followReversal, followSetBack } from '../../hooks/bank/entryRules.ts'
import { bankOperations } from '../api/bank.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/bank/rows.ts'

export const bank = subject({
  collections: { 'bank-statements': bankStatements, 'bank-entries': bankEntries },
  extensions: () => ({
    'fee-payments': { hooks: { afterChange: [followReversal] } },
    'fee-cycles': { hooks: { afterChange: [followSetBack] } },
  }),
  tables: bankTables,
  holds: bankHoldings,
  operations: bankOperations,
  runKinds: { statement: statementRun },
  nightly: { 'club-forget-bank-entries': forgetOldEntries },
  panel: { waiting: { UnclearNotice: 0.36 }, feeActions: { BankLink: 1 } },
  views: {
    BankView: {
      path: views.bank,
      title: 'Bank statement',
      needs: { action: 'create', resource: 'bank-statements' },
    },
  },
})
