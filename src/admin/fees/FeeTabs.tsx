import { Link } from '@payloadcms/ui'
import type { BeforeListTableServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { can, scopeOf } from '../../../access/can.ts'
import { canAccessPage, views } from '../../../access/pages.ts'
import { todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { feeSettingsOf } from '../../../domain/fees/feeSettings.ts'
import { startsOfCycles, sumCyclesByStatus } from '../../../domain/fees/feeSums.ts'
import { feeYearOf, feeYearsOf, nameOfPeriod, type Period } from '../../../domain/fees/periods.ts'
import { groupChoices } from '../../../domain/groups/groupFacet.ts'
import { panelPath, viewPath } from '../../../domain/links.ts'
import { storedName } from '../../../domain/store/laterFields.ts'
import { asCaller } from '../../../domain/store/records.ts'
import type { CalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { speaker } from '../../../translations/say.ts'
import { panelRequest, styleFor } from '../panelRequest.ts'
import { SearchHint } from '../SearchHint.tsx'
import { Slot } from '../Slot.tsx'
import { filterIn, Tabs } from '../Tabs.tsx'
import { ChargeGroup } from './ChargeOnce.tsx'
import { CycleActions, ExportFees } from './FeeActions.tsx'
import { InvoiceSelection } from './InvoiceActions.tsx'
import { lacksForInvoices } from './InvoiceReview.tsx'
import { RunFees } from './RunFees.tsx'

/** The list's filter for a status and a fee year. The list keeps no range on a text, so a year that is not the calendar's names its `starts`. */
export const feeListPath = (
  req: PayloadRequest,
  starts: readonly CalendarDate[],
  status?: string,
  year?: Period | null,
): string => {
  const query = new URLSearchParams({
    [`where[and][0][status][${status ? 'equals' : 'exists'}]`]: status ?? 'true',
  })
  if (year?.periodStart.endsWith('-01-01'))
    query.set('where[and][1][periodStart][like]', year.periodStart.slice(0, 4))
  else if (year) {
    const within = starts.filter((day) => day > year.periodStart && day <= year.periodEnd)
    query.set('where[and][1][periodStart][in]', [year.periodStart, ...within].join())
  }
  return `${panelPath(req.payload, 'fee-cycles')}?${query.toString()}`
}

const statuses = ['unpaid', 'collecting', 'paid', 'waived'] as const

/** Above the list of fees: the sums by status, the years, and what the treasurer does. */
export const FeeTabs = async (props: BeforeListTableServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const actor = await loadActor(req)
  const club =
    scopeOf(actor, 'read', 'fee-cycles') === 'all' &&
    (await asCaller(req, 'clubs').byId(actor.club))
  if (!club) return null
  const say = speaker(req.i18n.language)
  const [status, year] = [
    filterIn(props.searchParams, '[status][equals]'),
    (
      filterIn(props.searchParams, '[periodStart][like]') ??
      filterIn(props.searchParams, '[periodStart][in]')
    )?.slice(0, 4),
  ]
  const { yearStart } = feeSettingsOf(req, club)
  const starts = await startsOfCycles(req, club.id)
  const years = feeYearsOf(yearStart, starts)
  const yearOf = (each?: string): Period | null =>
    each && years.includes(each) ? feeYearOf(yearStart, each) : null
  const sums = await sumCyclesByStatus(req, club.id, yearOf(year))
  const hrefOf = (ofStatus?: string, ofYear?: string): string =>
    feeListPath(req, starts, ofStatus, yearOf(ofYear))
  const [style, today] = [styleFor(req, club), todayIn(club)]
  const groups = can(actor, 'create', 'fee-cycles') ? await groupChoices(req, club.id) : []
  const byStatus = [undefined, ...statuses].map((each) => ({
    label: say(each ? optionLabels.cycleStatus[each] : memberTexts.all),
    figure: each && formatMoney(sums[each].total, style),
    href: hrefOf(each, year),
    isCurrent: each === status,
  }))
  const byYear = [undefined, ...years].map((each) => ({
    label: each ? nameOfPeriod(feeYearOf(yearStart, each)) : say(feeTexts.allYears),
    href: hrefOf(status, each),
    isCurrent: each === year,
  }))
  return (
    <div>
      <SearchHint text={say(feeTexts.findDebit)} />
      <div className="club-actions">
        {can(actor, 'create', 'fee-cycles') && <RunFees style={style} today={today} />}
        {groups.length > 0 && <ChargeGroup groups={groups} style={style} />}
        {can(actor, 'update', 'fee-cycles') && (
          <CycleActions
            methodField={storedName(req.payload, 'fee-cycles', 'method')}
            today={today}
          />
        )}
        {can(actor, 'create', 'fee-invoices') && (
          <InvoiceSelection lacks={lacksForInvoices(req, club)} />
        )}
        {years.length > 0 && <ExportFees />}
        {years.length > 0 && canAccessPage(actor, views.feeReport) && (
          <Link href={viewPath(req.payload, views.feeReport)} prefetch={false}>
            {say(ledgerTexts.report)}
          </Link>
        )}
        {years.length > 0 && <Slot name="feeActions" req={req} />}
      </div>
      <Tabs label={say(feeTexts.byStatus)} tabs={byStatus} />
      {years.length > 1 && <Tabs label={say(feeTexts.byYear)} tabs={byYear} />}
    </div>
  )
}

declare module '../../host/withClubPanel.ts' {
  interface Slots {
    /** Above the list of fees, and on an open batch's page. */
    feeActions: object
  }
}
