'use client'

import { Button, toast, useDocumentInfo, useForm, useTranslation } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { accountTexts } from '../../../translations/accounts.ts'
import { runNames } from '../../../translations/runs.ts'
import { Dialog } from '../Dialog.tsx'
import { SaveWhenModified } from '../joining/SaveWhenModified.tsx'
import { RunBar, useBackground } from '../runs/useBackground.tsx'
import { useApi } from '../useApi.ts'

const MakeBatch = (): ReactNode => {
  const { call, pageOf, router, say } = useApi()
  const { t } = useTranslation()
  const { getData, setModified } = useForm()
  const { follow, run } = useBackground()
  const [isBusy, setBusy] = useState(false)
  const make = async (): Promise<void> => {
    setBusy(true)
    setModified(false)
    const { error, result } = await follow(
      call('POST /club/runs/batch', { body: getData() as never }),
    )
    if (result) {
      toast.success(say(accountTexts.saved))
      router.push(pageOf('debit-batches', result.document))
    } else {
      toast.error(error)
      setBusy(false)
    }
  }
  return (
    <>
      <Button disabled={isBusy} id="action-save" onClick={() => void make()} size="medium">
        {t('general:save')}
      </Button>
      {run && (
        <Dialog
          isUnderWay
          onClose={() => router.push(pageOf('debit-batches'))}
          title={say(runNames.batch)}
        >
          <RunBar {...run} />
        </Dialog>
      )}
    </>
  )
}

/** A new batch is made in the background, because a large one outlasts a request. */
export const SaveBatch = (): ReactNode =>
  useDocumentInfo().id === undefined ? <MakeBatch /> : <SaveWhenModified />
