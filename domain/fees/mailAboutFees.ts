import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { invoiceTexts } from '../../translations/fees/invoices.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels, type FieldName } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import { clubById, todayIn, voiceOf } from '../actor/findClub.ts'
import { areaLinkFor } from '../members/memberArea.ts'
import { languageOfMember } from '../members/memberLanguage.ts'
import { hasDied } from '../members/memberRules.ts'
import type { Member } from '../members/rows.ts'
import { pictureId } from '../outbox/renderMail.ts'
import { type Letter, sendLetter } from '../outbox/sendLetter.ts'
import { asSystem, type Club } from '../store/records.ts'
import { writePng } from '../tables/writePng.ts'
import { inFours, shortIban } from '../values/bank.ts'
import { formatCalendarDate } from '../values/calendarDate.ts'
import { formatMoney, type MoneyStyle, sumOf } from '../values/money.ts'
import { periodName } from '../values/periodWords.ts'
import { type FeeMailOrder, queueFeeMails } from './feeMailQueue.ts'
import { readPayers, type Transfer, transferFor } from './invoices/invoiceContent.ts'
import { fileOfInvoice } from './invoices/invoiceFiles.ts'
import { epcModules, paymentSlip } from './invoices/paymentCodes.ts'
import { payLinksOf } from './payLinks.ts'
import { printedReference } from './paymentReference.ts'
import { readOwed } from './remindMembers.ts'
import { endedMandateOf } from './sepa/askForMandate.ts'
import { collectsDebits, mailAboutMandate, type MandateOrder } from './sepa/giveMandate.ts'
import { toBeDebited } from './sepa/planBatch.ts'
import { type Covered, readDebits } from './sepa/readBatch.ts'
import { returnInWords } from './sepa/returnCodes.ts'

type Content = Pick<Letter, 'attachments' | 'lines' | 'offer' | 'picture' | 'values'>

interface Writing {
  req: PayloadRequest
  club: Club
  member: Member
  order: FeeMailOrder
  /** The member's language, and the club's currency. */
  style: MoneyStyle
}

/** Where there is nothing but the member's own fee, that goes by its period alone. */
const linesOf = ({ member, style }: Writing, cycles: readonly Covered[]): string[] => {
  const isPlain = cycles.every((each) => each.member === member.id && each.kind === 'fee')
  return cycles.map(({ amount, displayName, kind, label, member: whose, period }) => {
    const words = [
      kind !== 'once' && periodName(period, style.locale),
      whose !== member.id && displayName,
      !isPlain && label,
    ]
    return `${words.filter(Boolean).join(', ')}: ${formatMoney(amount, style)}`
  })
}

const howToPay = (
  { club, member, req, style }: Writing,
  { holder, iban, reference }: Transfer,
): string =>
  say(voiceOf(req.payload, club, style.locale), feeTexts.payTo, {
    holder,
    iban: inFours(iban),
    reference: printedReference(reference),
    number: member.memberNumber ?? '',
  })

const codeFor = async ({ style }: Writing, transfer: Transfer): Promise<Content> => {
  const modules = await epcModules(transfer)
  if (modules)
    return {
      picture: say(style.locale, invoiceTexts.scan),
      attachments: [{ filename: 'qr.png', content: writePng(modules), cid: pictureId }],
    }
  const slip = await paymentSlip(transfer, style.locale)
  return slip ? { attachments: [{ filename: 'qr-bill.pdf', content: slip }] } : {}
}

const offerOf = ({ style }: Writing, link: string | undefined): Content =>
  link ? { offer: { label: say(style.locale, invoiceTexts.payOnline), link } } : {}

const reminderOf = async (writing: Writing): Promise<Content | null> => {
  const { club, member, req, style } = writing
  const cycles = await readOwed(req, member.id, todayIn(club))
  if (cycles.length === 0 || (await toBeDebited(req, club, [member.id])).size > 0) return null
  const [payer] = await readPayers(req, [member.id])
  const transfer = payer ? transferFor(req, club, payer, sumOf(cycles)) : null
  return {
    values: { total: formatMoney(sumOf(cycles), style) },
    lines: [linesOf(writing, cycles), transfer ? [howToPay(writing, transfer)] : []],
    ...(transfer && (await codeFor(writing, transfer))),
    ...offerOf(writing, (await payLinksOf(req, club))?.(member.id)),
  }
}

