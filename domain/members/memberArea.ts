import type { Payload } from 'payload'

import { todayIn } from '../actor/findClub.ts'
import { areaLink } from '../links.ts'
import { settingsOf } from '../settings.ts'
import { asOurs } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'
import { membershipStatusOn } from './memberRules.ts'
import type { Member } from './rows.ts'

export const takesClaims = (payload: Payload, club: Club): boolean =>
  settingsOf(payload).loginLinks && asOurs(payload, 'clubs', club).allowClaim === true

/** For a mail about a member. There is none for someone who could not get in. */
export const areaLinkFor = (
  payload: Payload,
  club: Club,
  member: Member,
  page?: string,
): string | undefined =>
  member.user !== null ||
  member.guardians.length > 0 ||
  (takesClaims(payload, club) && membershipStatusOn(member, todayIn(club)) === 'current')
    ? areaLink(payload, club, page ? { page, id: String(member.id) } : {})
    : undefined

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    allowClaim: boolean | null
  }
}
