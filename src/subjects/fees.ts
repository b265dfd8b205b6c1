import { views } from '../../access/pages.ts'
import { debitBatches } from '../../collections/fees/debitBatches.ts'
import { feeExtensions } from '../../collections/fees/extensions.ts'
import { feeCycles } from '../../collections/fees/feeCycles.ts'
import { feeInvoices } from '../../collections/fees/feeInvoices.ts'
import { feePayments } from '../../collections/fees/feePayments.ts'
import { feeTypes } from '../../collections/fees/feeTypes.ts'
import { mandates } from '../../collections/fees/mandates.ts'
import { nightlyFees } from '../../domain/fees/charging/runFees.ts'
import {
  feeOfNewMember,
  feeTypeOnApproval,
  groupPrices,
} from '../../domain/fees/feeTypeOnApproval.ts'
import { feeSteps } from '../../domain/fees/firstSteps.ts'
import { feeHoldings, releaseErased } from '../../domain/fees/holdings.ts'
import { dropExpiredInvoices } from '../../domain/fees/invoices/invoiceFiles.ts'
import { invoiceLister } from '../../domain/fees/invoices/invoiceOrder.ts'
import { moveToLedger } from '../../domain/fees/ledger/moveToLedger.ts'
import { feeRunKinds } from '../../domain/fees/longRuns.ts'
import { mailAboutFees } from '../../domain/fees/mailAboutFees.ts'
import { mandateOnForm } from '../../domain/fees/mandateQuestions.ts'
import { givePaymentReferences } from '../../domain/fees/paymentReference.ts'
import { feeTables } from '../../domain/fees/tables.ts'
import { feeMails } from '../../translations/fees/mails.ts'
import { chargeOperations } from '../api/fees/charges.ts'
import { debitOperations } from '../api/fees/debits.ts'
import { invoiceOperations } from '../api/fees/invoices.ts'
import { ledgerOperations } from '../api/fees/ledger.ts'
import { feeRunOperations } from '../api/fees/runs.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/fees/rows.ts'

export const fees = subject({
  collections: {
    'fee-types': feeTypes,
    'fee-cycles': feeCycles,
    'fee-payments': feePayments,
    'fee-invoices': feeInvoices,
    mandates,
    'debit-batches': debitBatches,
  },
  extensions: feeExtensions,
  tables: feeTables,
  formPart: mandateOnForm,
  approvalChoice: feeTypeOnApproval,
  holds: feeHoldings,
  operations: {
    ...chargeOperations,
    ...ledgerOperations,
    ...invoiceOperations,
    ...debitOperations,
    ...feeRunOperations,
  },
  listers: { 'fee-invoices': invoiceLister },
  runKinds: feeRunKinds,
  mails: { texts: feeMails, send: mailAboutFees },
  nightly: {
    'club-charge-fees': nightlyFees,
    'club-forget-erased': async (req, now) => {
      await dropExpiredInvoices(req, now)
      await releaseErased(req)
    },
  },
  moves: { 'fee-ledger': moveToLedger, 'payment-references': (req) => givePaymentReferences(req) },
  groupPrices,
  welcomeLine: feeOfNewMember,
  firstSteps: feeSteps,
  panel: {
    waiting: { RunNotices: 0.2, OverdueNotice: 0.38, NewMandates: 0.6 },
    dashboard: { FeeOverview: 1 },
    memberFacts: { MemberBalance: 1 },
    memberTasks: { PaymentOfMember: 3 },
    ownMember: { OwnFees: 1 },
    memberActions: { FeeMemberActions: 4 },
  },
  views: {
    FeeReportView: {
      path: views.feeReport,
      title: 'Fee report',
      needs: { action: 'read', resource: 'fee-payments' },
    },
  },
})
