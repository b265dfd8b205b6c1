'use client'

import { Link } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { Group, GroupBadge as Membership } from '../../../domain/store/rows.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { groupTexts } from '../../../translations/register.ts'
import { GroupBadge } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { useSpeaker } from '../useSpeaker.ts'

export const YesNoCell = ({ cellData }: { cellData: unknown }): ReactNode =>
  useSpeaker()(cellData ? panelTexts.yes : panelTexts.no)

export const GroupBadgesCell = ({ cellData = [] }: { cellData?: Membership[] }): ReactNode => (
  <span className="club-badges">
    {cellData.map((group) => (
      <GroupBadge group={group} key={group.id} />
    ))}
  </span>
)

export const GroupNameCell = ({ rowData: group }: { rowData: Group }): ReactNode => {
  const say = useSpeaker()
  const { pageOf } = useApi()
  return (
    <span className="club-badges">
      <Link href={pageOf('groups', group.id)} prefetch={false} style={{ textDecoration: 'none' }}>
        <GroupBadge group={group} />
      </Link>
      {!group.active && <span className="club-soft">{say(groupTexts.inactive)}</span>}
    </span>
  )
}
