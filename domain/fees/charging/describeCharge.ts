import { chargeTexts } from '../../../translations/fees/charges.ts'
import { type Phrase, speaker } from '../../../translations/say.ts'
import { type MoneyStyle, typedMoney } from '../../values/money.ts'
import { monthsOfInterval } from '../periods.ts'
import type { Charge, RunningFee } from './schedule.ts'

const children = [
  chargeTexts.firstChild,
  chargeTexts.secondChild,
  chargeTexts.thirdChild,
  chargeTexts.fourthChild,
]

/** Its `{rank}` counts from 1. */
export const nameOfChild = (at: number): Phrase => children[at] ?? chargeTexts.laterChild

/** How an amount came about, as in "Youth 60.00, second child −25 %". */
export const describeCharge = (
  {
    coveredBy,
    fee,
    isFree,
    months,
    percentOff,
    rank,
    type,
  }: Partial<Omit<Charge, 'fee'>> &
    Pick<Charge, 'months' | 'type'> & { fee: Pick<RunningFee, 'ownAmount'> },
  style: MoneyStyle,
  group?: string,
): string => {
  const speak = speaker(style.locale)
  const name =
    group === undefined || type.name.includes(group) ? type.name : `${group}: ${type.name}`
  if (isFree) return `${name}, ${speak(chargeTexts.freeOnJoining)}`
  if (coveredBy && months === 0)
    return `${name}, ${speak(chargeTexts.covered, { type: coveredBy.name })}`
  const length = monthsOfInterval[type.interval]
  const own = fee.ownAmount
  let words = `${name}${own === null ? '' : `, ${speak(chargeTexts.ownAmount)}`} ${typedMoney(own ?? type.amount, style)}`
  if (months !== length) words += `, ${speak(chargeTexts.months, { months, length })}`
  if (coveredBy) words += `, ${speak(chargeTexts.restCovered, { type: coveredBy.name })}`
  if (!percentOff || rank === undefined) return words
  const percent = Number.isInteger(percentOff)
    ? percentOff
    : percentOff.toLocaleString(style.locale)
  return `${words}, ${speak(nameOfChild(rank), { rank: rank + 1 })} −${percent} %`
}
