import { addTo } from '../../values/json.ts'
import { searchFold, searchWords } from '../../values/searchText.ts'

/* Finds members by the words of an entry. Its cost does not grow with the club, only with the namesakes. */

export interface Named {
  firstName: string | null
  lastName: string | null
  organization: string | null
}

const fillers = new Set(
  'von van der den des de del di da du la le zu zum zur ten ter el al und and fur for the ev gmbh dr'.split(
    ' ',
  ),
)

/** These are close to names, and no typos of them. */
const everyday = new Set(
  'januar februar marz april mai juni juli august jahr beitrag mitglied verein kind sohn rate rest year june july'.split(
    ' ',
  ),
)

/** Folded. Words that a line break has glued together are parted where a capital shows it. */
export const wordsOf = (text: string | null): string[] => {
  const both =
    text && /\p{Ll}\p{Lu}/u.test(text)
      ? `${text} ${text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')}`
      : (text ?? '')
  return [...new Set(searchFold(both).match(/\p{L}+/gu))].filter((word) => !fillers.has(word))
}

/** An organization goes by its longest word, and its others stand in for first names. */
export const namesOf = ({
  firstName,
  lastName,
  organization,
}: Named): { first: string[]; last: string[] }[] => {
  const [longest, ...others] = wordsOf(organization).sort((a, b) => b.length - a.length)
  return [
    { first: wordsOf(firstName), last: wordsOf(lastName) },
    ...(longest ? [{ first: others, last: [longest] }] : []),
  ]
}

export interface NameIndex<Person> {
  add: (person: Person) => void
  isFirstName: (word: string) => boolean
  /** `first` is a first name, an initial, or '' for anyone of that last name. */
  exactly: (first: string, last: string) => readonly Person[]
  /** With one letter wrong in one of the two. */
  nearly: (first: string, last: string) => Person[]
  /** Whether it is a name of someone, or close to one. */
  isKnown: (word: string) => boolean
}

export const newNameIndex = <Person extends Named>(): NameIndex<Person> => {
  const people = new Map<string, Person[]>()
  const [firstNames, vocabulary] = [new Set<string>(), new Set<string>()]
  const byTypo = new Map<string, string[]>()
  const close = new Map<string, string[]>()
  const keysOf = (word: string): string[] => searchWords(word)[0]?.typoKeys ?? []
  const learn = (word: string): void => {
    if (!vocabulary.has(word)) for (const key of keysOf(word)) addTo(byTypo, key, word)
    vocabulary.add(word)
  }
  const closeTo = (word: string): string[] => {
    const words =
      close.get(word) ??
      (everyday.has(word) || word.length > 40
        ? []
        : [...new Set(keysOf(word).flatMap((key) => byTypo.get(key) ?? []))].filter(
            (each) => each !== word,
          ))
    close.set(word, words)
    return words
  }
  const exactly = (first: string, last: string): readonly Person[] =>
    people.get(`${first} ${last}`) ?? []
  return {
    add: (person) => {
      const keys = new Set<string>()
      for (const { first, last } of namesOf(person)) {
        for (const word of [...first, ...last]) learn(word)
        for (const word of last)
          for (const given of ['', ...first, first[0]?.[0] ?? '']) keys.add(`${given} ${word}`)
      }
      for (const word of wordsOf(person.firstName))
        if (!everyday.has(word) && word.length > 2) firstNames.add(word)
      for (const key of keys) addTo(people, key, person)
    },
    isFirstName: (word) => firstNames.has(word),
    isKnown: (word) => word.length === 1 || vocabulary.has(word) || closeTo(word).length > 0,
    exactly,
    nearly: (first, last) => [
      ...(vocabulary.has(last) ? closeTo(first).flatMap((each) => exactly(each, last)) : []),
      ...(vocabulary.has(first) ? closeTo(last).flatMap((each) => exactly(first, each)) : []),
    ],
  }
}
