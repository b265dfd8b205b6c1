import type { Id } from '../../../access/actor.ts'
import { spread } from '../../fees/ledger/spread.ts'
import { maxAmount, sumOf } from '../../values/money.ts'
import { spaced } from '../../values/text.ts'
import type { MatchReason } from '../rows.ts'
import {
  type Books,
  householdOf,
  learnIban,
  openFeesOf,
  openOf,
  payerOf,
  paysExactly,
  type Person,
} from './books.ts'
import {
  type Candidate,
  candidatesFor,
  enteredOf,
  namedInText,
  strengthOf,
  wellKnown,
} from './candidates.ts'
import { decideCollection, decideReturn } from './decideDebits.ts'
import { type Dated, type Decision, matched, ruleKeyOf, unclear } from './decision.ts'
import { type Entered, possibleDays } from './entered.ts'
import { wordsOf } from './names.ts'
import { invoicesIn, type QuotedInvoice, referencesIn } from './references.ts'

/* What becomes of an entry. Pure but for `books`, which it keeps in step. Nothing is booked on a guess. */

interface Sure {
  reason: MatchReason
  parts: { person: Person; amount: number; invoice?: Id }[]
}

/** One takes it all. Several share it if it is just what they owe. */
const shared = (reason: MatchReason, amount: number, parts: Sure['parts']): Sure | null => {
  const [first, second] = parts
  if (first && !second) return { reason, parts: [{ ...first, amount }] }
  return sumOf(parts) === amount ? { reason, parts: parts.filter((each) => each.amount > 0) } : null
}

const isWith =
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

const byInvoice = (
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
const payerByIban = (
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

const linked = (person: Person, payments: readonly Entered[]): Decision => {
  for (const payment of payments) payment.isTaken = true
  return matched('entered', person, {
    member: payments[0]?.member,
    links: payments.map(({ id }) => id),
  })
}

const maxSuggestions = 3

const suggest = (
  candidates: readonly Pick<Candidate, 'person' | 'reason'>[],
  entry: Dated,
): Decision =>
  unclear(
    candidates.slice(0, maxSuggestions).flatMap(({ person, reason }, at) => {
      // What is too much for their account may have been entered under another day.
      const [payment] =
        at === 0 && entry.amount > openOf(person) ? enteredOf(person, entry, possibleDays) : []
      const isNear = enteredOf(person, entry).length > 0
      return [
        ...(payment && !isNear
          ? [{ person, reason: 'entered' as const, payment: payment.id }]
          : []),
        { person, reason },
      ]
    }),
  )

const book = (books: Books, { parts, reason }: Sure, entry: Dated): Decision => {
  const [first] = parts
  const entered = first && parts.length === 1 ? enteredOf(first.person, entry) : []
  if (first && entered.length > 0) return linked(first.person, entered)
  const isInDoubt = parts.some(
    ({ amount, person }) =>
      amount > openOf(person) && enteredOf(person, { ...entry, amount }, possibleDays).length > 0,
  )
  if (isInDoubt)
    return suggest(
      parts.map(({ person }) => ({ person, reason })),
      entry,
    )
  for (const { amount, person } of parts) {
    spread(amount, openFeesOf(person))
    learnIban(books, entry.iban, person)
  }
  const shares = parts.map(({ person, ...rest }) => ({
    ...rest,
    member: person.id,
    method: 'transfer' as const,
  }))
  return matched(reason, first?.person, { shares })
}

const decideTransfer = (books: Books, entry: Dated, isOwnAccount: boolean): Decision => {
  const { near, sure } = referencesIn(books, entry)
  const mayBook = isOwnAccount && entry.amount > 0 && entry.kind !== 'reversal'
  const byReference =
    sure.length > 0
      ? shared(
          'reference',
          entry.amount,
          sure.map((person) => ({ person, amount: openOf(person) })),
        )
      : null
  if (byReference && mayBook) return book(books, byReference, entry)

  const invoices = invoicesIn(books, entry)
  const candidates = candidatesFor(books, entry, {
    near: [...sure, ...near],
    invoices: invoices.filter(({ isPlain }) => isPlain),
  })
  const quoted = sure.length === 0 && byInvoice(books, invoices, candidates, entry)
  if (quoted && mayBook) return book(books, quoted, entry)

  const [best] = candidates
  const payer = sure.length === 0 ? payerByIban(books, candidates, entry) : undefined
  const isClear =
    best &&
    best.strength >= wellKnown &&
    candidates.every(
      (each) => isWith(best.person)(each) || each.score - each.fit < best.score - best.fit,
    )
  const known = payer ?? (isClear ? best.person : undefined)
  const entered = known && isOwnAccount && entry.kind === null ? enteredOf(known, entry) : []
  if (known && entered.length > 0) return linked(known, entered)

  const isExpected = best && best.strength >= wellKnown && paysExactly(best.person, entry)
  const isRuledOut =
    books.rules.has(ruleKeyOf(books.club.id, entry) ?? '') &&
    entry.kind !== 'return' &&
    sure.length === 0
  if (payer && mayBook && !isRuledOut && paysExactly(payer, entry))
    return book(books, { reason: 'iban', parts: [{ person: payer, amount: entry.amount }] }, entry)

  // Money that goes out is mostly an expense, also when it goes to a member.
  const isOfFees =
    entry.amount > 0 ||
    entry.kind !== null ||
    sure.length > 0 ||
    /beitrag|fee\b/i.test(entry.text ?? '')
  const decision = suggest(
    isOfFees ? candidates.filter(({ score }) => score >= Math.max(20, (best?.score ?? 0) / 2)) : [],
    entry,
  )
  return isRuledOut && !isExpected
    ? { ...decision, status: 'ignored', reason: 'always', memberName: null }
    : decision
}

/** On an account that is not known as the club's, only our own debits are booked. */
export const decide = (books: Books, entry: Dated, isOwnAccount: boolean): Decision => {
  if (entry.currency !== books.club.currency) return unclear()
  const ofDebits = entry.amount > 0 ? decideCollection(books, entry) : decideReturn(books, entry)
  if (ofDebits?.status === 'matched' || ofDebits?.status === 'open') return ofDebits
  if (Math.abs(entry.amount) > maxAmount) return ofDebits ?? unclear()
  return ofDebits && (entry.amount < 0 || referencesIn(books, entry).sure.length === 0)
    ? ofDebits
    : decideTransfer(books, entry, isOwnAccount)
}
