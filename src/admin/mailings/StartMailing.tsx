'use client'

import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Audience } from '../../../domain/mailings/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { AskFirst, useListFilter, useSelected } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useApi, useSpeaker } from '../useApi.ts'
import { reloadUnlessFailed } from './MailingReview.tsx'

interface Props {
  club: Id
  audience: Audience
  /** Default: news. */
  kind?: 'official'
  title: string
  children?: ReactNode
}

/** Makes a draft to these people, and opens it. */
export const StartMailing = ({ audience, children, club, kind, title }: Props): ReactNode => {
  const { call, pageOf, say } = useApi()
  const [subject, setSubject] = useState('')
  const start = async (): Promise<string | undefined> => {
    const { body, error } = await call('POST /club-mailings', {
      body: { club, subject, audience, kind },
    })
    if (body) window.location.assign(pageOf('club-mailings', body.doc.id))
    return error
  }
  return (
    <AskFirst
      act={start}
      canConfirm={subject.trim() !== ''}
      confirmLabel={say(mailingTexts.toDraft)}
      look="secondary"
      title={title}
    >
      {children}
      <ValueInput
        label={say(fieldLabels.subject)}
        onChange={(value) => setSubject(String(value ?? ''))}
        required
        type="text"
        value={subject}
      />
    </AskFirst>
  )
}

/** To the ticked rows, or else to what the list shows. */
export const WriteToList = ({ club }: { club: Id }): ReactNode => {
  const say = useSpeaker()
  const [selected, where] = [useSelected(), useListFilter()]
  const members = 'ids' in selected ? selected.ids : []
  return (
    <StartMailing
      audience={members.length > 0 ? { members } : { where }}
      club={club}
      title={say(mailingTexts.write)}
    >
      <p>
        {members.length > 0
          ? say(mailingTexts.writeToSelection, { count: members.length })
          : say(mailingTexts.writeToFilter)}
      </p>
    </StartMailing>
  )
}

export const ClearBounce = ({ id }: { id: Id }): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={() => call('POST /members/:id/clear-bounce', { id }).then(reloadUnlessFailed)}
      look="secondary"
      title={say(mailingTexts.clear)}
    >
      <p>{say(mailingTexts.clearEffect)}</p>
    </AskFirst>
  )
}
