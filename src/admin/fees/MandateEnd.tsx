import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can, scopeOf } from '../../../access/can.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { endedMandateOf } from '../../../domain/fees/sepa/askForMandate.ts'
import { returnInWords } from '../../../domain/fees/sepa/returnCodes.ts'
import { panelPath } from '../../../domain/links.ts'
import { hasDied } from '../../../domain/members/memberRules.ts'
import { storedName, type WholeRow } from '../../../domain/store/laterFields.ts'
import { asCaller, asSystem, type Club } from '../../../domain/store/records.ts'
import { addDays, dateIn, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { returnTexts } from '../../../translations/fees/returns.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { say } from '../../../translations/say.ts'
import { Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { AskForMandate } from './FeeActions.tsx'

/** Says why a member's newest mandate has ended, and offers to ask for another. */
export const EndedMandate = async ({
  club,
  mandate,
  req,
}: {
  club: Club
  mandate: WholeRow<'mandates'>
  req: PayloadRequest
}): Promise<ReactNode> => {
  const { askedAt, id, returnCode } = mandate
  const { language } = req.i18n
  const member = await asSystem(req, 'members').byId(mandate.member)
  const mayAsk =
    member && !hasDied(req, member) && can(await loadActor(req), 'update', 'mandates', mandate)
  return (
    <div className="club-actions">
      {returnCode && (
        <span>
          {say(language, returnTexts.ended, { reason: returnInWords(language, returnCode) })}
        </span>
      )}
      {askedAt && (
        <span className="club-soft">
          {say(language, returnTexts.asked, {
            day: formatCalendarDate(dateIn(club.timeZone, new Date(askedAt)), language),
          })}
        </span>
      )}
      {mayAsk && <AskForMandate id={id} />}
    </div>
  )
}

/** On a mandate's page. */
export const MandateEnd = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const shown = await asCaller(req, 'mandates').byId(id)
  if (!shown?.revokedOn) return null
  const club = await clubById(req, shown.club)
  const mandate = await endedMandateOf(req, club, shown.member)
  return (
    mandate?.id === shown.id && (
      <div className="field-type">
        <EndedMandate club={club} mandate={mandate} req={req} />
      </div>
    )
  )
}

/** On the dashboard, for whoever keeps the mandates. */
export const NewMandates = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  if (scopeOf(await loadActor(req), 'read', 'mandates') !== 'all') return null
  const [field, since] = [
    storedName(req.payload, 'mandates', 'consentAt'),
    addDays(todayIn(club), -14),
  ]
  const count = await asCaller(req, 'mandates').count({
    club: club.id,
    [field]: { greater_than: since },
  })
  const { language } = req.i18n
  return (
    count > 0 && (
      <Notice tone="info">
        {say(language, feeTexts.givenOnline, { count })}{' '}
        <a href={`${panelPath(req.payload, 'mandates')}?where[${field}][greater_than]=${since}`}>
          {say(language, feeTexts.showMandates)}
        </a>
      </Notice>
    )
  )
}
