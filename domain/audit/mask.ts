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

const secret = /pass.?wor[dt]|(?:^|[^a-z])(?:secret|token|api.?key)(?![a-z])/
const bankDetail =
  /(?:^|[^a-z])(?:iban|bic|konto.?(?:nummer|nr)|account.number|creditor.id)(?![a-z])/

const kinds = new Map<string, 'bank' | 'plain' | 'secret'>()

/** Remembered, because an import asks for the same few paths a million times. */
const kindOf = (path: string): 'bank' | 'plain' | 'secret' => {
  const known = kinds.get(path)
  if (known) return known
  const words = path.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase()
  const kind = secret.test(words) ? 'secret' : bankDetail.test(words) ? 'bank' : 'plain'
  if (kinds.size < 10_000) kinds.set(path, kind)
  return kind
}

/** By its name, so that a host's or a club's own field is covered too. An IBAN is found in any text. */
export const masked = (path: string, value: unknown): unknown => {
  if (value === null) return null
  const kind = kindOf(path)
  if (kind === 'secret') return hidden
  if (kind === 'bank' && (typeof value === 'string' || typeof value === 'number'))
    return lastFour(String(value))
  if (typeof value === 'string') {
    return value.length > 12 && /\d/.test(value)
      ? value.replace(ibanInText, (found) => (isMostlyDigits(found) ? lastFour(found) : found))
      : value
  }
  if (Array.isArray(value)) return value.map((each) => masked(path, each))
  if (typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, masked(key, each)]))
}
