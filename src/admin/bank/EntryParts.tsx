'use client'

import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { BankEntry } from '../../../domain/bank/rows.ts'
import { returnInWords } from '../../../domain/fees/sepa/returnCodes.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { AskFirst } from '../AskFirst.tsx'
import { Badge } from '../parts.tsx'
import { useApi, useLanguage, useSpeaker } from '../useApi.ts'

const tones = { matched: 'good', suggested: 'info', open: 'open', ignored: 'plain' } as const

export const EntryStatusCell = ({
  cellData,
  rowData: { reason, returnCode } = {},
}: {
  cellData: BankEntry['status']
  rowData?: Partial<Pick<BankEntry, 'reason' | 'returnCode'>>
}): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  return (
    <span>
      <Badge tone={tones[cellData]}>{say(optionLabels.entryStatus[cellData])}</Badge>{' '}
      <span className="club-soft">
        {[
          reason && say(optionLabels.matchReason[reason]),
          returnCode && returnInWords(language, returnCode),
        ]
          .filter(Boolean)
          .join(': ')}
      </span>
    </span>
  )
}

export const UnmatchEntry = ({ id, isIgnored }: { id: Id; isIgnored: boolean }): ReactNode => {
  const { call, say } = useApi()
  return (
    <AskFirst
      act={async () => (await call('POST /bank-entries/:id/unmatch', { id })).error}
      look="secondary"
      title={say(isIgnored ? bankTexts.unignore : bankTexts.unmatch)}
    >
      <p>{say(isIgnored ? bankTexts.unignoreEffect : bankTexts.unmatchEffect)}</p>
    </AskFirst>
  )
}
