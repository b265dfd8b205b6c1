import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Language } from '../../translations/say.ts'
import { clubById } from '../actor/findClub.ts'
import type { Club } from '../store/records.ts'
import { added } from '../subjects.ts'

declare module '../subjects.ts' {
  interface Additions {
    /** In words, what being in a group costs. */
    groupPrices: (req: PayloadRequest, club: Club, language: Language) => Promise<Map<Id, string>>
  }
}

/** For wherever someone joins a group by themselves. */
export const pricesOfGroups = async (
  req: PayloadRequest,
  club: Id,
  language: Language,
): Promise<Map<Id, string>> =>
  (await added(req, 'groupPrices')[0]?.(req, await clubById(req, club), language)) ?? new Map()
