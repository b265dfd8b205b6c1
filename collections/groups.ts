import type { CollectionConfig } from 'payload'

import type { ClubSettings } from '../domain/settings.ts'
import { giveSlug } from '../hooks/write/giveSlug.ts'
import { refuseDuplicateName } from '../hooks/write/refuseDuplicates.ts'
import { clubCollection } from './shared/clubCollection.ts'
import { lineField, paragraphField } from './shared/fields.ts'

export const groups = (settings: ClubSettings): CollectionConfig =>
  clubCollection(settings, 'groups', {
    section: 'club',
    admin: { useAsTitle: 'name', defaultColumns: ['name', 'description'] },
    defaultSort: 'name',
    immutable: ['slug'],
    fields: [
      lineField('name', { required: true }),
      paragraphField('description', { maxLength: 2000 }),
      lineField('slug', { admin: { position: 'sidebar', condition: ({ slug }) => Boolean(slug) } }),
    ],
    hooks: { beforeChange: [refuseDuplicateName, giveSlug('group')] },
  })
