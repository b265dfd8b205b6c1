import type { Id } from '../../../access/actor.ts'
import type { FeePayment } from '../../fees/rows.ts'
import { type BankLine, type Movement, shortHash } from '../read/statement.ts'
import type { EntryState, MatchReason, Suggestion } from '../rows.ts'
import type { Person } from './books.ts'
import { wordsOf } from './names.ts'

/** A payment with its line's day. */
export type Dated = Movement & Pick<BankLine, 'bookedOn' | 'currency'>

export interface Share extends Pick<FeePayment, 'amount' | 'member'> {
  /** Its cycles are paid first. */
  invoice?: Id
}

/** What becomes of an entry, and what has to be booked for that. */
export interface Decision extends EntryState {
  suggestions: Suggestion[]
  memberName: string | null
  shares?: Share[]
  /** Payments that were entered by hand. */
  links?: Id[]
}

export const unmatched: Omit<EntryState, 'status'> = {
  reason: null,
  member: null,
  batch: null,
  position: null,
}

export const unclear = (
  suggested: readonly (Omit<Suggestion, 'member'> & { person?: Person })[] = [],
): Decision => ({
  status: suggested.length > 0 ? 'suggested' : 'open',
  ...unmatched,
  suggestions: suggested.map(({ person, ...rest }) => ({ member: person?.id ?? null, ...rest })),
  memberName: suggested[0]?.person?.displayName ?? null,
})

/** The member stays its suggestion, for when the match is undone. */
export const matched = (
  reason: MatchReason,
  person: Person | undefined,
  more: Partial<Decision> = {},
): Decision => ({
  ...unclear(person ? [{ person, reason }] : []),
  status: 'matched',
  reason,
  member: person?.id ?? null,
  ...more,
})

/**
 * What "ignore always" goes by: the direction, and the IBAN, or else the name, or else the text's words.
 * A hash, so that the rule outlasts the entry's name and text.
 */
export const ruleKeyOf = (
  club: Id,
  { amount, iban, name, text }: Pick<Movement, 'amount' | 'iban' | 'name' | 'text'>,
): string | null => {
  const party = iban ?? wordsOf(name ?? text).join(' ')
  return party ? shortHash(`${club} ${Math.sign(amount)} ${party}`) : null
}
