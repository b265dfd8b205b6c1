'use client'

import type { ReactNode } from 'react'

import type { Columns } from '../../../domain/bank/import/layouts.ts'
import type { TableChoices } from '../../../domain/bank/read/surveyTable.ts'
import { columnTexts } from '../../../translations/bank/reading.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Grid } from '../Grid.tsx'
import { useSpeaker } from '../useApi.ts'

export const ColumnMapping = ({
  columns,
  dateOrder,
  needsDateOrder,
  onChange,
}: Columns & { onChange: (choices: TableChoices) => void }): ReactNode => {
  const say = useSpeaker()
  /** All columns, since a mapping replaces the one that is remembered. Only text can be in several. */
  const mappingWith = (number: number, chosen: string | null): TableChoices['mapping'] =>
    Object.fromEntries(
      columns.map((each) => [
        each.number,
        each.number === number
          ? chosen
          : each.target === chosen && chosen !== 'text'
            ? null
            : each.target,
      ]),
    )
  return (
    <>
      <h2>{say(bankTexts.columns)}</h2>
      <p className="club-soft">{say(bankTexts.columnsHint)}</p>
      <Grid
        headings={[bankTexts.column, bankTexts.examples, bankTexts.holds].map((text) => say(text))}
        label={say(bankTexts.columns)}
      >
        {columns.map(({ header, number, samples, target }) => (
          <tr key={number}>
            <th scope="row">{header || number}</th>
            <td className="club-soft">{samples.join(' · ')}</td>
            <td>
              <select
                aria-label={say(bankTexts.holdsOf, { column: header || number })}
                className="club-input"
                onChange={(event) =>
                  onChange({
                    mapping: mappingWith(number, event.target.value || null),
                    dateOrder: dateOrder ?? undefined,
                  })
                }
                value={target ?? ''}
              >
                <option value="">{say(bankTexts.leftOut)}</option>
                {Object.entries(columnTexts).map(([name, label]) => (
                  <option key={name} value={name}>
                    {say(label)}
                  </option>
                ))}
              </select>
            </td>
          </tr>
        ))}
      </Grid>
      {needsDateOrder && (
        <ValueInput
          choices={(['dmy', 'mdy'] as const).map((value) => ({
            value,
            label: say(bankTexts[value]),
          }))}
          label={say(fieldLabels.dateOrder)}
          onChange={(value) =>
            onChange({ mapping: mappingWith(0, null), dateOrder: value === 'mdy' ? 'mdy' : 'dmy' })
          }
          required
          type="select"
          value={dateOrder}
        />
      )}
    </>
  )
}
