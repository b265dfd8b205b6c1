'use client'

import { useTranslation } from '@payloadcms/ui'
import { useMemo } from 'react'

import { type Speaker, speaker } from '../../translations/say.ts'

export const useSpeaker = (): Speaker => {
  const { language } = useTranslation().i18n
  return useMemo(() => speaker(language), [language])
}
