import XmlBuilder from 'fast-xml-builder'

import type { CalendarDate } from '../../values/calendarDate.ts'
import { sumOf, toDecimal } from '../../values/money.ts'
import type { Address } from '../rows.ts'
import type { NewDebit } from './debits.ts'
import { textOfDebit } from './debitText.ts'
import { sepaText } from './sepaText.ts'

/* The `sepa` package writes addresses as free lines, which banks no longer take. Hence a builder. */

export interface Creditor {
  creditorId: string
  creditorName: string
  iban: string
  bic?: string | null
  address: Address | null
}

export interface DebitOrder {
  /** At most 28 characters, so that a debit's position fits behind it. */
  reference: string
  createdAt: Date
  collectionDate: CalendarDate
  creditor: Creditor
  count: number
  total: number
}

const builder = new XmlBuilder({ ignoreAttributes: false, attributeNamePrefix: '@', format: true })

const notProvided = 'NOTPROVIDED'
const euros = (amount: number): string => toDecimal(amount, 2)
const name = (text: string): string => sepaText(text, 70) || notProvided
const optional = (text: string | null, maxLength: number): string | undefined =>
  sepaText(text ?? '', maxLength) || undefined

const bank = (bic: string | null | undefined): object => ({
  FinInstnId: bic ? { BICFI: bic } : { Othr: { Id: notProvided } },
})

/** A structured address needs its town and its country. */
const address = ({
  city,
  country,
  houseNumber,
  postalCode,
  street,
}: Address): object | undefined => {
  const town = optional(city, 35)
  if (!town || !country) return undefined
  return {
    StrtNm: optional(street, 70),
    BldgNb: optional(houseNumber, 16),
    PstCd: optional(postalCode, 16),
    TwnNm: town,
    Ctry: country,
  }
}

const transaction = ({ cycles, mandate }: NewDebit, endToEndId: string): object => ({
  PmtId: { EndToEndId: endToEndId },
  InstdAmt: { '@Ccy': 'EUR', '#text': euros(sumOf(cycles)) },
  DrctDbtTx: { MndtRltdInf: { MndtId: mandate.reference, DtOfSgntr: mandate.signedOn } },
  DbtrAgt: bank(mandate.bic),
  Dbtr: { Nm: name(mandate.accountHolder), PstlAdr: address(mandate) },
  DbtrAcct: { Id: { IBAN: mandate.iban } },
  RmtInf: { Ustrd: textOfDebit(cycles) },
})

/** Some of a file's debits, which follow `before` others. */
export const writeDebits = (
  { reference }: DebitOrder,
  debits: readonly NewDebit[],
  before: number,
): string =>
  builder
    .build({
      DrctDbtTxInf: debits.map((debit, at) =>
        transaction(debit, `${reference}-${before + at + 1}`),
      ),
    })
    .replace(/^(?=.)/gm, '      ')

/** What stands before and after the debits. pain.008.001.08, CORE. Every debit is RCUR, which the scheme has allowed for a first one since 2016. */
export const writeFrame = ({
  collectionDate,
  count,
  createdAt,
  creditor,
  reference,
  total,
}: DebitOrder): { head: string; tail: string } => {
  const totals = { NbOfTxs: count, CtrlSum: euros(total) }
  const party = { Nm: name(creditor.creditorName) }
  const xml = builder.build({
    '?xml': { '@version': '1.0', '@encoding': 'UTF-8' },
    Document: {
      '@xmlns': 'urn:iso:std:iso:20022:tech:xsd:pain.008.001.08',
      CstmrDrctDbtInitn: {
        GrpHdr: {
          MsgId: reference,
          CreDtTm: `${createdAt.toISOString().slice(0, 19)}Z`,
          ...totals,
          InitgPty: party,
        },
        PmtInf: {
          PmtInfId: reference,
          PmtMtd: 'DD',
          BtchBookg: true,
          ...totals,
          PmtTpInf: { SvcLvl: { Cd: 'SEPA' }, LclInstrm: { Cd: 'CORE' }, SeqTp: 'RCUR' },
          ReqdColltnDt: collectionDate,
          Cdtr: { ...party, PstlAdr: creditor.address ? address(creditor.address) : undefined },
          CdtrAcct: { Id: { IBAN: creditor.iban } },
          CdtrAgt: bank(creditor.bic),
          ChrgBr: 'SLEV',
          CdtrSchmeId: {
            Id: { PrvtId: { Othr: { Id: creditor.creditorId, SchmeNm: { Prtry: 'SEPA' } } } },
          },
          DrctDbtTxInf: '',
        },
      },
    },
  })
  const [head = '', tail = ''] = xml.split(/ *<DrctDbtTxInf>.*\n/)
  return { head, tail }
}
