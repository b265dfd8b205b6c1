'use client'

import { Button, toast, useTranslation } from '@payloadcms/ui'
import { useEntitlements } from 'payload-club/react'
import { type ReactNode, useState } from 'react'

interface Answer {
  plan?: { id: string; title: string; minutes: number }[]
  errors?: { message: string }[]
}

export const TrainingPlan = (): ReactNode => {
  const { language } = useTranslation().i18n
  const { entitlements, has, refresh } = useEntitlements({ language })
  const [plan, setPlan] = useState<Answer['plan']>()
  const usage = entitlements?.features['training-plans']
  if (!has('training-plans.draw') || !usage) return null
  const draw = async (): Promise<void> => {
    const response = await fetch('/api/exercises/training-plan', {
      method: 'POST',
      headers: { 'Accept-Language': language },
    })
    const answer = (await response.json()) as Answer
    if (answer.plan) setPlan(answer.plan)
    else toast.error(answer.errors?.[0]?.message)
    refresh()
  }
  const left = Math.min(usage.remaining ?? Infinity, usage.budget?.remaining ?? Infinity)
  const [label, leftLabel] =
    language === 'de' ? ['Trainingsplan erstellen', 'übrig'] : ['Draw up a training plan', 'left']
  return (
    <div style={{ marginBottom: 'var(--base)' }}>
      <Button buttonStyle="secondary" margin={false} onClick={() => void draw()}>
        {Number.isFinite(left) ? `${label} (${left} ${leftLabel})` : label}
      </Button>
      {plan && (
        <ol>
          {plan.map(({ id, minutes, title }) => (
            <li key={id}>
              {title}, {minutes} min
            </li>
          ))}
        </ol>
      )}
    </div>
  )
}
