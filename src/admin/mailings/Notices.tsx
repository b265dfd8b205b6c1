import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can, scopeOf } from '../../../access/can.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { panelPath } from '../../../domain/links.ts'
import { mayClearMarks, refusedAddressesOf } from '../../../domain/mailings/bounces/marks.ts'
import { fieldsReadIn } from '../../../domain/members/memberRules.ts'
import { hasBulkOf, readPause } from '../../../domain/outbox/bulkQueue.ts'
import { storedName } from '../../../domain/store/laterFields.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { speaker } from '../../../translations/say.ts'
import { Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { ClearBounce } from './StartMailing.tsx'

/** At the top of a member's page. A guardian's address is not every reader's to see. */
export const BounceNotice = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const member = await asCaller(req, 'members').byId(id)
  const [refused] = member && 'email' in member ? await refusedAddressesOf(req, member.id) : []
  if (!member || !refused) return null
  const say = speaker(req.i18n.language)
  const mayClear =
    can(await loadActor(req), 'update', 'members', member) && (await mayClearMarks(req, member))
  return (
    <div className="field-type">
      <Notice tone="open">
        <div className="club-standing">
          <p>
            {say(mailingTexts.bounced, {
              email: refused === member.email ? refused : say(mailingTexts.aGuardian),
            })}
          </p>
          {mayClear && <ClearBounce id={member.id} />}
        </div>
      </Notice>
    </div>
  )
}

/** On the board's dashboard, while something is amiss. */
export const MailNotices = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  if (scopeOf(await loadActor(req), 'read', 'members') !== 'all') return null
  const say = speaker(req.i18n.language)
  const reads = await fieldsReadIn(req, club.id)
  const marked = storedName(req.payload, 'members', 'emailBouncedAt')
  const current = reads('membershipStatus') && { membershipStatus: 'current' }
  const count = reads('emailBouncedAt')
    ? await asCaller(req, 'members').count({
        club: club.id,
        [marked]: { exists: true },
        ...current,
      })
    : 0
  const list = `${panelPath(req.payload, 'members')}?where[${marked}][exists]=true${current ? '&where[membershipStatus][equals]=current' : ''}`
  const pause = await readPause(req)
  return (
    <>
      {pause && (await hasBulkOf(req, club.id)) && (
        <Notice tone="bad">
          {say(mailingTexts.mailPaused, { cause: say(optionLabels.pausedBecause[pause.cause]) })}
        </Notice>
      )}
      {count > 0 && (
        <Notice tone="open">
          {say(mailingTexts.bouncedCount, { count })} <a href={list}>{say(mailingTexts.show)}</a>
        </Notice>
      )}
    </>
  )
}
