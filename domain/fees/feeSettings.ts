import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { type Later, type LaterClubFields, laterField } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'
import { lockName, tryLockName } from '../store/transaction.ts'
import type { Tariff } from './periods.ts'

export interface FeeSettings {
  /** The month, from 1. */
  yearStart: number
  dueAfterDays: number
  returnFee: number
}

const feesOfClub: Later<Club, LaterClubFields['fees']> = laterField('clubs', 'fees')

export const feeSettingsOf = ({ payload }: PayloadRequest, club: Partial<Club>): FeeSettings => {
  const { dueAfterDays, returnFee, yearStart } = feesOfClub(payload).of(club) ?? {}
  return { yearStart: yearStart ?? 1, dueAfterDays: dueAfterDays ?? 0, returnFee: returnFee ?? 0 }
}

/** A type with the fee year that its periods follow. */
export const tariffOf = <Type extends Tariff>(
  req: PayloadRequest,
  club: Club,
  type: Type | null | undefined,
): Type | null => (type ? { ...type, yearStart: feeSettingsOf(req, club).yearStart } : null)

/** Runs, batches, payments, invoices and changes to a fee type happen one at a time in a club. */
export const lockFees = (req: PayloadRequest, club: Id): Promise<void> =>
  lockName(req, `fees:${club}`)

export const tryLockFees = (req: PayloadRequest, club: Id): Promise<boolean> =>
  tryLockName(req, `fees:${club}`)
