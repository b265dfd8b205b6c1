import { isValidBIC, isValidIBAN } from 'ibantools'

import { problems } from '../../translations/problems.ts'
import { type Problem, problemUnless } from './problem.ts'

/** ISO 7064, on digits and capital letters. */
export const mod97 = (code: string): number => {
  let rest = 0
  for (const sign of code) {
    const value = parseInt(sign, 36)
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97
  }
  return rest
}

/** Without spaces and hyphens, in capitals. For a BIC and a creditor id too. */
export const compactBankCode = (text: string): string => text.replace(/[\s-]/g, '').toUpperCase()

/** For a compact code. The checksum is not looked at. */
export const hasIbanShape = (code: string): boolean => /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(code)

/* By an IBAN's first letters. Territories use their country's, such as FR, FI or GB. */
const eea = new Set(
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(
    ' ',
  ),
)
const sepaArea = new Set([...eea, ...'AD AL CH GB GI MC MD ME MK RS SM VA'.split(' ')])

/** The parts of France that are outside the EEA. Only the BIC tells of them. */
const overseas = new Set(['BL', 'NC', 'PF', 'PM', 'WF'])

export interface Account {
  iban: string
  bic?: string | null
}

export const isInEea = ({ bic, iban }: Account): boolean =>
  eea.has(iban.slice(0, 2)) && !overseas.has(bic?.slice(4, 6) ?? '')

export const problemWithIban = (iban: string): Problem | null =>
  problemUnless(isValidIBAN(iban), problems.iban) ??
  problemUnless(sepaArea.has(iban.slice(0, 2)), problems.outsideSepa)

export const problemWithBic = (bic: string): Problem | null =>
  problemUnless(isValidBIC(bic), problems.bic)

/** Country, check digits, a business code that the check leaves out, and the national id. */
export const isCreditorId = (id: string): boolean => {
  const [, start, national] = /^([A-Z]{2}\d\d)[A-Z\d]{3}([A-Z\d]{1,28})$/.exec(id) ?? []
  if (!start || !national) return false
  return mod97(national + start) === 1
}

export const shortIban = (iban: string): string => `${iban.slice(0, 2)}•• ${iban.slice(-4)}`

export const isMandateReference = (text: string): boolean =>
  /^(?!\/)(?!.*\/\/)[A-Za-z0-9+?/:().,' -]{1,35}(?<!\/)$/.test(text)

/** As it is printed. */
export const inFours = (code: string): string => code.replace(/.{4}(?=.)/g, '$& ')
