'use client'

import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { WaitingClaim } from '../../../domain/area/claims.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { areaTexts, claimReasons } from '../../../translations/area.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useApi, useLanguage } from '../useApi.ts'

export const DecideClaim = ({
  claim: { email, id, members, reason },
}: {
  claim: WaitingClaim
}): ReactNode => {
  const { call, say } = useApi()
  const language = useLanguage()
  const [adult, another] = members.filter(({ isMinor }) => !isMinor)
  const [member, setMember] = useState(adult && !another ? String(adult.id) : null)
  const [children, setChildren] = useState(
    members.flatMap((each) => (each.isMinor ? String(each.id) : [])),
  )
  const choices = members.map(({ birthDate, displayName, id: value }) => ({
    value: String(value),
    label: birthDate ? `${displayName} (${formatCalendarDate(birthDate, language)})` : displayName,
  }))
  return (
    <span className="club-actions">
      <AskFirst
        act={async () =>
          (await call('POST /club/claims/:id/approve', { id, body: { member, children } })).error
        }
        canConfirm={member !== null || children.length > 0}
        label={say(areaTexts.grant)}
        look="pill"
        title={say(areaTexts.grantWhom, { email })}
      >
        {reason && <p>{say(claimReasons[reason])}</p>}
        <ValueInput
          choices={choices}
          label={say(areaTexts.ownLoginOf)}
          noChoice={say(areaTexts.noOne)}
          onChange={(value) => setMember(value === null ? null : String(value))}
          type="select"
          value={member}
        />
        {choices
          .filter(({ value }) => value !== member)
          .map(({ label: name, value }) => (
            <ValueInput
              key={value}
              label={say(areaTexts.guardianOf, { name })}
              onChange={(isOn) =>
                setChildren([
                  ...children.filter((each) => each !== value),
                  ...(isOn ? [value] : []),
                ])
              }
              type="tick"
              value={children.includes(value)}
            />
          ))}
      </AskFirst>
      <AskFirst
        act={async () => (await call('POST /club/claims/:id/decline', { id })).error}
        label={say(areaTexts.decline)}
        look="pill"
        title={say(areaTexts.declineWhom, { email })}
      >
        <p>{say(areaTexts.declineEffect)}</p>
      </AskFirst>
    </span>
  )
}

export const ResetFactor = ({ user }: { user: Id }): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={async () => (await call('POST /club/second-factor/reset', { body: { user } })).error}
      look="pill"
      title={say(areaTexts.reset)}
    >
      <p>{say(areaTexts.resetEffect)}</p>
    </AskFirst>
  )
}
