import type { PayloadRequest } from 'payload'

import { loadActor } from '../actor/loadActor.ts'
import { readPayers, type Transfer, transferFor } from '../fees/invoices/invoiceContent.ts'
import {
  accountOf,
  type FeeAccount,
  mayReadAccount,
  openIn,
  payableOf,
} from '../fees/ledger/account.ts'
import { toBeDebited } from '../fees/sepa/planBatch.ts'
import type { Member } from '../members/rows.ts'
import { offerFor } from '../payments/payFees.ts'
import { asOurs } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'

export const hasPayer = ({ payload }: PayloadRequest, member: Member): boolean =>
  asOurs(payload, 'members', member).payer != null

/** The accounts of a login's members, leaving out one that is part of another's among them. */
export const ownAccounts = async (
  req: PayloadRequest,
  own: readonly Member[],
): Promise<(FeeAccount & { member: Member })[]> => {
  const actor = await loadActor(req)
  const accounts = []
  for (const member of own) {
    const { payer } = asOurs(req.payload, 'members', member)
    if (
      !own.some(({ id }) => id === payer) &&
      mayReadAccount(actor, { club: member.club, member: member.id })
    )
      accounts.push({ member, ...(await accountOf(req, member.id)) })
  }
  return accounts
}

/** Nothing is asked for that a debit is collecting or will collect, or that a credit covers. */
export const howToSettle = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
  account: FeeAccount,
): Promise<{ collecting: number; toBeDebited: number; transfer: Transfer | null }> => {
  const collecting = openIn(account, 'collecting')
  const amount = hasPayer(req, member) ? 0 : payableOf(account)
  const nothing = { collecting, toBeDebited: 0, transfer: null }
  // A transfer on top of an online payment that is under way would pay twice.
  if (amount <= 0 || (await offerFor(req, club, member))?.obstacle === 'payment_under_way')
    return nothing
  if ((await toBeDebited(req, club, [member.id])).size > 0)
    return { ...nothing, toBeDebited: amount }
  const [payer] = await readPayers(req, [member.id])
  return { ...nothing, transfer: payer ? transferFor(req, club, payer, amount) : null }
}
