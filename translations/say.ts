export const languages = ['en', 'de'] as const

export type Language = (typeof languages)[number]

/** One text in every language. Payload takes this shape as a label. */
export type Phrase = Readonly<Record<Language, string>>

export type PhraseValues = Readonly<Record<string, number | string>>

export const isLanguage = (value: unknown): value is Language =>
  languages.some((language) => language === value)

/** The panel may run in a language that we do not speak; English stands in. */
export const toLanguage = (value: unknown): Language => (isLanguage(value) ? value : 'en')

/** Fills `{name}` placeholders in one pass, so braces inside a value stay as they are. */
export const say = (language: string, phrase: Phrase, values: PhraseValues = {}): string =>
  phrase[toLanguage(language)].replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(values[name] ?? placeholder),
  )

export type Speaker = (phrase: Phrase, values?: PhraseValues) => string

export const speaker =
  (language: string): Speaker =>
  (phrase, values) =>
    say(language, phrase, values)
