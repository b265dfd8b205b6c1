'use client'

import { DefaultCell, useAuth, useConfig } from '@payloadcms/ui'
import type { DefaultCellComponentProps } from 'payload'
import { type ReactNode, useEffect, useState } from 'react'

import { type Id, idOf, type Ref, sameId } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { type Marked, markOf } from '../../../domain/members/membershipMark.ts'
import type { WholeRow } from '../../../domain/store/laterFields.ts'
import { mayRead } from '../fields/mayRead.ts'
import { Badge } from '../parts.tsx'
import { type Api, useApi, useLanguage } from '../useApi.ts'

type Numbered = Marked & { memberNumber?: string | null }

/** The marks of one page are asked for together. */
let waiting: { ids: Set<Id>; members: Promise<WholeRow<'members'>[]> } | undefined

const lookUp = async (call: Api['call'], id: Id): Promise<Numbered | undefined> => {
  const ask = async (ids: Set<Id>): Promise<WholeRow<'members'>[]> => {
    await new Promise((resolve) => setTimeout(resolve))
    if (waiting?.ids === ids) waiting = undefined
    const where = { id: { in: [...ids].join() } }
    const select = { exitDate: true, exitReason: true, memberNumber: true, membershipStatus: true }
    return (
      (await call('GET /members', { query: { where, select, limit: ids.size } })).body?.docs ?? []
    )
  }
  if (!waiting || waiting.ids.size >= 100) {
    const ids = new Set<Id>()
    waiting = { ids, members: ask(ids) }
  }
  waiting.ids.add(id)
  return (await waiting.members).find((member) => sameId(member.id, id))
}

export const MembershipBadge = ({ member }: { member: Marked }): ReactNode => {
  const mark = markOf(member, useLanguage())
  return (
    mark && (
      <>
        {' '}
        <Badge tone={member.membershipStatus === 'former' ? 'plain' : 'open'}>{mark}</Badge>
      </>
    )
  )
}

/** Beside a name of which no more than the id is at hand. */
export const MemberMark = ({
  id,
  withNumber = false,
}: {
  id: Id
  withNumber?: boolean
}): ReactNode => {
  const { call } = useApi()
  const [found, setFound] = useState<{ id: Id; member?: Numbered }>()
  const slugs = useConfig().config.admin.custom.clubSlugs as Record<Resource, string>
  const allowed = useAuth().permissions?.collections?.[slugs.members]?.fields
  const isRead = mayRead(allowed, 'exitDate') || (withNumber && mayRead(allowed, 'memberNumber'))
  useEffect(() => {
    if (isRead) void lookUp(call, id).then((member) => setFound({ id, member }))
  }, [call, id, isRead])
  const member = found?.id === id && found.member
  return (
    member && (
      <>
        {withNumber && member.memberNumber && (
          <span className="club-soft"> {member.memberNumber}</span>
        )}
        <MembershipBadge member={member} />
      </>
    )
  )
}

export const MemberCell = (props: DefaultCellComponentProps): ReactNode => (
  <span className="club-marked">
    <DefaultCell {...props} />
    {props.cellData != null && <MemberMark id={idOf(props.cellData as Ref)} withNumber />}
  </span>
)
