import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { loadActor } from '../../../domain/accounts/loadActor.ts'
import { clubById } from '../../../domain/clubs/findClub.ts'
import { findSimilarMembers } from '../../../domain/members/similarMembers.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { speaker } from '../../../translations/say.ts'
import { Card, Notice } from '../parts.tsx'
import { DecisionButtons } from './DecisionButtons.tsx'
import { Answers, ReviewRecord, SimilarMembers } from './ReviewParts.tsx'

/** The page of an application: what was said, what has happened, and the decision. */
export const RequestReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const request = await asCaller(req, 'join-requests').byId(id)
  if (!request) return null
  const say = speaker(req.i18n.language)
  const club = await clubById(req, request.club)
  const isWaiting = request.status === 'submitted'
  const similar = isWaiting ? await findSimilarMembers(req, request) : []
  const member = await asCaller(req, 'members').byId(request.member)
  const mayDecide = can(await loadActor(req), 'update', 'join-requests', request)

  return (
    <div>
      {request.mailFailedAt && <Notice tone="bad">{say(panelTexts.mailFailed)}</Notice>}
      {request.status === 'pending_confirmation' && (
        <Notice tone="info">{say(panelTexts.unconfirmed)}</Notice>
      )}
      {similar.length > 0 && <SimilarMembers req={req} similar={similar} />}
      <div className="club-columns">
        <Card title={say(fieldLabels.formData)}>
          <Answers club={club} req={req} request={request} />
        </Card>
        <Card title={say(panelTexts.reviewRecord)}>
          <ReviewRecord club={club} member={member} req={req} request={request} />
        </Card>
      </div>
      {isWaiting && mayDecide && <DecisionButtons />}
    </div>
  )
}
