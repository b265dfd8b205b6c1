import type { Id } from '../../../access/actor.ts'
import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { addTo } from '../../values/json.ts'
import { sumOf } from '../../values/money.ts'
import type { Dated } from '../match/decision.ts'
import type { BankFile } from '../read/readStatements.ts'
import { isSameAccount, maxCharges, type Statement } from '../read/statement.ts'
import { canBeSame, isSameByValueDate, type Origin, type Seen, skeleton } from './sameness.ts'

/*
 * Which of a file's payments are new. No id is the same in every format, so a payment is known by its
 * account, day and amount, unless something else tells two apart. Each known one stands for one at most. Pure.
 */

export type NewEntry = Dated & Seen

type Key = (each: Seen) => string

const onDay: Key = ({ amount, bookedOn, currency }) => `${amount} ${currency} ${bookedOn}`
const onValueDay: Key = (each) => onDay({ ...each, bookedOn: each.origin.valueOn ?? '' })

/** The closest likeness first, so that a loose one takes nobody's twin. */
const likenesses: Key[] = [
  (each) =>
    `${each.origin.bankReference ?? ''} ${each.iban ?? ''} ${skeleton(each.name)} ${skeleton(each.text)}`,
  (each) => `${each.iban ?? ''} ${skeleton(each.name)} ${skeleton(each.text)}`,
  (each) => each.iban ?? skeleton(each.name),
  (each) => skeleton(each.name),
  () => '',
]

/** A return of one of our debits has the banks' charges in one format, and not in another. */
const asReturn: Key = ({ amount, bookedOn, endToEndId }) =>
  `${bookedOn} ${amount < 0 && endToEndId ? JSON.stringify(ourDebitIn(endToEndId)) : amount}`

const isSameReturn = (one: Seen, other: Seen): boolean =>
  one.amount < 0 &&
  ourDebitIn(one.endToEndId)?.position != null &&
  one.origin.source !== other.origin.source &&
  Math.abs(one.amount - other.amount) <= Math.min(maxCharges, -one.amount / 2)

/** Takes the pairs out of both sets. */
const pairUp = async <Fresh extends Seen>(
  fresh: Set<Fresh>,
  known: Set<Seen>,
  [freshKey, knownKey]: [Key, Key],
  fits: (one: Fresh, other: Seen) => boolean = canBeSame,
): Promise<[Fresh, Seen][]> => {
  const pairs: [Fresh, Seen][] = []
  const byKey = new Map<string, Seen[]>()
  if (fresh.size > 0) await forEachInTurns([...known], (each) => addTo(byKey, knownKey(each), each))
  await forEachInTurns(byKey.size > 0 ? [...fresh] : [], (one) => {
    const others = byKey.get(freshKey(one)) ?? []
    const at = others.findLastIndex((other) => fits(one, other))
    const [twin] = at === -1 ? [] : others.splice(at, 1)
    if (!twin) return
    fresh.delete(one)
    known.delete(twin)
    pairs.push([one, twin])
  })
  return pairs
}

/** Each line that has several parts, as one payment. */
const sumsOf = <Part extends Seen>(parts: Iterable<Part>): Map<Seen, Part[]> => {
  const lines = new Map<string, Part[]>()
  for (const part of parts)
    if (part.origin.sum !== undefined)
      addTo(lines, `${part.statement ?? ''} ${part.origin.line}`, part)
  return new Map(
    [...lines.values()].flatMap((own) =>
      own[0] && sumOf(own) === own[0].origin.sum
        ? [[{ ...own[0], amount: sumOf(own) }, own] as const]
        : [],
    ),
  )
}

const isBareSum = (single: Seen, sum: Seen): boolean =>
  single.origin.sum === undefined &&
  isSameAccount(single.account, sum.account) &&
  (single.iban === null || single.iban === single.account)

