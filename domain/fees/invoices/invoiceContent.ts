import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import type { Member } from '../../members/rows.ts'
import { asOurs, type LaterClubFields, laterColumns } from '../../store/laterFields.ts'
import { list, query, table } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { pick } from '../../values/json.ts'
import type { MoneyStyle } from '../../values/money.ts'
import { givePaymentReferences, referenceFor } from '../paymentReference.ts'
import type { Address, FeeInvoice } from '../rows.ts'
import { addressOfClub } from '../sepa/noticeDays.ts'

/** Someone's name and address, as they stand in the register. */
interface Party extends Address {
  name: string
}

/** All that a bank's app needs. */
export interface Transfer {
  holder: string
  iban: string
  bic: string | null
  currency: string
  amount: number
  reference: string
  creditor: Address | null
  debtor: Party
}

export interface InvoiceLine {
  period: string
  displayName: string
  label: string | null
  amount: number
  paidAmount: number
}

/** All that an invoice says, as it was when it was issued. */
export interface InvoiceContent
  extends MoneyStyle, Pick<FeeInvoice, 'dueOn' | 'issuedOn' | 'number' | 'total'> {
  club: Party & Pick<LaterClubFields, 'color' | 'email' | 'logo'>
  payer: Payer
  lines: InvoiceLine[]
  /** What is debited. */
  debit: { total: string; reference: string; iban: string } | null
  /** What is not. Null too while the club has entered no account. */
  transfer: Transfer | null
  /** Where what is not debited can be paid online. */
  payLink?: string
}

export interface Payer extends Party, Pick<Member, 'id' | 'memberNumber'> {
  /** An organization, above a person's name. */
  above: string | null
  paymentReference: string
}

/** The fields of a member that an invoice prints besides the name. */
export const printedFields: readonly string[] = [
  'street',
  'houseNumber',
  'postalCode',
  'city',
  'country',
  'memberNumber',
  'title',
  'paymentReference',
]

export const readPayers = async (req: PayloadRequest, ids: readonly Id[]): Promise<Payer[]> => {
  await givePaymentReferences(req, ids)
  const { organization, paymentReference, title } = laterColumns(req, 'members')
  const isPerson = sql`coalesce(first_name, last_name) is not null`
  return query(
    req,
  )`select id, member_number as "memberNumber", ${paymentReference} as "paymentReference",
      case when ${isPerson} then concat_ws(' ', ${title}, first_name, last_name) else display_name end as name,
      case when ${isPerson} then ${organization} end as above,
      street, house_number as "houseNumber", postal_code as "postalCode", city, country
    from ${table(req, 'members')} where id = any(${list(ids)}) order by sort_name, id`
}

export const transferFor = (
  req: PayloadRequest,
  club: Club,
  payer: Payer,
  amount: number,
): Transfer | null => {
  const { bic = null, creditorName, iban } = club.sepa
  if (!iban || amount <= 0) return null
  return {
    holder: creditorName ?? club.name,
    iban,
    bic,
    currency: club.currency,
    amount,
    reference: referenceFor(iban, payer.paymentReference),
    creditor: addressOfClub(req.payload).of(club),
    debtor: pick(payer, ['name', 'street', 'houseNumber', 'postalCode', 'city', 'country']),
  }
}

export const senderOf = (req: PayloadRequest, club: Club): InvoiceContent['club'] => {
  const {
    address,
    color = null,
    email = null,
    logo = null,
    name,
  } = asOurs(req.payload, 'clubs', club)
  return {
    street: null,
    houseNumber: null,
    postalCode: null,
    city: null,
    country: null,
    ...address,
    name,
    color,
    email,
    logo,
  }
}
