'use client'

import '../controls.css'

import { FieldDescription, FieldError, FieldLabel, useField, useNav } from '@payloadcms/ui'
import type { TextFieldClientProps } from 'payload'
import { type CSSProperties, type ReactNode, useMemo } from 'react'

import { useLanguage } from '../useApi.ts'
import type { Choice } from './ValueInput.tsx'

type Kind = 'currency' | 'timeZone'

/** By the word that someone would type: the town, or the currency's name. */
const choicesOf = (kind: Kind, current: string, language: string): Choice[] => {
  const currencies = new Intl.DisplayNames(language, { type: 'currency' })
  const labelOf = (code: string): string =>
    kind === 'currency'
      ? `${currencies.of(code) ?? ''} (${code})`
      : code.replaceAll('_', ' ').replace(/^(.+)\/(.+)$/, '$2 ($1)')
  return [...new Set([current, ...Intl.supportedValuesOf(kind)])]
    .filter(Boolean)
    .map((value) => ({ value, label: labelOf(value) }))
    .sort((a, b) => a.label.localeCompare(b.label, language))
}

/** The field stays text, so the API takes any code that the server knows. */
export const CodeField = ({
  field,
  kind,
  path,
  readOnly,
}: TextFieldClientProps & { kind: Kind }): ReactNode => {
  const { setValue, showError, value = '' } = useField<string | undefined>({ path })
  const [language, { hydrated }] = [useLanguage(), useNav()]
  // The server's list and words are not the browser's.
  const choices = useMemo(
    () => (hydrated ? choicesOf(kind, value, language) : [{ value, label: value }]),
    [hydrated, kind, language, value],
  )
  return (
    <div className="field-type" style={{ '--field-width': field.admin?.width } as CSSProperties}>
      <FieldLabel label={field.label} path={path} required={field.required} />
      <div className="field-type__wrap">
        <FieldError path={path} showError={showError} />
        <select
          className="club-input"
          disabled={readOnly}
          id={`field-${path}`}
          onChange={(event) => setValue(event.target.value)}
          style={{ width: '100%' }}
          value={value}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      </div>
      <FieldDescription description={field.admin?.description} path={path} />
    </div>
  )
}
