'use client'

import { FieldError, TextInput, useDocumentInfo, useField, useFormFields } from '@payloadcms/ui'
import type { DefaultCellComponentProps, NumberFieldClientProps } from 'payload'
import { type ChangeEvent, type CSSProperties, type ReactNode, useState } from 'react'

import type { CustomValue } from '../../../domain/values/customValues.ts'
import type { Sent } from '../../../domain/values/json.ts'
import {
  formatMoney,
  type MoneyStyle,
  parseMoney,
  typedMoney,
} from '../../../domain/values/money.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { textIn } from '../../../translations/say.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { useClubStyle } from '../useClubStyle.ts'

/** A bank's row can have another than the club. */
const currencyOf = ({ currency }: Sent): string | undefined =>
  typeof currency === 'string' && /^[A-Z]{3}$/.test(currency) ? currency : undefined

export const AmountCell = ({ cellData, rowData }: DefaultCellComponentProps): ReactNode => {
  const style = useClubStyle(rowData.club)
  return (
    style &&
    typeof cellData === 'number' && (
      <span className="club-money">
        {formatMoney(cellData, { ...style, currency: currencyOf(rowData) ?? style.currency })}
      </span>
    )
  )
}

/** Stands in for text that is no amount, and is refused. Payload would read "12,50" as 12. */
const unreadable = 0.5

export const AmountField = ({ field, path, readOnly }: NumberFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const { disabled, formSubmitted, setValue, showError, value } = useField<
    number | null | undefined
  >({ path })
  // The club's own settings have no field `club`.
  const { id } = useDocumentInfo()
  const style = useClubStyle(useFormFields(([fields]) => (fields.club ? fields.club.value : id)))
  const [typed, setTyped] = useState<{ text: string; amount: number | null }>()
  const stored = style && value != null ? typedMoney(value, style) : ''
  const isRefused = formSubmitted && value === unreadable
  const take = (text: string): void => {
    const unsigned = text.replace(/^\s*[-−]/, '')
    const size = style && parseMoney(unsigned, style)
    const amount = text.trim()
      ? size == null
        ? unreadable
        : size * (unsigned === text ? 1 : -1)
      : null
    setTyped({ text, amount })
    setValue(amount)
  }
  return (
    <TextInput
      description={field.admin?.description}
      Error={
        isRefused && style ? (
          <FieldError
            message={say(feeTexts.amountLike, { example: typedMoney(1250, style) })}
            path={path}
            showError
          />
        ) : undefined
      }
      htmlAttributes={
        { autoComplete: 'off', inputMode: field.min === 0 ? 'decimal' : 'text' } as object
      }
      label={textIn(language, field.label, path) + (style ? ` (${style.currency})` : '')}
      onChange={({ target }: ChangeEvent<HTMLInputElement>) => take(target.value)}
      path={path}
      readOnly={readOnly === true || disabled || !style}
      required={field.required}
      showError={showError || isRefused}
      style={{ '--field-width': field.admin?.width ?? '100%' } as CSSProperties}
      value={typed && typed.amount === (value ?? null) ? typed.text : stored}
    />
  )
}

/** For a dialog: the input, and what stands in it. That is null unless it is an amount above 0. */
export const useAmountInput = (
  label: string,
  style: MoneyStyle,
  preset = 0,
): [input: ReactNode, amount: number | null] => {
  const say = useSpeaker()
  const [typed, setTyped] = useState<CustomValue | null>()
  const text =
    typed === undefined ? (preset > 0 ? typedMoney(preset, style) : '') : String(typed ?? '')
  const amount = parseMoney(text, style)
  const problem =
    text && !amount ? say(feeTexts.amountLike, { example: typedMoney(1250, style) }) : undefined
  const input = (
    <ValueInput
      label={`${label} (${style.currency})`}
      onChange={setTyped}
      problem={problem}
      required
      type="text"
      value={text}
    />
  )
  return [input, amount === 0 ? null : amount]
}
