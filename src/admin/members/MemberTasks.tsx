'use client'

import { Button, useForm, useFormModified } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { type CalendarDate, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { Dialog } from '../Dialog.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'

/** Each of these reads the page again, which would drop what has been typed into the form. */
export const WhileSaved = ({ children }: { children: ReactNode }): ReactNode => {
  const [say, isModified] = [useSpeaker(), useFormModified()]
  return (
    <fieldset
      className="club-actions"
      disabled={isModified}
      title={isModified ? say(memberTexts.saveFirst) : undefined}
    >
      {children}
    </fieldset>
  )
}

interface Props {
  byNotice: CalendarDate
  today: CalendarDate
  /** The name that `exitReason` has in this installation. */
  reasonField: string
}

/** It fills in the form and presses Save, which warns of what an exit does to fees and logins. */
export const RecordExit = ({ byNotice, reasonField, today }: Props): ReactNode => {
  const [say, language, { dispatchFields, setModified }] = [useSpeaker(), useLanguage(), useForm()]
  const [isOpen, setOpen] = useState(false)
  const [isRecorded, setRecorded] = useState(false)
  const [reason, setReason] = useState<CustomValue | null>('resigned')
  const [typed, setTyped] = useState<CustomValue | null>()
  const day = typed === undefined ? (reason === 'resigned' ? byNotice : today) : typed
  const record = (): Promise<undefined> => {
    dispatchFields({ type: 'UPDATE', path: 'exitDate', value: day })
    dispatchFields({ type: 'UPDATE', path: reasonField, value: reason })
    setModified(true)
    setRecorded(true)
    return Promise.resolve(undefined)
  }
  // Only once the dialog has gone, since a modal one leaves the page behind it dead.
  const close = (): void => {
    setOpen(false)
    setRecorded(false)
    if (isRecorded) document.getElementById('action-save')?.click()
  }
  return (
    <>
      <Button buttonStyle="secondary" margin={false} onClick={() => setOpen(true)}>
        {say(memberTexts.recordExit)}
      </Button>
      {isOpen && (
        <Dialog
          canConfirm={day !== null}
          confirmLabel={say(memberTexts.recordExit)}
          onClose={close}
          onConfirm={record}
          title={say(memberTexts.recordExit)}
        >
          <ValueInput
            choices={Object.entries(optionLabels.exitReason).map(([value, label]) => ({
              value,
              label: say(label),
            }))}
            label={say(fieldLabels.exitReason)}
            noChoice={false}
            onChange={setReason}
            type="select"
            value={reason}
          />
          <ValueInput
            description={
              reason === 'resigned'
                ? say(memberTexts.byNotice, { day: formatCalendarDate(byNotice, language) })
                : null
            }
            key={String(reason)}
            label={say(memberTexts.lastDay)}
            onChange={setTyped}
            type="date"
            value={day}
          />
        </Dialog>
      )}
    </>
  )
}
