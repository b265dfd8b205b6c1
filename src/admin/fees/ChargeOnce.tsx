'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { ChargeOrder } from '../../../domain/fees/charging/oneOffs.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import type { MoneyStyle } from '../../../domain/values/money.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { AskFirst, asMembers, SelectionAction } from '../AskFirst.tsx'
import { type Choice, ValueInput } from '../fields/ValueInput.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'
import { useAmountInput } from './Amounts.tsx'

type Whom = Pick<ChargeOrder, 'group' | 'members' | 'where'>

const useChargeForm = (
  style: MoneyStyle,
): {
  inputs: ReactNode
  isComplete: boolean
  charge: (whom: Whom) => Promise<string | undefined>
} => {
  const { call, say } = useApi()
  const [label, setLabel] = useState<CustomValue | null>(null)
  const [dueOn, setDueOn] = useState<CustomValue | null>(null)
  const [amountInput, amount] = useAmountInput(say(chargeTexts.amountEach), style)
  return {
    isComplete: Boolean(label && amount),
    inputs: (
      <>
        <ValueInput
          description={say(chargeTexts.chargeOnceHint)}
          label={say(fieldLabels.label)}
          onChange={setLabel}
          required
          type="text"
          value={label}
        />
        {amountInput}
        <ValueInput label={say(fieldLabels.dueOn)} onChange={setDueOn} type="date" value={dueOn} />
      </>
    ),
    charge: async (whom) => {
      const sent = {
        ...whom,
        label: String(label),
        amount: amount ?? 0,
        dueOn: dueOn ? String(dueOn) : undefined,
      }
      const { body, error } = await call('POST /club/fees/charge', { body: sent })
      if (body?.created === 0) return say(chargeTexts.nobodyCharged)
      if (body) toast.success(say(feeTexts.created, { count: body.created }))
      // Or the next dialog would be one click from charging it again.
      if (body) setLabel(null)
      return error
    },
  }
}

export const ChargeMember = ({ member, style }: { member: Id; style: MoneyStyle }): ReactNode => {
  const say = useSpeaker()
  const { charge, inputs, isComplete } = useChargeForm(style)
  return (
    <AskFirst
      act={() => charge({ members: [member] })}
      canConfirm={isComplete}
      confirmLabel={say(chargeTexts.charge)}
      look="secondary"
      title={say(chargeTexts.chargeOnce)}
    >
      {inputs}
    </AskFirst>
  )
}

export const ChargeSelection = ({ style }: { style: MoneyStyle }): ReactNode => {
  const say = useSpeaker()
  const { charge, inputs, isComplete } = useChargeForm(style)
  return (
    <SelectionAction
      act={(selected) => charge(asMembers(selected))}
      canConfirm={isComplete}
      confirmLabel={say(chargeTexts.charge)}
      counted={groupTexts.selectedMembers}
      look="secondary"
      title={say(chargeTexts.chargeOnce)}
    >
      {inputs}
    </SelectionAction>
  )
}

export const ChargeGroup = ({
  groups,
  style,
}: {
  groups: Choice[]
  style: MoneyStyle
}): ReactNode => {
  const say = useSpeaker()
  const [group, setGroup] = useState<CustomValue | null>(null)
  const count = useRead('GET /groups/:id', group === null ? null : { id: String(group) }).body
    ?.memberCount
  const { charge, inputs, isComplete } = useChargeForm(style)
  return (
    <AskFirst
      act={() => charge({ group: String(group) })}
      canConfirm={isComplete && group !== null}
      confirmLabel={say(chargeTexts.charge)}
      look="secondary"
      title={say(chargeTexts.chargeGroup)}
    >
      <ValueInput
        choices={groups}
        description={count === undefined ? null : say(chargeTexts.groupsMembers, { count })}
        label={say(fieldLabels.group)}
        onChange={setGroup}
        required
        type="select"
        value={group}
      />
      {inputs}
    </AskFirst>
  )
}
