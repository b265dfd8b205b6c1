import type { Id } from '../../access/actor.ts'
import { optionLabels } from '../../translations/labels.ts'
import type { ClubRow } from '../store/records.ts'
import type { ImportProblem } from '../tables/importProblem.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { Movement, Period } from './read/statement.ts'

/** Why an entry is matched or ignored, or why a member is suggested. */
export type MatchReason = keyof typeof optionLabels.matchReason

export interface Suggestion {
  /** Null where a batch is suggested. */
  member: Id | null
  reason: MatchReason
  batch?: Id
  /** One that was entered by hand, and may be this money. */
  payment?: Id
}

export interface BankEntry
  extends
    ClubRow,
    Pick<Movement, 'amount' | 'endToEndId' | 'iban' | 'kind' | 'name' | 'returnCode' | 'text'> {
  statement: Id
  account: string | null
  bookedOn: CalendarDate
  currency: string
  status: 'ignored' | 'matched' | 'open' | 'suggested'
  reason: MatchReason | null
  /** Of an entry that is split, the first. */
  member: Id | null
  suggestions: Suggestion[] | null
  /** The batch that it pays or returns, and the place of the one debit where it is about one. */
  batch: Id | null
  position: number | null
}

/** What matching and ignoring change. */
export type EntryState = Pick<BankEntry, 'batch' | 'member' | 'position' | 'reason' | 'status'>

export type PreviewedEntry = Pick<
  BankEntry,
  'amount' | 'bookedOn' | 'currency' | 'name' | 'reason' | 'returnCode' | 'status' | 'text'
> & {
  /** Whom it would go to, or who is suggested first. */
  memberName: string | null
}

export interface BankStatement extends ClubRow {
  fileName: string
  status: 'done' | 'failed' | 'previewed' | 'running' | 'undone'
  /** In percent. */
  progress: number
  format: string
  currency: string
  periodStart: CalendarDate | null
  periodEnd: CalendarDate | null
  /** As the import left them. `new` is the sum of the last four. A batch's details count one by one, but in `booked`. */
  counts: Record<
    | 'booked'
    | 'duplicates'
    | 'ignored'
    | 'matched'
    | 'new'
    | 'open'
    | 'pending'
    | 'statements'
    | 'suggested',
    number
  >
  credits: number
  debits: number
  problems: ImportProblem[] | null
  notes: ImportProblem[] | null
  /** One for each statement in the file, by which the next finds a gap. */
  periods: Period[] | null
  preview: PreviewedEntry[] | null
  finishedAt: string | null
}

declare module '../store/records.ts' {
  interface Rows {
    'bank-statements': BankStatement
    'bank-entries': BankEntry
  }
}
