import type { PayloadRequest } from 'payload'

import { type Audience, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import type { PaymentProvider } from './provider.ts'

export const providerOf = (req: PayloadRequest, audience: Audience = req): PaymentProvider => {
  const provider = settingsOf(req).payments?.provider
  if (!provider) throw refusal(audience, 'payments_disabled')
  return provider
}

/** Only the words: a provider's error also holds the request. */
export const logFailure = (req: PayloadRequest, what: string, error: unknown): void => {
  req.payload.logger.error(
    `payload-club: ${what}: ${error instanceof Error ? error.message : String(error)}`,
  )
}

/** For a call that a person waits for. The log has the cause, and they get a plain answer. */
export const askProvider = async <Answer>(
  req: PayloadRequest,
  call: (provider: PaymentProvider) => Promise<Answer>,
  audience: Audience = req,
): Promise<Answer> => {
  const provider = providerOf(req, audience)
  try {
    return await call(provider)
  } catch (error) {
    if ((error as { code?: unknown }).code === 'amount_too_small')
      throw refusal(audience, 'amount_too_small')
    logFailure(req, `${provider.label} failed`, error)
    throw refusal(audience, 'payments_unavailable', { provider: provider.label })
  }
}
