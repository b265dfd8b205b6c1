'use client'

import { Button, Link } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { RosterEntry } from '../../../domain/groups/groupRoster.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { groupTexts } from '../../../translations/register.ts'
import { useApi } from '../useApi.ts'
import { useSpeaker } from '../useSpeaker.ts'

interface Props {
  entry: RosterEntry
  mayEdit: boolean
  onChanged: () => void
}

/** Each control saves by itself: a membership is a row of its own, and no part of the group's form. */
export const RosterRow = ({ entry, mayEdit, onChanged }: Props): ReactNode => {
  const say = useSpeaker()
  const { change, pageOf } = useApi()
  const { displayName: name, email, id, membership, phone } = entry
  const path = `/${membership?.id ?? ''}`
  const save = (data: object): void =>
    void change(say(groupTexts.saved), 'PATCH', 'member-groups', path, data).then(onChanged)

  return (
    <tr>
      <th scope="row">
        {membership ? (
          <Link href={pageOf('members', id)} prefetch={false}>
            {name}
          </Link>
        ) : (
          name
        )}
      </th>
      <td>
        {email && <a href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>{email}</a>}
      </td>
      <td className="club-nowrap">{phone}</td>
      {membership && !mayEdit && (
        <>
          <td>{membership.position}</td>
          <td>{membership.leads && say(panelTexts.yes)}</td>
        </>
      )}
      {membership && mayEdit && (
        <>
          <td>
            <input
              aria-label={say(groupTexts.positionOf, { name })}
              className="club-input"
              defaultValue={membership.position ?? ''}
              key={membership.position}
              onBlur={({ target: { value } }) => {
                if (value.trim() !== (membership.position ?? '')) save({ position: value })
              }}
              onKeyDown={(event) => {
                if (event.key !== 'Enter') return
                event.preventDefault()
                event.currentTarget.blur()
              }}
            />
          </td>
          <td>
            <input
              aria-label={say(groupTexts.leadsWho, { name })}
              checked={membership.leads}
              onChange={({ target: { checked } }) => {
                save({ leads: checked })
              }}
              type="checkbox"
            />
          </td>
          <td>
            <Button
              aria-label={say(groupTexts.removeWhom, { name })}
              buttonStyle="pill"
              margin={false}
              onClick={() =>
                void change(
                  say(groupTexts.wasRemoved, { name }),
                  'DELETE',
                  'member-groups',
                  path,
                ).then(onChanged)
              }
              size="small"
            >
              {say(groupTexts.remove)}
            </Button>
          </td>
        </>
      )}
    </tr>
  )
}
