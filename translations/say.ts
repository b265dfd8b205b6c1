/** `en`, `de`, or one that the host has added. */
export type Language = string

/** One text in each language, and under `du` in informal German. Payload takes this shape as a label. */
export type Phrase = Readonly<Record<Language, string> & { en: string; de: string }>

export type PhraseValues = Readonly<Record<string, number | string>>

/** German with "du". It is spoken, and never stored. */
export const informalGerman = 'de-x-du'

/** Fills `{name}` placeholders in one pass, so braces inside a value stay as they are. */
export const say = (language: Language, phrase: Phrase, values: PhraseValues = {}): string => {
  const text = language === informalGerman ? (phrase.du ?? phrase.de) : phrase[language]
  return (text ?? phrase.en).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(values[name] ?? placeholder),
  )
}

export type Speaker = (phrase: Phrase, values?: PhraseValues) => string

export const speaker =
  (language: Language): Speaker =>
  (phrase, values) =>
    say(language, phrase, values)

export const nameOfLanguage = (language: Language, spokenIn: Language): string =>
  new Intl.DisplayNames(spokenIn, { type: 'language' }).of(language) ?? language

/*
 * Every text has a key, under which a host can replace it or translate it. The host's words are
 * written into the phrases themselves, because Payload reads those as labels. So they hold for the
 * whole process.
 */

const phrases = new Map<string, { own: Phrase; spoken: Record<string, string> }>()

const hostTexts = new Map<Language, Map<string, string>>()

const reword = (key: string): void => {
  const { own, spoken = {} } = phrases.get(key) ?? {}
  for (const language of Object.keys(spoken)) Reflect.deleteProperty(spoken, language)
  Object.assign(spoken, own)
  for (const [language, given] of hostTexts)
    spoken[language] = given.get(key) ?? spoken[language] ?? spoken.en ?? ''
  // The host's German says what the host wants said, so it comes before our "du".
  const du = hostTexts.get('de')?.get(`${key}_du`) ?? hostTexts.get('de')?.get(key)
  if (du) spoken.du = du
}

const register = (key: string, part: object): object => {
  if (!('en' in part)) {
    const parts = Object.entries(part).map(
      ([name, each]) => [name, register(`${key}.${name}`, each as object)] as const,
    )
    return Array.isArray(part) ? parts.map(([, each]) => each) : Object.fromEntries(parts)
  }
  const spoken = {}
  phrases.set(key, { own: part as Phrase, spoken })
  reword(key)
  return spoken
}

type Texts = Phrase | readonly Texts[] | { readonly [name: string]: Texts }

type Keyed<Part> = Part extends Phrase
  ? Phrase
  : { readonly [Name in keyof Part]: Keyed<Part[Name]> }

/** Gives a group of phrases their keys, which hosts rely on. */
export const texts = <Group extends Texts>(key: string, group: Group): Keyed<Group> =>
  register(key, group) as Keyed<Group>

const flattened = (prefix: string, given: unknown): [string, string][] =>
  Object.entries(Object(given) as object).flatMap(([name, each]) =>
    typeof each === 'string'
      ? [[prefix + name, each] as [string, string]]
      : flattened(`${prefix}${name}.`, each),
  )

/** Takes what stands under `club` in Payload's `i18n.translations`, in place of any earlier. */
export const adoptTexts = (translations: Partial<Record<Language, object>> = {}): void => {
  hostTexts.clear()
  for (const [language, { club } = {}] of Object.entries<{ club?: unknown } | undefined>(
    translations,
  ))
    if (club) hostTexts.set(language, new Map(flattened('', club)))
  for (const key of phrases.keys()) reword(key)
}

export const spokenLanguages = (): Language[] => [...new Set(['en', 'de', ...hostTexts.keys()])]

export const isLanguage = (value: unknown): value is Language =>
  spokenLanguages().some((language) => language === value)

/** As it is stored. The panel may run in a language that we do not speak; English stands in. */
export const toLanguage = (value: unknown): Language =>
  value === informalGerman ? 'de' : isLanguage(value) ? value : 'en'

export const allTexts = (language: Language): Record<string, string> =>
  Object.fromEntries(
    [...phrases].map(([key, { spoken }]) => [key, say(language, spoken as Phrase)]),
  )

export const placeholdersIn = (text: unknown): string[] =>
  JSON.stringify(text ?? '').match(/\{\w+\}/g) ?? []

/** The host's keys that name no text, or whose words have a placeholder that ours lack. */
export const mistakenTexts = (): string[] =>
  [...hostTexts].flatMap(([language, given]) =>
    [...given].flatMap(([key, text]) => {
      const own = phrases.get(key.replace(/_du$/, ''))?.own
      const known = [...placeholdersIn(own), ...(key.startsWith('mails.') ? ['{club}'] : [])]
      return own && placeholdersIn(text).every((each) => known.includes(each))
        ? []
        : `${language}.club.${key}`
    }),
  )

/** A Payload label in a language. One that is a function, or missing, gives the fallback. */
export const textIn = (language: string, label: unknown, fallback: string): string => {
  const byLanguage = typeof label === 'object' ? (label as Record<string, unknown> | null) : null
  const text = byLanguage ? (byLanguage[language] ?? byLanguage.en) : label
  return typeof text === 'string' ? text : fallback
}
