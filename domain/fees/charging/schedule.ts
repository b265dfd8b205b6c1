import type { Id } from '../../../access/actor.ts'
import type { Member } from '../../members/rows.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { share } from '../../values/money.ts'
import {
  type Billed,
  type DuePeriod,
  feeYearAround,
  firstDayOf,
  monthOf,
  monthsOfInterval,
  overlap,
  type Period,
  periodsDue,
} from '../periods.ts'
import { type PricedType, stagesOf } from './stages.ts'

/* What a household is charged: a payer and those they pay for, or a member alone. Pure. */

export interface Schedule {
  types: ReadonlyMap<Id, PricedType>
  yearStart: number
}

type Typed = Period & { feeType: Id }

/** A fee that runs for a member: their own, or that of one of their groups. */
export interface RunningFee extends Billed, Pick<Member, 'birthDate'> {
  member: Id
  group: Id | null
  feeType: Id | null
  ownAmount: number | null
  hasPayer: boolean
  cycles: readonly Typed[]
}

export interface Charge extends DuePeriod {
  fee: RunningFee
  type: PricedType
  amount: number
  /** The member joined late in the fee year. */
  isFree: boolean
  /** The payer's type, where it covers some of the months. They are not among `months`. */
  coveredBy: PricedType | null
  /** Among the siblings, from 0. */
  rank: number
  percentOff: number
}

const isFreeFor = (
  { joinDate }: RunningFee,
  { freeFromMonth }: PricedType,
  period: Period,
  yearStart: number,
): boolean => {
  if (freeFromMonth == null || joinDate === null) return false
  const inYear = (month: number): number => (month - yearStart + 12) % 12
  return (
    inYear(Number(joinDate.slice(5, 7))) >= inYear(freeFromMonth) &&
    period.periodStart <= feeYearAround(yearStart, joinDate).periodEnd
  )
}

const chargesOf = (
  fee: RunningFee,
  { types, yearStart }: Schedule,
  through: CalendarDate,
): Charge[] => {
  const { feeType } = fee
  const charges: Charge[] = []
  for (const stage of feeType === null ? [] : stagesOf({ ...fee, feeType }, types)) {
    const { type } = stage
    for (const { isSkipped, months, periodEnd, periodStart } of periodsDue(
      fee,
      type,
      fee.cycles,
      through,
      stage,
    )) {
      const isFree = isSkipped || isFreeFor(fee, type, { periodStart, periodEnd }, yearStart)
      charges.push({
        periodStart,
        periodEnd,
        months,
        isSkipped,
        fee,
        type,
        amount: 0,
        isFree,
        coveredBy: null,
        rank: 0,
        percentOff: 0,
      })
    }
  }
  return charges
}

/** Without a birthday, last. Twins keep the order of their ids. */
const oldestFirst = (a: RunningFee, b: RunningFee): number =>
  (a.birthDate ?? '9').localeCompare(b.birthDate ?? '9') || (a.member < b.member ? -1 : 1)

const takeOffCovered = (charge: Charge, covering: readonly Typed[], { types }: Schedule): void => {
  const last = monthOf(charge.periodEnd)
  const first = last + 1 - charge.months
  for (let month = first; month <= last; month++) {
    const cover = covering.find(
      ({ periodEnd, periodStart }) => monthOf(periodStart) <= month && month <= monthOf(periodEnd),
    )
    if (!cover) continue
    charge.months--
    charge.coveredBy = types.get(cover.feeType) ?? null
  }
}

/** The rules that look at the others of a household, and so at all that each has or will have been charged. */
const applyFamilyRules = (planned: ReadonlyMap<RunningFee, Charge[]>, schedule: Schedule): void => {
  const all = [...planned]
    .sort(([a], [b]) => oldestFirst(a, b))
    .map(([fee, charges]) => ({
      fee,
      cycles: [
        ...fee.cycles,
        ...charges.flatMap(({ isSkipped, periodEnd, periodStart, type }) =>
          isSkipped ? [] : { periodStart, periodEnd, feeType: type.id },
        ),
      ],
    }))
  const covering =
    all
      .find(({ fee }) => !fee.hasPayer && fee.group === null)
      ?.cycles.filter(({ feeType }) => schedule.types.get(feeType)?.coversHousehold) ?? []
  const orders = new Map<string, RunningFee[]>()
  for (const charge of [...planned.values()].flat()) {
    const { fee, periodEnd, periodStart, type } = charge
    if (fee.hasPayer && fee.group === null && covering.length > 0)
      takeOffCovered(charge, covering, schedule)
    if (!type.siblingDiscounts) continue
    const key = `${fee.group ?? ''} ${type.id} ${periodStart} ${periodEnd}`
    const siblings =
      orders.get(key) ??
      all.flatMap((each) =>
        each.fee.group === fee.group &&
        each.cycles.some((cycle) => cycle.feeType === type.id && overlap(cycle, charge))
          ? each.fee
          : [],
      )
    orders.set(key, siblings)
    charge.rank = Math.max(siblings.indexOf(fee), 0)
  }
}

/** The periods that have no cycle, up to those that start on `through`, each with its amount. */
export const chargesDue = (
  fees: readonly RunningFee[],
  schedule: Schedule,
  through: CalendarDate,
): Charge[] => {
  const isFamily = fees.some(({ hasPayer }) => hasPayer)
  // A year's fee is covered also by the months that the payer is yet to be charged.
  const horizon = isFamily ? firstDayOf(monthOf(through) + 11) : through
  const planned = new Map(fees.map((fee) => [fee, chargesOf(fee, schedule, horizon)]))
  const due = [...planned.values()].flat().filter(({ periodStart }) => periodStart <= through)
  if (isFamily && due.length > 0) applyFamilyRules(planned, schedule)
  for (const charge of due) {
    const { fee, isFree, months, rank, type } = charge
    charge.percentOff = type.siblingDiscounts?.[rank] ?? type.siblingDiscounts?.at(-1) ?? 0
    const parts = isFree ? 0 : months * Math.round(100 * (100 - charge.percentOff))
    charge.amount = share(
      fee.ownAmount ?? type.amount,
      parts,
      monthsOfInterval[type.interval] * 10_000,
    )
  }
  return due
}
