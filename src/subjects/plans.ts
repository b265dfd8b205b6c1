import { views } from '../../access/pages.ts'
import { withClubScope } from '../../collections/plans/clubScoped.ts'
import { memberBudgets } from '../../collections/plans/memberBudgets.ts'
import { planExtensions, plansCollection, subscriptions } from '../../collections/plans/plans.ts'
import { ofLogin } from '../../domain/audit/holdings.ts'
import { planTables } from '../../domain/plans/rows.ts'
import { freePlan } from '../../domain/plans/usage.ts'
import { accountTexts } from '../../translations/accounts.ts'
import { planOperations } from '../api/plans.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/plans/rows.ts'

export const plans = subject({
  collections: { plans: plansCollection, subscriptions, 'member-budgets': memberBudgets },
  extensions: planExtensions,
  reshape: withClubScope,
  tables: planTables,
  holds: { 'member-budgets': ofLogin },
  operations: planOperations,
  onStart: freePlan,
  views: {
    RightsView: {
      path: views.rights,
      title: 'Rights',
      needs: { action: 'read', resource: 'roles' },
      link: accountTexts.title,
      section: 'access',
    },
  },
})
