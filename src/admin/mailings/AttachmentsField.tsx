'use client'

import { FieldError, useField } from '@payloadcms/ui'
import type { JSONFieldClientProps } from 'payload'
import { type ReactNode, useState } from 'react'

import { attachmentLimits } from '../../../domain/mailings/limits.ts'
import type { Attachment } from '../../../domain/mailings/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { useApi, useLanguage } from '../useApi.ts'
import { Chips } from './Chips.tsx'

export const sizeInWords = (bytes: number, language: string): string =>
  (bytes < 1e6 ? Math.ceil(bytes / 1e3) : bytes / 1e6).toLocaleString(language, {
    maximumFractionDigits: 1,
    style: 'unit',
    unit: bytes < 1e6 ? 'kilobyte' : 'megabyte',
  })

/** A file is stored when it is picked, and the form holds only its key. */
export const AttachmentsField = ({ path }: JSONFieldClientProps): ReactNode => {
  const { call, say } = useApi()
  const language = useLanguage()
  const { setValue, showError, value } = useField<Attachment[] | null>({ path })
  const [problem, setProblem] = useState<string>()
  const [isBusy, setBusy] = useState(false)
  const files = value ?? []
  const limits = say(mailingTexts.attachmentLimits, attachmentLimits)
  const attach = async (picked: File[]): Promise<string | undefined> => {
    const all = [...files, ...picked]
    const bytes = all.reduce((sum, { size }) => sum + size, 0)
    if (all.length > attachmentLimits.files || bytes > attachmentLimits.megabytes * 1e6)
      return limits
    const attached = [...files]
    for (const file of picked) {
      const { body, error } = await call('POST /club-mailings/attachments', {
        query: { fileName: file.name },
        body: file,
      })
      if (!body) return error
      attached.push(body)
      setValue([...attached])
    }
  }
  return (
    <div className="field-type club-attach" style={{ position: 'relative' }}>
      <label className="field-label" htmlFor={`field-${path}`}>
        {say(fieldLabels.attachments)}
      </label>
      <FieldError path={path} showError={showError} />
      <Chips
        chips={files.map(({ key, name, size }) => ({
          key,
          name: `${name} (${sizeInWords(size, language)})`,
          onRemove: () => setValue(files.filter((each) => each.key !== key)),
        }))}
      />
      <input
        disabled={isBusy}
        id={`field-${path}`}
        multiple
        onChange={({ target }) => {
          setBusy(true)
          void attach([...(target.files ?? [])]).then((failure) => {
            target.value = ''
            setProblem(failure)
            setBusy(false)
          })
        }}
        type="file"
      />
      <div className={problem ? 'club-problem' : 'club-soft'} role={problem && 'alert'}>
        {problem ?? limits}
      </div>
    </div>
  )
}
