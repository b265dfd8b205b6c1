import { randomUUID } from 'node:crypto'

import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { clubWithRight } from '../audit/clubWithRight.ts'
import { recordSummary } from '../audit/recordAction.ts'
import { panelLink } from '../links.ts'
import { refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { asOurs } from '../store/laterFields.ts'
import { query, queryNumber, table } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import { inTransaction, lockName } from '../store/transaction.ts'
import { askProvider, providerOf } from './asking.ts'
import { accounts } from './rows.ts'

/* Where a club's fees go. No API takes an account's id, so a club can only have one that was made for it. */

/** The host's account is the club's only while there is no other club. */
const needsOwnAccount = async (req: PayloadRequest): Promise<boolean> =>
  settingsOf(req).multiClub ||
  (await queryNumber(
    req,
  )`select count(*) from (select from ${table(req, 'clubs')} limit 2) first_two`) > 1

const accountOf = async (
  req: PayloadRequest,
  club: Id,
): Promise<{ account: string; isReady: boolean } | undefined> =>
  (
    await query(req)<{
      account: string
      isReady: boolean
    }>`select account, is_ready as "isReady" from ${accounts(req)} where club_id = ${club}`
  )[0]

/** Null where the club takes no fees online. */
export const tillOf = async (
  req: PayloadRequest,
  club: Club,
): Promise<{ account: string | null } | null> => {
  if (!settingsOf(req).payments || asOurs(req.payload, 'clubs', club).allowOnlinePayment === false)
    return null
  if (!(await needsOwnAccount(req))) return { account: null }
  const own = await accountOf(req, club.id)
  return own?.isReady ? { account: own.account } : null
}

export const refreshAccount = (req: PayloadRequest, account: string): Promise<boolean> =>
  inTransaction(req, async () => {
    const held = await query(
      req,
    )`select from ${accounts(req)} where account = ${account} for update`
    const isReady =
      held.length > 0 && (await askProvider(req, (provider) => provider.takesPayments(account)))
    await query(req)`update ${accounts(req)} set is_ready = ${isReady} where account = ${account}`
    return isReady
  })

export type AccountStatus = 'hosts' | 'missing' | 'ready' | 'unfinished'

/** An unfinished one is asked about, since the admin may be back before the webhook has come. */
export const describeAccount = async (req: PayloadRequest, club: Id): Promise<AccountStatus> => {
  providerOf(req)
  if (!(await needsOwnAccount(req))) return 'hosts'
  const own = await accountOf(req, club)
  if (!own) return 'missing'
  return own.isReady || (await refreshAccount(req, own.account)) ? 'ready' : 'unfinished'
}

/** Makes the club's account if it has none, and gives the provider's page for it. */
export const connectAccount = async (req: PayloadRequest): Promise<{ url: string }> => {
  providerOf(req)
  const club = await clubWithRight(req, 'update', 'clubs')
  if (!(await needsOwnAccount(req))) throw refusal(req, 'not_found')
  const account = await inTransaction(req, async () => {
    await lockName(req, `payment-account:${club.id}`)
    const known = await accountOf(req, club.id)
    if (known) return known.account
    const { email = null, name } = asOurs(req.payload, 'clubs', club)
    const made = await askProvider(req, (provider) =>
      provider.createAccount({ key: randomUUID(), name, email }),
    )
    await query(
      req,
    )`insert into ${accounts(req)} (club_id, account, is_ready) values (${club.id}, ${made}, false)`
    const changes = { paymentAccount: { from: null, to: made } }
    await recordSummary(req, club.id, {
      action: 'update',
      resource: 'clubs',
      document: String(club.id),
      title: name,
      changes,
    })
    return made
  })
  const backUrl = panelLink(req.payload, 'clubs', club.id)
  return {
    url: await askProvider(req, (provider) =>
      provider.openAccount({ account, backUrl, key: randomUUID() }),
    ),
  }
}

/** For an account that was closed, or cut off at the provider. Payments that were made on it stay known. */
export const forgetAccount = (req: PayloadRequest): Promise<void> =>
  inTransaction(req, async () => {
    providerOf(req)
    const { id, name } = await clubWithRight(req, 'update', 'clubs')
    const [gone] = await query(req)<{
      account: string
    }>`delete from ${accounts(req)} where club_id = ${id} returning account`
    if (!gone) throw refusal(req, 'not_found')
    const changes = { paymentAccount: { from: gone.account, to: null } }
    await recordSummary(req, id, {
      action: 'update',
      resource: 'clubs',
      document: String(id),
      title: name,
      changes,
    })
  })
