import { problems } from '../../translations/problems.ts'
import type { Phrase, PhraseValues } from '../../translations/say.ts'
import { isOneLine, isStorable } from './text.ts'

/** What is wrong with a value, in no language yet. */
export interface Problem {
  phrase: Phrase
  values?: PhraseValues
}

export const problemWithLine = (text: string, max: number): Problem | null => {
  if (!isStorable(text)) return { phrase: problems.badCharacters }
  if (!isOneLine(text)) return { phrase: problems.oneLine }
  return text.length > max ? { phrase: problems.tooLong, values: { max } } : null
}

export const problemUnless = (isFine: boolean, phrase: Phrase): Problem | null =>
  isFine ? null : { phrase }
