import type { AdminViewConfig, Config } from 'payload'

import { views } from '../../access/pages.ts'
import { serverComponent } from '../../collections/shared/components.ts'
import type { ClubSettings } from '../../domain/settings.ts'

type Admin = NonNullable<Config['admin']>

const cardsWidget = 'club-collections'

const view = (path: string, name: string, title: string): AdminViewConfig => ({
  path: path as `/${string}`,
  exact: true,
  Component: serverComponent(name),
  meta: { title },
})

const ownViews = {
  clubImport: view(views.import, 'ImportView', 'Import'),
  clubRights: view(views.rights, 'RightsView', 'Rights'),
  clubOnboarding: view(views.onboarding, 'OnboardingView', 'Clubs'),
}

const slots = {
  afterLogin: ['SignInButtons', 'RegisterLink'].map(serverComponent),
  actions: ['ClubSwitcher'].map(serverComponent),
  afterNavLinks: ['ViewLinks'].map(serverComponent),
  beforeDashboard: ['SetupNotice', 'ClubDashboard'].map(serverComponent),
}

const withPages = (components: Admin['components']): Admin['components'] => ({
  ...components,
  ...Object.fromEntries(
    Object.entries(slots).map(([slot, own]) => [
      slot,
      [...own, ...(components?.[slot as keyof typeof slots] ?? [])],
    ]),
  ),
  views: { ...ownViews, ...components?.views },
})

/** So that an import map made while the plugin is disabled serves it enabled too. */
const asDependencies = (): Admin['dependencies'] =>
  Object.fromEntries(
    [
      ...Object.values(slots).flat(),
      ...Object.values(ownViews).map(({ Component }) => Component as string),
    ].map((path) => [path, { path, type: 'component' }]),
  )

/** A navigation or a dashboard layout that the host has set stays the host's. */
export const withClubPanel = (
  { components, dashboard, dependencies, ...admin }: Admin,
  { disabled, slugs }: ClubSettings,
): Admin => ({
  ...admin,
  custom: { ...admin.custom, clubSlugs: slugs },
  components: {
    Nav: serverComponent('ClubNav'),
    ...(disabled ? components : withPages(components)),
  },
  dependencies: { ...(disabled && asDependencies()), ...dependencies },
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
