import type { Id } from '../../../access/actor.ts'
import type { Member } from '../../members/rows.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import {
  type Billed,
  billingStart,
  firstMonthOf,
  monthOf,
  monthsOfInterval,
  type Span,
  type Tariff,
} from '../periods.ts'
import type { WholeFeeType } from '../rows.ts'

/* Which type applies to someone when, as they grow older. Pure. */

export type PricedType = Tariff & WholeFeeType

export interface Stage extends Span {
  type: PricedType
}

/** The first period that starts when someone is older than the type allows. */
export const outgrownIn = (type: PricedType, birthDate: CalendarDate): number => {
  if (type.maxAge == null || type.nextType == null) return Infinity
  const month = monthOf(birthDate) + 12 * (type.maxAge + 1) + Number(!birthDate.endsWith('-01'))
  return firstMonthOf(type, month - 1) + monthsOfInterval[type.interval]
}

/** A type that was outgrown before billing began is left out. With no birthday, the first stays. */
export const stagesOf = (
  member: Billed & Pick<Member, 'birthDate'> & { feeType: Id },
  types: ReadonlyMap<Id, PricedType>,
): Stage[] => {
  const start = monthOf(billingStart(member) ?? '0000-01')
  const stages: Stage[] = []
  let [type, from] = [types.get(member.feeType), 0]
  for (let steps = 0; type && steps < types.size; steps++) {
    const until = member.birthDate === null ? Infinity : outgrownIn(type, member.birthDate)
    if (until > Math.max(from, start)) {
      stages.push({ type, from, until })
      from = until
    }
    type = until === Infinity ? undefined : types.get(type.nextType ?? '')
  }
  return stages
}
