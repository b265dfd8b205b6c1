import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import { cache, type ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { scopeOf } from '../../../access/can.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { type ComingMove, comingMoves } from '../../../domain/fees/charging/ageMoves.ts'
import { feeSettingsOf } from '../../../domain/fees/feeSettings.ts'
import { startsOfCycles } from '../../../domain/fees/feeSums.ts'
import { feeYearOf, nameOfPeriod } from '../../../domain/fees/periods.ts'
import { summarizeFees } from '../../../domain/fees/summarizeFees.ts'
import { panelPath } from '../../../domain/links.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { speaker } from '../../../translations/say.ts'
import { NamedMembers } from '../members/NamedMembers.tsx'
import { styleFor } from '../panelRequest.ts'
import { Badge, Card, Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { ArrearsList } from './ArrearsList.tsx'
import { feeListPath } from './FeeTabs.tsx'
import { chargesFees } from './MemberFees.tsx'

const arrearsPerPage = 5

const movesShown = 6

/** Only for a club whose types have an age limit, and only while someone is concerned. */
const ComingMoves = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  const { moves, withoutBirthDate } = await comingMoves(req)
  const rows = (some: ComingMove[]): ReactNode => (
    <ul className="club-rows">
      {some.map(({ displayName, from, hasOwnAmount, member, on, to }) => (
        <li key={member}>
          <span>
            <Link href={panelPath(req.payload, 'members', member)} prefetch={false}>
              {displayName}
            </Link>{' '}
            {hasOwnAmount && <Badge tone="open">{say(chargeTexts.keepsOwnAmount)}</Badge>}
            <br />
            <span className="club-soft">
              {say(chargeTexts.move, {
                from,
                to,
                day: on ? formatCalendarDate(on, req.i18n.language) : '',
              })}
            </span>
          </span>
        </li>
      ))}
    </ul>
  )
  return (
    moves.length + withoutBirthDate.length > 0 && (
      <Card title={say(chargeTexts.moves)}>
        {rows(moves.slice(0, movesShown))}
        {moves.length > movesShown && (
          <details className="club-named">
            <summary>{say(memberTexts.andMore, { count: moves.length - movesShown })}</summary>
            {rows(moves.slice(movesShown))}
          </details>
        )}
        <NamedMembers
          ids={withoutBirthDate.map(({ member }) => member)}
          req={req}
          title={say(chargeTexts.withoutBirthDate)}
        />
      </Card>
    )
  )
}

/** For those who read all of the club's fees. Once a page. */
const summaryFor = cache(async (req: PayloadRequest, club: Id) =>
  scopeOf(await loadActor(req), 'read', 'fee-cycles') === 'all' && (await chargesFees(req, club))
    ? summarizeFees(req, { limit: arrearsPerPage })
    : null,
)

export const OverdueNotice = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  const { members: count = 0, total = 0 } = (await summaryFor(req, club.id))?.arrears ?? {}
  const say = speaker(req.i18n.language)
  return (
    count > 0 && (
      <Notice tone="open">
        {say(feeTexts.overdue, { count, total: formatMoney(total, styleFor(req, club)) })}{' '}
        <a href={feeListPath(req, [], 'unpaid')}>{say(feeTexts.showUnpaid)}</a>
      </Notice>
    )
  )
}

export const FeeOverview = async ({ club, req }: SlotProps<'dashboard'>): Promise<ReactNode> => {
  const summary = await summaryFor(req, club.id)
  if (!summary) return null
  const [say, { arrears, totals, year }] = [speaker(req.i18n.language), summary]
  const style = styleFor(req, club)
  const starts = await startsOfCycles(req, club.id)
  const feeYear = feeYearOf(feeSettingsOf(req, club).yearStart, year)
  return (
    <div className="club-columns">
      <Card title={say(feeTexts.feesOfYear, { year: nameOfPeriod(feeYear) })}>
        <ul className="club-rows club-fees">
          {(['paid', 'collecting', 'unpaid', 'waived'] as const).map((status) => (
            <li key={status}>
              <Link href={feeListPath(req, starts, status, feeYear)} prefetch={false}>
                {say(optionLabels.cycleStatus[status])}
              </Link>
              <span className="club-soft">{totals[status].count}</span>
              <strong className="club-money">{formatMoney(totals[status].total, style)}</strong>
            </li>
          ))}
        </ul>
      </Card>
      <Card
        action={
          arrears.members > 0 && (
            <span className="club-soft">
              {say(feeTexts.owedBy, {
                total: formatMoney(arrears.total, style),
                count: arrears.members,
              })}
            </span>
          )
        }
        title={say(feeTexts.arrears)}
      >
        {arrears.members === 0 && <span className="club-soft">{say(feeTexts.noArrears)}</span>}
        <ArrearsList first={arrears} perPage={arrearsPerPage} style={style} />
      </Card>
      <ComingMoves req={req} />
    </div>
  )
}
