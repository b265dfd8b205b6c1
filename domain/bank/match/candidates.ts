import type { Movement } from '../read/statement.ts'
import type { MatchReason } from '../rows.ts'
import {
  type Books,
  householdOf,
  type KnownInvoice,
  openFeesOf,
  openOf,
  payerOf,
  paysExactly,
  type Person,
} from './books.ts'
import type { Dated } from './decision.ts'
import { type Entered, enteredFor } from './entered.ts'
import { wordsOf } from './names.ts'
import { numbersIn } from './references.ts'

/* Whom an entry may be for, the likeliest first. Pure. */

/** What the text says outweighs who has sent it: parents pay for their children. */
const points = {
  nearReference: 95,
  invoice: 85,
  nameInText: 80,
  firstNameInText: 78,
  number: 75,
  typoInText: 66,
  iban: 58,
  sender: 52,
  mixedName: 30,
  initial: 30,
  typoInSender: 28,
  bareNumber: 16,
  lastName: 12,
} as const

type Sign = keyof typeof points

const reasons: Partial<Record<Sign, MatchReason>> = {
  nearReference: 'reference',
  invoice: 'invoice',
  number: 'member_number',
  bareNumber: 'member_number',
  iban: 'iban',
}

export interface Candidate {
  person: Person
  signs: Sign[]
  /** Of the strongest sign alone. */
  strength: number
  reason: MatchReason
  score: number
  /** The part of that which is for the amount. */
  fit: number
}

export const strengthOf = (signs: readonly Sign[]): number =>
  Math.max(0, ...signs.map((sign) => points[sign]))

/** From this strength on, the text names someone. */
export const namedInText: number = points.typoInText
/** From this on it is more than a last name or a typo. */
export const wellKnown: number = points.sender

/** More people of one last name than this make it no hint. */
const maxNamesakes = 30

type Note = (people: readonly Person[], sign: Sign) => void

const noteNames = ({ names }: Books, { name, text }: Movement, note: Note): void => {
  const [sender = [], said = []] = [name, text].map((each) =>
    wordsOf(each).filter(names.isKnown).slice(0, 20),
  )
  const pair = (
    firsts: readonly string[],
    lasts: readonly string[],
    exact: Sign,
    typo?: Sign,
  ): void => {
    for (const first of firsts)
      for (const last of lasts) {
        const found = first === last ? [] : names.exactly(first, last)
        if (first.length === 1)
          note(firsts === lasts && found.length <= maxNamesakes ? found : [], 'initial')
        else if (found.length > 0) note(found, exact)
        else if (typo && first !== last) note(names.nearly(first, last), typo)
      }
  }
  pair(said, said, 'nameInText', 'typoInText')
  pair(
    said.filter((word) => !sender.includes(word)),
    sender,
    'firstNameInText',
    'typoInText',
  )
  pair(sender, sender, 'sender', 'typoInSender')
  pair(sender, said, 'mixedName')
  for (const last of new Set([...sender, ...said])) {
    const found = names.exactly('', last)
    if (found.length <= maxNamesakes) note(found, 'lastName')
  }
}

/** Payments of that day and amount that were entered for the household. */
export const enteredOf = (
  person: Person,
  entry: Dated,
  days?: readonly [number, number],
): Entered[] =>
  enteredFor(
    householdOf(payerOf(person)).flatMap(({ entered }) => entered),
    entry,
    days,
  )

const fitOf = (person: Person, entry: Dated): number => {
  if (enteredOf(person, entry).length > 0 || paysExactly(person, entry)) return 20
  if (openFeesOf(person).some(({ room }) => room === entry.amount)) return 15
  return entry.amount > 0 && openOf(person) > 0 ? 8 : 0
}

export const candidatesFor = (
  books: Books,
  entry: Dated,
  quoted: { near: readonly Person[]; invoices: readonly KnownInvoice[] },
): Candidate[] => {
  const signs = new Map<Person, Set<Sign>>()
  const note: Note = (people, sign) => {
    for (const person of people) signs.set(person, (signs.get(person) ?? new Set<Sign>()).add(sign))
  }
  note(quoted.near, 'nearReference')
  note(
    quoted.invoices.map(({ member }) => member),
    'invoice',
  )
  note(books.byIban.get(entry.iban ?? '')?.slice(0, maxNamesakes) ?? [], 'iban')
  for (const { isLabelled, person } of numbersIn(books, entry))
    note([person], isLabelled ? 'number' : 'bareNumber')
  noteNames(books, entry, note)
  const said = wordsOf(entry.text)
  for (const [person, own] of [...signs]) {
    // Within a household a first name is enough.
    for (const sign of (['iban', 'sender'] as const).filter((each) => own.has(each)))
      for (const named of householdOf(payerOf(person)))
        if (wordsOf(named.firstName).some((word) => said.includes(word)))
          for (const each of [sign, 'firstNameInText'] as const) note([named], each)
  }
  // More than a child owes is for the household.
  for (const [person, own] of [...signs])
    if (person.payer && entry.amount > openOf(person) && openOf(person.payer) > openOf(person))
      for (const sign of own) note([person.payer], sign)
  return [...signs]
    .map(([person, own]) => {
      const sorted = [...own].sort((a, b) => points[b] - points[a])
      const [best = 'lastName', ...rest] = sorted
      const more = rest.reduce(
        (sum, sign) =>
          sum +
          (sign === 'iban' || sign === 'number' || sign === 'bareNumber' ? 12 : points[sign] / 20),
        0,
      )
      const fit = fitOf(person, entry)
      return {
        person,
        signs: sorted,
        strength: points[best],
        reason: reasons[best] ?? 'name',
        fit,
        score: points[best] + (best === 'iban' ? Math.min(more, 5) : more) + fit,
      }
    })
    .sort((a, b) => b.score - a.score)
}
