import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import type { AddressInfo } from 'node:net'

import express from 'express'

import { type Conditions, stripeApi } from './api.ts'
import { hostedPages } from './pages.ts'
import { type Books, type Event, newId, now, Simulation } from './simulation.ts'

export interface StandIn {
  /** As `stripeProvider` takes them. */
  options: { apiUrl: string; secretKey: string; webhookSecret: string }
  world: Simulation
  conditions: Conditions
  /** A webhook's request, signed as Stripe does it. */
  sign: (
    event: Event,
    signing?: { secret?: string; at?: number },
  ) => { body: string; headers: Record<string, string> }
  stop: () => Promise<void>
}

/** Stripe on loopback, for the demo and the tests. With `file` it remembers, and with `webhookUrl` its pages send their events. */
export const startStandIn = async ({
  file,
  webhookUrl,
}: { file?: string; webhookUrl?: string } = {}): Promise<StandIn> => {
  const stored =
    file && fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Books) : undefined
  const [world, conditions]: [Simulation, Conditions] = [
    new Simulation(stored),
    { calls: [], trouble: null },
  ]
  // Their addresses have the port of an earlier start.
  for (const { id, status } of world.books.sessions) if (status === 'open') world.expire(id)
  const options = { apiUrl: '', secretKey: newId('sk_test'), webhookSecret: newId('whsec') }
  const sign: StandIn['sign'] = (event, { at = now(), secret = options.webhookSecret } = {}) => {
    // Indented as Stripe's are, so that a body which was parsed and written again has another signature.
    const body = JSON.stringify(event, null, 2)
    const signature = createHmac('sha256', secret).update(`${at}.${body}`).digest('hex')
    return {
      body,
      headers: {
        'Content-Type': 'application/json',
        'Stripe-Signature': `t=${at},v1=${signature}`,
      },
    }
  }
  const sendEvents = async (): Promise<void> => {
    if (!webhookUrl) return
    for (const event of world.events.splice(0))
      await fetch(webhookUrl, { method: 'POST', ...sign(event) })
  }
  const server = express()
    .use((_request, response, next) => {
      if (file) response.on('finish', () => fs.writeFileSync(file, JSON.stringify(world.books)))
      next()
    })
    .use(
      '/v1',
      stripeApi(world, conditions, options.secretKey, () => options.apiUrl),
    )
    .use(hostedPages(world, conditions, sendEvents))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  options.apiUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    options,
    world,
    conditions,
    sign,
    stop: async () => {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
