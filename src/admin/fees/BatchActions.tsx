'use client'

import { Button, toast } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { AskFirst } from '../AskFirst.tsx'
import { Notice } from '../parts.tsx'
import { useBackground } from '../runs/useBackground.tsx'
import { useApi } from '../useApi.ts'
import { toastMailed } from './FeeActions.tsx'
import { NoticePreview } from './MailPreview.tsx'

interface Props {
  id: Id
  /** Null when there is nothing to download. */
  file: string | null
  isAhead: boolean
  isAnnounced: boolean
  isChangeable: boolean
}

export const BatchActions = ({
  file,
  id,
  isAhead,
  isAnnounced,
  isChangeable,
}: Props): ReactNode => {
  const { call, say } = useApi()
  const { follow, run } = useBackground()
  const saved = ({ error }: { error?: string }): string | undefined => {
    if (!error) toast.success(say(accountTexts.saved))
    return error
  }
  const settle = async (): Promise<string | undefined> =>
    saved(await follow(call('POST /club/runs/settlement', { body: { batch: id } })))
  const cancel = async (): Promise<string | undefined> =>
    saved(await call('PATCH /debit-batches/:id', { id, body: { status: 'cancelled' } }))
  const announce = async (): Promise<string | undefined> => {
    const { body, error } = await call('POST /debit-batches/:id/announce', { id })
    if (body) toastMailed(say, body)
    return error
  }
  const isToAnnounce = isChangeable && file !== null && !isAnnounced
  return (
    <div className="club-actions">
      {isToAnnounce && (
        <AskFirst act={announce} title={say(feeTexts.announce)}>
          <p>{say(feeTexts.announceEffect)}</p>
          <NoticePreview id={id} />
        </AskFirst>
      )}
      {file && (
        <Button
          buttonStyle={isToAnnounce ? 'secondary' : 'primary'}
          el="anchor"
          margin={false}
          url={file}
        >
          {say(feeTexts.download)}
        </Button>
      )}
      {isChangeable && file && (
        <AskFirst act={settle} look="secondary" run={run} title={say(feeTexts.settle)}>
          <p>{say(feeTexts.settleEffect)}</p>
          {isAhead && <Notice tone="open">{say(feeTexts.notCollectedYet)}</Notice>}
        </AskFirst>
      )}
      {isChangeable && (
        <AskFirst act={cancel} look="secondary" title={say(feeTexts.cancelBatch)}>
          <Notice tone="open">{say(feeTexts.cancelEffect)}</Notice>
        </AskFirst>
      )}
    </div>
  )
}
