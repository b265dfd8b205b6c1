import { keepLastSuperadmin } from '../../hooks/accounts/keepLastAdmin.ts'
import { forgetActorsAfterWrite } from '../../hooks/write/openWrite.ts'
import { refuseDuplicate } from '../../hooks/write/uniqueNames.ts'
import { accountTexts } from '../../translations/accounts.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { field } from '../shared/fields.ts'

export const platformStaff: Declare = (settings) => ({
  section: settings.multiClub ? 'platform' : 'access',
  // With one club, staff is only whoever looks after the host's own content.
  isOffered: () => settings.multiClub || settings.pages.host.length > 0,
  isDeletedSingly: true,
  admin: { defaultColumns: ['user', 'level', 'updatedAt'] },
  disableBulkEdit: true,
  immutable: ['user'],
  fields: [
    field.row(
      field.relation('user', settings.slugs.users, {
        required: true,
        unique: true,
        admin: { allowCreate: false, width: '50%' },
      }),
      field.select('level', { admin: { isClearable: false, width: '50%' } }),
    ),
  ],
  hooks: {
    beforeChange: [
      refuseDuplicate<'platform-staff'>(['user'], accountTexts.hasLevel),
      keepLastSuperadmin.onChange,
    ],
    beforeDelete: [keepLastSuperadmin.onDelete],
    afterOperation: [forgetActorsAfterWrite],
  },
})
