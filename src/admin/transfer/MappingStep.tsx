'use client'

import { Button, toast } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import { customPath } from '../../../domain/customFields/customPath.ts'
import type { CustomField } from '../../../domain/store/rows.ts'
import type { DateOrder } from '../../../domain/transfer/cells/dates.ts'
import type { ImportOptions, SurveyedColumn } from '../../../domain/transfer/import/surveyFile.ts'
import { encodings, separators } from '../../../domain/transfer/read/formats.ts'
import { isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import type { Inspection } from '../../rest/transfer.ts'
import { choicesOf, ValueInput } from '../fields/ValueInput.tsx'
import { Grid } from '../Grid.tsx'
import { useApi } from '../useApi.ts'
import { useSpeaker } from '../useSpeaker.ts'

interface Props {
  name: string
  inspection: Inspection
  options: ImportOptions
  mayMakeField: boolean
  onChange: (options: ImportOptions) => void
}

const separatorNames = {
  ',': transferTexts.comma,
  ';': transferTexts.semicolon,
  '\t': transferTexts.tab,
  '|': transferTexts.bar,
}

const ReadingChoices = ({
  inspection,
  onChange,
  options,
}: Pick<Props, 'inspection' | 'onChange' | 'options'>): ReactNode => {
  const say = useSpeaker()
  const { columns, encoding, headerRow, separator, sheet, sheets } = inspection
  // Read another way, the file has other columns.
  const reread = (change: object): void => {
    onChange({ ...options, mapping: undefined, ...change })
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
          onChange={(value) => {
            reread({ encoding: value })
          }}
          value={options.encoding ?? encoding}
        />
      )}
      {separator && (
        <ValueInput
          {...select}
          choices={separators.map((value) => ({ value, label: say(separatorNames[value]) }))}
          label={say(fieldLabels.separator)}
          onChange={(value) => {
            reread({ separator: value })
          }}
          value={options.separator ?? separator}
        />
      )}
      {sheets.length > 1 && (
        <ValueInput
          {...select}
          choices={choicesOf(sheets)}
          label={say(fieldLabels.sheet)}
          onChange={(value) => {
            reread({ sheet: value, headerRow: undefined })
          }}
          value={options.sheet ?? sheet}
        />
      )}
      <ValueInput
        {...select}
        choices={[{ value: '0', label: say(transferTexts.noHeaders) }, ...choicesOf(rows)]}
        label={say(fieldLabels.headerRow)}
        onChange={(value) => {
          reread({ headerRow: Number(value) })
        }}
        value={options.headerRow ?? headerRow}
      />
      {(options.dateOrder !== undefined || columns.some(({ dateOrder }) => dateOrder === null)) && (
        <ValueInput
          choices={(['dmy', 'mdy'] as const).map((value) => ({
            value,
            label: say(transferTexts[value]),
          }))}
          label={say(fieldLabels.dateOrder)}
          onChange={(value) => {
            onChange({ ...options, dateOrder: (value ?? undefined) as DateOrder | undefined })
          }}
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

export const MappingStep = ({
  inspection,
  mayMakeField,
  name,
  onChange,
  options,
}: Props): ReactNode => {
  const say = useSpeaker()
  const { call } = useApi()
  const map = ({ number }: SurveyedColumn, target: string | null): void => {
    onChange({ ...options, mapping: { ...options.mapping, [number]: target } })
  }
  const makeField = async (column: SurveyedColumn): Promise<void> => {
    const { body, error } = await call<{ doc: CustomField }>('POST', 'custom-fields', '', {
      name: column.header.slice(0, 100),
      type: column.fittingType,
      // A column that is left over is often the board's own.
      readableBy: ['read_only', 'normal_user', 'admin'],
      writableBy: ['normal_user', 'admin'],
    })
    if (!body) toast.error(error)
    else {
      map(column, customPath(body.doc.slug))
      toast.info(say(transferTexts.fieldMade, { column: column.name }))
    }
  }
  const targetOf = ({ number, target }: SurveyedColumn): string =>
    (options.mapping?.[number] === undefined ? target : options.mapping[number]) ?? ''
  return (
    <>
      <h2>{say(transferTexts.rowsFound, { name, count: inspection.rows })}</h2>
      <ReadingChoices inspection={inspection} onChange={onChange} options={options} />
      <Grid
        headings={[transferTexts.column, transferTexts.examples, transferTexts.goesTo].map((text) =>
          say(text),
        )}
        label={say(transferTexts.stepColumns)}
      >
        {inspection.columns.map((column) => (
          <tr key={column.number}>
            <th scope="row">{column.name}</th>
            <td className="club-soft">{column.samples.join(' · ')}</td>
            <td>
              <div className="club-target">
                <select
                  aria-label={say(transferTexts.goesToOf, { column: column.name })}
                  className={column.target ? 'club-input' : 'club-input club-unmapped'}
                  onChange={({ target }) => {
                    map(column, target.value || null)
                  }}
                  value={targetOf(column)}
                >
                  <option value="">{say(transferTexts.leftOut)}</option>
                  {inspection.targets.map((target) => (
                    <option key={target.name} value={target.name}>
                      {target.label}
                    </option>
                  ))}
                </select>
                {!column.target && column.header && mayMakeField && (
                  <Button
                    aria-label={say(transferTexts.makeFieldOf, { column: column.name })}
                    buttonStyle="pill"
                    margin={false}
                    onClick={() => void makeField(column)}
                    size="small"
                  >
                    {say(transferTexts.makeField)}
                  </Button>
                )}
              </div>
            </td>
          </tr>
        ))}
      </Grid>
    </>
  )
}
