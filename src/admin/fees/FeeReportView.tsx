import './fees.css'

import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { views } from '../../../access/pages.ts'
import { reportOnFees, tablesOfReport } from '../../../domain/fees/feeReport.ts'
import { feeSettingsOf } from '../../../domain/fees/feeSettings.ts'
import { startsOfCycles } from '../../../domain/fees/feeSums.ts'
import { feeYearOf, feeYearsOf, nameOfPeriod } from '../../../domain/fees/periods.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { speaker } from '../../../translations/say.ts'
import { GuardedView, Refusable } from '../pages/GuardedView.tsx'
import { styleFor } from '../panelRequest.ts'
import { Tabs } from '../Tabs.tsx'

const Report = async (req: PayloadRequest, asked: unknown): Promise<ReactNode> => {
  const speak = speaker(req.i18n.language)
  const { club, ...report } = await reportOnFees(
    req,
    typeof asked === 'string' && /^[12]\d{3}$/.test(asked) ? Number(asked) : undefined,
  )
  const { yearStart } = feeSettingsOf(req, club)
  const shown = report.from.slice(0, 4)
  const years = [...new Set([shown, ...feeYearsOf(yearStart, await startsOfCycles(req, club.id))])]
    .sort()
    .reverse()
  const tables = tablesOfReport(report, speak)
  const file = `${req.payload.config.routes.api}/club/fees/report?year=${shown}&club=${club.id}&format=`
  return (
    <>
      <h1>
        {speak(ledgerTexts.report)} {report.year}
      </h1>
      <Tabs
        label={speak(feeTexts.byYear)}
        tabs={years.map((year) => ({
          label: nameOfPeriod(feeYearOf(yearStart, year)),
          href: `?year=${year}`,
          isCurrent: year === shown,
        }))}
      />
      <p className="club-actions">
        <span className="club-soft">
          {speak(tables.length > 0 ? ledgerTexts.reportHint : ledgerTexts.noEntries)}
        </span>
        <a href={`${file}xlsx`}>Excel</a>
        <a href={`${file}csv`}>CSV</a>
      </p>
      {tables.map(({ headings, rows }) => (
        <section
          aria-label={headings[0]}
          className="club-fee-report"
          key={headings[0]}
          tabIndex={0}
        >
          <table>
            <thead>
              <tr>
                {headings.map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([name, count, ...amounts], at) => (
                <tr key={at}>
                  <th scope="row">{name}</th>
                  <td>{count}</td>
                  {amounts.map((amount, column) => (
                    <td key={column}>{formatMoney(amount, styleFor(req, club))}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </>
  )
}

export const FeeReportView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.feeReport}
    render={(req) => <Refusable render={() => Report(req, view.searchParams?.year)} />}
    title={ledgerTexts.report}
    view={view}
  />
)
