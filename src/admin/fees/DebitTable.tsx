'use client'

import { Button, Link } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Debit } from '../../../domain/fees/sepa/readBatch.ts'
import {
  endsMandate,
  readableReason,
  returnInWords,
} from '../../../domain/fees/sepa/returnCodes.ts'
import { shortIban } from '../../../domain/values/bank.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { formatMoney, type MoneyStyle } from '../../../domain/values/money.ts'
import { periodsOf } from '../../../domain/values/periodWords.ts'
import { returnReasons, returnTexts } from '../../../translations/fees/returns.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { planTexts } from '../../../translations/plans.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Grid, Pager } from '../Grid.tsx'
import { MemberMark } from '../members/MemberMark.tsx'
import { Badge, Notice } from '../parts.tsx'
import { useApi, useLanguage, useRead } from '../useApi.ts'

const RecordReturn = ({
  batch,
  debit,
  onDone,
}: {
  batch: Id
  debit: Pick<Debit, 'displayName' | 'position'> & { covers: Pick<Debit, 'period'>[] }
  onDone: () => void
}): ReactNode => {
  const { call, say } = useApi()
  const [returnReason, setReason] = useState<CustomValue | null>(null)
  const [code, setCode] = useState<CustomValue | null>(null)
  const language = useLanguage()
  const record = async (): Promise<string | undefined> => {
    const { error } = await call('POST /debit-batches/:id/return', {
      id: batch,
      body: {
        position: debit.position,
        ...(code ? { returnCode: String(code) } : { returnReason: String(returnReason ?? '') }),
      },
    })
    if (!error) onDone()
    return error
  }
  return (
    <AskFirst
      act={record}
      confirmLabel={say(planTexts.save)}
      label={say(feeTexts.recordReturn)}
      look="pill"
      title={say(feeTexts.recordReturnOf, {
        name: debit.displayName ?? '',
        period: periodsOf(debit.covers, language),
      })}
    >
      <p>{say(feeTexts.returnEffect)}</p>
      <ValueInput
        choices={Object.keys(returnReasons).map((value) => ({
          value,
          label: returnInWords(language, value),
        }))}
        description={endsMandate(String(code)) ? say(returnTexts.endsMandate) : null}
        label={say(fieldLabels.returnCode)}
        noChoice={say(returnTexts.otherReason)}
        onChange={setCode}
        type="select"
        value={code}
      />
      {!code && (
        <ValueInput
          label={say(fieldLabels.returnReason)}
          onChange={setReason}
          required
          type="text"
          value={returnReason}
        />
      )}
    </AskFirst>
  )
}

export const DebitTable = ({
  batch,
  mayReturn,
  style,
}: {
  batch: Id
  mayReturn: boolean
  style: MoneyStyle
}): ReactNode => {
  const { pageOf, say, url } = useApi()
  const language = useLanguage()
  const [page, setPage] = useState(1)
  const [q, setQ] = useState('')
  const [version, setVersion] = useState(0)
  const { body, error } = useRead(
    'GET /debit-batches/:id/debits',
    { id: batch, query: { page, q } },
    version,
  )
  const headings = (
    ['member', 'period', 'accountHolder', 'iban', 'reference', 'amount', 'status'] as const
  ).map((field) => say(fieldLabels[field]))
  return (
    <>
      <div className="club-actions">
        <input
          aria-label={say(feeTexts.findDebit)}
          className="club-input"
          maxLength={200}
          onChange={({ target }) => {
            setQ(target.value)
            setPage(1)
          }}
          // Enter would submit the batch's own form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          placeholder={say(feeTexts.findDebit)}
          type="search"
          value={q}
        />
        <Button
          buttonStyle="secondary"
          el="anchor"
          margin={false}
          url={url('GET /debit-batches/:id/debits', { id: batch, query: { format: 'xlsx' } })}
        >
          {say(feeTexts.exportList)}
        </Button>
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
      <Grid headings={headings} label={say(feeTexts.debits)}>
        {body?.docs.map((debit) => (
          <tr key={debit.position}>
            <th scope="row">
              {debit.member === null ? (
                '–'
              ) : (
                <Link href={pageOf('members', debit.member)} prefetch={false}>
                  {debit.displayName}
                </Link>
              )}
              {debit.member !== null && <MemberMark id={debit.member} withNumber />}
            </th>
            <td>
              {periodsOf(debit.covers, language)}
              {debit.covers.map(({ amount, cycle, displayName, label }, at, all) => (
                <div className="club-soft" key={cycle ?? at}>
                  {all.length > 1
                    ? `${displayName ?? ''}, ${label ?? ''}: ${formatMoney(amount, style)}`
                    : label}
                </div>
              ))}
            </td>
            <td>{debit.accountHolder}</td>
            <td className="club-nowrap">{debit.iban && shortIban(debit.iban)}</td>
            <td className="club-nowrap">{debit.reference}</td>
            <td className="club-nowrap">{formatMoney(debit.amount, style)}</td>
            <td>
              {debit.returnReason && (
                <Badge tone="bad">{readableReason(language, debit.returnReason)}</Badge>
              )}
              {debit.live && mayReturn && (
                <RecordReturn batch={batch} debit={debit} onDone={() => setVersion(version + 1)} />
              )}
            </td>
          </tr>
        ))}
      </Grid>
      <div className="club-actions club-pager">
        <Pager onTurn={setPage} page={page} pages={body?.totalPages ?? 1} />
      </div>
    </>
  )
}
