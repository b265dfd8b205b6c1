import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { endedMandateOf } from '../../../domain/fees/sepa/askForMandate.ts'
import { returnInWords } from '../../../domain/fees/sepa/returnCodes.ts'
import { hasDied } from '../../../domain/members/memberRules.ts'
import type { WholeRow } from '../../../domain/store/laterFields.ts'
import { asCaller, asSystem, type Club } from '../../../domain/store/records.ts'
import { dateIn, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { returnTexts } from '../../../translations/fees/returns.ts'
import { say } from '../../../translations/say.ts'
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
