import {
  executeAuthStrategies,
  getLoginOptions,
  loginOperation,
  logoutOperation,
  type PayloadRequest,
} from 'payload'
import { generateExpiredPayloadCookie } from 'payload/shared'

import { cookieFor } from '../../../domain/accounts/session.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { invalidField, refusal } from '../../../domain/refusal.ts'
import { configOf } from '../../../domain/settings.ts'
import type { Sent } from '../../../domain/values/json.ts'
import { isStorable } from '../../../domain/values/text.ts'
import { auditLocking } from '../../../hooks/accounts/auditLogins.ts'
import { areaTexts } from '../../../translations/area.ts'
import { wantsPage } from '../shared/http.ts'

/* The login cookie on the area's pages. */

/**
 * Payload ignores the cookie when a link in webmail leads here, and from a browser too old to say
 * where it comes from. That protects writes. A page that is only shown tells no other site anything.
 */
export const readCookieOfNavigation = async (req: PayloadRequest): Promise<void> => {
  if (req.user || req.method === 'POST' || req.headers.has('Origin') || !req.headers.has('Cookie'))
    return
  const headers = new Headers(req.headers)
  headers.set('Sec-Fetch-Site', 'none')
  req.user = (await executeAuthStrategies({ headers, payload: req.payload })).user
}

/** Also before logging in, or another site could log a visitor into its own login. A script may come from where CORS allows it. */
export const refuseOtherOrigin = ({ language, req }: Visit, { allowsCors = false } = {}): void => {
  const { cors, csrf } = req.payload.config
  const origin = req.headers.get('Origin')
  const listed = typeof cors === 'object' && 'origins' in cors ? cors.origins : cors
  const isOwn = origin
    ? csrf.includes(origin) ||
      (allowsCors && !wantsPage(req) && (listed === '*' || listed.includes(origin)))
    : !['cross-site', 'same-site'].includes(req.headers.get('Sec-Fetch-Site') ?? '')
  if (!isOwn) throw refusal(language, 'other_origin')
}

/** By Payload's own login, with its lock after wrong passwords. Returns the cookie. */
export const logInByPassword = async (
  { language, req }: Visit,
  { email: name, password }: Sent,
): Promise<string> => {
  const { payload } = req
  const config = configOf(payload, 'users')
  const wrong = invalidField(language, 'password', areaTexts.wrongPassword)
  if (
    typeof name !== 'string' ||
    typeof password !== 'string' ||
    !name.trim() ||
    !password.trim() ||
    !isStorable(name)
  )
    throw wrong
  const { canLoginWithEmail, canLoginWithUsername } = getLoginOptions(config.auth.loginWithUsername)
  const isUsername = canLoginWithUsername && !(canLoginWithEmail && name.includes('@'))
  const data = { [isUsername ? 'username' : 'email']: name, password } as {
    email: string
    password: string
  }
  try {
    const { token = '' } = await loginOperation({
      collection: { config },
      data,
      depth: 0,
      overrideAccess: false,
      req,
    })
    return cookieFor(payload, token)
  } catch (error) {
    await auditLocking({ context: req.context, error: error as Error, req })
    const { status = 500 } = error as { status?: number }
    if (status >= 500) throw error
    // By its words, because Next minifies the classes.
    const blocks = [req.t('error:userLocked'), req.t('error:unverifiedEmail')]
    throw blocks.includes((error as Error).message) ? refusal(language, 'login_blocked') : wrong
  }
}

/** Returns the cookie that ends the browser's. */
export const logOut = async (req: PayloadRequest): Promise<string> => {
  const { config } = req.payload
  const users = configOf(req.payload, 'users')
  await logoutOperation({ collection: { config: users }, req })
  return generateExpiredPayloadCookie({
    collectionAuthConfig: users.auth,
    cookiePrefix: config.cookiePrefix,
  })
}
