import type { CollectionConfig, Field, FieldAccess } from 'payload'

import { can } from '../../access/can.ts'
import { directoryFields } from '../../access/selfService.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { problemUnless } from '../../domain/values/problem.ts'
import { keepLogo } from '../../hooks/clubs/keepLogo.ts'
import { forgetActorsAfterWrite } from '../../hooks/write/openWrite.ts'
import { giveSlug, refuseDuplicate } from '../../hooks/write/uniqueNames.ts'
import { clubTexts } from '../../translations/clubs.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists, pickerOf } from '../shared/fields.ts'

const general = ({ multiClub }: ClubSettings): Field[] => [
  field.panel('clubOpenTab', clientComponent('OpenTab')),
  field.row(field.line('name', { required: true, maxLength: 150 }), field.slug()),
  field.row(
    field.locale({
      defaultValue: 'en',
      admin: { description: clubTexts.localeHint, isClearable: false, width: '40%' },
    }),
    field.timeZone({ admin: { width: '30%' } }),
    field.line('currency', {
      required: true,
      defaultValue: 'EUR',
      normalize: (code) => code.toUpperCase(),
      check: (code) =>
        problemUnless(Intl.supportedValuesOf('currency').includes(code), clubTexts.currency),
      admin: { ...pickerOf('currency'), width: '30%' },
    }),
  ),
  field.row(
    addedLater(
      field.personal('email', { admin: { description: clubTexts.emailHint, width: '40%' } }),
    ),
    addedLater(field.color({ width: '20%' })),
    addedLater({
      name: 'logo',
      type: 'text',
      label: fieldLabels.logo,
      // `keepLogo` checks it. Payload's own check would refuse a picture for its length.
      validate: () => true as const,
      admin: { ...notInLists, width: '40%', components: { Field: clientComponent('LogoField') } },
    }),
  ),
  addedLater(
    field.checkbox('informal', {
      admin: {
        description: clubTexts.informalHint,
        condition: (club) => club.locale === 'de' || club.informal === true,
      },
    }),
  ),
  field.checkbox('listed', { admin: { description: clubTexts.listedHint, hidden: !multiClub } }),
]

export const clubsCollection: Declare = (settings) => ({
  section: 'administration',
  // Everyone reads the settings, because forms are built from them. Only the office has a use for the page.
  isOffered: (actor) => can(actor, 'read', 'join-requests'),
  admin: { useAsTitle: 'name', defaultColumns: ['name', 'slug', 'locale', 'timeZone'] },
  defaultSort: 'name',
  disableBulkEdit: true,
  fields: [{ type: 'tabs', tabs: [{ label: clubTexts.general, fields: general(settings) }] }],
  hooks: {
    beforeChange: [giveSlug('club'), refuseDuplicate<'clubs'>(['slug'], problems.taken), keepLogo],
    afterOperation: [forgetActorsAfterWrite],
  },
})

const forInsiders =
  (own: FieldAccess | undefined): FieldAccess =>
  async (args) =>
    (await loadActor(args.req)).accountState === 'active' && ((await own?.(args)) ?? !own)

const hideAll = (fields: readonly Field[]): Field[] =>
  fields.map((each): Field => {
    if (each.type === 'tabs') {
      const tabs = each.tabs.map((tab) =>
        'name' in tab
          ? { ...tab, access: { ...tab.access, read: forInsiders(tab.access?.read) } }
          : { ...tab, fields: hideAll(tab.fields) },
      )
      return { ...each, tabs }
    }
    if (!('name' in each)) return { ...each, fields: hideAll(each.fields) }
    if (each.type === 'ui' || directoryFields.includes(each.name)) return each
    return { ...each, access: { ...each.access, read: forInsiders(each.access?.read) } } as Field
  })

/** A login with no club reads the listed clubs, and of those neither sees nor filters by any setting. */
export const showOutsidersOnlyTheName = (clubs: CollectionConfig): CollectionConfig => {
  return { ...clubs, fields: hideAll(clubs.fields) }
}
