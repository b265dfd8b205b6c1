'use client'

import './bank.css'

import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { BankStatement, PreviewedEntry } from '../../../domain/bank/rows.ts'
import type { ImportProblem } from '../../../domain/tables/importProblem.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney, type MoneyStyle } from '../../../domain/values/money.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { AskFirst } from '../AskFirst.tsx'
import { Grid } from '../Grid.tsx'
import { Facts, Notice, type Tone } from '../parts.tsx'
import { type RunProps, RunStatusCell, useRun } from '../Run.tsx'
import { useApi, useLanguage, useSpeaker } from '../useApi.ts'
import { EntryStatusCell } from './EntryParts.tsx'

const Remarks = ({ found, tone }: { found: ImportProblem[] | null; tone: Tone }): ReactNode =>
  found?.map(({ message }, at) => (
    <Notice key={at} tone={tone}>
      {message}
    </Notice>
  ))

const Preview = ({
  entries,
  style,
  total,
}: {
  entries: PreviewedEntry[]
  total: number
  style: MoneyStyle
}): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  return (
    <>
      {total > entries.length && (
        <p className="club-soft">{say(bankTexts.firstEntries, { count: entries.length, total })}</p>
      )}
      <Grid
        headings={[
          fieldLabels.bookedOn,
          bankTexts.entry,
          fieldLabels.amount,
          fieldLabels.status,
          fieldLabels.member,
        ].map((text) => say(text))}
        label={say(fieldLabels.dryRun)}
      >
        {entries.map((entry, at) => (
          <tr key={at}>
            <th className="club-nowrap" scope="row">
              {formatCalendarDate(entry.bookedOn, language)}
            </th>
            <td>
              {entry.name}
              <div className="club-soft">{entry.text}</div>
            </td>
            <td className="club-nowrap">
              {formatMoney(entry.amount, { ...style, currency: entry.currency })}
            </td>
            <td>
              <EntryStatusCell cellData={entry.status} rowData={entry} />
            </td>
            <td>{entry.memberName}</td>
          </tr>
        ))}
      </Grid>
    </>
  )
}

/** A bar while the import runs, and then what it did or would do. `children` are what can be done next. */
export const StatementReport = ({
  children,
  style,
  ...run
}: RunProps<BankStatement> & { style: MoneyStyle; children: ReactNode }): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const { bar, outcome } = useRun('GET /bank-statements/:id', run)
  if (!outcome) return bar
  const { counts, currency, periodEnd, periodStart, preview, status } = outcome
  const money = (amount: number): string => formatMoney(amount, { ...style, currency })
  const isCounted = status === 'done' || status === 'previewed'
  return (
    <div className="club-report">
      <p role="status">
        <RunStatusCell cellData={status} />{' '}
        {(status === 'failed' || status === 'previewed') && say(bankTexts.nothingStored)}{' '}
        {isCounted && counts.new === 0 && say(bankTexts.nothingNew)}
      </p>
      <Facts
        facts={[
          [
            say(fieldLabels.period),
            periodStart &&
              periodEnd &&
              [periodStart, periodEnd].map((day) => formatCalendarDate(day, language)).join(' – '),
          ],
          [say(fieldLabels.credits), money(outcome.credits)],
          [say(fieldLabels.debits), money(outcome.debits)],
          [say(fieldLabels.format), outcome.format],
        ]}
      />
      {isCounted && (
        <div className="club-figures">
          {(['matched', 'suggested', 'open', 'ignored', 'duplicates'] as const)
            .filter((name) => name !== 'ignored' || counts.ignored > 0)
            .map((name) => (
              <div className="club-card" key={name}>
                <strong>{counts[name]}</strong> {say(bankTexts[name])}
              </div>
            ))}
        </div>
      )}
      <Remarks found={outcome.problems} tone={status === 'failed' ? 'bad' : 'open'} />
      <Remarks found={outcome.notes} tone="info" />
      <div className="club-actions">{children}</div>
      {preview && preview.length > 0 && (
        <Preview entries={preview} style={style} total={counts.new} />
      )}
    </div>
  )
}

export const UndoStatement = ({ id }: { id: Id }): ReactNode => {
  const { call, say } = useApi()
  const undo = async (): Promise<string | undefined> =>
    (await call('PATCH /bank-statements/:id', { id, body: { status: 'undone' } })).error
  return (
    <AskFirst act={undo} look="secondary" title={say(bankTexts.undo)}>
      <p>{say(bankTexts.undoEffect)}</p>
    </AskFirst>
  )
}
