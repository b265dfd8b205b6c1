import { spread } from '../../fees/ledger/spread.ts'
import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import { daysBetween } from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { maxCharges } from '../read/statement.ts'
import { type Books, type KnownBatch, type KnownDebit, openFeesOf } from './books.ts'
import { type Dated, type Decision, matched, unclear } from './decision.ts'

/* Entries that are about our own direct debits. Each function gives null for one that is not. */

const keyOf = ({ batch, position }: KnownDebit): Partial<Decision> => ({ batch, position })

const debitNamed = (books: Books, text: string | null): KnownDebit | undefined => {
  const ours = ourDebitIn(text)
  return books.batches.get(ours?.reference ?? '')?.debits.get(ours?.position ?? 0)
}

/** The fees of a batch that was cancelled here are open, though the bank had the file. */
const payAllTheSame = (batch: KnownBatch, debits: Iterable<KnownDebit>): void => {
  for (const { amount, creditedOn, payer } of batch.status === 'cancelled' ? debits : [])
    if (payer && !(creditedOn ?? batch.creditedOn)) spread(amount, openFeesOf(payer))
}

const creditOfDebit = (debit: KnownDebit, entry: Dated): Decision => {
  const { amount, of, payer } = debit
  // A statement may have the batch's sum and a notice its debits. Weeks later it is someone's own transfer.
  const isAnother =
    debit.creditedOn !== null ||
    (of.creditedOn !== null && Math.abs(daysBetween(of.creditedOn, entry.bookedOn)) > 5)
  if (amount !== entry.amount || isAnother || entry.kind === 'reversal')
    return unclear(payer ? [{ person: payer, reason: 'debit' }] : [])
  payAllTheSame(of, [debit])
  debit.creditedOn = entry.bookedOn
  return matched('debit', payer, {
    ...keyOf(debit),
    suggestions: [{ member: null, reason: 'debit', batch: of.id }],
  })
}

/** Some banks take off what was refused before the day. */
const isTotalOf = ({ debits, total }: KnownBatch, amount: number): boolean =>
  amount === total ||
  (amount < total &&
    amount === total - sumOf([...debits.values()].filter(({ isReturned }) => isReturned)))

const creditOfBatch = (batch: KnownBatch, entry: Dated): Decision => {
  payAllTheSame(batch, batch.debits.values())
  batch.creditedOn = entry.bookedOn
  return matched('batch', undefined, {
    batch: batch.id,
    suggestions: [{ member: null, reason: 'batch', batch: batch.id }],
  })
}

const suggestBatches = (batches: readonly KnownBatch[]): Decision | null =>
  batches.length > 0 ? unclear(batches.map(({ id }) => ({ reason: 'batch', batch: id }))) : null

export const decideCollection = (books: Books, entry: Dated): Decision | null => {
  const debit =
    debitNamed(books, entry.endToEndId) ??
    (entry.kind === 'collection' ? debitNamed(books, entry.text) : undefined)
  if (debit) return creditOfDebit(debit, entry)
  const named = [entry.batch, entry.endToEndId, entry.text].flatMap(
    (text) => books.batches.get(ourDebitIn(text)?.reference ?? '') ?? [],
  )[0]
  const isNobodys = entry.iban === null || entry.iban === books.club.sepa.iban
  if (
    named?.creditedOn === null &&
    entry.kind !== 'reversal' &&
    (isNobodys || entry.batch !== null)
  )
    return isTotalOf(named, entry.amount)
      ? creditOfBatch(named, entry)
      : isNobodys
        ? suggestBatches([named])
        : null
  if (named || entry.kind === 'reversal' || !(isNobodys || entry.kind === 'collection')) return null
  const fitting = [...books.batches.values()].filter(
    (batch) =>
      batch.creditedOn === null &&
      batch.status !== 'cancelled' &&
      batch.total === entry.amount &&
      Math.abs(daysBetween(batch.collectionDate, entry.bookedOn) - 4) <= 10,
  )
  const [only, other] = fitting
  if (only && !other && entry.kind === 'collection') return creditOfBatch(only, entry)
  // With a name, a batch of one looks like that member's transfer.
  return suggestBatches(fitting.filter(({ count }) => count > 1 || entry.name === null))
}

/** Without its end-to-end id, a return still has its mandate or its IBAN. */
const debitsFitting = (books: Books, entry: Dated): KnownDebit[] => {
  const used =
    books.debitsOf.get(entry.mandate?.toUpperCase() ?? '') ??
    books.debitsOf.get(entry.iban ?? '') ??
    []
  const age = ({ of }: KnownDebit): number => daysBetween(of.collectionDate, entry.bookedOn)
  const possible = used.filter(
    (debit) =>
      !debit.hasReturnEntry &&
      debit.of.status !== 'cancelled' &&
      age(debit) >= -14 &&
      debit.amount <= -entry.amount &&
      -entry.amount <= debit.amount + maxCharges &&
      (entry.original === null ||
        entry.original === -entry.amount ||
        entry.original === debit.amount),
  )
  // A bank refuses within days. Only the payer can take weeks.
  const fresh = possible.filter(
    (debit) => age(debit) <= 14 && !['MD01', 'MD06'].includes(entry.returnCode ?? ''),
  )
  return fresh.length > 0 ? fresh : possible
}

export const decideReturn = (books: Books, entry: Dated): Decision | null => {
  const isReturn = entry.kind === 'return'
  const named =
    debitNamed(books, entry.endToEndId) ?? (isReturn ? debitNamed(books, entry.text) : undefined)
  const fitting = named ? [named] : isReturn ? debitsFitting(books, entry) : []
  const [debit, other] = fitting
  if (!debit) return null
  // Some banks book their charge apart, with the debit's references.
  if (debit.hasReturnEntry || -entry.amount < debit.amount / 2) return unclear()
  const { amount, isReturned, payer } = debit
  if (other || amount > -entry.amount || debit.of.status === 'cancelled')
    return unclear(
      [...new Set(fitting.flatMap((each) => each.payer ?? []))].map((person) => ({
        person,
        reason: 'return',
      })),
    )
  if (!isReturned)
    payer?.open.push({
      id: '',
      room: amount + books.returnFee,
      dueOn: entry.bookedOn,
      invoice: null,
    })
  Object.assign(debit, { isReturned: true, hasReturnEntry: true })
  return { ...matched('return', payer, keyOf(debit)), reason: isReturned ? 'entered' : 'return' }
}
