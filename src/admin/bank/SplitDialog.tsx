'use client'

import { Button } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { UnclearEntry } from '../../../domain/bank/entries/unclearEntries.ts'
import type { Member } from '../../../domain/members/rows.ts'
import {
  formatMoney,
  type MoneyStyle,
  parseMoney,
  sumOf,
  typedMoney,
} from '../../../domain/values/money.ts'
import { spaced } from '../../../domain/values/text.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { Dialog } from '../Dialog.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { MemberPicker } from '../members/MemberPicker.tsx'
import { useApi } from '../useApi.ts'
import type { Decisions } from './useDecisions.ts'

interface Part {
  member: Member
  owed: number
  typed: string
}

interface Props extends Pick<Decisions, 'match'> {
  entry: UnclearEntry
  style: MoneyStyle
  onClose: () => void
}

/** One member takes it all. With several, each starts with what they owe, and the last with the rest. */
export const SplitDialog = ({ entry, match, onClose, style }: Props): ReactNode => {
  const { call, say } = useApi()
  const [parts, setParts] = useState<Part[]>([])
  const [ignoreRest, setIgnoreRest] = useState(false)
  const size = Math.abs(entry.amount)
  const allocations = parts.map(({ member, typed }) => ({
    member: member.id,
    amount: parseMoney(typed, style) ?? 0,
  }))
  const rest = size - sumOf(allocations)

  const add = async (member: Member | null): Promise<void> => {
    if (!member || parts.some((each) => each.member.id === member.id)) return
    const owed = (await call('GET /members/:id/account', { id: member.id })).body?.balance ?? 0
    // Unless something is left over, the one before makes room.
    const last = rest <= 0 ? parts.at(-1) : undefined
    const had = allocations.at(-1)?.amount ?? 0
    const keeps = last && last.owed > 0 && last.owed < had ? last.owed : Math.ceil(had / 2)
    setParts([
      ...parts.map((each) => (each === last ? { ...each, typed: typedMoney(keeps, style) } : each)),
      { member, owed, typed: typedMoney(last ? had - keeps : rest, style) },
    ])
  }
  const confirm = (): Promise<string | undefined> =>
    match(
      parts.length === 1 && rest === 0
        ? { member: parts[0]?.member.id }
        : { allocations, ignoreRest },
      parts.map(({ member }) => member.displayName).join(', '),
    )

  return (
    <Dialog
      canConfirm={
        parts.length > 0 &&
        allocations.every(({ amount }) => amount > 0) &&
        (rest === 0 || (rest > 0 && ignoreRest))
      }
      confirmLabel={say(bankTexts.match)}
      onClose={onClose}
      onConfirm={confirm}
      title={say(bankTexts.pick)}
    >
      <p>
        <strong>{spaced(entry.name, formatMoney(entry.amount, style))}</strong>{' '}
        <span className="club-soft">{entry.text}</span>
      </p>
      <MemberPicker
        autoFocus
        label={say(bankTexts.addMember)}
        onPick={(member) => void add(member)}
      />
      {parts.map((part) => (
        <div className="club-share" key={part.member.id}>
          <span>
            {part.member.displayName}{' '}
            <span className="club-soft">
              {say(part.owed > 0 ? bankTexts.openOf : bankTexts.nothingOpen, {
                open: formatMoney(part.owed, style),
              })}
            </span>
          </span>
          <input
            aria-label={say(bankTexts.shareOf, { name: part.member.displayName })}
            className="club-input"
            inputMode="decimal"
            onChange={({ target }) =>
              setParts(
                parts.map((each) => (each === part ? { ...each, typed: target.value } : each)),
              )
            }
            value={part.typed}
          />
          <Button
            aria-label={say(bankTexts.removeOf, { name: part.member.displayName })}
            buttonStyle="pill"
            margin={false}
            onClick={() => setParts(parts.filter((each) => each !== part))}
            size="small"
          >
            {say(bankTexts.remove)}
          </Button>
        </div>
      ))}
      <p role="status">
        {parts.length > 0 && rest !== 0 && say(bankTexts.rest, { rest: formatMoney(rest, style) })}
      </p>
      {parts.length > 0 && rest > 0 && (
        <ValueInput
          label={say(bankTexts.ignoreRest)}
          onChange={(value) => setIgnoreRest(value === true)}
          type="tick"
          value={ignoreRest}
        />
      )}
    </Dialog>
  )
}
