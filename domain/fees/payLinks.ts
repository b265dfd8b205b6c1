import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Club } from '../store/records.ts'
import { added } from '../subjects.ts'

type PayLinks = (req: PayloadRequest, club: Club) => Promise<((payer: Id) => string) | null>

declare module '../subjects.ts' {
  interface Additions {
    /** Gives the address at which a payer pays online. Null where the club takes no fees that way. */
    payLinks: PayLinks
    paymentProviderName: (req: PayloadRequest) => string | undefined
  }
}

export const payLinksOf: PayLinks = async (req, club) =>
  (await added(req, 'payLinks')[0]?.(req, club)) ?? null

/** The provider's name, if one of these payments may have come through it. */
export const providerBehind = (
  req: PayloadRequest,
  ...payments: { method: string | null }[]
): string | undefined =>
  payments.some(({ method }) => method === 'card')
    ? added(req, 'paymentProviderName')[0]?.(req)
    : undefined
