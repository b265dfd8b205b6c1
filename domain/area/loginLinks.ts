import { randomUUID } from 'node:crypto'

import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { type Language, toLanguage } from '../../translations/say.ts'
import { lockEmail, loginWithEmail } from '../accounts/logins.ts'
import { addressStateOf, proveAddress } from '../accounts/provedAddresses.ts'
import { type Session, startSession } from '../accounts/session.ts'
import { onlyClub, pickedClubOf } from '../actor/findClub.ts'
import { actingAs, loadActor } from '../actor/loadActor.ts'
import { emailQuestion, type Visit } from '../forms/questions.ts'
import { readAnswers, refuseOverLimit } from '../forms/readAnswers.ts'
import { tokenLink } from '../links.ts'
import { queueMail } from '../outbox/queueMail.ts'
import { sendLetter } from '../outbox/sendLetter.ts'
import { refusal } from '../refusal.ts'
import { configOf, settingsOf } from '../settings.ts'
import { query } from '../store/postgres.ts'
import { spendRateLimit } from '../store/rateLimits.ts'
import { asSystem, type User } from '../store/records.ts'
import { inTransaction, lockRights } from '../store/transaction.ts'
import { dateIn } from '../values/calendarDate.ts'
import { normalizeEmail } from '../values/email.ts'
import type { Sent } from '../values/json.ts'
import { localPath } from '../values/localPath.ts'
import { hashToken, mintToken } from '../values/token.ts'
import { claimableBy } from './claimants.ts'
import { claim } from './claims.ts'
import { signInLinks } from './tables.ts'

export interface LinkOrder {
  kind: 'loginLink'
  link: string
  language: Language
}

export interface LoginLink {
  email: string
  club: Id | null
  returnTo: string | null
  /** Null for one that claims a login. */
  user: Id | null
}

const requireLinks = ({ language, req }: Visit): void => {
  if (!settingsOf(req).loginLinks) throw refusal(language, 'login_links_disabled')
}

/** It does the same for every address. Only the job that mails it looks whose the address is. */
export const askForLoginLink = async (visit: Visit, sent: Sent): Promise<void> => {
  const { club, language, req } = visit
  requireLinks(visit)
  await refuseOverLimit(visit, 'client', `link:${visit.client}`)
  const answers = readAnswers([emailQuestion(language)], sent, language, dateIn('UTC', new Date()))
  const email = normalizeEmail(answers.email)
  if ((await spendRateLimit(req.payload, 'recipient', `link:${email}`)) !== null) return
  const [link, named] = [randomUUID(), pickedClubOf(req) === null ? null : (club?.id ?? null)]
  const returnTo = typeof sent.redirect === 'string' ? localPath(sent.redirect) : null
  await inTransaction(req, async () => {
    await query(req)`insert into ${signInLinks(req)} (id, email, club_id, return_to, created_at)
      values (${link}, ${email}, ${named}, ${returnTo}, now())`
    await queueMail<LinkOrder>(req, { kind: 'loginLink', link, language: toLanguage(language) })
  })
}

/** Not platform staff, whom a mailbox must not be enough for, and not the login of someone who has died. */
const getsLinks = async (req: PayloadRequest, login: User): Promise<boolean> =>
  !login.deletedAt &&
  (await asSystem(req, 'platform-staff').first({ user: login.id })) === null &&
  (await loadActor(actingAs(req, login))).user !== null

/** Its 15 minutes begin when it is sent. */
export const mailLoginLink = async (
  req: PayloadRequest,
  { kind, language, link: id }: LinkOrder,
): Promise<void> => {
  const [asked] = await query(
    req,
  )<LoginLink>`select email, club_id as club from ${signInLinks(req)} where id = ${id}`
  if (!asked) return
  const login = await loginWithEmail(req, asked.email)
  const [claimable] = login ? [] : await claimableBy(req, asked.email)
  if (login ? !(await getsLinks(req, login)) : !claimable) {
    await query(req)`delete from ${signInLinks(req)} where id = ${id}`
    return
  }
  const club =
    (await asSystem(req, 'clubs').byId(asked.club)) ?? claimable?.club ?? (await onlyClub(req))
  const token = mintToken()
  await query(
    req,
  )`update ${signInLinks(req)} set user_id = ${login?.id ?? null}, club_id = ${club?.id ?? null},
    token_hash = ${hashToken(token)}, expires_at = ${new Date(Date.now() + 15 * 60_000).toISOString()} where id = ${id}`
  const link = tokenLink(req.payload, 'loginLink', token)
  await sendLetter(req.payload, { kind, to: asked.email, club, language, link })
}

/** Looking changes nothing. A link is for the login that had the address when it was sent. */
export const openLoginLink = async (
  visit: Visit,
  token: string,
): Promise<LoginLink & { endsPassword: boolean }> => {
  const { language, req } = visit
  requireLinks(visit)
  const [link] = await query(
    req,
  )<LoginLink>`select email, club_id as club, return_to as "returnTo", user_id as "user"
    from ${signInLinks(req)} where token_hash = ${hashToken(token)} and expires_at > ${new Date().toISOString()}`
  const login = link ? await loginWithEmail(req, link.email) : null
  if (link?.user !== (login?.id ?? null) || (login && !(await getsLinks(req, login))))
    throw refusal(language, 'link_expired')
  return {
    ...link,
    endsPassword: login !== null && !(await addressStateOf(req, login.id)).isProved,
  }
}

/** A stranger may have registered the address. The new password ends the sessions and the providers too. */
const takeOver = async (req: PayloadRequest, user: Id): Promise<void> => {
  const hasKeys = Boolean(configOf(req.payload, 'users').auth.useAPIKey)
  const credentials = {
    password: mintToken(),
    ...(hasKeys && { enableAPIKey: false, apiKey: null }),
  }
  await asSystem(actingAs(req, null), 'users').update(user, credentials)
  await proveAddress(req, user)
}

/** Ends every link to the address. There is no session where a claim waits for an admin. */
export const redeemLoginLink = (
  visit: Visit,
  token: string,
): Promise<LoginLink & { session: Session | null }> =>
  inTransaction(visit.req, async () => {
    const { language, req } = visit
    await lockEmail(req, (await openLoginLink(visit, token)).email)
    const link = await openLoginLink(visit, token)
    const { email, endsPassword } = link
    let { user } = link
    if (user === null) {
      const clubs = (await claimableBy(req, email)).map(({ club }) => club.id)
      await lockRights(req, ...clubs)
      const found = (await claimableBy(req, email)).filter(({ club }) => clubs.includes(club.id))
      if (found.length === 0) throw refusal(language, 'link_expired')
      user = (await claim(req, found, email, language))?.id ?? null
    } else if (endsPassword) await takeOver(req, user)
    await query(req)`delete from ${signInLinks(req)} where email = ${email}`
    return { ...link, session: user === null ? null : await startSession(req, user, language) }
  })
