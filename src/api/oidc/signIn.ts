import { z } from 'zod'

import type { Id } from '../../../access/actor.ts'
import { homeOf, startSession } from '../../../domain/accounts/session.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { refuseUnverifiedSession } from '../../../domain/actor/gate.ts'
import { userIdOf } from '../../../domain/actor/loadActor.ts'
import { sessionOf } from '../../../domain/actor/sessionTables.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { apiLink } from '../../../domain/links.ts'
import { askForProof, readProof, refuseOtherIdentity } from '../../../domain/oidc/addressProof.ts'
import { questionsFor } from '../../../domain/oidc/claims.ts'
import { issuerOf } from '../../../domain/oidc/discovery.ts'
import {
  admitNewcomer,
  type Door,
  linkIdentity,
  type Newcomer,
  newcomerOf,
} from '../../../domain/oidc/firstLogin.ts'
import { ownerOf, releaseIdentities } from '../../../domain/oidc/identities.ts'
import type { OidcProvider } from '../../../domain/oidc/options.ts'
import { beginSignIn, finishSignIn } from '../../../domain/oidc/provider.ts'
import { type Audience, refusal } from '../../../domain/refusal.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { localPath } from '../../../domain/values/localPath.ts'
import { seal, unseal } from '../../../domain/values/token.ts'
import { oidcTexts } from '../../../translations/oidc.ts'
import { toLanguage } from '../../../translations/say.ts'
import { completePage, proofPage } from '../../pages/oidc.ts'
import type { Attempt } from '../../pages/shared/formControls.ts'
import { refusedPage, welcomePage } from '../../pages/shared/noticePages.ts'
import { json, redirect, wantsPage, withCookies } from '../shared/http.ts'
import { onDeadLink, operation, type Operations, pageOperation } from '../shared/route.ts'
import { answersWith, aStatus } from '../shared/schemas.ts'
import { visitAt } from '../shared/visit.ts'
import { endedFlowCookie, type Flow, flowCookie, flowOf, flowSeconds } from './oidcCookie.ts'

const providerOf = (req: Visit['req'], audience: Audience): OidcProvider => {
  const provider = settingsOf(req).oidc.find(({ id }) => id === req.routeParams?.provider)
  if (!provider) throw refusal(audience, 'oidc_disabled')
  return provider
}

const doorOf = ({ club, language, req }: Visit): Door => {
  if (!club?.allowOidc) throw refusal(language, 'oidc_disabled')
  return { club, language, provider: providerOf(req, language) }
}

interface Resumed {
  flow: Flow
  door: Door
  visit: Visit
}

/** Goes on in the club and language in which this browser began. */
const resume = async (arrived: Visit): Promise<Resumed> => {
  const flow = flowOf(arrived.req)
  if (flow?.provider !== providerOf(arrived.req, arrived.language).id)
    throw refusal(arrived.language, 'sign_in_failed')
  const visit = visitAt(
    { ...arrived, asked: toLanguage(flow.language) },
    await clubById(arrived.req, flow.club),
  )
  return { flow, visit, door: doorOf(visit) }
}

const finish = async ({ flow, visit }: Resumed, user: Id | null): Promise<Response> => {
  const { req } = visit
  const session = user === null ? [] : [(await startSession(req, user, visit.language)).cookie]
  const isDefault = user !== null && flow.returnTo === req.payload.config.routes.admin
  const target = isDefault ? await homeOf(req) : flow.returnTo
  // Payload ignores the login cookie on a navigation that came from another site, and a redirect
  // still counts as that. A page that moves on by itself starts a navigation of our own.
  if (req.headers.get('Sec-Fetch-Site') !== 'cross-site')
    return withCookies(redirect(target), endedFlowCookie(req), ...session)
  const page = welcomePage(visit, oidcTexts.signedIn, target)
  page.headers.set('Refresh', `0; url=${target}`)
  return withCookies(page, endedFlowCookie(req), ...session)
}

/** The ticket carries the newcomer through the form, and is good only in the browser that signed in. */
const ticketPurpose = ({ challenge }: Flow): string => `club-oidc-ticket:${challenge.state}`

const newcomerIn = ({ flow, visit }: Resumed, ticket: unknown): Newcomer => {
  const newcomer = unseal(visit.req.payload.secret, ticketPurpose(flow), ticket, Date.now())
  if (!newcomer) throw refusal(visit.language, 'sign_in_failed')
  return newcomer as Newcomer
}

