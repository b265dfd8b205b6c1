import type { Config, Payload } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { GuardedPage } from '../../access/pages.ts'
import { serverComponent } from '../../collections/shared/fields.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { added, addedByName } from '../../domain/subjects.ts'
import type { navigationLabels } from '../../translations/labels.ts'
import type { Phrase } from '../../translations/say.ts'

type Admin = NonNullable<Config['admin']>

const cardsWidget = 'club-collections'

const payloadsSlots = ['actions', 'afterLogin', 'afterNavLinks', 'beforeDashboard'] as const

/** Our own places in the panel, with what their parts get besides `req`. Whoever renders one adds it. */
export interface Slots {
  /** On a login's page, for an admin. */
  login: { club: Id; user: Id }
}

type SlotName = (typeof payloadsSlots)[number] | keyof Slots

interface View {
  path: `/${string}`
  title: string
  needs?: Omit<GuardedPage, 'path'>
  /** For every login, where there are several clubs. */
  isOpen?: true
  /** Its link in the navigation. */
  link?: Phrase
  /** The heading under which that stands. */
  section?: keyof typeof navigationLabels
  /** Without this it is open to nobody. */
  isOn?: (options: Pick<ClubSettings, 'multiClub' | 'payments'>) => boolean
}

declare module '../../domain/subjects.ts' {
  interface Additions {
    /** Exports of `payload-club/rsc`, each with its place among the parts of a slot. */
    panel: Partial<Record<SlotName, Record<string, number>>>
    /** Pages, by their export of `payload-club/rsc`. */
    views: Record<string, View>
  }
}

export const partsInSlot = (from: ClubSettings | Payload, slot: SlotName): string[] =>
  added(from, 'panel')
    .flatMap((panel) => Object.entries(panel[slot] ?? {}))
    .sort(([, a], [, b]) => a - b)
    .map(([name]) => serverComponent(name))

const withPages = (
  settings: ClubSettings,
  components: Admin['components'],
): Admin['components'] => ({
  ...components,
  graphics: { Logo: serverComponent('ClubLogo'), ...components?.graphics },
  ...Object.fromEntries(
    payloadsSlots.map((slot) => [
      slot,
      [...partsInSlot(settings, slot), ...(components?.[slot] ?? [])],
    ]),
  ),
  views: {
    ...Object.fromEntries(
      Object.entries(addedByName(settings, 'views')).map(([name, { path, title }]) => [
        `club${name.replace(/View$/, '')}`,
        { path, exact: true, Component: serverComponent(name), meta: { title } },
      ]),
    ),
    ...components?.views,
  },
})

/** For the import map, which is to serve the plugin enabled even if it was made while disabled. */
const dependenciesOf = (settings: ClubSettings): Admin['dependencies'] =>
  Object.fromEntries(
    [
      ...added(settings, 'panel').flatMap((panel) => Object.values(panel)),
      ...added(settings, 'views'),
      { ClubLogo: 0 },
    ]
      .flatMap((parts) => Object.keys(parts).map(serverComponent))
      .map((path) => [path, { path, type: 'component' }]),
  )

/** A navigation, a logo or a dashboard layout that the host has set stays the host's. */
export const withClubPanel = (
  { components, dashboard, dependencies, ...admin }: Admin,
  settings: ClubSettings,
): Admin => ({
  ...admin,
  custom: { ...admin.custom, clubSlugs: settings.slugs },
  components: {
    Nav: serverComponent('ClubNav'),
    ...(settings.disabled ? components : withPages(settings, components)),
  },
  dependencies: { ...dependenciesOf(settings), ...dependencies },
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
