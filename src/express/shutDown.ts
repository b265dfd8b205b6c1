import { once } from 'node:events'
import type { Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

import type { Payload } from 'payload'

import { clientsOf, giveUp } from '../../domain/store/lostConnections.ts'
import { adapterOf } from '../../domain/store/postgres.ts'

/** Takes no more connections, and ends each as soon as its answer is out. */
export const drain = async (server: Server, seconds: number): Promise<void> => {
  const closed = once(server.close(), 'close')
  const sweep = setInterval(() => {
    server.closeIdleConnections()
  }, 50)
  const deadline = setTimeout(() => {
    server.closeAllConnections()
  }, seconds * 1000)
  await closed
  clearInterval(sweep)
  clearTimeout(deadline)
}

/** `destroy` waits for the running jobs and imports. It leaves the pool open. */
export const stopPayload = async (payload: Payload, seconds: number): Promise<void> => {
  const { pool } = adapterOf(payload)
  await Promise.race([payload.destroy(), sleep(seconds * 1000, undefined, { ref: false })])
  for (const client of clientsOf(pool)) giveUp(client)
  await pool.end()
}
