import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { say, speaker } from '../../../translations/say.ts'
import {
  addressLines,
  drawLetterhead,
  type Look,
  margins,
  rule,
  soft,
  write,
} from '../../tables/letterhead.ts'
import { addPage, mm, type Paper } from '../../tables/paper.ts'
import { inFours } from '../../values/bank.ts'
import { formatCalendarDate } from '../../values/calendarDate.ts'
import { formatMoney } from '../../values/money.ts'
import { periodName } from '../../values/periodWords.ts'
import { printedReference } from '../paymentReference.ts'
import type { InvoiceContent } from './invoiceContent.ts'
import { epcModules, modulesOf, swissBill } from './paymentCodes.ts'

/* An invoice on paper. Lengths are millimetres. */

const { bottom, left, right } = margins

const drawHead = (paper: Paper, content: InvoiceContent, logo: Buffer | null): void => {
  const { club, dueOn, issuedOn, locale, number, payer } = content
  const speak = speaker(locale)
  const recipient = [payer.above ?? [], addressLines(payer, club.country)].flat()
  drawLetterhead(paper, club, recipient, logo)
  const facts = [
    [fieldLabels.number, number],
    [fieldLabels.issuedOn, formatCalendarDate(issuedOn, locale)],
    [fieldLabels.dueOn, formatCalendarDate(dueOn, locale)],
    [fieldLabels.memberNumber, payer.memberNumber ?? '–'],
    [fieldLabels.paymentReference, inFours(payer.paymentReference)],
  ] as const
  facts.reduce((y, [label, value]) => {
    write(paper, speak(label), [118, y, 32], { color: soft, size: 9 })
    return write(paper, value, [148, y, right - 148], { align: 'right', size: 9 }) + 0.8
  }, 57)
  write(
    paper,
    `${speak(collectionLabels['fee-invoices'].singular)} ${number}`,
    [left, 100, right - left],
    { isBold: true, size: 14 },
  )
}

const drawCode = (
  paper: Paper,
  modules: readonly boolean[][],
  [x, y, side]: [number, number, number],
): void => {
  paper
    .save()
    .translate(mm(x), mm(y))
    .scale(mm(side) / modules.length)
  for (const [top, row] of modules.entries())
    for (const { 0: run, index } of row.map(Number).join('').matchAll(/1+/g))
      paper.rect(index, top, run.length, 1)
  paper.fill('#000').restore()
}

/** Gives the place for something of that height: where it is, or at the top of a new page. */
type Room = (y: number, height: number, end?: number) => number

const drawLines = (paper: Paper, content: InvoiceContent, room: Room): number => {
  const speak = speaker(content.locale)
  const row = (from: number, [who, what, when, amount]: string[], look: Look = {}): number => {
    const y = room(
      from,
      4.6 * Math.ceil(Math.max((who?.length ?? 0) / 18, (what?.length ?? 0) / 32, 1)),
    )
    return Math.max(
      write(paper, who ?? '', [left, y, 41], look),
      write(paper, what ?? '', [68, y, 68], look),
      write(paper, when ?? '', [138, y, 29], look),
      write(paper, amount ?? '', [right - 26, y, 26], { ...look, align: 'right' }),
    )
  }
  let y = row(
    112,
    [fieldLabels.member, fieldLabels.label, fieldLabels.period, fieldLabels.amount].map((label) =>
      speak(label),
    ),
    { color: soft, size: 9 },
  )
  rule(paper, y + 0.5)
  for (const { amount, displayName, label, paidAmount, period } of content.lines) {
    const when = periodName(period, content.locale)
    y = row(y + 2, [displayName, label ?? '', when, formatMoney(amount, content)], { size: 9.5 })
    if (paidAmount > 0)
      y = row(y, ['', speak(fieldLabels.paidAmount), '', formatMoney(-paidAmount, content)], {
        color: soft,
        size: 9.5,
      })
  }
  rule(paper, y + 1)
  return row(y + 3, [speak(invoiceTexts.toPay), '', '', formatMoney(content.total, content)], {
    isBold: true,
  })
}

const drawPayment = async (
  paper: Paper,
  content: InvoiceContent,
  from: number,
  room: Room,
): Promise<void> => {
  const { club, debit, dueOn, locale, number, payLink, transfer } = content
  const speak = speaker(locale)
  const paragraph = (y: number, text: string, width = right - left): number =>
    write(paper, text, [left, room(y, 10), width]) + 3
  let y = debit ? paragraph(from, speak(invoiceTexts.debited, debit)) : from
  const [modules, bill] = transfer
    ? [await epcModules(transfer), await swissBill(transfer, locale, number)]
    : []
  if (transfer) {
    y = room(y, 46)
    if (modules) {
      drawCode(paper, modules, [right - 38, y - 3, 41])
      write(paper, speak(invoiceTexts.scan), [right - 41, y + 36, 47], {
        align: 'center',
        color: soft,
        size: 7.5,
      })
    }
    const values = {
      total: formatMoney(transfer.amount, content),
      day: formatCalendarDate(dueOn, locale),
    }
    const account = [
      [fieldLabels.accountHolder, transfer.holder],
      [fieldLabels.iban, inFours(transfer.iban)],
      ...(transfer.bic ? [[fieldLabels.bic, transfer.bic] as const] : []),
      [fieldLabels.paymentReference, printedReference(transfer.reference)],
    ] as const
    y =
      account.reduce(
        (at, [label, value]) => {
          write(paper, speak(label), [left, at, 41], { color: soft })
          return write(paper, value, [68, at, 78]) + 0.5
        },
        paragraph(y, speak(invoiceTexts.transfer, values), 120),
      ) + 3
  }
  if (payLink) {
    // Paper cannot be clicked. Beside a bank's code, a second one would be scanned by mistake.
    const code = modules || bill ? null : await modulesOf(payLink)
    const look = { link: payLink, underline: true }
    y = write(paper, speak(invoiceTexts.payOnline), [left, room(y, code ? 46 : 10), 120], look)
    if (code) drawCode(paper, code, [left - 2.5, y, 38])
    y += code ? 39 : 3
  }
  if (club.email) y = paragraph(y, speak(invoiceTexts.questions, { email: club.email }), 120)
  if (!bill) return
  // The bill takes the last 105 mm of a page.
  paper.y = mm(room(y, 0, 190))
  bill.attachTo(paper)
}

/** Adds its pages to the paper. */
export const drawInvoice = async (
  paper: Paper,
  content: InvoiceContent,
  logo: Buffer | null,
): Promise<void> => {
  const room: Room = (y, height, end = bottom) => {
    if (y + height <= end) return y
    const title = `${say(content.locale, collectionLabels['fee-invoices'].singular)} ${content.number}, ${content.payer.name}`
    return write(addPage(paper), title, [left, 20, right - left], { color: soft, size: 9 }) + 6
  }
  drawHead(addPage(paper), content, logo)
  await drawPayment(paper, content, drawLines(paper, content, room) + 8, room)
}
