import {
  checkLoginPermission,
  getFieldsToSign,
  jwtSign,
  type Payload,
  type PayloadRequest,
  type TypedUser,
} from 'payload'
import { addSessionToUser, generatePayloadCookie } from 'payload/shared'

import type { Id } from '../../access/actor.ts'
import { isPlainMember } from '../../access/granting.ts'
import { loadActor } from '../actor/loadActor.ts'
import type { Visit } from '../forms/questions.ts'
import { areaPath } from '../links.ts'
import { type Audience, refusal } from '../refusal.ts'
import { configOf, settingsOf } from '../settings.ts'
import { asSystem } from '../store/records.ts'
import { inTransaction, lockRow } from '../store/transaction.ts'

const mayLogIn = (req: PayloadRequest, user: TypedUser): boolean => {
  try {
    checkLoginPermission({ req, user })
    return user._verified !== false && !user.deletedAt
  } catch {
    return false
  }
}

export interface Session {
  token: string
  /** The value of Set-Cookie. */
  cookie: string
}

export const cookieFor = (payload: Payload, token: string): string =>
  generatePayloadCookie({
    collectionAuthConfig: configOf(payload, 'users').auth,
    cookiePrefix: payload.config.cookiePrefix,
    token,
  })

/**
 * Logs in someone who has proved who they are without a password. The request is then theirs.
 * These are the steps of Payload's own login, so logout and the host's login hooks work as ever.
 */
export const startSession = (req: PayloadRequest, id: Id, audience: Audience): Promise<Session> =>
  inTransaction(req, async () => {
    const { payload } = req
    const collection = payload.collections[settingsOf(payload).slugs.users]?.config
    // Adding a session writes the whole row back, so it has to be the raw row, and fresh.
    await lockRow(req, 'users', id)
    const raw =
      collection &&
      (await payload.db.findOne<TypedUser>({
        collection: collection.slug,
        req,
        where: { id: { equals: id } },
      }))
    if (!raw || !mayLogIn(req, raw)) throw refusal(audience, 'login_blocked')
    const { sid } = await addSessionToUser({
      collectionConfig: collection,
      payload,
      req,
      user: raw,
    })

    const user = {
      ...(await asSystem(req, 'users').byId(id)),
      collection: collection.slug,
      _sid: sid,
      _strategy: 'local-jwt',
    } as TypedUser
    const fieldsToSign = getFieldsToSign({
      collectionConfig: collection,
      email: user.email ?? '',
      sid,
      user,
    })
    const { tokenExpiration } = collection.auth
    for (const hook of collection.hooks.beforeLogin)
      await hook({ collection, context: req.context, req, user })
    const { token } = await jwtSign({ fieldsToSign, secret: payload.secret, tokenExpiration })
    req.user = user
    for (const hook of collection.hooks.afterLogin)
      await hook({ collection, context: req.context, req, token, user })
    return { token, cookie: cookieFor(payload, token) }
  })

/** Where a login begins: with the code, in the member area, or for those who work in it in the panel. */
export const homeOf = async (req: PayloadRequest): Promise<string> => {
  const actor = await loadActor(req)
  if (actor.secondFactor === 'unverified') return areaPath(req.payload, { page: 'code' })
  return isPlainMember(actor) ? settingsOf(req).links.area : req.payload.config.routes.admin
}

/** Someone who has just set their password need not type it again. Should that fail, they can. */
export const loggedIn = async (
  { language, req }: Visit,
  user: Id,
  pageFor: (home: string) => Response,
): Promise<Response> => {
  const session = await startSession(req, user, language).catch(() => null)
  const response = pageFor(await homeOf(req))
  if (session) response.headers.append('Set-Cookie', session.cookie)
  return response
}
