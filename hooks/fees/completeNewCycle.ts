import { sameId } from '../../access/actor.ts'
import { clubById, todayIn } from '../../domain/actor/findClub.ts'
import { describeCharge } from '../../domain/fees/charging/describeCharge.ts'
import { readSchedule } from '../../domain/fees/charging/households.ts'
import { stagesOf } from '../../domain/fees/charging/stages.ts'
import { feeSettingsOf, lockFees } from '../../domain/fees/feeSettings.ts'
import {
  isWholeMonths,
  monthOf,
  nameOfPeriod,
  type Period,
  periodAround,
  priceOf,
  type Tariff,
} from '../../domain/fees/periods.ts'
import type { WholeCycle } from '../../domain/fees/rows.ts'
import { earlierMembershipsOf } from '../../domain/members/membership.ts'
import type { EarlierMembership, Member } from '../../domain/members/rows.ts'
import { invalidField } from '../../domain/refusal.ts'
import type { WholeRow } from '../../domain/store/laterFields.ts'
import type { Club } from '../../domain/store/records.ts'
import { lockRow } from '../../domain/store/transaction.ts'
import { wholeRecords } from '../../domain/store/wholeRecords.ts'
import { addDays, isCalendarDate } from '../../domain/values/calendarDate.ts'
import { pick } from '../../domain/values/json.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { feeTexts } from '../../translations/fees.ts'
import { problems } from '../../translations/problems.ts'
import { say } from '../../translations/say.ts'
import { type BeforeChange, idsIn } from '../write/rule.ts'
import { completeWhole, type WholeChange } from '../write/wholeRule.ts'

type NewCycleChange = WholeChange<'fee-cycles'>

const oneOff = ({ req, row }: NewCycleChange, club: Club): Partial<WholeCycle> => {
  const { amount, dueOn, label, periodStart } = row as Partial<WholeCycle>
  if (!label) throw invalidField(req, 'label', problems.required)
  if (amount == null) throw invalidField(req, 'amount', problems.required)
  const day =
    periodStart ?? (isCalendarDate(dueOn) && dueOn < todayIn(club) ? dueOn : todayIn(club))
  if (!isCalendarDate(day)) throw invalidField(req, 'periodStart', problems.date)
  return { period: day, periodStart: day, periodEnd: day, feeType: null, group: null }
}

const periodOf = ({ req, row }: NewCycleChange, member: Member, type: Tariff): Period => {
  const { periodStart } = row
  if (!isCalendarDate(periodStart)) throw invalidField(req, 'periodStart', problems.date)
  const period = {
    periodStart,
    periodEnd: (row as Partial<WholeCycle>).periodEnd ?? periodAround(type, periodStart).periodEnd,
  }
  if (!isCalendarDate(period.periodEnd) || !isWholeMonths(period, type.yearStart))
    throw invalidField(
      req,
      periodStart.endsWith('-01') ? 'periodEnd' : 'periodStart',
      feeTexts.wholeMonths,
    )
  const isWithin = ({ exitDate, joinDate }: EarlierMembership): boolean =>
    periodStart <= (exitDate ?? periodStart) && period.periodEnd >= (joinDate ?? periodStart)
  if (![member, ...(earlierMembershipsOf(req.payload).of(member) ?? [])].some(isWithin))
    throw invalidField(req, 'periodStart', feeTexts.outsideMembership)
  return period
}

const periodic = async (
  change: NewCycleChange,
  club: Club,
  member: WholeRow<'members'>,
): Promise<Partial<WholeCycle>> => {
  const { req } = change
  const sent: Partial<WholeCycle> = change.row
  const group =
    sent.kind === 'group' ? await wholeRecords(req, 'groups').byId(idsIn(sent.group)[0]) : undefined
  if (group === null) throw invalidField(req, 'group', problems.required)
  const { types } = await readSchedule(req, club)
  const running = {
    ...member,
    billFrom: null,
    joinDate: null,
    feeType: (group ?? member).feeType ?? '',
  }
  const month = isCalendarDate(sent.periodStart) ? monthOf(sent.periodStart) : 0
  const byAge = stagesOf(running, types).find(({ until }) => until > month)?.type
  const type = [...types.values()].find(({ id }) => sameId(id, idsIn(sent.feeType)[0])) ?? byAge
  if (!type) throw invalidField(req, 'feeType', problems.required)
  const period = periodOf(change, member, type)
  const rival = await wholeRecords(req, 'fee-cycles').first({
    member: member.id,
    ...(group ? { group: group.id } : { kind: 'fee' }),
    periodStart: { less_than_equal: period.periodEnd },
    periodEnd: { greater_than_equal: period.periodStart },
  })
  if (rival) throw invalidField(req, 'periodStart', feeTexts.overlap, { period: rival.period })
  const ownAmount = group ? null : (member.feeAmount ?? null)
  const price = priceOf({ ...type, amount: ownAmount ?? type.amount }, period)
  const months = monthOf(period.periodEnd) - monthOf(period.periodStart) + 1
  const amount = sent.amount ?? price
  const label =
    amount === price
      ? describeCharge({ fee: { ownAmount }, months, type }, club, group?.name)
      : say(club.locale, chargeTexts.byHand, { type: type.name })
  return {
    ...period,
    period: nameOfPeriod(period),
    feeType: type.id,
    group: group?.id ?? null,
    amount,
    label: sent.label ?? label,
  }
}

/** One that is made by hand takes what is left out from the member's type, or the group's. */
export const completeNewCycle: BeforeChange = completeWhole<'fee-cycles'>(async (change) => {
  const { req, row, stored } = change
  if (stored) return pick(stored, ['period', 'paidAmount', 'invoice', 'reminderLevel'])
  const members = wholeRecords(req, 'members')
  const found = await members.byId(idsIn(row.member)[0])
  if (!found) throw invalidField(req, 'member', problems.required)
  await lockFees(req, found.club)
  // An exit at this moment waits for the cycle, or the cycle for it.
  await lockRow(req, 'members', found.id)
  const [member, club] = [(await members.byId(found.id)) ?? found, await clubById(req, found.club)]
  const made = row.kind === 'once' ? oneOff(change, club) : await periodic(change, club, member)
  const dueOn = row.dueOn ?? addDays(made.periodStart ?? '', feeSettingsOf(req, club).dueAfterDays)
  return { ...made, dueOn, kind: row.kind ?? 'fee', paidAmount: 0, invoice: null, reminderLevel: 0 }
})
