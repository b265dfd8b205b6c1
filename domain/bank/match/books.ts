import type { Id } from '../../../access/actor.ts'
import type { DebitBatch } from '../../fees/rows.ts'
import type { DebitKey } from '../../fees/sepa/closeDebits.ts'
import type { Club } from '../../store/records.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { addTo } from '../../values/json.ts'
import type { BankEntry } from '../rows.ts'
import type { Entered } from './entered.ts'
import type { Named, NameIndex } from './names.ts'

/* What matching knows of a club. An import reads it once, and keeps it in step as it decides. */

export interface OpenFee {
  id: Id
  room: number
  dueOn: CalendarDate
  invoice: Id | null
}

export interface Person extends Named {
  id: Id
  displayName: string
  /** Null for someone who pays for themselves. */
  payer: Person | null
  dependants: Person[]
  /** Their own, the oldest first. */
  open: OpenFee[]
  /** Payments on their account that no entry has yet. */
  entered: Entered[]
  /** The amounts of their transfers that entries have, which a bank may yet take back. */
  received: number[]
}

export interface KnownInvoice {
  id: Id
  member: Person
  total: number
  isCancelled: boolean
}

export interface KnownDebit extends DebitKey {
  of: KnownBatch
  amount: number
  payer: Person | undefined
  isReturned: boolean
  /** The day of the entry that has paid it alone. */
  creditedOn: CalendarDate | null
  hasReturnEntry: boolean
}

export interface KnownBatch extends Pick<
  DebitBatch,
  'collectionDate' | 'count' | 'id' | 'reference' | 'status' | 'total'
> {
  debits: Map<number, KnownDebit>
  /** The day of the entry that has paid it whole. */
  creditedOn: CalendarDate | null
}

export interface Books {
  club: Club
  returnFee: number
  names: NameIndex<Person>
  byNumber: Map<string, Person>
  /** By the twelve signs of a payment reference. */
  byReference: Map<string, Person>
  /** By each half of those, for one with a typo. */
  byHalfReference: Map<string, Person>
  byIban: Map<string, Person[]>
  invoices: Map<string, KnownInvoice>
  batches: Map<string, KnownBatch>
  /** By a mandate's reference in capitals, and by its IBAN. */
  debitsOf: Map<string, KnownDebit[]>
  /** Of what is always ignored. */
  rules: Set<string>
}

export const payerOf = (person: Person): Person => person.payer ?? person

/** They and those whom they pay for. */
export const householdOf = (person: Person): Person[] => [person, ...person.dependants]

export const openFeesOf = (person: Person): OpenFee[] =>
  householdOf(person).flatMap(({ open }) => open)

export const openOf = (person: Person, dueBy = '9999'): number =>
  openFeesOf(person).reduce((sum, { dueOn, room }) => sum + (dueOn <= dueBy ? room : 0), 0)

/** All that is open, or all that was due on that day. */
export const paysExactly = (
  person: Person,
  { amount, bookedOn }: Pick<BankEntry, 'amount' | 'bookedOn'>,
): boolean => amount === openOf(person) || amount === openOf(person, bookedOn)

export const learnIban = (books: Books, iban: string | null, person: Person | undefined): void => {
  if (iban && person && iban !== books.club.sepa.iban && !books.byIban.get(iban)?.includes(person))
    addTo(books.byIban, iban, person)
}

export const numberKey = (number: string): string =>
  number
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replace(/^0+/, '')
