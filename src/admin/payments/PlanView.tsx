import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { canAccessPage, views } from '../../../access/pages.ts'
import { todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { clubWithRight } from '../../../domain/audit/clubWithRight.ts'
import { viewPath } from '../../../domain/links.ts'
import { providerOf } from '../../../domain/payments/asking.ts'
import {
  describeOffers,
  type Offers,
  type PlanOffer,
  runningOf,
} from '../../../domain/payments/plans.ts'
import {
  describeEntitlements,
  type Entitlements,
} from '../../../domain/plans/describeEntitlements.ts'
import { isMetered } from '../../../domain/plans/features.ts'
import { settingsOf } from '../../../domain/settings.ts'
import type { Club } from '../../../domain/store/records.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { paymentTexts } from '../../../translations/payments.ts'
import { say, speaker } from '../../../translations/say.ts'
import { GuardedView, Refusable } from '../pages/GuardedView.tsx'
import { Badge, Card, type Fact, Facts, Notice } from '../parts.tsx'
import { UsageMeters } from '../plans/UsageMeters.tsx'
import type { SlotProps } from '../Slot.tsx'
import { ToProvider } from './PaymentButtons.tsx'

type Standing = Pick<NonNullable<Offers['subscription']>, 'endsOn' | 'status'> & {
  renewsOn?: string | null
}

const standingInWords = (
  { endsOn, renewsOn, status }: Standing,
  club: Club,
  language: string,
): string => {
  const day = formatCalendarDate(renewsOn ?? endsOn ?? '', language)
  if (status === 'past_due')
    return say(language, paymentTexts[(endsOn ?? '') < todayIn(club) ? 'lapsed' : 'pastDue'], {
      day,
    })
  return say(
    language,
    paymentTexts[renewsOn ? (status === 'trial' ? 'trialUntil' : 'renews') : 'ends'],
    { day },
  )
}

const priceInWords = ({ price }: PlanOffer, language: string): string => {
  if (!price) return say(language, paymentTexts.free)
  const { amount, currency, interval: unit, intervalCount } = price
  const period = intervalCount
    .toLocaleString(language, { style: 'unit', unit, unitDisplay: 'long' })
    .replace(/^1\s/, '')
  return say(language, paymentTexts.perPeriod, {
    total: formatMoney(amount, { currency, locale: language }),
    period,
  })
}

/** It says where the club would be over the limit. */
const limitsOf = (
  { limits }: PlanOffer,
  features: Entitlements['features'],
  req: PayloadRequest,
): Fact[] =>
  Object.entries(features).map(([id, { label, used }]) => {
    const { language } = req.i18n
    const limit = limits.find(({ feature }) => feature === id)?.limit ?? null
    if (limit === null) return [label, say(language, paymentTexts.noLimit)]
    const figures = { limit: limit.toLocaleString(language), used: used.toLocaleString(language) }
    const resets = settingsOf(req)
      .features.filter(isMetered)
      .find((each) => each.id === id)?.resets
    if (resets && resets !== 'never') return [label, say(language, paymentTexts[resets], figures)]
    return [
      label,
      used > limit ? (
        <Badge tone="open">{say(language, paymentTexts.overLimit, figures)}</Badge>
      ) : (
        figures.limit
      ),
    ]
  })

const plans = async (req: PayloadRequest, isBack: boolean): Promise<ReactNode> => {
  const [{ language }, club] = [req.i18n, await clubWithRight(req, 'update', 'clubs')]
  const [{ plans: offers, subscription }, { features, plan: current }] = [
    await describeOffers(req),
    await describeEntitlements(req),
  ]
  const [speak, running] = [
    speaker(language),
    subscription?.status === 'cancelled' ? null : subscription,
  ]
  return (
    <>
      <h1>{speak(paymentTexts.planTitle)}</h1>
      {providerOf(req).isSimulation && (
        <Notice tone="open">{speak(paymentTexts.simulation)}</Notice>
      )}
      {isBack && !running && <Notice tone="info">{speak(paymentTexts.thanks)}</Notice>}
      {subscription && (
        <Notice tone={running?.status === 'past_due' ? 'bad' : 'info'}>
          <div className="club-actions">
            <span>
              {running ? standingInWords(running, club, language) : speak(paymentTexts.ended)}
            </span>
            <ToProvider
              club={club.id}
              label={speak(paymentTexts.portal)}
              route="POST /club/payments/portal"
            />
          </div>
        </Notice>
      )}
      <div className="club-columns">
        {offers.map((offer) => (
          <Card
            action={
              offer.slug === current?.slug && (
                <Badge tone="good">{speak(paymentTexts.current)}</Badge>
              )
            }
            key={offer.id}
            title={offer.name}
          >
            <p>
              <strong>{priceInWords(offer, language)}</strong>{' '}
              <span className="club-soft">
                {offer.trialDays ? speak(paymentTexts.trial, { days: offer.trialDays }) : null}
              </span>
            </p>
            <Facts facts={limitsOf(offer, features, req)} />
            {offer.price && offer.id !== running?.plan && (
              <p style={{ margin: 'var(--base) 0 0' }}>
                <ToProvider
                  club={club.id}
                  label={speak(paymentTexts[running ? 'changeTo' : 'subscribe'], {
                    plan: offer.name,
                  })}
                  plan={offer.id}
                  route="POST /club/checkout"
                />
              </p>
            )}
          </Card>
        ))}
      </div>
      <p className="club-soft" style={{ marginBottom: 'var(--base)' }}>
        {speak(paymentTexts.nothingDeleted)}
      </p>
      <div className="club-columns">
        <UsageMeters req={req} timeZone={club.timeZone} />
      </div>
    </>
  )
}

export const PlanView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.plan}
    render={(req) => <Refusable render={() => plans(req, Boolean(view.searchParams?.done))} />}
    title={paymentTexts.planTitle}
    view={view}
  />
)

/** On the dashboard, when a payment for the plan has failed. */
export const PlanNotice = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  const running = canAccessPage(await loadActor(req), views.plan)
    ? await runningOf(req, club.id)
    : null
  const { language } = req.i18n
  return (
    running?.status === 'past_due' && (
      <Notice tone="bad">
        {standingInWords(running, club, language)}{' '}
        <a href={viewPath(req.payload, views.plan)}>{say(language, paymentTexts.toPlan)}</a>
      </Notice>
    )
  )
}
