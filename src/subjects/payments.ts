import { views } from '../../access/pages.ts'
import { paymentExtensions } from '../../collections/payments/extensions.ts'
import { comparison, retryEvents } from '../../domain/payments/follow.ts'
import { payLinks } from '../../domain/payments/payFees.ts'
import { paymentHoldings, paymentTables } from '../../domain/payments/rows.ts'
import { settingsOf } from '../../domain/settings.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { paymentOperations } from '../api/payments.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/payments/rows.ts'

export const payments = subject({
  extensions: paymentExtensions,
  tables: paymentTables,
  holds: paymentHoldings,
  operations: paymentOperations,
  payLinks,
  paymentProviderName: (req) => settingsOf(req).payments?.provider.label,
  upkeep: retryEvents,
  nightly: { 'club-compare-payments': comparison },
  panel: { waiting: { PlanNotice: 0.3 } },
  views: {
    PlanView: {
      path: views.plan,
      title: 'Plan',
      needs: { action: 'update', resource: 'clubs' },
      link: paymentTexts.planTitle,
      section: 'administration',
      isOn: ({ multiClub, payments }) => multiClub && payments !== undefined,
    },
  },
})
