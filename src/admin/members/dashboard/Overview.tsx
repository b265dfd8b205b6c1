import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { panelPath } from '../../../../domain/links.ts'
import { birthdayDays, type ClubOverview } from '../../../../domain/members/clubOverview.ts'
import { formatCalendarDate } from '../../../../domain/values/calendarDate.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { memberTexts } from '../../../../translations/members.ts'
import { speaker } from '../../../../translations/say.ts'
import { Card, Notice } from '../../parts.tsx'
import { AgeChart, BarChart } from './BarChart.tsx'

interface Props {
  overview: ClubOverview
  req: PayloadRequest
}

export const BirthdaysToday = ({ overview: { birthdays, today }, req }: Props): ReactNode => {
  const own = birthdays?.filter(({ on }) => on === today) ?? []
  return (
    own.length > 0 && (
      <Notice tone="info">
        {speaker(req.i18n.language)(memberTexts.birthdayToday)}{' '}
        {own.map(({ displayName, id, turns }, at) => (
          <span key={id}>
            {at > 0 && ', '}
            <a href={panelPath(req.payload, 'members', id)}>{displayName}</a> ({turns})
          </span>
        ))}
      </Notice>
    )
  )
}

export const Overview = ({ overview, req }: Props): ReactNode => {
  const { ages, birthdays, current, months, today } = overview
  const { language } = req.i18n
  const say = speaker(language)
  const members = panelPath(req.payload, 'members')
  const inYear = (field: string): string =>
    `${members}?where[${field}][greater_than_equal]=${months?.[0]?.month ?? ''}&where[${field}][less_than_equal]=${today}`
  const total = (of: 'exits' | 'joins'): number | null =>
    months && months.reduce((sum, month) => sum + month[of], 0)
  const figures = [
    {
      label: memberTexts.current,
      value: current,
      href: `${members}?where[membershipStatus][equals]=current`,
    },
    ...overview.figures.map((each) => ({ ...each, href: panelPath(req.payload, each.resource) })),
    { label: memberTexts.joinsInYear, value: total('joins'), href: inYear('joinDate') },
    { label: memberTexts.exitsInYear, value: total('exits'), href: inYear('exitDate') },
  ]

  return (
    <>
      <div className="club-figures">
        {figures.map(
          ({ href, label, value }) =>
            value !== null && (
              <Link className="club-card" href={href} key={href} prefetch={false}>
                <strong>{value.toLocaleString(language)}</strong> {say(label)}
              </Link>
            ),
        )}
      </div>
      <div className="club-columns">
        {months && (
          <Card title={say(memberTexts.byMonth)}>
            <BarChart
              bars={months.map(({ exits, joins, month }) => ({
                label: formatCalendarDate(month, language, { month: 'short' }).slice(0, 3),
                name: formatCalendarDate(month, language, { month: 'long', year: 'numeric' }),
                values: [joins, exits],
              }))}
              series={[say(memberTexts.joins), say(memberTexts.exits)]}
            />
          </Card>
        )}
        {ages && (
          <Card title={say(memberTexts.ages)}>
            <AgeChart ages={ages} series={say(fieldLabels.members)} />
          </Card>
        )}
        {birthdays && (
          <Card title={say(memberTexts.birthdays)}>
            {birthdays.length === 0 && (
              <span className="club-soft">
                {say(memberTexts.noBirthdays, { days: birthdayDays })}
              </span>
            )}
            <ul className="club-rows club-birthdays">
              {birthdays.map(({ displayName, id, on, turns }) => (
                <li key={id}>
                  <time className="club-soft" dateTime={on}>
                    {on === today
                      ? say(memberTexts.today)
                      : formatCalendarDate(on, language, { day: 'numeric', month: 'short' })}
                  </time>
                  <Link href={panelPath(req.payload, 'members', id)} prefetch={false}>
                    {displayName}
                  </Link>
                  <span className="club-soft">{say(memberTexts.turns, { age: turns })}</span>
                </li>
              ))}
            </ul>
          </Card>
        )}
      </div>
    </>
  )
}
