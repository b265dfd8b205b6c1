'use client'

import {
  Button,
  SaveButton,
  useAuth,
  useDebounce,
  useDocumentInfo,
  useFormFields,
  useFormModified,
} from '@payloadcms/ui'
import { type ReactNode, useEffect, useRef, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Mailing } from '../../../domain/mailings/rows.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Card, Notice } from '../parts.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'
import { LeftOut, MailView, useTimeInWords } from './parts.tsx'

export const SaveMailing = (): ReactNode => {
  const say = useSpeaker()
  const status = useFormFields(([fields]) => fields.status?.value ?? 'draft')
  return status === 'draft' && <SaveButton label={say(mailingTexts.saveAndCheck)} />
}

/** The form is for a draft, and the page of any other is made anew. */
export const reloadUnlessFailed = ({ error }: { error?: string }): string | undefined => {
  if (!error) window.location.reload()
  return error
}

const Review = ({ mailing }: { mailing: Mailing }): ReactNode => {
  const { attachments, id, sendAt, subject, updatedAt } = mailing
  const { call, change, say } = useApi()
  const [timeInWords, email] = [useTimeInWords(), String(useAuth().user?.email)]
  const [typed, setTyped] = useState('')
  const [picked, setPicked] = useState<string>()
  const [isLater] = useState(() => Date.parse(sendAt ?? '') > Date.now())
  const found = useRead('GET /club-mailings/:id/recipients', {
    id,
    query: { q: useDebounce(typed, 250), limit: 50 },
  })
  const docs = found.body?.docs ?? []
  const member: Id | undefined = (docs.find((each) => String(each.member) === picked) ?? docs[0])
    ?.member
  const preview = useRead(
    'GET /club-mailings/:id/preview',
    found.body ? { id, query: { member } } : null,
  )
  const { addresses = 0, letters = 0, reached = 0 } = found.body ?? {}
  const problem =
    found.error ??
    preview.error ??
    (found.body && addresses + letters === 0 && say(mailingTexts.nobody))
  const place = useRef<HTMLDivElement>(null)
  const [isJustSaved] = useState(() => Date.now() - Date.parse(updatedAt) < 10_000)
  // Before that, the page is too short to scroll so far.
  const isLoaded = Boolean(preview.body ?? problem)
  useEffect(() => {
    if (isJustSaved && isLoaded) place.current?.scrollIntoView({ behavior: 'smooth' })
  }, [isJustSaved, isLoaded])
  return (
    <div className="field-type club-mailing" ref={place}>
      <Card title={say(mailingTexts.check)}>
        {problem && (
          <div role="alert">
            <Notice tone="bad">{problem}</Notice>
          </div>
        )}
        {found.body && <p>{say(mailingTexts.reach, { addresses, reached })}</p>}
        <LeftOut id={id} version={0} />
        {!problem && preview.body && (
          <div className="club-actions">
            <Button
              buttonStyle="secondary"
              margin={false}
              onClick={() =>
                void change(say(mailingTexts.testSent, { email }), 'POST /club-mailings/:id/test', {
                  id,
                  body: { member },
                })
              }
            >
              {say(mailingTexts.sendTest)}
            </Button>
            <AskFirst
              act={() => call('POST /club-mailings/:id/send', { id }).then(reloadUnlessFailed)}
              title={say(isLater ? mailingTexts.schedule : mailingTexts.sendNow)}
            >
              <p>
                {isLater
                  ? say(mailingTexts.scheduled, { time: timeInWords(sendAt) })
                  : say(mailingTexts.sendNowEffect, { addresses, subject })}
              </p>
            </AskFirst>
          </div>
        )}
      </Card>
      {preview.body && (
        <Card title={say(mailingTexts.preview)}>
          {reached > 1 && (
            <div className="club-inputs">
              {reached > 50 && (
                <ValueInput
                  label={say(mailingTexts.findRecipient)}
                  onChange={(value) => setTyped(String(value ?? ''))}
                  type="text"
                  value={typed}
                />
              )}
              <ValueInput
                choices={docs.map((each) => ({ value: String(each.member), label: each.name }))}
                label={say(mailingTexts.previewFor)}
                noChoice={false}
                onChange={(value) => setPicked(String(value))}
                type="select"
                value={member}
              />
            </div>
          )}
          <MailView attachments={attachments} id={id} mail={preview.body} />
        </Card>
      )}
    </div>
  )
}

/** Below a draft. It is about what is saved, and so gives way while the form has more. */
export const MailingReview = (): ReactNode => {
  const say = useSpeaker()
  const saved = useDocumentInfo().data as Partial<Mailing> | undefined
  const isReady = !useFormModified() && saved?.id !== undefined && saved.body != null
  return isReady ? (
    <Review key={saved.updatedAt} mailing={saved as Mailing} />
  ) : (
    <Notice tone="info">{say(mailingTexts.saveFirst)}</Notice>
  )
}
