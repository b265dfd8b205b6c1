'use client'

import './mailings.css'

import { Button, useDocumentInfo } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Attachment, Delivery, Mailing } from '../../../domain/mailings/rows.ts'
import { formatInstant } from '../../../domain/values/calendarDate.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import type { AnswerOf } from '../../sdk/routes.ts'
import { Pager } from '../Grid.tsx'
import { Badge, Facts, type Tone } from '../parts.tsx'
import { useApi, useLanguage, useRead, useSpeaker } from '../useApi.ts'
import { useClubStyle } from '../useClubStyle.ts'
import { sizeInWords } from './AttachmentsField.tsx'

const tones: Record<Delivery['status'] | Mailing['status'], Tone> = {
  draft: 'plain',
  scheduled: 'open',
  sending: 'info',
  waiting: 'info',
  sent: 'good',
  failed: 'bad',
  skipped: 'plain',
  cancelled: 'plain',
}

export const MailingStatusCell = ({ cellData }: { cellData: Mailing['status'] }): ReactNode => (
  <Badge tone={tones[cellData]}>{useSpeaker()(optionLabels.mailingStatus[cellData])}</Badge>
)

export const DeliveryStatusCell = ({ cellData }: { cellData: Delivery['status'] }): ReactNode => (
  <Badge tone={tones[cellData]}>{useSpeaker()(optionLabels.deliveryStatus[cellData])}</Badge>
)

/** On a mailing's page. */
export const useTimeInWords = (): ((instant: string | null | undefined) => string) => {
  const style = useClubStyle(useDocumentInfo().data?.club)
  return (instant) => (instant && style ? formatInstant(instant, style.locale, style.timeZone) : '')
}

interface MailProps {
  id: Id
  mail: AnswerOf<'GET /club-mailings/:id/preview'>
  attachments: Attachment[] | null | undefined
}

/** In a frame in which no script runs. */
export const MailView = ({ attachments, id, mail }: MailProps): ReactNode => {
  const { say, url } = useApi()
  const language = useLanguage()
  const files = attachments?.map(({ key, name, size }) => (
    <div key={key}>
      <a href={url('GET /club-mailings/:id/attachments/:token', { id, token: key })}>{name}</a> (
      {sizeInWords(size, language)})
    </div>
  ))
  return (
    <>
      <Facts
        facts={[
          [say(fieldLabels.subject), mail.subject],
          [say(fieldLabels.replyTo), mail.replyTo],
          [say(fieldLabels.attachments), files?.[0] && files],
        ]}
      />
      <iframe
        sandbox="allow-popups allow-popups-to-escape-sandbox"
        srcDoc={mail.html.replace('<head>', '<head><base target="_blank">')}
        title={say(mailingTexts.preview)}
      />
    </>
  )
}

/** Who is not reached and why, with the letters for them. It reads again when `version` changes. */
export const LeftOut = ({ id, version }: { id: Id; version: number }): ReactNode => {
  const { say, url } = useApi()
  const [page, setPage] = useState(1)
  const { body } = useRead(
    'GET /club-mailings/:id/recipients',
    { id, query: { skipped: true, limit: 10, page } },
    version,
  )
  if (!body || body.skipped === 0) return null
  const reasons = {
    ...optionLabels.deliveryReason,
    cancelled: optionLabels.deliveryStatus.cancelled,
  }
  return (
    <>
      <details open={body.skipped <= 5}>
        <summary>{say(mailingTexts.leftOut, { count: body.skipped })}</summary>
        <ul className="club-rows">
          {body.docs.map(({ code, member, name }) => (
            <li key={member}>
              {name}
              <span className="club-soft">{say(reasons[code as keyof typeof reasons])}</span>
            </li>
          ))}
        </ul>
        <div className="club-actions club-pager">
          <Pager onTurn={setPage} page={page} pages={body.totalPages} />
        </div>
      </details>
      {body.letters > 0 && (
        <div className="club-actions">
          <Button
            buttonStyle="secondary"
            el="anchor"
            margin={false}
            url={url('GET /club-mailings/:id/letters', { id })}
          >
            {say(mailingTexts.printLetters, { count: body.letters })}
          </Button>
        </div>
      )}
    </>
  )
}
