'use client'

import { toast, useDebounce } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { type CalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { formatMoney, type MoneyStyle } from '../../../domain/values/money.ts'
import { chargeTexts } from '../../../translations/fees/charges.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useBackground } from '../runs/useBackground.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'

const Preview = ({ style, through }: { style: MoneyStyle; through: CalendarDate }): ReactNode => {
  const say = useSpeaker()
  const { body, error, isLoading } = useRead('POST /club/fees/run', {
    body: { through, dryRun: true, details: true },
  })
  if (isLoading) return <p className="club-soft">…</p>
  if (!body) return <Notice tone="bad">{error}</Notice>
  return (
    <div role="status">
      <p>
        <strong>
          {body.created === 0
            ? say(chargeTexts.nothingToCreate)
            : say(chargeTexts.preview, {
                count: body.created,
                total: formatMoney(body.total, style),
              })}
        </strong>
      </p>
      <ul className="club-rows club-fees">
        {body.lines?.map(({ count, label, total }) => (
          <li key={label}>
            <span>{label}</span>
            <span className="club-soft club-nowrap">{count} ×</span>
            <span className="club-money">{formatMoney(total, style)}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}

export const RunFees = ({
  style,
  today,
}: {
  style: MoneyStyle
  today: CalendarDate
}): ReactNode => {
  const { call, say } = useApi()
  const [through, setThrough] = useState<CustomValue | null>(today)
  const previewed = useDebounce(through, 300)
  const { follow, run } = useBackground()
  const charge = async (): Promise<string | undefined> => {
    const { error, result } = await follow(
      call('POST /club/runs/fees', { body: { through: String(through) } }),
    )
    if (result) toast.success(say(feeTexts.created, { count: result.count }))
    return error
  }
  return (
    <AskFirst act={charge} run={run} title={say(feeTexts.run)}>
      <p>{say(feeTexts.runEffect)}</p>
      <ValueInput
        label={say(fieldLabels.through)}
        onChange={setThrough}
        type="date"
        value={through}
      />
      {isCalendarDate(previewed) && <Preview style={style} through={previewed} />}
    </AskFirst>
  )
}
