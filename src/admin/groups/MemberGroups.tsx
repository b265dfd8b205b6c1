import { Link } from '@payloadcms/ui'
import type { Payload, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { todayOf } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { isOver } from '../../../domain/actor/roleEnds.ts'
import { groupChoices, groupsOfMember } from '../../../domain/groups/groupFacet.ts'
import { pricesOfGroups } from '../../../domain/groups/groupPrices.ts'
import { isOpenToJoin } from '../../../domain/groups/groupTree.ts'
import type { Membership } from '../../../domain/groups/rows.ts'
import { panelPath } from '../../../domain/links.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { speaker } from '../../../translations/say.ts'
import type { SlotProps } from '../Slot.tsx'
import { AddSelection } from './AddSelection.tsx'
import { GroupBadge } from './GroupBadge.tsx'
import { JoinOrLeave } from './JoinOrLeave.tsx'

export const GroupLink = ({
  group,
  payload,
}: {
  group: Pick<Membership, 'color' | 'icon' | 'id' | 'name'> & Partial<Membership>
  payload: Payload
}): ReactNode => (
  <span>
    <Link href={panelPath(payload, 'groups', group.id)} prefetch={false}>
      <GroupBadge group={group} />
    </Link>{' '}
    <span className="club-soft">{group.position}</span>
  </span>
)

export const MemberGroups = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const member = await asCaller(req, 'members').byId(id)
  if (!member) return null
  const say = speaker(req.i18n.language)
  const groups = await groupsOfMember(req, member.id)
  return (
    <section
      aria-label={say(fieldLabels.groups)}
      style={{ marginBottom: 'var(--base)', width: '100%' }}
    >
      <div className="field-label">{say(fieldLabels.groups)}</div>
      {groups.length === 0 && <span className="club-soft">{say(groupTexts.noGroups)}</span>}
      <ul className="club-rows">
        {groups.map((group) => (
          <li key={group.id}>
            <GroupLink group={group} payload={req.payload} />
          </li>
        ))}
      </ul>
    </section>
  )
}

/** The groups that a member is in, and those that they can join. */
export const OwnGroups = async ({ member, req }: SlotProps<'ownMember'>): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  const rows = await asCaller(req, 'member-groups').all({ member: member.id })
  const groups = await asCaller(req, 'groups').all({ club: member.club })
  const today = await todayOf(req, member.club)
  const prices = await pricesOfGroups(req, member.club, req.i18n.language)
  const placed = groups.map((group) => ({ group, row: rows.find((row) => row.group === group.id) }))
  const joinable = placed.filter(
    ({ group, row }) => !row && isOpenToJoin(group, today) && !isOver(member.exitDate, today),
  )
  const listOf = (entries: typeof placed): ReactNode => (
    <ul className="club-rows">
      {entries.map(({ group, row }) => (
        <li key={group.id}>
          <GroupLink group={{ ...group, position: row?.position }} payload={req.payload} />
          {!row && prices.has(group.id) && (
            <span className="club-soft">{prices.get(group.id)}</span>
          )}
          {group.openToJoin && <JoinOrLeave group={group} leaveBy={row?.id} member={member} />}
        </li>
      ))}
    </ul>
  )
  return (
    <>
      <h3>{say(fieldLabels.groups)}</h3>
      {rows.length === 0 && <span className="club-soft">{say(groupTexts.noGroups)}</span>}
      {listOf(placed.filter(({ row }) => row))}
      {joinable.length > 0 && <h3>{say(groupTexts.openGroups)}</h3>}
      {listOf(joinable)}
    </>
  )
}

export const GroupActions = async ({ club, req }: SlotProps<'memberActions'>): Promise<ReactNode> =>
  can(await loadActor(req), 'create', 'member-groups') && (
    <AddSelection groups={await groupChoices(req, club?.id ?? null, 'create')} />
  )

export const GroupOfMember = async ({
  club,
  isIn,
  member,
  req,
}: SlotProps<'memberTasks'>): Promise<ReactNode> => {
  if (!isIn || !can(await loadActor(req), 'create', 'member-groups')) return null
  const own = (await groupsOfMember(req, member.id)).map(({ id }) => String(id))
  const groups = (await groupChoices(req, club.id, 'create')).filter(
    ({ value }) => !own.includes(value),
  )
  return groups.length > 0 && <AddSelection groups={groups} key={own.length} member={member.id} />
}
