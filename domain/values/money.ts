import { hasDecimalComma, readersLocale } from './calendarDate.ts'

/* An amount is a whole number of a currency's smallest unit. Nothing here computes with fractions. */

/** Low enough for the sum of millions of amounts to stay exact. */
export const maxAmount = 999_999_999

const formats = new Map<string, { format: Intl.NumberFormat; digits: number; mark: string }>()

/** Remembered, because a fee run writes an amount for each member. */
const styleOf = ({ currency, locale }: MoneyStyle): NonNullable<ReturnType<typeof formats.get>> => {
  const key = `${currency} ${locale}`
  let style = formats.get(key)
  if (!style) {
    const format = new Intl.NumberFormat(readersLocale(locale), { style: 'currency', currency })
    const digits = format.resolvedOptions().maximumFractionDigits ?? 2
    style = { format, digits, mark: hasDecimalComma(locale) ? ',' : '.' }
    formats.set(key, style)
  }
  return style
}

export const minorDigitsOf = (currency: string): number =>
  styleOf({ currency, locale: 'en' }).digits

/** 1250 with two digits is `12.50`. */
export const toDecimal = (amount: number, digits: number): `${number}` => {
  const text = String(Math.abs(amount)).padStart(digits + 1, '0')
  const unsigned = digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`
  return (amount < 0 ? `-${unsigned}` : unsigned) as `${number}`
}

export interface MoneyStyle {
  currency: string
  locale: string
}

export const formatMoney = (amount: number, style: MoneyStyle): string =>
  styleOf(style).format.format(toDecimal(amount, styleOf(style).digits))

/** As it stands in an input: no sign of the currency, and no grouping. */
export const typedMoney = (amount: number, style: MoneyStyle): string => {
  const { digits, mark } = styleOf(style)
  return toDecimal(amount, digits).replace('.', mark)
}

/** As a spreadsheet or a bank's form takes it: 12.5 for 1250. */
export const inMajorUnits = (amount: number, style: MoneyStyle): number =>
  Number(toDecimal(amount, styleOf(style).digits))

export const sumOf = (rows: readonly { amount: number }[]): number =>
  rows.reduce((sum, { amount }) => sum + amount, 0)

/** Null for what is no amount. The other language's decimal mark is taken where it cannot be a grouping. */
export const parseMoney = (typed: string, { currency, locale }: MoneyStyle): number | null => {
  const { digits } = styleOf({ currency, locale })
  const [group, point] = hasDecimalComma(locale) ? ['\\.', ','] : [',', '\\.']
  const text = typed.replace(currency, '').replace(/[\s\p{Sc}]/gu, '')
  const [, whole, fraction = ''] =
    new RegExp(`^(\\d+|[1-9]\\d{0,2}(?:${group}\\d{3})+)(?:${point}(\\d*))?$`).exec(text) ??
    /^(\d+)[.,](\d{1,2})$/.exec(text) ??
    []
  if (whole === undefined || fraction.length > digits) return null
  return Number(whole.replace(/\D/g, '') + fraction.padEnd(digits, '0'))
}

/** `parts` of `whole` of an amount, rounded half up. */
export const share = (amount: number, parts: number, whole: number): number =>
  Math.floor((2 * amount * parts + whole) / (2 * whole))

/** From digits with a point or a comma. Null for anything else, and for a part of the smallest unit. */
export const minorUnits = (text: string, currency: string): number | null => {
  const [, whole, fraction = ''] =
    /^\+?(?=[.,]?\d)0*(\d{0,11})(?:[.,](\d*))?$/.exec(text.slice(0, 40)) ?? []
  const digits = minorDigitsOf(currency)
  // Banks still count hundredths of some currencies that have no such coin.
  if (whole !== undefined && digits === 0) return Math.round(Number(`0${whole}.${fraction}`))
  if (whole === undefined || /[1-9]/.test(fraction.slice(digits))) return null
  return Number(whole + fraction.slice(0, digits).padEnd(digits, '0'))
}
