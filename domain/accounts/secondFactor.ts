import { randomInt } from 'node:crypto'

import { Secret, TOTP } from 'otpauth'
import type { PayloadRequest } from 'payload'

import { type Id, ownsNoLogins, sameId } from '../../access/actor.ts'
import { factorTexts } from '../../translations/accounts.ts'
import { say } from '../../translations/say.ts'
import { onlyClub } from '../actor/findClub.ts'
import { deny, refuseUnverifiedSession, requireLogin } from '../actor/gate.ts'
import { forgetActors, signatureOf } from '../actor/loadActor.ts'
import { factors, sessionNotes, sessionOf } from '../actor/sessionTables.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { queueMail } from '../outbox/queueMail.ts'
import { invalidFields, languageOf, type Refusal, refusal } from '../refusal.ts'
import { query } from '../store/postgres.ts'
import { asCaller, type User } from '../store/records.ts'
import { inTransaction } from '../store/transaction.ts'
import { hashToken, seal, unseal } from '../values/token.ts'
import { languageOfLogin, type LoginOrder } from './mailLogin.ts'
import { deleteSessions } from './ownSessions.ts'
import { recordLoginChange } from './recordLoginChange.ts'

/* Codes from an authenticator app, by RFC 6238. `loadActor` decides what a session may do without one. */

interface Factor {
  secret: string | null
  nextSecret: string | null
  recoveryHashes: string[] | null
  usedSteps: number[] | null
  /** Seconds until the next guess. */
  wait: number | null
}

/** Inside a transaction, it is held until the end. */
const readFactor = async (req: PayloadRequest, user: Id): Promise<Factor | undefined> =>
  (
    await query(
      req,
    )<Factor>`select secret, next_secret as "nextSecret", recovery_hashes as "recoveryHashes",
      used_steps as "usedSteps", ceil(extract(epoch from locked_until - clock_timestamp()))::int as wait
    from ${factors(req)} where user_id = ${user} for update`
  )[0]

/** Null for a login that has no second factor. */
export const recoveryCodesLeft = async (req: PayloadRequest, user: Id): Promise<number | null> =>
  (await readFactor(req, user))?.recoveryHashes?.length ?? null

/** With the login in it, so that one login's secret is of no use in another's row. */
const purposeFor = (user: Id): string => `second-factor:${user}`

/** Null once the host has changed Payload's secret. Recovery codes still work then. */
const opened = (req: PayloadRequest, user: Id, sealed: string | null): string | null =>
  ((unseal(req.payload.secret, purposeFor(user), sealed, 0) ?? []) as string[])[0] ?? null

/** The step of 30 seconds that a code is from. It may be one early or late. */
const stepOf = (secret: string | null, code: string): number | null => {
  if (!secret || !/^\d{6}$/.test(code)) return null
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()]
  const offset = totp.validate({ token: code, timestamp, window: 1 })
  return offset === null ? null : totp.counter({ timestamp }) + offset
}

const compact = (code: string): string => code.replace(/[\s-]/g, '').toLowerCase()

/** No two letters that look alike. Sixteen of them are 79 bits. */
const alphabet = '23456789abcdefghjkmnpqrstuvwxyz'

const newRecoveryCode = (): string =>
  Array.from({ length: 19 }, (_, at) =>
    at % 5 === 4 ? '-' : alphabet.charAt(randomInt(alphabet.length)),
  ).join('')

const wrongCode = (req: PayloadRequest): Refusal => {
  const [label, message] = [factorTexts.code, factorTexts.wrongCode].map((text) =>
    say(languageOf(req), text),
  )
  return invalidFields(req, [{ path: 'code', label, message: message ?? '' }])
}

const ownSession = async (req: PayloadRequest): Promise<{ user: Id; session: string }> => {
  const [{ user }, session] = [await requireLogin(req), sessionOf(req)]
  if (!session) throw refusal(req, 'no_session')
  return { user, session }
}

const markVerified = async (req: PayloadRequest, user: Id, session: string): Promise<void> => {
  await query(
    req,
  )`insert into ${sessionNotes(req)} (id, user_id, verified_at) values (${session}, ${user}, now())
    on conflict (id) do update set verified_at = now()`
  forgetActors(req)
}

const tellOfChange = async (
  req: PayloadRequest,
  login: User,
  from: boolean,
  to: boolean,
): Promise<void> => {
  await recordLoginChange(req, login, { secondFactor: { from, to } })
  await queueMail<LoginOrder>(req, {
    kind: to ? 'factorAdded' : 'factorRemoved',
    user: login.id,
    language: await languageOfLogin(req, login.id),
  })
}

/** What the app is given for the set-up that has begun. */
export const pendingSetUp = async (
  req: PayloadRequest,
): Promise<{ uri: string; secret: string }> => {
  const { user } = await ownSession(req)
  await refuseUnverifiedSession(req)
  const secret = opened(req, user, (await readFactor(req, user))?.nextSecret ?? null)
  if (!secret) throw refusal(req, 'no_second_factor')
  const site = (await onlyClub(req))?.name ?? new URL(req.payload.config.serverURL).hostname
  // A colon parts the issuer from the account.
  const names = {
    issuer: site.replaceAll(':', ''),
    label: signatureOf(req).display ?? String(user),
  }
  return { secret, uri: new TOTP({ ...names, secret }).toString() }
}

