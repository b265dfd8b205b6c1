import { pagesOffered, views } from '../../access/pages.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { ownValue } from '../../domain/values/json.ts'
import {
  checkCustomSet,
  checkFieldLimits,
  keepSetInUse,
} from '../../hooks/accounts/checkCustomSet.ts'
import { composeWithinOwnRights } from '../../hooks/accounts/grantOnlyWhatIsHeld.ts'
import { keepSetOfDefaultRoleLow } from '../../hooks/accounts/roleRules.ts'
import { forgetActorsAfterWrite } from '../../hooks/write/openWrite.ts'
import { refuseDuplicateName } from '../../hooks/write/uniqueNames.ts'
import { accountTexts } from '../../translations/accounts.ts'
import { fieldLabels } from '../../translations/labels.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, serverComponent } from '../shared/fields.ts'

const viewNames = {
  [views.import]: accountTexts.importMembers,
  [views.rights]: accountTexts.title,
  [views.plan]: fieldLabels.plan,
  [views.reports]: accountTexts.reportsPage,
  [views.duplicates]: accountTexts.duplicatesPage,
}

export const customSets: Declare = (settings) => ({
  section: 'access',
  isDeletedSingly: true,
  admin: {
    useAsTitle: 'name',
    defaultColumns: ['name', 'basedOn', 'description'],
    components: { edit: { SaveButton: clientComponent('SaveRole') } },
  },
  defaultSort: 'name',
  disableBulkEdit: true,
  immutable: ['basedOn'],
  fields: [
    field.row(
      field.line('name', { required: true, admin: { width: '50%' } }),
      field.select('permissionSet', {
        name: 'basedOn',
        label: fieldLabels.basedOn,
        defaultValue: 'own_data',
        admin: { description: accountTexts.basedOnHint, isClearable: false, width: '50%' },
      }),
    ),
    field.paragraph('description', { maxLength: 1000 }),
    {
      name: 'rights',
      type: 'json',
      label: fieldLabels.rights,
      admin: {
        description: accountTexts.rightsHint,
        components: { Field: clientComponent('RightsField') },
        ...notInLists,
      },
    },
    addedLater({
      name: 'fields',
      type: 'json',
      label: fieldLabels.fields,
      admin: { components: { Field: serverComponent('FieldLimitsField') }, ...notInLists },
    }),
    {
      name: 'pages',
      type: 'json',
      label: fieldLabels.pages,
      admin: {
        custom: {
          pages: pagesOffered(settings.pages).map((page) => ({
            ...page,
            title: ownValue(viewNames, page.path),
          })),
        },
        components: { Field: clientComponent('PagesField') },
        ...notInLists,
      },
    },
  ],
  hooks: {
    beforeChange: [
      refuseDuplicateName,
      checkCustomSet,
      checkFieldLimits,
      keepSetOfDefaultRoleLow,
      composeWithinOwnRights,
    ],
    beforeDelete: [keepSetInUse],
    afterOperation: [forgetActorsAfterWrite],
  },
})
