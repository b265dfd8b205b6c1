import path from 'node:path'

import { startStandIn } from '../payments/standIn.ts'
import type { Environment } from './environment.ts'

export interface SimulatedPayments {
  url: string
  stop: () => Promise<void>
}

/** For the demo, unless the environment has a key for Stripe. It puts its own where the config reads them. */
export const simulatePayments = async ({
  DATA_DIR,
  DEMO,
  PORT,
  STRIPE_SECRET_KEY,
}: Environment): Promise<SimulatedPayments | undefined> => {
  if (DEMO === '0' || STRIPE_SECRET_KEY) return undefined
  const { options, stop } = await startStandIn({
    file: path.join(DATA_DIR, 'payments.json'),
    webhookUrl: `http://127.0.0.1:${PORT}/api/club/payments/stripe/webhook`,
  })
  const variables = {
    STRIPE_API_URL: options.apiUrl,
    STRIPE_SECRET_KEY: options.secretKey,
    STRIPE_WEBHOOK_SECRET: options.webhookSecret,
  }
  Object.assign(process.env, variables, { SIMULATED_PAYMENTS: '1' })
  let stopping: Promise<void> | undefined
  return {
    url: options.apiUrl,
    stop: () => {
      for (const name of Object.keys(variables)) Reflect.deleteProperty(process.env, name)
      return (stopping ??= stop())
    },
  }
}
