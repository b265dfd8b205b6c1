import * as client from 'openid-client'
import type { Payload } from 'payload'

import { apiLink } from '../links.ts'
import { type Audience, type Refusal, refusal } from '../refusal.ts'
import type { OidcProvider } from '../settings.ts'
import type { Identity } from '../store/identities.ts'

/* The conversation with a provider. Nothing here runs at start, so one that is down stops nothing. */

const timeout = 10

const discover = async ({
  clientId,
  clientSecret,
  issuer,
}: OidcProvider): Promise<client.Configuration> => {
  // The options allow http on loopback only.
  const execute: ((config: client.Configuration) => void)[] =
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only to stand out
    issuer.startsWith('http:') ? [client.allowInsecureRequests] : []
  const found = await client.discovery(new URL(issuer), clientId, undefined, undefined, {
    execute,
    timeout,
  })
  const server = found.serverMetadata()
  const takesBasic =
    server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true
  const authenticate = takesBasic
    ? client.ClientSecretBasic(clientSecret)
    : client.ClientSecretPost(clientSecret)
  const config = new client.Configuration(server, clientId, undefined, authenticate)
  config.timeout = timeout
  for (const apply of [...execute, client.enableNonRepudiationChecks]) apply(config)
  return config
}

const discovering = new WeakMap<OidcProvider, Promise<client.Configuration>>()

/** Asks anew for each sign-in, so that nobody is sent to a provider that is down. */
const configOf = (provider: OidcProvider): Promise<client.Configuration> => {
  const config =
    discovering.get(provider) ?? discover(provider).finally(() => discovering.delete(provider))
  discovering.set(provider, config)
  return config
}

interface Failure {
  code?: string
  error?: string
  name?: string
  status?: number
}

/** The library's errors can carry tokens and claims, so the log gets only their codes. */
const logFailure = (payload: Payload, { id }: OidcProvider, thrown: unknown): void => {
  const { code, error, name } = Object(thrown) as Failure
  payload.logger.warn({
    msg: 'payload-club: a sign-in failed.',
    provider: id,
    name,
    code,
    error: error?.slice(0, 50),
  })
}

const toRefusal = (audience: Audience, thrown: unknown): Refusal => {
  const { code, status } = Object(thrown) as Failure
  if (code === 'OAUTH_AUTHORIZATION_RESPONSE_ERROR') return refusal(audience, 'provider_refused')
  const isAway =
    !code?.startsWith('OAUTH_') ||
    /TIMEOUT|NOT_CONFORM|NOT_JSON/.test(code) ||
    Number(status) >= 500
  return refusal(audience, isAway ? 'provider_unavailable' : 'sign_in_failed')
}

/** What ties the provider's answer to the browser that asked. */
export interface Challenge {
  state: string
  nonce: string
  verifier: string
}

const callbackLink = (payload: Payload, { id }: OidcProvider): string =>
  apiLink(payload, `/club/oidc/${id}/callback`)

export const beginSignIn = async (
  payload: Payload,
  provider: OidcProvider,
  language: string,
): Promise<{ url: string; challenge: Challenge }> => {
  const challenge = {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
  }
  const config = await configOf(provider).catch((error: unknown) => {
    logFailure(payload, provider, error)
    throw refusal(language, 'provider_unavailable')
  })
  const url = client.buildAuthorizationUrl(config, {
    redirect_uri: callbackLink(payload, provider),
    scope: provider.scope,
    state: challenge.state,
    nonce: challenge.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(challenge.verifier),
    code_challenge_method: 'S256',
    ui_locales: language,
  })
  return { url: url.href, challenge }
}

/** As it is stored: the same whether or not the option ends in a slash. */
export const issuerOf = ({ issuer }: OidcProvider): string => issuer.replace(/\/$/, '')

export interface SignedIn {
  identity: Identity
  claims: Record<string, unknown>
}

/** Trades the code in `query` for who the person is. */
export const finishSignIn = async (
  payload: Payload,
  provider: OidcProvider,
  {
    challenge,
    language,
    query,
  }: { challenge: Challenge; language: string; query: URLSearchParams },
): Promise<SignedIn> => {
  try {
    const config = await configOf(provider)
    const tokens = await client.authorizationCodeGrant(
      config,
      new URL(`${callbackLink(payload, provider)}?${query.toString()}`),
      {
        expectedState: challenge.state,
        expectedNonce: challenge.nonce,
        pkceCodeVerifier: challenge.verifier,
        idTokenExpected: true,
      },
    )
    const claims = tokens.claims() as client.IDToken
    const more = config.serverMetadata().userinfo_endpoint
      ? await client.fetchUserInfo(config, tokens.access_token, claims.sub)
      : claims
    // The address and whether it is verified come as a pair, from one of the two sources.
    const { email, email_verified } =
      more.email === undefined || (more.email === claims.email && claims.email_verified)
        ? claims
        : more
    return {
      identity: { issuer: issuerOf(provider), subject: claims.sub },
      claims: { ...claims, ...more, email, email_verified },
    }
  } catch (error) {
    logFailure(payload, provider, error)
    throw toRefusal(language, error)
  }
}
