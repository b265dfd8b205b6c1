import { countrySpecs } from 'ibantools'

const hidden = '•••'

const gap = '[\\s-]?'
/** With no check of the sum, and up to two characters short: a mistyped IBAN tells as much. */
const ibanInText = new RegExp(
  Object.entries(countrySpecs)
    .filter(([, { chars }]) => chars)
    .map(
      ([country, { chars = 0 }]) =>
        `${country}${gap}\\d\\d(?=(?:${gap}[a-z]){0,4}${gap}\\d)(?:${gap}[a-z\\d]){${chars - 6}}(?:${gap}\\d){0,2}`,
    )
    .join('|'),
  'gi',
)

const compact = (text: string): string => text.replace(/[\s-]/g, '')

const lastFour = (text: string): string => hidden + (text.length > 8 ? compact(text).slice(-4) : '')

const isMostlyDigits = (text: string): boolean =>
  text.replace(/\D/g, '').length * 2 >= compact(text).length

/** By its name, so that a host's or a club's own field is covered too. An IBAN is found in any text. */
export const masked = (path: string, value: unknown): unknown => {
  if (value === null) return null
  const words = path.replace(/([a-z])([A-Z])|[._]/g, '$1 $2')
  if (/passwor[dt]|\b(secret|token|api ?key)\b/i.test(words)) return hidden
  const isBankDetail = /\b(iban|bic|konto ?(nummer|nr)|account number|creditor id)\b/i.test(words)
  if (isBankDetail && (typeof value === 'string' || typeof value === 'number'))
    return lastFour(String(value))
  if (typeof value === 'string')
    return value.replace(ibanInText, (found) => (isMostlyDigits(found) ? lastFour(found) : found))
  if (Array.isArray(value)) return value.map((each) => masked(path, each))
  if (typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, masked(key, each)]))
}
