'use client'

import { Button, ConfirmationModal, toast, useDocumentInfo, useModal } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { panelTexts } from '../../../translations/panel.ts'
import { Notice } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { useSpeaker } from '../useSpeaker.ts'

const rejectDialog = 'club-reject-request'

export const DecisionButtons = (): ReactNode => {
  const say = useSpeaker()
  const api = useApi()
  const { collectionSlug = '', id = '' } = useDocumentInfo()
  const { openModal } = useModal()
  const [isBusy, setBusy] = useState(false)
  const [tellApplicant, setTellApplicant] = useState(true)
  const [failure, setFailure] = useState<string>()

  const decide = async (decision: 'approve' | 'reject'): Promise<void> => {
    setBusy(true)
    const options = decision === 'reject' ? { silent: !tellApplicant } : {}
    const { error } = await api.call('POST', `/${collectionSlug}/${id}/${decision}`, options)
    setFailure(error)
    if (error) {
      setBusy(false)
      return
    }
    toast.success(say(decision === 'approve' ? panelTexts.approved : panelTexts.rejected))
    api.refresh()
  }

  return (
    <>
      <div role="alert">{failure && <Notice tone="bad">{failure}</Notice>}</div>
      <div className="club-actions">
        <Button
          disabled={isBusy}
          margin={false}
          onClick={() => void decide('approve')}
          size="large"
        >
          {say(panelTexts.approve)}
        </Button>
        <Button
          buttonStyle="secondary"
          disabled={isBusy}
          margin={false}
          onClick={() => {
            openModal(rejectDialog)
          }}
          size="large"
        >
          {say(panelTexts.reject)}
        </Button>
      </div>
      <ConfirmationModal
        body={
          <>
            <p>{say(panelTexts.rejectIsFinal)}</p>
            <label className="club-choice">
              <input
                checked={tellApplicant}
                onChange={(event) => {
                  setTellApplicant(event.target.checked)
                }}
                type="checkbox"
              />
              {say(panelTexts.tellApplicant)}
            </label>
          </>
        }
        cancelLabel={say(panelTexts.cancel)}
        confirmLabel={say(panelTexts.reject)}
        heading={say(panelTexts.rejectQuestion)}
        modalSlug={rejectDialog}
        onConfirm={() => decide('reject')}
      />
    </>
  )
}
