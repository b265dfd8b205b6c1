import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Club } from '../store/records.ts'
import { added } from '../subjects.ts'

type PayLinks = (req: PayloadRequest, club: Club) => Promise<((payer: Id) => string) | null>

declare module '../subjects.ts' {
  interface Additions {
    /** Gives the address at which a payer pays online. Null where the club takes no fees that way. */
    payLinks: PayLinks
  }
}

export const payLinksOf: PayLinks = async (req, club) =>
  (await added(req, 'payLinks')[0]?.(req, club)) ?? null
