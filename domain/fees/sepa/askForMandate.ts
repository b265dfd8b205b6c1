import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { changeableRow } from '../../audit/clubWithRight.ts'
import { hasDied } from '../../members/memberRules.ts'
import { refusal } from '../../refusal.ts'
import type { WholeRow } from '../../store/laterFields.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { inTransaction, lockRow } from '../../store/transaction.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { type Mailed, mailPause, queueFeeMails, unreachableMembers } from '../feeMailQueue.ts'
import { newestMandate } from './giveMandate.ts'

/** The member's newest mandate, if it has ended. */
export const endedMandateOf = async (
  req: PayloadRequest,
  club: Club,
  member: Id,
): Promise<WholeRow<'mandates'> | null> => {
  const newest = await newestMandate(req, member)
  return newest?.revokedOn && newest.revokedOn <= todayIn(club) ? newest : null
}

/** Mails the payer, unless that was done within the last 20 hours. */
export const askForMandate = async (req: PayloadRequest, id: unknown): Promise<Mailed> => {
  const found = await changeableRow(req, 'mandates', id)
  return inTransaction(req, async () => {
    await lockRow(req, 'mandates', found.id)
    const member = await asSystem(req, 'members').byId(found.member)
    if (member && hasDied(req, member)) throw refusal(req, 'member_deceased')
    const ended = await endedMandateOf(req, await clubById(req, found.club), found.member)
    if (ended?.id !== found.id) throw refusal(req, 'mandate_not_ended')
    const withoutEmail = await unreachableMembers(req, [found.member])
    if (withoutEmail.length > 0 || Date.now() - Date.parse(ended.askedAt ?? '') < mailPause)
      return { mailed: 0, withoutEmail }
    await wholeRecords(req, 'mandates').update(found.id, { askedAt: new Date().toISOString() })
    await queueFeeMails(req, [{ kind: 'newMandate', member: found.member }])
    return { mailed: 1, withoutEmail }
  })
}
