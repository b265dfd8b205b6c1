import type { CollectionConfig, RelationshipField } from 'payload'

import type { Actor } from '../../access/actor.ts'
import { canAccessPage } from '../../access/pages.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { visitedClub } from '../../domain/actor/findClub.ts'
import { loadActor, loadedActorOf } from '../../domain/actor/loadActor.ts'
import type { Logged } from '../../domain/audit/recordWrite.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import {
  auditChange,
  auditRemoval,
  auditStaffRead,
  noteRead,
  settleAttempt,
} from '../../hooks/audit/auditWrites.ts'
import { capPageSize, logRowDenial } from '../../hooks/read/listGuards.ts'
import { refuseMalformedQuery } from '../../hooks/read/refuseMalformedQuery.ts'
import { refuseRevealingQuery } from '../../hooks/read/refuseRevealingQuery.ts'
import { createOnlyInOwnClub, pointOnlyWithinClub } from '../../hooks/write/keepWithinClub.ts'
import { openWrite } from '../../hooks/write/openWrite.ts'
import { refuseChanging, refuseProtectedFields } from '../../hooks/write/refuseProtectedFields.ts'
import { answerBulkWrite } from '../../hooks/write/writeRowByRow.ts'
import { collectionLabels, navigationLabels } from '../../translations/labels.ts'
import { joinHooks, withExtensions } from './extensions.ts'
import { clientComponent, field, serverComponent, timestamps } from './fields.ts'
import { tableAccess, withFieldAccess } from './tableAccess.ts'

export type OwnResource = Exclude<Resource, 'users'>

export interface Declaration extends Omit<CollectionConfig, 'access' | 'slug'> {
  /** Fields that nobody can change once the row exists. `club` is always one. */
  immutable?: readonly string[]
  /** The heading in the navigation, or false to be reached through other pages only. */
  section: false | keyof typeof navigationLabels
  /** Whether the navigation offers its list to someone who may open it. By default it does. */
  isOffered?: (actor: Actor) => boolean
  /** The navigation offers its list only to a club that has such a row. */
  isOfferedOnceUsed?: true
  /** Rules keep many of its rows, so the panel offers deleting only on a row's page, where it can tell. */
  isDeletedSingly?: true
  logged?: Logged
  /** The filter with which its list opens in the panel. */
  opensOn?: { field: string; equals: string }
  /** They run after the rules that later subjects add. */
  lastHooks?: CollectionConfig['hooks']
}

export type Declare = (settings: ClubSettings) => Declaration

const belongsToNoClub: readonly Resource[] = ['clubs', 'club-requests', 'plans', 'platform-staff']

export const clubRelation = (settings: ClubSettings): RelationshipField =>
  field.relation('club', settings.slugs.clubs, {
    required: true,
    // Populating it would cost every list a statement, to say what the caller knows.
    maxDepth: 0,
    defaultValue: async ({ req }) => {
      const actor = await loadActor(req)
      return (actor.user === null ? (await visitedClub(req))?.id : actor.club) ?? undefined
    },
    admin: settings.multiClub
      ? { position: 'sidebar', allowCreate: false, allowEdit: false, disableBulkEdit: true }
      : { hidden: true, disableListColumn: true, disableListFilter: true, disableBulkEdit: true },
  })

/** Adds what every collection of ours needs, so that nobody can forget it. */
export const clubCollection = (
  settings: ClubSettings,
  resource: OwnResource,
  {
    immutable: ownImmutable = [],
    isDeletedSingly,
    isOffered,
    isOfferedOnceUsed,
    lastHooks,
    logged,
    opensOn,
    section,
    ...declared
  }: Declaration,
): CollectionConfig => {
  const slug = settings.slugs[resource]
  const club = belongsToNoClub.includes(resource) ? [] : [clubRelation(settings)]
  const immutable = [...club.map(({ name }) => name), ...ownImmutable]
  const isInClubs = club.length > 0 || resource === 'clubs'
  const rules = settings.fieldRules[resource]
  const extended = withExtensions(settings, resource, declared)
  const fields = withFieldAccess(resource, [...extended.fields, ...club], { immutable, rules })
  const { admin } = declared
  const hooks = joinHooks(extended.hooks, lastHooks)

  return {
    ...declared,
    slug,
    fields: [...fields, ...(declared.timestamps === false ? [] : timestamps())],
    custom: {
      clubIsDeletedSingly: isDeletedSingly,
      clubIsOffered: isOffered,
      clubIsOfferedOnceUsed: isOfferedOnceUsed,
      clubLogged: logged,
      clubOpensOn: opensOn,
    },
    labels: collectionLabels[resource],
    access: {
      create: tableAccess(resource, 'create'),
      read: tableAccess(resource, 'read'),
      update: tableAccess(resource, 'update'),
      delete: tableAccess(resource, 'delete'),
      readVersions: () => false,
    },
    // Duplicating needs only read and create, and would copy hidden fields.
    disableDuplicate: true,
    lockDocuments: false,
    versions: false,
    admin: {
      ...admin,
      group: section && navigationLabels[section],
      hideAPIURL: true,
      enableRichTextLink: false,
      enableRichTextRelationship: false,
      hidden: ({ user }) =>
        settings.disabled || !canAccessPage(loadedActorOf(user), `/collections/${slug}/:id`),
      components: {
        ...admin?.components,
        ...(extended.edit && { edit: extended.edit }),
        // With no versions and no API view, "Edit" would be the only tab.
        views: {
          ...admin?.components?.views,
          edit: { ...extended.editViews, default: { tab: { condition: () => false } } },
        },
        beforeList: [serverComponent('ListGuard'), clientComponent('KeepTicks')],
      },
    },
    hooks: {
      ...hooks,
      beforeOperation: [
        noteRead,
        logRowDenial(resource),
        capPageSize,
        // Before the rest: these rewrite a query, which is then checked and run.
        ...(hooks.beforeOperation ?? []),
        refuseMalformedQuery,
        refuseRevealingQuery,
        openWrite(resource, fields),
      ],
      beforeChange: [
        createOnlyInOwnClub,
        refuseChanging(immutable),
        refuseProtectedFields,
        pointOnlyWithinClub,
        ...(hooks.beforeChange ?? []),
      ],
      // Before the rest, so that the log has a change ahead of what follows from it.
      afterChange: [auditChange, ...(hooks.afterChange ?? [])],
      beforeDelete: [...(hooks.beforeDelete ?? []), auditRemoval],
      afterOperation: [
        answerBulkWrite,
        settleAttempt,
        ...(isInClubs ? [auditStaffRead] : []),
        ...(hooks.afterOperation ?? []),
      ],
    },
  }
}
