import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Id, linkedMembers, sameId } from '../../access/actor.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { type Language, say, toLanguage } from '../../translations/say.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import { mayReadAccount, payableOf, readAccount } from '../fees/ledger/account.ts'
import { apiLink, areaLink } from '../links.ts'
import type { Member } from '../members/rows.ts'
import { languageOf, refusal } from '../refusal.ts'
import { asOurs, laterColumns } from '../store/laterFields.ts'
import { table } from '../store/postgres.ts'
import { asSystem, type Club } from '../store/records.ts'
import { inTransaction, lockName } from '../store/transaction.ts'
import { seal, unseal } from '../values/token.ts'
import { providerOf } from './asking.ts'
import { soleCheckout } from './checkouts.ts'
import { tillOf } from './clubAccounts.ts'
import type { Order } from './provider.ts'
import { isUnderWay, readCheckouts } from './rows.ts'

const payerOf = ({ payload }: PayloadRequest, member: Member): Id =>
  asOurs(payload, 'members', member).payer ?? member.id

/** The checkouts that would pay some of the same fees: the member's, their payer's, and those of whom they pay for. */
const overlapping = (req: PayloadRequest, member: Member): SQL =>
  sql`member_id in (select id from ${table(req, 'members')}
    where id in (${member.id}, ${payerOf(req, member)}) or ${laterColumns(req, 'members').payer} = ${member.id})`

export interface Offer {
  amount: number
  /** Why it cannot be paid online now. */
  obstacle: 'amount_too_small' | 'nothing_to_pay' | 'payment_under_way' | null
  account: string | null
}

/** Null where the club takes no fees online. */
export const offerFor = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
): Promise<Offer | null> => {
  const till = await tillOf(req, club)
  if (!till) return null
  const open = payableOf(await readAccount(req, member.id))
  const amount = open > 0 ? providerOf(req).chargeFor(open, club.currency) : null
  if (amount === null)
    return { ...till, amount: open, obstacle: open > 0 ? 'amount_too_small' : 'nothing_to_pay' }
  const pending = await readCheckouts(req, sql`status = 'pending' and ${overlapping(req, member)}`)
  return { ...till, amount, obstacle: pending.length > 0 ? 'payment_under_way' : null }
}

/** The provider is told the club and the payment reference, and no name. */
export const payOpenFees = (
  req: PayloadRequest,
  club: Club,
  member: Member,
  language: Language,
  urls: Pick<Order, 'backUrl' | 'doneUrl'>,
): Promise<{ url: string }> =>
  inTransaction(req, async () => {
    await lockName(req, `checkout:member:${payerOf(req, member)}`)
    // Before the amount, or one that is booked in between would be missed by both, and asked for again.
    const rivals = await readCheckouts(req, sql`${isUnderWay} and ${overlapping(req, member)}`)
    const offer = await offerFor(req, club, member)
    if (!offer) throw refusal(language, 'payments_disabled')
    // One that we know as pending may have failed since, so the provider is asked about that.
    if (offer.obstacle && offer.obstacle !== 'payment_under_way')
      throw refusal(language, offer.obstacle)
    const sum = { account: offer.account, amount: offer.amount, currency: club.currency }
    const reference =
      asOurs(req.payload, 'members', member).paymentReference ?? member.memberNumber ?? ''
    const title = say(language, paymentTexts.orderTitle, { club: club.name, reference })
    const wanted = { ...sum, club: club.id, member: member.id, plan: null }
    return soleCheckout(req, language, rivals, wanted, {
      ...sum,
      ...urls,
      title,
      language: toLanguage(language),
    })
  })

/** By the member, a guardian or their payer. It leads back to the member area. */
export const payOwnFees = async (req: PayloadRequest, id: unknown): Promise<{ url: string }> => {
  providerOf(req)
  const actor = await loadActor(req)
  const isOwn = linkedMembers(actor, 'fee-cycles').some((each) => sameId(each, id as Id))
  const member =
    (isOwn ? await asSystem(req, 'members').byId(id) : null) ??
    (await readableRow(req, 'members', id))
  if (!isOwn || !mayReadAccount(actor, { club: member.club, member: member.id }))
    throw forbidden(req, actor, { action: 'create', resource: 'fee-payments' })
  const club = await clubById(req, member.club)
  const page = {
    page: 'fees',
    id: String(actor.members.includes(member.id) ? member.id : payerOf(req, member)),
  }
  return payOpenFees(req, club, member, languageOf(req), {
    backUrl: areaLink(req.payload, club, page),
    doneUrl: areaLink(req.payload, club, { ...page, done: 'paid' }),
  })
}

/* The link in an invoice or a reminder needs no login. It tells what is open, and lets anyone pay that. */

const purpose = 'pay'

export const payLinks = async (
  req: PayloadRequest,
  club: Club,
): Promise<((payer: Id) => string) | null> =>
  (await tillOf(req, club)) &&
  ((payer) =>
    apiLink(
      req.payload,
      `/club/pay/${seal(req.payload.secret, purpose, [payer], Date.now() + 400 * 86_400_000)}`,
    ))

export const payerOfLink = async (
  req: PayloadRequest,
  token: string,
  language: Language,
): Promise<{ club: Club; member: Member }> => {
  providerOf(req, language)
  const [id] = (unseal(req.payload.secret, purpose, token, Date.now()) ?? []) as [Id?]
  const member = await asSystem(req, 'members').byId(id)
  if (!member || member.erasedAt) throw refusal(language, 'link_expired')
  return { club: await clubById(req, member.club), member }
}
