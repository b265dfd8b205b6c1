import { can } from '../../../access/can.ts'
import { todayIn } from '../../../domain/actor/findClub.ts'
import { hasPayer, howToSettle } from '../../../domain/area/ownFees.ts'
import type { Transfer } from '../../../domain/fees/invoices/invoiceContent.ts'
import { invoicePdf } from '../../../domain/fees/invoices/invoiceFiles.ts'
import { epcModules, paymentSlip, swissBill } from '../../../domain/fees/invoices/paymentCodes.ts'
import { type AccountEntry, accountOf } from '../../../domain/fees/ledger/account.ts'
import { printedReference } from '../../../domain/fees/paymentReference.ts'
import type { Mandate } from '../../../domain/fees/rows.ts'
import {
  collectsDebits,
  giveMandate,
  mandateForm,
  newestMandate,
} from '../../../domain/fees/sepa/giveMandate.ts'
import { hasDied } from '../../../domain/members/memberRules.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { offerFor, payOwnFees } from '../../../domain/payments/payFees.ts'
import { refusal } from '../../../domain/refusal.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { inFours, shortIban } from '../../../domain/values/bank.ts'
import { formatCalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { areaTexts } from '../../../translations/area.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { collectionLabels, fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { download, redirect } from '../../api/shared/http.ts'
import { wordsToPay } from '../payments.ts'
import { formControls } from '../shared/formControls.ts'
import {
  type Area,
  type AreaPage,
  areaPage,
  done,
  here,
  href,
  memberOf,
  pageNumberOf,
  paging,
  problemOf,
} from './frame.ts'
import { balanceInWords } from './home.ts'
import {
  dotted,
  facts,
  form,
  heading,
  html,
  paragraph,
  qrPicture,
  type Row,
  rows,
} from './parts.ts'

const pageSize = 30

const money = ({ club, language }: Area, amount: number): string =>
  formatMoney(amount, { currency: club.currency, locale: language })

const byTransfer = async (area: Area, member: Member, transfer: Transfer): Promise<string> => {
  const { language, say } = area
  const modules = await epcModules(transfer)
  return html(
    heading(say(areaTexts.byTransfer)),
    modules &&
      paragraph(say(invoiceTexts.scan), 'soft') + qrPicture(modules, say(invoiceTexts.scan)),
    facts([
      [say(areaTexts.payee), transfer.holder],
      [say(fieldLabels.iban), inFours(transfer.iban)],
      [say(fieldLabels.paymentReference), printedReference(transfer.reference)],
      [say(fieldLabels.amount), money(area, transfer.amount)],
    ]),
    (await swissBill(transfer, language)) &&
      rows([{ label: say(areaTexts.slip), href: href(area, { page: 'slip', id: member.id }) }]),
  )
}

const online = async (area: Area, member: Member, isQuiet: boolean): Promise<string> => {
  const offer = await offerFor(area.req, area.club, member)
  if (offer?.obstacle === 'payment_under_way')
    return paragraph(area.say(refusalMessages[offer.obstacle]), 'note')
  // Someone who is just back from paying is not asked again, though the provider has not told us yet.
  if (!offer || offer.obstacle || area.req.searchParams.get('done') === 'paid') return ''
  const { button, hint } = wordsToPay(area, money(area, offer.amount))
  return form({ action: here(area), does: 'pay', button, isQuiet }) + paragraph(hint, 'soft')
}

const liveMandate = async ({ club, req }: Area, member: Member): Promise<Mandate | null> => {
  const newest = await newestMandate(req, member.id, { overrideAccess: false })
  return newest && (newest.revokedOn === null || newest.revokedOn > todayIn(club)) ? newest : null
}

const directDebit = async (area: Area, member: Member): Promise<string> => {
  const { actor, club, language, req, say } = area
  const mayGive = can(actor, 'read', 'mandates', { club: club.id, member: member.id })
  if (!mayGive || !collectsDebits(club) || hasPayer(req, member) || hasDied(req, member)) return ''
  const live = await liveMandate(area, member)
  return html(
    heading(say(areaTexts.directDebit)),
    live
      ? facts([
          [say(fieldLabels.iban), dotted(shortIban(live.iban), live.accountHolder)],
          [say(fieldLabels.reference), live.reference],
          [say(fieldLabels.signedOn), formatCalendarDate(live.signedOn, language)],
        ])
      : paragraph(say(areaTexts.noMandate)),
    rows([
      {
        label: say(areaTexts[live ? 'newAccount' : 'giveMandate']),
        href: href(area, { page: 'mandate', id: member.id }),
      },
    ]),
  )
}

const invoices = async (area: Area, members: readonly Member['id'][]): Promise<string> => {
  const { language, req, say } = area
  const found = await asCaller(req, 'fee-invoices').all(
    { member: { in: [...members] } },
    { sort: ['-createdAt', '-number'] },
  )
  const listed = found.map(({ cancelledOn, id, issuedOn, number, total }): Row => ({
    label: `${say(collectionLabels['fee-invoices'].singular)} ${number}`,
    href: href(area, { page: 'invoice', id }),
    detail: dotted(
      formatCalendarDate(issuedOn, language),
      'PDF',
      cancelledOn && say(areaTexts.cancelled),
    ),
    amount: money(area, total),
  }))
  return html(
    found.length > 0 && heading(say(collectionLabels['fee-invoices'].plural)),
    rows(listed),
  )
}

const entryRow = (area: Area, member: Member, entry: AccountEntry): Row => {
  const { language, say } = area
  const { amount, label, method, open, period, status, type } = entry
  const isPartly = status === 'unpaid' && open !== null && open < amount
  return {
    label:
      type === 'charge'
        ? dotted(label, !isCalendarDate(period) && periodName(period, language))
        : say(ledgerTexts[type]),
    detail: dotted(
      formatCalendarDate(entry.on, language),
      entry.member !== member.id && entry.displayName,
      method && say(optionLabels.method[method]),
      isPartly
        ? say(ledgerTexts.stillOpen, { open: money(area, open) })
        : status && say(optionLabels.cycleStatus[status]),
      entry.reversedOn && type !== 'reversal' && say(ledgerTexts.reversed),
    ),
    amount: money(area, amount),
  }
}

export const fees: AreaPage = {
  show: async (area, attempt) => {
    const { club, req, say } = area
    const member = await memberOf(area)
    const account = await accountOf(req, member.id)
    const { transfer, ...debits } = await howToSettle(req, club, member, account)
    const [newestFirst, end] = [account.entries.toReversed(), pageNumberOf(area) * pageSize]
    const household = new Set([
      member.id,
      ...account.entries.flatMap((entry) => entry.member ?? []),
    ])
    const content = html(
      paragraph(member.displayName, 'soft'),
      problemOf(area, attempt),
      paragraph(balanceInWords(area, account.balance), 'total'),
      hasPayer(req, member) && paragraph(say(ledgerTexts.hasPayer)),
      ...(['collecting', 'toBeDebited'] as const).map(
        (state) =>
          debits[state] > 0 &&
          paragraph(say(areaTexts[state], { total: money(area, debits[state]) })),
      ),
      await online(area, member, debits.toBeDebited > 0 || hasPayer(req, member)),
      transfer && (await byTransfer(area, member, transfer)),
      await directDebit(area, member),
      await invoices(area, [...household]),
      newestFirst.length > 0 && heading(say(areaTexts.history)),
      rows(newestFirst.slice(end - pageSize, end).map((entry) => entryRow(area, member, entry))),
      paging(area, newestFirst.length > end),
    )
    return areaPage(area, { title: areaTexts.fees, content, error: attempt.error })
  },
  acts: {
    pay: async (area) => redirect((await payOwnFees(area.req, (await memberOf(area)).id)).url),
  },
}

export const invoice: AreaPage = {
  show: async ({ req }) => {
    const { name, pdf } = await invoicePdf(req, req.searchParams.get('id'))
    return download(new Uint8Array(pdf), name, 'application/pdf')
  },
}

export const slip: AreaPage = {
  show: async (area) => {
    const { club, language, req } = area
    const member = await memberOf(area)
    const { transfer } = await howToSettle(req, club, member, await accountOf(req, member.id))
    const pdf = transfer && (await paymentSlip(transfer, language))
    if (!pdf) throw refusal(language, 'not_found')
    return download(new Uint8Array(pdf), 'qr-bill.pdf', 'application/pdf')
  },
}

export const mandate: AreaPage = {
  show: async (area, attempt) => {
    const { language, req, say } = area
    const { fields, member } = await mandateForm(req, (await memberOf(area)).id)
    const live = await liveMandate(area, member)
    const controls = formControls(fields, language, attempt)
    const content = html(
      paragraph(say(areaTexts.mandateFor, { name: member.displayName })),
      live && paragraph(say(areaTexts.replacesMandate, { iban: shortIban(live.iban) }), 'soft'),
      form({ action: here(area), does: 'give', controls, button: say(areaTexts.giveMandate) }),
    )
    return areaPage(area, { title: areaTexts.mandateTitle, content, error: attempt.error })
  },
  acts: {
    give: async (area, sent) => {
      await giveMandate(area.req, (await memberOf(area)).id, sent)
      return done(area, 'mandate', { page: 'fees' })
    },
  },
}
