import { once } from 'node:events'
import type { Server } from 'node:http'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import type { RequestHandler } from 'express'

import { root } from './environment.ts'
import { stopPayload } from './runningPayload.ts'

export interface Site {
  handlers: RequestHandler[]
  stop: () => Promise<void>
}

export type StartSite = (server: Server, port: number) => Promise<Site>

/** Next believes a client's X-Forwarded-For. Express knows which part of it to trust. */
const forwardOnlyTheClient: RequestHandler = (request, _response, next) => {
  request.headers['x-forwarded-for'] = request.ip ?? ''
  next()
}

export const nextSite =
  (watch: boolean): StartSite =>
  async (server, port) => {
    const { default: next } = await import('next')
    const site = next({
      dev: watch,
      dir: path.join(root, 'dev'),
      hostname: '127.0.0.1',
      port,
      httpServer: server,
    })
    await site.prepare()
    const handle = site.getRequestHandler()
    return {
      handlers: [forwardOnlyTheClient, (request, response) => handle(request, response)],
      stop: async () => {
        await Promise.race([once(server.close(), 'close'), sleep(3000)])
        server.closeAllConnections()
        await stopPayload()
      },
    }
  }

/** What the rewrites in next.config.js do. */
const rewritePages: RequestHandler = (request, _response, next) => {
  request.url = request.url
    .replace(/^\/me(?=\?|$)/, '/api/club/area')
    .replace(/^\/join(?=\?|$)/, '/api/club/join')
    .replace(/^\/confirm_join\//, '/api/club/confirm/')
  next()
}

export const apiSite: StartSite = async (server) => {
  // Not before now: the config reads the addresses of the services. By URL, or the launcher's bundle would have them.
  await import(import.meta.resolve('tsx'))
  const load = (file: string): Promise<unknown> => import(new URL(file, import.meta.url).href)
  const { default: config } = (await load(
    '../payload.config.ts',
  )) as typeof import('../payload.config.ts')
  const { createClubApi } = (await load(
    '../../src/exports/express.ts',
  )) as typeof import('payload-club/express')
  const api = await createClubApi({ config })
  return {
    handlers: [rewritePages, api.middleware],
    stop: () => api.shutDown(server, { seconds: 5 }),
  }
}
