'use client'

import { Button } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import { limits, limitsInMegabytes } from '../../../domain/tables/formats.ts'
import type { ImportOptions } from '../../../domain/transfer/import/surveyFile.ts'
import type { MemberImport } from '../../../domain/transfer/rows.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import type { Inspection } from '../../api/transfer.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useLatestAnswer } from '../Run.tsx'
import { useApi } from '../useApi.ts'
import { ImportReport } from './ImportReport.tsx'
import { MappingStep } from './MappingStep.tsx'

import './transfer.css'

const steps = [
  transferTexts.stepFile,
  transferTexts.stepColumns,
  transferTexts.stepPreview,
  transferTexts.stepReport,
]

/** The browser holds the file and sends it with every step, so the server never keeps it. */
export const ImportWizard = ({ mayMakeField }: { mayMakeField: boolean }): ReactNode => {
  const { call, pageOf, router, say } = useApi()
  const [file, setFile] = useState<File>()
  const [options, setOptions] = useState<ImportOptions>({})
  const [inspection, setInspection] = useState<Inspection>()
  const [preview, setPreview] = useState<Id>()
  const [previewed, setPreviewed] = useState<MemberImport>()
  const [skips, setSkips] = useState(false)
  const { failure, isBusy, send, setFailure } = useLatestAnswer()

  const inspect = async (sent: File, chosen: ImportOptions): Promise<void> => {
    setOptions(chosen)
    const found = await send(call('POST /members/import/inspect', { query: chosen, body: sent }))
    if (found) setInspection(found)
  }
  const pick = async (picked: File | undefined): Promise<void> => {
    setInspection(undefined)
    if (!picked) return
    if (picked.size > limits.bytes) {
      setFailure(say(refusalMessages.file_too_large, limitsInMegabytes))
      return
    }
    // A copy, so that saving the file again meanwhile cannot make the run differ from its preview.
    const copy = new File([await picked.arrayBuffer()], picked.name)
    setFile(copy)
    await inspect(copy, {})
  }
  const start = async (sent: File, dryRun: boolean): Promise<void> => {
    const query = { ...options, fileName: sent.name, dryRun, skipBadRows: dryRun || skips }
    const started = await send(call('POST /members/import', { query, body: sent }))
    if (!started) return
    setPreviewed(undefined)
    if (dryRun) setPreview(started.id)
    else router.push(pageOf('member-imports', started.id))
  }

  const at = preview === undefined ? (inspection ? 1 : 0) : 2
  const { created = 0, failed = 0, updated = 0 } = previewed?.counts ?? {}
  return (
    <div className="club-wizard">
      <ol className="club-steps">
        {steps.map((step, index) => (
          <li aria-current={index === at ? 'step' : undefined} key={step.en}>
            {say(step)}
          </li>
        ))}
      </ol>
      <div className="club-labelled club-file" hidden={at === 2}>
        <label htmlFor="club-file">{say(transferTexts.pickFile)}</label>
        <input
          accept=".csv,.tsv,.txt,.xlsx"
          id="club-file"
          onChange={({ target }) => void pick(target.files?.[0])}
          type="file"
        />
        <p className="club-soft">{say(transferTexts.fileHint)}</p>
      </div>
      {file && inspection && at === 1 && (
        <MappingStep
          inspection={inspection}
          mayMakeField={mayMakeField}
          name={file.name}
          onChange={(chosen) => void inspect(file, chosen)}
          options={options}
        />
      )}
      <div role="alert">{failure && <Notice tone="bad">{failure}</Notice>}</div>
      {file && at === 1 && (
        <Button disabled={isBusy} onClick={() => void start(file, true)} size="large">
          {say(transferTexts.preview)}
        </Button>
      )}
      {file && preview !== undefined && (
        <ImportReport id={preview} key={preview} onFinished={setPreviewed}>
          <Button
            buttonStyle="secondary"
            margin={false}
            onClick={() => setPreview(undefined)}
            size="large"
          >
            {say(transferTexts.back)}
          </Button>
          <Button
            disabled={isBusy || created + updated === 0 || (failed > 0 && !skips)}
            margin={false}
            onClick={() => void start(file, false)}
            size="large"
          >
            {say(transferTexts.run)}
          </Button>
          {failed > 0 && (
            <ValueInput
              label={say(transferTexts.skipBadRows)}
              onChange={(value) => setSkips(value === true)}
              type="tick"
              value={skips}
            />
          )}
        </ImportReport>
      )}
      <p className="club-soft" role="status">
        {isBusy && say(transferTexts.working)}
      </p>
    </div>
  )
}
