import { defaultRoleKey } from '../../access/permissionSets.ts'
import type { Role } from '../../domain/accounts/rows.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { takeBaseOfCustomSet } from '../../hooks/accounts/checkCustomSet.ts'
import { askOwnFactorFirst } from '../../hooks/accounts/factorRules.ts'
import {
  mergeCapabilities,
  shapeRoleWithinOwnRights,
} from '../../hooks/accounts/grantOnlyWhatIsHeld.ts'
import { keepLastAdminRole } from '../../hooks/accounts/keepLastAdmin.ts'
import {
  createRolesOfNewClub,
  keepDefaultRoleLow,
  keepNeededRole,
} from '../../hooks/accounts/roleRules.ts'
import { forgetActorsAfterWrite } from '../../hooks/write/openWrite.ts'
import { refuseDuplicateName } from '../../hooks/write/uniqueNames.ts'
import { accountTexts, factorTexts } from '../../translations/accounts.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import type { Extensions } from '../shared/extensions.ts'
import { clientComponent, field, notInLists } from '../shared/fields.ts'

export const roles: Declare = (settings) => ({
  section: 'access',
  isDeletedSingly: true,
  admin: {
    useAsTitle: 'name',
    defaultColumns: [
      'name',
      'permissionSet',
      ...(settings.customPermissionSets ? ['customSet'] : []),
      'description',
    ],
    components: { edit: { SaveButton: clientComponent('SaveRole') } },
  },
  defaultSort: 'name',
  disableBulkEdit: true,
  immutable: ['key', 'isSystem'],
  fields: [
    field.row(
      field.line('name', { required: true, admin: { width: '50%' } }),
      field.select('permissionSet', {
        filterOptions: ({ data, options }) =>
          (data as Partial<Role> | undefined)?.key === defaultRoleKey
            ? options.slice(0, 2)
            : options,
        admin: {
          description: settings.customPermissionSets ? accountTexts.setOfRoleHint : undefined,
          isClearable: false,
          width: '50%',
          components: { Cell: clientComponent('RoleSetCell') },
        },
      }),
    ),
    field.relation('customSet', settings.slugs['permission-sets'], {
      admin: settings.customPermissionSets
        ? { allowCreate: false }
        : { hidden: true, ...notInLists },
    }),
    field.paragraph('description', { maxLength: 1000 }),
    // Set on the page of rights.
    {
      name: 'capabilities',
      type: 'json',
      label: fieldLabels.capabilities,
      admin: { disabled: true },
    },
    field.line('key', { admin: { hidden: true, ...notInLists } }),
    field.checkbox('isSystem', {
      admin: { condition: ({ isSystem }) => isSystem === true, ...notInLists },
    }),
  ],
  hooks: {
    beforeChange: [
      refuseDuplicateName,
      takeBaseOfCustomSet,
      keepDefaultRoleLow,
      mergeCapabilities,
      shapeRoleWithinOwnRights,
      keepLastAdminRole,
    ],
    beforeDelete: [keepNeededRole],
    afterOperation: [forgetActorsAfterWrite],
  },
})

export const accountExtensions: Extensions = () => ({
  clubs: {
    after: {
      listed: [
        addedLater(
          field.checkbox('requireSecondFactor', {
            admin: { description: factorTexts.requireHint },
          }),
        ),
      ],
    },
    hooks: { beforeChange: [askOwnFactorFirst], afterChange: [createRolesOfNewClub] },
  },
})