/** Returns the sums that were known, and that the new payments are the details of. */
const dropKnown = async (fresh: Set<NewEntry>, known: Set<Seen>): Promise<Seen[]> => {
  for (const likeness of likenesses) {
    const key: Key = (each) => `${onDay(each)} ${likeness(each)}`
    await pairUp(fresh, known, [key, key])
  }
  for (const keys of [
    [onDay, onValueDay],
    [onValueDay, onDay],
  ] as [Key, Key][])
    await pairUp(fresh, known, keys, isSameByValueDate)
  if ([...fresh].some(({ amount, endToEndId }) => amount < 0 && endToEndId))
    await pairUp(fresh, known, [asReturn, asReturn], isSameReturn)
  await pairUp(fresh, new Set(sumsOf(known).keys()), [onDay, onDay], isBareSum)
  const sums = sumsOf(fresh)
  const itemised = await pairUp(new Set(sums.keys()), known, [onDay, onDay], (sum, single) =>
    isBareSum(single, sum),
  )
  return itemised.flatMap(([sum, single]) => {
    if (single.status !== 'matched') return single
    for (const part of sums.get(sum) ?? []) fresh.delete(part)
    return []
  })
}

/** Statements that cannot overlap: those of one file unless it repeats one, and those whose balances follow on. */
const inRuns = (statements: BankFile['statements']): Statement[][] => {
  const runs: Statement[][] = []
  const starts = new Set<string>()
  for (const [at, each] of statements.entries()) {
    const [last, start] = [
      statements[at - 1],
      `${each.account ?? ''} ${each.from ?? ''} ${each.opening ?? ''}`,
    ]
    const hasMoved = each.opening !== null && each.opening !== each.closing
    const follows = hasMoved && last?.closing === each.opening && last.source === each.source
    if (!follows && (last?.file !== each.file || (hasMoved && starts.has(start)))) runs.push([])
    if (hasMoved) starts.add(start)
    runs.at(-1)?.push(each)
  }
  return runs
}

export interface SortedOut {
  /** By their day, and within it what comes in first. */
  fresh: NewEntry[]
  duplicates: number
  /** Stored sums whose details are among the new. */
  itemised: Id[]
}

export const sortOut = async (
  statements: BankFile['statements'],
  stored: readonly Seen[],
): Promise<SortedOut> => {
  const byDay = new Map<string | null, Seen[]>()
  const [kept, gone] = [new Set<NewEntry>(), new Set<Seen>()]
  const remember = (each: Seen): void => {
    for (const day of new Set([each.bookedOn, each.origin.valueOn ?? each.bookedOn]))
      addTo(byDay, day, each)
  }
  for (const each of stored) remember(each)
  let [line, count] = [0, 0]
  for (const run of inRuns(statements)) {
    const entries = run.flatMap(({ account, closing, lines, opening, source }) =>
      lines.flatMap(({ amount, bankReference, bookedOn, currency, parts, valueOn }) => {
        const origin: Origin = {
          ...(opening !== null &&
            closing !== null &&
            opening !== closing && { balances: [opening, closing] }),
          source,
          bankReference,
          valueOn,
          line: ++line,
          ...(parts.length > 1 && { sum: amount }),
        }
        return parts.flatMap((part) =>
          part.amount === 0 ? [] : { ...part, account, bookedOn, currency, origin },
        )
      }),
    )
    count += entries.length
    const days = new Set(entries.flatMap(({ bookedOn, origin }) => [bookedOn, origin.valueOn]))
    const [fresh, known] = [
      new Set(entries),
      new Set([...days].flatMap((day) => byDay.get(day) ?? []).filter((each) => !gone.has(each))),
    ]
    for (const sum of await dropKnown(fresh, known)) gone.add(sum)
    for (const each of fresh) {
      kept.add(each)
      remember(each)
    }
  }
  const fresh = [...kept]
    .filter((each) => !gone.has(each))
    .sort((a, b) =>
      a.bookedOn === b.bookedOn
        ? Math.sign(b.amount) - Math.sign(a.amount)
        : a.bookedOn < b.bookedOn
          ? -1
          : 1,
    )
  return {
    fresh,
    duplicates: count - fresh.length,
    itemised: [...gone].flatMap(({ id }) => id ?? []),
  }
}
