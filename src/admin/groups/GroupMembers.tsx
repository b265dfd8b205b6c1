import { Link } from '@payloadcms/ui'
import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { type Id, isClubAdmin } from '../../../access/actor.ts'
import { can, scopeOf } from '../../../access/can.ts'
import { grantInGroup, groupRolesIn } from '../../../access/groupRoles.ts'
import { grantOfRole } from '../../../domain/accounts/roles.ts'
import { todayOf } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { roleInGroup } from '../../../domain/actor/roleEnds.ts'
import { pricesOfGroups } from '../../../domain/groups/groupPrices.ts'
import { leads, readsGroup } from '../../../domain/groups/groupRoster.ts'
import { isOpenToJoin } from '../../../domain/groups/groupTree.ts'
import { panelPath } from '../../../domain/links.ts'
import { ownMembers } from '../../../domain/members/memberFacts.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { speaker } from '../../../translations/say.ts'
import { Card } from '../parts.tsx'
import { GroupPlace } from './GroupPlace.tsx'
import type { RoleChoices } from './GroupRoleDialog.tsx'
import { JoinOrLeave } from './JoinOrLeave.tsx'
import { Roster } from './Roster.tsx'

const roleChoices = async (req: PayloadRequest, club: Id): Promise<RoleChoices> => {
  const say = speaker(req.i18n.language)
  const choices = []
  for (const role of await asCaller(req, 'roles').all({ club })) {
    const rights = grantInGroup(await grantOfRole(req, role))?.rights.members
    const effect = rights?.update ? 'roleEdits' : rights ? 'roleSees' : 'roleAddsNothing'
    choices.push({
      value: String(role.id),
      label: rights ? role.name : say(groupTexts.onlyTitle, { role: role.name }),
      effect: say(groupTexts[effect]),
    })
  }
  return { field: roleInGroup(req.payload).name, choices }
}

/** The group's members, for the board and its leaders, and a way in and out for everyone else. */
export const GroupMembers = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  const group = await asCaller(req, 'groups').byId(id)
  if (!group) return <p className="club-soft">{say(groupTexts.saveFirst)}</p>
  const actor = await loadActor(req)
  const here = { club: group.club, group: group.id }
  const may = {
    add: can(actor, 'create', 'member-groups', here),
    edit: can(actor, 'update', 'member-groups', here),
    remove: can(actor, 'delete', 'member-groups', here),
    read: readsGroup(actor, group),
    asHead:
      scopeOf(actor, 'update', 'member-groups', group.club) === 'all'
        ? null
        : (groupRolesIn(actor, group.club)[0]?.member ?? null),
    readFormer: scopeOf(actor, 'read', 'members', group.club) === 'all',
  }
  const roles = isClubAdmin(actor, group.club) ? await roleChoices(req, group.club) : null
  const list = `${panelPath(req.payload, 'members')}?where[groups][equals]=${group.id}`

  const isOpen = isOpenToJoin(group, await todayOf(req, group.club))
  const own = may.add && may.readFormer ? [] : await ownMembers(req, group.club)
  const rows = await asCaller(req, 'member-groups').all({
    group: group.id,
    member: { in: own.map((member) => member.id) },
  })
  const price = (await pricesOfGroups(req, group.club, req.i18n.language)).get(group.id)
  const places = own
    .map((member) => ({ member, membership: rows.find((row) => row.member === member.id) }))
    .filter(({ membership }) => (membership ? !may.read || group.openToJoin : isOpen))

  return (
    <div className="club-columns" style={{ gridTemplateColumns: 'minmax(0, 1fr)' }}>
      <GroupPlace id={group.id} />
      {price && <p className="club-soft">{price}</p>}
      {places.length > 0 && (
        <ul className="club-rows">
          {places.map(({ member, membership }) => (
            <li key={member.id}>
              {say(membership ? groupTexts.isIn : groupTexts.isNotIn, { name: member.displayName })}
              {group.openToJoin && (
                <JoinOrLeave group={group} leaveBy={membership?.id} member={member} />
              )}
            </li>
          ))}
        </ul>
      )}
      {(may.read || leads(actor, group)) && (
        <Card
          action={may.read && <Link href={list}>{say(groupTexts.showInList)}</Link>}
          title={say(fieldLabels.members)}
        >
          <Roster club={group.club} group={group.id} may={may} roles={roles} />
        </Card>
      )}
    </div>
  )
}
