'use client'

import './mailings.css'

import { createClientFeature } from '@payloadcms/richtext-lexical/client'
import { $getRoot, $getSelection, type LexicalEditor } from '@payloadcms/richtext-lexical/lexical'
import type { ReactNode } from 'react'

import { mailingTexts } from '../../../translations/mailings.ts'
import { useRead, useSpeaker } from '../useApi.ts'

const PlaceholderPicker = ({ editor }: { editor: LexicalEditor }): ReactNode => {
  const label = useSpeaker()(mailingTexts.insert)
  const { body } = useRead('GET /club-mailings/placeholders', {})
  const insert = (name: string): void => {
    editor.update(() => ($getSelection() ?? $getRoot().selectEnd()).insertText(`{{${name}}}`))
    editor.focus()
  }
  return (
    <select
      aria-label={label}
      className="club-placeholders"
      onChange={({ target }) => insert(target.value)}
      value=""
    >
      <option hidden value="">
        {label}
      </option>
      {body?.docs.map((each) => (
        <option key={each.name} value={each.name}>
          {each.label}
        </option>
      ))}
    </select>
  )
}

/** In the editor's toolbar. */
export const PlaceholderFeature: ReturnType<typeof createClientFeature> = createClientFeature({
  toolbarFixed: {
    groups: [
      {
        type: 'buttons',
        key: 'clubPlaceholders',
        order: 100,
        items: [{ key: 'clubPlaceholders', Component: PlaceholderPicker }],
      },
    ],
  },
})
