import type { Id } from '../../../access/actor.ts'
import type { Movement } from '../read/statement.ts'
import { type Books, type KnownInvoice, numberKey, type Person } from './books.ts'

/* Our own references in an entry. People and banks add spaces, break lines and change the case. */

const searched = ({ endToEndId, text }: Movement): string => `${text ?? ''} | ${endToEndId ?? ''}`

/** The twelve signs that `referenceFor` has made a Swiss QR reference from. */
const signsOfDigits = (digits: string): string =>
  digits.replace(/\d\d/g, (pair) => Number(pair).toString(36)).toUpperCase()

/** Whose payment references it quotes, and whose it quotes with a typo. */
export const referencesIn = (
  books: Books,
  movement: Movement,
): Record<'near' | 'sure', Person[]> => {
  const text = searched(movement)
    .toUpperCase()
    .replace(/[^A-Z\d|]/g, '')
  const [sure, near] = [new Set<Person>(), new Set<Person>()]
  const codes = [
    // The twelve random signs are proof enough, whatever has become of the `RF` before them.
    ...Array.from(text.matchAll(/(?=([2-9B-DF-HJ-NP-TV-XZ]{12}))/g), ([, code = '']) => code),
    ...Array.from(text.matchAll(/0(?=0(\d{24}))/g), ([, digits = '']) => signsOfDigits(digits)),
  ]
  for (const person of codes.flatMap((code) => books.byReference.get(code) ?? [])) sure.add(person)
  for (const [, rest = ''] of sure.size === 0 ? text.matchAll(/RF(?=\d(.{6,15}))/g) : [])
    for (let at = 0; at + 6 <= rest.length; at++) {
      const person = books.byHalfReference.get(rest.slice(at, at + 6))
      if (person) near.add(person)
    }
  return { sure: [...sure], near: [...near] }
}

export interface QuotedInvoice extends KnownInvoice {
  /** With its hyphen, and not like `2025-2026`. Anything else could be a date or another number. */
  isPlain: boolean
}

const invoiceNumber = /(?<!\d)(?=(2\s?\d\s?\d\s?\d)(\s*[\p{Pd}/_.]?\s*)((?:\d\s?){4,7}))/gu

export const invoicesIn = (books: Books, movement: Movement): QuotedInvoice[] => {
  const found = new Map<Id, QuotedInvoice>()
  for (const [, first = '', between = '', rest = ''] of books.invoices.size > 0
    ? searched(movement).matchAll(invoiceNumber)
    : []) {
    const year = first.replace(/\s/g, '')
    // A space can stand within the number, or after it.
    const invoice = rest
      .split(' ')
      .map((_, at, parts) => parts.slice(0, at + 1).join(''))
      .map((count) => ({ count, known: books.invoices.get(`${year}-${count}`) }))
      .find(({ known }) => known)
    if (!invoice?.known) continue
    const isMarked = /\p{Pd}/u.test(between) || (between !== '' && invoice.count.startsWith('00'))
    found.set(invoice.known.id, {
      ...invoice.known,
      isPlain: isMarked && Math.abs(Number(invoice.count) - Number(year)) > 1,
    })
  }
  return [...found.values()]
}

const numberLabel =
  /(?:mitgl\w*|member\w*|mgl|mnr|\bnr|\bno|\bid|nummer|number|#)[\s.:#-]*(?:(?:nr|no|nummer|number|id)[\s.:#-]*)?$/i

/** Members whose number is in the text. It `isLabelled` after a word such as "Mitgliedsnummer". Dates and amounts are none. */
export const numbersIn = (
  books: Books,
  { text }: Movement,
): { person: Person; isLabelled: boolean }[] =>
  Array.from(
    text?.matchAll(/(?<![\d,/-]|\d\.)((?:\b[A-Za-z]{1,3}-?)?)(\d{1,12})(?![\d/-]|[.,]\d)/g) ?? [],
  ).flatMap(({ 0: whole, 2: digits = '', index }) => {
    const prefixed = whole === digits ? undefined : books.byNumber.get(numberKey(whole))
    const person = prefixed ?? books.byNumber.get(numberKey(digits))
    const before = text?.slice(Math.max(index - 30, 0), index + whole.length - digits.length) ?? ''
    const isYear = /^20\d\d$/.test(digits) && !/(nr|no|nummer|number|id|#)\W*$/i.test(before)
    const isLabelled =
      prefixed !== undefined || (numberLabel.test(before) && !/rechn|invoice|\bre\b/i.test(before))
    return person && !isYear ? { person, isLabelled } : []
  })
