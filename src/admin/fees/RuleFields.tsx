'use client'

import { FieldError, TextInput, useField } from '@payloadcms/ui'
import type { JSONFieldClientProps, NumberFieldClientProps } from 'payload'
import { type ChangeEvent, type CSSProperties, type ReactNode, useState } from 'react'

import { nameOfChild } from '../../../domain/fees/charging/describeCharge.ts'
import { firstDayOf } from '../../../domain/fees/periods.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { textIn } from '../../../translations/say.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'

const Framed = ({
  children,
  field,
  path,
}: {
  children: ReactNode
  field: { admin?: { width?: CSSProperties['width'] } }
  path: string
}): ReactNode => (
  <div
    className="field-type"
    style={{ '--field-width': field.admin?.width, position: 'relative' } as CSSProperties}
  >
    <FieldError path={path} />
    {children}
  </div>
)

export const MonthField = ({
  field,
  isOptional,
  path,
  readOnly,
}: NumberFieldClientProps & { isOptional: boolean }): ReactNode => {
  const [language, say] = [useLanguage(), useSpeaker()]
  const { setValue, value } = useField<number | null>({ path })
  const choices = Array.from({ length: 12 }, (_, at) => ({
    value: String(at + 1),
    label: formatCalendarDate(firstDayOf(2000 * 12 + at), language, { month: 'long' }),
  }))
  return (
    <Framed field={field} path={path}>
      <ValueInput
        choices={choices}
        description={textIn(language, field.admin?.description, '')}
        disabled={readOnly}
        label={textIn(language, field.label, path)}
        noChoice={isOptional && say(chargeTexts.noMonth)}
        onChange={(month) => setValue(month === null ? null : Number(month))}
        type="select"
        value={value}
      />
    </Framed>
  )
}

/** What is no number is kept as it was typed, and refused. */
export const DiscountsField = ({ field, path, readOnly }: JSONFieldClientProps): ReactNode => {
  const { setValue, showError, value } = useField<unknown[] | null>({ path })
  const say = useSpeaker()
  const [typed, setTyped] = useState<string>()
  const read = Array.isArray(value)
    ? value.map((percent, at) => `${say(nameOfChild(at), { rank: at + 1 })} −${String(percent)} %`)
    : []
  const take = (text: string): void => {
    // Between semicolons, a comma is a decimal mark.
    const parts = (text.includes(';') ? text.replaceAll(',', '.') : text)
      .split(/[\s,;%]+/)
      .filter(Boolean)
    setTyped(text)
    setValue(
      parts.length > 0 ? parts.map((part) => (/^[\d.]+$/.test(part) ? Number(part) : part)) : null,
    )
  }
  return (
    <TextInput
      AfterInput={read.length > 0 && <p className="club-soft">{read.join(', ')}</p>}
      description={field.admin?.description}
      label={field.label}
      onChange={({ target }: ChangeEvent<HTMLInputElement>) => take(target.value)}
      path={path}
      readOnly={readOnly}
      showError={showError}
      style={{ '--field-width': field.admin?.width } as CSSProperties}
      value={typed ?? (Array.isArray(value) ? value.join(', ') : '')}
    />
  )
}
