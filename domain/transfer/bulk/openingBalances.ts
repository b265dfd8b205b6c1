import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { say } from '../../../translations/say.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { insertPayments } from '../../fees/ledger/bookings.ts'
import { asStored } from '../../store/laterFields.ts'
import { list, query, table } from '../../store/postgres.ts'
import { type BulkWriter, createRelated, type NewRelated } from './bulkWriter.ts'

/** What a member owed is a one-off charge, and a credit is a payment. The caller holds `lockFees`. */
export const openAccounts = async (
  writer: BulkWriter,
  balances: readonly { member: NewRelated['member']; amount: number }[],
): Promise<void> => {
  if (balances.length === 0) return
  const { req } = writer
  const club = await clubById(req, writer.club)
  const [day, label] = [todayIn(club), say(club.locale, transferTexts.openingBalance)]
  const charge = {
    kind: 'once',
    label,
    period: day,
    periodStart: day,
    periodEnd: day,
    dueOn: day,
    status: 'unpaid',
  }
  await createRelated(
    writer,
    'fee-cycles',
    balances.flatMap(({ amount, member }) =>
      amount > 0
        ? { member, data: asStored(req.payload, 'fee-cycles', { ...charge, amount }) }
        : [],
    ),
  )
  await insertPayments(
    req,
    club.id,
    balances.flatMap(({ amount, member }) =>
      amount < 0
        ? {
            member: member.id,
            amount: -amount,
            paidOn: day,
            method: 'other',
            note: label,
            allocations: [],
          }
        : [],
    ),
  )
}

/** For undoing, of members whose accounts have nothing but what the import put there. No money has moved for it. */
export const emptyAccounts = async (req: PayloadRequest, members: readonly Id[]): Promise<void> => {
  for (const resource of ['fee-payments', 'fee-cycles'] as const)
    await query(req)`delete from ${table(req, resource)} where member_id = any(${list(members)})`
}
