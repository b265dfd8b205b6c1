'use client'

import '../club.css'

import { DefaultCell, FieldError, TextInput, useField } from '@payloadcms/ui'
import type { DefaultCellComponentProps, TextFieldClientProps } from 'payload'
import type { CSSProperties, ReactNode } from 'react'

import { formatCalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { problems } from '../../../translations/problems.ts'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { useTypedInput } from './useTypedInput.ts'

/** The browser's date input speaks `YYYY-MM-DD` and knows no time zone, just as the field does. */
export const CalendarDateField = ({ field, path, readOnly }: TextFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const { disabled, formSubmitted, setValue, showError, value } = useField<
    string | null | undefined
  >({ path })
  const typed = useTypedInput('date', value ?? null, setValue)
  // Payload's input is a controlled one unless `value` is taken away again.
  const input = { ...typed, value: undefined, type: 'date', min: '1000-01-01', max: '2999-12-31' }
  // A late answer about the form's state, asked for before saving, can wipe the server's error.
  const isRefused = formSubmitted && Boolean(value) && !isCalendarDate(value)
  const width = field.admin?.width
  return (
    <TextInput
      className="club-date"
      description={field.admin?.description}
      Error={
        isRefused ? <FieldError message={say(problems.date)} path={path} showError /> : undefined
      }
      htmlAttributes={input as object}
      label={field.label}
      path={path}
      readOnly={readOnly === true || disabled}
      required={field.required}
      showError={showError || isRefused}
      style={(width ? { '--field-width': width } : { flex: '1 1 auto' }) as CSSProperties}
    />
  )
}

/** Payload's own cell makes a list's first column the link to its row. */
export const CalendarDateCell = (props: DefaultCellComponentProps): ReactNode => {
  const language = useLanguage()
  const day = isCalendarDate(props.cellData) ? formatCalendarDate(props.cellData, language) : null
  return props.link ? <DefaultCell {...props} cellData={day} /> : day
}
