import { fold, spellOutUmlauts } from './text.ts'

const maxLength = 60

/** Fußball Ü40 becomes fussball-ue40. A name with no Latin letter is put behind the fallback. */
export const slugOf = (name: string, fallback: string, separator = '-'): string => {
  const words =
    fold(spellOutUmlauts(name))
      .slice(0, maxLength)
      .match(/[a-z0-9]+/g) ?? []
  const hasLetter = words.some((word) => /[a-z]/.test(word))
  return (hasLetter ? words : [fallback, ...words]).join(separator)
}

/** A slug has a letter, so that it is never mistaken for a serial id. */
export const isSlug = (value: string): boolean =>
  /^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(value) && /[a-z]/.test(value)

export const firstFreeSlug = (
  base: string,
  taken: ReadonlySet<string>,
  separator = '-',
): string => {
  let slug = base
  for (let count = 2; taken.has(slug); count++) slug = `${base}${separator}${count}`
  return slug
}
