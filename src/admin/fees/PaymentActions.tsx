'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { Member } from '../../../domain/members/rows.ts'
import type { CalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import type { MoneyStyle } from '../../../domain/values/money.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { planTexts } from '../../../translations/plans.ts'
import { AskFirst, type AskFirstProps } from '../AskFirst.tsx'
import { type Choice, ValueInput, type ValueInputProps } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useApi } from '../useApi.ts'
import { useAmountInput } from './Amounts.tsx'
import { MethodInput } from './FeeActions.tsx'

interface Props extends Pick<AskFirstProps, 'look'> {
  member: Pick<Member, 'club' | 'id'>
  style: MoneyStyle
  today: CalendarDate
  hasPayer: boolean
  /** What the dialog starts with. */
  preset: number
  /** The cycles that a payment can be for. Without them it is a refund. */
  open?: (Choice & { open: number })[]
  /** Its name, where the money may have come through a payment provider. */
  provider?: string
}

export const RecordPayment = ({
  hasPayer,
  look = 'secondary',
  member,
  open,
  preset,
  provider,
  style,
  today,
}: Props): ReactNode => {
  const { call, say } = useApi()
  const [amountInput, amount] = useAmountInput(say(fieldLabels.amount), style, preset)
  const [values, setValues] = useState<Partial<Record<string, CustomValue | null>>>({
    paidOn: today,
    method: 'transfer',
  })
  const bound = (name: string): Pick<ValueInputProps, 'onChange' | 'value'> => ({
    value: values[name],
    onChange: (value) => setValues({ ...values, [name]: value }),
  })
  const record = async (): Promise<string | undefined> => {
    const { cycle, ...rest } = values
    const size = amount ?? 0
    const allocations = open?.flatMap((each) =>
      each.value === cycle ? { cycle: each.value, amount: Math.min(size, each.open) } : [],
    )
    const { error } = await call('POST /fee-payments', {
      body: {
        ...rest,
        club: member.club,
        member: member.id,
        amount: open ? size : -size,
        allocations,
      },
    })
    if (!error) toast.success(say(accountTexts.saved))
    return error
  }
  return (
    <AskFirst
      act={record}
      canConfirm={amount !== null}
      confirmLabel={say(planTexts.save)}
      look={look}
      title={say(open ? ledgerTexts.record : ledgerTexts.recordRefund)}
    >
      {!open && <p>{say(ledgerTexts.refundHint)}</p>}
      {provider && <Notice tone="open">{say(ledgerTexts.refundThere, { provider })}</Notice>}
      {open && hasPayer && <p>{say(ledgerTexts.onlyOwnFees)}</p>}
      {amountInput}
      <ValueInput {...bound('paidOn')} label={say(fieldLabels.paidOn)} type="date" />
      <MethodInput {...bound('method')} />
      {open && open.length > 1 && (
        <ValueInput
          {...bound('cycle')}
          choices={open}
          label={say(fieldLabels.allocations)}
          noChoice={say(ledgerTexts.oldestFirst)}
          type="select"
        />
      )}
      <ValueInput {...bound('note')} label={say(fieldLabels.note)} type="text" />
    </AskFirst>
  )
}

export const ReversePayment = ({
  id,
  isDebit,
  look,
  provider,
  total,
}: Pick<AskFirstProps, 'look'> &
  Pick<Props, 'provider'> & { id: Id; isDebit: boolean; total: string }): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={async () => (await call('POST /fee-payments/:id/reverse', { id })).error}
      label={say(ledgerTexts.reverse)}
      look={look}
      title={say(ledgerTexts.reverseWhat, { total })}
    >
      <p>{say(ledgerTexts.reverseEffect)}</p>
      {isDebit && <Notice tone="open">{say(ledgerTexts.reverseDebit)}</Notice>}
      {provider && <Notice tone="open">{say(ledgerTexts.refundThere, { provider })}</Notice>}
    </AskFirst>
  )
}
