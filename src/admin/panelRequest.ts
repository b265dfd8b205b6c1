import { createLocalReq, type PayloadRequest, type ServerProps } from 'payload'

import type { MoneyStyle } from '../../domain/values/money.ts'
import { headers } from './next.ts'

/** Payload gives most server components the user but no `req`. */
export const panelRequest = async ({
  i18n,
  payload,
  user,
}: ServerProps): Promise<PayloadRequest> => {
  const req = { headers: await headers(), i18n: i18n as PayloadRequest['i18n'] }
  return createLocalReq({ req, user }, payload)
}

/** What the panel has stored for this login with `setPreference`. */
export const preferenceOf = async (req: PayloadRequest, key: string): Promise<unknown> => {
  if (!req.user) return undefined
  const { docs } = await req.payload.find({
    collection: 'payload-preferences',
    where: { key: { equals: key } },
    depth: 0,
    limit: 1,
    pagination: false,
    overrideAccess: false,
    req,
  })
  return docs[0]?.value
}

/** The club's currency, in the reader's language. */
export const styleFor = (
  { i18n }: PayloadRequest,
  { currency }: { currency: string },
): MoneyStyle => ({
  currency,
  locale: i18n.language,
})
