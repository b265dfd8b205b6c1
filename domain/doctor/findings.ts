import type { checkLabels, verdictLabels } from '../../translations/doctor.ts'
import type { Phrase, PhraseValues } from '../../translations/say.ts'

export type Check = keyof typeof checkLabels
export type Verdict = keyof typeof verdictLabels

export interface Finding {
  check: Check
  verdict: Verdict
  text: string
  /** What to do. Only a finding that is fine has none. */
  advice?: string
}

/** A finding before it is put into words. `at` among its values is an instant. */
export type Found =
  | [verdict: 'ok', words: { text: Phrase }, values?: PhraseValues]
  | [verdict: 'fault' | 'warning', words: { advice: Phrase; text: Phrase }, values?: PhraseValues]
