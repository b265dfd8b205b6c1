'use client'

import { Button, toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Mailed } from '../../../domain/fees/feeMailQueue.ts'
import type { CalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { returnTexts } from '../../../translations/fees/returns.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import type { Speaker } from '../../../translations/say.ts'
import {
  asFilter,
  AskFirst,
  type Selected,
  SelectionAction,
  useListFilter,
  useSelected,
} from '../AskFirst.tsx'
import { ValueInput, type ValueInputProps } from '../fields/ValueInput.tsx'
import { MemberNames } from '../members/MemberNames.tsx'
import { Notice } from '../parts.tsx'
import { useApi, useSpeaker } from '../useApi.ts'
import { ReminderPreview } from './MailPreview.tsx'

export const toastMailed = (say: Speaker, { mailed, withoutEmail }: Mailed): void => {
  toast.success(say(feeTexts.mailed, { mailed, without: withoutEmail.length }))
}

export const MethodInput = (props: Pick<ValueInputProps, 'onChange' | 'value'>): ReactNode => {
  const say = useSpeaker()
  const choices = Object.entries(optionLabels.method).map(([value, label]) => ({
    value,
    label: say(label),
  }))
  return (
    <ValueInput
      {...props}
      choices={choices}
      label={say(fieldLabels.method)}
      noChoice={false}
      type="select"
    />
  )
}

/** `methodField` is the name that a cycle's `method` has in this installation. */
export const CycleActions = ({
  methodField,
  today,
}: {
  methodField: string
  today: CalendarDate
}): ReactNode => {
  const { call, say } = useApi()
  const [paidOn, setPaidOn] = useState<CustomValue | null>(today)
  const [method, setMethod] = useState<CustomValue | null>('transfer')
  const [unreached, setUnreached] = useState<Id[]>([])
  const mark = async (selected: Selected, change: object): Promise<string | undefined> => {
    const where = { and: [asFilter(selected), { status: { equals: 'unpaid' } }] }
    const query = { where, select: { status: true } }
    const { body, error } = await call('PATCH /fee-cycles', { query, body: change })
    if (body) toast.success(say(feeTexts.changed, { count: body.docs.length }))
    return error
  }
  const remind = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call('POST /club/fees/remind', {
      body: { where: asFilter(selected) },
    })
    if (body) toastMailed(say, body)
    setUnreached(body?.withoutEmail ?? [])
    return error
  }
  const shared = { counted: feeTexts.selected, look: 'secondary' } as const
  return (
    <>
      <SelectionAction
        {...shared}
        act={(selected) => mark(selected, { status: 'paid', paidOn, [methodField]: method })}
        title={say(feeTexts.markPaid)}
      >
        <p>{say(feeTexts.onlyUnpaid)}</p>
        <ValueInput
          label={say(fieldLabels.paidOn)}
          onChange={setPaidOn}
          type="date"
          value={paidOn}
        />
        <MethodInput onChange={setMethod} value={method} />
      </SelectionAction>
      <SelectionAction
        {...shared}
        act={(selected) => mark(selected, { status: 'waived' })}
        title={say(feeTexts.waive)}
      >
        <p>{say(feeTexts.onlyUnpaid)}</p>
      </SelectionAction>
      <SelectionAction {...shared} act={remind} title={say(feeTexts.remind)}>
        <p>{say(feeTexts.remindEffect)}</p>
        <ReminderPreview />
      </SelectionAction>
      {unreached.length > 0 && (
        <div role="status" style={{ flexBasis: '100%', order: 1 }}>
          <Notice tone="open">
            <MemberNames ids={unreached} isOpen title={say(feeTexts.withoutEmail)} />
          </Notice>
        </div>
      )}
    </>
  )
}

export const AskForMandate = ({ id }: { id: Id }): ReactNode => {
  const { call, say } = useApi()
  const ask = async (): Promise<string | undefined> => {
    const { body, error } = await call('POST /mandates/:id/ask', { id })
    if (body) toastMailed(say, body)
    return error
  }
  return (
    <AskFirst act={ask} look="pill" title={say(returnTexts.ask)}>
      <p>{say(returnTexts.askEffect)}</p>
    </AskFirst>
  )
}

export const ExportFees = (): ReactNode => {
  const [{ say, url }, selected, filter] = [useApi(), useSelected(), useListFilter()]
  const where = 'ids' in selected && selected.ids.length > 0 ? asFilter(selected) : filter
  const address = url('GET /club/fees/export', { query: { format: 'xlsx', where } })
  return (
    <span title={say(feeTexts.exportHint)}>
      <Button buttonStyle="secondary" el="anchor" margin={false} url={address}>
        {say(feeTexts.exportList)}
      </Button>
    </span>
  )
}
