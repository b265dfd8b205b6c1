import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { isClubAdmin, ownsNoLogins, sameId } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { recoveryCodesLeft } from '../../../domain/accounts/secondFactor.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { waitingClaims } from '../../../domain/area/claims.ts'
import { areaPath } from '../../../domain/links.ts'
import { takesClaims } from '../../../domain/members/memberArea.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { areaTexts, claimReasons } from '../../../translations/area.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { speaker } from '../../../translations/say.ts'
import { Card } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { DecideClaim, ResetFactor } from './LoginActions.tsx'

export const WaitingClaims = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  const decides = takesClaims(req.payload, club) && isClubAdmin(await loadActor(req), club.id)
  const claims = decides ? await waitingClaims(req, 20) : []
  const say = speaker(req.i18n.language)
  return (
    claims.length > 0 && (
      <div style={{ marginBottom: 'var(--base)' }}>
        <Card title={say(areaTexts.claims)}>
          <ul className="club-rows">
            {claims.map((claim) => (
              <li key={claim.id}>
                <span>
                  <strong>{claim.email}</strong>:{' '}
                  {claim.members.map(({ displayName }) => displayName).join(', ')}
                  <br />
                  <span className="club-soft">
                    {claim.reason && say(claimReasons[claim.reason])}
                  </span>
                </span>
                <DecideClaim claim={claim} />
              </li>
            ))}
          </ul>
        </Card>
      </div>
    )
  )
}

/** On one's own login, and on another's that has a factor which the reader could reset. */
export const FactorOfLogin = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const [actor, login] = [await loadActor(req), await asCaller(req, 'users').byId(id)]
  if (!login) return null
  const [isOwn, hasOne] = [
    sameId(login.id, actor.user),
    (await recoveryCodesLeft(req, login.id)) !== null,
  ]
  if (!isOwn && !(hasOne && can(actor, 'update', 'users', login) && !ownsNoLogins(actor)))
    return null
  const say = speaker(req.i18n.language)
  const action = isOwn ? (
    <a href={areaPath(req.payload, { page: 'security' })}>{say(areaTexts.manage)}</a>
  ) : (
    <ResetFactor user={login.id} />
  )
  return (
    <div style={{ marginTop: 'var(--base)' }}>
      <Card action={action} title={say(fieldLabels.secondFactor)}>
        <p>{say(areaTexts[hasOne ? 'hasFactor' : 'hasNoFactor'])}</p>
      </Card>
    </div>
  )
}
