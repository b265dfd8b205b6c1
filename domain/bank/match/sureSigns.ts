import type { Id } from '../../../access/actor.ts'
import { sumOf } from '../../values/money.ts'
import { spaced } from '../../values/text.ts'
import type { MatchReason } from '../rows.ts'
import { type Books, householdOf, openOf, payerOf, paysExactly, type Person } from './books.ts'
import { type Candidate, enteredOf, namedInText, strengthOf, wellKnown } from './candidates.ts'
import type { Dated } from './decision.ts'
import { possibleDays } from './entered.ts'
import { wordsOf } from './names.ts'
import type { QuotedInvoice } from './references.ts'

/* When an invoice number or an IBAN is proof of whose money it is. Pure. */

export interface Sure {
  reason: MatchReason
  parts: { person: Person; amount: number; invoice?: Id }[]
}

/** One takes it all. Several share it if it is just what they owe. */
export const shared = (reason: MatchReason, amount: number, parts: Sure['parts']): Sure | null => {
  const [first, second] = parts
  if (first && !second) return { reason, parts: [{ ...first, amount }] }
  return sumOf(parts) === amount ? { reason, parts: parts.filter((each) => each.amount > 0) } : null
}

export const isWith =
  (person: Person) =>
  (candidate: Candidate): boolean =>
    payerOf(candidate.person) === payerOf(person)

/** A number has no checksum, so a typo makes it someone else's. Then something else points elsewhere. */
const trustsInvoice = (
  { names }: Books,
  { isCancelled, isPlain, member }: QuotedInvoice,
  candidates: readonly Candidate[],
  entry: Dated,
): boolean => {
  const others = candidates.flatMap((each) =>
    each.signs.some((sign) => sign !== 'invoice' && sign !== 'bareNumber') ? each : [],
  )
  const [own, foreign] = [
    others.filter(isWith(member)),
    others.filter((each) => !isWith(member)(each)),
  ]
  const weightOf = (some: readonly Candidate[]): number =>
    Math.max(0, ...some.map(({ signs }) => strengthOf(signs.filter((sign) => sign !== 'invoice'))))
  if (isCancelled || weightOf(foreign) > Math.max(weightOf(own), wellKnown - 1)) return false
  const sender = wordsOf(entry.name)
  const isOwnFamily = householdOf(member).some(({ lastName }) =>
    wordsOf(lastName).some((word) => sender.includes(word)),
  )
  if (own.length > 0 || isOwnFamily) return true
  const isOtherFamily = sender.some((word) => names.exactly('', word).length > 0)
  const isExpected = openOf(member) > 0 || enteredOf(member, entry, possibleDays).length > 0
  return (
    isPlain &&
    isExpected &&
    !isOtherFamily &&
    !foreign.some(({ person }) => paysExactly(person, entry))
  )
}

export const byInvoice = (
  books: Books,
  invoices: readonly QuotedInvoice[],
  candidates: readonly Candidate[],
  entry: Dated,
): Sure | null =>
  invoices.length > 0 && invoices.every((each) => trustsInvoice(books, each, candidates, entry))
    ? shared(
        'invoice',
        entry.amount,
        invoices.map(({ id, member, total }) => ({ person: member, amount: total, invoice: id })),
      )
    : null

/** The one payer whom the IBAN is known for, unless the text speaks of someone or something else. */
export const payerByIban = (
  books: Books,
  candidates: readonly Candidate[],
  entry: Dated,
): Person | undefined => {
  const [payer, other] = new Set(books.byIban.get(entry.iban ?? '')?.map(payerOf))
  if (!payer || other || /spende|donation|sponsor/i.test(entry.text ?? '')) return undefined
  const strongest = (isOwn: boolean): number =>
    Math.max(
      0,
      ...candidates.filter((each) => isWith(payer)(each) === isOwn).map(({ strength }) => strength),
    )
  if (strongest(false) >= namedInText && strongest(false) > strongest(true)) return undefined
  const own = wordsOf(
    spaced(
      entry.name,
      books.club.name,
      ...householdOf(payer).map(({ displayName }) => displayName),
    ),
  )
  return wordsOf(entry.text).some((word) => books.names.isFirstName(word) && !own.includes(word))
    ? undefined
    : payer
}
