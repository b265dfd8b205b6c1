'use client'

import type { ReactNode } from 'react'

import type { WholeCycle } from '../../../domain/fees/rows.ts'
import { readableReason } from '../../../domain/fees/sepa/returnCodes.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { Badge, type Tone } from '../parts.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { useClubStyle } from '../useClubStyle.ts'

const labels = { ...optionLabels.cycleStatus, ...optionLabels.batchStatus }

const tones: Record<keyof typeof labels, Tone> = {
  unpaid: 'open',
  collecting: 'info',
  paid: 'good',
  waived: 'plain',
  open: 'info',
  settled: 'good',
  cancelled: 'plain',
}

/** For a cycle and for a batch. */
export const FeeStatusCell = ({
  cellData,
  rowData,
}: {
  cellData: keyof typeof labels
  rowData?: Partial<WholeCycle>
}): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const returned = cellData === 'unpaid' && rowData?.returnReason
  const { amount = 0, club, paidAmount } = rowData ?? {}
  const style = useClubStyle(
    paidAmount && (cellData === 'unpaid' || cellData === 'collecting') ? club : null,
  )
  return (
    <span>
      <Badge tone={returned ? 'bad' : tones[cellData]}>{say(labels[cellData])}</Badge>{' '}
      {style && (
        <span className="club-soft club-nowrap">
          {say(ledgerTexts.stillOpen, {
            open: formatMoney(amount - (paidAmount ?? 0), style),
          })}{' '}
        </span>
      )}
      {returned && <span className="club-soft">{readableReason(language, returned)}</span>}
    </span>
  )
}
