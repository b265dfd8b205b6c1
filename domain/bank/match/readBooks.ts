import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { cyclesWithMembers, isOutside, openAmount } from '../../fees/feeCycles.ts'
import { feeSettingsOf } from '../../fees/feeSettings.ts'
import { spread } from '../../fees/ledger/spread.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { namedTable, query, queryValues, table } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { addTo } from '../../values/json.ts'
import type { BankEntry } from '../rows.ts'
import { bankLinks, formerReferenceTable } from '../tables.ts'
import {
  type Books,
  type KnownBatch,
  type KnownDebit,
  type KnownInvoice,
  learnIban,
  numberKey,
  type OpenFee,
  openFeesOf,
  type Person,
} from './books.ts'
import { possibleDays, readEntered } from './entered.ts'
import { type Named, newNameIndex } from './names.ts'

type People = Map<Id | null, Person>

const readPeople = async (req: PayloadRequest, books: Books): Promise<People> => {
  const { organization, payer, paymentReference } = laterColumns(req, 'members')
  const rows = await query(req)<
    Named &
      Pick<Person, 'displayName' | 'id'> & {
        payer: Id | null
        number: string | null
        references: (string | null)[]
        isErased: boolean
      }
  >`select id, first_name as "firstName", last_name as "lastName", ${organization} as organization, display_name as "displayName",
      ${payer} as payer, member_number as number, erased_at is not null as "isErased",
      array[${paymentReference}] || array(select reference from ${namedTable(req.payload, formerReferenceTable)} where member_id = m.id) as "references"
    from ${table(req, 'members')} m where club_id = ${books.club.id} order by sort_name, id`
  const people: People = new Map()
  await forEachInTurns(rows, ({ isErased, number, references, ...row }) => {
    const person = { ...row, payer: null, dependants: [], open: [], entered: [], received: [] }
    people.set(row.id, person)
    if (!isErased) books.names.add(person)
    if (number) books.byNumber.set(numberKey(number), person)
    for (const code of references.flatMap((reference) => reference?.slice(4) ?? [])) {
      books.byReference.set(code, person)
      books.byHalfReference.set(code.slice(0, 6), person).set(code.slice(6), person)
    }
  })
  for (const row of rows) {
    const [person, paying] = [people.get(row.id), people.get(row.payer)]
    if (!person || !paying) continue
    person.payer = paying
    paying.dependants.push(person)
  }
  return people
}

const readAccounts = async (
  req: PayloadRequest,
  { club, invoices }: Books,
  people: People,
  since: CalendarDate,
): Promise<void> => {
  const { dueOn, invoice } = laterColumns(req, 'fee-cycles')
  const fees = await query(req)<OpenFee & { member: Id }>`
    select c.id, m.id as member, ${openAmount(req)}::float8 as room, coalesce(c.${dueOn}, c.period_start) as "dueOn", c.${invoice} as invoice
    from ${cyclesWithMembers(req)} where c.club_id = ${club.id} and c.status = 'unpaid' and not ${isOutside(req)} order by c.period_start, c.id`
  for (const fee of fees) people.get(fee.member)?.open.push(fee)
  const credits = await query(req)<{
    member: Id
    credit: number
  }>`select member_id as member, sum(credit)::float8 as credit
    from ${table(req, 'fee-payments')} where club_id = ${club.id} and credit <> 0 group by 1`
  for (const { credit, member } of credits) {
    const person = people.get(member)
    if (person) spread(credit, openFeesOf(person))
  }
  for (const payment of await readEntered(req, { club: club.id, since }))
    people.get(payment.member)?.entered.push(payment)
  const received = await query(req)<{
    member: Id
    amount: number
  }>`select p.member_id as member, p.amount::float8
    from ${table(req, 'fee-payments')} p join ${bankLinks(req)} l on l.payment_id = p.id
    where p.club_id = ${club.id} and p.paid_on >= ${since} and p.amount > 0 and p.reversed_on is null
      and not exists (select from ${table(req, 'fee-payments')} r where r.member_id = p.member_id and r.amount < 0 and r.paid_on >= p.paid_on)`
  for (const { amount, member } of received) people.get(member)?.received.push(amount)
  const issued = await query(req)<Omit<KnownInvoice, 'member'> & { member: Id; number: string }>`
    select id, number, member_id as member, total::float8, cancelled_on is not null as "isCancelled"
    from ${table(req, 'fee-invoices')} where club_id = ${club.id}`
  for (const each of issued) {
    const member = people.get(each.member)
    if (member) invoices.set(each.number, { ...each, member })
  }
}

