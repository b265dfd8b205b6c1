import { type Access, type CollectionConfig, type Field, flattenAllFields } from 'payload'

import { scopeOf } from '../../access/can.ts'
import { userAssignmentsField } from '../../access/scopeToWhere.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { asSystem } from '../../domain/store/records.ts'
import {
  appointNewStaff,
  refuseLevelAboveOwn,
  staffLevelField,
} from '../../hooks/accounts/appointNewStaff.ts'
import {
  auditCredentials,
  auditResetAndUnlock,
  watchLock,
} from '../../hooks/accounts/auditLogins.ts'
import {
  endMailedLinks,
  holdNewAddress,
  lockLoginOnReset,
  proveAddressOnReset,
  refuseShortPassword,
  refuseShortPasswordOnReset,
  spellAddress,
  tellOldAddress,
} from '../../hooks/accounts/credentialRules.ts'
import { noteNewSession } from '../../hooks/accounts/factorRules.ts'
import { keepLastAdminLogin } from '../../hooks/accounts/keepLastAdmin.ts'
import {
  protectLoginFromChange,
  protectLoginFromRemoval,
  protectLoginFromUnlock,
} from '../../hooks/accounts/protectOtherLogins.ts'
import {
  endRoles,
  giveNewUserTheirRole,
  skipAssignmentsJoin,
} from '../../hooks/accounts/rolesOfLogin.ts'
import { auditRemoval, noteRead, settleAttempt } from '../../hooks/audit/auditWrites.ts'
import { capPageSize, logRowDenial } from '../../hooks/read/listGuards.ts'
import { refuseMalformedQuery } from '../../hooks/read/refuseMalformedQuery.ts'
import { refuseRevealingQuery } from '../../hooks/read/refuseRevealingQuery.ts'
import { forgetActorsAfterWrite, openWrite } from '../../hooks/write/openWrite.ts'
import { answerBulkWrite } from '../../hooks/write/writeRowByRow.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { withExtensions } from '../shared/extensions.ts'
import { clientComponent, field, serverComponent } from '../shared/fields.ts'
import { onTopOf, tableAccess } from '../shared/tableAccess.ts'
import { addressNotice, staffLevelChoice, withInternationalAddresses } from './loginFields.ts'

const forAdminsOnly =
  (access: Access): Access =>
  async (args) =>
    scopeOf(await loadActor(args.req), 'update', 'users') === 'all' && access(args)

/** Payload also asks this before it reveals an API key. */
const onceVerified =
  (access: Access): Access =>
  async (args) =>
    (await loadActor(args.req)).secondFactor !== 'unverified' && access(args)

/** Staff see each other, as in the author picker of the host's content. */
const withFellowStaff =
  (access: Access): Access =>
  async (args) => {
    const rows = await access(args)
    if (typeof rows === 'boolean' || (await loadActor(args.req)).level === null) return rows
    const staff = await asSystem(args.req, 'platform-staff').all({})
    return { or: [rows, { id: { in: staff.map(({ user }) => user) } }] }
  }

/** Payload adds these itself. They are named here to have their shape checked. */
const credentialFields: readonly Field[] = [
  { name: 'email', type: 'email' },
  { name: 'password', type: 'email' },
]

/** The host's users collection, with our rules on top of its own. It gains no column. */
export const users = (settings: ClubSettings, host: CollectionConfig): CollectionConfig => {
  const { access, admin, hooks } = host
  const assignments: Field = {
    name: userAssignmentsField,
    type: 'join',
    collection: settings.slugs['role-assignments'],
    on: 'user',
    admin: { disabled: true },
    access: { read: () => false },
  }

  const clubPanel = {
    ...field.panel('clubRole', serverComponent('UserInClub'), {
      disableListColumn: false,
      components: { Cell: clientComponent('UserRoleCell') },
    }),
    label: fieldLabels.role,
  }

  // A host's own field of this name stays what it was, and appoints nobody.
  const offersLevel = !flattenAllFields({ fields: host.fields }).some(
    ({ name }) => name === staffLevelField,
  )

  const later = withExtensions(settings, 'users', { fields: [addressNotice(settings), clubPanel] })

  return {
    ...host,
    fields: [
      ...withInternationalAddresses(host),
      ...(offersLevel ? [staffLevelChoice()] : []),
      ...later.fields,
      assignments,
    ],
    disableDuplicate: true,
    access: {
      ...access,
      // The host's own rule may open registration. Such a user gets no role.
      create: access?.create ?? tableAccess('users', 'create'),
      read: onTopOf(access?.read, withFellowStaff(tableAccess('users', 'read'))),
      update: onTopOf(access?.update, onceVerified(tableAccess('users', 'update'))),
      delete: onTopOf(access?.delete, tableAccess('users', 'delete')),
      unlock: onTopOf(access?.unlock, forAdminsOnly(tableAccess('users', 'update'))),
      readVersions: onTopOf(
        access?.readVersions,
        async ({ req }) => (await loadActor(req)).level === 'superadmin',
      ),
      admin: async (args) =>
        (await loadActor(args.req)).user !== null &&
        ((await access?.admin?.(args)) ?? !access?.admin),
    },
    admin: {
      ...admin,
      components: {
        ...admin?.components,
        beforeList: [serverComponent('ListGuard'), ...(admin?.components?.beforeList ?? [])],
      },
    },
    hooks: {
      ...hooks,
      beforeOperation: [
        noteRead,
        logRowDenial('users'),
        capPageSize,
        refuseMalformedQuery,
        refuseRevealingQuery,
        skipAssignmentsJoin,
        protectLoginFromUnlock,
        watchLock,
        refuseShortPasswordOnReset,
        lockLoginOnReset,
        ...(later.hooks.beforeOperation ?? []),
        openWrite('users', credentialFields),
        ...(hooks?.beforeOperation ?? []),
      ],
      beforeLogin: [...(later.hooks.beforeLogin ?? []), ...(hooks?.beforeLogin ?? [])],
      afterLogin: [noteNewSession, ...(hooks?.afterLogin ?? [])],
      beforeChange: [
        spellAddress,
        protectLoginFromChange,
        refuseShortPassword,
        ...(offersLevel ? [refuseLevelAboveOwn] : []),
        keepLastAdminLogin.onChange,
        ...(hooks?.beforeChange ?? []),
        // Last, because the host's hooks may change the address too.
        endMailedLinks,
        holdNewAddress,
      ],
      afterChange: [
        auditCredentials,
        giveNewUserTheirRole,
        ...(offersLevel ? [appointNewStaff] : []),
        ...(later.hooks.afterChange ?? []),
        tellOldAddress,
        ...(hooks?.afterChange ?? []),
      ],
      beforeDelete: [
        protectLoginFromRemoval,
        keepLastAdminLogin.onDelete,
        ...(later.hooks.beforeDelete ?? []),
        endRoles,
        ...(hooks?.beforeDelete ?? []),
        auditRemoval,
      ],
      afterOperation: [
        answerBulkWrite,
        settleAttempt,
        auditResetAndUnlock,
        proveAddressOnReset,
        forgetActorsAfterWrite,
        ...(hooks?.afterOperation ?? []),
      ],
    },
  }
}
