import type { PayloadRequest } from 'payload'

import { deleteExpiredRequests } from '../store/expiredRequests.ts'
import { forgetExpiredRateLimits } from '../store/rateLimits.ts'

/** Deletes unconfirmed applications past their deadline for good, and returns how many. */
export const purgeExpiredRequests = async (req: PayloadRequest, now: Date): Promise<number> => {
  await forgetExpiredRateLimits(req, now)
  return deleteExpiredRequests(req, now)
}
