import type { PayloadRequest } from 'payload'

import { can } from '../../../access/can.ts'
import { clubById } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { recordExport } from '../../audit/recordAction.ts'
import { forbidden } from '../../audit/refusals.ts'
import type { Member } from '../../members/rows.ts'
import { idsOfList, type MemberQuery } from '../../members/searchMembers.ts'
import { settingsOf } from '../../settings.ts'
import { asOurs, type WholeRow } from '../../store/laterFields.ts'
import type { Club } from '../../store/records.ts'
import { inParts } from '../../tables/turns.ts'

export type ExportedMember = WholeRow<'members'>

export interface Exported {
  club: Club
  /** Each is fetched when the one before has been sent. */
  parts: AsyncIterable<ExportedMember[]>
}

/** The members of the caller's club that a list's filter finds, with what the caller may read of them. */
export const exportMembers = async (req: PayloadRequest, asked: MemberQuery): Promise<Exported> => {
  const actor = await loadActor(req)
  if (actor.club === null || !can(actor, 'read', 'members'))
    throw forbidden(req, actor, { action: 'read', resource: 'members' })
  const club = await clubById(req, actor.club)
  const ids = await idsOfList(req, club.id, asked)
  await recordExport(req, club.id, ids.length, { resource: 'members' })

  const parts = async function* (): AsyncGenerator<ExportedMember[]> {
    for (const part of inParts(ids, 250)) {
      const { docs } = await req.payload.find({
        collection: settingsOf(req).slugs.members,
        where: { id: { in: part } },
        depth: 0,
        pagination: false,
        overrideAccess: false,
        req,
      })
      const byId = new Map((docs as unknown as Member[]).map((member) => [member.id, member]))
      yield part
        .flatMap((id) => byId.get(id) ?? [])
        .map((member) => asOurs(req.payload, 'members', member))
    }
  }
  return { club, parts: parts() }
}
