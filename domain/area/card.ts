import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { clubById, todayIn } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import type { Visit } from '../forms/questions.ts'
import { apiLink } from '../links.ts'
import { hasDied, membershipStatusOn } from '../members/memberRules.ts'
import { mayWriteDates } from '../members/membership.ts'
import { refusal } from '../refusal.ts'
import type { Club } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import { displayNameOf } from '../values/personName.ts'
import { seal, unseal } from '../values/token.ts'

/* A card's link names the member alone, so a printed one tells the truth for as long as they are in the register. */

const purpose = 'card'

/** For the member, a guardian, and whoever keeps the dates that it tells of. */
export const cardLink = async (req: PayloadRequest, id: unknown): Promise<string> => {
  const [member, actor] = [await readableRow(req, 'members', id), await loadActor(req)]
  if (!actor.members.includes(member.id) && !mayWriteDates(req, actor, member))
    throw forbidden(req, actor, { action: 'read', resource: 'members', id })
  const token = seal(req.payload.secret, purpose, [member.id], Number.MAX_SAFE_INTEGER)
  return apiLink(req.payload, `/club/card/${token}`)
}

export interface CardCheck {
  name: string
  isCurrent: boolean
}

export const checkCard = async (
  { language, req }: Visit,
  token: string,
): Promise<CardCheck & { club: Club }> => {
  const [id] = (unseal(req.payload.secret, purpose, token, 0) ?? []) as [Id?]
  const member = await wholeRecords(req, 'members').byId(id)
  if (!member || member.erasedAt) throw refusal(language, 'link_expired')
  const club = await clubById(req, member.club)
  return {
    club,
    // Where the register shows an address for want of a name, a stranger is not told it.
    name: displayNameOf({ ...member, email: '–' }),
    isCurrent: membershipStatusOn(member, todayIn(club)) === 'current' && !hasDied(req, member),
  }
}