/** Nothing is taught apart: an IBAN is known from mandates and from the entries that are matched, for as long as they are. */
const readIbans = async (req: PayloadRequest, books: Books, people: People): Promise<void> => {
  const [club, entries] = [books.club.id, table(req, 'bank-entries')]
  const known = await query(req)<{ iban: string; member: Id }>`
    select iban, member_id as member from ${table(req, 'mandates')} where club_id = ${club}
    union select e.iban, p.member_id from ${entries} e join ${bankLinks(req)} l on l.entry_id = e.id
      join ${table(req, 'fee-payments')} p on p.id = l.payment_id where e.club_id = ${club} and e.iban is not null and e.amount > 0
    order by 2`
  for (const { iban, member } of known) learnIban(books, iban, people.get(member))
  books.rules = new Set(
    await queryValues(
      req,
    )<string>`select distinct rule_key from ${entries} where club_id = ${club} and rule_key is not null`,
  )
}

/** A debit can be reclaimed for thirteen months. */
const readBatches = async (
  req: PayloadRequest,
  books: Books,
  people: People,
  since: CalendarDate,
): Promise<void> => {
  const batches = await query(req)<Omit<KnownBatch, 'creditedOn' | 'debits'>>`
    select id, reference, status, collection_date as "collectionDate", count::int, total::float8 from ${table(req, 'debit-batches')}
    where club_id = ${books.club.id} and (collection_date >= ${addDays(since, -330)} or status = 'open') order by collection_date, id`
  for (const batch of batches) {
    const of: KnownBatch = { ...batch, creditedOn: null, debits: new Map() }
    books.batches.set(batch.reference, of)
    const debits = await query(req)<
      Pick<KnownDebit, 'amount' | 'isReturned' | 'position'> & {
        payer: Id | null
        keys: (string | null)[]
      }
    >`
      select d.position, sum(d.amount)::float8 as amount, coalesce(d.payer_id, n.member_id) as payer,
        d.return_reason is not null as "isReturned", array[upper(n.reference), n.iban] as keys
      from ${debitRows(req)} d left join ${table(req, 'mandates')} n on n.id = d.mandate_id where d.batch_id = ${batch.id} group by 1, 3, 4, 5`
    for (const { keys, payer, ...row } of debits) {
      const debit = {
        ...row,
        of,
        batch: of.id,
        payer: people.get(payer),
        creditedOn: null,
        hasReturnEntry: false,
      }
      of.debits.set(row.position, debit)
      for (const key of new Set(keys)) if (key) addTo(books.debitsOf, key, debit)
    }
    const seen = await query(req)<Pick<BankEntry, 'amount' | 'bookedOn' | 'position'>>`
      select amount::float8, booked_on as "bookedOn", position::int from ${table(req, 'bank-entries')} where batch_id = ${batch.id}`
    for (const { amount, bookedOn, position } of seen) {
      const debit = of.debits.get(position ?? 0)
      if (amount > 0) (debit ?? of).creditedOn = bookedOn
      else if (debit) debit.hasReturnEntry = true
    }
  }
}

/** For entries from a day on. */
export const readBooks = async (
  req: PayloadRequest,
  club: Club,
  from: CalendarDate,
): Promise<Books> => {
  const books: Books = {
    club,
    returnFee: feeSettingsOf(req, club).returnFee,
    names: newNameIndex(),
    byNumber: new Map(),
    byReference: new Map(),
    byHalfReference: new Map(),
    byIban: new Map(),
    invoices: new Map(),
    batches: new Map(),
    debitsOf: new Map(),
    rules: new Set(),
  }
  const [people, since] = [await readPeople(req, books), addDays(from, possibleDays[0])]
  await readAccounts(req, books, people, since)
  await readIbans(req, books, people)
  await readBatches(req, books, people, since)
  return books
}
