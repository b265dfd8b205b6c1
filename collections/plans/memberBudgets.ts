import { isMetered } from '../../domain/plans/features.ts'
import { budgetOnlyMetered } from '../../hooks/plans/planRules.ts'
import { refuseDuplicate } from '../../hooks/write/uniqueNames.ts'
import { planTexts } from '../../translations/plans.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { field } from '../shared/fields.ts'
import { featureField } from './plans.ts'

export const memberBudgets: Declare = (settings) => ({
  section: 'access',
  // One club has no plan that would limit its mails.
  isOffered: () => settings.multiClub || settings.features.filter(isMetered).length > 1,
  logged: { namedAfter: 'user' },
  admin: { defaultColumns: ['user', 'feature', 'limit'], description: planTexts.budgetsHint },
  immutable: ['user'],
  fields: [
    field.relation('user', settings.slugs.users, { required: true, admin: { allowCreate: false } }),
    field.row(
      featureField(settings.features.filter(isMetered)),
      field.count('limit', { required: true, admin: { width: '50%' } }),
    ),
  ],
  hooks: {
    beforeChange: [
      budgetOnlyMetered,
      refuseDuplicate<'member-budgets'>(['club', 'user', 'feature'], planTexts.hasBudget),
    ],
  },
})
