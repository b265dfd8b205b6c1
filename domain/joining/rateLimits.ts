import { refusal } from '../refusal.ts'
import { type LimitName, spendRateLimit } from '../store/rateLimits.ts'
import type { Visit } from './joinForm.ts'

export const refuseOverLimit = async (
  { req, language }: Visit,
  limit: LimitName,
  subject: string,
): Promise<void> => {
  const retryAfter = await spendRateLimit(req.payload, limit, subject)
  if (retryAfter === null) return
  throw refusal(language, 'rate_limited', { minutes: Math.ceil(retryAfter / 60) }, { retryAfter })
}
