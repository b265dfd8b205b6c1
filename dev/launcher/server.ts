import { once } from 'node:events'
import { createServer } from 'node:http'

import express, { type RequestHandler } from 'express'

import type { Environment } from './environment.ts'
import { limitBodies, securityHeaders } from './guards.ts'
import { homePage, inboxPage } from './pages.ts'
import type { Services } from './services.ts'
import { closedUntilSetUp } from './setUp.ts'
import type { Site, StartSite } from './sites.ts'

export interface Server {
  /** Until this has run, every request gets a 503. */
  serve: (start: StartSite, services: Services, hasPanel: boolean) => Promise<void>
  stop: () => Promise<void>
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
export const listen = async ({
  HOST,
  PORT,
  SERVER_URL,
  TRUSTED_PROXIES,
}: Environment): Promise<Server> => {
  let site: Site | undefined
  // No body parser: Payload reads the stream itself.
  const app = express().disable('x-powered-by').set('trust proxy', TRUSTED_PROXIES)
  app.use(mendBrokenEscapes, securityHeaders(SERVER_URL), (_request, response, next) => {
    if (site) next()
    else response.status(503).set('Retry-After', '5').send('The app is starting.')
  })

  const server = createServer(app).listen(PORT, HOST)
  await once(server, 'listening').catch((cause: unknown) => {
    throw new Error(
      `Cannot listen on port ${PORT} of ${HOST}. Stop what uses it, or set PORT or HOST.`,
      { cause },
    )
  })

  return {
    serve: async (start, services, hasPanel) => {
      const [started, { inbox }] = [await start(server, PORT), services]
      // Without Next, the plugin's middleware limits them.
      if (hasPanel) app.use(limitBodies)
      if (SERVER_URL) app.use(closedUntilSetUp(services, SERVER_URL))
      app.get('/', (_request, response) => {
        if (SERVER_URL) response.redirect('/me')
        else response.send(homePage({ hasInbox: Boolean(inbox), hasPanel }))
      })
      if (inbox)
        app.get('/inbox{/:id}', async ({ params: { id } }, response) => {
          const mails = await inbox.mails()
          const html = id ? mails.find(({ messageId }) => messageId === id)?.html : inboxPage(mails)
          response
            .status(html ? 200 : 404)
            .set(
              'Content-Security-Policy',
              `default-src 'none'; style-src 'unsafe-inline'; img-src data:`,
            )
            .send(html || 'There is no such mail among the newest.')
        })
      app.use(started.handlers)
      site = started
    },
    stop: async () => {
      await site?.stop()
    },
  }
}
