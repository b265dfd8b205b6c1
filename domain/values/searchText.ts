import { fold } from './text.ts'

/** Hyphens and commas part words, as spaces do. */
const plain = (text: string): string => fold(text.replace(/[\p{Pd},;\p{Cc}\p{Cs}]/gu, ' '))

/** Müller, Mueller and Muller become one word. */
export const searchFold = (text: string): string => plain(text).replace(/([aou])e+/g, '$1')

/**
 * The word, and the word with each one letter left out. Two words share such a key when one letter
 * is wrong, missing, added or swapped with its neighbour, so an index on the keys finds typos.
 */
const withOneLeftOut = (word: string): string[] => {
  const letters = Array.from(word)
  return letters.length < 4
    ? [word]
    : [word, ...letters.map((_, at) => letters.toSpliced(at, 1).join(''))]
}

export interface SearchWord {
  word: string
  /** None for what is not a word of letters, such as a number or an address. */
  typoKeys: string[]
}

export const searchWords = (text: string): SearchWord[] =>
  [...new Set(plain(text).split(' ').filter(Boolean))].map((typed) => {
    const word = searchFold(typed)
    // From both spellings: a typo can make or break an "ue", and would then count twice.
    const keys = /^\p{L}{3,}$/u.test(typed) ? [typed, word].flatMap(withOneLeftOut) : []
    return { word, typoKeys: [...new Set(keys)] }
  })
