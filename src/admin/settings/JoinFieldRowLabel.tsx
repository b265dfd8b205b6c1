'use client'

import { useRowLabel } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import { fieldLabels, labelOfField } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { useSpeaker } from '../useSpeaker.ts'

export const JoinFieldRowLabel = (): ReactNode => {
  const say = useSpeaker()
  const { name, required } = useRowLabel<{ name?: string; required?: boolean }>().data
  return (
    <span style={{ pointerEvents: 'none' }}>
      {say(name ? labelOfField(name) : panelTexts.formField)}
      {(required === true || name === 'email') && (
        <span className="club-soft"> · {say(fieldLabels.required)}</span>
      )}
    </span>
  )
}
