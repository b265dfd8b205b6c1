import type { Config } from 'payload'

import { views } from '../../access/pages.ts'
import { serverComponent } from '../../collections/shared/components.ts'
import type { ClubSettings } from '../../domain/settings.ts'

type Admin = NonNullable<Config['admin']>

const cardsWidget = 'club-collections'

/** A navigation or a dashboard layout that the host has set stays the host's. */
export const withClubPanel = (
  { components, dashboard, ...admin }: Admin,
  { slugs }: ClubSettings,
): Admin => ({
  ...admin,
  custom: { ...admin.custom, clubSlugs: slugs },
  components: {
    Nav: serverComponent('ClubNav'),
    ...components,
    afterLogin: [
      serverComponent('SignInButtons'),
      serverComponent('RegisterLink'),
      ...(components?.afterLogin ?? []),
    ],
    actions: [serverComponent('ClubSwitcher'), ...(components?.actions ?? [])],
    afterNavLinks: [serverComponent('ViewLinks'), ...(components?.afterNavLinks ?? [])],
    views: {
      clubImport: {
        path: views.import,
        exact: true,
        Component: serverComponent('ImportView'),
        meta: { title: 'Import' },
      },
      clubRights: {
        path: views.rights,
        exact: true,
        Component: serverComponent('RightsView'),
        meta: { title: 'Rights' },
      },
      clubOnboarding: {
        path: views.onboarding,
        exact: true,
        Component: serverComponent('OnboardingView'),
        meta: { title: 'Clubs' },
      },
      ...components?.views,
    },
    beforeDashboard: [
      serverComponent('SetupNotice'),
      serverComponent('ClubDashboard'),
      ...(components?.beforeDashboard ?? []),
    ],
  },
  dashboard: {
    defaultLayout: [{ widgetSlug: cardsWidget, width: 'full' }],
    ...dashboard,
    widgets: [
      ...(dashboard?.widgets ?? []),
      {
        slug: cardsWidget,
        label: ({ t }) => t('general:collections'),
        Component: serverComponent('OpenCollectionCards'),
        minWidth: 'full',
      },
    ],
  },
})
