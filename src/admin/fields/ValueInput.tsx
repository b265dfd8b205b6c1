'use client'

import '../controls.css'

import { type ChangeEvent, type ReactNode, useId } from 'react'

import type { CustomField, CustomValue } from '../../../domain/store/rows.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { useSpeaker } from '../useSpeaker.ts'

export interface Choice {
  value: string
  label: string
}

export interface ValueInputProps {
  label: string
  /** A `tick` is a box. A `boolean` is a choice of yes and no, which can also be left open. */
  type: 'tick' | CustomField['type']
  choices?: readonly Choice[]
  /** The text of the empty choice, or false for none. */
  noChoice?: false | string
  value: CustomValue | null | undefined
  onChange: (value: CustomValue | null) => void
  description?: string | null
  problem?: string
  required?: boolean
  disabled?: boolean
}

export const choicesOf = (options: readonly string[] | null): Choice[] =>
  (options ?? []).map((value) => ({ value, label: value }))

const valueOf = (type: ValueInputProps['type'], text: string): CustomValue | null => {
  if (text === '') return null
  if (type === 'boolean') return text === 'true'
  return type === 'integer' ? Number(text) : text
}

/** The browser's own input for each type of value, with its label, hint and problem. */
export const ValueInput = (props: ValueInputProps): ReactNode => {
  const { description, disabled, label, noChoice, onChange, problem, required, type, value } = props
  const say = useSpeaker()
  const id = useId()
  const shared = {
    id,
    disabled,
    'aria-required': required,
    'aria-invalid': Boolean(problem),
    'aria-describedby': (problem ?? description) ? `${id}-note` : undefined,
  }
  const typed = {
    ...shared,
    className: 'club-input',
    value: String(value ?? ''),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => {
      onChange(valueOf(type, event.target.value))
    },
  }
  const yesNo = [
    { value: 'true', label: say(panelTexts.yes) },
    { value: 'false', label: say(panelTexts.no) },
  ]
  const choices = type === 'boolean' ? yesNo : props.choices
  const inputTypes = { date: 'date', email: 'email', integer: 'number', text: 'text' }

  return (
    <div className={type === 'tick' ? 'club-labelled club-labelled--tick' : 'club-labelled'}>
      <label htmlFor={id}>
        {type === 'tick' && (
          <input
            {...shared}
            checked={value === true}
            onChange={(event) => {
              onChange(event.target.checked)
            }}
            type="checkbox"
          />
        )}
        {label}
        {required && (
          <span aria-hidden="true" className="club-problem">
            {' '}
            *
          </span>
        )}
      </label>
      {(type === 'select' || type === 'boolean') && (
        <select {...typed}>
          {noChoice !== false && <option value="">{noChoice ?? say(pageTexts.choose)}</option>}
          {choices?.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
      {type !== 'select' && type !== 'boolean' && type !== 'tick' && (
        <input
          {...typed}
          autoComplete="off"
          max={type === 'date' ? '2999-12-31' : undefined}
          type={inputTypes[type]}
        />
      )}
      {(problem ?? description) && (
        <p className={problem ? 'club-problem' : 'club-soft'} id={`${id}-note`}>
          {problem ?? description}
        </p>
      )}
    </div>
  )
}
