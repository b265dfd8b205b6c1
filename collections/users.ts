import type { Access, CollectionConfig, Field } from 'payload'

import { scopeOf } from '../access/can.ts'
import { userAssignmentsField } from '../access/scopeToWhere.ts'
import { loadActor } from '../domain/accounts/loadActor.ts'
import type { ClubSettings } from '../domain/settings.ts'
import { auditRemoval, settleAttempt } from '../hooks/audit/auditWrites.ts'
import { passEmailToMembers } from '../hooks/members/shareEmailWithLogin.ts'
import { capPageSize } from '../hooks/read/capPageSize.ts'
import { logRowDenial } from '../hooks/read/logRowDenial.ts'
import { refuseMalformedQuery } from '../hooks/read/refuseMalformedQuery.ts'
import { refuseRevealingQuery } from '../hooks/read/refuseRevealingQuery.ts'
import { keepLastAdminLogin } from '../hooks/rights/keepLastAdmin.ts'
import { endRolesAndLinks } from '../hooks/users/endRolesAndLinks.ts'
import { giveNewUserTheirRole } from '../hooks/users/giveNewUserTheirRole.ts'
import {
  protectLoginFromChange,
  protectLoginFromRemoval,
  protectLoginFromUnlock,
} from '../hooks/users/protectOtherLogins.ts'
import { skipAssignmentsJoin } from '../hooks/users/skipAssignmentsJoin.ts'
import {
  unlinkProvidersOnNewPassword,
  unlinkProvidersOnReset,
} from '../hooks/users/unlinkProviders.ts'
import { forgetActorsAfterWrite } from '../hooks/write/forgetActorsAfterWrite.ts'
import { openWrite } from '../hooks/write/openWrite.ts'
import { answerBulkWrite } from '../hooks/write/writeRowByRow.ts'
import { fieldLabels } from '../translations/labels.ts'
import { clientComponent, serverComponent } from './shared/components.ts'
import { panelField } from './shared/fields.ts'
import { onTopOf, tableAccess } from './shared/tableAccess.ts'

const forAdminsOnly =
  (access: Access): Access =>
  async (args) =>
    scopeOf(await loadActor(args.req), 'update', 'users') === 'all' && access(args)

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
    ...panelField('clubRole', serverComponent('UserInClub'), {
      disableListColumn: false,
      components: { Cell: clientComponent('UserRoleCell') },
    }),
    label: fieldLabels.role,
  }

  return {
    ...host,
    fields: [
      ...host.fields,
      clubPanel,
      panelField('clubProviders', serverComponent('LinkedProviders')),
      assignments,
    ],
    disableDuplicate: true,
    access: {
      ...access,
      // The host's own rule may open registration. Such a user gets no role.
      create: access?.create ?? tableAccess('users', 'create'),
      read: onTopOf(access?.read, tableAccess('users', 'read')),
      update: onTopOf(access?.update, tableAccess('users', 'update')),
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
        logRowDenial('users'),
        capPageSize,
        refuseMalformedQuery,
        refuseRevealingQuery,
        skipAssignmentsJoin,
        protectLoginFromUnlock,
        unlinkProvidersOnReset,
        openWrite('users', credentialFields),
        ...(hooks?.beforeOperation ?? []),
      ],
      beforeChange: [
        protectLoginFromChange,
        keepLastAdminLogin.onChange,
        ...(hooks?.beforeChange ?? []),
      ],
      afterChange: [
        giveNewUserTheirRole,
        passEmailToMembers,
        unlinkProvidersOnNewPassword,
        ...(hooks?.afterChange ?? []),
      ],
      beforeDelete: [
        protectLoginFromRemoval,
        keepLastAdminLogin.onDelete,
        endRolesAndLinks,
        ...(hooks?.beforeDelete ?? []),
        auditRemoval,
      ],
      afterOperation: [
        answerBulkWrite,
        settleAttempt,
        forgetActorsAfterWrite,
        ...(hooks?.afterOperation ?? []),
      ],
    },
  }
}
