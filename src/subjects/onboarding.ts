import { views } from '../../access/pages.ts'
import { clubRequests } from '../../collections/onboarding/clubRequests.ts'
import { ofLogin } from '../../domain/audit/holdings.ts'
import { mailAboutOnboarding } from '../../domain/onboarding/mailAboutLogin.ts'
import { onboardingTables } from '../../domain/onboarding/rows.ts'
import { onboardingMails, onboardingTexts } from '../../translations/onboarding.ts'
import { onboardingOperations } from '../api/onboarding.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/onboarding/rows.ts'

export const onboarding = subject({
  collections: { 'club-requests': clubRequests },
  tables: onboardingTables,
  holds: { 'club-requests': ofLogin },
  operations: onboardingOperations,
  mails: { texts: onboardingMails, send: mailAboutOnboarding },
  panel: {
    actions: { ClubSwitcher: 1 },
    afterLogin: { RegisterLink: 2 },
    beforeDashboard: { OnboardingDashboard: 4 },
  },
  views: {
    OnboardingView: {
      path: views.onboarding,
      title: 'Clubs',
      link: onboardingTexts.myClubs,
      isOpen: true,
    },
  },
})