/** A factor that the login has stays until the new one is confirmed. */
export const beginSetUp = async (req: PayloadRequest): Promise<{ uri: string }> => {
  const { user } = await ownSession(req)
  await refuseUnverifiedSession(req)
  const secret = [new Secret({ size: 20 }).base32]
  const sealed = seal(req.payload.secret, purposeFor(user), secret, Number.MAX_SAFE_INTEGER)
  await query(req)`insert into ${factors(req)} (user_id, next_secret) values (${user}, ${sealed})
    on conflict (user_id) do update set next_secret = excluded.next_secret`
  return { uri: (await pendingSetUp(req)).uri }
}

/** The login's other sessions have to give a code from now on. */
export const confirmSetUp = (
  req: PayloadRequest,
  code: string,
): Promise<{ recoveryCodes: string[] }> =>
  inTransaction(req, async () => {
    const { session, user } = await ownSession(req)
    await refuseUnverifiedSession(req)
    const factor = await readFactor(req, user)
    if (!factor?.nextSecret) throw refusal(req, 'no_second_factor')
    const step = stepOf(opened(req, user, factor.nextSecret), compact(code))
    if (step === null) throw wrongCode(req)
    const recoveryCodes = Array.from({ length: 10 }, newRecoveryCode)
    await query(
      req,
    )`update ${factors(req)} set secret = next_secret, next_secret = null, failures = 0, locked_until = null,
      recovery_hashes = ${JSON.stringify(recoveryCodes.map(compact).map(hashToken))}, used_steps = ${JSON.stringify([step])}
      where user_id = ${user}`
    await query(req)`update ${sessionNotes(req)} set verified_at = null where user_id = ${user}`
    await markVerified(req, user, session)
    await tellOfChange(req, req.user as unknown as User, factor.secret !== null, true)
    return { recoveryCodes }
  })

/** The fifth wrong code in a row locks for a minute, and each further one for twice as long, up to 17 hours. */
export const verifySession = async (req: PayloadRequest, typed: string): Promise<void> => {
  const { session, user } = await ownSession(req)
  const code = compact(typed)
  // The refusal comes after the commit, which counts the guess.
  const isRight = await inTransaction(req, async () => {
    const factor = await readFactor(req, user)
    if (!factor?.secret) throw refusal(req, 'no_second_factor')
    const { recoveryHashes, usedSteps, wait: retryAfter } = factor
    if (retryAfter !== null && retryAfter > 0)
      throw refusal(req, 'rate_limited', { minutes: Math.ceil(retryAfter / 60) }, { retryAfter })
    const step = stepOf(opened(req, user, factor.secret), code)
    const left = recoveryHashes?.filter((hash) => hash !== hashToken(code))
    if (step === null ? left?.length === recoveryHashes?.length : usedSteps?.includes(step)) {
      await query(req)`update ${factors(req)} set failures = failures + 1,
        locked_until = case when failures >= 4 then now() + interval '1 minute' * 2 ^ least(failures - 4, 10) end
        where user_id = ${user}`
      return false
    }
    const used = [...(usedSteps ?? []), ...(step === null ? [] : [step])].slice(-5)
    await query(req)`update ${factors(req)} set failures = 0, locked_until = null,
      recovery_hashes = ${JSON.stringify(left)}, used_steps = ${JSON.stringify(used)} where user_id = ${user}`
    await markVerified(req, user, session)
    return true
  })
  if (!isRight) throw wrongCode(req)
}

/** Other sessions end, since one that never gave a code would gain every right. False if there was no factor. */
export const removeFactor = (req: PayloadRequest, login: User): Promise<boolean> =>
  inTransaction(req, async () => {
    const removed = await query(req)`delete from ${factors(req)}
      where user_id = ${login.id} and secret is not null returning 1`
    if (removed.length === 0) return false
    await deleteSessions(req, login.id, { but: sessionOf(req) })
    await tellOfChange(req, login, true, false)
    forgetActors(req)
    return true
  })

/** The caller's own, or that of a login whose password they may change. */
export const resetFactor = (req: PayloadRequest, id?: unknown): Promise<void> =>
  inTransaction(req, async () => {
    const actor = await requireLogin(req)
    await refuseUnverifiedSession(req)
    const login = await readableRow(req, 'users', id ?? actor.user)
    if (!sameId(login.id, actor.user)) {
      // It changes nothing, and is put to the host's rules and to ours on rank.
      await asCaller(req, 'users').update(login.id, {})
      if (ownsNoLogins(actor))
        throw deny(req, { action: 'update', resource: 'users', reason: 'credentials_forbidden' })
    }
    if (!(await removeFactor(req, login))) throw refusal(req, 'no_second_factor')
  })
