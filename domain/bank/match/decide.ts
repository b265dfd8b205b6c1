import { spread } from '../../fees/ledger/spread.ts'
import { maxAmount, sumOf } from '../../values/money.ts'
import { type Books, learnIban, openFeesOf, openOf, paysExactly, type Person } from './books.ts'
import { type Candidate, candidatesFor, enteredOf, wellKnown } from './candidates.ts'
import { decideCollection, decideReturn } from './decideDebits.ts'
import { type Dated, type Decision, matched, ruleKeyOf, unclear } from './decision.ts'
import { type Entered, enteredNear, possibleDays } from './entered.ts'
import { invoicesIn, referencesIn } from './references.ts'
import { byInvoice, isWith, payerByIban, shared, type Sure } from './sureSigns.ts'

/* What becomes of an entry. Pure but for `books`, which it keeps in step. Nothing is booked on a guess. */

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
    person.received.push(amount)
  }
  const shares = parts.map(({ person, ...rest }) => ({
    ...rest,
    member: person.id,
  }))
  return matched(reason, first?.person, { shares })
}

/** One transfer for several members, each of whom has their part entered. */
const enteredForAll = (people: readonly Person[], entry: Dated): Entered[] => {
  const own = people.flatMap(({ entered }) => enteredNear(entered, entry).slice(0, 1))
  return people.length > 1 && own.length === people.length && sumOf(own) === entry.amount ? own : []
}

/** The bank has taken back a transfer that is booked, and names its reference or its account. */
const reversed = (books: Books, quoted: readonly Person[], entry: Dated): Decision | null => {
  const named = quoted.length > 0 ? quoted : (books.byIban.get(entry.iban ?? '') ?? [])
  const [person, other] = named.filter(({ received }) => received.includes(-entry.amount))
  if (entry.kind !== 'reversal' || !person || other) return null
  const entered = enteredOf(person, entry)
  if (entered.length > 0) return linked(person, entered)
  person.received.splice(person.received.indexOf(-entry.amount), 1)
  person.open.push({ id: '', room: -entry.amount, dueOn: entry.bookedOn, invoice: null })
  return matched(quoted.length > 0 ? 'reference' : 'iban', person, {
    shares: [{ member: person.id, amount: entry.amount }],
  })
}

const decideTransfer = (books: Books, entry: Dated, isOwnAccount: boolean): Decision => {
  const { near, sure } = referencesIn(books, entry)
  const mayBook = isOwnAccount && entry.amount > 0 && entry.kind !== 'reversal'
  const [takenBack, together] = [
    isOwnAccount && reversed(books, sure, entry),
    enteredForAll(sure, entry),
  ]
  if (takenBack) return takenBack
  if (sure[0] && together.length > 0 && mayBook) return linked(sure[0], together)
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

  const saysFee = /beitrag|fee\b/i.test(entry.text ?? '')
  const isExpected =
    best &&
    best.strength >= wellKnown &&
    (paysExactly(best.person, entry) || (saysFee && entry.amount > 0))
  const isRuledOut =
    books.rules.has(ruleKeyOf(books.club.id, entry) ?? '') &&
    entry.kind !== 'return' &&
    sure.length === 0
  if (payer && mayBook && !isRuledOut && paysExactly(payer, entry))
    return book(books, { reason: 'iban', parts: [{ person: payer, amount: entry.amount }] }, entry)

  // Money that goes out is mostly an expense, also when it goes to a member.
  const isOfFees = entry.amount > 0 || entry.kind !== null || sure.length > 0 || saysFee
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
