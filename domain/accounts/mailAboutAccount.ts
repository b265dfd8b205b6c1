import type { PayloadRequest } from 'payload'

import { type AddressOrder, mailHeldAddress } from '../outbox/heldAddresses.ts'
import { type LoginOrder, mailLogin } from './mailLogin.ts'
import { mailAddressLink } from './provedAddresses.ts'

export const mailAboutAccount = (
  req: PayloadRequest,
  order:
    | AddressOrder<'addressChanged'>
    | LoginOrder<'confirmAddress' | 'factorAdded' | 'factorRemoved' | 'username'>,
): Promise<void> => {
  if (order.kind === 'addressChanged') return mailHeldAddress(req, order)
  if (order.kind === 'confirmAddress') return mailAddressLink(req, order)
  if (order.kind !== 'username') return mailLogin(req, order, () => ({ link: undefined }))
  return mailLogin(req, order, ({ username }) => ({ values: { username: username ?? '' } }))
}
