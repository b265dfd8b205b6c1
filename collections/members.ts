import type { CollectionConfig } from 'payload'

import type { ClubSettings } from '../domain/settings.ts'
import { checkMemberDates } from '../hooks/members/checkMemberDates.ts'
import { giveMemberNumber } from '../hooks/members/giveMemberNumber.ts'
import { nameMember } from '../hooks/members/nameMember.ts'
import { passEmailToLogin, takeEmailFromLogin } from '../hooks/members/shareEmailWithLogin.ts'
import { forgetActorsAfterWrite } from '../hooks/write/forgetActorsAfterWrite.ts'
import { refuseDuplicate } from '../hooks/write/refuseDuplicates.ts'
import { fieldLabels, hints } from '../translations/labels.ts'
import { problems } from '../translations/refusals.ts'
import { clubCollection } from './shared/clubCollection.ts'
import {
  calendarDateField,
  derivedField,
  lineField,
  notInLists,
  paragraphField,
  personalField,
  relationField,
  row,
} from './shared/fields.ts'

const sidebar = { position: 'sidebar' } as const

export const members = (settings: ClubSettings): CollectionConfig =>
  clubCollection(settings, 'members', {
    section: 'club',
    admin: {
      useAsTitle: 'displayName',
      defaultColumns: ['displayName', 'memberNumber', 'email', 'city', 'joinDate'],
      listSearchableFields: ['displayName', 'email', 'memberNumber'],
      pagination: { defaultLimit: 25 },
    },
    defaultSort: 'sortName',
    fields: [
      derivedField('displayName', { label: fieldLabels.displayName }),
      derivedField('sortName', { admin: notInLists }),
      row(personalField('firstName'), personalField('lastName')),
      row(personalField('email', { index: true }), personalField('phone')),
      row(personalField('birthDate', { admin: { width: '50%' } })),
      row(
        personalField('street', { admin: { width: '75%' } }),
        personalField('houseNumber', { admin: { width: '25%' } }),
      ),
      row(
        personalField('postalCode', { admin: { width: '25%' } }),
        personalField('city', { admin: { width: '50%' } }),
        personalField('country', { admin: { width: '25%' } }),
      ),
      paragraphField('notes', { admin: { description: hints.notes } }),
      lineField('memberNumber', {
        maxLength: 40,
        admin: { ...sidebar, description: hints.memberNumber, disableBulkEdit: true },
      }),
      calendarDateField('joinDate', { admin: sidebar }),
      calendarDateField('exitDate', { admin: sidebar }),
      relationField('user', settings.slugs.users, {
        admin: { ...sidebar, description: hints.memberUser, disableBulkEdit: true },
      }),
      relationField('guardians', settings.slugs.users, {
        hasMany: true,
        admin: { ...sidebar, description: hints.guardians },
      }),
    ],
    hooks: {
      beforeChange: [
        refuseDuplicate<'members'>(['club', 'user'], problems.hasMember),
        takeEmailFromLogin,
        nameMember,
        checkMemberDates,
        refuseDuplicate<'members'>(['club', 'memberNumber'], problems.taken),
        giveMemberNumber,
      ],
      afterChange: [passEmailToLogin],
      afterOperation: [forgetActorsAfterWrite],
    },
  })
