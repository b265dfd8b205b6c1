import { createLocalReq, type PayloadRequest, type ServerProps } from 'payload'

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
