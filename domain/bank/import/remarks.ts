import { remarkTexts } from '../../../translations/bank.ts'
import { type PhraseValues, say } from '../../../translations/say.ts'
import { todayIn } from '../../actor/findClub.ts'
import type { Club } from '../../store/records.ts'
import { type ImportProblem, problemOfWhole } from '../../tables/importProblem.ts'
import {
  addDays,
  type CalendarDate,
  daysBetween,
  formatCalendarDate,
} from '../../values/calendarDate.ts'
import { pick } from '../../values/json.ts'
import { formatMoney, sumOf } from '../../values/money.ts'
import type { BankFile } from '../read/readStatements.ts'
import { isSameAccount, type Period, type Statement } from '../read/statement.ts'

/* What a treasurer should know about a file. None of it stops an import. Pure. */

export const periodOfStatement = ({ lines, ...statement }: Statement): Period => {
  const days = lines.map(({ bookedOn }) => bookedOn).sort()
  return {
    ...pick(statement, ['account', 'opening', 'closing']),
    from: [statement.from ?? [], days[0] ?? []].flat().sort()[0] ?? null,
    to: [statement.to ?? [], days.at(-1) ?? []].flat().sort().at(-1) ?? null,
  }
}

/** Without balances, only this long a silence counts as a gap. */
const quietDays = 45

/** The last period before this one, if something is missing between the two. */
const gapBefore = (period: Period, others: readonly Period[]): Period | undefined => {
  const { account, from, opening } = period
  if (from === null) return undefined
  const earlier = others.filter(
    (each) => each !== period && isSameAccount(each.account, account) && (each.from ?? from) < from,
  )
  const last = earlier.reduce<Period | undefined>(
    (latest, each) => ((each.to ?? '') >= (latest?.to ?? '') ? each : latest),
    undefined,
  )
  if (!last?.to || last.to > from) return undefined
  if (opening === null || last.closing === null)
    return daysBetween(last.to, from) > quietDays ? last : undefined
  const follows = others.some(
    (each) => each !== period && each.closing === opening && (each.to ?? '') >= (last.to ?? ''),
  )
  // On the same day the two may overlap.
  return follows || (last.to === from && period.to === from) ? undefined : last
}

export interface Circumstances {
  language: string
  club: Club
  /** Of the statements that were imported before. */
  earlier: readonly Period[]
  isOwn: (account: string | null) => boolean
}

const maxOfAKind = 10

export const remarksOn = (
  { skipped, statements }: Omit<BankFile, 'tables'>,
  { club, earlier, isOwn, language }: Circumstances,
): Record<'notes' | 'problems', ImportProblem[]> => {
  const remark = (code: keyof typeof remarkTexts, values: PhraseValues): ImportProblem =>
    problemOfWhole(code, say(language, remarkTexts[code], values))
  const day = (date: CalendarDate | null): string =>
    date ? formatCalendarDate(date, language) : '–'
  const periods = statements.map(periodOfStatement)
  const all = [...earlier, ...periods]
  const [unbalanced, gaps]: [ImportProblem[], ImportProblem[]] = [[], []]
  for (const [at, { closing, currency, lines, opening }] of statements.entries()) {
    const money = (amount: number): string => formatMoney(amount, { currency, locale: language })
    const period = periods[at]
    if (
      opening !== null &&
      closing !== null &&
      opening + sumOf(lines) !== closing &&
      unbalanced.length < maxOfAKind
    )
      unbalanced.push(
        remark('balance_mismatch', {
          number: at + 1,
          opening: money(opening),
          sum: money(opening + sumOf(lines)),
          closing: money(closing),
        }),
      )
    const last = period && at < 2000 && gaps.length < maxOfAKind && gapBefore(period, all)
    if (last) gaps.push(remark('gap', { last: day(last.to), from: day(period.from) }))
  }
  const currencies = new Set(
    statements.flatMap(({ currency, lines }) => [currency, ...lines.map((line) => line.currency)]),
  )
  const accounts = new Set(statements.map(({ account }) => account))
  const total = (key: 'pending' | 'unsplit'): number =>
    statements.reduce((sum, each) => sum + each[key], 0)
  const farAhead = addDays(todayIn(club), 366)
  const counted = {
    future: statements.reduce(
      (sum, { lines }) => sum + lines.filter(({ bookedOn }) => bookedOn > farAhead).length,
      0,
    ),
    pending: total('pending'),
    details_differ: total('unsplit'),
    files_skipped: skipped,
  }
  return {
    problems: [
      ...unbalanced,
      ...gaps,
      ...[...currencies]
        .filter((each) => each !== club.currency)
        .slice(0, maxOfAKind)
        .map((currency) => remark('other_currency', { currency, own: club.currency })),
      ...[...accounts]
        .filter((each) => !isOwn(each))
        .slice(0, maxOfAKind)
        .map((account) => remark('other_account', { account: account ?? '' })),
    ],
    notes: Object.entries(counted).flatMap(([code, count]) =>
      count > 0 ? remark(code as keyof typeof counted, { count }) : [],
    ),
  }
}
