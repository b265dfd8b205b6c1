import anyAscii from 'any-ascii'

import type { Language } from '../../../translations/say.ts'
import { addPage, bytesOf, fonts, newPaper, type Paper } from '../../tables/paper.ts'
import { countryCodeOf } from '../../values/country.ts'
import { toDecimal } from '../../values/money.ts'
import type { Address } from '../rows.ts'
import { sepaText } from '../sepa/sepaText.ts'
import type { Transfer } from './invoiceContent.ts'

/* The codes that a bank's app reads: the EPC's for euros, and the Swiss QR-bill for francs. */

export const modulesOf = async (text: string): Promise<boolean[][]> =>
  (await import('uqr')).encode(text, { border: 4, ecc: 'M' }).data

/** The modules of an EPC069-12 code, row by row. Null in another currency. */
export const epcModules = async ({
  amount,
  bic,
  currency,
  holder,
  iban,
  reference,
}: Transfer): Promise<boolean[][] | null> => {
  if (currency !== 'EUR' || !reference.startsWith('RF')) return null
  const lines = [
    'BCD',
    '002',
    '1',
    'SCT',
    bic ?? '',
    sepaText(holder, 70),
    iban,
    `EUR${toDecimal(amount, 2)}`,
    '',
    reference,
  ]
  return modulesOf(lines.join('\n'))
}

/** A QR-bill takes Latin letters only. */
const swissText = (text: string | null, maxLength: number): string =>
  (text ?? '')
    .normalize('NFC')
    .replace(/[^ -~\u00a0-\u017f]+/gu, anyAscii)
    .slice(0, maxLength)

/** Undefined for an address that the bill cannot carry. */
const swissParty = (
  name: string,
  address: Address | null,
  home: string,
):
  | {
      address: string
      buildingNumber: string
      city: string
      country: string
      name: string
      zip: string
    }
  | undefined => {
  const country = address?.country ? countryCodeOf(address.country) : home
  if (!address?.city || !address.postalCode || !country) return undefined
  const { city, houseNumber, postalCode, street } = address
  return {
    name: swissText(name, 70),
    address: swissText(street, 70),
    buildingNumber: swissText(houseNumber, 16),
    zip: swissText(postalCode, 16),
    city: swissText(city, 35),
    country,
  }
}

export interface SwissBill {
  attachTo: (paper: Paper) => void
}

/** Null unless it is francs to a Swiss or Liechtenstein account, and the club has its postal code and city. */
export const swissBill = async (
  transfer: Transfer,
  language: Language,
  message?: string,
): Promise<SwissBill | null> => {
  const { amount, currency, debtor, holder, iban, reference } = transfer
  const home = iban.slice(0, 2)
  const creditor =
    currency === 'CHF' && ['CH', 'LI'].includes(home) && swissParty(holder, transfer.creditor, home)
  if (!creditor) return null
  const { SwissQRBill } = await import('swissqrbill/pdf')
  return new SwissQRBill(
    {
      amount: amount / 100,
      currency: 'CHF',
      creditor: { ...creditor, account: iban },
      debtor: swissParty(debtor.name, debtor, home),
      reference,
      message,
    },
    {
      fontName: fonts.plain,
      language:
        (['DE', 'FR', 'IT'] as const).find((each) => language.toUpperCase().startsWith(each)) ??
        'EN',
    },
  )
}

/** The bill alone on a page, for a mail. */
export const paymentSlip = async (
  transfer: Transfer,
  language: Language,
): Promise<Buffer | null> => {
  const bill = await swissBill(transfer, language)
  if (!bill) return null
  const paper = await newPaper(transfer.holder, language)
  bill.attachTo(addPage(paper))
  return bytesOf(paper)
}
