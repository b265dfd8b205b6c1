'use client'

import { type ReactNode, useState } from 'react'

import type { ImportOptions } from '../../../domain/transfer/import/scene.ts'
import type { ImportNote, RowProblem } from '../../../domain/transfer/rows.ts'
import { isWarning } from '../../../domain/transfer/warnings.ts'
import { ownValue } from '../../../domain/values/json.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { Grid, Pager } from '../Grid.tsx'
import { Notice } from '../parts.tsx'
import { useSpeaker } from '../useApi.ts'

export type Mends = Pick<ImportOptions, 'edits' | 'rows'>

/** In the wizard: what has been corrected so far, and how to add to it. */
export interface Mending {
  mends: Mends
  onChange: (mends: Mends) => void
}

const problemsPerPage = 20

const RowChoice = ({
  isKept,
  mending: { mends, onChange },
  row,
}: {
  row: number
  isKept: boolean
  mending: Mending
}): ReactNode => {
  const say = useSpeaker()
  const others = Object.entries(mends.rows ?? {}).filter(([number]) => Number(number) !== row)
  return (
    <label className="club-nowrap">
      <input
        aria-label={say(isKept ? transferTexts.keepRowOf : transferTexts.leaveOutRow, { row })}
        checked={mends.rows?.[row] === isKept}
        onChange={({ target }) =>
          onChange({
            ...mends,
            rows: Object.fromEntries([
              ...others,
              ...(target.checked ? [[row, isKept] as const] : []),
            ]),
          })
        }
        type="checkbox"
      />{' '}
      {say(isKept ? transferTexts.keepRow : transferTexts.leaveOut)}
    </label>
  )
}

export const ImportNotes = ({
  mending,
  notes,
}: {
  notes: ImportNote[]
  mending?: Mending
}): ReactNode =>
  ([true, false] as const).map((warns) => {
    const shown = notes.filter((note) => isWarning(note) === warns)
    return (
      shown.length > 0 && (
        <Notice key={String(warns)} tone={warns ? 'open' : 'info'}>
          {/* It scrolls when it is long. */}
          <ul tabIndex={0}>
            {shown.map(({ code, column, message, name, row }, at) => (
              <li key={at}>
                {(column ?? name) && <strong>{column ?? name}: </strong>}
                {message}{' '}
                {mending && row !== undefined && code === 'not_a_member' && (
                  <RowChoice isKept mending={mending} row={row} />
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )
    )
  })

const ProblemCell = ({
  mending,
  problem,
}: {
  problem: RowProblem
  mending?: Mending
}): ReactNode => {
  const say = useSpeaker()
  const { cell, column, columnNumber, field, name, row } = problem
  if (!mending || cell === undefined || row === null || columnNumber === undefined) return cell
  const { edits } = mending.mends
  return (
    <input
      aria-label={say(transferTexts.cellOf, { field: field ?? column ?? '', name: name || row })}
      className="club-input"
      onChange={({ target }) =>
        mending.onChange({
          ...mending.mends,
          edits: { ...edits, [row]: { ...edits?.[row], [columnNumber]: target.value } },
        })
      }
      value={ownValue(ownValue(edits ?? {}, String(row)) ?? {}, String(columnNumber)) ?? cell}
    />
  )
}

export const ImportProblems = ({
  failed,
  found,
  mending,
}: {
  found: RowProblem[]
  failed: number
  mending?: Mending
}): ReactNode => {
  const say = useSpeaker()
  const [page, setPage] = useState(1)
  const headings = [
    transferTexts.row,
    transferTexts.person,
    transferTexts.column,
    transferTexts.cell,
    fieldLabels.reason,
  ]
  return (
    <>
      <h2>{say(transferTexts.problems)}</h2>
      {mending && <p className="club-soft">{say(transferTexts.mendHint)}</p>}
      {new Set(found.map(({ row }) => row)).size < failed && (
        <p className="club-soft">{say(transferTexts.firstProblems)}</p>
      )}
      <Grid headings={headings.map((text) => say(text))} label={say(transferTexts.problems)}>
        {found.slice((page - 1) * problemsPerPage, page * problemsPerPage).map((problem, at) => (
          <tr key={`${page} ${at}`}>
            <td>{problem.row ?? '–'}</td>
            <th scope="row">{problem.name}</th>
            <td>{problem.field ?? problem.column}</td>
            <td className="club-mend">
              <ProblemCell mending={mending} problem={problem} />
            </td>
            <td>
              {problem.message}{' '}
              {mending && problem.row !== null && (
                <RowChoice isKept={false} mending={mending} row={problem.row} />
              )}
            </td>
          </tr>
        ))}
      </Grid>
      <div className="club-actions">
        <Pager onTurn={setPage} page={page} pages={Math.ceil(found.length / problemsPerPage)} />
      </div>
    </>
  )
}
