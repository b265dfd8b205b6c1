'use client'

import './controls.css'

import { Button } from '@payloadcms/ui'
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { createPortal } from 'react-dom'

import { panelTexts } from '../../translations/panel.ts'
import { runTexts } from '../../translations/runs.ts'
import { Notice } from './parts.tsx'
import { useSpeaker } from './useApi.ts'

interface Props {
  title: string
  /** With none, the dialog's content has its own buttons. */
  confirmLabel?: string
  canConfirm?: boolean
  /** What it started goes on, so it can be closed and no longer cancelled. */
  isUnderWay?: boolean
  /** Returns a message to stay open and show it. */
  onConfirm?: () => Promise<string | undefined>
  onClose: () => void
  children: ReactNode
}

/** A browser lets Tab leave a modal dialog for its own toolbar. This goes round instead. */
const wrapFocus = (event: KeyboardEvent<HTMLDialogElement>): void => {
  if (event.key !== 'Tab') return
  const stops = [
    ...event.currentTarget.querySelectorAll<HTMLElement>(
      ':is(button, input, select, a[href]):not(:disabled)',
    ),
  ]
  const [from, to] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]]
  if (document.activeElement !== from) return
  event.preventDefault()
  to?.focus()
}

/** A picker keeps Escape for itself, also while its list is closed. */
const closeOnEscape = ({ currentTarget, key, target }: KeyboardEvent<HTMLDialogElement>): void => {
  if (key === 'Escape' && target instanceof Element && target.matches('[aria-expanded="false"]'))
    currentTarget.close()
}

/** Open for as long as it is rendered. Escape closes it, and focus returns to where it was. */
export const Dialog = ({
  canConfirm = true,
  children,
  confirmLabel,
  isUnderWay,
  onClose,
  onConfirm,
  title,
}: Props): ReactNode => {
  const say = useSpeaker()
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)
  const [isBusy, setBusy] = useState(false)
  const [failure, setFailure] = useState<string>()
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal()
  }, [])

  const confirm = async (): Promise<void> => {
    if (!onConfirm) return
    setBusy(true)
    const message = await onConfirm()
    setFailure(message)
    setBusy(false)
    if (!message) dialog.current?.close()
  }

  // In a portal, because the page around it is a form itself.
  return createPortal(
    <dialog
      aria-labelledby={id}
      className="club-dialog"
      onClose={onClose}
      onKeyDown={wrapFocus}
      onKeyDownCapture={closeOnEscape}
      ref={dialog}
    >
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault()
          event.stopPropagation()
          if (canConfirm && !isBusy) void confirm()
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        {failure && (
          <div role="alert">
            <Notice tone="bad">{failure}</Notice>
          </div>
        )}
        <div className="club-actions">
          <Button
            buttonStyle="secondary"
            margin={false}
            onClick={() => dialog.current?.close()}
            size="large"
          >
            {say(isUnderWay ? runTexts.close : panelTexts.cancel)}
          </Button>
          {confirmLabel && !isUnderWay && (
            <Button disabled={!canConfirm} margin={false} size="large" type="submit">
              {confirmLabel}
            </Button>
          )}
        </div>
      </form>
    </dialog>,
    document.body,
  )
}
