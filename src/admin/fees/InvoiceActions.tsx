'use client'

import { Button, toast, useSelection } from '@payloadcms/ui'
import type { Where } from 'payload'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import { type Run } from '../../../domain/runs/rows.ts'
import { type CalendarDate, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { asFilter, AskFirst, SelectionAction, useSelected } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useBackground } from '../runs/useBackground.tsx'
import { useApi, useLanguage, useSpeaker } from '../useApi.ts'

interface Props {
  /** What the club's settings lack for a proper invoice. */
  lacks: string[]
}

const useIssuing = ({
  lacks,
}: Props): {
  inputs: ReactNode
  issue: (where: Where) => Promise<string | undefined>
  run?: Run
} => {
  const { follow, run } = useBackground()
  const { call, say } = useApi()
  const [mail, setMail] = useState<CustomValue | null>(true)
  return {
    run,
    inputs: (
      <>
        <p>{say(invoiceTexts.issueEffect)}</p>
        {lacks.map((text) => (
          <Notice key={text} tone="open">
            {text}
          </Notice>
        ))}
        <ValueInput label={say(invoiceTexts.mail)} onChange={setMail} type="tick" value={mail} />
      </>
    ),
    issue: async (where) => {
      const { error, result } = await follow(
        call('POST /club/runs/invoices', { body: { where, mail: mail === true } }),
      )
      if (result?.count === 0) return say(invoiceTexts.noneIssued)
      if (result) toast.success(say(invoiceTexts.issued, { count: result.count }))
      return error
    },
  }
}

export const InvoiceSelection = (props: Props): ReactNode => {
  const say = useSpeaker()
  const { inputs, issue, run } = useIssuing(props)
  return (
    <SelectionAction
      act={(selected) => issue(asFilter(selected))}
      counted={feeTexts.selected}
      look="secondary"
      run={run}
      title={say(invoiceTexts.issue)}
    >
      {inputs}
    </SelectionAction>
  )
}

export const IssueInvoices = ({
  title,
  where,
  ...props
}: Props & { title: string; where: Where }): ReactNode => {
  const { inputs, issue, run } = useIssuing(props)
  return (
    <AskFirst act={() => issue(where)} look="secondary" run={run} title={title}>
      {inputs}
    </AskFirst>
  )
}

export const CancelInvoice = ({ id }: { id: Id }): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={async () => (await call('POST /fee-invoices/:id/cancel', { id })).error}
      look="secondary"
      title={say(invoiceTexts.cancel)}
    >
      <p>{say(invoiceTexts.cancelEffect)}</p>
    </AskFirst>
  )
}

export const DownloadInvoice = ({ id }: { id: Id }): ReactNode => {
  const { say, url } = useApi()
  return (
    <Button el="anchor" margin={false} url={url('GET /fee-invoices/:id/pdf', { id })}>
      {say(invoiceTexts.download)}
    </Button>
  )
}

/** The ticked invoices, or else the latest that have to go by post. */
export const PrintInvoices = ({
  latest,
}: {
  latest?: { count: number; day: CalendarDate }
}): ReactNode => {
  const { say, url } = useApi()
  const [language, selected, { count }] = [useLanguage(), useSelected(), useSelection()]
  if (count === 0 && !latest) return null
  const [where, label] =
    count === 0 && latest
      ? [
          { byPost: { equals: true }, issuedOn: { equals: latest.day } },
          say(invoiceTexts.print, {
            count: latest.count,
            day: formatCalendarDate(latest.day, language),
          }),
        ]
      : [asFilter(selected), say(invoiceTexts.printSelected)]
  return (
    <Button el="anchor" margin={false} url={url('GET /fee-invoices/print', { query: { where } })}>
      {label}
    </Button>
  )
}
