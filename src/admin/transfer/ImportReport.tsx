'use client'

import { type ReactNode, useState } from 'react'

import { type Id, idOf } from '../../../access/actor.ts'
import type { MemberImport } from '../../../domain/transfer/rows.ts'
import { customPath } from '../../../domain/values/customValues.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { AskFirst } from '../AskFirst.tsx'
import { AuditChangesCell } from '../audit/AuditCells.tsx'
import { Grid, Pager } from '../Grid.tsx'
import { Badge } from '../parts.tsx'
import { type RunProps, RunStatusCell, useRun } from '../Run.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'
import { ImportNotes, ImportProblems, type Mending } from './ImportProblems.tsx'

import './transfer.css'

const countNames = ['created', 'updated', 'unchanged', 'failed'] as const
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

const Changes = ({ club, id }: Record<'club' | 'id', Id>): ReactNode => {
  const say = useSpeaker()
  const [page, setPage] = useState(1)
  const { body } = useRead('GET /member-imports/:id/rows', { id, query: { page } })
  const custom = useRead('GET /custom-fields', {
    query: { depth: 0, limit: 1000, where: { club: { equals: club } } },
  }).body?.docs
  if (!body?.totalDocs) return null
  const labels = new Map(custom?.map(({ name, slug }) => [customPath(slug), name]))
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
              <AuditChangesCell
                labels={labels}
                limit={1000}
                rowData={{ action, changes, reason: null }}
              />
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
  mending?: Mending
  /** What can be done next. */
  children: ReactNode
}

/** A bar while the import runs, and then what it did or would do. */
export const ImportReport = ({ children, mending, ...run }: Props): ReactNode => {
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
      <ImportNotes mending={mending} notes={notes ?? []} />
      <div className="club-actions">{children}</div>
      {found && found.length > 0 && (
        <ImportProblems failed={counts.failed} found={found} mending={mending} />
      )}
      <Changes club={idOf(body.club)} id={run.id} />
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
