import { createHmac, timingSafeEqual } from 'node:crypto'

import type { RequestHandler } from 'express'

import { hasLogins } from './database.ts'
import { frame } from './pages.ts'
import type { Services } from './services.ts'

/* The first login runs the club. So until there is one, the app is closed to all who lack the link that the start prints. */

/** The same after a restart, and in every process. */
const keyOf = ({ secret }: Services): string =>
  createHmac('sha256', secret).update('set-up').digest('base64url')

export const setUpPath = (services: Services): string => `/setup/${keyOf(services)}`

const closed = frame(
  'Not set up yet',
  `<p>If this is your server, open the link that it printed when it started.</p>
<p lang="de">Noch nicht eingerichtet. Wenn dies Ihr Server ist, öffnen Sie den Link, den er beim Start ausgegeben hat.</p>`,
)

export const closedUntilSetUp = (services: Services, serverUrl: string): RequestHandler => {
  const key = Buffer.from(keyOf(services))
  const isKey = (given = ''): boolean =>
    Buffer.byteLength(given) === key.length && timingSafeEqual(Buffer.from(given), key)
  let isSetUp = false
  // One question at a time, however many ask.
  let asking: Promise<boolean> | undefined
  return async (request, response, next) => {
    isSetUp ||= await (asking ??= hasLogins(services.databaseUrl)
      .catch(() => false)
      .finally(() => (asking = undefined)))
    const given = /^\/setup\/(.*)/.exec(request.path)?.[1]
    if (isSetUp && given !== undefined) response.redirect('/admin')
    else if (isKey(given))
      response
        .cookie('club-setup', given, {
          httpOnly: true,
          sameSite: 'lax',
          secure: serverUrl.startsWith('https:'),
        })
        .redirect('/admin/create-first-user')
    else if (
      isSetUp ||
      (request.path === '/api/club/health' && request.method === 'GET') ||
      isKey(/(?:^|; )club-setup=([^;]*)/.exec(request.get('Cookie') ?? '')?.[1])
    )
      next()
    else response.status(403).send(closed)
  }
}
