'use client'

import './club.css'

import { Button, toast } from '@payloadcms/ui'
import { type ReactNode, useId, useRef } from 'react'

import { panelTexts } from '../../translations/panel.ts'
import { useSpeaker } from './useApi.ts'

export const CopyableLink = ({ label, url }: { label?: string; url: string }): ReactNode => {
  const say = useSpeaker()
  const id = useId()
  const input = useRef<HTMLInputElement>(null)

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(url)
      toast.success(say(panelTexts.copied))
    } catch {
      // Browsers offer the clipboard only over HTTPS and on localhost.
      input.current?.select()
      toast.info(say(panelTexts.copyByHand))
    }
  }

  return (
    <div className="field-type text">
      <label className="field-label" htmlFor={id}>
        {label ?? say(panelTexts.joinLink)}
      </label>
      <div className="club-actions">
        <input id={id} readOnly ref={input} type="text" value={url} />
        <Button buttonStyle="secondary" margin={false} onClick={() => void copy()} size="large">
          {say(panelTexts.copy)}
        </Button>
      </div>
    </div>
  )
}
