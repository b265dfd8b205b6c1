import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { memberTexts } from '../../../translations/members.ts'
import { problems } from '../../../translations/problems.ts'
import { todayIn } from '../../actor/findClub.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { recordSummary } from '../../audit/recordAction.ts'
import { invalidField } from '../../refusal.ts'
import { list, query, table } from '../../store/postgres.ts'
import { asCaller } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { problemWithLine } from '../../values/problem.ts'
import { tidy } from '../../values/text.ts'
import { maxLabelLength } from '../feeCycles.ts'
import { type FeeSettings, feeSettingsOf, lockFees } from '../feeSettings.ts'
import type { Sum } from '../feeSums.ts'
import { applyCredits } from '../ledger/credits.ts'
import { versionOfMember } from './households.ts'
import { insertCycles, type NewCycle } from './newCycles.ts'
import type { FeeRun } from './runFees.ts'

interface OneOff
  extends Pick<NewCycle, 'amount' | 'label'>, Partial<Pick<NewCycle, 'dueOn' | 'feeType'>> {
  day: CalendarDate
}

export const chargeEach = async (
  req: PayloadRequest,
  { dueAfterDays }: FeeSettings,
  ids: readonly Id[],
  { day, dueOn = addDays(day, dueAfterDays), feeType = null, ...charge }: OneOff,
): Promise<Sum> => {
  const members = await query(req)<
    Pick<NewCycle, 'member' | 'version'>
  >`select m.id as member, ${versionOfMember(req)} as version
    from ${table(req, 'members')} m where m.id = any(${list(ids)}) order by m.id for share`
  const shared = {
    ...charge,
    kind: 'once',
    group: null,
    feeType,
    period: day,
    periodStart: day,
    periodEnd: day,
    dueOn,
  } as const
  return insertCycles(
    req,
    members.map((member) => ({ ...shared, ...member })),
  )
}

export interface ChargeOrder extends Pick<OneOff, 'amount' | 'dueOn' | 'label'> {
  members?: Id[]
  where?: Where
  /** Its current members. */
  group?: Id
}

const maxCharged = 20_000

const selectionIn = async (
  req: PayloadRequest,
  { group, members, where }: ChargeOrder,
): Promise<Where> => {
  if ([members, where, group].filter((way) => way !== undefined).length !== 1)
    throw invalidField(req, 'members', chargeTexts.oneSelection)
  if (group === undefined) return where ?? { id: { in: members } }
  const found = await asCaller(req, 'groups').byId(group)
  if (!found) throw invalidField(req, 'group', problems.unknownRecord)
  return { groups: { equals: found.id }, membershipStatus: { equals: 'current' } }
}

/** The same one-off charge to some members, all or none. */
export const chargeOnce = async (req: PayloadRequest, order: ChargeOrder): Promise<FeeRun> => {
  const club = await clubWithRight(req, 'create', 'fee-cycles')
  const { amount, dueOn } = order
  const label = tidy(order.label)
  const problem =
    label === null ? { phrase: problems.required } : problemWithLine(label, maxLabelLength)
  if (label === null || problem)
    throw invalidField(req, 'label', problem?.phrase ?? problems.required, { max: maxLabelLength })
  const where = {
    and: [
      await selectionIn(req, order),
      { club: { equals: club.id }, erasedAt: { exists: false } },
    ],
  }
  const members = await asCaller(req, 'members').ids(where, maxCharged + 1)
  if (members.length > maxCharged)
    throw invalidField(req, 'members', memberTexts.tooMany, { max: maxCharged })
  if (order.members && members.length < new Set(order.members.map(String)).size)
    throw invalidField(req, 'members', problems.unknownRecord)
  const today = todayIn(club)
  return inTransaction(req, async () => {
    await lockFees(req, club.id)
    const day = dueOn !== undefined && dueOn < today ? dueOn : today
    const { count, total } = await chargeEach(req, feeSettingsOf(req, club), members, {
      label,
      amount,
      day,
      dueOn,
    })
    await applyCredits(req, club.id, members)
    const changes = {
      label: { from: null, to: label },
      amount: { from: null, to: amount },
      count: { from: null, to: count },
    }
    if (count > 0)
      await recordSummary(req, club.id, { action: 'create', resource: 'fee-cycles', changes })
    return { created: count, total }
  })
}
