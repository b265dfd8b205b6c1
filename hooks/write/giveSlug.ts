import type { CollectionBeforeChangeHook } from 'payload'

import { lockName } from '../../domain/store/locks.ts'
import { slugsStartingWith } from '../../domain/store/uniqueness.ts'
import { firstFreeSlug, slugOf } from '../../domain/values/slug.ts'
import { completeChange } from './rule.ts'

/** A row with no slug gets one from its name. `fallback` serves a name with no Latin letter. */
export const giveSlug = (fallback: string, separator = '-'): CollectionBeforeChangeHook =>
  completeChange<'clubs' | 'custom-fields' | 'groups' | 'plans'>(async ({ req, resource, row }) => {
    if (row.slug || !row.name) return null
    const club = 'club' in row ? row.club : undefined
    const base = slugOf(row.name, fallback, separator)
    await lockName(req, `slugs:${resource}:${club ?? ''}`)
    return {
      slug: firstFreeSlug(base, await slugsStartingWith(req, resource, base, club), separator),
    }
  })
