import { randomUUID } from 'node:crypto'

import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Id, isClubAdmin, sameId } from '../../access/actor.ts'
import { areaTexts } from '../../translations/area.ts'
import { problems } from '../../translations/problems.ts'
import { type Language, toLanguage } from '../../translations/say.ts'
import { createLogin, grantRole, lockEmail, loginWithEmail } from '../accounts/logins.ts'
import { addressStateOf } from '../accounts/provedAddresses.ts'
import { defaultRoleOf, loginsWithRight } from '../accounts/roles.ts'
import { clubById } from '../actor/findClub.ts'
import { actingAs, loadActor } from '../actor/loadActor.ts'
import { recordAbout } from '../audit/recordAction.ts'
import { forbidden } from '../audit/refusals.ts'
import { areaLink, viewLink } from '../links.ts'
import type { Member } from '../members/rows.ts'
import { queueMail, queueMails } from '../outbox/queueMail.ts'
import { sendLetter } from '../outbox/sendLetter.ts'
import { invalidField, refusal } from '../refusal.ts'
import { query } from '../store/postgres.ts'
import { asSystem, records, type User } from '../store/records.ts'
import { inTransaction, lockRights } from '../store/transaction.ts'
import { type Claimable, claimableBy, type ClaimReason, reasonToWait } from './claimants.ts'
import { claims } from './tables.ts'

/* An address that members have makes itself a login. */

interface Claim {
  id: string
  club: Id
  email: string
  language: Language
}

export interface ClaimOrder {
  kind: 'claimGranted' | 'claimWaiting'
  club: Id
  user: Id
  language: Language
  /** For the mail to an admin. */
  claim?: string
}

const readClaims = (req: PayloadRequest, which: SQL): Promise<Claim[]> =>
  query(
    req,
  )`select id, club_id as club, email, language from ${claims(req)} where ${which} order by created_at, id`

const note = async (
  req: PayloadRequest,
  members: readonly Member[],
  to: 'declined' | 'granted' | 'waiting',
): Promise<void> => {
  for (const member of members) await recordAbout(req, member, { claim: { from: null, to } })
}

const link = async (
  req: PayloadRequest,
  { adults, club, minors }: Claimable,
  { id: user }: User,
  rights: { overrideAccess: boolean },
): Promise<void> => {
  const members = records(req, 'members', rights)
  await grantRole(req, user, await defaultRoleOf(req, club.id))
  for (const { id } of adults) await members.update(id, { user })
  for (const { id, guardians } of minors)
    await members.update(id, { guardians: [...guardians, user] })
  await note(req, [...adults, ...minors], 'granted')
}

const leaveToAdmins = async (
  req: PayloadRequest,
  { adults, club, minors }: Claimable,
  email: string,
  language: Language,
): Promise<void> => {
  const claim = randomUUID()
  const added = await query(
    req,
  )`insert into ${claims(req)} (id, club_id, email, language, created_at)
    values (${claim}, ${club.id}, ${email}, ${language}, now()) on conflict do nothing returning 1`
  if (added.length === 0) return
  await note(req, [...adults, ...minors], 'waiting')
  const order = { kind: 'claimWaiting', club: club.id, language: club.locale, claim } as const
  const admins = await loginsWithRight(req, club.id, 'update', 'role-assignments')
  await queueMails(
    req,
    admins.map((user): ClaimOrder => ({ ...order, user })),
  )
}

/**
 * For an address that has just been proved, under its lock. It claims in every club at once, since it has a
 * login afterwards. Null when no club grants it without an admin.
 */
export const claim = async (
  visitor: PayloadRequest,
  found: readonly Claimable[],
  email: string,
  spoken: Language,
): Promise<User | null> => {
  const [req, language] = [actingAs(visitor, null), toLanguage(spoken)]
  let login: User | null = null
  for (const each of found) {
    if (await reasonToWait(req, each)) {
      await leaveToAdmins(req, each, email, language)
      continue
    }
    login ??= await createLogin(req, { email, language, member: each.adults[0] })
    await link(actingAs(req, login), each, login, { overrideAccess: true })
    await query(
      req,
    )`delete from ${claims(req)} where club_id = ${each.club.id} and email = ${email}`
  }
  return login
}

const clubOfAdmin = async (req: PayloadRequest): Promise<Id> => {
  const actor = await loadActor(req)
  if (actor.club !== null && isClubAdmin(actor, actor.club)) return actor.club
  throw forbidden(req, actor, { action: 'update', resource: 'users' })
}

