'use client'

import './bank.css'

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Offer, UnclearEntry } from '../../../domain/bank/entries/unclearEntries.ts'
import { returnInWords } from '../../../domain/fees/sepa/returnCodes.ts'
import { inFours } from '../../../domain/values/bank.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { ownValue } from '../../../domain/values/json.ts'
import { formatMoney, type MoneyStyle } from '../../../domain/values/money.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { Pager } from '../Grid.tsx'
import { Badge } from '../parts.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { SplitDialog } from './SplitDialog.tsx'
import { useDecisions } from './useDecisions.ts'

const KeyButton = ({
  children,
  onClick,
  shortcut,
}: {
  shortcut: string
  onClick: () => void
  children: ReactNode
}): ReactNode => (
  <button aria-keyshortcuts={shortcut} className="club-key" onClick={onClick} type="button">
    <kbd aria-hidden="true">{shortcut}</kbd>
    <span>{children}</span>
  </button>
)

const OfferText = ({
  entry,
  offer,
  style,
}: {
  entry: UnclearEntry
  offer: Offer
  style: MoneyStyle
}): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const { batch, label, open, paidOn, reason } = offer
  const facts = [
    say(optionLabels.matchReason[reason]),
    paidOn && say(bankTexts.enteredOn, { day: formatCalendarDate(paidOn, language) }),
    batch === null
      ? say(open > 0 ? bankTexts.openOf : bankTexts.nothingOpen, { open: formatMoney(open, style) })
      : formatMoney(open, style),
    entry.amount < 0 && entry.kind !== 'return' && !paidOn && say(bankTexts.asRefund),
  ]
  return (
    <>
      <strong>{label}</strong> <span className="club-soft">{facts.filter(Boolean).join(', ')}</span>
    </>
  )
}

/** Works through the entries that wait. Its keys act only while the focus is within it. `only` is for an entry's own page. */
export const Workbench = ({ only, style }: { style: MoneyStyle; only?: Id }): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const work = useDecisions(style, only)
  const { current, entries } = work
  const [isPicking, setPicking] = useState(false)
  const root = useRef<HTMLElement>(null)
  const shown = isPicking ? null : current?.id
  useEffect(() => {
    if (shown === null) return
    const row = root.current?.querySelector<HTMLElement>('[aria-current] .club-entry')
    row?.parentElement?.scrollIntoView({ block: 'nearest' })
    ;(row ?? root.current)?.focus({ preventScroll: true })
  }, [shown])

  const take = (offer: Offer | undefined): void => {
    if (!offer) return
    const { batch, label, member, payment } = offer
    void work.match(
      batch !== null ? { batch } : payment !== null ? { payment } : { member: member ?? '' },
      label,
    )
  }
  const pickMember = (): void => setPicking(current !== undefined)
  const onKeyDown = (event: KeyboardEvent): void => {
    const isOnRow =
      event.target instanceof Element && event.target.matches('[aria-current] .club-entry')
    const keys: Partial<Record<string, () => unknown>> = {
      arrowdown: () => work.move(1),
      arrowup: () => work.move(-1),
      ...(isOnRow && {
        enter: () => (current?.offers[0] ? take(current.offers[0]) : pickMember()),
      }),
      ...Object.fromEntries(
        current?.offers.slice(0, 9).map((offer, at) => [at + 1, () => take(offer)]) ?? [],
      ),
      m: pickMember,
      i: () => work.ignore(false),
      a: () => work.ignore(true),
      u: work.undo,
    }
    const act = ownValue(keys, event.key.toLowerCase())
    if (!act || isPicking || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    // A key that is held down would decide entries that nobody has seen.
    if (!event.repeat || event.key.startsWith('Arrow')) act()
  }

  return (
    <section aria-label={say(bankTexts.unclearTab)} onKeyDown={onKeyDown} ref={root} tabIndex={-1}>
      {only === undefined && work.total !== undefined && (
        <h2>
          {work.total > 0 ? say(bankTexts.unclear, { count: work.total }) : say(bankTexts.allClear)}
        </h2>
      )}
      {only === undefined && entries.length > 0 && (
        <p className="club-soft club-keys">{say(bankTexts.keys)}</p>
      )}
      <div className="club-last">
        <span role="status">{work.said}</span>
        {work.canUndo && (
          <KeyButton onClick={() => void work.undo()} shortcut="U">
            {say(bankTexts.undoLast)}
          </KeyButton>
        )}
      </div>
      <ul aria-busy={work.isSaving} className="club-entries">
        {entries.map((entry) => (
          <li aria-current={entry === current ? 'true' : undefined} key={entry.id}>
            <button
              className="club-entry"
              onClick={() => work.select(entry.id)}
              tabIndex={entry === current ? 0 : -1}
              type="button"
            >
              <span>{formatCalendarDate(entry.bookedOn, language)}</span>
              <span>
                <strong>{entry.name}</strong>{' '}
                {(entry.kind === 'return' || entry.kind === 'reversal') && (
                  <Badge tone="bad">
                    {entry.returnCode
                      ? returnInWords(language, entry.returnCode)
                      : say(optionLabels.entryKind[entry.kind])}
                  </Badge>
                )}
              </span>
              <strong className="club-money">
                {formatMoney(entry.amount, { ...style, currency: entry.currency })}
              </strong>
              <span className="club-soft">
                {[
                  entry.text ?? (entry.name === null && say(bankTexts.nameless)),
                  entry === current && entry.iban && inFours(entry.iban),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </button>
            {entry === current && (
              <div className="club-choices">
                {entry.offers.map((offer, at) => (
                  <KeyButton key={at} onClick={() => take(offer)} shortcut={String(at + 1)}>
                    <OfferText entry={entry} offer={offer} style={style} />
                  </KeyButton>
                ))}
                <div className="club-actions">
                  <KeyButton onClick={pickMember} shortcut="M">
                    {say(bankTexts.pick)}
                  </KeyButton>
                  <KeyButton onClick={() => void work.ignore(false)} shortcut="I">
                    {say(bankTexts.ignore)}
                  </KeyButton>
                  <KeyButton onClick={() => void work.ignore(true)} shortcut="A">
                    {say(bankTexts.ignoreAlways)}
                  </KeyButton>
                </div>
              </div>
            )}
          </li>
        ))}
      </ul>
      <div className="club-actions club-pager">
        <Pager onTurn={work.turn} page={work.page} pages={work.pages} />
      </div>
      {isPicking && current && (
        <SplitDialog
          entry={current}
          match={work.match}
          onClose={() => setPicking(false)}
          style={style}
        />
      )}
    </section>
  )
}
