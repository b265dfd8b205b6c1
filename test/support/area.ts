import type { App } from './app.ts'
import type { Login } from './cast.ts'
import { serverURL } from './host.ts'
import { tokenIn } from './mailbox.ts'

/** The area, as a browser with that login's cookie asks for it. */
export const browsing = (app: App, login: Pick<Login, 'token'> | null, club?: any) => {
  const shared = { Accept: 'text/html', ...(login && { Cookie: `payload-token=${login.token}` }) }
  const path = (query: string) => `/club/area?${club ? `club=${club}&` : ''}${query}`
  return {
    open: (query = '', headers: object = {}) =>
      app.get(path(query), { headers: { ...shared, 'Sec-Fetch-Site': 'same-origin', ...headers } }),
    send: (
      query: string,
      fields: Record<string, string>,
      headers: object = { Origin: serverURL },
    ) =>
      app.post(path(query), {
        headers: { ...shared, ...headers },
        body: new URLSearchParams(fields),
      }),
  }
}

/** The token of the link that is mailed. Undefined when none is. */
export const askForLink = async (app: App, email: string, more: object = {}) => {
  await app.runJobs()
  const before = app.mailbox.to(email).length
  expect(await app.post('/club/login-link', { body: { email, ...more } })).toMatchObject({
    status: 202,
    body: { status: 'received' },
  })
  await app.runJobs()
  const mail = app.mailbox.to(email)[before]
  return mail && tokenIn(mail)
}

export const useLink = (app: App, token?: string) => app.post(`/club/login-link/${String(token)}`)

export const tokenInCookie = ({ headers }: { headers: Headers }) =>
  /payload-token=([^;]*)/.exec(headers.getSetCookie().join())?.[1]
