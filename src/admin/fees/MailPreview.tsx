'use client'

import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Mailed } from '../../../domain/fees/feeMailQueue.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { asFilter, useSelected } from '../AskFirst.tsx'
import { MemberNames } from '../members/MemberNames.tsx'
import { Notice } from '../parts.tsx'
import { useRead, useSpeaker } from '../useApi.ts'

import './fees.css'

const Preview = ({ body, error }: { body?: Mailed; error?: string }): ReactNode => {
  const say = useSpeaker()
  if (!body) return error ? <Notice tone="bad">{error}</Notice> : <p aria-busy="true">…</p>
  const { recipients = [], sample, withoutEmail } = body
  return (
    <>
      {recipients.length === 0 && <Notice tone="info">{say(feeTexts.noRecipients)}</Notice>}
      <MemberNames
        ids={recipients}
        isOpen={recipients.length <= 5}
        title={say(feeTexts.recipients)}
      />
      <MemberNames
        ids={withoutEmail}
        isOpen={withoutEmail.length <= 5}
        title={say(feeTexts.withoutEmail)}
      />
      {sample && (
        <section aria-label={say(feeTexts.sampleFor, sample)} className="club-sample" tabIndex={0}>
          <span className="club-soft">{say(feeTexts.sampleFor, sample)}</span>
          <strong>{sample.subject}</strong>
          {sample.text}
        </section>
      )}
    </>
  )
}

/* Each is in a dialog, and so asks when that opens. */

export const ReminderPreview = (): ReactNode => (
  <Preview
    {...useRead('POST /club/fees/remind', {
      query: { dryRun: true },
      body: { where: asFilter(useSelected()) },
    })}
  />
)

export const NoticePreview = ({ id }: { id: Id }): ReactNode => (
  <Preview {...useRead('POST /debit-batches/:id/announce', { id, query: { dryRun: true } })} />
)
