import type { Config } from 'payload'

import { serverComponent } from '../../collections/shared/components.ts'

type Admin = NonNullable<Config['admin']>

const cardsWidget = 'club-collections'

/** A navigation or a dashboard layout that the host has set stays the host's. */
export const withClubPanel = ({ components, dashboard, ...admin }: Admin): Admin => ({
  ...admin,
  components: {
    Nav: serverComponent('ClubNav'),
    ...components,
    beforeDashboard: [serverComponent('SetupNotice'), ...(components?.beforeDashboard ?? [])],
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
