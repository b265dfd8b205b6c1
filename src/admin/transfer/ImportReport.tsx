'use client'

import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { ImportProblem } from '../../../domain/tables/longRuns.ts'
import type { MemberImport } from '../../../domain/transfer/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { AskFirst } from '../AskFirst.tsx'
import { AuditChangesCell } from '../audit/AuditCells.tsx'
import { Grid, Pager } from '../Grid.tsx'
import { Badge, Notice } from '../parts.tsx'
import { type RunProps, RunStatusCell, useRun } from '../Run.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'

import './transfer.css'

const countNames = ['created', 'updated', 'unchanged', 'failed'] as const
const problemsPerPage = 20

export const ImportCountsCell = ({
  cellData,
}: {
  cellData?: MemberImport['counts']
}): ReactNode => {
  const say = useSpeaker()
  return countNames
    .filter((name) => cellData?.[name])
    .map((name) => `${say(transferTexts[name])}: ${cellData?.[name] ?? 0}`)
    .join(', ')
}

const Problems = ({ failed, found }: { found: ImportProblem[]; failed: number }): ReactNode => {
  const say = useSpeaker()
  const [page, setPage] = useState(1)
  return (
    <>
      <h2>{say(transferTexts.problems)}</h2>
      {new Set(found.map(({ row }) => row)).size < failed && (
        <p className="club-soft">{say(transferTexts.firstProblems)}</p>
      )}
      <Grid
        headings={[transferTexts.row, transferTexts.column, fieldLabels.reason].map((text) =>
          say(text),
        )}
        label={say(transferTexts.problems)}
      >
        {found
          .slice((page - 1) * problemsPerPage, page * problemsPerPage)
          .map(({ column, message, row }, at) => (
            <tr key={at}>
              <th scope="row">{row ?? '–'}</th>
              <td>{column}</td>
              <td>{message}</td>
            </tr>
          ))}
      </Grid>
      <div className="club-actions">
        <Pager onTurn={setPage} page={page} pages={Math.ceil(found.length / problemsPerPage)} />
      </div>
    </>
  )
}

const Changes = ({ id }: { id: Id }): ReactNode => {
  const say = useSpeaker()
  const [page, setPage] = useState(1)
  const { body } = useRead('GET /member-imports/:id/rows', { id, query: { page } })
  if (!body?.totalDocs) return null
  return (
    <>
      <h2>{say(fieldLabels.changes)}</h2>
      <Grid
        headings={[
          transferTexts.row,
          fieldLabels.member,
          fieldLabels.action,
          fieldLabels.changes,
        ].map((text) => say(text))}
        label={say(fieldLabels.changes)}
      >
        {body.docs.map(({ action, changes, name, row }) => (
          <tr key={row}>
            <td>{row}</td>
            <th scope="row">{name}</th>
            <td>
              <Badge tone={action === 'create' ? 'good' : 'info'}>
                {say(action === 'create' ? transferTexts.created : transferTexts.updated)}
              </Badge>
            </td>
            <td className="club-inline">
              <AuditChangesCell limit={1000} rowData={{ action, changes, reason: null }} />
            </td>
          </tr>
        ))}
      </Grid>
      <div className="club-actions">
        <Pager onTurn={setPage} page={page} pages={body.totalPages} />
      </div>
    </>
  )
}

interface Props extends RunProps<MemberImport> {
  /** What can be done next. */
  children: ReactNode
}

/** A bar while the import runs, and then what it did or would do. */
export const ImportReport = ({ children, ...run }: Props): ReactNode => {
  const say = useSpeaker()
  const { bar, outcome: body } = useRun('GET /member-imports/:id', run)
  if (!body) return bar
  const { counts, notes, problems: found, status } = body
  return (
    <div className="club-report">
      <p role="status">
        <RunStatusCell cellData={status} />{' '}
        {(status === 'failed' || status === 'previewed') && say(transferTexts.nothingStored)}
      </p>
      <div className="club-figures">
        {countNames.map((name) => (
          <div className="club-card" key={name}>
            <strong>{counts[name]}</strong> {say(transferTexts[name])}
          </div>
        ))}
      </div>
      {notes && notes.length > 0 && (
        <Notice tone="info">
          <ul>
            {notes.map(({ column, message }, at) => (
              <li key={at}>
                {column && <strong>{column}: </strong>}
                {message}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <div className="club-actions">{children}</div>
      {found && found.length > 0 && <Problems failed={counts.failed} found={found} />}
      <Changes id={run.id} />
    </div>
  )
}

export const UndoImport = ({ id }: { id: Id }): ReactNode => {
  const { call, say } = useApi()
  const undo = async (): Promise<string | undefined> =>
    (await call('PATCH /member-imports/:id', { id, body: { status: 'undone' } })).error
  return (
    <AskFirst act={undo} look="secondary" title={say(transferTexts.undo)}>
      <p>{say(transferTexts.undoEffect)}</p>
    </AskFirst>
  )
}
