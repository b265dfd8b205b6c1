'use client'

import { Button, toast, useDocumentInfo } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Answers, CustomField } from '../../../domain/store/rows.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { Dialog } from '../Dialog.tsx'
import { CustomInputs } from '../fields/CustomInputs.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { useSpeaker } from '../useSpeaker.ts'

/** `missing` are the required custom fields that the application does not answer. */
export const DecisionButtons = ({ missing }: { missing: CustomField[] }): ReactNode => {
  const say = useSpeaker()
  const { call, router } = useApi()
  const { id = '' } = useDocumentInfo()
  const [isBusy, setBusy] = useState(false)
  const [isRejecting, setRejecting] = useState(false)
  const [tellApplicant, setTellApplicant] = useState(true)
  const [customFields, setCustomFields] = useState<Answers>({})
  const [failure, setFailure] = useState<string>()

  const decide = async (
    decision: 'approve' | 'reject',
    options: object,
  ): Promise<string | undefined> => {
    setBusy(true)
    const { error } = await call('POST', 'join-requests', `/${id}/${decision}`, options)
    setBusy(!error)
    if (error) return error
    toast.success(say(decision === 'approve' ? panelTexts.approved : panelTexts.rejected))
    router.refresh()
  }

  return (
    <>
      <CustomInputs
        fields={missing}
        legend={say(panelTexts.stillNeeded)}
        onChange={setCustomFields}
        values={customFields}
      />
      <div role="alert">{failure && <Notice tone="bad">{failure}</Notice>}</div>
      <div className="club-actions">
        <Button
          disabled={isBusy}
          margin={false}
          onClick={() => void decide('approve', { customFields }).then(setFailure)}
          size="large"
        >
          {say(panelTexts.approve)}
        </Button>
        <Button
          buttonStyle="secondary"
          disabled={isBusy}
          margin={false}
          onClick={() => {
            setRejecting(true)
          }}
          size="large"
        >
          {say(panelTexts.reject)}
        </Button>
      </div>
      {isRejecting && (
        <Dialog
          confirmLabel={say(panelTexts.reject)}
          onClose={() => {
            setRejecting(false)
          }}
          onConfirm={() => decide('reject', { silent: !tellApplicant })}
          title={say(panelTexts.rejectQuestion)}
        >
          <p>{say(panelTexts.rejectIsFinal)}</p>
          <ValueInput
            label={say(panelTexts.tellApplicant)}
            onChange={(value) => {
              setTellApplicant(value === true)
            }}
            type="tick"
            value={tellApplicant}
          />
        </Dialog>
      )}
    </>
  )
}
