import { chargeTexts } from '../../translations/fees/charges.ts'
import { collectionLabels, optionLabels } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import { todayIn } from '../actor/findClub.ts'
import type { ApprovalChoice } from '../joining/answers.ts'
import { asOurs, type WholeRow } from '../store/laterFields.ts'
import { asSystem } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import type { Additions } from '../subjects.ts'
import { isCalendarDate } from '../values/calendarDate.ts'
import { formatMoney, type MoneyStyle } from '../values/money.ts'
import { readSchedule } from './charging/households.ts'
import { outgrownIn } from './charging/stages.ts'
import { feeSettingsOf } from './feeSettings.ts'
import { monthOf } from './periods.ts'
import type { FeeType } from './rows.ts'

const inWords = (
  { amount, interval, name }: FeeType,
  style: MoneyStyle,
  more: (false | string)[] = [],
): string =>
  `${name} (${[formatMoney(amount, style), say(style.locale, optionLabels.interval[interval]), ...more].filter(Boolean).join(', ')})`

const joiningFeeInWords = (
  { joiningFee }: WholeRow<'fee-types'>,
  style: MoneyStyle,
): false | string =>
  Boolean(joiningFee) &&
  say(style.locale, chargeTexts.plusJoiningFee, { amount: formatMoney(joiningFee ?? 0, style) })

export const feeTypeOnApproval: ApprovalChoice = {
  name: 'feeType',
  choices: async (req, club) =>
    (await asSystem(req, 'fee-types').all({ club: club.id })).map((type) => ({
      value: String(type.id),
      label: inWords(type, { currency: club.currency, locale: req.i18n.language }),
    })),
  preset: (club) => club.defaultFeeType,
  offered: async (req, club, language) => {
    const [style, { yearStart }] = [
      { currency: club.currency, locale: language },
      feeSettingsOf(req, club),
    ]
    return (await wholeRecords(req, 'fee-types').all({ club: club.id, onJoinForm: true })).map(
      (type) => ({
        value: String(type.id),
        fits: ({ birthDate }) =>
          !isCalendarDate(birthDate) ||
          outgrownIn({ ...type, yearStart }, birthDate) > monthOf(todayIn(club)),
        label: inWords(type, style, [
          type.maxAge != null && say(language, chargeTexts.upToAge, { age: type.maxAge }),
          joiningFeeInWords(type, style),
        ]),
      }),
    )
  },
}

export const groupPrices: Additions['groupPrices'] = async (req, club, language) => {
  const { groups, types } = await readSchedule(req, club)
  const style = { currency: club.currency, locale: language }
  return new Map(
    [...groups].flatMap(([id, { feeType }]) => {
      const type = types.get(feeType ?? '')
      return type
        ? [[id, say(language, chargeTexts.costsExtra, { price: inWords(type, style) })]]
        : []
    }),
  )
}

/** The type's price. What a household's discounts make of it is in the member's account. */
export const feeOfNewMember: Additions['welcomeLine'] = async (req, club, member, language) => {
  const type = await wholeRecords(req, 'fee-types').byId(member.feeType)
  if (!type) return null
  const style = { currency: club.currency, locale: language }
  const amount = asOurs(req.payload, 'members', member).feeAmount ?? type.amount
  const joining = joiningFeeInWords(type, style)
  return `${say(language, collectionLabels['fee-cycles'].singular)}: ${inWords({ ...type, amount }, style, [joining])}`
}
