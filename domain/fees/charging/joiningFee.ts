import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { say } from '../../../translations/say.ts'
import { clubById } from '../../actor/findClub.ts'
import { recordAbout } from '../../audit/recordAction.ts'
import { isRecordKeeping } from '../../members/recordKeeping.ts'
import type { Member } from '../../members/rows.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { queryValues, table } from '../../store/postgres.ts'
import { asSystem } from '../../store/records.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { applyCreditsIfFree } from '../ledger/credits.ts'
import { readSchedule } from './households.ts'
import { chargeEach } from './oneOffs.ts'
import { stagesOf } from './stages.ts'

/**
 * A joining fee is the one-off charge that has a type. It comes once in a member's life,
 * if they join on or after the day on which their type got it. With
 * `isCorrection`, one that nothing has happened to follows the member's new type or date, and none is added.
 */
export const chargeJoiningFee = async (
  req: PayloadRequest,
  member: Member,
  { isCorrection }: { isCorrection: boolean },
): Promise<void> => {
  const { id, joinDate } = member
  const { birthDate = null } = member as Partial<Member>
  if (isRecordKeeping(req) || joinDate === null) return
  // Most clubs have none, and this runs for every new member.
  const [feeType] = await queryValues(
    req,
  )<Id>`select own.id from ${table(req, 'fee-types')} own where own.id = ${member.feeType}
    and exists (select from ${table(req, 'fee-types')} where club_id = own.club_id and ${laterColumns(req, 'fee-types').joiningFee} > 0)`
  if (feeType === undefined) return
  const charged = await wholeRecords(req, 'fee-cycles').first({
    member: id,
    kind: 'once',
    feeType: { exists: true },
  })
  const isUntouched = charged?.status === 'unpaid' && charged.updatedAt === charged.createdAt
  if (charged ? !isCorrection || !isUntouched : isCorrection) return
  const schedule = await readSchedule(req, await clubById(req, member.club))
  const type = stagesOf(
    { joinDate, birthDate, feeType, billFrom: null, exitDate: null },
    schedule.types,
  )[0]?.type
  if (charged) await asSystem(req, 'fee-cycles').delete(charged.id)
  if (!type?.joiningFee || joinDate < (type.joiningFeeSince ?? '')) return
  const label = say(schedule.club.locale, chargeTexts.joiningFee, { type: type.name })
  await chargeEach(req, schedule, [id], {
    label,
    amount: type.joiningFee,
    day: joinDate,
    feeType: type.id,
  })
  await recordAbout(req, member, { joiningFee: { from: null, to: type.joiningFee } })
  await applyCreditsIfFree(req, schedule.club.id, [id])
}