const claimableIn = async (
  req: PayloadRequest,
  { club, email }: Claim,
): Promise<Claimable | undefined> =>
  (await claimableBy(req, email)).find((each) => each.club.id === club)

export interface WaitingClaim extends Pick<Claim, 'email' | 'id'> {
  /** Null when nothing stands against it any more. */
  reason: ClaimReason | null
  members: (Pick<Member, 'birthDate' | 'displayName' | 'id'> & { isMinor: boolean })[]
}

/** The oldest first. One whose members have left, or have got a login, is not listed. */
export const waitingClaims = async (req: PayloadRequest, limit = 100): Promise<WaitingClaim[]> => {
  const waiting: WaitingClaim[] = []
  for (const each of await readClaims(req, sql`club_id = ${await clubOfAdmin(req)}`)) {
    if (waiting.length === limit) break
    const found = await claimableIn(req, each)
    if (!found) continue
    const members = [...found.adults, ...found.minors].map((member) => {
      const { birthDate, displayName, id } = member
      return { id, displayName, birthDate, isMinor: found.minors.includes(member) }
    })
    waiting.push({
      id: each.id,
      email: each.email,
      reason: await reasonToWait(req, found),
      members,
    })
  }
  return waiting
}

/** Takes the claim off the list, unless `work` refuses. */
const deciding = (
  req: PayloadRequest,
  id: unknown,
  work: (claim: Claim, found: Claimable) => Promise<void>,
): Promise<void> =>
  inTransaction(req, async () => {
    const club = await clubOfAdmin(req)
    const which = sql`club_id = ${club} and id = ${/^[\w-]+$/.test(String(id)) ? id : ''}`
    const [waiting] = await readClaims(req, which)
    if (waiting) await lockEmail(req, waiting.email)
    await lockRights(req, club)
    const taken = await query(req)`delete from ${claims(req)} where ${which} returning 1`
    const found = waiting && taken.length > 0 && (await claimableIn(req, waiting))
    if (!found) throw refusal(req, 'not_found')
    await work(waiting, found)
  })

export interface Decision {
  /** Whose own login it is. By default the one adult. */
  member?: Id | null
  /** Whose guardian it is. By default the minors. */
  children?: Id[]
}

export const approveClaim = (req: PayloadRequest, id: unknown, decision: Decision): Promise<void> =>
  deciding(req, id, async ({ club, email, language }, found) => {
    const chosen = (field: string, ids: readonly Id[]): Member[] => {
      const members = [...found.adults, ...found.minors].filter((each) =>
        ids.some((one) => sameId(one, each.id)),
      )
      if (members.length < new Set(ids).size) throw invalidField(req, field, problems.unknownRecord)
      return members
    }
    const { children, member } = decision
    const adults =
      member === undefined ? found.adults : chosen('member', member === null ? [] : [member])
    const minors = (children ? chosen('children', children) : found.minors).filter(
      (each) => !adults.includes(each),
    )
    if (adults.length > 1 || adults.length + minors.length === 0)
      throw invalidField(req, 'member', areaTexts.pickMember)
    // A claim in another club may have made the login. One that has merely taken the address is a stranger's.
    const known = await loginWithEmail(req, email)
    if (known && !(await addressStateOf(req, known.id)).isProved) throw refusal(req, 'email_in_use')
    const login = known ?? (await createLogin(req, { email, language, member: adults[0] }))
    await link(req, { ...found, adults, minors }, login, { overrideAccess: false })
    await queueMail<ClaimOrder>(req, { kind: 'claimGranted', club, user: login.id, language })
  })

export const declineClaim = (req: PayloadRequest, id: unknown): Promise<void> =>
  deciding(req, id, (_, { adults, minors }) => note(req, [...adults, ...minors], 'declined'))

export const mailAboutClaim = async (req: PayloadRequest, order: ClaimOrder): Promise<void> => {
  const { kind, language, user } = order
  const [login, club] = [await asSystem(req, 'users').byId(user), await clubById(req, order.club)]
  const isForAdmin = kind === 'claimWaiting'
  const isMoot = isForAdmin && (await readClaims(req, sql`id = ${order.claim}`)).length === 0
  if (!login?.email || login.deletedAt || isMoot) return
  const link = isForAdmin ? viewLink(req.payload, '/') : areaLink(req.payload, club)
  await sendLetter(req.payload, { kind, to: login.email, club, language, link })
}