/** Null when nothing is missing. */
const askForMissing = async (
  { door, flow, visit }: Resumed,
  newcomer: Newcomer,
  attempt?: Attempt,
): Promise<Response | null> => {
  const { payload } = visit.req
  const { missing } = await questionsFor(visit.req, door, newcomer.mapped)
  if (missing.length === 0) return null
  const ticket = seal(
    payload.secret,
    ticketPurpose(flow),
    newcomer,
    Date.now() + flowSeconds * 1000,
  )
  const action = apiLink(payload, `/club/oidc/${door.provider.id}/complete`)
  return completePage(visit, { action, fields: missing, ticket }, attempt)
}

const begin = async (visit: Visit): Promise<Response> => {
  const { language, req } = visit
  const { club, provider } = doorOf(visit)
  const token = req.searchParams.get('proof')
  const proof = token === null ? undefined : readProof(visit, token)
  const { challenge, url } = await beginSignIn(req.payload, provider, language)
  // Whoever opens a mailed link has not asked to link a provider to their login.
  const user = proof ? null : userIdOf(req)
  if (user !== null) await refuseUnverifiedSession(req)
  const flow: Flow = {
    provider: provider.id,
    challenge,
    club: club.id,
    language,
    proof,
    returnTo:
      proof?.returnTo ??
      localPath(req.searchParams.get('redirect')) ??
      req.payload.config.routes.admin,
    linkTo: user === null ? undefined : { user, session: sessionOf(req) || undefined },
  }
  return withCookies(redirect(url), flowCookie(req, flow))
}

const callback = async (arrived: Visit): Promise<Response> => {
  const resumed = await resume(arrived)
  const { door, flow, visit } = resumed
  const { req } = arrived
  const signedIn = await finishSignIn(req.payload, door.provider, {
    ...flow,
    query: req.searchParams,
  })
  const { identity } = signedIn
  if (flow.proof) refuseOtherIdentity(flow.language, flow.proof, identity)
  if (flow.linkTo) {
    await linkIdentity(req, door, flow.linkTo, identity)
    return finish(resumed, null)
  }
  const owner = await ownerOf(req, identity)
  if (owner !== null) return finish(resumed, owner)
  const newcomer = await newcomerOf(req, door, signedIn, flow.proof?.email)
  if ('unproved' in newcomer) {
    const { club, provider, returnTo } = flow
    const email = newcomer.unproved
    await askForProof(visit, { provider, identity, email, club, returnTo })
    const answer = wantsPage(req) ? proofPage(visit, email) : json({ status: 'received' }, 202)
    return withCookies(answer, endedFlowCookie(req))
  }
  return (
    (await askForMissing(resumed, newcomer)) ??
    finish(resumed, await admitNewcomer(req, door, newcomer, {}))
  )
}

const step = {
  status: 303,
  isSpent: true,
  refuses: [
    'email_in_use',
    'email_unverified',
    'identity_in_use',
    'link_expired',
    'login_blocked',
    'member_not_created',
    'oidc_disabled',
    'provider_misconfigured',
    'provider_refused',
    'provider_unavailable',
    'quota_exceeded',
    'rate_limited',
    'sign_in_failed',
    'wrong_identity',
  ],
  refused: onDeadLink(oidcTexts.deadProofLink, (visit, error) => refusedPage(visit, error)),
} as const

export const oidcOperations = {
  'GET /club/oidc/:provider': pageOperation({
    ...step,
    summary: 'Send the browser to a provider’s login',
    run: begin,
  }),
  'GET /club/oidc/:provider/callback': pageOperation({
    ...step,
    summary: 'Where the provider sends the browser back to',
    run: callback,
  }),
  'POST /club/oidc/:provider/complete': pageOperation({
    ...step,
    summary: 'Take the answers that a first login lacked',
    form: answersWith({ ticket: z.string() }),
    refused: async (visit, error, { body: sent }) => {
      if (error.data.code !== 'invalid_input' || !sent.ticket) return refusedPage(visit, error)
      const resumed = await resume(visit)
      return askForMissing(resumed, newcomerIn(resumed, sent.ticket), { error, sent })
    },
    run: async (visit, { body }) => {
      const resumed = await resume(visit)
      return finish(
        resumed,
        await admitNewcomer(visit.req, resumed.door, newcomerIn(resumed, body.ticket), body),
      )
    },
  }),
  'DELETE /club/oidc/:provider': operation({
    summary: 'Unlink a provider from the caller’s login',
    answer: aStatus('unlinked'),
    refuses: ['oidc_disabled'],
    run: async (req) => {
      const user = userIdOf(req)
      if (user === null) throw refusal(req, 'login_required')
      await refuseUnverifiedSession(req)
      await releaseIdentities(req, user, issuerOf(providerOf(req, req)))
      return { status: 'unlinked' as const }
    },
  }),
} satisfies Operations
