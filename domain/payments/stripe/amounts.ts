import { minorDigitsOf } from '../../values/money.ts'

/* Stripe counts some currencies otherwise than ISO 4217 does: the Icelandic króna, for one, in hundredths. Pure. */

const inWholeUnits = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ')
const inThousandths = 'BHD JOD KWD OMR TND'.split(' ')

const stripeDigitsOf = (currency: string): number =>
  inWholeUnits.includes(currency) ? 0 : inThousandths.includes(currency) ? 3 : 2

const shift = (amount: number, digits: number): number =>
  digits < 0 ? Math.round(amount / 10 ** -digits) : amount * 10 ** digits

export const toStripe = (amount: number, currency: string): number =>
  shift(amount, stripeDigitsOf(currency) - minorDigitsOf(currency))

export const fromStripe = (amount: number, currency: string): number =>
  shift(amount, minorDigitsOf(currency) - stripeDigitsOf(currency))

/** In Stripe's units. For any other currency, Stripe itself refuses an amount that is too small. */
const minimums: Partial<Record<string, number>> = {
  ...Object.fromEntries('AUD CAD CHF EUR JPY NZD USD'.split(' ').map((code) => [code, 50])),
  CZK: 1500,
  DKK: 250,
  GBP: 30,
  HUF: 17_500,
  NOK: 300,
  PLN: 200,
  RON: 200,
  SEK: 300,
}

/** Thousandths are taken only in tens. What that adds is a credit. */
export const chargeFor = (amount: number, currency: string): number | null => {
  if (toStripe(amount, currency) < (minimums[currency] ?? 1)) return null
  return minorDigitsOf(currency) === 3 ? Math.ceil(amount / 10) * 10 : amount
}
