'use client'

import './bank.css'

import { Button } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Columns } from '../../../domain/bank/import/layouts.ts'
import type { TableChoices } from '../../../domain/bank/read/surveyTable.ts'
import type { BankStatement } from '../../../domain/bank/rows.ts'
import { limits, limitsInMegabytes } from '../../../domain/tables/formats.ts'
import type { MoneyStyle } from '../../../domain/values/money.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { Notice } from '../parts.tsx'
import { useLatestAnswer } from '../Run.tsx'
import { useApi } from '../useApi.ts'
import { ColumnMapping } from './ColumnMapping.tsx'
import { StatementReport } from './StatementReport.tsx'

interface Upload {
  file: File
  choices: TableChoices
  columns: Columns
}

const isReady = ({ dateOrder, isMapped, needsDateOrder }: Columns): boolean =>
  isMapped && (!needsDateOrder || dateOrder !== null)

/** The browser holds the file and sends it with every step. `children` show while there is none. */
export const StatementUpload = ({
  children,
  style,
}: {
  style: MoneyStyle
  children: ReactNode
}): ReactNode => {
  const { call, pageOf, router, say } = useApi()
  const [upload, setUpload] = useState<Upload>()
  const [preview, setPreview] = useState<Id>()
  const [previewed, setPreviewed] = useState<BankStatement>()
  const { failure, isBusy, send, setFailure } = useLatestAnswer()

  const start = async ({ choices, file }: Upload, dryRun: boolean): Promise<void> => {
    const query = { ...choices, dryRun, fileName: file.name }
    const started = await send(call('POST /bank-statements/import', { query, body: file }))
    if (!started) return
    setPreviewed(undefined)
    if (dryRun) setPreview(started.id)
    else router.push(pageOf('bank-statements', started.id))
  }
  const inspect = async (file: File, choices: TableChoices): Promise<Upload | undefined> => {
    const columns = await send(
      call('POST /bank-statements/inspect', { query: choices, body: file }),
    )
    const next = columns && { file, choices, columns }
    if (next) setUpload(next)
    return next
  }
  const pick = async (picked: File | undefined): Promise<void> => {
    setUpload(undefined)
    setPreview(undefined)
    setFailure(
      picked && picked.size > limits.bytes
        ? say(refusalMessages.file_too_large, limitsInMegabytes)
        : undefined,
    )
    if (!picked || picked.size > limits.bytes) return
    // A copy, so that saving the file again meanwhile cannot make the import differ from its preview.
    const found = await inspect(new File([await picked.arrayBuffer()], picked.name), {})
    if (found && (isReady(found.columns) || found.columns.columns.length < 2))
      await start(found, true)
  }
  const isTable = upload !== undefined && upload.columns.columns.length > 1
  const isMapping = isTable && preview === undefined

  return (
    <>
      <div className="club-labelled club-file club-drop">
        <label htmlFor="club-file">{say(bankTexts.pickFile)}</label>
        <input
          id="club-file"
          onChange={({ target }) => void pick(target.files?.[0])}
          // Or choosing the same file again would do nothing.
          onClick={({ currentTarget }) => (currentTarget.value = '')}
          type="file"
        />
        <p className="club-soft">{say(bankTexts.fileHint, limitsInMegabytes)}</p>
      </div>
      <div role="alert">{failure && <Notice tone="bad">{failure}</Notice>}</div>
      <p className="club-soft" role="status">
        {isBusy && say(bankTexts.working)}
      </p>
      {isMapping &&
        !(isBusy && Object.keys(upload.choices).length === 0 && isReady(upload.columns)) && (
          <>
            <ColumnMapping
              {...upload.columns}
              onChange={(choices) => void inspect(upload.file, choices)}
            />
            <Button
              disabled={isBusy || !isReady(upload.columns)}
              onClick={() => void start(upload, true)}
              size="large"
            >
              {say(bankTexts.preview)}
            </Button>
          </>
        )}
      {upload && preview !== undefined && (
        <StatementReport id={preview} key={preview} onFinished={setPreviewed} style={style}>
          <Button
            disabled={isBusy || !previewed?.counts.new}
            margin={false}
            onClick={() => void start(upload, false)}
            size="large"
          >
            {say(bankTexts.book)}
          </Button>
          {isTable && (
            <Button
              buttonStyle="secondary"
              margin={false}
              onClick={() => setPreview(undefined)}
              size="large"
            >
              {say(bankTexts.changeColumns)}
            </Button>
          )}
          <Button
            buttonStyle="secondary"
            margin={false}
            onClick={() => void pick(undefined)}
            size="large"
          >
            {say(panelTexts.cancel)}
          </Button>
        </StatementReport>
      )}
      {!isMapping && preview === undefined && children}
    </>
  )
}
