import { createHash } from 'node:crypto'

import { composeIBAN, isValidIBAN } from 'ibantools'
import iconv from 'iconv-lite'

import { type Phrase, type PhraseValues, say } from '../../../translations/say.ts'
import { type Audience, languageOf, type Refusal, refusal } from '../../refusal.ts'
import { detectEncoding } from '../../tables/detectEncoding.ts'
import { compactBankCode, hasIbanShape } from '../../values/bank.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { tidy } from '../../values/text.ts'

/* What every reader makes of a file. Amounts are in minor units, and negative where money leaves. */

/** One payment. */
export interface Movement {
  amount: number
  name: string | null
  iban: string | null
  text: string | null
  endToEndId: string | null
  /** A mandate's reference. */
  mandate: string | null
  /** The reference of the batch that it belongs to. */
  batch: string | null
  /** Of a returned debit, without the banks' charges. */
  original: number | null
  returnCode: string | null
  /** A `return` is a debit that has come back, a `reversal` undoes any other, and a `collection` pays a batch. */
  kind: 'collection' | 'return' | 'reversal' | null
}

/** A line of the statement. Its parts add up to it. */
export interface BankLine {
  bookedOn: CalendarDate
  /** The value date, which some formats give in place of that. */
  valueOn: CalendarDate | null
  amount: number
  currency: string
  /** The bank's own, where it tells lines apart. */
  bankReference: string | null
  parts: Movement[]
}

/** Without balances, the days are those of the first and the last line. */
export interface Period {
  account: string | null
  from: CalendarDate | null
  to: CalendarDate | null
  opening: number | null
  closing: number | null
}

export interface Statement extends Period {
  format: string
  /** The same for files that word a payment alike. */
  source: string
  currency: string
  lines: BankLine[]
  pending: number
  /** Lines whose details do not add up to them. */
  unsplit: number
}

export interface Reading {
  audience: Audience
  /** For a file that names none. */
  currency: string
}

export const unreadable = (
  audience: Audience,
  line: number,
  cause: Phrase,
  values?: PhraseValues,
): Refusal =>
  refusal(audience, 'unreadable_statement', {
    line,
    cause: say(languageOf(audience), cause, values),
  })

export const currencyIn = (text: string | undefined): string | null => {
  const code =
    text
      ?.trim()
      .toUpperCase()
      .replace(/^(€|EURO)$/, 'EUR') ?? ''
  return /^[A-Z]{3}$/.test(code) ? code : null
}

/** One line that can be stored. The copy frees the stretch of the file that it was cut from. */
export const lineOf = (text: string | null | undefined, maxLength: number): string | null =>
  text
    ? tidy(
        Buffer.from(
          text
            .slice(0, 4000)
            .replace(/[\s\p{Cc}]+/gu, ' ')
            .trim()
            .slice(0, maxLength),
        ).toString(),
      )
    : null

/** An IBAN where there is one. A German sort code and account number make one. */
export const accountIn = (text: string | null | undefined): string | null => {
  const code = compactBankCode(lineOf(text, 60) ?? '').replace(/\/[A-Z]{3}$/, '')
  const [, bank, number] = /^(\d{8})\/0*(\d{1,10})(?:[A-Z]{3})?$/.exec(code) ?? []
  if (bank && number)
    return composeIBAN({ countryCode: 'DE', bban: bank + number.padStart(10, '0') })
  const last = code.slice(code.lastIndexOf('/') + 1)
  return [last, last.slice(0, -3)].find((each) => isValidIBAN(each)) ?? (last || null)
}

export const ibanIn = (text: string | null | undefined): string | null => {
  const code = compactBankCode(text?.slice(0, 60) ?? '')
  return hasIbanShape(code) ? code : null
}

/** One of them may be the bare number that the other's IBAN ends with. An unknown one can be any. */
export const isSameAccount = (one: string | null, other: string | null): boolean => {
  if (one === null || other === null || one === other) return true
  const [short = '', long = ''] = [one, other].sort((a, b) => a.length - b.length)
  const number = /^P?0*(\d{4,})(?:[A-Z]{3})?$/.exec(short.replaceAll('.', ''))?.[1]
  return number !== undefined && long.endsWith(number)
}

/** Whatever the file says of its encoding. */
export const textOfFile = (bytes: Buffer): string =>
  iconv.decode(bytes, detectEncoding(bytes) ?? 'utf-8')

/** What banks add to a return at the most. */
export const maxCharges = 2500

/** These are stored, so the length must stay. */
export const shortHash = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 22)
