import type { CollectionConfig } from 'payload'

import type { ClubSettings } from '../domain/settings.ts'
import { keepLastAdminRole } from '../hooks/rights/keepLastAdmin.ts'
import { freezeSetOfDefaultRole, keepNeededRole } from '../hooks/rights/protectRoles.ts'
import { forgetActorsAfterWrite } from '../hooks/write/forgetActorsAfterWrite.ts'
import { refuseDuplicateName } from '../hooks/write/refuseDuplicates.ts'
import { clubCollection } from './shared/clubCollection.ts'
import { clientComponent } from './shared/components.ts'
import {
  checkboxField,
  lineField,
  notInLists,
  paragraphField,
  row,
  selectField,
} from './shared/fields.ts'

export const roles = (settings: ClubSettings): CollectionConfig =>
  clubCollection(settings, 'roles', {
    section: 'administration',
    admin: { useAsTitle: 'name', defaultColumns: ['name', 'permissionSet', 'description'] },
    defaultSort: 'name',
    disableBulkEdit: true,
    immutable: ['key', 'isSystem'],
    fields: [
      row(
        lineField('name', { required: true, admin: { width: '50%' } }),
        selectField('permissionSet', {
          admin: {
            isClearable: false,
            width: '50%',
            components: { Cell: clientComponent('RoleSetCell') },
          },
        }),
      ),
      paragraphField('description', { maxLength: 1000 }),
      lineField('key', { admin: { hidden: true, ...notInLists } }),
      checkboxField('isSystem', {
        admin: { condition: ({ isSystem }) => isSystem === true, ...notInLists },
      }),
    ],
    hooks: {
      beforeChange: [refuseDuplicateName, freezeSetOfDefaultRole, keepLastAdminRole],
      beforeDelete: [keepNeededRole],
      afterOperation: [forgetActorsAfterWrite],
    },
  })
