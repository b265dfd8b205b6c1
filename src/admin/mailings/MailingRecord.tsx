'use client'

import { Button, toast } from '@payloadcms/ui'
import { type ReactNode, useEffect, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Mailing } from '../../../domain/mailings/rows.ts'
import { pick } from '../../../domain/values/json.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { AskFirst } from '../AskFirst.tsx'
import { Card, type Fact, Facts, Notice } from '../parts.tsx'
import { useApi, useRead } from '../useApi.ts'
import { reloadUnlessFailed } from './MailingReview.tsx'
import { LeftOut, MailingStatusCell, MailView, useTimeInWords } from './parts.tsx'

interface Props {
  id: Id
  may: Record<'readDeliveries' | 'write', boolean>
  /** The host's rates, in words. */
  rates: string[]
}

const Actions = ({ mailing }: { mailing: Mailing }): ReactNode => {
  const { call, pageOf, router, say } = useApi()
  const { id, status } = mailing
  const copy = async (): Promise<void> => {
    const body = pick(mailing, [
      'club',
      'subject',
      'body',
      'kind',
      'audience',
      'attachments',
      'replyTo',
    ])
    const made = await call('POST /club-mailings', { body })
    if (made.body) router.push(pageOf('club-mailings', made.body.doc.id))
    else toast.error(made.error)
  }
  return (
    <div className="club-actions">
      {status === 'scheduled' && (
        <AskFirst
          act={() =>
            call('PATCH /club-mailings/:id', { id, body: { status: 'draft' } }).then(
              reloadUnlessFailed,
            )
          }
          look="secondary"
          title={say(mailingTexts.backToDraft)}
        >
          <p>{say(mailingTexts.backToDraftEffect)}</p>
        </AskFirst>
      )}
      {status === 'sending' && (
        <AskFirst
          act={() => call('POST /club-mailings/:id/cancel', { id }).then(reloadUnlessFailed)}
          look="secondary"
          title={say(mailingTexts.cancel)}
        >
          <p>{say(mailingTexts.cancelEffect)}</p>
        </AskFirst>
      )}
      {(status === 'sent' || status === 'cancelled') && (
        <Button buttonStyle="secondary" margin={false} onClick={() => void copy()}>
          {say(mailingTexts.copy)}
        </Button>
      )}
    </div>
  )
}

/** A mailing that is not being written: how far it is, and the mail itself. */
export const MailingRecord = ({ id, may, rates }: Props): ReactNode => {
  const { pageOf, say } = useApi()
  const timeInWords = useTimeInWords()
  const [version, setVersion] = useState(0)
  const { body: mailing, error, isLoading } = useRead('GET /club-mailings/:id', { id }, version)
  const preview = useRead('GET /club-mailings/:id/preview', { id })
  const status = mailing?.status
  useEffect(() => {
    if (isLoading || (status && status !== 'sending' && status !== 'scheduled')) return
    const timer = setTimeout(() => setVersion(version + 1), status === 'sending' ? 1000 : 10_000)
    return () => clearTimeout(timer)
  }, [isLoading, status, version])
  if (!mailing) return error && <Notice tone="bad">{error}</Notice>
  const { addresses, counts, pausedBecause, sendAt, startedAt, waiting } =
    mailing as Partial<Mailing>
  const figures = Object.entries(startedAt && counts ? { ...counts, waiting } : {}).map(
    ([name, count]): Fact => [
      say(mailingTexts[name as 'sent']),
      (count !== 0 || name === 'sent') && String(count),
    ],
  )
  return (
    <div className="field-type club-mailing">
      {counts && (
        <Card
          action={<MailingStatusCell cellData={mailing.status} />}
          title={say(optionLabels.mailingKind[mailing.kind])}
        >
          {status === 'scheduled' && (
            <p>{say(mailingTexts.scheduled, { time: timeInWords(sendAt) })}</p>
          )}
          {pausedBecause && (
            <Notice tone="open">
              {say(mailingTexts.paused, { cause: say(optionLabels.pausedBecause[pausedBecause]) })}
            </Notice>
          )}
          {status === 'sending' && (
            <>
              <progress
                aria-label={say(fieldLabels.progress)}
                max={addresses}
                value={Number(addresses) - Number(waiting)}
              />
              {rates.length > 0 && <p className="club-soft">{rates.join(' ')}</p>}
            </>
          )}
          <Facts facts={[[say(fieldLabels.startedAt), timeInWords(startedAt)], ...figures]} />
          {may.write && <LeftOut id={id} version={status === 'sending' ? 0 : 1} />}
          {may.readDeliveries && startedAt && (
            <p>
              <a href={`${pageOf('mail-deliveries')}?where[mailing][equals]=${id}`}>
                {say(mailingTexts.showDeliveries)}
              </a>
            </p>
          )}
          {may.write && <Actions mailing={mailing} />}
        </Card>
      )}
      {preview.body && (
        <Card title={say(mailingTexts.preview)}>
          <MailView attachments={mailing.attachments} id={id} mail={preview.body} />
        </Card>
      )}
    </div>
  )
}
