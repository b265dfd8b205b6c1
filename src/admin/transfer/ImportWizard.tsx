'use client'

import { Button } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import { limits, limitsInMegabytes } from '../../../domain/tables/formats.ts'
import type { ImportOptions } from '../../../domain/transfer/import/scene.ts'
import type { MemberImport } from '../../../domain/transfer/rows.ts'
import { pick } from '../../../domain/values/json.ts'
import type { MoneyStyle } from '../../../domain/values/money.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import type { Inspection } from '../../api/transfer.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useLatestAnswer } from '../Run.tsx'
import { useApi } from '../useApi.ts'
import type { Mends } from './ImportProblems.tsx'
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
export const ImportWizard = ({
  mayMakeField,
  typeStyle,
}: {
  mayMakeField: boolean
  typeStyle: MoneyStyle | null
}): ReactNode => {
  const { call, pageOf, router, say } = useApi()
  const [file, setFile] = useState<File>()
  const [options, setOptions] = useState<ImportOptions>({})
  const [inspection, setInspection] = useState<Inspection>()
  const [preview, setPreview] = useState<Id>()
  const [previewed, setPreviewed] = useState<MemberImport>()
  /** Corrections that the preview does not have yet. */
  const [mends, setMends] = useState<Mends>()
  const [skips, setSkips] = useState(false)
  const { failure, isBusy, send, setFailure } = useLatestAnswer()

  const inspect = async (sent: File, chosen: ImportOptions): Promise<void> => {
    setOptions(chosen)
    const found = await send(call('POST /members/import/inspect', { query: chosen, body: sent }))
    if (found) setInspection(found)
  }
  const take = async (picked: File | undefined): Promise<void> => {
    setInspection(undefined)
    setMends(undefined)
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
    const chosen = { ...options, ...mends }
    // They travel in the address, which servers and proxies limit.
    if (encodeURIComponent(JSON.stringify(chosen)).length > 7000) {
      setFailure(say(transferTexts.tooManyMends))
      return
    }
    setOptions(chosen)
    setMends(undefined)
    const query = { ...chosen, fileName: sent.name, dryRun, skipBadRows: dryRun || skips }
    const started = await send(call('POST /members/import', { query, body: sent }))
    if (!started) return
    setPreviewed(undefined)
    if (dryRun) setPreview(started.id)
    else router.push(pageOf('member-imports', started.id))
  }

  const at = preview === undefined ? (inspection ? 1 : 0) : 2
  const mended = Object.keys({ ...options.edits, ...options.rows }).length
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
          accept=".csv,.tsv,.txt,.xlsx,.ods,.vcf,.xls"
          id="club-file"
          onChange={({ target }) => void take(target.files?.[0])}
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
          typeStyle={typeStyle}
        />
      )}
      <div role="alert">{failure && <Notice tone="bad">{failure}</Notice>}</div>
      {file && at === 1 && (
        <Button disabled={isBusy} onClick={() => void start(file, true)} size="large">
          {say(transferTexts.preview)}
        </Button>
      )}
      {file && preview !== undefined && (
        <ImportReport
          id={preview}
          key={preview}
          mending={{ mends: mends ?? pick(options, ['edits', 'rows']), onChange: setMends }}
          onFinished={setPreviewed}
        >
          <Button
            buttonStyle="secondary"
            margin={false}
            onClick={() => setPreview(undefined)}
            size="large"
          >
            {say(transferTexts.back)}
          </Button>
          {mends && (
            <Button
              disabled={isBusy}
              margin={false}
              onClick={() => void start(file, true)}
              size="large"
            >
              {say(transferTexts.checkAgain)}
            </Button>
          )}
          <Button
            disabled={
              isBusy || mends !== undefined || created + updated === 0 || (failed > 0 && !skips)
            }
            margin={false}
            onClick={() => void start(file, false)}
            size="large"
          >
            {say(transferTexts.run)}
          </Button>
          {mended > 0 && (
            <span className="club-soft">
              {say(transferTexts.mended, { count: mended })}{' '}
              <Button
                buttonStyle="pill"
                margin={false}
                onClick={() => setMends({ edits: undefined, rows: undefined })}
                size="small"
              >
                {say(transferTexts.dropMends)}
              </Button>
            </span>
          )}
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
