'use client'

import { Link, useAuth, useConfig, useListQuery } from '@payloadcms/ui'
import { type ReactNode, useEffect, useState } from 'react'

import { type Id, sameId } from '../../../access/actor.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { memberTexts } from '../../../translations/members.ts'
import { mayRead } from '../fields/mayRead.ts'
import { type Answer, useApi, useRead } from '../useApi.ts'

/** As many ids as an address has room for. */
const maxNamed = 100

/** `NamedMembers` for ids that reach the browser in an answer. */
export const MemberNames = ({
  ids,
  isOpen,
  title,
}: {
  ids: readonly Id[]
  isOpen?: boolean
  title: string
}): ReactNode => {
  const { pageOf, say } = useApi()
  const where = { id: { in: ids.slice(0, maxNamed).join() } }
  const query = { where, select: { displayName: true }, limit: maxNamed }
  const { body } = useRead('GET /members', ids.length > 0 ? { query } : null)
  return (
    ids.length > 0 && (
      <details className="club-named" open={isOpen}>
        <summary>
          {title} ({ids.length})
        </summary>
        <ul>
          {body?.docs.map(({ displayName, id }) => (
            <li key={id}>
              <Link href={pageOf('members', id)} prefetch={false}>
                {displayName}
              </Link>
            </li>
          ))}
          {ids.length > maxNamed && (
            <li>{say(memberTexts.andMore, { count: ids.length - maxNamed })}</li>
          )}
        </ul>
      </details>
    )
  )
}

/** One request for all the rows of a page of the list. */
const requests = new WeakMap<object, Promise<Answer<'GET /members'>>>()

/** A login goes by the name of its member. */
export const LoginNameCell = ({ rowData: { id } }: { rowData: { id: Id } }): ReactNode => {
  const { call } = useApi()
  const users = useListQuery().data?.docs as { id: Id }[] | undefined
  const [name, setName] = useState<string>()
  const slugs = useConfig().config.admin.custom.clubSlugs as Record<Resource, string>
  const isRead = mayRead(useAuth().permissions?.collections?.[slugs.members]?.fields, 'user')
  useEffect(() => {
    if (!users || !isRead) return
    const where = { user: { in: users.map((each) => each.id).join() } }
    const query = { where, select: { displayName: true, user: true }, depth: 0, limit: 0 }
    const request = requests.get(users) ?? call('GET /members', { query })
    requests.set(users, request)
    void request.then(({ body }) =>
      setName(body?.docs.find(({ user }) => sameId(user, id))?.displayName),
    )
  }, [call, id, isRead, users])
  return name
}
