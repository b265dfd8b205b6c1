import type { PayloadRequest } from 'payload'

import { type Id, isClubAdmin } from '../../access/actor.ts'
import { problems } from '../../translations/problems.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { readCustomFields } from '../members/customFields.ts'
import { hasLeft, rejoining, whileLocked } from '../members/membership.ts'
import type { Member } from '../members/rows.ts'
import { invalidField, refusal } from '../refusal.ts'
import { records } from '../store/records.ts'
import type { Sent } from '../values/json.ts'
import type { Terms } from './approvalTerms.ts'
import { addPartsOfRequest, valuesFromRequest } from './createMemberFromRequest.ts'
import { guardianOf } from './entry.ts'
import { giveMemberTheirLogin } from './giveMemberTheirLogin.ts'
import type { JoinRequest } from './rows.ts'

/** Anyone may know a name and a birthday, and would then get the member's mail or data. */
export const givesAccess = (req: PayloadRequest, request: JoinRequest, member: Member): boolean => {
  const { email, user } = request
  const guardian = guardianOf(req, request)
  return (
    email !== member.email ||
    (user !== null && user !== member.user) ||
    (guardian !== null && !member.guardians.some((each) => each === guardian.user))
  )
}

/** The applicant is a member already, or was one. What they have said replaces what is stored. */
export const takeAsMember = async (
  req: PayloadRequest,
  request: JoinRequest,
  { asMember, customFields: completion }: Sent,
  { choices, joinDate }: Terms,
  rights: { overrideAccess: boolean },
): Promise<Pick<JoinRequest, 'loginOutcome'> & { member: Id }> => {
  const members = records(req, 'members', rights)
  const found = await members.byId(asMember)
  if (found?.club !== request.club) throw invalidField(req, 'member', problems.unknownRecord)
  const club = await clubById(req, request.club)
  const isAdmin = rights.overrideAccess || isClubAdmin(await loadActor(req), club.id)
  return whileLocked(req, found, async (member) => {
    if (!isAdmin && givesAccess(req, request, member)) throw refusal(req, 'access_needs_admin')
    if (member.user !== null && request.user !== null && request.user !== member.user)
      throw refusal(req, 'already_linked')
    const { customFields, ...values } = await valuesFromRequest(req, request, completion)
    const fixed = (await readCustomFields(req, [club.id])).filter(
      ({ immutable, slug }) => immutable && Object.hasOwn(member.customFields, slug),
    )
    const updated = await members.update(member.id, {
      ...values,
      ...choices,
      customFields: Object.fromEntries(
        Object.entries(customFields ?? {}).filter(
          ([slug]) => !fixed.some((field) => field.slug === slug),
        ),
      ),
      ...((await hasLeft(req, member))
        ? rejoining(req, member, joinDate)
        : member.exitDate !== null && { exitDate: null }),
    })
    await addPartsOfRequest(req, request, updated, rights)
    const getsLogin = isAdmin && member.user === null
    return {
      member: member.id,
      loginOutcome: getsLogin ? await giveMemberTheirLogin(req, request, member.id) : null,
    }
  })
}
