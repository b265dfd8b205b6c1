import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../../access/actor.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { say } from '../../../translations/say.ts'
import { recordAbout } from '../../audit/recordAction.ts'
import { isRecordKeeping } from '../../members/recordKeeping.ts'
import type { Member } from '../../members/rows.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import type { WholeCycle } from '../rows.ts'
import { readSchedule } from './households.ts'
import { chargeEach } from './oneOffs.ts'
import { stagesOf } from './stages.ts'

/** A joining fee is the one-off charge that has a type. */
export const joiningFeesOf = (req: PayloadRequest, member: Id): Promise<WholeCycle[]> =>
  wholeRecords(req, 'fee-cycles').all(
    { member, kind: 'once', feeType: { exists: true } },
    { sort: 'createdAt' },
  )

/**
 * Once in a member's life, if they join on or after the day on which their type got it. With
 * `isCorrection`, one that nothing has happened to follows the member's new type or date, and none is added.
 */
export const chargeJoiningFee = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
  { isCorrection }: { isCorrection: boolean },
): Promise<void> => {
  const { feeType, id, joinDate } = member
  if (isRecordKeeping(req) || joinDate === null || feeType === null) return
  const types = await wholeRecords(req, 'fee-types').all({ club: club.id })
  if (!types.some(({ joiningFee }) => joiningFee)) return
  const [charged] = await joiningFeesOf(req, id)
  const isUntouched = charged?.status === 'unpaid' && charged.updatedAt === charged.createdAt
  if (charged ? !isCorrection || !isUntouched : isCorrection) return
  const schedule = await readSchedule(req, club)
  const given = types.find((each) => sameId(each.id, feeType))?.id ?? feeType
  const type = stagesOf(
    { ...member, birthDate: member.birthDate ?? null, billFrom: null, feeType: given },
    schedule.types,
  )[0]?.type
  if (charged) await asSystem(req, 'fee-cycles').delete(charged.id)
  if (!type?.joiningFee || joinDate < (type.joiningFeeSince ?? '')) return
  const label = say(club.locale, chargeTexts.joiningFee, { type: type.name })
  await chargeEach(req, schedule, [id], {
    label,
    amount: type.joiningFee,
    day: joinDate,
    feeType: type.id,
  })
  await recordAbout(req, member, { joiningFee: { from: null, to: type.joiningFee } })
}
