'use client'

import { Button, usePreferences } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import { stepTexts } from '../../../translations/clubs.ts'
import { useApi } from '../useApi.ts'

export const HideChecklist = ({ preference }: { preference: string }): ReactNode => {
  const [{ router, say }, { setPreference }] = [useApi(), usePreferences()]
  const hide = (): void =>
    void setPreference(preference, { isHidden: true }).then(() => router.refresh())
  return (
    <Button buttonStyle="pill" margin={false} onClick={hide} size="small">
      {say(stepTexts.hide)}
    </Button>
  )
}