const invoiceOf = async (writing: Writing): Promise<Content | null> => {
  const { order, req, style } = writing
  const invoice = await asSystem(req, 'fee-invoices').byId(order.invoice)
  if (!invoice || invoice.cancelledOn !== null) return null
  const { content, name, pdf } = await fileOfInvoice(req, invoice)
  return {
    values: {
      number: invoice.number,
      total: formatMoney(invoice.total, style),
      day: formatCalendarDate(invoice.dueOn, style.locale),
    },
    lines: [
      [
        content.transfer ? howToPay(writing, content.transfer) : '',
        content.debit ? say(style.locale, invoiceTexts.debited, content.debit) : '',
      ].filter(Boolean),
    ],
    attachments: [{ filename: name, content: pdf }],
    ...offerOf(writing, content.payLink),
  }
}

const noticeOf = async (writing: Writing): Promise<Content | null> => {
  const { club, member, order, req, style } = writing
  const batch = await asSystem(req, 'debit-batches').byId(order.batch)
  const debits = batch
    ? (await readDebits(req, batch.id, { payer: member.id })).filter(({ live }) => live)
    : []
  const [first] = debits
  if (!batch || !first?.iban) return null
  const label = (field: FieldName): string => say(style.locale, fieldLabels[field])
  return {
    values: {
      day: formatCalendarDate(batch.collectionDate, style.locale),
      total: formatMoney(sumOf(debits), style),
    },
    lines: [
      linesOf(
        writing,
        debits.flatMap(({ covers }) => covers),
      ),
      [
        `${label('accountHolder')}: ${first.accountHolder ?? ''}`,
        `${label('iban')}: ${shortIban(first.iban)}`,
        `${label('reference')}: ${first.reference ?? ''}`,
        `${label('creditorId')}: ${club.sepa.creditorId ?? ''}`,
      ],
    ],
  }
}

/** With the reason, and how to pay what is open meanwhile. */
const requestOf = async (writing: Writing): Promise<Content | null> => {
  const { club, member, req, style } = writing
  const mandate = await endedMandateOf(req, club, member.id)
  if (!mandate) return null
  const owed = await reminderOf(writing)
  const reason = mandate.returnCode ? [[returnInWords(style.locale, mandate.returnCode)]] : []
  return {
    ...owed,
    values: { iban: shortIban(mandate.iban) },
    lines: [...reason, ...(owed?.lines ?? [])],
  }
}

const writers: Partial<Record<FeeMailOrder['kind'], typeof reminderOf>> = {
  debitNotice: noticeOf,
  feeInvoice: invoiceOf,
  newMandate: requestOf,
}

/** Null where there is nothing to say. */
export const feeLetter = async (
  req: PayloadRequest,
  member: Member,
  order: FeeMailOrder,
): Promise<Omit<Letter, 'to'> | null> => {
  const [club, { kind }] = [await clubById(req, member.club), order]
  const language = languageOfMember(req, member, club)
  const style = { currency: club.currency, locale: language }
  const content = await (writers[kind] ?? reminderOf)({ req, club, member, order, style })
  const page = kind === 'newMandate' && collectsDebits(club) ? 'mandate' : 'fees'
  return (
    content && {
      ...content,
      values: { ...content.values, name: member.displayName },
      club,
      kind,
      language,
      link: areaLinkFor(req.payload, club, member, page),
    }
  )
}

const addressOfGuardian = async (
  req: PayloadRequest,
  { guardians }: Member,
  id: Id,
): Promise<string | null> => {
  const stillIs = guardians.some((guardian) => sameId(guardian, id))
  const login = stillIs ? await asSystem(req, 'users').byId(id) : null
  return login?.email && !login.deletedAt ? login.email : null
}

/** It says what holds when it is sent. If that is nothing, it is dropped. */
export const mailAboutFees = async (
  req: PayloadRequest,
  order: FeeMailOrder | MandateOrder,
): Promise<void> => {
  if (order.kind === 'mandateGiven') return mailAboutMandate(req, order)
  const { guardian } = order
  const member = await asSystem(req, 'members').byId(order.member)
  if (!member || hasDied(req, member)) return
  // The member has lost their address since, or the first release queued this for all guardians.
  if (guardian === undefined && member.email === null) return queueFeeMails(req, [order])
  const to = guardian === undefined ? member.email : await addressOfGuardian(req, member, guardian)
  if (!to) return
  const letter = await feeLetter(req, member, order)
  if (letter) await sendLetter(req.payload, { ...letter, to })
}
