'use client'

import type { ReactNode } from 'react'

import type { DateOrder } from '../../../domain/tables/dates.ts'
import { encodings, separators } from '../../../domain/tables/formats.ts'
import type { ImportOptions } from '../../../domain/transfer/import/scene.ts'
import { isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import type { Inspection } from '../../api/transfer.ts'
import { choicesOf, ValueInput } from '../fields/ValueInput.tsx'
import { useSpeaker } from '../useApi.ts'

export interface ChoiceProps {
  inspection: Inspection
  options: ImportOptions
  onChange: (options: ImportOptions) => void
}

const separatorNames = {
  ',': transferTexts.comma,
  ';': transferTexts.semicolon,
  '\t': transferTexts.tab,
  '|': transferTexts.bar,
}

export const ReadingChoices = ({ inspection, onChange, options }: ChoiceProps): ReactNode => {
  const say = useSpeaker()
  const { columns, encoding, headerRow, separator, sheet, sheets } = inspection
  // Read another way, the file has other columns.
  const reread = (change: object): void => {
    onChange({ ...options, mapping: undefined, edits: undefined, rows: undefined, ...change })
  }
  const select = { type: 'select', noChoice: false } as const
  const rows = Array.from({ length: Math.max(headerRow, 10) }, (_, at) => String(at + 1))
  return (
    <div className="club-inputs">
      {encoding && (
        <ValueInput
          {...select}
          choices={choicesOf(encodings)}
          label={say(fieldLabels.encoding)}
          onChange={(value) => reread({ encoding: value })}
          value={options.encoding ?? encoding}
        />
      )}
      {separator && (
        <ValueInput
          {...select}
          choices={separators.map((value) => ({ value, label: say(separatorNames[value]) }))}
          label={say(fieldLabels.separator)}
          onChange={(value) => reread({ separator: value })}
          value={options.separator ?? separator}
        />
      )}
      {sheets.length > 1 && (
        <ValueInput
          {...select}
          choices={choicesOf(sheets)}
          label={say(fieldLabels.sheet)}
          onChange={(value) => reread({ sheet: value, headerRow: undefined })}
          value={options.sheet ?? sheet}
        />
      )}
      <ValueInput
        {...select}
        choices={[{ value: '0', label: say(transferTexts.noHeaders) }, ...choicesOf(rows)]}
        label={say(fieldLabels.headerRow)}
        onChange={(value) => reread({ headerRow: Number(value) })}
        value={options.headerRow ?? headerRow}
      />
      {(options.dateOrder !== undefined || columns.some(({ dateOrder }) => dateOrder === null)) && (
        <ValueInput
          choices={(['dmy', 'mdy'] as const).map((value) => ({
            value,
            label: say(transferTexts[value]),
          }))}
          label={say(fieldLabels.dateOrder)}
          onChange={(value) =>
            onChange({ ...options, dateOrder: (value ?? undefined) as DateOrder | undefined })
          }
          required
          type="select"
          value={options.dateOrder}
        />
      )}
      {columns.some(({ target }) => target === 'mandate.iban') &&
        (['mandateSignedOn', 'mandateLastDebitOn'] as const).map((key) => (
          <ValueInput
            key={key}
            label={say(transferTexts[key])}
            onChange={(value) => {
              if (value === null || isCalendarDate(value))
                onChange({ ...options, [key]: value ?? undefined })
            }}
            type="date"
            value={options[key]}
          />
        ))}
    </div>
  )
}
