'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { ageOn, isMinorOn } from '../../../domain/members/birthdays.ts'
import type { CalendarDate } from '../../../domain/values/calendarDate.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { type Selected, SelectionAction, useSelected } from '../AskFirst.tsx'
import { Notice } from '../parts.tsx'
import { useApi, useRead, useSpeaker } from '../useApi.ts'
import { asApproval, type SetTerms, TermsForm, type TermsOffer } from './TermsForm.tsx'

interface Props {
  offer: TermsOffer
  today: CalendarDate
}

const Minors = ({ selected, today }: { selected: Selected; today: CalendarDate }): ReactNode => {
  const say = useSpeaker()
  const where = 'ids' in selected ? { id: { in: selected.ids.join() } } : selected.where
  const { body } = useRead('GET /join-requests', { query: { where, limit: 200 } })
  const minors = (body?.docs ?? []).flatMap(({ displayName, formData }) =>
    isMinorOn(formData?.birthDate, today)
      ? `${displayName} (${ageOn(formData?.birthDate as CalendarDate, today)})`
      : [],
  )
  return (
    minors.length > 0 && (
      <Notice tone="open">{say(joiningTexts.minorsAmong, { names: minors.join(', ') })}</Notice>
    )
  )
}

export const ApproveSelection = ({ offer, today }: Props): ReactNode => {
  const { call, say } = useApi()
  const [terms, setTerms] = useState<SetTerms>({})
  const [skipped, setSkipped] = useState<string[]>([])
  const selected = useSelected()
  const approve = async (): Promise<string | undefined> => {
    const which = 'ids' in selected ? { requests: selected.ids } : selected
    const { body, error } = await call('POST /join-requests/approve', {
      body: { ...which, ...asApproval(terms) },
    })
    if (!body) return error
    toast.success(say(joiningTexts.approvedSeveral, { count: body.approved }))
    setSkipped(body.skipped.map(({ message }) => message))
    setTerms({})
  }
  return (
    <>
      <div role="status">
        {skipped.length > 0 && (
          <Notice tone="open">
            {say(joiningTexts.notApproved)}
            <ul>
              {skipped.map((message, at) => (
                <li key={at}>{message}</li>
              ))}
            </ul>
          </Notice>
        )}
      </div>
      <SelectionAction
        act={approve}
        confirmLabel={say(joiningTexts.approve)}
        counted={joiningTexts.selectedRequests}
        title={say(joiningTexts.approveSelection)}
      >
        <Minors selected={selected} today={today} />
        <TermsForm isForSeveral offer={offer} onChange={setTerms} terms={terms} />
      </SelectionAction>
    </>
  )
}
