import type { Id } from '../../access/actor.ts'
import type { Member } from '../members/rows.ts'
import type { WholeRow } from '../store/laterFields.ts'
import type { ClubRow } from '../store/records.ts'
import type { CalendarDate } from '../values/calendarDate.ts'

export interface FeeType extends ClubRow {
  name: string
  amount: number
  interval: 'half_yearly' | 'monthly' | 'quarterly' | 'yearly'
  firstCycle: 'full' | 'prorated' | 'skip'
}

export interface FeeCycle extends ClubRow {
  member: Id
  /** Null on a one-off charge, unless that is a joining fee. */
  feeType: Id | null
  period: string
  periodStart: CalendarDate
  periodEnd: CalendarDate
  amount: number
  status: 'collecting' | 'paid' | 'unpaid' | 'waived'
  paidOn: CalendarDate | null
  /** The batch that is collecting it, or has. */
  batch: Id | null
  returnReason: string | null
  remindedAt: string | null
}

export type PaymentMethod = 'card' | 'cash' | 'debit' | 'other' | 'transfer'

export interface Allocation {
  /** Null once the cycle is deleted, which takes that nothing is paid on it. */
  cycle: Id | null
  amount: number
}

export interface FeePayment extends ClubRow {
  member: Id
  /** Negative for a refund, and for the reversal of a payment. */
  amount: number
  paidOn: CalendarDate
  method: PaymentMethod
  note: string | null
  allocations: Allocation[]
  /** The amount less the allocations. */
  credit: number
  /** On a reversed payment and on its reversal, which cancel out. */
  reversedOn: CalendarDate | null
  reverses: Id | null
}

export interface FeeInvoice extends ClubRow {
  number: string
  /** The payer. */
  member: Id
  cycles: Id[]
  /** What was open on them when it was issued. */
  total: number
  issuedOn: CalendarDate
  dueOn: CalendarDate
  cancelledOn: CalendarDate | null
  /** It was not mailed. */
  byPost: boolean
}

/** As a bank takes it: the country is a code. */
export type Address = Pick<Member, 'city' | 'country' | 'houseNumber' | 'postalCode' | 'street'>

export interface Mandate extends ClubRow, Address {
  member: Id
  reference: string
  accountHolder: string
  iban: string
  bic: string | null
  signedOn: CalendarDate
  revokedOn: CalendarDate | null
  earlierDebitOn: CalendarDate | null
}

export type SkipCode =
  | 'address_required'
  | 'bic_required'
  | 'club_address_required'
  | 'club_bic_required'
  | 'mandate_expired'
  | 'mandate_revoked'
  | 'no_mandate'

export interface DebitBatch extends ClubRow {
  reference: string
  collectionDate: CalendarDate
  status: 'cancelled' | 'open' | 'settled'
  count: number
  total: number
  skipped: { member: Id; code: SkipCode }[]
  announcedAt: string | null
}

declare module '../store/records.ts' {
  interface Rows {
    'fee-types': FeeType
    'fee-cycles': FeeCycle
    'fee-payments': FeePayment
    'fee-invoices': FeeInvoice
    mandates: Mandate
    'debit-batches': DebitBatch
  }
  interface Club {
    defaultFeeType: Id | null
    sepa: Partial<Record<'bic' | 'creditorId' | 'creditorName' | 'iban', string | null>>
  }
}

declare module '../members/rows.ts' {
  interface Member {
    feeType: Id | null
    billFrom: CalendarDate | null
  }
}

declare module '../joining/rows.ts' {
  interface JoinFormSettings {
    mandate?: 'off' | 'optional' | 'required' | null
  }
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    address: Address
    debitNoticeDays: number | null
    fees: Partial<Record<'dueAfterDays' | 'returnFee' | 'yearStart', number | null>>
  }
  interface LaterMemberFields {
    payer: Id | null
    feeAmount: number | null
    paymentReference: string | null
  }
  interface LaterGroupFields {
    feeType: Id | null
    feeSince: CalendarDate | null
  }
  interface LaterFields {
    mandates: {
      debitNoticeDays: number | null
      /** Of the returned debit that has ended it. */
      returnCode: string | null
      /** When its member was last asked for a new one. */
      askedAt: string | null
      /** For one that the member or a guardian gave themselves. */
      consentAt: string | null
      consentWording: string | null
    }
    'fee-types': {
      maxAge: number | null
      nextType: Id | null
      joiningFee: number | null
      joiningFeeSince: CalendarDate | null
      freeFromMonth: number | null
      coversHousehold: boolean | null
      siblingDiscounts: number[] | null
      onJoinForm: boolean | null
    }
    'fee-cycles': {
      kind: 'fee' | 'group' | 'once'
      /** What it is for, and how its amount came about. */
      label: string | null
      group: Id | null
      dueOn: CalendarDate | null
      paidAmount: number
      /** The one that is not cancelled. */
      invoice: Id | null
      reminderLevel: number
      /** Not stored: for the payment that setting `paid` makes. */
      method: PaymentMethod | null
    }
    'debit-batches': { combine: boolean | null; paidMeanwhile: { member: Id; amount: number }[] }
  }
}

export type WholeFeeType = WholeRow<'fee-types'>
export type WholeCycle = WholeRow<'fee-cycles'>
