import { fold, spellOutUmlauts } from './text.ts'

const maxLength = 60

/** Fußball Ü40 becomes fussball-ue40. A name that gives no slug is put behind the fallback. */
export const slugOf = (name: string, fallback: string, separator = '-'): string => {
  const words =
    fold(spellOutUmlauts(name))
      .slice(0, maxLength)
      .match(/[a-z0-9]+/g) ?? []
  return (isSlug(words.join('-')) ? words : [fallback, ...words]).join(separator)
}

/** A slug has a letter and is no UUID, so that it is never mistaken for an id. */
export const isSlug = (value: string): boolean =>
  /^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(value) &&
  /[a-z]/.test(value) &&
  !/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(value)

export const firstFreeSlug = (
  base: string,
  taken: ReadonlySet<string>,
  separator = '-',
): string => {
  let slug = base
  for (let count = 2; taken.has(slug); count++) slug = `${base}${separator}${count}`
  return slug
}
