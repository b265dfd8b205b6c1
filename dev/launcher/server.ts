import { once } from 'node:events'
import { createServer } from 'node:http'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import express, { type RequestHandler } from 'express'

import { type Environment, root } from './environment.ts'
import type { Inbox } from './inbox.ts'
import { homePage, inboxPage } from './pages.ts'

export interface Server {
  /** Until this has run, every request gets a 503. */
  serve: (options: { inbox?: Inbox; watch: boolean }) => Promise<void>
  stop: () => Promise<void>
}

/** Next believes a client's X-Forwarded-For. Express knows which part of it to trust. */
const forwardOnlyTheClient: RequestHandler = (request, _response, next) => {
  request.headers['x-forwarded-for'] = request.ip ?? ''
  next()
}

/** Next answers a path with a broken percent sign, such as a link cut short by a mail, with a 500. */
const mendBrokenEscapes: RequestHandler = (request, _response, next) => {
  try {
    decodeURIComponent(request.path)
  } catch {
    request.url = request.url.replaceAll('%', '_')
  }
  next()
}

/** Takes the port at once, so that a taken one is reported before the slow steps. */
export const listen = async ({ PORT, TRUSTED_PROXIES }: Environment): Promise<Server> => {
  let isReady = false
  // No body parser: Payload reads the stream itself.
  const app = express().disable('x-powered-by').set('trust proxy', TRUSTED_PROXIES)
  app.use(forwardOnlyTheClient, mendBrokenEscapes, (_request, response, next) => {
    if (isReady) next()
    else response.status(503).set('Retry-After', '5').send('The app is starting.')
  })

  const server = createServer(app).listen(PORT, '127.0.0.1')
  await once(server, 'listening').catch((cause: unknown) => {
    throw new Error(`Cannot listen on port ${PORT}. Stop what uses it, or set PORT.`, { cause })
  })

  return {
    serve: async ({ inbox, watch }) => {
      const { default: next } = await import('next')
      const dir = path.join(root, 'dev')
      const site = next({ dev: watch, dir, hostname: '127.0.0.1', port: PORT, httpServer: server })
      await site.prepare()
      const handle = site.getRequestHandler()

      app.get('/', (_request, response) => response.send(homePage(Boolean(inbox))))
      if (inbox)
        app.get('/inbox', async (_request, response) =>
          response.send(inboxPage(await inbox.mails())),
        )
      app.use((request, response) => handle(request, response))
      isReady = true
    },
    stop: async () => {
      const closed = once(server.close(), 'close')
      await Promise.race([closed, sleep(3000)])
      server.closeAllConnections()
    },
  }
}
