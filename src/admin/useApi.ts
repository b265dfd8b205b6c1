'use client'

import { useConfig, useTranslation } from '@payloadcms/ui'
import { useRouter } from 'next/navigation.js'
import { formatAdminURL } from 'payload/shared'
import { useMemo } from 'react'

import { panelTexts } from '../../translations/panel.ts'
import { say } from '../../translations/say.ts'

export type Answer<Body> = { body: Body; error?: undefined } | { body?: undefined; error: string }

export interface Api {
  /** Never throws. A failure comes back as a message for the user. */
  call: <Body>(method: string, path: `/${string}`, data?: object) => Promise<Answer<Body>>
  /** Renders the page's server components again. */
  refresh: () => void
}

export const useApi = (): Api => {
  const apiRoute = useConfig().config.routes.api
  const { language } = useTranslation().i18n
  const router = useRouter()

  return useMemo(
    () => ({
      refresh: () => {
        router.refresh()
      },
      call: async <Body>(
        method: string,
        path: `/${string}`,
        data?: object,
      ): Promise<Answer<Body>> => {
        try {
          const response = await fetch(formatAdminURL({ apiRoute, path }), {
            method,
            credentials: 'include',
            headers: { 'Accept-Language': language, 'Content-Type': 'application/json' },
            body: data && JSON.stringify(data),
          })
          const body = (await response.json()) as Body & { errors?: { message: string }[] }
          return response.ok
            ? { body }
            : { error: body.errors?.[0]?.message ?? response.statusText }
        } catch {
          return { error: say(language, panelTexts.unreachable) }
        }
      },
    }),
    [apiRoute, language, router],
  )
}
