'use client'

import { type ReactNode, useState } from 'react'

import type { FeeType } from '../../../domain/fees/rows.ts'
import type { StatusMeaning } from '../../../domain/transfer/cells/words.ts'
import { type MoneyStyle, parseMoney, typedMoney } from '../../../domain/values/money.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { statusLabels, transferTexts } from '../../../translations/transfer.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useApi, useSpeaker } from '../useApi.ts'
import type { ChoiceProps } from './ReadingChoices.tsx'

export const StatusChoices = ({
  inspection: { statuses },
  onChange,
  options,
}: ChoiceProps): ReactNode => {
  const say = useSpeaker()
  const choices = Object.entries(statusLabels).map(([value, label]) => ({
    value,
    label: say(label),
  }))
  return (
    statuses.length > 0 && (
      <>
        <h2>{say(transferTexts.statuses)}</h2>
        <div className="club-inputs">
          {statuses.map(({ count, meaning, value }) => (
            <ValueInput
              choices={choices}
              key={value}
              label={`${value} (${count})`}
              noChoice={meaning ? false : undefined}
              onChange={(chosen) =>
                chosen &&
                onChange({
                  ...options,
                  statuses: { ...options.statuses, [value]: chosen as StatusMeaning },
                })
              }
              type="select"
              value={meaning}
            />
          ))}
        </div>
      </>
    )
  )
}

const MakeFeeType = ({
  name,
  onMade,
  style,
}: {
  name: string
  style: MoneyStyle
  onMade: () => void
}): ReactNode => {
  const { call, say } = useApi()
  const [typed, setTyped] = useState('')
  const [interval, setPeriod] = useState<FeeType['interval']>('yearly')
  const amount = parseMoney(typed, style)
  const make = async (): Promise<string | undefined> => {
    const { error } = await call('POST /fee-types', {
      body: { name, amount: amount ?? 0, interval },
    })
    if (!error) onMade()
    return error
  }
  return (
    <AskFirst
      act={make}
      canConfirm={amount !== null}
      label={say(transferTexts.makeType)}
      look="pill"
      title={say(transferTexts.makeTypeOf, { name })}
    >
      <ValueInput
        label={`${say(fieldLabels.amount)} (${style.currency})`}
        onChange={(value) => setTyped(String(value ?? ''))}
        problem={
          typed && amount === null
            ? say(feeTexts.amountLike, { example: typedMoney(1250, style) })
            : undefined
        }
        required
        type="text"
        value={typed}
      />
      <ValueInput
        choices={Object.entries(optionLabels.interval).map(([value, label]) => ({
          value,
          label: say(label),
        }))}
        label={say(fieldLabels.interval)}
        noChoice={false}
        onChange={(value) => setPeriod(value as FeeType['interval'])}
        type="select"
        value={interval}
      />
    </AskFirst>
  )
}

/** `typeStyle` is null for someone who may not make fee types. */
export const MissingFeeTypes = ({
  inspection: { missingFeeTypes },
  onChange,
  options,
  typeStyle,
}: ChoiceProps & { typeStyle: MoneyStyle | null }): ReactNode => {
  const say = useSpeaker()
  return (
    missingFeeTypes.length > 0 && (
      <>
        <h2>{say(transferTexts.missingTypes)}</h2>
        {!typeStyle && <p className="club-soft">{say(transferTexts.askAdmin)}</p>}
        <ul className="club-rows club-missing">
          {missingFeeTypes.map((name) => (
            <li key={name}>
              {name}{' '}
              {typeStyle && (
                <MakeFeeType name={name} onMade={() => onChange(options)} style={typeStyle} />
              )}
            </li>
          ))}
        </ul>
      </>
    )
  )
}
