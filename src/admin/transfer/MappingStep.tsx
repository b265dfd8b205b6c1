'use client'

import { Button, toast } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { SurveyedColumn } from '../../../domain/transfer/import/surveyFile.ts'
import { customPath } from '../../../domain/values/customValues.ts'
import type { MoneyStyle } from '../../../domain/values/money.ts'
import { importNotes, transferTexts } from '../../../translations/transfer.ts'
import { Grid } from '../Grid.tsx'
import { Notice } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { type ChoiceProps, ReadingChoices } from './ReadingChoices.tsx'
import { MissingFeeTypes, StatusChoices } from './ValueChoices.tsx'

interface Props extends ChoiceProps {
  name: string
  mayMakeField: boolean
  typeStyle: MoneyStyle | null
}

export const MappingStep = ({
  inspection,
  mayMakeField,
  name,
  onChange,
  options,
  typeStyle,
}: Props): ReactNode => {
  const { call, say } = useApi()
  const map = ({ number }: SurveyedColumn, target: string | null): void => {
    onChange({ ...options, mapping: { ...options.mapping, [number]: target } })
  }
  const makeField = async (column: SurveyedColumn): Promise<void> => {
    const { body, error } = await call('POST /custom-fields', {
      body: {
        name: column.header.slice(0, 100),
        type: column.fittingType,
        // A column that is left over is often the board's own.
        readableBy: ['read_only', 'normal_user', 'admin'],
        writableBy: ['normal_user', 'admin'],
      },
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
      {inspection.rivalEncoding && (
        <Notice tone="open">
          {say(importNotes.encoding_unsure, {
            encoding: inspection.encoding ?? '',
            rival: inspection.rivalEncoding,
          })}
        </Notice>
      )}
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
                  onChange={({ target }) => map(column, target.value || null)}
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
              {column.looksLike && (
                <p className="club-problem">
                  {say(importNotes[`looks_like_${column.looksLike}`], { count: column.filled })}
                </p>
              )}
            </td>
          </tr>
        ))}
      </Grid>
      <StatusChoices inspection={inspection} onChange={onChange} options={options} />
      <MissingFeeTypes
        inspection={inspection}
        onChange={onChange}
        options={options}
        typeStyle={typeStyle}
      />
    </>
  )
}
