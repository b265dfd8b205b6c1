'use client'

import '../controls.css'

import { Button, FieldLabel, useField } from '@payloadcms/ui'
import type { TextFieldClientProps } from 'payload'
import type { CSSProperties, ReactNode } from 'react'

import { panelTexts } from '../../../translations/panel.ts'
import { useSpeaker } from '../useApi.ts'

export const ColorField = ({ field, path, readOnly }: TextFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const { setValue, value } = useField<string | null>({ path })
  return (
    <div className="field-type" style={{ '--field-width': field.admin?.width } as CSSProperties}>
      <FieldLabel label={field.label} path={path} />
      <div className="club-actions" style={{ margin: 0 }}>
        <input
          className="club-input"
          disabled={readOnly}
          id={`field-${path}`}
          onChange={(event) => setValue(event.target.value)}
          style={{ flex: '0 0 72px', padding: 4 }}
          type="color"
          value={value ?? '#888888'}
        />
        {value && !readOnly && (
          <Button buttonStyle="pill" margin={false} onClick={() => setValue(null)} size="small">
            {say(panelTexts.noColor)}
          </Button>
        )}
      </div>
    </div>
  )
}
