'use client'

import { useEffect, useState } from 'react'

import type { Club } from '../../domain/store/records.ts'
import type { MoneyStyle } from '../../domain/values/money.ts'
import { useApi, useLanguage } from './useApi.ts'

type Settings = Pick<Club, 'currency' | 'timeZone'>

/** One request for all the amounts and times of a page. */
const asked = new Map<string, { at: number; settings: Promise<Settings | undefined> }>()

/** The club's currency and zone, in the reader's language. Undefined until they are known. */
export const useClubStyle = (club: unknown): (MoneyStyle & Settings) | undefined => {
  const [{ call }, locale] = [useApi(), useLanguage()]
  const id = typeof club === 'string' || typeof club === 'number' ? String(club) : null
  const [found, setFound] = useState<{ id: string; settings?: Settings }>()
  useEffect(() => {
    if (id === null) return
    const recent = asked.get(id)
    const query = { select: { currency: true, timeZone: true } }
    const request =
      recent && Date.now() - recent.at < 5000
        ? recent
        : {
            at: Date.now(),
            settings: call('GET /clubs/:id', { id, query }).then(({ body }) => body),
          }
    asked.set(id, request)
    void request.settings.then((settings) => {
      setFound({ id, settings })
    })
  }, [call, id])
  return found?.id === id && found.settings ? { ...found.settings, locale } : undefined
}
