import type { PayloadRequest } from 'payload'

import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { fieldLabels, optionLabels } from '../../translations/labels.ts'
import { type Phrase, type Speaker, speaker } from '../../translations/say.ts'
import { todayIn } from '../actor/findClub.ts'
import { clubWithRight } from '../audit/clubWithRight.ts'
import { laterColumns } from '../store/laterFields.ts'
import { query, table } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import type { Cell, Sheet } from '../tables/table.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { inMajorUnits } from '../values/money.ts'
import { openAmount } from './feeCycles.ts'
import { feeSettingsOf } from './feeSettings.ts'
import { startsIn, type Sum } from './feeSums.ts'
import { feeYearAround, feeYearOf, nameOfPeriod } from './periods.ts'
import type { PaymentMethod, WholeCycle } from './rows.ts'

/** `charged` is `paid` plus `open`. What is waived is not in it. */
interface ReportRow extends Record<'charged' | 'count' | 'open' | 'paid' | 'waived', number> {
  name: string
}

export interface FeeReport {
  currency: string
  /** As in `2026` or `2026/27`. */
  year: string
  from: CalendarDate
  to: CalendarDate
  /** Of the cycles that start in the year. Joining fees and one-off charges are rows of `byType`. */
  byType: ReportRow[]
  byGroup: ReportRow[]
  /** Of the payments that are dated in the year, less refunds. One that was reversed counts in no year. */
  byMethod: (Sum & { method: PaymentMethod })[]
}

export const reportOnFees = async (
  req: PayloadRequest,
  asked?: number,
): Promise<FeeReport & { club: Club }> => {
  const club = await clubWithRight(req, 'read', 'fee-payments')
  const { yearStart } = feeSettingsOf(req, club)
  const year =
    asked === undefined ? feeYearAround(yearStart, todayIn(club)) : feeYearOf(yearStart, asked)
  const { group, kind, label, paidAmount } = laterColumns(req, 'fee-cycles')
  const rows = await query(req)<Pick<WholeCycle, 'kind'> & ReportRow>`
    select c.${kind} as kind, case when c.${kind} = 'once' then c.${label} else coalesce(g.name, t.name) end as name, count(*)::int,
      sum(case when c.status = 'waived' then c.${paidAmount} else c.amount end)::float8 as charged, sum(c.${paidAmount})::float8 as paid,
      coalesce(sum(${openAmount(req)}) filter (where c.status <> 'waived'), 0)::float8 as open,
      coalesce(sum(${openAmount(req)}) filter (where c.status = 'waived'), 0)::float8 as waived
    from ${table(req, 'fee-cycles')} c left join ${table(req, 'fee-types')} t on t.id = c.fee_type_id
    left join ${table(req, 'groups')} g on g.id = c.${group}
    where c.club_id = ${club.id} and ${startsIn(year)} group by 1, 2 order by 1, charged desc, 2`
  const byMethod = await query(req)<
    FeeReport['byMethod'][number]
  >`select method, count(*)::int, sum(amount)::float8 as total
    from ${table(req, 'fee-payments')} where club_id = ${club.id} and reversed_on is null
      and paid_on between ${year.periodStart} and ${year.periodEnd} group by method order by total desc, method`
  const of = (isGroup: boolean): ReportRow[] =>
    rows.flatMap(({ kind: each, ...row }) => ((each === 'group') === isGroup ? row : []))
  return {
    club,
    currency: club.currency,
    year: nameOfPeriod(year),
    from: year.periodStart,
    to: year.periodEnd,
    byType: of(false),
    byGroup: of(true),
    byMethod,
  }
}

export interface ReportTable {
  headings: string[]
  /** A name, a count, and then amounts. The last row has the totals. */
  rows: [name: string, count: number, ...amounts: number[]][]
}

/** For the page and for the sheet alike. A part with no rows is left out. */
export const tablesOfReport = (
  { byGroup, byMethod, byType }: FeeReport,
  speak: Speaker,
): ReportTable[] => {
  const figures = ['charged', 'paid', 'open', 'waived'] as const
  const ofCycles = (title: Phrase, rows: ReportRow[]): ReportTable => ({
    headings: [title, fieldLabels.count, ...figures.map((figure) => ledgerTexts[figure])].map(
      (each) => speak(each),
    ),
    rows: rows.map((row) => [row.name, row.count, ...figures.map((figure) => row[figure])]),
  })
  const ofPayments: ReportTable = {
    headings: [fieldLabels.method, fieldLabels.count, ledgerTexts.received].map((each) =>
      speak(each),
    ),
    rows: byMethod.map(({ count, method, total }) => [
      speak(optionLabels.method[method]),
      count,
      total,
    ]),
  }
  return [ofCycles(fieldLabels.feeType, byType), ofCycles(fieldLabels.group, byGroup), ofPayments]
    .filter(({ rows }) => rows.length > 0)
    .map(({ headings, rows }) => {
      const [count = 0, ...amounts] = headings
        .slice(1)
        .map((_, at) => rows.reduce((sum, row) => sum + Number(row[at + 1]), 0))
      return { headings, rows: [...rows, [speak(fieldLabels.total), count, ...amounts]] }
    })
}

export const sheetOfReport = (report: FeeReport, club: Club): Sheet => {
  const speak = speaker(club.locale)
  const parts = tablesOfReport(report, speak).map(({ headings, rows }): Cell[][] => [
    [],
    headings,
    ...rows.map(([name, count, ...amounts]) => [
      name,
      count,
      ...amounts.map((amount) => inMajorUnits(amount, club)),
    ]),
  ])
  return {
    headers: [`${speak(ledgerTexts.report)} ${report.year}`, club.name, club.currency, '', '', ''],
    rows: parts,
  }
}
