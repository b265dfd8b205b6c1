import { isValidIBAN } from 'ibantools'

import { readingTexts } from '../../../translations/bank/reading.ts'
import { returnCodeIn } from '../../fees/sepa/returnCodes.ts'
import { refusal } from '../../refusal.ts'
import { decimalMarkOf, readAmount, signIn } from '../../tables/amounts.ts'
import { maxTitleRows } from '../../tables/formats.ts'
import type { TableRow } from '../../tables/table.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { compactBankCode } from '../../values/bank.ts'
import { sumOf } from '../../values/money.ts'
import { spaced } from '../../values/text.ts'
import { type BankTarget, bankTargets } from './bankColumns.ts'
import { movementOf } from './movement.ts'
import {
  accountIn,
  type BankLine,
  currencyIn,
  lineOf,
  type Period,
  type Reading,
  type Statement,
  unreadable,
} from './statement.ts'
import { type BankTable, dayIn, isEntry, isMapped, orderShownBy } from './surveyTable.ts'

const notBooked =
  /^(umsatz )?(vorgemerkt|vormerkung|pending|ausstehend|offen|geplant|storniert|abgelehnt|entfernt|declined|reverted|failed|cancell?ed|denied|reserviert|reserved)$/i
/** PayPal lists these, though they move no money. */
const onlyAsks =
  /^(zahlungsanforderung|allgemeine autorisierung|request (received|sent)|general authorization)/i
const balanceRow =
  /^(anfangs|end|er.{1,2}ffnungs|schluss|alter |neuer |opening |closing )(saldo|kontostand|balance)$/i
const summaryWords = /saldo|kontostand|summe|gesamt|total|balance|solde/i

const accountAbove = ({ columns, preamble }: BankTable): string | null =>
  columns.some(({ header }) => /^(transaktionscode|transaction id)$/i.test(header)) &&
  columns.some(({ header }) => /^(brutto|gross)$/i.test(header))
    ? 'PAYPAL'
    : (preamble
        .flatMap(
          (cell) => compactBankCode(cell.slice(0, 200)).match(/[A-Z]{2}\d\d[A-Z\d]{11,30}/g) ?? [],
        )
        .map(accountIn)
        .find((each) => isValidIBAN(each ?? '')) ?? null)

/** An export starts with its newest row or its oldest. Each row has the balance after it. */
const balancesOf = (
  lines: readonly BankLine[],
  balances: readonly (number | null)[],
): Pick<Period, 'closing' | 'opening'> => {
  const [first, last, top = null, bottom = null] = [
    lines[0],
    lines.at(-1),
    balances[0],
    balances.at(-1),
  ]
  if (!first || !last || top === null || bottom === null) return { opening: null, closing: null }
  const [rising, falling] = [
    { opening: top - first.amount, closing: bottom },
    { opening: bottom - last.amount, closing: top },
  ]
  if (first.bookedOn === last.bookedOn)
    return rising.opening + sumOf(lines) === rising.closing ? rising : falling
  return first.bookedOn < last.bookedOn ? rising : falling
}

/** One statement for each account in it. */
export const readBankTable = async (
  { audience, currency: clubs }: Reading,
  table: BankTable,
): Promise<Statement[]> => {
  if (!isMapped(table) && !table.rows.slice(0, maxTitleRows).some(isEntry)) return []
  if (!isMapped(table)) throw refusal(audience, 'unknown_columns')
  const places = new Map(
    bankTargets.map((each) => [each, table.columns.filter(({ target }) => target === each)]),
  )
  const cellOf = ({ cells }: TableRow, target: BankTarget): string =>
    spaced(...(places.get(target) ?? []).map(({ number }) => cells[number - 1]))
  const column = (...targets: BankTarget[]): string[] =>
    table.rows.flatMap((row) => targets.map((target) => cellOf(row, target)))
  const order = table.dateOrder ?? orderShownBy(table)
  if (!order)
    throw refusal(audience, 'ambiguous_date_order', {
      column: places.get('bookedOn')?.[0]?.header ?? '',
    })
  const mark = table.format === 'csv' ? decimalMarkOf(column('amount', 'credit', 'debit')) : '.'
  const moneyHeader =
    table.columns.find(({ target }) => target === 'amount' || target === 'credit')?.header ?? ''
  const headed = currencyIn(/€|\b(?:EUR|CHF|USD|GBP)\b/.exec(moneyHeader)?.[0]) ?? clubs
  const above = accountAbove(table)
  const accounts = new Map<string, { lines: BankLine[]; balances: (number | null)[] }>()
  let pending = 0

  await forEachInTurns(table.rows, (row) => {
    const cell = (target: BankTarget): string => cellOf(row, target)
    const currency = currencyIn(cell('currency')) ?? headed
    const money = (target: BankTarget): number | null =>
      cell(target) ? readAmount(cell(target), mark, currency) : 0
    const bookedOn = dayIn(cell('bookedOn'), order)
    const isSummary = bookedOn
      ? row.cells.some((each) => balanceRow.test(each))
      : row.cells.some((each) => summaryWords.test(each)) &&
        !/\d/.test(cell('bookedOn').replace(/^\D{5}.*/, ''))
    const hasMoney = Boolean(
      cell('amount') ||
      cell('credit') ||
      cell('debit') ||
      (bookedOn && places.get('amount')?.length),
    )
    if (isSummary || !hasMoney || onlyAsks.test(cell('posting'))) return
    // What has no day yet stands above all that has.
    if (
      notBooked.test(cell('status')) ||
      notBooked.test(cell('bookedOn')) ||
      (!cell('bookedOn') && accounts.size === 0)
    ) {
      pending++
      return
    }
    if (!bookedOn) throw unreadable(audience, row.number, readingTexts.noDate)
    const [signed, credit, debit] = [
      cell('amount') ? money('amount') : null,
      money('credit'),
      money('debit'),
    ]
    const size =
      cell('amount') || !(cell('credit') || cell('debit'))
        ? signed
        : credit === null || debit === null
          ? null
          : credit - Math.abs(debit)
    if (size === null) throw unreadable(audience, row.number, readingTexts.noAmount)
    const sign = signIn(cell('sign'))
    const amount = sign ? sign * Math.abs(size) : size
    const movement = movementOf(
      {
        amount,
        name:
          cell('name') ||
          cell(amount > 0 ? 'payer' : 'payee') ||
          cell(amount > 0 ? 'payee' : 'payer'),
        iban: cell('iban'),
        text: cell('text'),
        posting: cell('posting'),
        endToEndId: cell('endToEndId'),
        mandate: cell('mandate'),
        batch: cell('batch'),
        original: Math.abs(money('original') ?? 0) || null,
        returnCode: returnCodeIn(cell('returnCode')),
      },
      currency,
    )
    const found = accounts.get(cell('account')) ?? { lines: [], balances: [] }
    accounts.set(cell('account'), found)
    found.lines.push({
      bookedOn,
      valueOn: null,
      amount,
      currency,
      bankReference: lineOf(cell('bankReference'), 70),
      parts: [movement],
    })
    found.balances.push(cell('balance') ? money('balance') : null)
  })

  if (accounts.size === 0) accounts.set('', { lines: [], balances: [] })
  return [...accounts].map(([account, { balances, lines }], at) => ({
    format: table.format,
    source: `${table.format} ${table.layout}`,
    account: accountIn(account) ?? above,
    currency: lines[0]?.currency ?? headed,
    from: null,
    to: null,
    ...balancesOf(lines, balances),
    lines,
    pending: at === 0 ? pending : 0,
    unsplit: 0,
  }))
}
